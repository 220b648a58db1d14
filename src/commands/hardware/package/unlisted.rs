//! Recognizes generated files by their content. A package of release 0.1.0 has no checksum file, so this is the only
//! way to tell its files from the user's.

/// For each kind of generated file: the suffix of its name, the start of its text, and the end of its text.
const FILE_SIGNATURES: [(&str, &str, &str); 8] = [
    ("_tb.v", "// Checks the core that this command writes", "\nendmodule\n"),
    (".v", "// spacelink_", "\n/* verilator lint_on DECLFILENAME */\n"),
    (".xdc", "# Out-of-context constraints for a Spacelink core", " [all_outputs]\n"),
    (".tcl", "# Synthesizes, places and routes each core", "\nexit $missed\n"),
    (".core", "CAPI=2:\nname: spacelink:cores:mission:", ", pnr: none}\n"),
    (".h", "/* Reference vectors for: spacelink hdl ", "\n#endif\n"),
    (".json", "{\n  \"format\": \"spacelink-vectors\",\n", "\n  ]\n}\n"),
    ("assurance.md", "# Spacelink 0.1.0 assurance report\n", "\n"),
];

/// The start and the end of each kind of line in `report.md`, outside its fenced code blocks.
const REPORT_LINES: [(&str, &str); 13] = [
    ("# Spacelink ", " package"),
    ("**", "** `profile.toml` holds the whole configuration."),
    ("|", "|"),
    ("- Co-simulation runs ", " in mid-frame."),
    ("- Area is ", " distributed RAM."),
    ("- Clocks per frame ", " first output beat."),
    ("- Nothing here ", " whether that is met."),
    ("## tc_", "er"),
    ("## tm_", "er"),
    ("Configuration: `", "`"),
    ("Cases: ", "."),
    ("Co-simulation was NOT RUN: ", ""),
    ("Synthesis was NOT RUN: ", ""),
];

/// The lines of a generated `profile.toml` without their values, separated by spaces. Two spaces mark an empty line.
const PROFILE_KEYS: &str = "[tc] code mode start-errors randomizer fill tail ldpc-issue iterations ldpc-decoder \
    max-cltu-length plop acquisition-bits idle-bits repetitions codeword-bits filler-check scid vcid window \
    positive-window fecf max-frame-length frames-per-cltu segments max-unit-length deliver  \
    [tm] rs interleave frame-length basis randomizer conv convention nrz  [fpga] width tmr part clock-mhz";

fn starts_and_ends_with(text: &str, start: &str, end: &str) -> bool {
    text.starts_with(start) && text.ends_with(end)
}

fn is_report(text: &str) -> bool {
    let mut lines = text.split("```").step_by(2).flat_map(str::lines).filter(|line| !line.is_empty());
    text.starts_with("# Spacelink ")
        && lines.all(|line| REPORT_LINES.iter().any(|(start, end)| starts_and_ends_with(line, start, end)))
}

fn is_memh(text: &str) -> bool {
    let is_data = |line: &str| line.chars().all(|c| c.is_ascii_hexdigit() || c == ' ');
    text.lines().next().is_some_and(|first| first.contains(" of: spacelink hdl "))
        && text.lines().last().is_some_and(is_data)
}

/// Whether `text` is a generated profile: it has every key in order, has no comment, and agrees with the values in
/// `report`.
fn is_profile(text: &str, report: &str) -> bool {
    let settings = || text.lines().map(|line| line.split_once(" = ").unwrap_or((line, "")));
    let agrees = |(key, value): (&str, &str)| {
        let value = value.trim_matches('"');
        match key {
            "part" => report.contains(&format!(" MHz on {value};")),
            "clock-mhz" => report.contains(&format!(" for {value} MHz")),
            _ => {
                !report.contains(&format!("--{key} "))
                    || [' ', '`'].iter().any(|end| report.contains(&format!("--{key} {value}{end}")))
            }
        }
    };
    settings().map(|(key, _)| key).eq(PROFILE_KEYS.split(' '))
        && !text.contains('#')
        && (report.is_empty() || settings().all(agrees))
}

/// Whether the file looks as release 0.1.0 generated it. `report` is the text of `report.md` in the same package.
pub fn looks_generated(name: &str, text: &str, report: &str) -> bool {
    match name {
        "report.md" => is_report(text),
        "profile.toml" => is_profile(text, if is_report(report) { report } else { "" }),
        _ if name.ends_with(".memh") => is_memh(text),
        _ => FILE_SIGNATURES
            .iter()
            .find(|(kind, ..)| name.ends_with(kind))
            .is_some_and(|(_, start, end)| starts_and_ends_with(text, start, end)),
    }
}
