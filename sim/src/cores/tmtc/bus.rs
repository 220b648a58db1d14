//! An AXI4-Lite master.

use crate::Error;
use crate::harness::random::Random;
use crate::tools::verilator::{Instance, Pin};

/// The clocks in which a slave must answer a master that does not hold it up.
const PATIENCE: usize = 64;

/// One of the five channels, as the master sees it.
struct Channel {
    own: Pin,
    theirs: Pin,
    payload: Vec<(Pin, u64)>,
    /// The clocks until the master raises its signal, while a transfer is due.
    delay: Option<usize>,
}

/// Makes one access at a time. Address, data and response each wait at random unless it is prompt.
pub struct Bus {
    /// AW, W, B, AR and R.
    channels: [Channel; 5],
    responses: [Pin; 3],
    random: Random,
    waited: usize,
    /// Whether it never makes the slave wait.
    pub is_prompt: bool,
    /// What the last read gave.
    pub data: u32,
    /// It takes any response that it did not ask for, as one from a core that was not reset.
    pub forgives: bool,
    is_hung: bool,
}

impl Bus {
    /// A master with nothing to do.
    pub fn new(core: &Instance, seed: u64) -> Result<Self, Error> {
        let pin = |name: &str| core.need(&format!("s_axil_{name}"));
        let channel = |own, theirs, payload: &[&str]| {
            let payload = payload.iter().map(|name| Ok((pin(name)?, 0))).collect::<Result<_, Error>>()?;
            Ok::<_, Error>(Channel { own: pin(own)?, theirs: pin(theirs)?, payload, delay: None })
        };
        Ok(Self {
            channels: [
                channel("awvalid", "awready", &["awaddr"])?,
                channel("wvalid", "wready", &["wdata", "wstrb"])?,
                channel("bready", "bvalid", &[])?,
                channel("arvalid", "arready", &["araddr"])?,
                channel("rready", "rvalid", &[])?,
            ],
            responses: [pin("bresp")?, pin("rresp")?, pin("rdata")?],
            random: Random::new(seed, "bus"),
            waited: 0,
            is_prompt: true,
            data: 0,
            forgives: false,
            is_hung: false,
        })
    }

    fn start(&mut self, channel: usize, values: &[u64]) {
        self.channels[channel].delay = Some(if self.is_prompt { 0 } else { self.random.below(6) });
        self.channels[channel].payload.iter_mut().zip(values).for_each(|(pair, value)| pair.1 = *value);
        self.waited = 0;
    }

    /// Starts a write of the octets that `strobes` picks.
    pub fn write(&mut self, offset: usize, value: u32, strobes: u8) {
        self.start(0, &[offset as u64]);
        self.start(1, &[value.into(), strobes.into()]);
        self.start(2, &[]);
    }

    /// Starts a read.
    pub fn read(&mut self, offset: usize) {
        self.start(3, &[offset as u64]);
        self.start(4, &[]);
    }

    /// Starts a write and a read, and never takes their responses.
    pub fn hang(&mut self) {
        self.write(0, 0, 0);
        self.read(0);
        (self.channels[2].delay, self.channels[4].delay, self.is_hung) = (None, None, true);
    }

    /// Whether the access is over.
    pub fn is_idle(&self) -> bool {
        self.channels.iter().all(|channel| channel.delay.is_none())
    }

    /// Sets the inputs for a clock. What is not valid is noise.
    pub fn drive(&mut self, core: &mut Instance) {
        let noise = self.random.word();
        for channel in &self.channels {
            let is_high = channel.delay == Some(0) || (self.forgives && channel.payload.is_empty());
            core.set(channel.own, is_high.into());
            channel
                .payload
                .iter()
                .for_each(|&(pin, value)| core.set(pin, if is_high { value } else { noise }));
        }
    }

    /// Sees which transfers are made.
    pub fn look(&mut self, core: &Instance) -> Result<(), String> {
        let is_due = self.channels.each_ref().map(|channel| channel.delay.is_some());
        for (index, channel) in self.channels.iter_mut().enumerate() {
            let is_high = core.get(channel.theirs) == 1;
            let is_unasked = match index {
                2 => !is_due[2] || is_due[0] || is_due[1],
                4 => !is_due[4] || is_due[3],
                _ => false,
            };
            if is_high && is_unasked && !self.forgives && !self.is_hung {
                return Err("the bus gives a response that nothing has asked for".into());
            }
            channel.delay = match channel.delay {
                Some(0) if is_high && !is_unasked => {
                    if channel.payload.is_empty() && core.get(self.responses[index / 4]) != 0 {
                        return Err("a response on the bus is not OKAY".into());
                    }
                    self.data = if index == 4 { core.get(self.responses[2]) as u32 } else { self.data };
                    None
                }
                delay => delay.map(|clocks| clocks.saturating_sub(1)),
            };
        }
        self.waited += usize::from(is_due.contains(&true));
        if self.waited > PATIENCE { Err("the bus does not answer".into()) } else { Ok(()) }
    }
}
