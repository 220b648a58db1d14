//! Checks the ciphers against NIST's known answers, and the manual's guarantees for the secured cores at their ports.

use crate::tmtc::Flight;
use crate::{SECURED_TMTC, packets, play, unit};
use spacelink_model::config::{Profile, TcConfig};
use spacelink_model::internal::packet::space::space_packet;
use spacelink_model::internal::soft;
use spacelink_model::tc::{Frame, FrameType};
use spacelink_model::{Symbols, tc};
use spacelink_sim::Core;
use spacelink_sim::internal::campaigns::long_runs;
use spacelink_sim::internal::cores::tmtc::{Antenna, Uplink, at_pins};
use spacelink_sim::internal::harness::bench::{Beat, Bench, Drive};
use spacelink_sim::internal::harness::keys::{secured, test_downlink_key, test_key, words_of};
use spacelink_sim::internal::harness::random::Random;
use spacelink_sim::internal::tools::verilator::Extra;

/// The output of a cipher for its case `nist_examples`, in hex.
fn known_answers(core: &str) -> Vec<String> {
    let unit = unit(core);
    let case = unit.cases(spacelink_sim::internal::harness::case::Extent::Compact, 1).remove(0);
    assert_eq!(case.name, "nist_examples");
    packets(&play(&unit, case.input)).iter().map(hex::encode).collect()
}

/// The tags of the AES-256 examples for SP 800-38B, for messages of 0, 16, 20, 40 and 64 octets.
#[test]
fn aes_cmac_gives_the_tags_that_nist_publishes() {
    let tags = [
        "028962f61b7bf89efc6b551f4667d983",
        "28a7023f452e8f82bd4bf28d8c37c35c",
        "156727dc0878944a023c1fe03bad6d93",
        "aaf3d8f1de5640c232f5b169b9c911e6",
        "e1992190549f6ed5696a2c056c315410",
    ];
    assert_eq!(known_answers("aes_cmac"), tags);
}

/// Test cases 13 to 16 of the specification of GCM.
#[test]
fn aes_gcm_gives_the_published_ciphertexts_and_tags() {
    let text = "522dc1f099567d07f47f37a32a84427d643a8cdcbfe5c0c97598a2bd2555d1aa\
                8cb08e48590dbb3da7b08b1056828838c5f61e6393ba7a0abcc9f662898015ad";
    let answers = [
        "530f8afbc74536b9a963b4f1c4cb738b".into(),
        "cea7403d4d606b6e074ec5d3baf39d18d0d1c8a799996bf0265b98b5d48ab919".into(),
        format!("{text}b094dac5d93471bdec1a502270e3cc6c"),
        format!("{}76fc6ece0f4e1768cddf8853bb2d551b", &text[..120]),
    ];
    assert_eq!(known_answers("aes_gcm"), answers);
}

fn cltu(config: &TcConfig, field: &[u8]) -> Vec<u8> {
    tc::encode(config, &Frame::new(FrameType::Bd, 0, 0, field).to_octets(config).unwrap()).unwrap()
}

#[test]
fn the_time_to_a_verdict_does_not_depend_on_where_the_mac_differs() {
    for core in ["tc_decoder security=cmac", "tc_decoder security=gcm"].map(unit) {
        let (config, simulator) = (&core.profile().tc, core.simulator(Extra::None).unwrap());
        let verdict_and_time = |wrong_bit: Option<usize>| {
            let (mut bench, mut field) =
                (Bench::ready(&core, &simulator).unwrap(), secured(config, 0, 1, b"relay 3 on"));
            let end = field.len();
            wrong_bit.into_iter().for_each(|bit| field[end - 16 + bit / 8] ^= 1 << (bit % 8));
            let symbols = Symbols::from_vec([cltu(config, &field), vec![0x55; 40]].concat());
            for clock in 0..8 * symbols.len() {
                let beat = Beat { data: symbols[clock / 8].into(), ..Beat::default() };
                bench.clock(Drive { beat, valid: clock % 8 == 0, ready: true, ..Drive::default() }).unwrap();
                if let Some(event) = bench.events.iter().find(|event| event.0 == "frame_done") {
                    return (event.1[0], clock);
                }
            }
            panic!("the frame gets no verdict");
        };
        let (verdict, time) = verdict_and_time(None);
        assert_eq!(verdict, 0);
        (0..128).for_each(|bit| assert_eq!(verdict_and_time(Some(bit)), (17, time), "bit {bit}"));
    }
}

/// Sends back-to-back CLTUs to every receiver at the top symbol rate. Each length is repeated until the cipher would
/// have fallen behind, and short frames follow the longest ones.
fn assert_keeps_up(description: &str, lengths: impl Iterator<Item = usize>) {
    let core = unit(description);
    let (config, mut random) = (&core.profile().tc, Random::new(1, "lengths"));
    let fdus: Vec<Vec<u8>> =
        lengths.map(|length| random.octets(length.min(config.max_fdu_length()))).collect();
    let cltus = (1..).zip(&fdus).flat_map(|(serial, fdu)| cltu(config, &secured(config, 0, serial, fdu)));
    let symbols = at_pins(config, soft::from_octets(&cltus.chain([0x55; 400]).collect::<Vec<_>>()));
    let period = spacelink_hdl::internal::tmtc_clocks_per_symbol(config) as f64;
    let antennas: Vec<_> =
        (0..config.inputs()).map(|input| Antenna::new(period, 150.0 * input as f64, &symbols)).collect();
    let mut uplink = Uplink::new(&core, &core.simulator(Extra::None).unwrap()).unwrap();
    uplink.run(&antennas, antennas.last().unwrap().end() + 30_000).unwrap();
    assert!(uplink.fdus == fdus, "{description}: {} of {} FDUs", uplink.fdus.len(), fdus.len());
}

#[test]
fn tmtc_keeps_up_with_back_to_back_cltus_of_any_length() {
    for security in ["cmac", "gcm"] {
        let repeated = (1..=36).flat_map(|length| [length; 40]);
        let mixed = [[1024; 4], [1; 4]].into_iter().flatten().chain([1; 40]).cycle().take(150);
        assert_keeps_up(
            &format!("tmtc security={security} tm.interleave=1 tm.frame-length=40"),
            repeated.chain(mixed),
        );
    }
}

/// The monitor of the transmitter's pins fails at any gap in the symbols.
fn assert_has_no_gap(options: &str) {
    let mut flight = Flight::new(
        &format!("tmtc inputs=1 tm.security=gcm tm.divider=2 tm.conv=off {options}"),
        Extra::None,
        1,
    );
    let length = flight.unit.profile().tm.frame_length();
    flight.board.sources.push(0, &space_packet(1, 0, &vec![7; 12 * length]), true);
    while flight.board.downlink.frames.len() < 10 {
        flight.run(1000);
    }
    let secured = flight.board.downlink.frames.iter().filter(|received| received.frame[6..8] == [0, 1]);
    assert!(secured.count() >= 5, "{options}");
}

#[test]
fn the_secured_downlink_has_no_gap_at_its_top_rate() {
    for options in ["tm.rs=off tm.frame-length=69 tm.ocf=off", "tm.interleave=1 tm.frame-length=47"] {
        assert_has_no_gap(options);
    }
}

#[test]
#[ignore = "long: `make test-long` runs it"]
fn the_secured_downlink_has_no_gap_with_any_length_of_its_last_block() {
    let is_possible = |options: &String| {
        let pairs =
            options.split(' ').filter_map(|option| option.split_once('=')).chain([("tm.security", "gcm")]);
        Core::named("tmtc").unwrap().elaborate(&Profile::default().with(pairs).unwrap()).is_ok()
    };
    let uncoded = (43..90).step_by(2).map(|length| format!("tm.rs=off tm.frame-length={length} tm.ocf=off"));
    let coded =
        [43, 53, 69].map(|length| format!("tm.rs=239 tm.interleave=1 tm.frame-length={length} tm.ocf=off"));
    let others =
        ["tm.interleave=8 tm.frame-length=48", "tm.code=c2", "tm.code=ar4ja tm.rate=4/5", "tm.interleave=5"];
    uncoded
        .chain(coded)
        .chain(others.map(String::from))
        .filter(is_possible)
        .for_each(|options| assert_has_no_gap(&options));
}

#[test]
fn keys_and_epochs_take_effect_between_frames_and_the_long_checks_hold() {
    long_runs::run(&unit(SECURED_TMTC)).unwrap();
}

#[test]
fn software_can_read_no_key() {
    let mut flight = Flight::new(SECURED_TMTC, Extra::None, 1);
    let [select, command, data] = ["KEY_SELECT", "COMMAND", "KEY_DATA"].map(|name| flight.board.offset(name));
    let keys = [test_key(0), test_downlink_key(), test_key(5), test_key(6)];
    for (association, key) in [(1, &keys[2]), (8, &keys[3])] {
        flight.write(select, association);
        flight.write(command, flight.board.mask("COMMAND_BEGIN_KEY"));
        words_of(key).into_iter().chain([0]).for_each(|word| flight.write(data, word));
    }
    let words: Vec<u32> = keys.iter().flat_map(words_of).collect();
    for selected in 0..64 {
        flight.write(select, selected);
        (0..512).step_by(4).for_each(|offset| assert!(!words.contains(&flight.read(offset)), "{offset:#x}"));
    }
}

#[test]
fn a_core_refuses_what_it_cannot_secure() {
    for (core, options, words) in [
        ("tm_framer", "tm.security=cmac", "only in the model"),
        ("tc_decoder", "tc.security=cmac tc.spi=1,2,3,4,5,6,7,8,9", "at most 8 associations"),
        ("tmtc", "tm.security=gcm tm.rs=off tm.frame-length=57", "keeps up"),
        ("tmtc", "tm.security-report=on", "unless the uplink is secured"),
    ] {
        let profile =
            Profile::default().with(options.split(' ').filter_map(|option| option.split_once('='))).unwrap();
        let error = Core::named(core).unwrap().elaborate(&profile).unwrap_err().to_string();
        assert!(error.contains(words), "{error}");
    }
}
