//! Agreement with real downlinks and other implementations.
//!
//! The data is not in the repository; `SPACELINK_DATA` names its folder. If that variable is not set, the tests that
//! need the data are reported as ignored. The libfec tests are reported as ignored if libfec is not installed.

mod captures;
mod codewords;
mod data;
mod decoders;
mod libfec;
#[path = "../command/support.rs"]
mod support;

use libtest_mimic::{Arguments, Trial};
use spacelink_model::config::TmConfig;
use spacelink_model::internal::coding::rs;
use spacelink_model::internal::coding::rs::decoder::Decoder;
use spacelink_sim::internal::harness::random::Random;
use std::path::{Path, PathBuf};

fn reed_solomon_agrees_with_libfec(peer: &libfec::Libfec) {
    let mut random = Random::new(1, "libfec");
    for (rs, basis, length) in
        [(223, "dual", 223), (223, "dual", 50), (223, "conventional", 223), (239, "conventional", 239)]
    {
        let options = [
            ("rs", rs.to_string()),
            ("basis", basis.into()),
            ("interleave", "1".into()),
            ("frame-length", length.to_string()),
        ];
        let config = TmConfig::from_pairs(options).unwrap();
        let (ours, theirs) = (Decoder::new(&config), peer.reed_solomon(255 - rs, basis == "dual", length));
        for errors in (0..=20).cycle().take(2100) {
            let mut block = rs::encoder::codeblock(&config, &random.octets(length));
            let mut copy = [&block[..length], &vec![0; 255 - rs]].concat();
            theirs.encode(&mut copy);
            assert_eq!(block, copy);
            for place in random.distinct(errors, block.len()) {
                block[place] ^= 1 + random.below(255) as u8;
            }
            copy.clone_from(&block);
            assert_eq!(ours.decode(&mut block).map(|counts| counts[0]), theirs.decode(&mut copy));
            assert_eq!(block, copy);
        }
    }
}

fn trial(name: &str, skipped_because: Option<&str>, test: impl FnOnce() + Send + 'static) -> Trial {
    let name = skipped_because.map_or(name.into(), |why| format!("{name} (skipped: {why})"));
    let run = || {
        test();
        Ok(())
    };
    Trial::test(name, run).with_ignored_flag(skipped_because.is_some())
}

fn main() {
    let folder = std::env::var_os("SPACELINK_DATA").filter(|name| !name.is_empty()).map(PathBuf::from);
    let with_data = |&(name, test): &(&str, fn(&Path))| {
        let folder = folder.clone();
        trial(name, folder.is_none().then_some("SPACELINK_DATA is not set"), move || test(&folder.unwrap()))
    };
    let mut trials: Vec<Trial> = data::TESTS.iter().map(with_data).collect();
    let with_libfec = |&(name, test): &(&str, fn(&libfec::Libfec))| {
        let peer = libfec::Libfec::load();
        trial(name, peer.is_none().then_some("libfec is not installed"), move || test(&peer.unwrap()))
    };
    let tests: [(_, fn(&libfec::Libfec)); 3] = [
        ("reed_solomon_agrees_with_libfec", reed_solomon_agrees_with_libfec),
        ("the_verilog_of_rs_decoder_agrees_with_libfec", decoders::reed_solomon),
        ("the_verilog_of_viterbi_decoder_is_as_good_as_libfec", decoders::viterbi),
    ];
    trials.extend(tests.iter().map(with_libfec));
    libtest_mimic::run(&Arguments::from_args(), trials).exit();
}
