//! The keys of a simulated spacecraft, and the pins through which a core gets them.

use crate::Error;
use crate::tools::verilator::{Instance, Pin};
use spacelink_hdl::internal::count_octets;
use spacelink_model::config::{Profile, Security, TcConfig, TmConfig};
use spacelink_model::internal::security::octets_of;
use spacelink_model::security::{Association, Key, Receiver, Sender};
use spacelink_model::{tc, tm};

/// The count from which every uplink association starts in the tests. The first frames carry into its third octet.
pub const TEST_FLOOR: u128 = 0xFFFD;
/// The downlink's epoch in the tests.
pub const TEST_EPOCH: u32 = 0x0A1B_2C3D;

/// The number of cycles in which a bench loads one association through the key port of `tc_decoder`.
pub(crate) const LOAD_CLOCKS: usize = 12;

/// A public test key. Its octets count up from 32 times `slot`, which is the place of an uplink association in the list
/// of all associations.
pub fn test_key(slot: usize) -> Key {
    Key::from(&std::array::from_fn(|at| (32 * slot + at) as u8))
}

/// The downlink's public test key. Its octets count down from FF.
pub fn test_downlink_key() -> Key {
    Key::from(&std::array::from_fn(|at| !(at as u8)))
}

/// Returns the uplink's association with the place `slot` in the list of all, with this key.
pub fn uplink_association(config: &TcConfig, slot: usize, key: &Key) -> Option<Association> {
    Association::new(config.associations().get(slot)?.0, config.security().algorithm()?, key.clone()).ok()
}

/// Returns the downlink's association with this key, or `None` if the downlink is not secured.
pub fn downlink_association(config: &TmConfig, key: &Key) -> Option<Association> {
    Association::new(config.spi() as u16, config.security().algorithm()?, key.clone()).ok()
}

/// The place of a virtual channel's first association in the list of all, or `None` if the channel is not secured.
pub fn slot_of(config: &TcConfig, vcid: u8) -> Option<usize> {
    config.associations().iter().position(|own| own.1 == vcid)
}

/// Returns the data field of a frame that carries an FDU under the association `slot`, with this key and count. The FDU
/// may be longer than the channel allows.
pub fn secured_with(config: &TcConfig, slot: usize, key: &Key, count: u128, fdu: &[u8]) -> Option<Vec<u8>> {
    let vcid = config.associations().get(slot)?.1;
    let unlimited = config.of_channel(vcid).with([("max-frame-length", "1024")]).ok()?;
    Sender::new(uplink_association(config, slot, key)?, count).secure_fdu(&unlimited, vcid, fdu).ok()
}

/// Returns the data field of a frame that carries an FDU under the test key of its channel. The frame's count is
/// `serial` above [`TEST_FLOOR`]. On a channel that is not secured, the data field is the FDU itself.
pub fn secured(config: &TcConfig, vcid: u8, serial: usize, fdu: &[u8]) -> Vec<u8> {
    let secure = |slot| secured_with(config, slot, &test_key(slot), TEST_FLOOR + serial as u128, fdu);
    slot_of(config, vcid).and_then(secure).unwrap_or_else(|| fdu.into())
}

/// The eight words of a key, with the highest first.
pub fn words_of(key: &Key) -> [u32; 8] {
    std::array::from_fn(|at| u32::from_be_bytes(octets_of(key).as_chunks().0[at]))
}

/// The words that load an uplink association: those of its key and then those of its count, each with the highest
/// first.
pub fn load_words(config: &TcConfig, key: &Key, count: u128) -> Vec<u32> {
    let count = (0..count_octets(config) / 4).rev().map(|word| (count >> (32 * word)) as u32);
    words_of(key).into_iter().chain(count).collect()
}

/// What the board and the flight software give to a spacecraft's secured links.
#[derive(Clone, Debug, Default)]
pub struct Keys {
    /// The key of each uplink association that has one, with the least count that it accepts. A core needs a count of 1
    /// or more. The order is that of the list of all associations.
    pub uplink: Vec<Option<(Key, u128)>>,
    /// The downlink's key, with the count of its first frame. A core takes the epoch from bits 95:64 of that count, and
    /// always begins the lower bits at 1.
    pub downlink: Option<(Key, u128)>,
}

impl Keys {
    /// The public keys with which the cores are tested.
    pub fn for_tests(profile: &Profile) -> Self {
        let downlink = (test_downlink_key(), (u128::from(TEST_EPOCH) << 64) + 1);
        Self {
            uplink: (0..profile.tc.associations().len())
                .map(|slot| Some((test_key(slot), TEST_FLOOR + 1)))
                .collect(),
            downlink: Some(downlink).filter(|_| profile.tm.security() != Security::Off),
        }
    }

    /// Returns the model's decoder, with these keys.
    pub fn decoder(&self, config: &TcConfig) -> tc::Decoder {
        let mut decoder = tc::Decoder::new(config);
        for (slot, own) in self.uplink.iter().enumerate() {
            own.iter().for_each(|(key, least)| load(&mut decoder, config, slot, key, *least));
        }
        decoder
    }

    /// Returns the downlink's sender, if the downlink has a key.
    pub fn sender(&self, config: &TmConfig) -> Option<Sender> {
        let (key, count) = self.downlink.as_ref()?;
        Some(Sender::new(downlink_association(config, key)?, *count))
    }

    /// Returns the model's framer, with the downlink's key.
    pub fn framer(&self, profile: &Profile) -> Result<tm::Framer, Error> {
        let mut framer = tm::Framer::new(profile)?;
        let keyed = self.sender(&profile.tm).map_or(Ok(()), |sender| framer.set_sender(sender));
        keyed.map(|()| framer).map_err(|error| Error::Simulation(error.to_string()))
    }
}

/// The least count that each association of the model's decoder accepts, in the order of the list of all. It is `None`
/// for an association without a key.
pub fn least_counts(config: &TcConfig, decoder: &tc::Decoder) -> Vec<Option<u128>> {
    let least = |(spi, _)| decoder.associations().find(|own| own.spi() == spi).map(Receiver::least_count);
    config.associations().into_iter().map(least).collect()
}

/// Joins words of 32 bits, with the lowest first, into a count.
pub(crate) fn count_of(words: &[u64]) -> u128 {
    words.iter().rev().fold(0, |count, &word| (count << 32) | u128::from(word))
}

/// Gives one association of the model's decoder its key, and the least count that it accepts.
pub(crate) fn load(decoder: &mut tc::Decoder, config: &TcConfig, slot: usize, key: &Key, least: u128) {
    let window = config.replay_window().map(|window| window as u128);
    if let Some(association) = uplink_association(config, slot, key) {
        decoder.set_association(Receiver::new(association, least, window)).unwrap_or_default();
    }
}

/// Drives the pins through which a core takes its keys.
pub(super) struct KeyPins {
    config: TcConfig,
    /// `tc_key` and `tc_count_floor`.
    uplink: Option<[Pin; 2]>,
    /// `key_select`, `key_begin`, `key_write`, `key_data` and `key_count_word`.
    port: Option<[Pin; 5]>,
    /// `tm_key`, `tm_epoch` and `tm_key_valid`.
    downlink: Option<[Pin; 3]>,
}

impl KeyPins {
    /// Returns `None` for a core without keys.
    pub fn new(config: &TcConfig, core: &Instance) -> Option<Self> {
        fn all<const N: usize>(core: &Instance, names: [&str; N]) -> Option<[Pin; N]> {
            names.iter().map(|name| core.pin(name)).collect::<Option<Vec<Pin>>>()?.try_into().ok()
        }
        let uplink = all(core, ["tc_key", "tc_count_floor"]);
        let port = all(core, ["key_select", "key_begin", "key_write", "key_data", "key_count_word"]);
        let downlink = all(core, ["tm_key", "tm_epoch", "tm_key_valid"]);
        (uplink.is_some() || downlink.is_some()).then(|| Self {
            config: config.clone(),
            uplink,
            port,
            downlink,
        })
    }

    /// Drives the pins for one cycle. `cycle` counts from the end of reset, and is `None` during reset.
    ///
    /// A pin has the inverse of its value whenever the core must ignore it. The associations after the first are loaded
    /// in the first cycles, and the port then shows the lowest word of the last association's count.
    pub fn drive(&self, keys: &Keys, cycle: Option<u64>, core: &mut Instance) {
        let mut set = |pin, value: &[u32], is_right: bool| {
            let word = |at| value.get(at).map_or(0, |&word: &u32| if is_right { word } else { !word });
            core.set_words(pin, &std::array::from_fn::<u32, 8, _>(word));
        };
        let lowest_first = |key| {
            let mut words = words_of(key);
            words.reverse();
            words
        };
        if let (Some([key_pin, floor_pin]), Some(Some((key, least)))) = (self.uplink, keys.uplink.first()) {
            set(key_pin, &lowest_first(key), cycle.is_some());
            set(
                floor_pin,
                &[0, 32, 64].map(|shift| (least.saturating_sub(1) >> shift) as u32),
                cycle.is_none(),
            );
        }
        if let Some([key_pin, epoch_pin, valid_pin]) = self.downlink {
            let (key, count) =
                keys.downlink.as_ref().map_or(([0; 8], 0), |own| (lowest_first(&own.0), own.1));
            set(key_pin, &key, cycle.is_some());
            set(epoch_pin, &[(count >> 64) as u32], cycle.is_some());
            core.set(valid_pin, (keys.downlink.is_some() && cycle.is_some()).into());
        }
        if let Some(pins) = self.port {
            let now = cycle.unwrap_or_default() as usize;
            let (slot, step) = (1 + now / LOAD_CLOCKS, now % LOAD_CLOCKS);
            let own = keys.uplink.get(slot).and_then(Option::as_ref);
            let words =
                own.map_or(Vec::new(), |(key, least)| load_words(&self.config, key, least.saturating_sub(1)));
            let word = step.checked_sub(1).and_then(|at| words.get(at));
            let select = slot.min(keys.uplink.len().saturating_sub(1)) as u64;
            let values = [
                select,
                (own.is_some() && step == 0).into(),
                word.is_some().into(),
                word.map_or(0, |&word| word.into()),
                0,
            ];
            pins.into_iter().zip(values).for_each(|(pin, value)| core.set(pin, value));
        }
    }
}
