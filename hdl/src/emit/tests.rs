//! What the emitter refuses, and the widths at which it evaluates.

use super::Design;
use rust_hdl::prelude::*;
use spacelink_model::config::Profile;

/// The Verilog of a block with inputs `a` and `b`, a local `t` and an output `y`, or the error.
macro_rules! emitted {
    ($($update:tt)*) => {{
        #[derive(LogicBlock, Default)]
        struct Sample {
            pub a: Signal<In, Bits<4>>,
            pub b: Signal<In, Bits<4>>,
            pub y: Signal<Out, Bit>,
            t: Signal<Local, Bits<4>>,
        }
        impl Logic for Sample {
            $($update)*
        }
        Design::new("sample", &Sample::default(), &Profile::default(), &[]).verilog("top").map_err(|error| error.to_string())
    }};
}

#[test]
fn a_latch_is_refused() {
    let latch = emitted!(
        #[hdl_gen]
        fn update(&mut self) {
            comment!("sample: A latch.");
            self.t.next = self.a.val();
            if self.t.val().any() {
                self.y.next = self.b.val().any();
            }
        }
    );
    assert!(latch.unwrap_err().contains("y is not assigned on every path"));
}

#[test]
fn a_read_between_two_assignments_is_refused() {
    let early = emitted!(
        #[hdl_gen]
        fn update(&mut self) {
            comment!("sample: An early read.");
            self.t.next = self.a.val();
            self.y.next = self.t.val().any();
            self.t.next = self.b.val();
        }
    );
    assert!(early.unwrap_err().contains("t is read before its last assignment"));
}

#[test]
fn a_sum_is_compared_at_its_own_width() {
    let sum = emitted!(
        #[hdl_gen]
        fn update(&mut self) {
            comment!("sample: A sum that wraps.");
            self.t.next = self.a.val();
            self.y.next = self.t.val() + self.b.val() == 3;
        }
    );
    let verilog = sum.unwrap();
    assert!(verilog.lines().any(|line| line.contains("t + b") && line.ends_with("== 4'h3;")), "{verilog}");
}
