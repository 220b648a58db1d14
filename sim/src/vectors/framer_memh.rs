//! A vector set of `tm_framer` as `$readmemh` files, with a bench that plays them.

use super::memh;
use super::set::Set;
use crate::cores::tm_framer::LONGEST_PAUSE;
use crate::cores::tm_framer::steps::Step;
use crate::exports::test_keys;
use crate::harness::script::Script;
use spacelink_hdl::Port;

/// Values of an input word's first hex digit. A data beat has 0 there, or 1 with `tlast`.
const CLCW_OCTET: u8 = 4;
const TAKE: u8 = 5;

/// The input file, the file of expected output, and the bench.
pub(super) fn files(set: &Set) -> ([String; 2], String) {
    let (unit, channels) = (set.unit, set.unit.profile.tm.vcid().len());
    let of_step = |step: Step| match step {
        Step::Packet(place, octets) => {
            let word = |(at, octet)| format!("{}{place}{octet:02x}", u8::from(at + 1 == octets.len()));
            octets.iter().enumerate().map(word).collect()
        }
        Step::Take(clcws) => {
            let octets = clcws.iter().rev().flat_map(|word| word.to_be_bytes());
            octets.map(|octet| format!("{CLCW_OCTET}0{octet:02x}")).chain([format!("{TAKE}000")]).collect()
        }
        Step::Run => Vec::new(),
    };
    let words = |script: &Script| {
        Step::decode(&unit.profile, &script.case.input).into_iter().flat_map(of_step).collect()
    };
    let connect = |n| {
        format!(
            "        .s{n}_axis_tdata(data[{n}]), .s{n}_axis_tvalid(valid[{n}]), .s{n}_axis_tready(ready[{n}]), .s{n}_axis_tlast(last[{n}]),\n"
        )
    };
    let other = |port: Port| {
        let signal = match &*port.name {
            "clcw" => "clcw".into(),
            "fsr" => "~clcw[31:0]".into(),
            "scid" => memh::strap(set),
            name => test_keys::connection(unit, name)?,
        };
        Some(format!("        .{}({signal}),\n", port.name))
    };
    let others = unit.design.ports().into_iter().filter_map(other);
    let fields = [
        ("INPUTS", set.scripts.iter().map(|script| 1 + Vec::len(&words(script))).sum::<usize>().to_string()),
        ("CHANNELS", channels.to_string()),
        ("CLCW_BITS", (32 * unit.profile.tc.vcid().len()).to_string()),
        ("CONNECTIONS", (0..channels).map(connect).chain(others).collect()),
        ("LONGEST_PAUSE", if unit.width("tm_key") > 0 { LONGEST_PAUSE } else { 0 }.to_string()),
    ];
    (
        [memh::file(set, "The steps", 3, words), memh::output(set)],
        memh::filled(include_str!("framer_bench.v.in"), set, &fields),
    )
}
