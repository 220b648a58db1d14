//! Checks the model's and the Verilog's LDPC and turbo codewords against those of other implementations.

use crate::data::lines;
use rayon::prelude::*;
use spacelink_model::config::{Profile, TmCode};
use spacelink_model::internal::coding::codeword::Code;
use spacelink_model::internal::methods::*;
use spacelink_sim::Core;
use spacelink_sim::internal::harness::bench::Bench;
use spacelink_sim::internal::harness::case::{Case, to_octets};
use spacelink_sim::internal::harness::player::Player;
use spacelink_sim::internal::harness::script::{Pacing, Script};
use spacelink_sim::internal::tools::verilator::Extra;
use std::path::Path;

/// Runs the link's encoder core at width 8, and returns the codewords of these frames.
fn from_verilog(profile: &Profile, frames: Vec<Vec<u8>>) -> Vec<u8> {
    let name = if profile.tm.code() == TmCode::Turbo { "turbo_encoder" } else { "tm_ldpc_encoder" };
    let unit = Core::named(name).unwrap().elaborate(profile).unwrap();
    let (simulator, script) =
        (unit.simulator(Extra::None).unwrap(), Script::new(&unit, Case::octets("outside", frames)));
    let trace = Player::new(&unit, &script, Pacing::Full, 1)
        .finish(&mut Bench::ready(&unit, &simulator).unwrap(), &simulator);
    trace.beats.iter().map(|beat| beat.data as u8).collect()
}

pub fn all_match(folder: &Path) {
    let files = ["ar4ja_outside", "turbo_outside", "turbo_outside_snpp", "computed"];
    let all = files.iter().flat_map(|name| lines(&folder.join(format!("codes/{name}.txt"))));
    let all: Vec<[Vec<u8>; 2]> =
        all.map(|[_, frame, word]| [frame, word].map(|text| hex::decode(text).unwrap())).collect();
    let checked = Profile::default().tm.with_each_code().into_par_iter().map(|config| {
        let lengths = [config.frame_length(), config.codeblock_length()];
        let own = all.iter().filter(|pair| pair.each_ref().map(Vec::len) == lengths);
        let (frames, words): (Vec<_>, Vec<_>) = own.cloned().map(|[frame, word]| (frame, word)).unzip();
        let (code, mut profile) = (Code::of(&config).unwrap(), Profile::default());
        assert!(frames.iter().map(|frame| to_octets(&code.encode(frame))).eq(words.clone()), "{config:?}");
        profile.tm = config;
        assert!(!words.is_empty() && from_verilog(&profile, frames) == words.concat(), "{:?}", profile.tm);
        words.len()
    });
    assert_eq!(checked.sum::<usize>(), 66);
}
