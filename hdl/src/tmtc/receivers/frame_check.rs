//! The frame check of one receiver.

use crate::datalink::tc::layout::{COMMAND_FLAG, SPARE, VCID_FIELD, VERSION};
use crate::parts::stream::Sink;
use crate::prelude::*;
use spacelink_model::config::{FramesPerCltu, TcConfig};
use spacelink_model::internal::datalink::fecf::FECF;

/// The bit of the octet count that ends a frame whose length field is too small, since such a frame has no valid end.
/// The bit is set after 32 octets, which is more than any CLTU's fill.
const CUT_OFF: usize = 5;

/// Splits the decoded data of one receiver's CLTUs into candidate frames, and checks whether each is good (ECSS-E-50-04
/// 6.6 to 6.8). A good frame is complete, has a legal length and a correct FECF, and has a legal header for this
/// spacecraft and one of its virtual channels.
///
/// The check handles one bit per cycle, which keeps it small. It gives no reason for a bad frame: the frame decoder
/// that all receivers share checks each frame again, and gives the verdict.
#[derive(LogicBlock, Described, Default)]
pub(super) struct FrameCheck {
    /// The decoded bits of each CLTU. `tlast` is high between CLTUs.
    pub s_axis: Sink,
    /// This spacecraft's identifier.
    pub scid: Signal<In, Bits<10>>,
    /// High for one cycle for each octet of a candidate frame.
    pub octet_valid: Signal<Out, Bit>,
    /// The candidate frame's octet; valid while `octet_valid` is high.
    pub octet: Signal<Out, Bits<8>>,
    /// High for one cycle after the last octet of a candidate frame.
    pub finishes: Signal<Out, Bit>,
    /// High with `finishes` if the candidate is a good frame.
    pub is_good: Signal<Out, Bit>,
    /// High with `finishes` if the candidate is a bad frame. A candidate that is neither good nor bad is the fill at
    /// the end of the CLTU.
    pub is_bad: Signal<Out, Bit>,
    /// High inside a CLTU, and after it until the CLTU's last candidate frame has finished.
    pub is_busy: Signal<Out, Bit>,
    /// The last eight decoded bits, with the newest in bit 0.
    shifter: Register<Bits<8>>,
    /// The number of bits received of the current octet.
    bit_count: Register<Bits<3>>,
    /// High for one cycle when `shifter` holds a whole octet of a candidate frame.
    has_octet: Register<Bit>,
    /// Bit i is set once octet i of the candidate frame has been received.
    seen: Register<Bits<4>>,
    /// The number of octets received of the candidate frame.
    count: Register<Bits<10>>,
    /// The frame's length field, which is its length in octets minus one.
    length: Register<Bits<10>>,
    /// High if the next octet is the candidate frame's last.
    at_end: Register<Bit>,
    /// High if the length field leaves no room for data.
    too_short: Register<Bit>,
    /// The frame's virtual channel identifier.
    channel: Register<Bits<6>>,
    /// High if the length field is greater than the frame's virtual channel allows.
    too_long: Register<Bit>,
    /// High if the header octets received so far are valid.
    header_ok: Register<Bit>,
    /// The CRC register: the remainder of the frame's division by the FECF's polynomial (ECSS-E-50-04 6.2.4.3).
    remainder: Optional<Register<Bits<16>>>,
    /// High if the bit of the previous cycle left a CRC remainder of zero. Always high if frames have no FECF.
    fecf_ok: Register<Bit>,
    /// High once the first frame of this CLTU has ended.
    after_first_frame: Register<Bit>,
    /// High while the rest of this CLTU is ignored, because it can hold no further frame.
    ignoring: Register<Bit>,
    /// High for one cycle after a candidate frame has ended.
    finished: Register<Bit>,
    /// High with `finished` if the candidate is a good frame.
    good: Register<Bit>,
    /// High if the candidate is the CLTU's fill: an incomplete remainder after a frame, and no longer than fill can be.
    /// Valid while `finished` is high.
    fill: Register<Bit>,
    /// High while no CLTU is being received.
    between_cltus: Signal<Local, Bit>,
    /// High for one cycle when `shifter` holds the candidate frame's last octet.
    ends: Signal<Local, Bit>,
    /// The CRC's feedback bit. When it is high, the polynomial is XORed into the remainder.
    feedback: Signal<Local, Bit>,
    /// Bit i is set if virtual channel i is one of this spacecraft's.
    channels: Parameter<Bits<64>>,
    /// The smallest legal length field, which is that of a frame with one octet of data.
    shortest_length: Parameter<Bits<10>>,
    /// The identifier of a virtual channel whose frames are limited to fewer than 1024 octets.
    limited_channel: Vec<Parameter<Bits<6>>>,
    /// The largest legal length field on the `limited_channel` with the same index.
    longest_length: Vec<Parameter<Bits<10>>>,
    /// The maximum number of fill octets in a CLTU.
    most_fill: Parameter<Bits<10>>,
    /// The FECF's polynomial, without its highest term.
    polynomial: Parameter<Bits<16>>,
    /// The CRC register's value at the start of a frame.
    preset: Parameter<Bits<16>>,
    /// Whether a CLTU may hold more than one frame.
    many: Constant<Bit>,
}

impl FrameCheck {
    pub fn new(config: &TcConfig) -> Self {
        let preset = Parameter::pattern(16, FECF.init.into());
        let limits = config.vcid().into_iter().map(|vcid| (vcid, config.of_channel(vcid).max_frame_length()));
        let limits: Vec<_> = limits.filter(|&(_, limit)| limit < 1024).collect();
        Self {
            limited_channel: limits.iter().map(|&(vcid, _)| Parameter::code(vcid.into())).collect(),
            longest_length: limits.iter().map(|&(_, limit)| Parameter::number(limit - 1)).collect(),
            s_axis: Sink::new(1),
            remainder: Optional::when(config.fecf(), || Register::reset_to(16, preset.val())),
            fecf_ok: Register::reset_to(1, true),
            channels: Parameter::table((0..64).map(|vcid| config.vcid().contains(&vcid))),
            shortest_length: Parameter::number(config.frame_overhead()),
            most_fill: Parameter::number(config.information_length() - 1),
            polynomial: Parameter::pattern(16, FECF.poly.into()),
            preset,
            many: Constant::new(config.frames_per_cltu() == FramesPerCltu::Many),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for FrameCheck {
    fn update(&mut self) {
        self.s_axis.tready.next = true;
        self.between_cltus.next = self.s_axis.tlast.val();
        if self.s_axis.tvalid.val() {
            self.shifter.d.next = self.shifter.q.val().shifted_in(self.s_axis.tdata.val().get_bit(0));
        }
        if self.between_cltus.val() {
            self.bit_count.d.next = 0.into();
        } else if self.s_axis.tvalid.val() {
            self.bit_count.d.next = self.bit_count.q.val() + 1;
        }
        self.has_octet.d.next =
            self.s_axis.tvalid.val() & self.bit_count.q.val().all() & !self.ignoring.q.val();

        if self.finished.q.val() {
            self.seen.d.next = 0.into();
            self.count.d.next = 0.into();
        } else if self.has_octet.q.val() {
            self.seen.d.next = self.seen.q.val().shifted_in(true);
            self.count.d.next = self.count.q.val() + 1;
        }
        if self.has_octet.q.val() {
            if !self.seen.q.val().get_bit(0) {
                // Octet 0 has the version, the bypass and control command flags, two spare bits and the top two bits of
                // the spacecraft identifier. The flags 01 are not allowed.
                self.header_ok.d.next = !(self.shifter.q.val() >> 2).get_bits::<2>(VERSION).any()
                    & !(self.shifter.q.val() >> 2).get_bits::<2>(SPARE).any()
                    & ((self.shifter.q.val() >> 2).get_bits::<2>(COMMAND_FLAG) != 1)
                    & (self.shifter.q.val().get_bits::<2>(0) == self.scid.val().get_bits::<2>(8));
            } else if !self.seen.q.val().get_bit(1) {
                self.header_ok.d.next =
                    self.header_ok.q.val() & (self.shifter.q.val() == self.scid.val().get_bits::<8>(0));
            } else if !self.seen.q.val().get_bit(2) {
                self.channel.d.next = self.shifter.q.val().get_bits::<6>(VCID_FIELD);
                self.header_ok.d.next = self.header_ok.q.val()
                    & self.channels.val().get_bit(self.shifter.q.val().get_bits::<6>(VCID_FIELD).index());
            }
        }
        // The length field is the last 10 bits of octets 2 and 3.
        if self.has_octet.q.val() & !self.seen.q.val().get_bit(3) {
            self.length.d.next = (self.length.q.val() << 8) | bit_cast::<10, 8>(self.shifter.q.val());
        }
        self.too_short.d.next = self.length.q.val() < self.shortest_length.val();
        self.too_long.d.next = false;
        for i in 0..self.limited_channel.len() {
            if self.channel.q.val() == self.limited_channel[i].val() {
                self.too_long.d.next = self.length.q.val() > self.longest_length[i].val();
            }
        }
        self.at_end.d.next = self.seen.q.val().get_bit(3)
            & ((self.too_short.q.val() & self.count.q.val().get_bit(CUT_OFF))
                | (!self.too_short.q.val() & (self.count.q.val() == self.length.q.val())));

        self.feedback.next = false;
        if self.remainder.is_built() {
            self.feedback.next = self.remainder.q.val().get_bit(15) ^ self.s_axis.tdata.val().get_bit(0);
            self.fecf_ok.d.next = !self.feedback.val() & !self.remainder.q.val().get_bits::<15>(0).any();
            // The CRC is preset with a frame's last bit, because the next frame's first bit may come in the next cycle.
            if self.between_cltus.val()
                | (self.s_axis.tvalid.val() & self.bit_count.q.val().all() & self.at_end.q.val())
            {
                self.remainder.d.next = self.preset.val();
            } else if self.s_axis.tvalid.val() {
                self.remainder.d.next = self.remainder.q.val() << 1;
                if self.feedback.val() {
                    self.remainder.d.next = self.remainder.d.val() ^ self.polynomial.val();
                }
            }
        }

        self.ends.next = self.has_octet.q.val() & self.at_end.q.val();
        self.finished.d.next = self.ends.val()
            | (self.between_cltus.val() & self.seen.q.val().get_bit(0) & !self.finished.q.val());
        self.good.d.next = self.ends.val()
            & !self.too_short.q.val()
            & !self.too_long.q.val()
            & self.header_ok.q.val()
            & self.fecf_ok.q.val();
        if self.many.val() {
            self.fill.d.next = self.after_first_frame.q.val()
                & !self.ends.val()
                & (self.count.q.val() <= self.most_fill.val());
        }
        self.after_first_frame.d.next =
            !self.between_cltus.val() & (self.after_first_frame.q.val() | self.ends.val());
        self.ignoring.d.next = !self.between_cltus.val()
            & (self.ignoring.q.val() | (self.ends.val() & (!self.many.val() | self.too_short.q.val())));

        self.is_busy.next = !self.between_cltus.val() | self.seen.q.val().get_bit(0);
        self.octet_valid.next = self.has_octet.q.val();
        self.octet.next = self.shifter.q.val();
        self.finishes.next = self.finished.q.val();
        self.is_good.next = self.good.q.val();
        self.is_bad.next = self.finished.q.val() & !self.good.q.val() & !self.fill.q.val();
    }
}
