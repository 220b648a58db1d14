//! The uplink's security associations (CCSDS 355.0-B-2 4.2.2 and 4.2.4.3).

use super::count_octets;
use super::first_count::{FirstCount, SecurityCount};
use super::loaded_keys::{KeyPort, LoadedKeys};
use crate::prelude::*;
use spacelink_model::config::TcConfig;

/// Finds the security association that a frame names, and gives that association's key and count. An association's
/// *slot* is its place in the list of all associations.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Associations {
    /// The level of the core's reset input `aresetn`: low during reset.
    pub out_of_reset: Signal<In, Bit>,
    /// The key of the first association, with its first octet highest.
    pub first_key: Signal<In, Bits<256>>,
    /// The count from which the first association starts.
    pub floor: Signal<In, SecurityCount>,
    /// The port through which the other associations get their keys and counts.
    pub key: KeyPort,
    /// High to forget the frame's association.
    pub restarts: Signal<In, Bit>,
    /// High for one cycle to look for the association of `spi` and `vcid`.
    pub looks_up: Signal<In, Bit>,
    /// With `looks_up`: the frame's security parameter index (SPI).
    pub spi: Signal<In, Bits<16>>,
    /// With `looks_up`: the frame's virtual channel.
    pub vcid: Signal<In, Bits<6>>,
    /// The number of a word of the association's key.
    pub key_index: Signal<In, Bits<3>>,
    /// The number of an octet of the association's count, where octet 0 is the lowest.
    pub rank: Signal<In, Bits<4>>,
    /// High for one cycle to make `received` the count of the latest association that was found.
    pub stores: Signal<In, Bit>,
    /// The count of the frame that has been accepted.
    pub received: Signal<In, SecurityCount>,
    /// High from the cycle after `looks_up` if the association exists, for as long as it has a key.
    pub is_found: Signal<Out, Bit>,
    /// The word of the key that `key_index` selects.
    pub key_word: Signal<Out, Bits<32>>,
    /// The octet of the count that `rank` selected in the previous cycle.
    pub stored_octet: Signal<Out, Bits<8>>,
    /// The latest accepted count of the first association.
    pub count: Signal<Out, SecurityCount>,
    first_count: FirstCount,
    loaded: Optional<LoadedKeys>,
    /// One-hot: the slot of the frame's association. It is zero if the frame has none.
    found: Register<Bits<8>>,
    /// The slot of the latest association that was found.
    slot: Register<Bits<3>>,
    /// The octet of the count that `rank` selected in the previous cycle.
    selected: Register<Bits<8>>,
    /// The security parameter index of one association.
    own_spi: Vec<Parameter<Bits<16>>>,
    /// The virtual channel of one association.
    own_vcid: Vec<Parameter<Bits<6>>>,
    rank_mask: Constant<Bits<4>>,
}

impl Associations {
    pub fn new(config: &TcConfig) -> Self {
        let (listed, octets) = (config.associations(), count_octets(config));
        let width = 8 * octets;
        Self {
            floor: narrow(width),
            key: KeyPort::new(listed.len()),
            received: narrow(width),
            count: narrow(width),
            first_count: FirstCount::new(width),
            loaded: Optional::when(listed.len() > 1, || LoadedKeys::new(listed.len(), width)),
            found: Register::cleared(listed.len()),
            slot: Register::cleared(bits_for(listed.len() - 1)),
            selected: Register::data(8),
            own_spi: listed.iter().map(|&(spi, _)| Parameter::code(spi.into())).collect(),
            own_vcid: listed.iter().map(|&(_, vcid)| Parameter::code(vcid.into())).collect(),
            rank_mask: constant(octets.next_power_of_two() - 1),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Associations {
    fn update(&mut self) {
        for i in 0..self.own_spi.len() {
            if self.looks_up.val()
                & (self.spi.val() == self.own_spi[i].val())
                & (self.vcid.val() == self.own_vcid[i].val())
            {
                self.found.d.next = bits::<8>(0).replace_bit(i, true);
                self.slot.d.next = i.to_bits::<3>();
            }
        }
        if self.restarts.val() {
            self.found.d.next = 0.into();
        }
        self.first_count.out_of_reset.next = self.out_of_reset.val();
        self.first_count.floor.next = self.floor.val();
        self.first_count.stores.next = self.stores.val();
        self.first_count.received.next = self.received.val();
        self.count.next = self.first_count.count.val();
        self.key_word.next =
            self.first_key.val().get_bits::<32>((bit_cast::<8, 3>(!self.key_index.val()) << 5).index());
        self.selected.d.next = bit_cast::<128, 96>(self.count.val())
            .get_bits::<8>((bit_cast::<7, 4>(self.rank.val() & self.rank_mask.val()) << 3).index());
        if self.loaded.is_built() {
            KeyPort::link(&mut self.key, &mut self.loaded.key);
            // A frame is refused if its association is disabled while it arrives, because the key may then change.
            self.found.d.next = self.found.d.val() & self.loaded.key.loaded.val();
            self.first_count.stores.next = self.stores.val() & !self.slot.q.val().any();
            self.loaded.first_count.next = self.count.val();
            self.loaded.slot.next = self.slot.q.val();
            self.loaded.is_used.next = self.found.q.val().get_bits::<7>(1).any();
            self.loaded.key_index.next = self.key_index.val();
            self.loaded.count_index.next = (self.rank.val() & self.rank_mask.val()).get_bits::<2>(2);
            self.loaded.stores.next = self.stores.val() & self.slot.q.val().any();
            self.loaded.received.next = self.received.val();
            if self.slot.q.val().any() {
                self.key_word.next = self.loaded.key_word.val();
                self.selected.d.next = self
                    .loaded
                    .stored_word
                    .val()
                    .get_bits::<8>((bit_cast::<5, 2>(self.rank.val().get_bits::<2>(0)) << 3).index());
            }
        }
        self.is_found.next = self.found.q.val().any();
        self.stored_octet.next = self.selected.q.val();
    }
}
