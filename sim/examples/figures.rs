//! Measures each core, and rewrites the tables between the markers in a Markdown page.
//! With `--missing` after the page's path, existing rows are kept and only the missing rows are measured.

use rayon::prelude::*;
use spacelink_model::config::Profile;
use spacelink_sim::synth::Family;
use spacelink_sim::{Core, Error, Link, Unit, cosim, synth, timing};

const MARKER: &str = "<!-- make figures -->\n";

/// The rows of the main table. Each is a core's name and its options, written as `table.key=value`.
const ROWS: &[(&str, &str)] = &[
    ("btg_randomizer", ""),
    ("bch_encoder", ""),
    ("bch_decoder", ""),
    ("cltu_search", ""),
    ("tc_transmitter", ""),
    ("tc_transmitter", "fpga.width=1"),
    ("tc_receiver", ""),
    ("tc_decoder", ""),
    ("tc_decoder", "tc.vcid=0,1"),
    ("tc_decoder", "tc.segments=on"),
    ("ldpc_encoder", ""),
    ("ldpc_encoder", "fpga.width=1"),
    ("ldpc_decoder", ""),
    ("ldpc_decoder", "tc.code=ldpc512"),
    ("ldpc_decoder", "tc.ldpc-decoder=fast"),
    ("tc_transmitter", "tc.code=ldpc128"),
    ("tc_receiver", "tc.code=ldpc128"),
    ("tc_receiver", "tc.code=ldpc128 tc.clocks-per-symbol=195"),
    ("tc_receiver", "tc.code=ldpc128 tc.ldpc-decoder=fast tc.clocks-per-symbol=24"),
    ("tc_receiver", "tc.code=ldpc512 tc.ldpc-decoder=fast tc.clocks-per-symbol=24"),
    ("tc_decoder", "tc.code=ldpc128"),
    ("rs_encoder", ""),
    ("rs_encoder", "tm.interleave=1"),
    ("tm_randomizer", ""),
    ("conv_encoder", ""),
    ("tm_transmitter", ""),
    ("tm_transmitter", "tm.conv=7/8"),
    ("tm_transmitter", "fpga.width=1"),
    ("tm_transmitter", "tm.interleave=4 fpga.width=32"),
    ("tm_transmitter", "tm.interleave=8 fpga.width=64"),
    ("tm_ldpc_encoder", ""),
    ("tm_ldpc_encoder", "fpga.width=1"),
    ("tm_ldpc_encoder", "tm.code=ar4ja fpga.width=1"),
    ("tm_ldpc_encoder", "tm.code=ar4ja tm.frame-length=512 fpga.width=1"),
    ("turbo_encoder", "tm.code=turbo tm.frame-length=223 tm.rate=1/6 fpga.width=1"),
    ("turbo_encoder", "tm.code=turbo tm.rate=1/6 fpga.width=1"),
    ("tm_framer", ""),
    ("tm_framer", "tm.vcid=0,1,2,3 tm.fecf=on"),
    ("tmtc", ""),
    ("tmtc", "tc.fdu-port=bus tm.bus-vcid=0"),
    ("tmtc", "tm.symbol-clock=pin tm.cross-strap=on fpga.scid-port=on"),
    ("plop", ""),
    ("viterbi_decoder", ""),
    ("viterbi_decoder", "tm.decoder=fast"),
    ("viterbi_decoder", "tm.conv=7/8 tm.decoder=fast"),
    ("rs_decoder", ""),
    ("rs_decoder", "tm.decoder=fast"),
    ("tm_receiver", ""),
    ("tm_receiver", "tm.decoder=fast"),
    ("aes_cmac", ""),
    ("aes_gcm", ""),
    ("tc_decoder", "tc.security=cmac"),
    ("tm_framer", "tm.security=gcm"),
    ("tmtc", "tc.security=cmac"),
    ("tmtc", "tc.security=gcm tm.security=gcm"),
];

/// The rows of the table that compares FPGA families.
const LINK_CORES: &[(&str, &str)] = &[
    ("tc_transmitter", ""),
    ("tc_receiver", ""),
    ("tc_receiver", "tc.code=ldpc128 tc.ldpc-decoder=fast"),
    ("tc_decoder", ""),
    ("tm_transmitter", ""),
    ("tmtc", ""),
];

/// Elaborates the core of a row, and returns it with the row's first cell.
fn named(&(name, options): &(&str, &str)) -> Result<(Unit, String), Error> {
    let options = options.split_whitespace().filter_map(|option| option.split_once('='));
    let unit = Core::named(name)?.elaborate(&Profile::default().with(options)?)?;
    let cell = format!("| `{}` |", format!("{name} {}", unit.flags()).trim());
    Ok((unit, cell))
}

fn family_row(core: &(&str, &str)) -> Result<String, Error> {
    let (unit, mut row) = named(core)?;
    for family in Family::all().skip(1) {
        let area = synth::area_on(&unit, family)?;
        let small = if area.small_ram > 0 { format!(" + {}", area.small_ram) } else { String::new() };
        row += &format!(" {} / {} / {}{small} |", area.lut, area.ff, area.bram);
    }
    eprintln!("{row}");
    Ok(row + "\n")
}

/// The table cells for the symbol rate and the latency.
fn pace(unit: &Unit, fmax_mhz: f64) -> Result<String, Error> {
    let pace = cosim::pace(unit)?;
    // Channel symbols are a transmitter's output and a receiver's input.
    let symbols = match unit.core().name() {
        // These take two soft symbols of eight bits in each beat.
        "viterbi_decoder" | "tm_receiver" => pace.bits_in / 8.0,
        "rs_decoder" | "aes_cmac" | "aes_gcm" => pace.bits_in,
        _ if unit.core().link() == Link::Tm || unit.width("s_axis_tlast") > 0 => pace.bits_out,
        _ => pace.bits_in / unit.width("s_axis_tdata") as f64,
    };
    let rate = fmax_mhz
        * match unit.bench_config.period {
            1 => symbols / pace.clocks_per_packet,
            period => 1.0 / period as f64,
        };
    Ok(format!("{rate:.*} | {}", if rate < 10.0 { 2 } else { 0 }, pace.latency))
}

fn row(core: &(&str, &str)) -> Result<String, Error> {
    let (unit, name) = named(core)?;
    let (area, timing) = (synth::area(&unit)?, timing::median(&unit)?);
    let size = format!("{} | {} | {}", area.lut, area.ff, area.bram);
    // A core with its own test rig gets empty rate and latency cells. Its page in the manual gives those figures.
    let pace = if !unit.has_rig { pace(&unit, timing.fmax_mhz)? } else { "|".into() };
    let row = format!("{name} {size} | {:.1} | {} | {pace} |\n", timing.fmax_mhz, timing.logic_depth);
    eprint!("{row}");
    Ok(row)
}

/// The rows of a table. A row that is already in the text `kept` is copied, and is not measured again.
fn rows(
    cores: &[(&str, &str)],
    measure: fn(&(&str, &str)) -> Result<String, Error>,
    kept: &str,
) -> Result<String, Error> {
    let row = |core| {
        let (_, name) = named(core)?;
        let found = kept.lines().find(|line| line.starts_with(&name));
        found.map_or_else(|| measure(core), |line| Ok(format!("{line}\n")))
    };
    cores.par_iter().with_max_len(1).map(row).collect()
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let path = std::env::args().nth(1).ok_or("give the page to rewrite")?;
    let page = std::fs::read_to_string(&path)?;
    let [before, old_cores, between, old_families, after] = page.split(MARKER).collect::<Vec<_>>()[..] else {
        return Err(format!("{path} needs four lines {MARKER}").into());
    };
    let table = |columns: &[String], rows: String| {
        format!("{MARKER}\n| {} |\n{}|\n{rows}\n{MARKER}", columns.join(" | "), "|---".repeat(columns.len()))
    };
    let columns = ["Core", "LUT", "FF", "RAM", "Fmax, MHz", "Depth", "Msymbol/s", "Latency, clocks"];
    let kept = |old| if std::env::args().any(|word| word == "--missing") { old } else { "" };
    let cores = table(&columns.map(String::from), rows(ROWS, row, kept(old_cores))?);
    let mut columns = vec!["Core".to_string()];
    columns.extend(Family::all().skip(1).map(|family| format!("{family}, `{}`", family.name())));
    let families = table(&columns, rows(LINK_CORES, family_row, kept(old_families))?);
    Ok(std::fs::write(&path, [before, &cores, between, &families, after].concat())?)
}
