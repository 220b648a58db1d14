//! The link options that each command uses. The help and the warnings about unused flags both come from this list.

use spacelink_model::config::{FpgaConfig, Key, TcConfig, TmConfig};
use spacelink_model::internal::config::Topic::{self, *};
use spacelink_model::internal::methods::*;

/// A set of link options. The first field selects every option of some topics. The second field names further options
/// as `table.key`, such as `tc.fecf`, separated by spaces.
#[derive(Clone, Copy)]
pub struct Selection(pub &'static [Topic], pub &'static str);

impl Selection {
    const NONE: Self = Self(&[], "");

    /// The name of each option in the selection, as `table.key`.
    pub fn names(self) -> Vec<String> {
        let of_topics = keys().filter(|(_, key)| self.0.contains(&key.topic()));
        let of_topics = of_topics.map(|(table, key)| format!("{table}.{}", key.name));
        of_topics.chain(self.1.split_whitespace().map(String::from)).collect()
    }
}

/// Every link option, with the name of its profile table: `tc`, `tm` or `fpga`.
pub fn keys() -> impl Iterator<Item = (&'static str, Key)> {
    let tables = [("tc", TcConfig::keys()), ("tm", TmConfig::keys()), ("fpga", FpgaConfig::keys())];
    tables.into_iter().flat_map(|(table, keys)| keys.into_iter().map(move |key| (table, key)))
}

/// The topics of all the options that can change a core.
const CORE_TOPICS: &[Topic] = &[
    TcCoding,
    TcEncoding,
    TcPlop,
    TcDecoding,
    TcFrames,
    TcAcceptance,
    TcSecurity,
    Pulses,
    TmCoding,
    TmFrames,
    TmSecurity,
    Spacecraft,
    Ground,
    Hardware,
];

/// The link options that one command uses.
#[derive(Clone, Copy)]
pub struct CommandOptions {
    /// The options that the command's help shows.
    pub shown: Selection,
    /// Further options that the command reads, for example only to check them against others.
    pub also_read: Selection,
    /// The options that always have an effect on this command, even where they would have none on a decoder of the same
    /// link. Their flags never get the warning about an unused flag.
    pub always_act: Selection,
    /// Whether the command builds cores. Each core then declares which of the options it reads.
    pub builds_cores: bool,
}

/// The options of the command with this path, such as `tc encode`.
pub fn of(command: &str) -> CommandOptions {
    let none = Selection::NONE;
    let plain = |shown| CommandOptions { shown, also_read: none, always_act: none, builds_cores: false };
    let reading = |shown, also_read| CommandOptions { also_read, ..plain(shown) };
    let cores = |also| CommandOptions { builds_cores: true, ..plain(Selection(CORE_TOPICS, also)) };
    match command {
        "build" => cores("fpga.part fpga.clock-mhz"),
        "hdl" | "cosim" | "prove" | "upset" | "assurance" | "synth" | "vectors" => cores(""),
        "tc frame" => CommandOptions {
            always_act: Selection(&[], "tc.maps tc.pac"),
            ..plain(Selection(&[TcFrames, TcSecurity], "tc.max-unit-length"))
        },
        "tc pulse" => CommandOptions {
            always_act: Selection(&[Pulses], ""),
            ..reading(Selection(&[Pulses], ""), Selection(&[TcCoding, TcFrames], "tc.security"))
        },
        "tc encode" => reading(
            Selection(&[TcCoding, TcEncoding, TcPlop, Hardware], "tc.repetitions tc.fecf"),
            Selection(&[], "tc.max-frame-length"),
        ),
        "tc decode" => plain(Selection(
            &[TcCoding, TcDecoding, TcFrames, TcAcceptance, TcSecurity],
            "tc.max-unit-length tc.deliver fpga.tmr",
        )),
        "tm frame" => reading(
            Selection(&[TmFrames, TmSecurity], "tm.frame-length tm.code tc.scid"),
            Selection(&[], "tm.rs tm.rate"),
        ),
        "tm packets" => reading(
            Selection(
                &[TmSecurity],
                "tm.code tm.frame-length tm.fecf tm.scid tm.ocf tm.framing tm.aos-issue tm.insert-zone \
                 tm.header-check tm.security-report",
            ),
            Selection(&[], "tm.marker tm.idle-vcid"),
        ),
        "tm encode" => plain(Selection(&[TmCoding, Hardware], "tm.modulation")),
        "tm decode" | "simulate tm" => plain(Selection(&[TmCoding], "tm.modulation tm.fecf")),
        "serve" => reading(
            Selection(
                &[TcCoding, TcFrames, TcAcceptance, TcSecurity, Pulses, TmFrames, TmSecurity],
                "tc.mode tc.start-errors tc.ldpc-decoder tm.code tm.rate tm.rs tm.interleave tm.frame-length \
                 tm.basis tm.randomizer tm.marker tm.flush-frames tm.priority",
            ),
            Selection(CORE_TOPICS, "fpga.clock-mhz"),
        ),
        "simulate tc" => reading(
            Selection(&[TcCoding, TcEncoding, TcPlop, TcDecoding], ""),
            Selection(&[], "tc.repetitions"),
        ),
        "analyze tc" => reading(
            Selection(
                &[],
                "tc.mode tc.start-errors tc.tail tc.max-cltu-length tc.codeword-bits tc.filler-check",
            ),
            Selection(&[], "tc.code tc.plop tc.repetitions"),
        ),
        "analyze tail" => reading(Selection(&[], "tc.tail"), Selection(&[], "tc.code tc.codeword-bits")),
        _ => plain(none),
    }
}
