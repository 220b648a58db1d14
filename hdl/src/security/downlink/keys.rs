//! The downlink's key and epoch, from the board or from software.

use crate::prelude::*;

/// The port through which software loads the downlink's key and epoch.
#[derive(LogicInterface, Default)]
pub(crate) struct LoadPort {
    pub begin: Signal<In, Bit>,
    pub write_key: Signal<In, Bit>,
    pub write_epoch: Signal<In, Bit>,
    pub data: Signal<In, Bits<32>>,
    pub is_waiting: Signal<Out, Bit>,
    pub is_partial: Signal<Out, Bit>,
}

impl LoadPort {
    /// Without `is_present`, all the port's signals are left out.
    pub fn new(is_present: bool) -> Self {
        let of = |width| usize::from(is_present) * width;
        Self {
            begin: narrow(of(1)),
            write_key: narrow(of(1)),
            write_epoch: narrow(of(1)),
            data: narrow(of(32)),
            is_waiting: narrow(of(1)),
            is_partial: narrow(of(1)),
        }
    }
}

/// Holds the key and the epoch with which frames are secured. Both change only between frames.
///
/// The board's values are copied, so a frame that has begun is finished with a valid key whatever the pins then do.
/// Once software has supplied a key or an epoch, the board's is ignored until reset.
#[derive(LogicBlock, Described, Default)]
pub(super) struct DownlinkKeys {
    /// The board's key, with its first octet highest.
    pub board_key: Signal<In, Bits<256>>,
    /// The board's epoch.
    pub board_epoch: Signal<In, Bits<32>>,
    /// High while the board's key and epoch are valid.
    pub is_valid: Signal<In, Bit>,
    /// A cycle of `begin` forgets what has been loaded and is not yet in use. Eight cycles of `write_key` give a key,
    /// with the highest word first. `write_epoch` gives an epoch, and puts it into use with any whole key that was
    /// loaded before it. `is_waiting` is high until that has happened.
    /// `is_partial` is high while a part of a key has been given, so that an epoch is ignored.
    pub load: LoadPort,
    /// High while a frame is being secured.
    pub is_in_use: Signal<In, Bit>,
    /// The number of a word of the key.
    pub key_index: Signal<In, Bits<3>>,
    /// The word of the key that `key_index` selects.
    pub key_word: Signal<Out, Bits<32>>,
    /// The epoch, which is the first 32 bits of each IV.
    pub epoch: Signal<Out, Bits<32>>,
    /// High while a frame may be secured.
    pub has_key: Signal<Out, Bit>,
    /// Two banks for software's keys. One is in use while the other is loaded.
    own_keys: Optional<Ram<Bits<32>>>,
    /// The copy of the board's key.
    copied_key: Register<Bits<256>>,
    /// The epoch in use.
    present_epoch: Register<Bits<32>>,
    /// High while a frame may be secured.
    is_keyed: Register<Bit>,
    /// The epoch that software has written.
    next_epoch: Register<Bits<32>>,
    /// The number of words of software's next key so far.
    words: Register<Bits<4>>,
    /// The bank that holds the key in use.
    bank: Register<Bit>,
    /// High while software's epoch waits for the end of a frame.
    epoch_waits: Register<Bit>,
    /// With `epoch_waits`: high if a key waits with the epoch.
    key_waits: Register<Bit>,
    /// High once an epoch of software's is in use.
    has_own_epoch: Register<Bit>,
    /// High once a key of software's is in use.
    has_own_key: Register<Bit>,
}

impl DownlinkKeys {
    pub fn new(has_software: bool) -> Self {
        Self {
            load: LoadPort::new(has_software),
            own_keys: Optional::when(has_software, || Ram::distributed(32, 16)),
            copied_key: Register::data(256),
            present_epoch: Register::data(32),
            next_epoch: Register::data(32),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for DownlinkKeys {
    fn update(&mut self) {
        if self.is_valid.val() & !self.is_in_use.val() {
            self.copied_key.d.next = self.board_key.val();
            self.present_epoch.d.next = self.board_epoch.val();
        }
        self.is_keyed.d.next = self.is_valid.val();
        self.key_word.next =
            self.copied_key.q.val().get_bits::<32>((bit_cast::<8, 3>(!self.key_index.val()) << 5).index());
        if self.own_keys.is_built() {
            self.own_keys.write.next = self.load.write_key.val() & !self.words.q.val().get_bit(3);
            self.own_keys.write_address.next =
                bit_cast::<32, 4>(self.words.q.val().replace_bit(3, !self.bank.q.val()));
            self.own_keys.write_data.next = self.load.data.val();
            self.own_keys.read.next = self.has_own_key.q.val();
            self.own_keys.read_address.next =
                bit_cast::<32, 3>(self.key_index.val()).replace_bit(3, self.bank.q.val());
            if self.has_own_key.q.val() {
                self.key_word.next = self.own_keys.read_data.val();
                self.is_keyed.d.next = true;
            }
            if self.has_own_epoch.q.val() {
                self.present_epoch.d.next = self.present_epoch.q.val();
            }
            if self.own_keys.write.val() {
                self.words.d.next = self.words.q.val() + 1;
            }
            if self.load.begin.val() {
                self.words.d.next = 0.into();
                self.epoch_waits.d.next = false;
            } else if self.load.write_epoch.val() & !self.words.q.val().get_bits::<3>(0).any() {
                self.next_epoch.d.next = self.load.data.val();
                self.epoch_waits.d.next = true;
                self.key_waits.d.next = self.words.q.val().get_bit(3);
            } else if self.epoch_waits.q.val() & !self.is_in_use.val() {
                self.present_epoch.d.next = self.next_epoch.q.val();
                self.epoch_waits.d.next = false;
                self.has_own_epoch.d.next = true;
                if self.key_waits.q.val() {
                    self.bank.d.next = !self.bank.q.val();
                    self.words.d.next = 0.into();
                    self.has_own_key.d.next = true;
                }
            }
            self.load.is_partial.next = self.words.q.val().get_bits::<3>(0).any();
            self.load.is_waiting.next = self.epoch_waits.q.val();
        }
        self.epoch.next = self.present_epoch.q.val();
        self.has_key.next = self.is_keyed.q.val();
    }
}
