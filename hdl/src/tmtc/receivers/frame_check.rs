//! The frame check that each receiver has for itself.

use crate::datalink::tc::layout::{COMMAND_FLAG, SPARE, VCID_FIELD, VERSION};
use crate::parts::stream::Sink;
use crate::prelude::*;
use spacelink_model::config::{FramesPerCltu, TcConfig};
use spacelink_model::internal::datalink::fecf::FECF;

/// A frame whose length field is too small has no end. It is cut off when this bit of its octet count is set,
/// which is later than any fill can end.
const CUT_OFF: usize = 5;

/// Delimits the candidate frames in one receiver's CLTUs, and says of each whether it is good (ECSS-E-50-04 6.6
/// to 6.8). A good frame is whole, has a legal length, has the right FECF, and has a legal header for this spacecraft and one of its
/// virtual channels.
///
/// The check works on one bit in each clock, which makes it small. It gives no reason for a bad frame: the
/// decoder that all receivers share checks each frame again, and gives the verdict.
#[derive(LogicBlock, Described, Default)]
pub(super) struct FrameCheck {
    /// The decoded bits of each CLTU. `tlast` is high between CLTUs.
    pub s_axis: Sink,
    /// High for one clock for each octet of a candidate frame.
    pub octet_valid: Signal<Out, Bit>,
    /// The octet, valid with `octet_valid`.
    pub octet: Signal<Out, Bits<8>>,
    /// High for one clock after the last octet of a candidate frame.
    pub finishes: Signal<Out, Bit>,
    /// High with `finishes` if the candidate is a good frame.
    pub is_good: Signal<Out, Bit>,
    /// High with `finishes` if the candidate is a bad frame. A candidate that is neither is the CLTU's fill.
    pub is_bad: Signal<Out, Bit>,
    /// High inside a CLTU, and until its last candidate frame has finished.
    pub is_busy: Signal<Out, Bit>,
    /// The last eight bits.
    shifter: Register<Bits<8>>,
    /// The bits of the current octet that have come.
    bit_count: Register<Bits<3>>,
    /// `shifter` holds a whole octet of a candidate.
    has_octet: Register<Bit>,
    /// Bit i is set once octet i of the candidate has come.
    seen: Register<Bits<4>>,
    /// The octets of the candidate that have come.
    count: Register<Bits<10>>,
    /// The frame's length field, which is its length less one.
    length: Register<Bits<10>>,
    /// The next octet is the candidate's last.
    at_end: Register<Bit>,
    /// The length field leaves no room for data.
    too_short: Register<Bit>,
    /// The frame's virtual channel.
    channel: Register<Bits<6>>,
    /// The length field is greater than the frame's virtual channel allows.
    too_long: Register<Bit>,
    /// The header is right, as far as it has come.
    header_ok: Register<Bit>,
    /// The remainder of the frame's division by the FECF's polynomial (6.2.4.3).
    remainder: Optional<Register<Bits<16>>>,
    /// The bit of the previous clock left a remainder of zero.
    fecf_ok: Register<Bit>,
    /// An earlier frame of this CLTU has ended.
    later: Register<Bit>,
    /// The rest of this CLTU holds no frame.
    ignoring: Register<Bit>,
    /// A candidate ended in the previous clock.
    finished: Register<Bit>,
    /// The candidate that ended is a good frame.
    good: Register<Bit>,
    /// The candidate that ended is short enough to be fill.
    fill: Register<Bit>,
    /// No CLTU is under way.
    between: Signal<Local, Bit>,
    /// The octet in `shifter` is the candidate's last.
    ends: Signal<Local, Bit>,
    /// The bit that the division subtracts the polynomial for.
    feedback: Signal<Local, Bit>,
    /// The spacecraft identifier.
    scid: Parameter<Bits<10>>,
    /// Bit i is set if virtual channel i is one of this spacecraft's.
    channels: Parameter<Bits<64>>,
    /// The length field of a frame with one octet of data.
    shortest_length: Parameter<Bits<10>>,
    /// A virtual channel that has a limit on the length.
    limited_channel: Vec<Parameter<Bits<6>>>,
    /// The greatest length field on that channel.
    longest_length: Vec<Parameter<Bits<10>>>,
    /// The most octets of fill that a CLTU can have.
    most_fill: Parameter<Bits<10>>,
    /// The FECF's polynomial, without its highest term.
    polynomial: Parameter<Bits<16>>,
    /// The remainder before a frame.
    preset: Parameter<Bits<16>>,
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
            scid: Parameter::code(config.scid()),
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
        self.between.next = self.s_axis.tlast.val();
        if self.s_axis.tvalid.val() {
            self.shifter.d.next = self.shifter.q.val().shifted_in(self.s_axis.tdata.val().get_bit(0));
        }
        if self.between.val() {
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
                // Octet 0 has the version, the flags and two bits of the spacecraft. Flags of 01 are not allowed.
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
        // Octets 2 and 3 end with the length field.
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
            // The next frame's first bit may come in the very next clock.
            if self.between.val()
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
        self.finished.d.next =
            self.ends.val() | (self.between.val() & self.seen.q.val().get_bit(0) & !self.finished.q.val());
        self.good.d.next = self.ends.val()
            & !self.too_short.q.val()
            & !self.too_long.q.val()
            & self.header_ok.q.val()
            & self.fecf_ok.q.val();
        if self.many.val() {
            self.fill.d.next =
                self.later.q.val() & !self.ends.val() & (self.count.q.val() <= self.most_fill.val());
        }
        self.later.d.next = !self.between.val() & (self.later.q.val() | self.ends.val());
        self.ignoring.d.next = !self.between.val()
            & (self.ignoring.q.val() | (self.ends.val() & (!self.many.val() | self.too_short.q.val())));

        self.is_busy.next = !self.between.val() | self.seen.q.val().get_bit(0);
        self.octet_valid.next = self.has_octet.q.val();
        self.octet.next = self.shifter.q.val();
        self.finishes.next = self.finished.q.val();
        self.is_good.next = self.good.q.val();
        self.is_bad.next = self.finished.q.val() & !self.good.q.val() & !self.fill.q.val();
    }
}
