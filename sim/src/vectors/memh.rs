//! A vector set as `$readmemh` files, with a bench that plays them.

use super::set::Set;
use crate::exports::test_keys;
use crate::harness::bench::Beat;
use crate::harness::bench_config::SETTLE;
use crate::harness::script::Script;
use spacelink_hdl::internal::Job;

/// Values of a word's first hex digit. An ordinary data beat has 0 there.
const LAST: u8 = 1;
const CHANNEL_LOST: u8 = 2;
const RESET: u8 = 3;

fn digits(set: &Set, port: &str) -> usize {
    set.unit.width(port).div_ceil(4)
}

/// The text of a `$readmemh` file. Each case is a reset word followed by the case's own words.
pub(super) fn file(
    set: &Set,
    port: &str,
    digits: usize,
    words_of: impl Fn(&Script) -> Vec<String>,
) -> String {
    let mut text = format!("// {port} of: {}\n", set.command());
    for script in &set.scripts {
        let words = [vec![format!("{RESET}{:0digits$}", 0)], words_of(script)].concat();
        text += &format!("// {}\n", script.case.name);
        text.extend(words.chunks(32).map(|line| line.join(" ") + "\n"));
    }
    text
}

/// The file of expected output.
pub(super) fn output(set: &Set) -> String {
    let (digits, user_digits) = (digits(set, "m_axis_tdata"), 2 * set.unit.interface().side_bands().len());
    let word = |beat: &Beat| {
        let user = &format!("{:016x}", beat.user)[16 - user_digits..];
        format!("{}{user}{:0digits$x}", u8::from(beat.last) * LAST, beat.data)
    };
    file(set, "m_axis_tdata", digits + user_digits, |script| script.expected.iter().map(word).collect())
}

/// The input file and the file of expected output.
pub(super) fn data(set: &Set) -> [String; 2] {
    let digits = digits(set, "s_axis_tdata");
    let word = |step: &Option<Beat>| {
        let (kind, data) = step.map_or((CHANNEL_LOST, 0), |beat| (u8::from(beat.last) * LAST, beat.data));
        format!("{kind}{data:0digits$x}")
    };
    [file(set, "s_axis_tdata", digits, |script| script.steps.iter().map(word).collect()), output(set)]
}

/// Fills the `@NAME@` placeholders of a bench template, from `fields` and from the fields that all benches share.
pub(super) fn filled(template: &str, set: &Set, fields: &[(&str, String)]) -> String {
    let outputs = set.scripts.iter().map(|script| 1 + script.expected.len()).sum::<usize>();
    let common = [
        ("COMMAND", set.command()),
        ("SET", set.name.into()),
        ("TOP", set.unit.design.module_name()),
        ("OUTPUTS", outputs.to_string()),
        ("PATIENCE", set.unit.bench_config.patience.to_string()),
    ];
    common
        .iter()
        .chain(fields)
        .fold(template.into(), |text, (name, value)| text.replace(&format!("@{name}@"), value))
}

/// What a bench drives on the input `scid`: the profile's identifier during reset, and its inverse afterwards.
pub(super) fn strap(set: &Set) -> String {
    format!("10'd{} ^ {{10{{aresetn}}}}", set.unit.profile.tc.scid())
}

pub(super) fn bench(set: &Set) -> String {
    let unit = set.unit;
    let (in_bits, out_bits) = (4 * digits(set, "s_axis_tdata"), 4 * digits(set, "m_axis_tdata"));
    let mut connections = Vec::new();
    let mut seen =
        vec![if unit.output_width("tlast") > 0 { "3'd0, last".into() } else { "4'd0".to_string() }];
    let padded = |width: usize, to: usize, name: &str| {
        if width < to { format!("{}'d0, {name}", to - width) } else { name.into() }
    };
    let mut wires = test_keys::loader(unit);
    for port in unit.interface().side_bands().iter().rev() {
        wires += &format!("    wire [{}:0] {port};\n", unit.width(port) - 1);
        seen.push(padded(unit.width(port), 8, port));
    }
    seen.push(padded(unit.output_width("tdata"), out_bits, "data"));
    let (interface, side_bands) = (unit.interface(), unit.interface().side_bands());
    let has_filler = interface.pins_for(&[Job::Filler]).next().is_some();
    if has_filler {
        wires += "    // The number of filler beats depends on timing, so they are taken at once and are not compared.\n    \
                  wire has_beat, filler;\n    assign valid = has_beat && !filler;\n";
    }
    for port in unit.design.ports() {
        let stream = interface.streams.iter().find(|stream| stream.has(&port.name));
        let of_stream = stream.map(|stream| (stream.is_input, &port.name[stream.prefix.len() + 1..]));
        let signal = match (of_stream, port.name.as_str()) {
            (Some((true, "tdata")), _) => format!("symbols[{}:0]", port.width - 1),
            (Some((true, "tvalid")), _) => "offered && kind < 2".into(),
            (Some((true, "tready")), _) => "ready".into(),
            (Some((true, _)), _) => "(kind == 1) == offered".into(),
            (Some((false, "tready")), _) if has_filler => "accepts || filler".into(),
            (Some((false, "tready")), _) => "accepts".into(),
            (Some((false, "tvalid")), _) if has_filler => "has_beat".into(),
            (Some((false, signal)), _) => signal[1..].into(),
            (_, name) if interface.pins_for(&[Job::Lock]).any(|pin| pin == name) => {
                "!(offered && kind == 2)".into()
            }
            (_, name) if ["aclk", "aresetn"].contains(&name) || side_bands.contains(&name) => name.into(),
            (_, name) if interface.pins_for(&[Job::Strap]).any(|pin| pin == name) => strap(set),
            (_, name) if interface.pins_for(&[Job::Filler]).any(|pin| pin == name) => "filler".into(),
            (_, name) if port.is_input => test_keys::connection(unit, name).unwrap_or("1'b1".into()),
            _ => continue,
        };
        connections.push(format!("        .{}({signal})", port.name));
    }
    let stalls = unit.output_width("tready") > 0;
    let fields = [
        ("INPUTS", set.scripts.iter().map(|script| 1 + script.steps.len()).sum::<usize>().to_string()),
        ("IN_BITS", in_bits.to_string()),
        ("OUT_BITS", (out_bits + 8 * unit.interface().side_bands().len()).to_string()),
        ("DATA_TOP", (unit.output_width("tdata") - 1).to_string()),
        ("PERIOD", unit.bench_config.period.to_string()),
        // A receiver decodes a codeword within the time that two start sequences (128 symbols) take to arrive.
        ("LINGER", SETTLE.max(128 * unit.bench_config.period).to_string()),
        ("ACCEPTS", if stalls { "has_begun && !(phase[7] && dice[7])" } else { "1'b1" }.into()),
        ("READY", if unit.input_width("tready") > 0 { "" } else { " = 1'b1" }.into()),
        ("WIRES", wires),
        ("SEEN", seen.join(", ")),
        ("CONNECTIONS", connections.join(",\n")),
    ];
    filled(include_str!("bench.v.in"), set, &fields)
}
