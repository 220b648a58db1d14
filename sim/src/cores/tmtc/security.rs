//! A check of the ways in which a secured downlink gets its key and its epoch. The expected results are written here,
//! from the manual.

use super::flight::Flight;
use crate::Error;
use crate::cores::common::ground::random_packet;
use crate::harness::bench::Bench;
use crate::harness::dut::Dut;
use crate::harness::keys::{downlink_association, test_downlink_key, test_key, words_of};
use crate::harness::random::Random;
use crate::tools::verilator::Simulator;
use spacelink_model::internal::datalink::tm::Layout;
use spacelink_model::security::{Key, Receiver};
use spacelink_model::tm::{Extracted, PacketReader};

struct Pass<'a> {
    core: Flight<'a>,
    layout: Layout,
    /// The index of a secured channel in the option `vcid`.
    place: usize,
    random: Random,
    /// The number of secured frames so far.
    frames: u128,
}

impl Pass<'_> {
    /// Queues a packet that fills a frame of the secured channel.
    fn queue(&mut self) -> Vec<u8> {
        let packet = random_packet(self.layout.shortest_field(), &mut self.random);
        self.core.board.sources.push(self.place, &packet, true);
        packet
    }

    /// Lets six frames pass. They must hold exactly these packets, in the next counts under this key and epoch.
    fn expect(&mut self, key: &Key, epoch: u32, packets: &[Vec<u8>]) -> Result<(), Error> {
        let config = &self.layout.config;
        let (mut reader, mut found) = (PacketReader::new(config), Vec::new());
        let least = (u128::from(epoch) << 64) + self.frames + 1;
        let receiver = downlink_association(config, key).map(|own| Receiver::new(own, least, Some(1)));
        receiver.into_iter().for_each(|receiver| reader.set_association(receiver).unwrap_or_default());
        while self.core.board.downlink.frames.len() < 6 {
            self.core.wait(100)?;
        }
        for received in self.core.board.downlink.frames.drain(..) {
            let items = reader
                .read(&received.frame)
                .map_err(|why| Error::Simulation(format!("a frame is refused: {why}")))?;
            found.extend(items.into_iter().filter_map(|item| match item {
                Extracted::Packet { data, .. } => Some(data),
                _ => None,
            }));
        }
        self.frames += packets.len() as u128;
        let fault = || {
            Error::Simulation(format!(
                "{} packets come down in place of {}, or wrong ones",
                found.len(),
                packets.len()
            ))
        };
        if found == packets { Ok(()) } else { Err(fault()) }
    }

    fn round(&mut self, key: &Key, epoch: u32) -> Result<(), Error> {
        let packet = self.queue();
        self.expect(key, epoch, &[packet])
    }

    fn load(&mut self, words: &[u32]) -> Result<(), Error> {
        self.core.write("KEY_SELECT", self.core.board.mask("KEY_SELECT_DOWNLINK"), 0xF)?;
        self.core.write("COMMAND", self.core.board.mask("COMMAND_BEGIN_KEY"), 0xF)?;
        words.iter().try_for_each(|&word| self.core.write("KEY_DATA", word, 0xF))
    }
}

/// Runs the check. A core whose downlink is not secured has nothing to check.
pub(super) fn downlink_keys(dut: &Dut, simulator: &Simulator) -> Result<Bench, Error> {
    let (config, core) = (&dut.profile.tm, Flight::new(dut, simulator)?);
    let Some(place) = config.vcid().iter().position(|&vcid| config.is_secured(vcid)) else {
        return Ok(core.bench);
    };
    let mut pass =
        Pass { core, layout: Layout::new(&dut.profile)?, place, random: Random::new(1, "keys"), frames: 0 };
    let [has_key, waits] =
        ["KEY_STATUS_DOWNLINK", "KEY_STATUS_EPOCH_WAITS"].map(|flag| pass.core.board.mask(flag));
    let board_key = test_downlink_key();

    // A packet waits until the board has a key, and the board may change its key and its epoch.
    pass.core.bench.keys.downlink = None;
    pass.core.hurry()?;
    let waiting = pass.queue();
    pass.expect(&board_key, 0, &[])?;
    pass.core.expect("KEY_STATUS", has_key, 0)?;
    pass.core.bench.keys.downlink = Some((test_key(1), 0x5555_5555 << 64));
    pass.expect(&test_key(1), 0x5555_5555, &[waiting])?;
    pass.core.bench.keys.downlink = Some((board_key.clone(), 0xAAAA_AAAA << 64));
    pass.round(&board_key, 0xAAAA_AAAA)?;

    // Software's epoch alone keeps the board's key. A key comes into use only whole, and only with its epoch.
    pass.core.write("TM_EPOCH", 7, 0xF)?;
    pass.core.write("TM_EPOCH", 8, 0b1110)?;
    pass.round(&board_key, 7)?;
    pass.load(&words_of(&test_key(2))[..7])?;
    pass.core.write("TM_EPOCH", 9, 0xF)?;
    let is_partial = pass.core.board.mask("KEY_STATUS_PARTIAL_KEY");
    pass.core.expect("KEY_STATUS", is_partial, is_partial)?;
    pass.round(&board_key, 7)?;
    pass.load(&words_of(&test_key(3)))?;
    pass.core.write("KEY_DATA", !0, 0xF)?;
    pass.round(&board_key, 7)?;
    pass.core.write("TM_EPOCH", !0, 0xF)?;
    pass.core.bench.keys.downlink = None;
    pass.round(&test_key(3), !0)?;
    pass.core.expect("KEY_STATUS", has_key | waits | is_partial, has_key)?;

    // A frame that has begun is finished under its own key. Each epoch is written until it meets such a frame.
    let (mut key, mut epoch) = (test_key(3), !0);
    for slot in [4, 5, 6] {
        let packet = pass.queue();
        for _ in 0..100_000 {
            if pass.core.read("KEY_STATUS")? & waits != 0 {
                break;
            }
            pass.core.write("TM_EPOCH", epoch, 0xF)?;
        }
        pass.load(&words_of(&test_key(slot)))?;
        pass.core.write("TM_EPOCH", slot as u32, 0xF)?;
        pass.core.expect("KEY_STATUS", waits, waits)?;
        pass.expect(&key, epoch, &[packet])?;
        (key, epoch) = (test_key(slot), slot as u32);
        pass.round(&key, epoch)?;
    }
    Ok(pass.core.bench)
}
