//! The declaration of a core's ports, options and status reports. The Verilog's header comment, the test benches, the
//! stream proofs, the classification of upsets and the manual's tables are all derived from it.

/// The port that reports a disagreement between triplicated copies.
pub const TMR_ERROR: &str = "tmr_error";

/// The declaration of one core.
#[derive(Clone, Debug, Default)]
pub struct Interface {
    /// The core's name on the command line.
    pub name: &'static str,
    /// What the core does, in one sentence.
    pub purpose: &'static str,
    /// The standards and clauses that the core implements.
    pub clauses: &'static str,
    /// The names of the options that affect the core, such as `tm.interleave`.
    pub options: Vec<&'static str>,
    /// The core's AXI4-Stream ports.
    pub streams: Vec<Stream>,
    /// The ports that belong to no stream or bus, except the clock and the reset.
    pub pins: Vec<Pin>,
    /// The events that the status pins report. Events of the same cycle are recorded in this order.
    pub reports: Vec<Report>,
    /// The cores that this core contains. Their ports keep their descriptions inside this core.
    pub parts: Vec<Interface>,
    /// The registers on the core's AXI4-Lite port.
    pub registers: Vec<BusRegister>,
}

/// The prefix of the signal names of a core's AXI4-Lite port.
pub const BUS: &str = "s_axil";

/// Each signal of the AXI4-Lite port, and its meaning.
const BUS_SIGNALS: [(&str, &str); 17] = [
    (
        "awaddr",
        "AXI4-Lite: the byte address of a write. With all the `s_axil` inputs tied to 0, the core works as \
         its profile says.",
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

/// A 32-bit register on the AXI4-Lite bus.
#[derive(Clone, Debug)]
pub struct BusRegister {
    /// The register's name, in capitals.
    pub name: String,
    /// The register's byte address.
    pub offset: usize,
    /// How software may access the register.
    pub access: Access,
    /// The register's description, for the manual and the C header.
    pub meaning: String,
    /// The register's value after reset, or `None` if the value depends on the core's inputs.
    pub reset: Option<usize>,
    /// The bits that a write can set. The other bits of a writable register always read as zero.
    pub writable: u32,
    /// Whether the register's value lies in a memory outside the register file.
    pub is_external: bool,
    /// The register's bit fields. A register without any holds a single number.
    pub fields: Vec<Field>,
}

/// How software may access a register.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Access {
    /// Read-only.
    Read,
    /// Read and write.
    Write,
    /// Read, and write 1 to a bit to clear it.
    Clear,
    /// Write 1 to a bit to trigger an action. The register reads as zero.
    Command,
    /// Read-only. A read removes the word from a queue.
    Pop,
    /// Write-only. A write appends the word to a queue. The register reads as zero.
    Push,
}

impl Access {
    /// The kind of access, in the words of the manual and the C header.
    pub fn in_words(self) -> &'static str {
        match self {
            Self::Read => "Read",
            Self::Write => "Read, write",
            Self::Clear => "Read, write 1 to clear",
            Self::Command | Self::Push => "Write",
            Self::Pop => "Read, which removes the word",
        }
    }
}

/// A bit field of a register.
#[derive(Clone, Copy, Debug)]
pub struct Field {
    /// The field's name, in capitals.
    pub name: &'static str,
    /// The position of the field's lowest bit.
    pub low: usize,
    /// The field's width in bits.
    pub width: usize,
    /// The field's description, for the manual and the C header.
    pub meaning: &'static str,
}

impl Field {
    /// The field's bits within its register.
    pub fn mask(&self) -> u32 {
        (u32::MAX >> (32 - self.width)) << self.low
    }
}

/// An AXI4-Stream port. It has `tdata` and `tvalid`, and may have `tready` and `tlast`.
#[derive(Clone, Debug)]
pub struct Stream {
    /// The prefix of the stream's signal names, such as `s_axis`.
    pub prefix: String,
    /// Whether the stream is an input of the core.
    pub is_input: bool,
    /// The description of what the stream's beats and packets carry.
    pub meaning: String,
}

impl Stream {
    /// The full port name of one of the stream's signals, such as `s_axis_tdata` for `tdata`.
    pub fn signal(&self, name: &str) -> String {
        format!("{}_{name}", self.prefix)
    }

    /// Whether a port is this stream's `tdata`, `tvalid`, `tready` or `tlast`.
    pub fn has(&self, port: &str) -> bool {
        ["tdata", "tvalid", "tready", "tlast"].iter().any(|name| self.signal(name) == port)
    }
}

/// A port other than the `tdata`, `tvalid`, `tready` and `tlast` of a stream.
#[derive(Clone, Debug)]
pub struct Pin {
    /// The port's name.
    pub name: &'static str,
    /// How a test bench treats the port.
    pub job: Job,
    /// The port's description, for the manual and the Verilog.
    pub meaning: &'static str,
}

/// What a pin is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Job {
    /// An input that is high while the radio has bit lock.
    Lock,
    /// An input that is high while the radio has a carrier.
    Carrier,
    /// A side-band output, which is valid with each beat of the output stream.
    SideBand,
    /// A side-band output that is low on beats whose data cannot be trusted. A low value counts as an alarm.
    Success,
    /// A side-band output that is high on beats whose number depends on timing. A bench leaves those beats out.
    Filler,
    /// A side-band output that the Verilog of an earlier release lacks.
    AddedSideBand,
    /// An optional status output: a Verilog file that is tested in place of the generated core may lack it.
    Status,
    /// A required status output: a Verilog file that is tested in place of the generated core must have it.
    Essential,
    /// A status output that is high when the core has processed all of its input.
    Idle,
    /// An input that is asynchronous to the clock.
    Asynchronous,
    /// An input that gives the spacecraft identifier. The core reads it only during reset.
    Strap,
    /// An input that gives a key, or a value that goes with one.
    Key,
    /// An output for another device, which does not sample it with this core's clock.
    OffChip,
    /// An output that is high while the core requests an interrupt.
    Interrupt,
    /// A port that the generic test bench ignores. Only the core's own test rig drives or reads it.
    Rigged,
}

/// The condition under which a status pin reports an event.
#[derive(Clone, Copy, Debug)]
pub enum Trigger {
    /// In each cycle in which the named port has any of these bits set.
    Bits(&'static str, u64),
    /// When the named port changes to this value.
    Becomes(&'static str, u64),
}

/// Whether a report is an alarm, which means that data was lost or refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Alarm {
    /// The report is never an alarm.
    No,
    /// The report is always an alarm.
    Yes,
    /// The report is an alarm unless the named port has one of these values.
    Unless(&'static str, &'static [u64]),
}

/// A kind of status report.
#[derive(Clone, Copy, Debug)]
pub struct Report {
    /// The name under which the events are recorded.
    pub name: &'static str,
    /// The condition that produces an event.
    pub trigger: Trigger,
    /// The ports whose values are recorded with each event.
    pub ports: &'static [&'static str],
    /// How many of the first `ports` are valid only in the cycle of an event. The others are always valid.
    pub qualified: usize,
    /// A mask of the bits of `ports` that depend on timing, and so are not compared.
    pub ignored: u64,
    /// Whether an event is an alarm.
    pub alarm: Alarm,
}

impl Report {
    pub(crate) const fn when(name: &'static str, trigger: Trigger, ports: &'static [&'static str]) -> Self {
        Self { name, trigger, ports, qualified: 0, ignored: 0, alarm: Alarm::No }
    }

    /// A report for each cycle in which the one-bit port `name` is high. The `ports` are valid only in that cycle.
    pub(crate) const fn pulse(name: &'static str, ports: &'static [&'static str], alarm: Alarm) -> Self {
        Self { alarm, qualified: ports.len(), ..Self::when(name, Trigger::Bits(name, 1), ports) }
    }

    /// Whether an event is an alarm, given the values of the report's `ports`.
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

    /// Adds options that affect the core. The names are separated by spaces.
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

    /// Adds a status pin whose every pulse is an alarm.
    pub(crate) fn alarm(self, name: &'static str, job: Job, meaning: &'static str) -> Self {
        self.pin(name, job, meaning).report(Report::pulse(name, &[], Alarm::Yes))
    }

    /// Adds a core that this core contains. The inner core's options become options of this core too.
    pub(crate) fn holding(mut self, part: Self) -> Self {
        self.options.extend(&part.options);
        self.parts.push(part);
        self
    }

    /// Finds a register by its name.
    pub fn register(&self, name: &str) -> Option<&BusRegister> {
        self.registers.iter().find(|register| register.name == name)
    }

    /// The names of the pins that have one of these jobs.
    pub fn pins_for<'a>(&'a self, jobs: &'a [Job]) -> impl Iterator<Item = &'static str> + 'a {
        self.pins.iter().filter(|pin| jobs.contains(&pin.job)).map(|pin| pin.name)
    }

    /// The names of the output stream's side-band signals, except those that an earlier release lacks.
    pub fn side_bands(&self) -> Vec<&'static str> {
        self.pins_for(&[Job::SideBand, Job::Success]).collect()
    }

    /// The description of a port. A stream's four signals share one description.
    pub fn meaning(&self, port: &str) -> Option<&str> {
        let of_stream = self.streams.iter().find(|stream| stream.has(port)).map(|stream| &*stream.meaning);
        match port {
            "aclk" => Some("The only clock."),
            "aresetn" => Some("The reset: synchronous and active low. One cycle is enough."),
            _ if port.starts_with(BUS) && !self.registers.is_empty() => {
                let signal = port.rsplit('_').next();
                BUS_SIGNALS.iter().find(|known| Some(known.0) == signal).map(|known| known.1)
            }
            _ => of_stream.or(self.pins.iter().find(|pin| pin.name == port).map(|pin| pin.meaning)),
        }
    }
}
