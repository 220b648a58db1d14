//! Measures each core, and rewrites the table between the two markers in a Markdown page.

use rayon::prelude::*;
use spacelink_model::config::Profile;
use spacelink_sim::{Core, Error, Link, cosim, synth, timing};

const MARKER: &str = "<!-- make figures -->\n";

/// A core, and its options as `table.key=value`.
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
];

fn row(&(name, options): &(&str, &str)) -> Result<String, Error> {
    let options = options.split_whitespace().filter_map(|option| option.split_once('='));
    let unit = Core::named(name)?.elaborate(&Profile::default().with(options)?)?;
    let (area, timing, pace) = (synth::area(&unit)?, timing::route(&unit, 1)?, cosim::pace(&unit)?);
    // Channel symbols are a transmitter's output and a receiver's input.
    let sends = unit.core().link() == Link::Tm || unit.width("s_axis_tlast") > 0;
    let symbols = if sends { pace.bits_out } else { pace.bits_in / unit.width("s_axis_tdata") as f64 };
    let per_clock = match unit.manners().period {
        1 => symbols / pace.clocks_per_packet,
        period => 1.0 / period as f64,
    };
    let rate = per_clock * timing.fmax_mhz;
    let row = format!(
        "| `{}` | {} | {} | {} | {:.1} | {} | {rate:.*} | {} |\n",
        format!("{name} {}", unit.flags()).trim(),
        area.lut,
        area.ff,
        area.bram,
        timing.fmax_mhz,
        timing.logic_depth,
        if rate < 10.0 { 2 } else { 0 },
        pace.latency
    );
    eprint!("{row}");
    Ok(row)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let path = std::env::args().nth(1).ok_or("give the page to rewrite")?;
    let page = std::fs::read_to_string(&path)?;
    let [before, _, after] = page.split(MARKER).collect::<Vec<_>>()[..] else {
        return Err(format!("{path} needs two lines {MARKER}").into());
    };
    let rows: String = ROWS.par_iter().with_max_len(1).map(row).collect::<Result<_, _>>()?;
    let head = "| Core | LUT | FF | RAM | Fmax, MHz | Depth | Msymbol/s | Latency, clocks |\n|---|---|---|---|---|---|---|---|\n";
    Ok(std::fs::write(&path, format!("{before}{MARKER}\n{head}{rows}\n{MARKER}{after}"))?)
}
