//! An AXI4-Lite master.

use crate::Error;
use crate::harness::random::Random;
use crate::tools::verilator::{Instance, Pin};

/// The number of cycles within which the slave must complete an access, if the master does not stall it.
const TIMEOUT: usize = 64;

/// One of the five AXI4-Lite channels.
struct Channel {
    /// The handshake signal that the master drives: VALID on AW, W and AR, and READY on B and R.
    master_pin: Pin,
    /// The handshake signal that the slave drives.
    slave_pin: Pin,
    payload: Vec<(Pin, u64)>,
    /// The number of cycles until the master raises its handshake signal. `None` if no transfer is pending.
    delay: Option<usize>,
}

/// An access on the bus.
#[derive(Clone, Copy, Debug)]
pub(super) enum Access {
    /// A read from this address.
    Read(usize),
    /// A write to this address, with its data and its write strobes.
    Write(usize, u32, u8),
    /// A write and a read whose responses are never taken.
    Hang,
}

/// The bus master, which makes one access at a time. Unless `is_prompt` is set, it delays the address, the data and the
/// acceptance of the response, each by a random number of cycles.
pub struct Bus {
    /// AW, W, B, AR and R.
    channels: [Channel; 5],
    /// `bresp`, `rresp` and `rdata`.
    responses: [Pin; 3],
    random: Random,
    /// The number of cycles that the current access has taken so far.
    waited: usize,
    /// If true, the master adds no random delays.
    pub is_prompt: bool,
    /// The data that the last read returned.
    pub data: u32,
    /// If true, the master accepts and ignores responses that it did not request. A core that was not reset may send
    /// such responses.
    pub ignores_stray_responses: bool,
    /// The cycle in which the core took the address of the last read, counted from this master's first cycle.
    pub read_cycle: u64,
    now: u64,
    /// The access that waits for the master to become free.
    requested: Option<Access>,
    /// Whether the access in progress is one of the flight software, which runs beside a test's own accesses.
    is_background: bool,
    /// The read data of a finished access of the flight software, until [`Self::background_result`] takes it.
    background_result: Option<u32>,
    is_hung: bool,
}

impl Bus {
    /// Makes an idle master.
    pub fn new(core: &Instance, seed: u64) -> Result<Self, Error> {
        let pin = |name: &str| core.need(&format!("s_axil_{name}"));
        let channel = |master_pin, slave_pin, payload: &[&str]| {
            let payload = payload.iter().map(|name| Ok((pin(name)?, 0))).collect::<Result<_, Error>>()?;
            Ok::<_, Error>(Channel {
                master_pin: pin(master_pin)?,
                slave_pin: pin(slave_pin)?,
                payload,
                delay: None,
            })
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
            ignores_stray_responses: false,
            read_cycle: 0,
            now: 0,
            requested: None,
            is_background: false,
            background_result: None,
            is_hung: false,
        })
    }

    fn start(&mut self, channel: usize, values: &[u64]) {
        self.channels[channel].delay = Some(if self.is_prompt { 0 } else { self.random.below(6) });
        self.channels[channel].payload.iter_mut().zip(values).for_each(|(pair, value)| pair.1 = *value);
        self.waited = 0;
    }

    fn begin(&mut self, access: Access) {
        match access {
            Access::Write(offset, value, strobes) => {
                self.start(0, &[offset as u64]);
                self.start(1, &[value.into(), strobes.into()]);
                self.start(2, &[]);
            }
            Access::Read(offset) => {
                self.start(3, &[offset as u64]);
                self.start(4, &[]);
            }
            Access::Hang => {
                self.begin(Access::Write(0, 0, 0));
                self.begin(Access::Read(0));
                (self.channels[2].delay, self.channels[4].delay, self.is_hung) = (None, None, true);
            }
        }
    }

    /// Requests a write of the octets that the write strobes `strobes` select.
    pub fn write(&mut self, offset: usize, value: u32, strobes: u8) {
        self.requested = Some(Access::Write(offset, value, strobes));
    }

    /// Requests a read.
    pub fn read(&mut self, offset: usize) {
        self.requested = Some(Access::Read(offset));
    }

    /// Requests a write and a read, and never takes their responses.
    pub fn hang(&mut self) {
        self.requested = Some(Access::Hang);
    }

    fn is_busy(&self) -> bool {
        self.channels.iter().any(|channel| channel.delay.is_some())
    }

    /// Whether every requested access has finished. An access of the flight software may still be in progress.
    pub fn is_idle(&self) -> bool {
        self.requested.is_none() && (self.is_background || !self.is_busy())
    }

    /// Whether the flight software may start an access.
    pub(super) fn is_free(&self) -> bool {
        self.requested.is_none() && !self.is_busy() && !self.is_hung
    }

    /// Starts an access of the flight software. The master must be free.
    pub(super) fn begin_background(&mut self, access: Access) {
        self.is_background = true;
        self.begin(access);
    }

    /// Returns a value once for each finished access of the flight software: the data if it was a read.
    pub(super) fn background_result(&mut self) -> Option<u32> {
        self.background_result.take()
    }

    /// Drives the bus inputs for one cycle. An address or data that is not valid is random.
    pub fn drive(&mut self, core: &mut Instance) {
        let is_busy = self.is_busy();
        if let Some(access) = self.requested.take_if(|_| !is_busy) {
            self.begin(access);
        }
        let noise = self.random.word();
        for channel in &self.channels {
            let is_high =
                channel.delay == Some(0) || (self.ignores_stray_responses && channel.payload.is_empty());
            core.set(channel.master_pin, is_high.into());
            channel
                .payload
                .iter()
                .for_each(|&(pin, value)| core.set(pin, if is_high { value } else { noise }));
        }
    }

    /// Samples the slave's signals before the clock edge, completes any transfers, and checks the responses.
    pub fn look(&mut self, core: &Instance) -> Result<(), String> {
        let is_due = self.channels.each_ref().map(|channel| channel.delay.is_some());
        for (index, channel) in self.channels.iter_mut().enumerate() {
            let is_high = core.get(channel.slave_pin) == 1;
            let is_unasked = match index {
                2 => !is_due[2] || is_due[0] || is_due[1],
                4 => !is_due[4] || is_due[3],
                _ => false,
            };
            if is_high && is_unasked && !self.ignores_stray_responses && !self.is_hung {
                return Err("the bus gives a response that nothing has asked for".into());
            }
            channel.delay = match channel.delay {
                Some(0) if is_high && !is_unasked => {
                    if channel.payload.is_empty() && core.get(self.responses[index / 4]) != 0 {
                        return Err("a response on the bus is not OKAY".into());
                    }
                    let data = core.get(self.responses[2]) as u32;
                    match index {
                        2 | 4 if self.is_background => {
                            (self.background_result, self.is_background) = (Some(data), false)
                        }
                        3 if !self.is_background => self.read_cycle = self.now,
                        4 => self.data = data,
                        _ => {}
                    }
                    None
                }
                delay => delay.map(|clocks| clocks.saturating_sub(1)),
            };
        }
        self.now += 1;
        self.waited += usize::from(is_due.contains(&true));
        if self.waited > TIMEOUT { Err("the bus does not answer".into()) } else { Ok(()) }
    }
}
