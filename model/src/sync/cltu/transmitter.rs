//! The sending end of the uplink: frames to CLTUs (231.0-B-3 2.3.1).

use super::layout::{FILL, start_sequence, tail_sequence};
use crate::EncodeError;
use crate::coding::ldpc::tc::Ldpc;
use crate::coding::{bch, ldpc, randomizer};
use crate::config::{Fill, LdpcIssue, TcConfig};
use alloc::vec::Vec;

/// Builds the CLTU that carries `frames`: one transfer frame, or several end to end.
pub fn encode(config: &TcConfig, frames: &[u8]) -> Result<Vec<u8>, EncodeError> {
    EncodeError::check_tc_length(config, frames)?;
    Ok(cltu(config, frames, |_, _| {}))
}

/// Builds a CLTU without checking its length, and calls `stage` with the name and the output of each step.
pub fn cltu(config: &TcConfig, frames: &[u8], mut stage: impl FnMut(&'static str, &[u8])) -> Vec<u8> {
    let information_length = config.information_length();
    let mut data = frames.to_vec();
    data.resize(frames.len().next_multiple_of(information_length), FILL);
    stage("filled", &data);
    let ldpc = Ldpc::of(config.code());
    let randomized_last = ldpc.is_some() && config.ldpc_issue() == LdpcIssue::B4;
    if config.randomizer() && !randomized_last {
        let plain_fill = ldpc.is_none() && config.fill() == Fill::Plain;
        randomizer::tc::apply(if plain_fill { &mut data[..frames.len()] } else { &mut data });
        stage("randomized", &data);
    }
    let mut codewords = match ldpc {
        Some(code) => ldpc::tc::encoder::encode(code, &data),
        None => bch::encoder::encode(&data, information_length),
    };
    stage("codewords", &codewords);
    if randomized_last {
        codewords.chunks_mut(config.codeword_length()).for_each(randomizer::tc::apply);
        stage("randomized", &codewords);
    }
    [start_sequence(config), &codewords, tail_sequence(config)].concat()
}
