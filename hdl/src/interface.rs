//! What a core declares about itself. The Verilog's header, the benches, the stream proofs, the
//! verdicts on upsets and the manual's tables all come from this.

/// The port that reports a disagreement between triplicated copies.
pub const TMR_ERROR: &str = "tmr_error";

/// The declaration of one core.
#[derive(Clone, Debug, Default)]
pub struct Interface {
    /// The name that commands know it by.
    pub name: &'static str,
    /// What it does, in a sentence.
    pub purpose: &'static str,
    /// The standards and clauses that it implements.
    pub clauses: &'static str,
    /// The options that shape it, as in `tm.interleave`.
    pub options: Vec<&'static str>,
    /// Its AXI4-Stream ports.
    pub streams: Vec<Stream>,
    /// Every other port but the clock and the reset.
    pub pins: Vec<Pin>,
    /// What its status pins report. Reports of one clock are seen in this order.
    pub reports: Vec<Report>,
    /// The cores inside it, whose ports keep their meanings there.
    pub parts: Vec<Interface>,
    /// The registers on its AXI4-Lite port.
    pub registers: Vec<BusRegister>,
}

/// What the signals of a core's AXI4-Lite port start with.
pub const BUS: &str = "s_axil";

/// Each signal of the AXI4-Lite port, and its meaning.
const BUS_SIGNALS: [(&str, &str); 17] = [
    (
        "awaddr",
        "AXI4-Lite: the byte address of a write. With all the `s_axil` inputs tied to 0, the core works as its profile says.",
    ),
    ("awvalid", "The write address is valid."),
    ("awready", "The core takes the write address. It waits until the write data is valid too."),
    ("wdata", "The write data."),
    ("wstrb", "One bit for each byte of the write data: high if that byte is to be written."),
    ("wvalid", "The write data is valid."),
    ("wready", "The core takes the write data, in the same clock as the address."),
    ("bresp", "The write response, which is always OKAY (0)."),
    ("bvalid", "The write response is valid."),
    ("bready", "The master takes the write response."),
    ("araddr", "The byte address of a read."),
    ("arvalid", "The read address is valid."),
    ("arready", "The core takes the read address."),
    ("rdata", "The read data. An address with no register reads as 0."),
    ("rresp", "The read response, which is always OKAY (0)."),
    ("rvalid", "The read data is valid."),
    ("rready", "The master takes the read data."),
];

/// A word on the bus.
#[derive(Clone, Debug)]
pub struct BusRegister {
    /// Its name, in capitals.
    pub name: String,
    /// Its address.
    pub offset: usize,
    /// What software may do with it.
    pub access: Access,
    /// What it holds.
    pub meaning: String,
    /// Its value after reset, unless that follows the inputs.
    pub reset: Option<usize>,
    /// The bits that a write can set. The other bits of a writable register always read as zero.
    pub writable: u32,
    /// Whether the register's value lies in a memory outside the register file.
    pub is_external: bool,
    /// Its parts. Without any, it is one number.
    pub fields: Vec<Field>,
}

/// What software may do with a register.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Access {
    /// Read it.
    Read,
    /// Read and write it.
    Write,
    /// Read it, and clear bits by writing ones to them.
    Clear,
    /// Write ones to it. It reads as zero.
    Command,
}

/// A part of a register.
#[derive(Clone, Copy, Debug)]
pub struct Field {
    /// Its name, in capitals.
    pub name: &'static str,
    /// Its lowest bit.
    pub low: usize,
    /// Its bits.
    pub width: usize,
    /// What it holds.
    pub meaning: &'static str,
}

/// An AXI4-Stream port. It has `tdata` and `tvalid`, and may have `tready` and `tlast`.
#[derive(Clone, Debug)]
pub struct Stream {
    /// What its signals' names start with.
    pub prefix: String,
    /// Whether the core receives it.
    pub is_input: bool,
    /// What its beats and packets are.
    pub meaning: String,
}

impl Stream {
    /// The name of one of its signals.
    pub fn signal(&self, name: &str) -> String {
        format!("{}_{name}", self.prefix)
    }

    /// Whether a port is its `tdata`, `tvalid`, `tready` or `tlast`.
    pub fn has(&self, port: &str) -> bool {
        ["tdata", "tvalid", "tready", "tlast"].iter().any(|name| self.signal(name) == port)
    }
}

/// A port that is not a stream's own.
#[derive(Clone, Debug)]
pub struct Pin {
    /// Its name.
    pub name: &'static str,
    /// How a bench treats it.
    pub job: Job,
    /// What it means.
    pub meaning: &'static str,
}

/// What a pin is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Job {
    /// An input that is high while the radio has bit lock.
    Lock,
    /// An input that is high while the radio has a carrier.
    Carrier,
    /// It goes with each beat of the output stream.
    SideBand,
    /// A side band that is low, as an alarm, on beats that are not to be trusted.
    Success,
    /// A side band that the Verilog of an earlier release lacks.
    AddedSideBand,
    /// A status output that other Verilog may lack.
    Status,
    /// A status output that it may not.
    Essential,
    /// A status output that is high when the core has worked through its input.
    Idle,
    /// An input that has no relation to the clock.
    Asynchronous,
    /// A port that only the core's own rig knows how to drive or to read.
    Rigged,
}

/// When a status pin has something to say.
#[derive(Clone, Copy, Debug)]
pub enum Trigger {
    /// In each clock in which the port has one of these bits set.
    Bits(&'static str, u64),
    /// When the port takes this value.
    Becomes(&'static str, u64),
}

/// When a report says that something was lost or refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Alarm {
    /// Never.
    No,
    /// Always.
    Yes,
    /// When this port of the report has none of these values.
    Unless(&'static str, &'static [u64]),
}

/// A kind of status report.
#[derive(Clone, Copy, Debug)]
pub struct Report {
    /// The name of its events.
    pub name: &'static str,
    /// When it reports.
    pub trigger: Trigger,
    /// The ports that are read then.
    pub ports: &'static [&'static str],
    /// Bits of those ports that depend on timing.
    pub ignored: u64,
    /// When it is an alarm.
    pub alarm: Alarm,
}

impl Report {
    pub(crate) const fn when(name: &'static str, trigger: Trigger, ports: &'static [&'static str]) -> Self {
        Self { name, trigger, ports, ignored: 0, alarm: Alarm::No }
    }

    /// A pulse, and the ports that it qualifies.
    pub(crate) const fn pulse(name: &'static str, ports: &'static [&'static str], alarm: Alarm) -> Self {
        Self { alarm, ..Self::when(name, Trigger::Bits(name, 1), ports) }
    }

    /// Whether it is an alarm when its ports have these values.
    pub fn is_alarm(&self, values: &[u64]) -> bool {
        match self.alarm {
            Alarm::Unless(port, usual) => {
                self.ports.iter().zip(values).any(|(name, value)| *name == port && !usual.contains(value))
            }
            alarm => alarm == Alarm::Yes,
        }
    }
}

impl Interface {
    pub(crate) fn new(name: &'static str, purpose: &'static str, clauses: &'static str) -> Self {
        Self { name, purpose, clauses, ..Self::default() }
    }

    /// Adds options, whose names are parted by spaces.
    pub(crate) fn reading(mut self, options: &'static str) -> Self {
        self.options.extend(options.split_whitespace());
        self
    }

    pub(crate) fn stream(mut self, prefix: &str, is_input: bool, meaning: &str) -> Self {
        self.streams.push(Stream { prefix: prefix.into(), is_input, meaning: meaning.into() });
        self
    }

    pub(crate) fn input(self, meaning: &str) -> Self {
        self.stream("s_axis", true, meaning)
    }

    pub(crate) fn output(self, meaning: &str) -> Self {
        self.stream("m_axis", false, meaning)
    }

    pub(crate) fn pin(mut self, name: &'static str, job: Job, meaning: &'static str) -> Self {
        self.pins.push(Pin { name, job, meaning });
        self
    }

    pub(crate) fn status(self, name: &'static str, meaning: &'static str) -> Self {
        self.pin(name, Job::Status, meaning)
    }

    pub(crate) fn report(mut self, report: Report) -> Self {
        self.reports.push(report);
        self
    }

    /// A status pin whose every pulse is an alarm.
    pub(crate) fn alarm(self, name: &'static str, job: Job, meaning: &'static str) -> Self {
        self.pin(name, job, meaning).report(Report::pulse(name, &[], Alarm::Yes))
    }

    /// Takes in another core, whose options become this one's too.
    pub(crate) fn holding(mut self, part: Self) -> Self {
        self.options.extend(&part.options);
        self.parts.push(part);
        self
    }

    /// The register of this name.
    pub fn register(&self, name: &str) -> Option<&BusRegister> {
        self.registers.iter().find(|register| register.name == name)
    }

    /// The names of the pins that have one of these jobs.
    pub fn pins_for<'a>(&'a self, jobs: &'a [Job]) -> impl Iterator<Item = &'static str> + 'a {
        self.pins.iter().filter(|pin| jobs.contains(&pin.job)).map(|pin| pin.name)
    }

    /// The side bands of the output that every release has.
    pub fn side_bands(&self) -> Vec<&'static str> {
        self.pins_for(&[Job::SideBand, Job::Success]).collect()
    }

    /// What a port means. A stream's four signals share one meaning.
    pub fn meaning(&self, port: &str) -> Option<&str> {
        let of_stream = self.streams.iter().find(|stream| stream.has(port)).map(|stream| &*stream.meaning);
        match port {
            "aclk" => Some("The only clock."),
            "aresetn" => Some("The reset: synchronous, and active low. One clock of it is enough."),
            _ if port.starts_with(BUS) && !self.registers.is_empty() => {
                let signal = port.rsplit('_').next();
                BUS_SIGNALS.iter().find(|known| Some(known.0) == signal).map(|known| known.1)
            }
            _ => of_stream.or(self.pins.iter().find(|pin| pin.name == port).map(|pin| pin.meaning)),
        }
    }
}
