//! A vector set as a C header.

use super::set::Set;
use crate::harness::case::to_octets;
use spacelink_model::Symbols;

const TYPES: &str = "#ifndef SPACELINK_VECTOR_TYPES
#define SPACELINK_VECTOR_TYPES
#include <stddef.h>
#include <stdint.h>
/* The first symbol is the MSB of data[0]. Only a stage has a name. */
typedef struct { const char *name; size_t bits; const uint8_t *data; } spacelink_packet;
/* Each list ends with an entry whose data is NULL. The verdicts are a JSON array. */
typedef struct {
    const char *name;
    const spacelink_packet *input, *stages, *output;
    const char *verdicts;
} spacelink_case;
#endif
";

/// C source that defines the packet array `name`, preceded by the array of the packets' octets.
fn list<'a>(name: &str, packets: impl Iterator<Item = (&'a str, &'a Symbols)>) -> String {
    let (mut octets, mut entries) = (Vec::new(), String::new());
    for (label, symbols) in packets {
        entries += &format!("{{\"{label}\", {}, {name}_data + {}}},\n", symbols.len(), octets.len());
        octets.extend(to_octets(symbols).iter().map(u8::to_string));
    }
    let lines: String = octets.chunks(32).map(|line| line.join(",") + ",\n").collect();
    let data = if entries.is_empty() {
        String::new()
    } else {
        format!("static const uint8_t {name}_data[] = {{\n{lines}0}};\n")
    };
    format!("{data}static const spacelink_packet {name}[] = {{\n{entries}{{NULL, 0, NULL}}}};\n")
}

pub(super) fn write(set: &Set) -> String {
    let prefix = format!("{}_{}", set.unit.design.module_name(), set.name);
    let guard = prefix.to_uppercase();
    let mut text = format!(
        "/* Reference vectors for: {} */\n#ifndef {guard}_H\n#define {guard}_H\n{TYPES}\n",
        set.command()
    );
    let mut cases = String::new();
    for (index, script) in set.scripts.iter().enumerate() {
        let name = format!("{prefix}_{index}");
        text += &list(&format!("{name}_in"), script.case.input.iter().map(|packet| ("", packet)));
        text += &list(
            &format!("{name}_stages"),
            script.outcome.stages.iter().map(|(label, symbols)| (*label, symbols)),
        );
        text += &list(&format!("{name}_out"), script.outcome.output.iter().map(|packet| ("", packet)));
        let verdicts = serde_json::Value::from(script.outcome.verdicts.clone()).to_string();
        cases +=
            &format!("{{\"{}\", {name}_in, {name}_stages, {name}_out,\n {verdicts:?}}},\n", script.case.name);
    }
    let count = set.scripts.len();
    text + &format!(
        "\n#define {guard}_CASES {count}\nstatic const spacelink_case {prefix}[{count}] = {{\n{cases}}};\n#endif\n"
    )
}
