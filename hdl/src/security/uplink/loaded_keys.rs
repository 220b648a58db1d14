//! The keys and counts that software loads for the associations after the first.

use super::first_count::SecurityCount;
use crate::prelude::*;

const KEY_WORDS: usize = 8;

/// The port through which the associations after the first get their keys and counts.
#[derive(LogicInterface, Default)]
pub(crate) struct KeyPort {
    pub select: Signal<In, Bits<3>>,
    pub begin: Signal<In, Bit>,
    pub write: Signal<In, Bit>,
    pub data: Signal<In, Bits<32>>,
    pub loaded: Signal<Out, Bits<8>>,
    pub count_word: Signal<In, Bits<2>>,
    pub count: Signal<Out, Bits<32>>,
}

impl KeyPort {
    /// The port of a core with this many associations. With one or none, all its signals are left out.
    pub fn new(associations: usize) -> Self {
        let of = |width| if associations > 1 { width } else { 0 };
        Self {
            select: narrow(of(3)),
            begin: narrow(of(1)),
            write: narrow(of(1)),
            data: narrow(of(32)),
            loaded: narrow(of(associations)),
            count_word: narrow(of(2)),
            count: narrow(of(32)),
        }
    }
}

/// Stores the key and the count of each security association after the first. An association's *slot* is its place in
/// the list of all associations. Nothing here can change slot 0, and no key can be read back.
#[derive(LogicBlock, Described, Default)]
pub(super) struct LoadedKeys {
    /// A cycle of `begin` disables the slot `select`. The next writes give eight words of its key and then its count,
    /// each with the highest word first, and the last of them enables the slot. `loaded` has a bit for each enabled
    /// slot. `count` is the word `count_word` of the selected slot's count, where word 0 is the lowest.
    pub key: KeyPort,
    /// The count of slot 0.
    pub first_count: Signal<In, SecurityCount>,
    /// The slot of the arriving frame.
    pub slot: Signal<In, Bits<3>>,
    /// High while the frame has a slot other than 0.
    pub is_used: Signal<In, Bit>,
    /// The number of a word of that slot's key.
    pub key_index: Signal<In, Bits<3>>,
    /// The number of a word of that slot's count, where word 0 is the lowest.
    pub count_index: Signal<In, Bits<2>>,
    /// High for one cycle to make `received` that slot's count. The next frame's count must not begin for 8 cycles.
    pub stores: Signal<In, Bit>,
    /// The count of the frame that has been accepted.
    pub received: Signal<In, SecurityCount>,
    /// The word of the key that `key_index` selects.
    pub key_word: Signal<Out, Bits<32>>,
    /// The word of the count that `count_index` selects.
    pub stored_word: Signal<Out, Bits<32>>,
    /// Eight words of key for each slot.
    keys: Ram<Bits<32>>,
    /// Up to four words of count for each slot. Frames are checked against copy 0, and software reads copy 1.
    counts: Vec<Ram<Bits<32>>>,
    /// One bit for each slot: high if its key and its count have been loaded.
    enabled: Register<Bits<8>>,
    /// The slot that is being loaded.
    target: Register<Bits<3>>,
    /// The number of words that the load still needs.
    words_left: Register<Bits<4>>,
    /// The number of words of an accepted count that are still to be stored.
    unstored: Register<Bits<2>>,
    /// The number of words of the key that the load still needs after the next one. Bit 3 is high once it has them all.
    key_words_after: Signal<Local, Bits<4>>,
    /// High when a word of the load is taken.
    loads: Signal<Local, Bit>,
    /// High when a word of a count is loaded.
    loads_count: Signal<Local, Bit>,
    /// High if software has selected a loaded slot, and a word that its count has.
    has_count: Signal<Local, Bit>,
    /// The number of words in a count.
    count_words: Parameter<Bits<4>>,
    /// One bit for each slot that software may load.
    loadable: Parameter<Bits<8>>,
}

impl LoadedKeys {
    pub fn new(associations: usize, width: usize) -> Self {
        let slots = associations.next_power_of_two();
        Self {
            key: KeyPort::new(associations),
            first_count: narrow(width),
            received: narrow(width),
            keys: Ram::distributed(32, KEY_WORDS * slots),
            counts: (0..2).map(|_| Ram::distributed(32, 4 * slots)).collect(),
            enabled: Register::cleared(associations),
            count_words: Parameter::code(width / 32),
            loadable: Parameter::pattern(8, (1 << associations) - 2),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for LoadedKeys {
    fn update(&mut self) {
        self.key_words_after.next = self.words_left.q.val() - self.count_words.val() - 1;
        self.loads.next = self.key.write.val() & !self.key.begin.val() & self.words_left.q.val().any();
        self.loads_count.next = self.loads.val() & self.key_words_after.val().get_bit(3);
        if self.key.begin.val() {
            self.target.d.next = self.key.select.val();
            self.enabled.d.next = self.enabled.q.val() & !(bits::<8>(1) << self.key.select.val());
            self.words_left.d.next = 0.into();
            if self.loadable.val().get_bit(self.key.select.val().index()) {
                self.words_left.d.next = self.count_words.val() + KEY_WORDS.to_bits::<4>();
            }
        } else if self.loads.val() {
            self.words_left.d.next = self.words_left.q.val() - 1;
            if self.words_left.q.val() == 1 {
                self.enabled.d.next = self.enabled.q.val() | (bits::<8>(1) << self.target.q.val());
            }
        }
        self.key.loaded.next = self.enabled.q.val() | 1;

        self.keys.write.next = self.loads.val() & !self.loads_count.val();
        self.keys.write_address.next = (bit_cast::<32, 3>(self.target.q.val()) << 3)
            | bit_cast::<32, 3>(!self.key_words_after.val().get_bits::<3>(0));
        self.keys.write_data.next = self.key.data.val();
        self.keys.read.next = self.is_used.val();
        self.keys.read_address.next =
            (bit_cast::<32, 3>(self.slot.val()) << 3) | bit_cast::<32, 3>(self.key_index.val());
        self.key_word.next = self.keys.read_data.val();

        // A load has the write port first, and an accepted count waits for it.
        if self.stores.val() {
            self.unstored.d.next = self.count_words.val().get_bits::<2>(0);
        } else if self.unstored.q.val().any() & !self.loads_count.val() {
            self.unstored.d.next = self.unstored.q.val() - 1;
        }
        for i in 0..self.counts.len() {
            self.counts[i].write.next = self.loads_count.val() | self.unstored.q.val().any();
            if self.loads_count.val() {
                self.counts[i].write_address.next = (self.target.q.val().get_bits::<32>(0) << 2)
                    | (self.words_left.q.val().get_bits::<2>(0) - 1).get_bits::<32>(0);
                self.counts[i].write_data.next = self.key.data.val();
            } else {
                self.counts[i].write_address.next =
                    (self.slot.val().get_bits::<32>(0) << 2) | (self.unstored.q.val() - 1).get_bits::<32>(0);
                self.counts[i].write_data.next = self
                    .received
                    .val()
                    .get_bits::<128>(0)
                    .get_bits::<32>(((self.unstored.q.val() - 1).get_bits::<7>(0) << 5).index());
            }
        }
        self.counts[0].read.next =
            self.is_used.val() & (bit_cast::<4, 2>(self.count_index.val()) < self.count_words.val());
        self.counts[0].read_address.next =
            (self.slot.val().get_bits::<32>(0) << 2) | self.count_index.val().get_bits::<32>(0);
        self.stored_word.next = self.counts[0].read_data.val();
        self.has_count.next = (self.enabled.q.val() & self.loadable.val())
            .get_bit(self.key.select.val().index())
            & (bit_cast::<4, 2>(self.key.count_word.val()) < self.count_words.val());
        self.counts[1].read.next = self.has_count.val();
        self.counts[1].read_address.next =
            (self.key.select.val().get_bits::<32>(0) << 2) | self.key.count_word.val().get_bits::<32>(0);
        self.key.count.next = 0.into();
        if !self.key.select.val().any() {
            self.key.count.next = bit_cast::<128, 96>(self.first_count.val())
                .get_bits::<32>((bit_cast::<7, 2>(self.key.count_word.val()) << 5).index());
        } else if self.has_count.val() {
            self.key.count.next = self.counts[1].read_data.val();
        }
    }
}
