//! The public test keys as Verilog, for the benches that users run in their own simulators.

use crate::harness::dut::Dut;
use crate::harness::keys::{LOAD_CLOCKS, TEST_EPOCH, TEST_FLOOR, test_downlink_key, test_key, words_of};
use spacelink_model::security::Key;

fn literal(key: &Key) -> String {
    format!("256'h{}", words_of(key).map(|word| format!("{word:08x}")).concat())
}

/// What a bench connects to an input that takes a key, or a value that goes with one. Returns `None` for any other
/// port.
pub(crate) fn connection(dut: &Dut, port: &str) -> Option<String> {
    Some(match port {
        "tc_key" => literal(&test_key(0)),
        "tc_count_floor" => format!("{}'h{TEST_FLOOR:x}", dut.width(port)),
        "tm_key" => literal(&test_downlink_key()),
        "tm_epoch" => format!("32'h{TEST_EPOCH:08x}"),
        "tm_key_valid" => "1'b1".into(),
        "key_count_word" => "2'd0".into(),
        "key_select" | "key_begin" | "key_write" | "key_data" => port.into(),
        _ => return None,
    })
}

/// The logic that loads the associations after the first through the key port of `tc_decoder`. It is empty for a core
/// without that port.
pub(crate) fn loader(dut: &Dut) -> String {
    let (slots, last_step) = (dut.width("key_loaded"), 8 + dut.width("tc_count") / 32);
    if slots == 0 {
        return String::new();
    }
    format!(
        "    // After each reset, the security associations after the first get their public test keys and counts. The\n    \
         // octets of association n's key count up from 32 n.\n    \
         integer load_cycle = 0;\n    \
         always @(posedge aclk) load_cycle <= aresetn ? load_cycle + 1 : 0;\n    \
         wire [31:0] load_slot = 1 + load_cycle / {LOAD_CLOCKS}, load_step = load_cycle % {LOAD_CLOCKS};\n    \
         wire [2:0] key_select = load_slot[2:0];\n    \
         wire key_begin = load_slot < {slots} && load_step == 0;\n    \
         wire key_write = load_slot < {slots} && load_step > 0 && load_step <= {last_step};\n    \
         wire [31:0] key_word = 32'h00010203 + 32'h04040404 * (8 * load_slot + load_step - 1);\n    \
         wire [31:0] key_data = load_step <= 8 ? key_word : load_step == {last_step} ? 32'h{TEST_FLOOR:x} : 0;\n"
    )
}
