//! Uplink options that are each valid, but that cannot work together or have no effect.

use crate::expect;
use crate::support::run;

#[test]
fn options_that_cannot_work_together_get_a_warning_and_their_neighbours_do_not() {
    // Each row has options that cannot work, words of the warning, and the nearest options that do work.
    for (wrong, words, right) in [
        (
            "tmtc --code ldpc128 --clocks-per-symbol 5000 --input-timeout 2000",
            "every command is lost, because input-timeout 2000",
            "tmtc --code ldpc128 --clocks-per-symbol 5000 --input-timeout 10000",
        ),
        (
            "tmtc --pulse-outputs 4 --max-frame-length 17",
            "needs a frame of 18 octets, and max-frame-length is 17",
            "tmtc --pulse-outputs 4 --max-frame-length 18",
        ),
        (
            "tmtc --pulse-outputs 4 --max-cltu-length 26",
            "needs a CLTU of 34 octets",
            "tmtc --pulse-outputs 4 --max-cltu-length 34",
        ),
        ("tc_decoder --max-cltu-length 18", "every command is lost", "tc_decoder --max-cltu-length 26"),
        (
            "tc_decoder --max-frame-length 15 --max-cltu-length 26",
            "a frame of max-frame-length 15 is always lost",
            "tc_decoder --max-frame-length 14 --max-cltu-length 26",
        ),
        ("tmtc --pulse-arm on", "no effect without --pulse-outputs", "tmtc --pulse-arm on --pulse-outputs 1"),
        ("tc_decoder --inputs 3", "--inputs has no effect", "tmtc --inputs 3"),
        (
            "tc_decoder --iterations 9",
            "no effect with the code bch",
            "tc_decoder --iterations 9 --code ldpc128",
        ),
    ] {
        expect(&run(&format!("hdl {wrong} --scid 27"), ""), 0, &["warning: ", words]);
        let quiet = run(&format!("hdl {right} --scid 27"), "");
        assert!(quiet.status == 0 && !quiet.stderr.contains("warning"), "{right}: {}", quiet.stderr);
    }
}
