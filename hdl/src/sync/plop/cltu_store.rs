//! The buffer from which the PLOP sends whole CLTUs.

use crate::parts::stream::Sink;
use crate::prelude::*;
use spacelink_model::config::TcConfig;

/// The position of the flag that marks a CLTU's last octet in a word of the buffer.
const ENDS_CLTU: usize = 8;

/// Stores CLTUs in a ring buffer, and gives each one as often as it is to be repeated. A CLTU is given only once all of
/// it has been stored, so its symbols can be sent without a gap.
#[derive(LogicBlock, Described, Default)]
pub(super) struct CltuStore {
    /// The CLTUs, as octets.
    pub s_axis: Sink,
    /// High for one cycle when `octet` has been used. The next octet of the same CLTU follows within four cycles.
    pub take: Signal<In, Bit>,
    /// High while `octet` is valid.
    pub has_octet: Signal<Out, Bit>,
    /// The next octet to send.
    pub octet: Signal<Out, Bits<8>>,
    /// High if `octet` is the last of its CLTU.
    pub is_last: Signal<Out, Bit>,
    /// High for one cycle when a CLTU is dropped because it is too long.
    pub length_error: Signal<Out, Bit>,
    /// The octets, each with the flag that marks the end of a CLTU.
    ring: Ram<Bits<9>>,
    /// The address at which the next octet is written.
    write_pointer: Register<Count>,
    /// The address after the latest whole CLTU.
    committed: Register<Count>,
    /// The number of octets so far of the CLTU that is being written.
    length: Register<Count>,
    /// High while the rest of a CLTU that is too long is dropped.
    dropping: Register<Bit>,
    /// High for one cycle after the first octet too many.
    error: Register<Bit>,
    /// High while the ring buffer has no room for the next two octets.
    almost_full: Register<Bit>,
    /// The address of the first octet of the CLTU that is being sent.
    start: Register<Count>,
    /// The address of the next octet to read.
    read_pointer: Register<Count>,
    /// The number of times that the CLTU has been read so far.
    repeats: Register<Count>,
    /// High in the cycle after a read, and in the cycle after that.
    fetching: Register<Bits<2>>,
    /// The next octet to send, with its flag; valid while `full` is high.
    word: Register<Bits<9>>,
    /// High while `word` is valid.
    full: Register<Bit>,
    /// High if a whole CLTU has an octet at `read_pointer`.
    has_more: Register<Bit>,
    /// The number of octets from the start of the CLTU that is being sent to the write pointer.
    used: Signal<Local, Count>,
    /// High if the next input octet would make its CLTU too long.
    is_too_long: Signal<Local, Bit>,
    /// High when an input octet is transferred.
    taken: Signal<Local, Bit>,
    /// The most octets in a CLTU.
    longest: Parameter<Count>,
    /// The number of repetitions after the first transmission.
    last_repeat: Parameter<Count>,
    /// The number of used octets at which the input pauses.
    fill_limit: Parameter<Count>,
    repeats_cltus: Constant<Bit>,
}

impl CltuStore {
    pub fn new(config: &TcConfig) -> Self {
        // The input pauses a little before the buffer is full, and the longest CLTU must fit below that limit.
        let address = bits_for(config.max_cltu_length() + 4);
        Self {
            s_axis: Sink::new(8),
            ring: Ram::block(9, 1 << address),
            write_pointer: Register::cleared(address),
            committed: Register::cleared(address),
            length: Register::counter(config.max_cltu_length()),
            start: Register::cleared(address),
            read_pointer: Register::cleared(address),
            repeats: Register::counter(config.repetitions() - 1),
            word: Register::data(9),
            used: narrow(address),
            longest: Parameter::number(config.max_cltu_length()),
            last_repeat: Parameter::number(config.repetitions() - 1),
            fill_limit: Parameter::number((1 << address) - 4),
            repeats_cltus: Constant::new(config.repetitions() > 1),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for CltuStore {
    fn update(&mut self) {
        self.used.next = self.write_pointer.q.val() - self.start.q.val();
        // The input pauses only while a CLTU is being sent, so an upset in a pointer cannot stop it for ever.
        self.almost_full.d.next = self.used.val().reaches(self.fill_limit.val())
            & (self.has_more.q.val() | self.full.q.val() | self.fetching.q.val().any());
        self.s_axis.tready.next = !self.almost_full.q.val();
        self.taken.next = self.s_axis.tvalid.val() & self.s_axis.tready.val();
        self.is_too_long.next = self.length.q.val().reaches(self.longest.val());
        self.ring.write.next = self.taken.val() & !self.is_too_long.val();
        self.ring.write_address.next = self.write_pointer.q.val();
        self.ring.write_data.next =
            self.s_axis.tdata.val().get_bits::<9>(0).replace_bit(ENDS_CLTU, self.s_axis.tlast.val());
        self.error.d.next = self.taken.val() & self.is_too_long.val() & !self.dropping.q.val();
        if self.taken.val() {
            self.dropping.d.next = self.is_too_long.val() & !self.s_axis.tlast.val();
        }
        if self.taken.val() & self.s_axis.tlast.val() {
            self.length.d.next = 0.into();
        } else if self.ring.write.val() {
            self.length.d.next = self.length.q.val() + 1;
        }
        if self.ring.write.val() {
            self.write_pointer.d.next = self.write_pointer.q.val() + 1;
            if self.s_axis.tlast.val() {
                self.committed.d.next = self.write_pointer.q.val() + 1;
            }
        } else if self.taken.val() {
            self.write_pointer.d.next = self.committed.q.val();
        }

        self.has_more.d.next = self.read_pointer.q.val() != self.committed.q.val();
        self.ring.read.next = self.has_more.q.val() & !self.full.q.val() & !self.fetching.q.val().any();
        self.ring.read_address.next = self.read_pointer.q.val();
        self.fetching.d.next = self.fetching.q.val().shifted_in(self.ring.read.val());
        if self.fetching.q.val().get_bit(0) {
            self.word.d.next = self.ring.read_data.val();
        }
        self.full.d.next = self.fetching.q.val().get_bit(1) | (self.full.q.val() & !self.take.val());
        if self.ring.read.val() {
            self.read_pointer.d.next = self.read_pointer.q.val() + 1;
        }
        if self.repeats_cltus.val() {
            if self.fetching.q.val().get_bit(1) & self.word.q.val().get_bit(ENDS_CLTU) {
                if self.repeats.q.val().reaches(self.last_repeat.val()) {
                    self.repeats.d.next = 0.into();
                    self.start.d.next = self.read_pointer.q.val();
                } else {
                    self.repeats.d.next = self.repeats.q.val() + 1;
                    self.read_pointer.d.next = self.start.q.val();
                }
            } else if !self.has_more.q.val() & !self.full.q.val() & !self.fetching.q.val().any() {
                // With nothing to send, the next CLTU begins at the read pointer. Only an upset makes this change
                // anything.
                self.repeats.d.next = 0.into();
                self.start.d.next = self.read_pointer.q.val();
            }
        } else {
            self.start.d.next = self.read_pointer.q.val();
        }

        self.has_octet.next = self.full.q.val();
        self.octet.next = self.word.q.val().get_bits::<8>(0);
        self.is_last.next = self.word.q.val().get_bit(ENDS_CLTU);
        self.length_error.next = self.error.q.val();
    }
}
