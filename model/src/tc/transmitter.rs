//! The sending end of the uplink: frames to CLTUs (231.0-B-3 2.3.1).

use super::{FILL, bch_encoder, randomizer, start_sequence, tail_sequence};
use crate::EncodeError;
use crate::config::{Fill, TcConfig};
use alloc::vec::Vec;

/// Builds the CLTU that carries `frames`: one transfer frame, or several end to end.
pub fn encode(config: &TcConfig, frames: &[u8]) -> Result<Vec<u8>, EncodeError> {
    let last = stages(config, frames)?.pop();
    Ok(last.map(|(_, cltu)| cltu).unwrap_or_default())
}

/// The named result of each step of [`encode`], in order. The last is the CLTU.
pub fn stages(
    config: &TcConfig,
    frames: &[u8],
) -> Result<Vec<(&'static str, Vec<u8>)>, EncodeError> {
    let information_length = config.information_length();
    let capacity = config.max_codewords() * information_length;
    if frames.is_empty() {
        return Err(EncodeError::Empty);
    }
    if frames.len() > capacity {
        return Err(EncodeError::TooLong {
            length: frames.len(),
            capacity,
            limit: config.max_cltu_length(),
        });
    }

    let mut data = frames.to_vec();
    data.resize(frames.len().next_multiple_of(information_length), FILL);
    let mut stages = alloc::vec![("filled", data.clone())];
    if config.randomizer() {
        randomizer::apply(match config.fill() {
            Fill::Plain => &mut data[..frames.len()],
            Fill::Randomized => &mut data,
        });
        stages.push(("randomized", data.clone()));
    }
    let codewords = bch_encoder::encode(&data, information_length);
    let cltu = [start_sequence(config), &codewords, tail_sequence(config)].concat();
    stages.extend([("codewords", codewords), ("cltu", cltu)]);
    Ok(stages)
}
