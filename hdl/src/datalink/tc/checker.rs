//! Frame delimiting, the FECF and header validation (ECSS-E-50-04 6.6 to 6.8, 7.8).

use super::layout::{BYPASS_FLAG, COMMAND_FLAG, SPARE, VCID_FIELD, VERSION};
use crate::datalink::tc::verdict::{Verdict, Verdicts};
use crate::parts::linear::Linear;
use crate::parts::stream::Sink;
use crate::prelude::*;
use spacelink_model::config::{FramesPerCltu, TcConfig};
use spacelink_model::internal::datalink::fecf::FECF;

/// Delimits the frames in each CLTU's data, and checks their length, FECF and header (ECSS-E-50-04 6.6 to
/// 6.8, 7.8).
///
/// A frame's octets are counted from 0. It is judged in the four clocks after its last.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Checker {
    /// The data of each CLTU.
    pub s_axis: Sink,
    /// This octet is for the buffer: the header's last three, and the data field.
    pub keep: Signal<Out, Bit>,
    /// Two more follow it.
    pub nearly_last: Signal<Out, Bit>,
    /// No candidate is under way any more.
    pub forget: Signal<Out, Bit>,
    /// The verdict is ready. The fields below hold until then.
    pub done: Signal<Out, Bit>,
    /// `fdu`, `executed` or the reason to discard the frame.
    pub verdict: Signal<Out, Verdict>,
    /// The frame is of type B.
    pub bypass: Signal<Out, Bit>,
    /// Its virtual channel.
    pub vcid: Signal<Out, Bits<6>>,
    /// N(S), or the value of Set V(R).
    pub number: Signal<Out, Bits<8>>,
    /// The data field's first octet.
    pub first: Signal<Out, Bits<8>>,
    /// That octet is the whole data field.
    pub single: Signal<Out, Bit>,
    /// Bit i is set once the frame's octet i has come.
    seen: Register<Bits<8>>,
    /// The frame's length field, which is its length less one.
    length: Register<Count>,
    /// The octets of the frame so far.
    count: Register<Count>,
    /// The next octet is the frame's last.
    at_end: Register<Bit>,
    /// The next octet is the data field's last.
    at_data_end: Register<Bit>,
    /// The next octet is the data field's last but two.
    near_data_end: Register<Bit>,
    /// The data field is over.
    past_data: Register<Bit>,
    /// The length field leaves no room for data.
    too_short: Register<Bit>,
    /// The version, the two flags and the spare bits.
    head: Register<Bits<6>>,
    /// The spacecraft identifier matches, as far as it has come.
    ours: Register<Bit>,
    /// The virtual channel field.
    channel: Register<Bits<6>>,
    /// N(S), or the third octet of a control command.
    sequence_number: Register<Bits<8>>,
    /// The data field's first octet.
    first_octet: Register<Bits<8>>,
    /// Its second is zero.
    second_is_zero: Register<Bit>,
    /// The FECF's division. It ends at zero for a frame without errors (6.2.4.3).
    remainder: Optional<Register<Bits<32>>>,
    divide: Optional<Linear<32, 32>>,
    /// A one that moves through the clocks of the verdict.
    judging: Register<Bits<4>>,
    /// The latest octet ended a frame, as its length field has it.
    complete: Register<Bit>,
    /// An earlier frame of this CLTU has ended.
    later: Register<Bit>,
    /// What has come since the last frame is short enough to be fill.
    may_be_fill: Register<Bit>,
    /// The clock after an octet or a verdict, in which the flags that look ahead catch up.
    resting: Register<Bit>,
    /// The verdict on what has come.
    result: Register<Verdict>,
    /// The octet that is offered.
    octet: Signal<Local, Bits<8>>,
    /// An octet is taken.
    take: Signal<Local, Bit>,
    /// It belongs to a frame, rather than to what follows the only one.
    inside_frame: Signal<Local, Bit>,
    /// It is that frame's last.
    ends: Signal<Local, Bit>,
    /// No packet is under way.
    between: Signal<Local, Bit>,
    /// The octets of the frame that follow the next.
    left: Signal<Local, Count>,
    /// The greatest length field on the frame's channel.
    longest: Signal<Local, Count>,
    /// The data field is exactly Unlock or Set V(R).
    is_command: Signal<Local, Bit>,
    /// The spacecraft identifier.
    scid: Parameter<Bits<10>>,
    /// Bit i is set if virtual channel i is one of this decoder's.
    channels: Parameter<Bits<64>>,
    /// The octets after the data field.
    fecf_octets: Parameter<Count>,
    /// The octets after the last but two of the data field.
    after_nearly_last: Parameter<Count>,
    /// The length field of a frame with one octet of data, such as Unlock.
    shortest_length: Parameter<Count>,
    /// The length field of Set V(R).
    set_vr_length: Parameter<Count>,
    /// The first octet of Set V(R) (7.8).
    set_vr: Parameter<Bits<8>>,
    /// A virtual channel that has a limit of its own on the length.
    own_limit_of: Vec<Parameter<Bits<6>>>,
    /// The greatest length field on that channel.
    own_longest: Vec<Parameter<Count>>,
    /// The greatest length field.
    usual_longest: Parameter<Count>,
    /// The most octets of fill that a CLTU can have.
    most_fill: Parameter<Count>,
    /// The FECF's remainder before a frame.
    preset: Parameter<Bits<32>>,
    limited: Constant<Bit>,
    many: Constant<Bit>,
    verdicts: Verdicts,
}

impl Checker {
    pub fn new(config: &TcConfig) -> Self {
        let generator = (1 << 16) | u32::from(FECF.poly);
        let (preset, trailer) = (Parameter::pattern(16, FECF.init.into()), 2 * usize::from(config.fecf()));
        let limits = config.vcid().into_iter().map(|vcid| (vcid, config.of_channel(vcid).max_frame_length()));
        let own_limits: Vec<_> = limits.filter(|&(_, limit)| limit != config.max_frame_length()).collect();
        Self {
            s_axis: Sink::new(8),
            length: Register::counter(1023),
            count: Register::counter(1023),
            remainder: Optional::when(config.fecf(), || Register::reset_to(16, preset.val())),
            divide: Optional::when(config.fecf(), || {
                Linear::divider("fecf_divider", "The FECF of ECSS-E-50-04 6.2.4", generator, 8)
            }),
            left: narrow(10),
            longest: narrow(10),
            scid: Parameter::code(config.scid()),
            channels: Parameter::table((0..64).map(|vcid| config.vcid().contains(&vcid))),
            fecf_octets: Parameter::number(trailer),
            after_nearly_last: Parameter::number(trailer + 2),
            shortest_length: Parameter::number(trailer + 5),
            set_vr_length: Parameter::number(trailer + 7),
            set_vr: Parameter::sequence(&[0x82]),
            own_limit_of: own_limits.iter().map(|&(vcid, _)| Parameter::code(vcid.into())).collect(),
            own_longest: own_limits.iter().map(|&(_, limit)| Parameter::number(limit - 1)).collect(),
            usual_longest: Parameter::number(config.max_frame_length() - 1),
            limited: Constant::new(config.max_frame_length() < 1024 || !own_limits.is_empty()),
            most_fill: Parameter::number(config.information_length() - 1),
            many: Constant::new(config.frames_per_cltu() == FramesPerCltu::Many),
            preset,
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Checker {
    fn update(&mut self) {
        self.octet.next = self.s_axis.tdata.val().get_bits::<8>(0);
        self.s_axis.tready.next = !self.judging.q.val().any() & !self.resting.q.val();
        self.take.next = self.s_axis.tvalid.val() & self.s_axis.tready.val();
        self.resting.d.next = self.take.val() | self.judging.q.val().get_bit(3);
        // A receiver leaves `tlast` high between packets. Starting afresh then changes nothing, unless
        // an upset has put the checker inside a frame, which would cost the next CLTU.
        self.between.next = self.s_axis.tlast.val() & !self.s_axis.tvalid.val() & self.s_axis.tready.val();
        self.forget.next = self.judging.q.val().get_bit(3) | self.between.val();
        self.inside_frame.next = self.take.val() & (self.many.val() | !self.later.q.val());
        self.ends.next = self.at_end.q.val() & !self.too_short.q.val();

        self.left.next = self.length.q.val() - self.count.q.val();
        // The length is known once octet 3 has come, and the data field begins with octet 5.
        self.at_end.d.next = self.seen.q.val().get_bit(3) & !self.between.val() & !self.left.val().any();
        self.at_data_end.d.next = self.seen.q.val().get_bit(3) & (self.left.val() == self.fecf_octets.val());
        self.near_data_end.d.next =
            self.seen.q.val().get_bit(3) & (self.left.val() == self.after_nearly_last.val());
        self.too_short.d.next =
            self.seen.q.val().get_bit(3) & (self.length.q.val() < self.shortest_length.val());
        self.keep.next = self.inside_frame.val() & self.seen.q.val().get_bit(1) & !self.past_data.q.val();
        // With one octet of data, the last but two is octet 3, which completes the length field.
        self.nearly_last.next = self.near_data_end.q.val()
            | (self.seen.q.val().get_bit(2)
                & !self.seen.q.val().get_bit(3)
                & (((self.length.q.val() << 8) | bit_cast::<32, 8>(self.octet.val())) & 1023
                    == self.shortest_length.val()));

        if self.forget.val() {
            self.seen.d.next = 0.into();
            self.count.d.next = 0.into();
            self.past_data.d.next = false;
        } else if self.inside_frame.val() {
            self.seen.d.next = self.seen.q.val().shifted_in(true);
            if !self.count.q.val().get_bits::<10>(0).all() {
                self.count.d.next = self.count.q.val() + 1;
            }
            self.past_data.d.next =
                self.past_data.q.val() | self.at_data_end.q.val() | self.too_short.q.val();
            if !self.seen.q.val().get_bit(0) {
                // Octets 0 and 1: the version, the flags and the spacecraft (6.2.2).
                self.head.d.next = self.octet.val().get_bits::<6>(2);
                self.ours.d.next = self.octet.val().get_bits::<2>(0) == self.scid.val().get_bits::<2>(8);
            } else if !self.seen.q.val().get_bit(1) {
                self.ours.d.next = self.ours.q.val() & (self.octet.val() == self.scid.val().get_bits::<8>(0));
            } else if !self.seen.q.val().get_bit(3) {
                // Octets 2 and 3: the virtual channel and the length.
                self.length.d.next = (self.length.q.val() << 8) | bit_cast::<32, 8>(self.octet.val());
                if !self.seen.q.val().get_bit(2) {
                    self.channel.d.next = self.octet.val().get_bits::<6>(VCID_FIELD);
                }
            } else if !self.seen.q.val().get_bit(4) {
                // Octet 4: N(S).
                self.sequence_number.d.next = self.octet.val();
            } else if !self.seen.q.val().get_bit(5) {
                // Octets 5 to 7: a segment header, or a control command.
                self.first_octet.d.next = self.octet.val();
            } else if !self.seen.q.val().get_bit(6) {
                self.second_is_zero.d.next = !self.octet.val().any();
            } else if !self.seen.q.val().get_bit(7) & self.head.q.val().get_bit(COMMAND_FLAG) {
                self.sequence_number.d.next = self.octet.val();
            }
        }
        self.judging.d.next = self
            .judging
            .q
            .val()
            .shifted_in(self.inside_frame.val() & (self.ends.val() | self.s_axis.tlast.val()));
        if self.between.val() {
            self.later.d.next = false;
        } else if self.take.val() {
            self.complete.d.next = self.ends.val();
            self.later.d.next = (self.later.q.val() | self.ends.val()) & !self.s_axis.tlast.val();
            self.may_be_fill.d.next = self.many.val()
                & self.later.q.val()
                & !self.ends.val()
                & (self.count.q.val() < self.most_fill.val());
        }

        self.single.next = self.length.q.val() == self.shortest_length.val();
        self.is_command.next = (self.single.val() & !self.first_octet.q.val().any())
            | ((self.length.q.val() == self.set_vr_length.val())
                & (self.first_octet.q.val() == self.set_vr.val())
                & self.second_is_zero.q.val());
        // The header validation of 6.8.2. Flags of 01 are type AC, which is not allowed.
        if self.head.q.val().get_bits::<2>(VERSION).any() {
            self.result.d.next = self.verdicts.version.val();
        } else if self.head.q.val().get_bits::<2>(SPARE).any()
            | (self.head.q.val().get_bits::<2>(COMMAND_FLAG) == 1)
        {
            self.result.d.next = self.verdicts.flags.val();
        } else if !self.ours.q.val() {
            self.result.d.next = self.verdicts.spacecraft.val();
        } else if !self.channels.val().get_bit(self.channel.q.val().index()) {
            self.result.d.next = self.verdicts.channel.val();
        } else if !self.head.q.val().get_bit(COMMAND_FLAG) {
            self.result.d.next = self.verdicts.fdu.val();
        } else if self.is_command.val() {
            self.result.d.next = self.verdicts.executed.val();
        } else {
            self.result.d.next = self.verdicts.command.val();
        }
        if self.remainder.is_built() {
            self.divide.x.next = self.remainder.q.val() | (bit_cast::<32, 8>(self.octet.val()) << 16);
            if self.forget.val() {
                self.remainder.d.next = self.preset.val();
            } else if self.inside_frame.val() {
                self.remainder.d.next = self.divide.y.val();
            }
            // A wrong FECF goes before those verdicts (6.7).
            if self.remainder.q.val().any() {
                self.result.d.next = self.verdicts.fecf.val();
            }
        }
        self.longest.next = self.usual_longest.val();
        for i in 0..self.own_limit_of.len() {
            if self.channel.q.val() == self.own_limit_of[i].val() {
                self.longest.next = self.own_longest[i].val();
            }
        }
        // A wrong length goes before all (6.6.2).
        if self.too_short.q.val()
            | (self.complete.q.val() & self.limited.val() & (self.length.q.val() > self.longest.val()))
        {
            self.result.d.next = self.verdicts.length.val();
        } else if !self.complete.q.val() {
            self.result.d.next = self.verdicts.truncated.val();
        }

        self.done.next = self.judging.q.val().get_bit(3) & !self.may_be_fill.q.val();
        self.verdict.next = self.result.q.val();
        self.bypass.next = self.head.q.val().get_bit(BYPASS_FLAG);
        self.vcid.next = self.channel.q.val();
        self.number.next = self.sequence_number.q.val();
        self.first.next = self.first_octet.q.val();
    }
}
