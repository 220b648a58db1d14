//! Co-simulates every core, with each of its options, against the model.

use crate::unit;
use spacelink_model::config::TmCode;
use spacelink_sim::internal::harness::unit::Traits;
use spacelink_sim::internal::tools::programs::{Scratch, VERILATOR};
use spacelink_sim::{Core, Link, cosim};

/// Co-simulates and lints each described core. Also checks that a transmitter outputs a beat in every clock cycle.
fn check(descriptions: &[&str]) {
    for description in descriptions {
        let unit = unit(description);
        let report = cosim::run(&unit, &cosim::Options::default()).unwrap();
        assert_eq!(report.mismatch, None, "{description}");
        assert!(report.beats > 100 && report.unchecked_ports.is_empty(), "{description}");
        let may_pause = Traits::of(unit.core()).is_for_the_ground || description.starts_with("aes_");
        if unit.width("s_axis_tlast") > 0 && !may_pause {
            // The AR4JA and turbo encoders output one symbol per clock cycle, whatever the stream's width.
            let (pace, link) = (cosim::pace(&unit).unwrap(), &unit.profile().tm);
            match link.code() {
                TmCode::Ar4ja | TmCode::Turbo if unit.profile().fpga.width() > 1 => {
                    assert!(pace.clocks_per_packet <= pace.bits_out + 4.0, "{description}: {pace:?}")
                }
                _ => assert_eq!(pace.gaps, 0, "{description}"),
            }
        }
        let scratch = Scratch::new().unwrap();
        scratch.write("core.v", unit.verilog()).unwrap();
        let warnings = VERILATOR.attempt(scratch.path(), ["--lint-only", "-Wall", "core.v"]).unwrap();
        assert!(warnings.success, "{description}: {}", warnings.output);
        assert_eq!(unit.verilog().matches("lint_off").count(), 1);
    }
}

fn defaults(link: Link) {
    check(&Core::all().filter(|core| core.link() == link).map(Core::name).collect::<Vec<_>>());
}

#[test]
fn uplink_defaults() {
    defaults(Link::Tc);
}

#[test]
fn downlink_defaults() {
    defaults(Link::Tm);
}

#[test]
fn the_whole_spacecraft() {
    defaults(Link::Both);
    check(&[
        crate::SMALL_TMTC,
        "tmtc inputs=6 input-nrz=m vcid=1,2 tm.vcid=3,0 tm.fecf=on tm.frame-length=23 tm.rs=off tm.conv=7/8 tm.nrz=m \
         tm.split-phase=on tm.divider=3 tm.randomizer=off",
        "tmtc inputs=3 code=ldpc128 ldpc-decoder=fast clocks-per-symbol=24 input-timeout=5000 tm.frame-length=30 \
         tm.interleave=1 tm.conv=3/4 tm.convention=metop tm.framing=aos tm.vcid=9",
    ]);
}

#[test]
fn processor_and_board_options() {
    check(&[
        crate::BOARD_TMTC,
        "tmtc inputs=1 input-timeout=2000 fdu-port=bus pulse-outputs=2 clock-mhz=0.02 tm.framing=aos tm.aos-issue=5 tm.vcid=7,2 \
         tm.bus-vcid=2,7 tm.rs=off tm.frame-length=61 tm.cross-strap=on scid-port=on scid=170",
        "tc_decoder scid-port=on scid=682 max-frame-length=40",
    ]);
}

#[test]
fn link_security() {
    check(&[
        crate::SECURED_TMTC,
        "tc_decoder security=cmac",
        "tc_decoder security=gcm fecf=off frames-per-cltu=many segments=on vcid=1,2,3 channel=2.security=off \
         replay-window=300",
        "tm_framer security=gcm framing=aos vcid=5,0 secure-vcid=0 ocf=off fecf=on frame-length=70 interleave=1",
        "tm_framer security=gcm security-report=on tc.vcid=1,2 frame-length=47 interleave=1 spi=65534",
    ]);
}

#[test]
#[ignore = "long: `make test-long` runs it"]
fn link_security_with_other_options() {
    check(&[
        "tmtc security=gcm tm.security=gcm",
        "tmtc security=gcm inputs=1 fecf=off segments=on pulse-outputs=2 clock-mhz=0.02 replay-window=1 \
         fdu-port=bus tm.security=gcm tm.bus-vcid=0 tm.rs=off tm.frame-length=96 tm.framing=aos \
         tm.cross-strap=on tm.security-report=on",
        "tmtc security=cmac inputs=3 code=ldpc128 ldpc-decoder=fast clocks-per-symbol=24 input-timeout=5000 \
         tm.security=gcm tm.code=turbo tm.frame-length=223",
        "tc_decoder security=gcm code=ldpc128 ldpc-decoder=fast clocks-per-symbol=24",
        "tc_decoder security=gcm codeword-bits=40 spi=1,2,3,4,5,6,7,8 replay-window=4294967295 max-frame-length=40",
        "tm_framer security=gcm",
    ]);
}

#[test]
fn framer_options() {
    check(&[
        "tm_framer vcid=4,1,6,2 priority=6,4 fecf=on frame-length=30 interleave=1 scid-port=on tc.scid=341",
        "tm_framer framing=aos vcid=5,0,62 tc.vcid=1,2,3 fecf=on frame-length=40 interleave=1",
        "tm_framer framing=aos idle-vcid=3 vcid=3 scid=255 ocf=off frame-length=2048 rs=off flush-frames=1",
        "tm_framer framing=aos aos-issue=5 idle-vcid=3 vcid=3,4 scid=809 frame-length=40 interleave=1",
        "tm_framer framing=aos aos-issue=5 scid-port=on tc.scid=521 frame-length=30 interleave=1",
        "tm_framer vcid=0,1,2,3,4,5,6,7 ocf=off frame-length=13 interleave=1 flush-frames=5",
    ]);
}

#[test]
fn bch_options() {
    check(&[
        "cltu_search start-errors=0",
        "bch_decoder mode=ted",
        "tc_transmitter randomizer=off",
        "tc_transmitter fill=randomized max-cltu-length=50",
        "tc_receiver mode=ted randomizer=off",
        "tc_receiver start-errors=0 max-cltu-length=18",
        "tc_receiver mode=ted start-errors=1 max-cltu-length=74",
    ]);
}

#[test]
fn heritage_options() {
    check(&[
        "bch_decoder codeword-bits=40",
        "bch_decoder codeword-bits=48 filler-check=on",
        "bch_decoder codeword-bits=56",
        "tc_transmitter codeword-bits=40 tail=1987",
        "tc_transmitter codeword-bits=56 width=1",
        "tc_receiver codeword-bits=40",
        "tc_receiver codeword-bits=48 mode=ted tail=1987",
        "tc_receiver codeword-bits=56 tail=1987 filler-check=on",
    ]);
}

#[test]
fn reed_solomon_options() {
    check(&[
        "rs_encoder interleave=1",
        "rs_encoder interleave=1 frame-length=1 basis=conventional",
        "rs_encoder interleave=2 frame-length=2 rs=239",
        "rs_encoder interleave=3 basis=conventional",
        "rs_encoder interleave=4 frame-length=400",
        "rs_encoder interleave=8 rs=239 basis=conventional",
    ]);
}

#[test]
fn each_downlink_stage_is_optional() {
    check(&[
        "tm_transmitter conv=off interleave=4",
        "tm_transmitter rs=off frame-length=1 convention=nasa-dsn",
        "tm_transmitter rs=off frame-length=2 randomizer=off conv=off",
        "tm_transmitter rs=off frame-length=37 nrz=m conv=off randomizer=131071",
        "tm_transmitter interleave=1 randomizer=off nrz=m convention=ccsds-uninverted",
        "conv_encoder convention=nasa-dsn-uninverted",
    ]);
}

#[test]
fn punctured_rates() {
    check(&[
        "conv_encoder conv=2/3",
        "conv_encoder conv=3/4 nrz=m",
        "conv_encoder conv=5/6 width=1",
        "tm_transmitter conv=5/6 interleave=1",
        "tm_transmitter conv=7/8 frame-length=20",
        "tm_transmitter conv=2/3 frame-length=20 width=1",
    ]);
}

#[test]
fn bit_serial_cores() {
    check(&[
        "btg_randomizer width=1",
        "bch_encoder width=1",
        "tc_transmitter width=1",
        "tm_transmitter width=1",
        "rs_encoder width=1 interleave=1 basis=conventional",
        "rs_encoder width=1 interleave=8 rs=239 frame-length=8",
        "tm_transmitter width=1 interleave=2 basis=conventional conv=off nrz=m randomizer=131071",
        "tm_transmitter width=1 rs=off frame-length=3",
    ]);
}

#[test]
fn wide_cores() {
    check(&[
        "tm_transmitter width=32 interleave=4",
        "tm_transmitter width=32 interleave=8 conv=off rs=239 frame-length=80",
        "tm_transmitter width=64 interleave=8",
        "tm_transmitter width=64 interleave=8 conv=off",
        "tm_transmitter width=64 rs=off frame-length=8 conv=off nrz=m randomizer=131071",
        "rs_encoder width=32 interleave=4 basis=conventional",
        "tm_randomizer width=64",
        "conv_encoder width=32 nrz=m",
    ]);
}

#[test]
fn downlink_ldpc_codes() {
    check(&[
        "tm_ldpc_encoder width=1",
        "tm_ldpc_encoder code=ar4ja width=1",
        "tm_ldpc_encoder code=ar4ja rate=2/3 frame-length=512 width=1",
        "tm_ldpc_encoder code=ar4ja rate=4/5",
        "tm_transmitter code=c2 randomizer=131071",
        "tm_transmitter code=c2 width=1",
        "tm_transmitter code=ar4ja rate=4/5 width=1",
        "tm_transmitter code=ar4ja rate=2/3 marker=352EF853",
        "tmtc tm.code=ar4ja tm.rate=4/5",
    ]);
}

#[test]
fn turbo_codes() {
    check(&[
        "turbo_encoder code=turbo frame-length=223 width=1",
        "turbo_encoder code=turbo frame-length=223 rate=1/3",
        "turbo_encoder code=turbo frame-length=446 rate=1/4 width=1",
        "tm_transmitter code=turbo frame-length=892 width=1",
        "tm_transmitter code=turbo frame-length=223 rate=1/3",
        "tm_transmitter code=turbo frame-length=223 rate=1/6 width=1 randomizer=off",
        "tmtc tm.code=turbo tm.frame-length=223 tm.rate=1/3 tm.fecf=on",
    ]);
}

#[test]
fn ldpc_encoders() {
    check(&[
        "ldpc_encoder width=1",
        "ldpc_encoder code=ldpc256",
        "ldpc_encoder code=ldpc512 width=1",
        "tc_transmitter code=ldpc128 tail=2026 width=1",
        "tc_transmitter code=ldpc128 tail=2017 ldpc-issue=3",
        "tc_transmitter code=ldpc256 ldpc-issue=3 width=1",
        "tc_transmitter code=ldpc512",
    ]);
}

#[test]
fn ldpc_decoders() {
    check(&[
        "ldpc_decoder ldpc-decoder=fast",
        "ldpc_decoder iterations=1",
        "ldpc_decoder code=ldpc256 iterations=15",
        "ldpc_decoder code=ldpc256 ldpc-decoder=fast iterations=255",
        "ldpc_decoder code=ldpc512 iterations=20",
        "ldpc_decoder code=ldpc512 ldpc-decoder=fast",
    ]);
}

#[test]
fn ldpc_receivers() {
    check(&[
        "tc_receiver code=ldpc128 max-cltu-length=300",
        "tc_receiver code=ldpc128 tail=2026 ldpc-decoder=fast iterations=20",
        "tc_receiver code=ldpc128 tail=2017 ldpc-issue=3 iterations=8 max-cltu-length=56",
        "tc_receiver code=ldpc256 ldpc-issue=3 iterations=6 max-cltu-length=500",
        "tc_receiver code=ldpc512 ldpc-decoder=fast clocks-per-symbol=24 max-cltu-length=1000",
        "tc_receiver code=ldpc128 ldpc-decoder=fast clocks-per-symbol=24 max-cltu-length=500",
    ]);
}

#[test]
fn frame_options() {
    check(&[
        "tc_decoder vcid=63,1,42 scid=1023 segments=on window=254 channel=1.pac=off+1.maps=35,2+42.segments=off+63.maps=0,3+63.window=4+1.max-frame-length=30",
        "tc_decoder fecf=off frames-per-cltu=many window=256 positive-window=256 segments=on",
        "tc_decoder frames-per-cltu=many max-frame-length=40 window=1 positive-window=1 mode=ted",
        "tc_decoder fecf=off max-frame-length=8 max-cltu-length=18 codeword-bits=40 window=200 positive-window=150",
        "tc_decoder code=ldpc128 tail=2026 iterations=5 ldpc-decoder=fast vcid=0,1",
        "tc_decoder code=ldpc512 iterations=3 ldpc-decoder=fast frames-per-cltu=many",
    ]);
}

#[test]
fn procedures() {
    check(&[
        "plop plop=1 repetitions=3 max-cltu-length=60 acquisition-bits=33",
        "plop idle-bits=0 acquisition-bits=0 max-cltu-length=123 width=1",
        "plop plop=1 idle-bits=0 acquisition-bits=0 repetitions=2 max-cltu-length=18",
    ]);
}

#[test]
fn viterbi_decoders() {
    check(&[
        "viterbi_decoder decoder=fast convention=nasa-dsn nrz=m",
        "viterbi_decoder conv=2/3",
        "viterbi_decoder conv=3/4 convention=metop",
        "viterbi_decoder conv=7/8 decoder=fast",
    ]);
}

#[test]
fn reed_solomon_decoders() {
    check(&[
        "rs_decoder decoder=fast",
        "rs_decoder decoder=fast interleave=1 rs=239 frame-length=20 basis=conventional",
        "rs_decoder interleave=2 rs=239 frame-length=2 basis=conventional",
    ]);
}

#[test]
fn telemetry_receivers() {
    check(&[
        "tm_receiver decoder=fast interleave=1 fecf=on",
        "tm_receiver conv=3/4 modulation=qpsk nrz=m interleave=2 frame-length=60 rs=239 randomizer=off decoder=fast",
        "tm_receiver conv=off rs=off frame-length=40 modulation=qpsk marker=034776C7272895B0 randomizer=131071",
    ]);
}

#[test]
#[ignore = "long: `make test-long` runs it"]
fn further_options_of_the_decoders() {
    check(&[
        "viterbi_decoder conv=3/4 decoder=fast",
        "viterbi_decoder conv=5/6 nrz=m",
        "viterbi_decoder convention=nasa-dsn-uninverted",
        "rs_decoder decoder=fast interleave=1",
        "rs_decoder decoder=fast interleave=8 rs=239",
        "rs_decoder decoder=fast interleave=3 frame-length=300",
        "rs_decoder interleave=1",
        "rs_decoder interleave=4 frame-length=400 basis=conventional",
        "rs_decoder interleave=8",
        "tm_receiver decoder=fast",
        "tm_receiver interleave=1 frame-length=100 convention=nasa-dsn modulation=qpsk",
        "tm_receiver conv=2/3 interleave=1 frame-length=30",
        "tm_receiver conv=3/4 convention=metop interleave=3 frame-length=30 fecf=on",
        "tm_receiver conv=5/6 rs=off frame-length=100 fecf=on decoder=fast",
        "tm_receiver conv=7/8 interleave=8 frame-length=80 decoder=fast",
        "tm_receiver conv=off interleave=4",
    ]);
}
