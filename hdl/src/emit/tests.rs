//! Tests of the emitter: which kernels it refuses, the widths at which it evaluates expressions, and which comments
//! and signals reach the Verilog.

use super::Design;
use crate::interface::Interface;
use crate::prelude::*;
use spacelink_model::config::Profile;

fn verilog(block: &dyn Block) -> Result<String, String> {
    let interface = Interface::new("sample", "", "").status("a", "A.").status("b", "B.").status("y", "Y.");
    let design = Design::new(interface, block, &Profile::default());
    design.and_then(|design| design.verilog("top")).map_err(|error| error.to_string())
}

/// The Verilog of a block with inputs `a` and `b`, a local `t` and an output `y`, or the error.
macro_rules! emitted {
    ($($kernel:tt)*) => {{
        #[derive(LogicBlock, Described, Default)]
        #[declared]
        struct Sample {
            pub a: Signal<In, Bits<4>>,
            pub b: Signal<In, Bits<4>>,
            pub y: Signal<Out, Bit>,
            /// T.
            t: Signal<Local, Bits<4>>,
        }
        $($kernel)*
        verilog(&Sample::default())
    }};
}

#[test]
fn a_latch_is_refused() {
    let latch = emitted!(
        #[kernel]
        impl Logic for Sample {
            fn update(&mut self) {
                self.t.next = self.a.val();
                if self.t.val().any() {
                    self.y.next = self.b.val().any();
                }
            }
        }
    );
    assert!(latch.unwrap_err().contains("y is not assigned on every path"));
}

#[test]
fn a_read_between_two_assignments_is_refused() {
    let early = emitted!(
        #[kernel]
        impl Logic for Sample {
            fn update(&mut self) {
                self.t.next = self.a.val();
                self.y.next = self.t.val().any();
                self.t.next = self.b.val();
            }
        }
    );
    assert!(early.unwrap_err().contains("t is read before its last assignment"));
}

#[test]
fn a_sum_is_compared_at_its_own_width() {
    let sum = emitted!(
        #[kernel]
        impl Logic for Sample {
            fn update(&mut self) {
                self.t.next = self.a.val();
                self.y.next = self.t.val() + self.b.val() == 3;
            }
        }
    );
    let verilog = sum.unwrap();
    assert!(verilog.lines().any(|line| line.contains("a + b") && line.ends_with("== 4'd3;")), "{verilog}");
}

const FLAG: usize = 2;

/// What it is for.
#[derive(LogicBlock, Described, Default)]
#[declared]
struct Pair {
    pub a: Signal<In, Bits<4>>,
    pub y: Signal<Out, Bit>,
    /// The first.
    first: Register<Bit>,
    /// The second.
    second: Register<Bit>,
    /// A register that nothing reads.
    dead: Register<Bit>,
    /// A register that never leaves its reset value.
    still: Register<Bit>,
    /// The key.
    key: Parameter<Bits<4>>,
}

#[kernel]
impl Logic for Pair {
    fn update(&mut self) {
        // About the dead one.
        self.dead.d.next = self.a.val().any();
        if self.a.val() == self.key.val() {
            // The reason.
            self.first.d.next = self.a.val().get_bit(FLAG);
            self.second.d.next = !self.second.q.val();
            self.still.d.next = false;
        }
        self.y.next = self.first.q.val() & self.second.q.val() & !self.still.q.val();
    }
}

#[test]
fn comments_and_names_are_carried_over_and_dead_registers_are_not() {
    let text = verilog(&Pair { key: Parameter::pattern(4, 0xC), ..Pair::default() }).unwrap();
    let lines: Vec<&str> = text.lines().map(str::trim).collect();
    for wanted in [
        &["// What it is for.", "module top ("][..],
        &["// The key.", "localparam [3:0] KEY = 4'hC;"],
        &["// The first.", "reg first_d;", "wire first_q;"],
        &["if (a == KEY) begin", "// The reason.", "first_d = a[FLAG];", "second_d = ~second_q;", "end"],
        &["assign y = first_q & second_q;"],
    ] {
        assert!(lines.windows(wanted.len()).any(|found| found == wanted), "{wanted:?} in {text}");
    }
    assert!(!text.contains("dead") && !text.contains("still"), "{text}");
}

#[test]
fn a_constant_without_a_value_and_an_undeclared_port_are_refused() {
    assert!(verilog(&Pair::default()).unwrap_err().contains("key was given no value"));
    let pair = Pair { key: Parameter::code(1), ..Pair::default() };
    let error = Design::new(Interface::default(), &pair, &Profile::default()).unwrap_err();
    assert!(error.to_string().contains("a is not declared"), "{error}");
}

const LAST: usize = 3;

#[test]
fn a_match_becomes_a_case() {
    let text = emitted!(
        #[kernel]
        impl Logic for Sample {
            fn update(&mut self) {
                self.t.next = self.b.val();
                match self.a.val() {
                    1 => self.t.next = !self.b.val(),
                    2 => {}
                    LAST => self.t.next = self.b.val() + 1,
                    _ => self.t.next = 0.into(),
                }
                self.y.next = self.t.val().any();
            }
        }
    );
    let text = text.unwrap().split_whitespace().collect::<Vec<_>>().join(" ");
    let wanted =
        "case (a) 4'd1: begin t = ~b; end 4'd2: ; LAST: begin t = b + 4'd1; end default: begin t = 4'd0; end";
    assert!(text.contains(wanted), "{text}");
}

#[test]
fn conditions_that_are_not_exclusive_do_not_become_a_case() {
    let text = emitted!(
        #[kernel]
        impl Logic for Sample {
            fn update(&mut self) {
                self.t.next = self.b.val();
                if self.a.val() == 1 {
                    self.t.next = !self.b.val();
                }
                if self.a.val() == 1 {
                    self.t.next = self.t.val() + 1;
                }
                if self.a.val() == 2 {
                    self.t.next = self.t.val() + 2;
                } else {
                    self.t.next = self.t.val() + 3;
                }
                self.y.next = self.t.val().any();
            }
        }
    );
    assert!(!text.unwrap().contains("case ("));
}
