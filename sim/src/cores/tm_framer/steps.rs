//! The input of a test case of `tm_framer`: a list of steps. `docs/vectors.md` describes their encoding.

use crate::harness::case::whole_octets;
use spacelink_model::Symbols;
use spacelink_model::config::Profile;

/// The first octet of an encoded `Take` step. A `Packet` step begins with its channel's index in the `vcid` option.
const TAKE: u8 = 0xFF;
/// The only octet of an encoded `Run` step.
const RUN: u8 = 0xFE;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Step {
    /// Queues octets on the packet source with this index. The last octet has `tlast`.
    Packet(usize, Vec<u8>),
    /// Waits until the inputs are idle, and then reads one frame, with these CLCWs on the `clcw` port. Any `fsr` port
    /// gets the inverse of the first CLCW.
    Take(Vec<u32>),
    /// Makes the consumer free-running: it reads frames from the start of the case until every packet has arrived.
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

    /// Decodes the steps of an input. Anything that is not a valid step is skipped, and a missing CLCW is zero.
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
