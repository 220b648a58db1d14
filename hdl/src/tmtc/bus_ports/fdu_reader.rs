//! The registers FDU_STATUS and FDU_DATA.

use crate::parts::stream::Sink;
use crate::prelude::*;
use crate::tmtc::map::*;
use spacelink_model::config::TcConfig;

/// Lets software read each frame data unit (FDU) from the decoder's output memory, four octets at a time.
///
/// An FDU is offered only when all of it is in the output memory, so that its length is known. The FDU's last octet is
/// not taken from the stream until software has read it. So the stream's side-band signals describe the FDU for as long
/// as software sees it, and the decoder keeps the next FDU in its own buffer.
#[derive(LogicBlock, Described, Default)]
pub(in crate::tmtc) struct FduReader {
    /// The decoder's output stream.
    pub s_axis: Sink,
    /// The virtual channel of the FDU on the stream.
    pub vcid: Signal<In, Bits<6>>,
    /// The MAP identifier of the FDU on the stream.
    pub map: Signal<In, Bits<6>>,
    /// High if the virtual channel lost an FDU before the one on the stream.
    pub after_loss: Signal<In, Bit>,
    /// High for one cycle for each octet that is written to the output memory.
    pub grows: Signal<In, Bit>,
    /// High while the FDU is still being written to the output memory.
    pub is_filling: Signal<In, Bit>,
    /// High if the output memory has no octet after the one on the stream.
    pub is_empty: Signal<In, Bit>,
    /// High for one cycle when the bus reads FDU_DATA. Two reads are at least four cycles apart.
    pub read: Signal<In, Bit>,
    /// High for one cycle to discard what is left of the FDU.
    pub abandon: Signal<In, Bit>,
    /// The value of the register FDU_STATUS.
    pub status: Signal<Out, Bits<32>>,
    /// The value of the register FDU_DATA.
    pub data: Signal<Out, Bits<32>>,
    /// High while an FDU waits for software.
    pub is_ready: Signal<Out, Bit>,
    /// High for one cycle when the bus reads FDU_DATA although no FDU waits.
    pub ignores: Signal<Out, Bit>,
    /// The next four octets for software. Each octet is shifted in at the top, so the first ends in bits 7:0.
    word: Register<Bits<32>>,
    /// Bit i is set once `word` has got its octet i.
    filled: Register<Bits<4>>,
    /// High once the FDU's last octet is in `word`. Zeros are shifted in after that octet.
    at_end: Register<Bit>,
    /// The FDU's length in octets.
    length: Register<Bits<10>>,
    /// High while an FDU waits for software.
    ready: Register<Bit>,
    /// High once software has read a word of the FDU.
    begun: Register<Bit>,
    /// High while what is left of the FDU is taken from the stream and dropped.
    dropping: Register<Bit>,
    /// High for one cycle when software reads a word of an FDU that waits.
    takes: Signal<Local, Bit>,
    /// High for one cycle when software has read the FDU's last word, or discards the FDU.
    finishes: Signal<Local, Bit>,
    /// High while the stream offers an FDU that is completely in the output memory, and is not being dropped.
    is_offered: Signal<Local, Bit>,
    /// High when an octet is shifted into `word`.
    shifts: Signal<Local, Bit>,
    /// The octet that is shifted into `word`.
    octet: Signal<Local, Bits<8>>,
    /// Bit i is set if the FDUs of virtual channel i are segments.
    segmented: Parameter<Bits<64>>,
}

impl FduReader {
    pub fn new(config: &TcConfig) -> Self {
        let has_segments = |vcid| config.vcid().contains(&vcid) && config.of_channel(vcid).segments();
        Self {
            s_axis: Sink::new(8),
            word: Register::data(32),
            segmented: Parameter::table((0..64).map(has_segments)),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for FduReader {
    fn update(&mut self) {
        self.takes.next = self.read.val() & self.ready.q.val();
        self.ignores.next = self.read.val() & !self.ready.q.val();
        self.finishes.next =
            (self.takes.val() & self.at_end.q.val()) | (self.abandon.val() & self.ready.q.val());
        self.is_offered.next = self.s_axis.tvalid.val() & !self.is_filling.val() & !self.dropping.q.val();
        self.shifts.next = self.is_offered.val() & (!self.filled.q.val().get_bit(3) | self.takes.val());
        self.s_axis.tready.next = self.dropping.q.val() | (self.shifts.val() & !self.is_empty.val());
        self.dropping.d.next = self.finishes.val() | (self.dropping.q.val() & !self.is_empty.val());

        self.octet.next = self.s_axis.tdata.val().get_bits::<8>(0);
        if self.at_end.q.val() {
            self.octet.next = 0.into();
        }
        if self.shifts.val() {
            self.word.d.next = (self.word.q.val() >> 8) | (bit_cast::<32, 8>(self.octet.val()) << 24);
        }
        if !self.is_offered.val() {
            self.filled.d.next = 0.into();
        } else if self.takes.val() {
            self.filled.d.next = 1.into();
        } else {
            self.filled.d.next = self.filled.q.val().shifted_in(true);
        }
        self.at_end.d.next =
            self.is_offered.val() & (self.at_end.q.val() | (self.shifts.val() & self.is_empty.val()));
        self.begun.d.next = self.is_offered.val() & (self.begun.q.val() | self.takes.val());
        self.ready.d.next = self.is_offered.val()
            & !self.finishes.val()
            & (self.ready.q.val() | self.filled.q.val().get_bit(3));
        if !self.s_axis.tvalid.val() & !self.is_filling.val() & self.is_empty.val() {
            self.length.d.next = 0.into();
        } else if self.grows.val() {
            self.length.d.next = self.length.q.val() + 1;
        }

        self.is_ready.next = self.ready.q.val();
        self.status.next = 0.into();
        self.data.next = 0.into();
        if self.ready.q.val() {
            self.status.next = (bit_cast::<32, 10>(self.length.q.val())
                | (bit_cast::<32, 6>(self.vcid.val()) << FDU_STATUS_VCID.to_bits::<5>())
                | (bit_cast::<32, 6>(self.map.val()) << FDU_STATUS_MAP.to_bits::<5>()))
            .replace_bit(FDU_STATUS_SEGMENT, self.segmented.val().get_bit(self.vcid.val().index()))
            .replace_bit(FDU_STATUS_BEGUN, self.begun.q.val())
            .replace_bit(FDU_STATUS_LOSS, self.after_loss.val())
            .replace_bit(FDU_STATUS_READY, true);
            self.data.next = self.word.q.val();
        }
    }
}
