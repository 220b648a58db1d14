//! The formal properties of `bch_decoder`, and the wiring of their checkers.

use crate::harness::claim::{CLOCKS, Claim};
use crate::harness::dut::Dut;
use spacelink_model::config::{Mode, Tail};
use spacelink_model::tc::tail_sequence;

pub(crate) const WORDS: &str =
    ".valid(s_axis_tvalid), .symbol(s_axis_tdata), .done(done), .rejected(rejected)";

/// Returns Verilog that declares `all_high` and `any_high`, with one bit for each bit of the BCH decoder's buffer. They
/// are the AND and the OR of that bit's three copies with triplication, and both equal the bit without it.
pub(crate) fn buffer_probes(dut: &Dut) -> String {
    let copies: &[&str] =
        if dut.profile.fpga.tmr() { &["copy[0].u.", "copy[1].u.", "copy[2].u."] } else { &[""] };
    let probe = |bit| {
        let cells: Vec<_> =
            copies.iter().map(|copy| format!("\\u_decoder.u_buffer.{copy}state[{bit}] ")).collect();
        let cells = cells.join(",");
        format!(
            "(* hierconn *) wire {cells};\nassign all_high[{bit}] = &{{{cells}}}, any_high[{bit}] = |{{{cells}}};\n"
        )
    };
    "wire [127:0] all_high, any_high;\n".to_string() + &(0..128).map(probe).collect::<String>()
}

/// The claims about `bch_decoder`.
pub(crate) fn bch(dut: &Dut) -> Vec<Claim> {
    let config = &dut.profile.tc;
    let (bits, corrects, filler) =
        (config.codeword_bits(), config.mode() == Mode::Sec, config.filler_check());
    let tail = format!("{bits}'h{}", hex::encode(tail_sequence(config)));
    let lemmas = |own: &str| {
        format!("localparam BITS = {bits}, TAIL = {tail};\n{}{own}", include_str!("bch_lemmas.v"))
    };
    let words = format!("for all 2^{} data words", bits - 8);
    let codeword = |name, statement, wrong: &str, covers: Vec<_>, first_cover: usize| Claim {
        name,
        statement,
        checker: include_str!("codeword.v"),
        wiring: format!(
            "wire wrong_verdict, wrong_data;\nwire [2:0] word_covers;\n\
             spacelink_codeword_checker #({bits}, {}, {}) check_words ({CLOCKS}, {WORDS}, .error(check_choice[0]), \
             .pick(check_choice[1]), .out_valid(m_axis_tvalid), .out_symbol(m_axis_tdata), .out_last(m_axis_tlast), \
             .wrong_verdict(wrong_verdict), .wrong_data(wrong_data), .covered(word_covers));\n\
             assign check_assumed = 1'b1;\nassign check_wrong = {wrong};\nassign check_covers = word_covers >> {first_cover};\n",
            u8::from(corrects),
            u8::from(filler)
        ),
        lemmas: lemmas(&(buffer_probes(dut) + include_str!("codeword_lemmas.v"))),
        has_general_lemma: false,
        irrelevant: "",
        covers,
        solver_covers: true,
    };
    let verdicts = match corrects {
        true => format!("{words}, one error is accepted and any two are rejected"),
        false => format!("{words}, a codeword is accepted and any one or two errors are rejected"),
    };
    let data = format!(
        "{words}, the data of a word with {} comes out as sent",
        if corrects { "one error or none" } else { "no error" }
    );

    // A single error can turn the 1987 tail sequence into a word that single error correction (SEC) accepts, unless the
    // filler bit is checked. In that configuration the claim allows no errors.
    let errors = u8::from(!(config.tail() == Tail::Y1987 && corrects && !filler));
    let tail = Claim {
        name: "tail",
        statement: format!(
            "the tail with {} is rejected",
            ["no error", "any one error or none"][usize::from(errors)]
        ),
        checker: include_str!("tail.v"),
        wiring: format!(
            "spacelink_tail_checker #({bits}, {tail}, {errors}) check_tail ({CLOCKS}, {WORDS}, \
             .wrong(check_wrong), .covered(check_covers));\nassign check_assumed = 1'b1;\n"
        ),
        lemmas: lemmas(include_str!("tail_lemmas.v")),
        has_general_lemma: false,
        irrelevant: "",
        covers: vec!["such a tail arrives"],
        solver_covers: true,
    };
    vec![
        codeword(
            "verdict",
            verdicts,
            "wrong_verdict",
            vec!["a word must be accepted", "a word must be rejected"],
            0,
        ),
        codeword("correction", data, "wrong_data", vec!["a followed bit comes out"], 2),
        tail,
    ]
}
