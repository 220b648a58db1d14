//! Recognizes the files of a package without checksums, as release 0.1.0 writes it, by their form.

/// By the end of a file's name: how its text starts and ends.
const ENDS: [(&str, &str, &str); 8] = [
    ("_tb.v", "// Checks the core that this command writes", "\nendmodule\n"),
    (".v", "// spacelink_", "\n/* verilator lint_on DECLFILENAME */\n"),
    (".xdc", "# Out-of-context constraints for a Spacelink core", " [all_outputs]\n"),
    (".tcl", "# Synthesizes, places and routes each core", "\nexit $missed\n"),
    (".core", "CAPI=2:\nname: spacelink:cores:mission:", ", pnr: none}\n"),
    (".h", "/* Reference vectors for: spacelink hdl ", "\n#endif\n"),
    (".json", "{\n  \"format\": \"spacelink-vectors\",\n", "\n  ]\n}\n"),
    ("assurance.md", "# Spacelink 0.1.0 assurance report\n", "\n"),
];

/// How each line of the report starts and ends, outside its quoted results.
const REPORT: [(&str, &str); 13] = [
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

/// The profile's lines, without their values.
const PROFILE: &str = "[tc] code mode start-errors randomizer fill tail ldpc-issue iterations ldpc-decoder \
    max-cltu-length plop acquisition-bits idle-bits repetitions codeword-bits filler-check scid vcid window \
    positive-window fecf max-frame-length frames-per-cltu segments max-unit-length deliver  \
    [tm] rs interleave frame-length basis randomizer conv convention nrz  [fpga] width tmr part clock-mhz";

fn has_ends(text: &str, start: &str, end: &str) -> bool {
    text.starts_with(start) && text.ends_with(end)
}

fn is_report(text: &str) -> bool {
    let mut lines = text.split("```").step_by(2).flat_map(str::lines).filter(|line| !line.is_empty());
    text.starts_with("# Spacelink ")
        && lines.all(|line| REPORT.iter().any(|(start, end)| has_ends(line, start, end)))
}

fn is_memory(text: &str) -> bool {
    let is_data = |line: &str| line.chars().all(|c| c.is_ascii_hexdigit() || c == ' ');
    text.lines().next().is_some_and(|first| first.contains(" of: spacelink hdl "))
        && text.lines().last().is_some_and(is_data)
}

/// Whether it has every key in order, no comment, and the values that the report gives.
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
    settings().map(|(key, _)| key).eq(PROFILE.split(' '))
        && !text.contains('#')
        && (report.is_empty() || settings().all(agrees))
}

/// `report` is the text of the report that lies beside the file.
pub fn looks_ours(name: &str, text: &str, report: &str) -> bool {
    match name {
        "report.md" => is_report(text),
        "profile.toml" => is_profile(text, if is_report(report) { report } else { "" }),
        _ if name.ends_with(".memh") => is_memory(text),
        _ => ENDS
            .iter()
            .find(|(kind, ..)| name.ends_with(kind))
            .is_some_and(|(_, start, end)| has_ends(text, start, end)),
    }
}
