//! Frame delimiting, the FECF and header validation (ECSS-E-50-04 6.6 to 6.8, 7.8).

use super::layout::{BYPASS_FLAG, COMMAND_FLAG, SPARE, VCID_FIELD, VERSION};
use crate::datalink::tc::verdict::{Verdict, Verdicts};
use crate::parts::linear::Linear;
use crate::parts::stream::Sink;
use crate::prelude::*;
use crate::security::uplink::count_octets;
use spacelink_model::config::{FramesPerCltu, TcConfig};
use spacelink_model::internal::datalink::fecf::FECF;

/// Finds the frames in the decoded data of each CLTU, and checks their length, their CRC (the FECF) and their header
/// (ECSS-E-50-04 6.6 to 6.8, 7.8).
///
/// A frame's octets are numbered from 0. The verdict is computed in the four cycles after the frame's last octet.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Checker {
    /// The decoded octets of each CLTU, with `tlast` on the CLTU's last octet.
    pub s_axis: Sink,
    /// This spacecraft's identifier.
    pub scid: Signal<In, Bits<10>>,
    /// High to make the next octet wait.
    pub holds: Signal<In, Bit>,
    /// High for one cycle when an octet of a frame is taken.
    pub takes: Signal<Out, Bit>,
    /// High if the frame has the control command flag.
    pub has_command_flag: Signal<Out, Bit>,
    /// The frame's length field.
    pub length_field: Signal<Out, Bits<10>>,
    /// The number of the frame's octets that follow the next octet.
    pub octets_after: Signal<Out, Bits<10>>,
    /// High when the input octet must be written to the buffer. The buffer gets the last three octets of the header,
    /// and the data field.
    pub keep: Signal<Out, Bit>,
    /// Valid with `keep`: high if exactly two more octets for the buffer follow this one.
    pub nearly_last: Signal<Out, Bit>,
    /// High when the checker is ready for a new frame: at the end of a verdict, and between CLTUs. The buffer then
    /// discards any octets that it has not committed.
    pub forget: Signal<Out, Bit>,
    /// High for one cycle when the verdict is ready. The outputs that describe the frame hold their values until
    /// then.
    pub done: Signal<Out, Bit>,
    /// The verdict code, valid with `done`: `fdu` for a valid data frame, `executed` for a valid control command, or
    /// the reason to discard the frame.
    pub verdict: Signal<Out, Verdict>,
    /// High if the frame is of type B, which bypasses the sequence check.
    pub bypass: Signal<Out, Bit>,
    /// The frame's virtual channel identifier.
    pub vcid: Signal<Out, Bits<6>>,
    /// The frame's sequence number N(S), or the new value of V(R) in a Set V(R) command.
    pub number: Signal<Out, Bits<8>>,
    /// The first octet of the frame's data field.
    pub first: Signal<Out, Bits<8>>,
    /// High if the frame's data field is exactly one octet long.
    pub single: Signal<Out, Bit>,
    /// Bit i is set once the frame's octet i has been received.
    seen: Register<Bits<8>>,
    /// The frame's length field, which is the frame's length in octets minus one.
    length: Register<Count>,
    /// The number of the frame's octets received so far.
    count: Register<Count>,
    /// High if the next octet is the frame's last.
    at_end: Register<Bit>,
    /// High if the next octet is the last of the data field.
    at_data_end: Register<Bit>,
    /// High if exactly two octets of the data field follow the next octet.
    near_data_end: Register<Bit>,
    /// High once the whole data field has been received.
    past_data: Register<Bit>,
    /// High if the frame's length field leaves no room for a data field.
    too_short: Register<Bit>,
    /// The upper six bits of the frame's first octet: the version, the bypass flag, the control command flag and the
    /// two spare bits.
    head: Register<Bits<6>>,
    /// High if the bits of the spacecraft identifier received so far are this spacecraft's.
    scid_matches: Register<Bit>,
    /// The frame's virtual channel identifier.
    channel: Register<Bits<6>>,
    /// The frame's sequence number N(S). In a control command, the data field's third octet replaces it.
    sequence_number: Register<Bits<8>>,
    /// The first octet of the frame's data field.
    first_octet: Register<Bits<8>>,
    /// High if the second octet of the frame's data field is zero.
    second_is_zero: Register<Bit>,
    /// The CRC register for the FECF. It is zero at the end of a frame without errors (6.2.4.3).
    remainder: Optional<Register<Bits<32>>>,
    divide: Optional<Linear<32, 32>>,
    /// A one-hot shift register that counts the four cycles in which the verdict is computed.
    judging: Register<Bits<4>>,
    /// High if the latest octet was the frame's last according to the length field.
    complete: Register<Bit>,
    /// High once a frame of the current CLTU has ended, until the CLTU ends.
    later: Register<Bit>,
    /// High if the octets since the previous frame of this CLTU are few enough to be fill. Fill gets no verdict.
    may_be_fill: Register<Bit>,
    /// High in the cycle after an octet or a verdict. The input stalls in this cycle, while the look-ahead flags are
    /// updated.
    settling: Register<Bit>,
    /// The verdict code for the octets received so far.
    result: Register<Verdict>,
    /// The octet on the input stream.
    octet: Signal<Local, Bits<8>>,
    /// High when an octet is transferred on the input stream.
    take: Signal<Local, Bit>,
    /// High when the transferred octet belongs to a frame. If a CLTU may hold only one frame, the octets after that
    /// frame do not.
    inside_frame: Signal<Local, Bit>,
    /// High if the input octet is the frame's last according to a legal length field.
    ends: Signal<Local, Bit>,
    /// High while the input stream is idle between two CLTUs.
    between_cltus: Signal<Local, Bit>,
    /// The number of the frame's octets that follow the next octet.
    remaining: Signal<Local, Count>,
    /// The greatest length field that is allowed on the frame's virtual channel.
    longest: Signal<Local, Count>,
    /// High if the data field is exactly an Unlock command or a Set V(R) command.
    is_command: Signal<Local, Bit>,
    /// Bit i is set if virtual channel i is one of this decoder's.
    channels: Parameter<Bits<64>>,
    /// The number of octets after the data field: 2 with a FECF, and otherwise 0.
    fecf_octets: Parameter<Count>,
    /// The number of octets in a frame after the third-last octet of its data field.
    after_nearly_last: Parameter<Count>,
    /// The length field of a frame with one octet of data, such as Unlock.
    shortest_length: Parameter<Count>,
    /// The length field of a frame that holds a Set V(R) command.
    set_vr_length: Parameter<Count>,
    /// The first octet of a Set V(R) command (7.8).
    set_vr: Parameter<Bits<8>>,
    /// The identifier of a virtual channel that has its own limit on the frame length.
    own_limit_of: Vec<Parameter<Bits<6>>>,
    /// The greatest length field allowed on the virtual channel in OWN_LIMIT_OF with the same index.
    own_longest: Vec<Parameter<Count>>,
    /// The greatest length field allowed on a virtual channel that has no limit of its own.
    usual_longest: Parameter<Count>,
    /// The greatest number of fill octets that a CLTU can have.
    most_fill: Parameter<Count>,
    /// The value of the CRC register at the start of a frame.
    preset: Parameter<Bits<32>>,
    /// Whether the length field must be compared with a limit.
    has_length_limit: Constant<Bit>,
    /// Whether a CLTU may hold more than one frame.
    many_frames: Constant<Bit>,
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
            holds: narrow((count_octets(config) > 0).into()),
            length: Register::counter(1023),
            count: Register::counter(1023),
            remainder: Optional::when(config.fecf(), || Register::reset_to(16, preset.val())),
            divide: Optional::when(config.fecf(), || {
                Linear::divider("fecf_divider", "The FECF of ECSS-E-50-04 6.2.4", generator, 8)
            }),
            remaining: narrow(10),
            longest: narrow(10),
            channels: Parameter::table((0..64).map(|vcid| config.vcid().contains(&vcid))),
            fecf_octets: Parameter::number(trailer),
            after_nearly_last: Parameter::number(trailer + 2),
            shortest_length: Parameter::number(trailer + 5),
            set_vr_length: Parameter::number(trailer + 7),
            set_vr: Parameter::sequence(&[0x82]),
            own_limit_of: own_limits.iter().map(|&(vcid, _)| Parameter::code(vcid.into())).collect(),
            own_longest: own_limits.iter().map(|&(_, limit)| Parameter::number(limit - 1)).collect(),
            usual_longest: Parameter::number(config.max_frame_length() - 1),
            has_length_limit: Constant::new(config.max_frame_length() < 1024 || !own_limits.is_empty()),
            most_fill: Parameter::number(config.information_length() - 1),
            many_frames: Constant::new(config.frames_per_cltu() == FramesPerCltu::Many),
            preset,
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Checker {
    fn update(&mut self) {
        self.octet.next = self.s_axis.tdata.val().get_bits::<8>(0);
        self.s_axis.tready.next = !self.judging.q.val().any() & !self.settling.q.val() & !self.holds.val();
        self.take.next = self.s_axis.tvalid.val() & self.s_axis.tready.val();
        self.settling.d.next = self.take.val() | self.judging.q.val().get_bit(3);
        // A receiver leaves `tlast` high between CLTUs, and the checker restarts then. Normally the restart changes
        // nothing. But if an upset has put the checker inside a frame, the next CLTU would be lost without it.
        self.between_cltus.next =
            self.s_axis.tlast.val() & !self.s_axis.tvalid.val() & self.s_axis.tready.val();
        self.forget.next = self.judging.q.val().get_bit(3) | self.between_cltus.val();
        self.inside_frame.next = self.take.val() & (self.many_frames.val() | !self.later.q.val());
        self.ends.next = self.at_end.q.val() & !self.too_short.q.val();

        self.remaining.next = self.length.q.val() - self.count.q.val();
        // The length is known once octet 3 has come, and the data field begins with octet 5.
        self.at_end.d.next =
            self.seen.q.val().get_bit(3) & !self.between_cltus.val() & !self.remaining.val().any();
        self.at_data_end.d.next =
            self.seen.q.val().get_bit(3) & (self.remaining.val() == self.fecf_octets.val());
        self.near_data_end.d.next =
            self.seen.q.val().get_bit(3) & (self.remaining.val() == self.after_nearly_last.val());
        self.too_short.d.next =
            self.seen.q.val().get_bit(3) & (self.length.q.val() < self.shortest_length.val());
        self.keep.next = self.inside_frame.val() & self.seen.q.val().get_bit(1) & !self.past_data.q.val();
        // If the data field has only one octet, the third-last octet for the buffer is octet 3. That octet completes
        // the length field, so the comparison must use the input octet directly.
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
                self.scid_matches.d.next =
                    self.octet.val().get_bits::<2>(0) == self.scid.val().get_bits::<2>(8);
            } else if !self.seen.q.val().get_bit(1) {
                self.scid_matches.d.next =
                    self.scid_matches.q.val() & (self.octet.val() == self.scid.val().get_bits::<8>(0));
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
        if self.between_cltus.val() {
            self.later.d.next = false;
        } else if self.take.val() {
            self.complete.d.next = self.ends.val();
            self.later.d.next = (self.later.q.val() | self.ends.val()) & !self.s_axis.tlast.val();
            self.may_be_fill.d.next = self.many_frames.val()
                & self.later.q.val()
                & !self.ends.val()
                & (self.count.q.val() < self.most_fill.val());
        }

        self.single.next = self.length.q.val() == self.shortest_length.val();
        self.is_command.next = (self.single.val() & !self.first_octet.q.val().any())
            | ((self.length.q.val() == self.set_vr_length.val())
                & (self.first_octet.q.val() == self.set_vr.val())
                & self.second_is_zero.q.val());
        // The header validation of 6.8.2. A bypass flag of 0 with a control command flag of 1 is type AC, which is
        // not allowed.
        if self.head.q.val().get_bits::<2>(VERSION).any() {
            self.result.d.next = self.verdicts.version.val();
        } else if self.head.q.val().get_bits::<2>(SPARE).any()
            | (self.head.q.val().get_bits::<2>(COMMAND_FLAG) == 1)
        {
            self.result.d.next = self.verdicts.flags.val();
        } else if !self.scid_matches.q.val() {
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
            // A wrong FECF takes priority over the verdicts of the header validation (6.7).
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
        // A wrong length takes priority over all other verdicts (6.6.2).
        if self.too_short.q.val()
            | (self.complete.q.val()
                & self.has_length_limit.val()
                & (self.length.q.val() > self.longest.val()))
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
        self.takes.next = self.inside_frame.val();
        self.has_command_flag.next = self.head.q.val().get_bit(COMMAND_FLAG);
        self.length_field.next = self.length.q.val().get_bits::<10>(0);
        self.octets_after.next = self.remaining.val().get_bits::<10>(0);
    }
}
