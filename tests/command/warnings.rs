//! Options that are each valid, but that cannot work together or have no effect.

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

#[test]
fn a_flag_without_effect_gets_one_warning_and_none_where_it_acts() {
    // Each row has a command whose last flag does nothing, the end of the warning, and a command on which it acts.
    for (unused, reason, used) in [
        ("hdl tm_framer --scid 1 --width 64", "on tm_framer", "hdl tm_randomizer --width 64"),
        (
            "hdl tc_decoder --scid 1 --maps 1",
            "without --segments on",
            "hdl tc_decoder --scid 1 --segments on --maps 1",
        ),
        (
            "hdl tmtc --scid 1 --pac off",
            "without --segments on",
            "hdl tmtc --scid 1 --channel 0.segments=on --pac off",
        ),
        (
            "hdl tc_receiver --clocks-per-symbol 900",
            "with the code bch",
            "hdl tc_receiver --code ldpc128 --clocks-per-symbol 900",
        ),
        ("hdl tc_receiver --iterations 9", "with the code bch", "hdl ldpc_decoder --iterations 9"),
        (
            "hdl tmtc --scid 1 --symbol-clock pin --divider 4",
            "with --symbol-clock pin",
            "hdl tmtc --scid 1 --divider 4",
        ),
        (
            "hdl tm_framer --scid 1 --priority 0",
            "with only one channel in --tm-vcid",
            "hdl tm_framer --scid 1 --tm-vcid 0,1,2 --priority 0 --priority 2",
        ),
        ("hdl tc_decoder --scid 1 --fdu-port bus", "on tc_decoder", "hdl tmtc --scid-port on --fdu-port bus"),
        (
            "hdl tm_transmitter --conv off --convention nasa-dsn",
            "with --conv off",
            "hdl conv_encoder --convention nasa-dsn",
        ),
        (
            "hdl tm_transmitter --rs off --basis conventional",
            "with --rs off",
            "hdl rs_encoder --basis conventional",
        ),
        (
            "hdl tm_framer --scid 1 --frame-length 100 --interleave 2",
            "on tm_framer",
            "hdl tm_framer --scid 1 --interleave 2",
        ),
        ("hdl bch_encoder --part xc7k70t", "on bch_encoder", "hdl bch_encoder --tmr on"),
        ("tc encode --window 4", "on `tc encode`", "tc decode --deliver fdus --window 4"),
        ("tc encode --idle-bits 16", "without --plop", "tc encode --plop 2 --idle-bits 16"),
        (
            "tc decode --deliver fdus --maps 1",
            "without --segments on",
            "tc frame --scid 1 --vcid 0 --map 1 --maps 1",
        ),
        ("tm encode --divider 4", "on `tm encode`", "hdl tmtc --scid 1 --divider 4"),
    ] {
        let flag = unused.split(' ').rfind(|word| word.starts_with("--")).unwrap();
        let warnings = run(unused, "").stderr;
        assert_eq!(warnings.matches("no effect").count(), 1, "{unused}: {warnings}");
        assert!(
            warnings.contains(&format!("warning: {flag} has no effect {reason}")),
            "{unused}: {warnings}"
        );
        let quiet = run(used, "");
        assert!(quiet.status < 2 && !quiet.stderr.contains("no effect"), "{used}: {}", quiet.stderr);
    }
}
