//! Synthesizes the cores with Yosys, and checks their area against budgets.

use crate::unit;
use spacelink_sim::Core;
use spacelink_sim::internal::harness::unit::Traits;
use spacelink_sim::internal::tools::programs::{Scratch, YOSYS};
use spacelink_sim::internal::tools::synth;

/// Each entry is a core with its options, and the maximum numbers of LUTs, flip-flops and 18-kbit block RAMs that the
/// core may use.
const BUDGETS: &[(&str, [usize; 3])] = &[
    ("btg_randomizer", [25, 20, 0]),
    ("bch_encoder", [55, 45, 0]),
    ("bch_decoder", [40, 40, 0]),
    ("cltu_search", [25, 45, 0]),
    ("ldpc_encoder", [400, 90, 0]),
    ("ldpc_encoder width=1", [89, 90, 0]),
    ("ldpc_decoder", [250, 250, 2]),
    ("ldpc_decoder code=ldpc512", [250, 250, 2]),
    ("ldpc_decoder ldpc-decoder=fast", [1500, 1100, 4]),
    ("tc_transmitter", [100, 80, 0]),
    ("tc_receiver", [130, 150, 0]),
    ("tc_receiver code=ldpc128 clocks-per-symbol=195", [550, 520, 2]),
    ("tc_receiver code=ldpc128 ldpc-decoder=fast clocks-per-symbol=24", [2000, 1300, 1]),
    ("tc_decoder", [340, 400, 2]),
    ("rs_encoder", [560, 70, 0]),
    ("rs_encoder interleave=1", [300, 300, 0]),
    ("tm_randomizer", [25, 20, 0]),
    ("conv_encoder", [25, 20, 0]),
    ("tm_ldpc_encoder", [1600, 2300, 0]),
    ("tm_ldpc_encoder width=1", [340, 1400, 0]),
    ("tm_ldpc_encoder tm.code=ar4ja width=1", [410, 900, 0]),
    ("tm_ldpc_encoder tm.code=ar4ja tm.frame-length=512 width=1", [900, 3000, 0]),
    ("tm_ldpc_encoder tm.code=ar4ja tm.frame-length=2048 width=1", [4000, 11_000, 0]),
    ("turbo_encoder", [170, 150, 2]),
    ("turbo_encoder tm.code=turbo tm.frame-length=223 rate=1/6 width=1", [120, 110, 1]),
    ("tm_transmitter", [600, 130, 0]),
    ("tm_transmitter width=1", [250, 130, 0]),
    ("tm_framer", [250, 260, 1]),
    // The flip-flop budget of `tmtc` is 1200 for a core with one receiver, plus 400 for the second receiver, which is
    // the budget of a whole `tc_decoder`.
    ("tmtc", [1350, 1600, 5]),
    // A slice has two flip-flops for each LUT, so the ground's cores may use twice as many flip-flops as LUTs.
    ("plop", [150, 300, 4]),
    ("viterbi_decoder", [650, 1300, 4]),
    ("viterbi_decoder conv=7/8", [650, 1300, 4]),
    ("viterbi_decoder decoder=fast", [2000, 4000, 4]),
    ("viterbi_decoder decoder=fast conv=7/8", [2000, 4000, 4]),
    ("rs_decoder", [900, 1800, 4]),
    ("rs_decoder interleave=8", [900, 1800, 4]),
    ("rs_decoder decoder=fast", [1900, 3800, 4]),
    ("rs_decoder decoder=fast interleave=8", [1900, 3800, 4]),
    ("tm_receiver", [1500, 3000, 8]),
    ("tm_receiver decoder=fast", [3000, 6000, 8]),
    // A cipher alone may take what link security may add to `tmtc`: 1000 LUTs for CMAC, and for GCM half of what two
    // links may add. The flip-flops again may be twice the LUTs.
    ("aes_cmac", [1000, 2000, 0]),
    ("aes_gcm", [(4200 - 1350) / 2, 4200 - 1350, 0]),
    ("tmtc security=gcm tm.security=gcm", [4200, 8400, 10]),
];

#[test]
fn every_core_has_a_budget() {
    for core in Core::all() {
        assert!(BUDGETS.iter().any(|budget| budget.0 == core.name()), "{}", core.name());
    }
}

#[test]
fn the_link_cores_are_within_their_budgets_and_have_no_latch() {
    assert_within_budgets(|description| Core::named(description).is_ok_and(Core::is_whole_link));
}

#[test]
#[ignore = "long: `make test-area` runs it"]
fn the_cores_of_a_package_are_within_their_budgets_with_other_options() {
    assert_within_budgets(|description| {
        description.split_once(' ').is_some_and(|(core, _)| Core::named(core).is_ok_and(Core::is_whole_link))
    });
}

#[test]
#[ignore = "long: `make test-area` runs it"]
fn the_cores_of_a_package_for_the_ground_are_within_their_budgets() {
    assert_within_budgets(|description| {
        let name = description.strip_suffix(" decoder=fast").unwrap_or(description);
        Core::named(name).is_ok_and(|core| Traits::of(core).is_for_the_ground)
    });
}

#[test]
#[ignore = "long: `make test-long` runs it"]
fn every_core_is_within_its_budget_and_has_no_latch() {
    assert_within_budgets(|_| true);
}

/// Checks each entry of `BUDGETS` that `wanted` selects: the core must fit its budget, and use no latch or DSP block.
fn assert_within_budgets(wanted: fn(&str) -> bool) {
    for &(description, [lut, ff, bram]) in BUDGETS.iter().filter(|budget| wanted(budget.0)) {
        let area = synth::area_until(&unit(description), |area| area.lut <= lut && area.ff <= ff).unwrap();
        assert!(area.lut > 0 && area.ff > 0 && area.latches + area.dsp == 0, "{description}: {area:?}");
        assert!(area.lut <= lut && area.ff <= ff && area.bram <= bram, "{description}: {area:?}");
    }
}

#[test]
#[ignore = "long: `make test-area` runs it"]
fn a_further_bch_receiver_costs_at_most_250_luts_and_a_block_ram() {
    let [two, three, six] =
        [2, 3, 6].map(|inputs| synth::area(&unit(&format!("tmtc inputs={inputs}"))).unwrap());
    for (more, area) in [(1, three), (4, six)] {
        assert!(area.lut <= two.lut + 250 * more && area.bram <= two.bram + more, "{two:?} {area:?}");
    }
}

#[test]
#[ignore = "long: `make test-area` runs it"]
fn the_two_bus_paths_cost_at_most_250_luts_and_a_block_ram() {
    let [plain, on_bus] =
        ["tmtc", "tmtc fdu-port=bus tm.bus-vcid=0"].map(|core| synth::area(&unit(core)).unwrap());
    assert!(on_bus.lut <= plain.lut + 250 && on_bus.bram <= plain.bram + 1, "{plain:?} {on_bus:?}");
}

#[test]
#[ignore = "long: `make test-area` runs it"]
fn a_further_1000_luts_are_enough_for_cmac() {
    let [plain, secured] = ["tmtc", "tmtc security=cmac"].map(|core| synth::area(&unit(core)).unwrap());
    assert!(secured.lut <= plain.lut + 1000 && secured.bram == plain.bram, "{plain:?} {secured:?}");
}

#[test]
#[ignore = "long: `make test-area` runs it"]
fn a_further_channel_costs_at_most_130_luts_and_a_block_ram() {
    let [one, two, four] =
        ["0", "0,1", "0,1,2,3"].map(|list| synth::area(&unit(&format!("tc_decoder vcid={list}"))).unwrap());
    assert!(
        two.lut <= one.lut + 130 && four.lut <= one.lut + 3 * 130,
        "{} {} {}",
        one.lut,
        two.lut,
        four.lut
    );
    assert_eq!([two.bram, four.bram], [one.bram + 1, one.bram + 3]);
}

/// Some versions of Yosys wrongly tie the clock enable of an SRL (a LUT used as a shift register) high.
/// `drops_srl_enable` must report that bug exactly if a plain synthesis of a core shows it, and the project's own
/// synthesis must be free of it.
#[test]
fn the_probe_for_the_fault_of_yosys_agrees_with_its_netlist_of_a_core() {
    let (scratch, encoder) = (Scratch::new().unwrap(), unit("rs_encoder"));
    scratch.write("core.v", encoder.verilog()).unwrap();
    let script =
        "read_verilog core.v; synth_xilinx -flatten -top spacelink_rs_encoder; write_verilog plain.v";
    YOSYS.run(scratch.path(), ["-q", "-p", script]).unwrap();
    let has_a_stuck_srl = |netlist: &str| {
        let mut cells =
            netlist.split("  SRL16E #(").skip(1).filter_map(|rest| rest.split(");").next()).peekable();
        assert!(cells.peek().is_some());
        cells.any(|cell| cell.contains(".CE(1'h1)"))
    };
    assert_eq!(has_a_stuck_srl(&scratch.read("plain.v").unwrap()), synth::drops_srl_enable().unwrap());
    assert!(!has_a_stuck_srl(encoder.synthesized().unwrap().verilog()));
}

/// The device families that need a newer Yosys are tested by `make test-current`.
#[test]
fn ultrascale_has_its_own_cells() {
    let area = synth::area_on(&unit("tc_decoder"), synth::Family::UltraScale).unwrap();
    assert_eq!((area.cells["RAMB18E2"], area.bram, area.latches), (2, 2, 0));
}

#[test]
fn a_latch_and_memory_luts_are_counted() {
    let verilog = "module spacelink_bch_encoder(input c, input e, input d, output reg l, output q);
        reg [19:0] s; always @(posedge c) s <= {s, d}; assign q = s[19]; always @* if (e) l = d; endmodule";
    let area = synth::area(&unit("bch_encoder").with_verilog(verilog.into())).unwrap();
    assert_eq!((area.latches, area.lut_memory, area.lut), (1, 1, 1));
}
