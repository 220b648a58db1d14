//! Frame delimiting, the FECF and header validation (ECSS-E-50-04 6.6 to 6.8, 7.8).

use super::Verdicts;
use crate::linear::{Linear, sums_of};
use crate::signal::{Count, constant, from_bits, optional};
use crate::storage::Register;
use crate::stream::Sink;
use rust_hdl::prelude::*;
use spacelink_model::config::{FramesPerCltu, TcConfig};
use spacelink_model::tc::frame::FECF;

/// Reads the frames in each CLTU's data, and judges each in the four clocks after it.
///
/// In the last of those clocks `done` is high, and the verdict is `fdu`, `executed` or a reason to
/// discard. The fields hold until then.
#[derive(LogicBlock)]
pub(super) struct Checker {
    pub s_axis: Sink,
    /// This octet is for the buffer: the header's last three, and the data field.
    pub keep: Signal<Out, Bit>,
    /// Two more follow it.
    pub nearly_last: Signal<Out, Bit>,
    /// No candidate is under way any more.
    pub forget: Signal<Out, Bit>,
    pub done: Signal<Out, Bit>,
    pub verdict: Signal<Out, Bits<4>>,
    pub bypass: Signal<Out, Bit>,
    pub vcid: Signal<Out, Bits<6>>,
    /// N(S), or the value of Set V(R).
    pub number: Signal<Out, Bits<8>>,
    /// The data field's first octet, and whether that is all of it.
    pub first: Signal<Out, Bits<8>>,
    pub single: Signal<Out, Bit>,
    /// A one for each of the frame's first eight octets that has come.
    seen: Register<Bits<8>>,
    /// The frame's length less one, and how many of its octets have come.
    length: Register<Count>,
    count: Register<Count>,
    /// The octet that comes next is the last; the last of the data; the last but two of the data.
    at_end: Register<Bit>,
    at_data_end: Register<Bit>,
    near_data_end: Register<Bit>,
    past_data: Register<Bit>,
    too_short: Register<Bit>,
    head: Register<Bits<6>>,
    ours: Register<Bit>,
    channel: Register<Bits<6>>,
    sequence_number: Register<Bits<8>>,
    first_octet: Register<Bits<8>>,
    second_is_zero: Register<Bit>,
    remainder: Vec<Register<Bits<32>>>,
    divide: Vec<Linear<32, 32>>,
    /// A one that moves through the clocks of the verdict.
    judging: Register<Bits<4>>,
    complete: Register<Bit>,
    /// An earlier frame of this CLTU has ended.
    later: Register<Bit>,
    may_be_fill: Register<Bit>,
    /// The clock after an octet or a verdict, in which the flags that look ahead catch up.
    resting: Register<Bit>,
    result: Register<Bits<4>>,
    octet: Signal<Local, Bits<8>>,
    take: Signal<Local, Bit>,
    inside_frame: Signal<Local, Bit>,
    ends: Signal<Local, Bit>,
    between: Signal<Local, Bit>,
    left: Signal<Local, Count>,
    longest: Signal<Local, Count>,
    is_command: Signal<Local, Bit>,
    scid: Constant<Bits<10>>,
    channels: Constant<Bits<64>>,
    trailer: Constant<Count>,
    /// The channels that have a limit of their own on the length, and those limits, less one.
    own_limit_of: Vec<Constant<Bits<6>>>,
    own_longest: Vec<Constant<Count>>,
    usual_longest: Constant<Count>,
    limited: Constant<Bit>,
    most_fill: Constant<Count>,
    many: Constant<Bit>,
    preset: Constant<Bits<32>>,
    verdicts: Verdicts,
}

impl Checker {
    pub fn new(config: &TcConfig) -> Self {
        // The remainder is in the low 16 inputs, and the octet above it.
        let divide = sums_of(24, 16, |known| {
            (16..24).rev().fold(known & 0xFFFF, |remainder, bit| {
                let feedback = ((remainder >> 15) ^ (known >> bit)) & 1;
                ((remainder << 1) ^ (feedback * u128::from(FECF.poly))) & 0xFFFF
            })
        });
        let preset = constant(FECF.init.into());
        let limits = config.vcid().into_iter().map(|vcid| (vcid, config.of_channel(vcid).max_frame_length()));
        let own_limits: Vec<_> = limits.filter(|&(_, limit)| limit != config.max_frame_length()).collect();
        Self {
            s_axis: Sink::new(8),
            keep: Signal::default(),
            nearly_last: Signal::default(),
            done: Signal::default(),
            forget: Signal::default(),
            verdict: Signal::default(),
            bypass: Signal::default(),
            vcid: Signal::default(),
            number: Signal::default(),
            first: Signal::default(),
            single: Signal::default(),
            seen: Register::default(),
            length: Register::counter(1023),
            count: Register::counter(1023),
            at_end: Register::default(),
            at_data_end: Register::default(),
            near_data_end: Register::default(),
            past_data: Register::default(),
            too_short: Register::default(),
            head: Register::default(),
            ours: Register::default(),
            channel: Register::default(),
            sequence_number: Register::default(),
            first_octet: Register::default(),
            second_is_zero: Register::default(),
            remainder: optional(config.fecf(), || Register::reset_to(16, preset.val())),
            divide: optional(config.fecf(), || Linear::new(24, &divide)),
            judging: Register::default(),
            complete: Register::default(),
            later: Register::default(),
            may_be_fill: Register::default(),
            resting: Register::default(),
            result: Register::default(),
            octet: Signal::default(),
            take: Signal::default(),
            inside_frame: Signal::default(),
            ends: Signal::default(),
            between: Signal::default(),
            left: crate::signal::narrow(10),
            longest: crate::signal::narrow(10),
            is_command: Signal::default(),
            scid: constant(config.scid()),
            channels: Constant::new(from_bits((0..64).map(|vcid| config.vcid().contains(&vcid)))),
            trailer: constant(2 * usize::from(config.fecf())),
            own_limit_of: own_limits.iter().map(|&(vcid, _)| constant(vcid.into())).collect(),
            own_longest: own_limits.iter().map(|&(_, limit)| constant(limit - 1)).collect(),
            usual_longest: constant(config.max_frame_length() - 1),
            limited: Constant::new(config.max_frame_length() < 1024 || !own_limits.is_empty()),
            most_fill: constant(config.information_length() - 1),
            many: Constant::new(config.frames_per_cltu() == FramesPerCltu::Many),
            preset,
            verdicts: Verdicts::default(),
        }
    }
}

impl Logic for Checker {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("checker: Delimits frames and checks their length, FECF and header.");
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

        // The length is known from the fifth octet on, and the shortest data field is the sixth.
        self.left.next = self.length.q.val() - self.count.q.val();
        self.at_end.d.next = self.seen.q.val().get_bit(3) & !self.between.val() & !self.left.val().any();
        self.at_data_end.d.next = self.seen.q.val().get_bit(3) & (self.left.val() == self.trailer.val());
        self.near_data_end.d.next =
            self.seen.q.val().get_bit(3) & (self.left.val() == self.trailer.val() + 2);
        self.too_short.d.next = self.seen.q.val().get_bit(3) & (self.length.q.val() < self.trailer.val() + 5);
        self.keep.next = self.inside_frame.val() & self.seen.q.val().get_bit(1) & !self.past_data.q.val();
        self.nearly_last.next = self.near_data_end.q.val()
            | (self.seen.q.val().get_bit(2)
                & !self.seen.q.val().get_bit(3)
                & (((self.length.q.val() << 8) | bit_cast::<32, 8>(self.octet.val())) & 1023
                    == self.trailer.val() + 5));

        if self.forget.val() {
            self.seen.d.next = 0.into();
            self.count.d.next = 0.into();
            self.past_data.d.next = false;
        } else if self.inside_frame.val() {
            self.seen.d.next = (self.seen.q.val() << 1) | 1;
            if !self.count.q.val().get_bits::<10>(0).all() {
                self.count.d.next = self.count.q.val() + 1;
            }
            self.past_data.d.next =
                self.past_data.q.val() | self.at_data_end.q.val() | self.too_short.q.val();
            if !self.seen.q.val().get_bit(0) {
                self.head.d.next = self.octet.val().get_bits::<6>(2);
                self.ours.d.next = self.octet.val().get_bits::<2>(0) == self.scid.val().get_bits::<2>(8);
            } else if !self.seen.q.val().get_bit(1) {
                self.ours.d.next = self.ours.q.val() & (self.octet.val() == self.scid.val().get_bits::<8>(0));
            } else if !self.seen.q.val().get_bit(3) {
                self.length.d.next = (self.length.q.val() << 8) | bit_cast::<32, 8>(self.octet.val());
                if !self.seen.q.val().get_bit(2) {
                    self.channel.d.next = self.octet.val().get_bits::<6>(2);
                }
            } else if !self.seen.q.val().get_bit(4) {
                self.sequence_number.d.next = self.octet.val();
            } else if !self.seen.q.val().get_bit(5) {
                self.first_octet.d.next = self.octet.val();
            } else if !self.seen.q.val().get_bit(6) {
                self.second_is_zero.d.next = !self.octet.val().any();
            } else if !self.seen.q.val().get_bit(7) & self.head.q.val().get_bit(2) {
                self.sequence_number.d.next = self.octet.val();
            }
        }
        self.judging.d.next = (self.judging.q.val() << 1)
            .replace_bit(0, self.inside_frame.val() & (self.ends.val() | self.s_axis.tlast.val()));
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

        self.single.next = self.length.q.val() == self.trailer.val() + 5;
        self.is_command.next = (self.single.val() & !self.first_octet.q.val().any())
            | ((self.length.q.val() == self.trailer.val() + 7)
                & (self.first_octet.q.val() == 0x82)
                & self.second_is_zero.q.val());
        if self.head.q.val().get_bits::<2>(4).any() {
            self.result.d.next = self.verdicts.version.val();
        } else if self.head.q.val().get_bits::<2>(0).any() | (self.head.q.val().get_bits::<2>(2) == 1) {
            self.result.d.next = self.verdicts.flags.val();
        } else if !self.ours.q.val() {
            self.result.d.next = self.verdicts.spacecraft.val();
        } else if !self.channels.val().get_bit(self.channel.q.val().index()) {
            self.result.d.next = self.verdicts.channel.val();
        } else if !self.head.q.val().get_bit(2) {
            self.result.d.next = self.verdicts.fdu.val();
        } else if self.is_command.val() {
            self.result.d.next = self.verdicts.executed.val();
        } else {
            self.result.d.next = self.verdicts.command.val();
        }
        for i in 0..self.remainder.len() {
            self.divide[i].x.next = self.remainder[i].q.val() | (bit_cast::<32, 8>(self.octet.val()) << 16);
            if self.forget.val() {
                self.remainder[i].d.next = self.preset.val();
            } else if self.inside_frame.val() {
                self.remainder[i].d.next = self.divide[i].y.val();
            }
            if self.remainder[i].q.val().any() {
                self.result.d.next = self.verdicts.fecf.val();
            }
        }
        self.longest.next = self.usual_longest.val();
        for i in 0..self.own_limit_of.len() {
            if self.channel.q.val() == self.own_limit_of[i].val() {
                self.longest.next = self.own_longest[i].val();
            }
        }
        if self.too_short.q.val()
            | (self.complete.q.val() & self.limited.val() & (self.length.q.val() > self.longest.val()))
        {
            self.result.d.next = self.verdicts.length.val();
        } else if !self.complete.q.val() {
            self.result.d.next = self.verdicts.truncated.val();
        }

        self.done.next = self.judging.q.val().get_bit(3) & !self.may_be_fill.q.val();
        self.verdict.next = self.result.q.val();
        self.bypass.next = self.head.q.val().get_bit(3);
        self.vcid.next = self.channel.q.val();
        self.number.next = self.sequence_number.q.val();
        self.first.next = self.first_octet.q.val();
    }
}
