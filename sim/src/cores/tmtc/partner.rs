//! A simulated redundant partner on the cross-strap. It sends CLCWs on `clcw_in`, and checks those on `clcw_out`.

use crate::harness::random::Random;
use crate::tools::verilator::{Instance, Pin};
use spacelink_model::internal::datalink::cross_strap::{
    BIT_CLOCKS, MESSAGE_BITS, MESSAGE_CLOCKS, Message, level,
};
use spacelink_model::tc::cop::Clcw;

/// The most by which the rate of the partner's clock may differ from the core's, as the manual states it.
const RATE_TOLERANCE: f64 = 0.1;

/// The far end of the cross-strap.
pub struct Partner {
    /// The partner's CLCWs, one for each of its channels. With none, the wire stays low.
    pub clcws: Vec<u32>,
    /// While true, one bit of every message is inverted.
    pub is_damaged: bool,
    /// `clcw_in`, `clcw_out` and `clcw`.
    pins: [Pin; 3],
    random: Random,
    /// The number of the partner's clock cycles in one of the core's.
    rate: f64,
    /// The octets of the message that is being sent, and the number of the partner's cycles since it began.
    sending: (Vec<u8>, f64),
    messages_sent: usize,
    /// The levels of `clcw_out` since the core's current message began.
    heard: Vec<bool>,
    /// The values of the port `clcw` in the two cycles before the core's current message.
    own_clcws: [Vec<u64>; 2],
    messages_heard: usize,
    /// The number of cycles for which the core has sent no message.
    silence: usize,
}

impl Partner {
    /// Returns `None` for a core without a cross-strap. With `is_skewed`, the partner's clock has a rate of its own.
    pub(super) fn new(core: &Instance, is_skewed: bool, seed: u64) -> Option<Self> {
        let mut random = Random::new(seed, "partner");
        let skew = RATE_TOLERANCE * (random.below(201) as f64 / 100.0 - 1.0);
        Some(Self {
            clcws: Vec::new(),
            is_damaged: false,
            pins: [core.pin("clcw_in")?, core.pin("clcw_out")?, core.pin("clcw")?],
            rate: if is_skewed { 1.0 + skew } else { 1.0 },
            sending: (Vec::new(), random.below(MESSAGE_CLOCKS) as f64),
            random,
            messages_sent: 0,
            heard: Vec::new(),
            own_clcws: Default::default(),
            messages_heard: 0,
            silence: 0,
        })
    }

    fn next_message(&mut self) -> Option<Vec<u8>> {
        let place = self.messages_sent.checked_rem(self.clcws.len())?;
        let (is_last, clcw) = (place + 1 == self.clcws.len(), Clcw(self.clcws[place]));
        let (mut octets, bit) =
            (Message { place: place as u8, is_last, clcw }.to_octets(), self.random.below(MESSAGE_BITS));
        octets[bit / 8] ^= u8::from(self.is_damaged) << (bit % 8);
        self.messages_sent += 1;
        Some(octets)
    }

    /// Drives `clcw_in` for one cycle.
    pub(super) fn drive(&mut self, core: &mut Instance) {
        self.sending.1 += self.rate;
        if self.sending.1 >= MESSAGE_CLOCKS as f64 {
            self.sending = (self.next_message().unwrap_or_default(), self.sending.1 - MESSAGE_CLOCKS as f64);
        }
        core.set(self.pins[0], level(&self.sending.0, self.sending.1 as usize).into());
    }

    /// Samples `clcw_out` for one cycle. Each message must be the model's, with the CLCW that the port `clcw` had two
    /// cycles before the message began.
    pub(super) fn look(&mut self, core: &Instance) -> Result<(), String> {
        let is_high = core.get(self.pins[1]) == 1;
        if self.heard.is_empty() && !is_high {
            self.own_clcws = [std::mem::take(&mut self.own_clcws[1]), core.words(self.pins[2])];
            self.silence += 1;
            return if self.silence > MESSAGE_CLOCKS { Err("clcw_out is silent".into()) } else { Ok(()) };
        }
        self.heard.push(is_high);
        if self.heard.len() < MESSAGE_BITS * BIT_CLOCKS {
            return Ok(());
        }
        let (heard, clcws) = (std::mem::take(&mut self.heard), &self.own_clcws[0]);
        let place =
            self.messages_heard.checked_rem(clcws.len()).ok_or("clcw_out is high just after reset")?;
        let expected = Message {
            place: place as u8,
            is_last: place + 1 == clcws.len(),
            clcw: Clcw(clcws[place] as u32),
        };
        let (octets, pause) = (expected.to_octets(), std::mem::take(&mut self.silence));
        let is_on_time = self.messages_heard == 0 || pause + heard.len() == MESSAGE_CLOCKS;
        self.messages_heard += 1;
        match is_on_time && heard.iter().enumerate().all(|(clock, &is_high)| is_high == level(&octets, clock))
        {
            true => Ok(()),
            false => Err(format!("a message on clcw_out is not {expected:x?}, or is not on time")),
        }
    }
}
