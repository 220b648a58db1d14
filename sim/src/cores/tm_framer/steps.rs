//! The input of a case of `tm_framer`. `docs/vectors.md` describes it for readers.

use crate::harness::case::whole_octets;
use spacelink_model::Symbols;
use spacelink_model::config::Profile;

/// The first octet of a step, where it is not a channel's place in `vcid`.
const TAKE: u8 = 0xFF;
const RUN: u8 = 0xFE;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Step {
    /// Octets up to a `tlast` join the queue of the source at this place.
    Packet(usize, Vec<u8>),
    /// When the inputs have come to rest, the consumer takes one frame, with these CLCWs on the port.
    Take(Vec<u32>),
    /// The consumer takes frames from the start, until every packet has come.
    Run,
}

impl Step {
    pub fn encode(&self) -> Symbols {
        Symbols::from_vec(match self {
            Self::Packet(place, octets) => [&[*place as u8], &octets[..]].concat(),
            Self::Take(clcws) => {
                [TAKE].into_iter().chain(clcws.iter().flat_map(|word| word.to_be_bytes())).collect()
            }
            Self::Run => vec![RUN],
        })
    }

    /// The steps of an input. What is none is left out, and a CLCW that is not given is zero.
    pub fn decode(profile: &Profile, input: &[Symbols]) -> Vec<Self> {
        let step = |octets: Vec<u8>| match octets[..] {
            [TAKE, ref words @ ..] => {
                let word =
                    |place| words.get(4 * place..)?.first_chunk().map(|word| u32::from_be_bytes(*word));
                Some(Self::Take((0..profile.tc.vcid().len()).map(|place| word(place).unwrap_or(0)).collect()))
            }
            [RUN] => Some(Self::Run),
            [place, _, ..] if usize::from(place) < profile.tm.vcid().len() => {
                Some(Self::Packet(place.into(), octets[1..].into()))
            }
            _ => None,
        };
        whole_octets(input).into_iter().filter_map(step).collect()
    }
}
