//! `conv_encoder`.

use crate::case::{Case, Manners, Outcome, whole_octets};
use crate::cores::Part;
use crate::{Core, Link};
use spacelink_model::Symbols;
use spacelink_model::config::{Nrz, Profile};
use spacelink_model::internal::coding::conv;
use spacelink_model::tm::ASM;

pub const CORE: Core = Core {
    name: "conv_encoder",
    link: Link::Tm,
    part: Part::Block,
    design: spacelink_hdl::tm::conv_encoder,
    recovery: super::recovery::convolutional,
    claims: |_| Vec::new(),
    manners: |_| Manners::default(),
    cases: |profile, extent, random| {
        let marker = Case::octets("marker", [ASM.repeat(super::lanes(profile).div_ceil(4))]);
        let impulse = Case::octets("impulse", [vec![0x80, 0, 0, 0, 0, 0, 0, 0]]);
        [vec![marker, impulse], super::stream_cases(profile, extent, random)].concat()
    },
    model,
};

fn model(profile: &Profile, input: &[Symbols]) -> Outcome {
    let packets = whole_octets(input);
    let mut stream = packets.concat();
    let mut outcome = Outcome::default();
    if profile.tm.nrz() == Nrz::M {
        conv::encoder::nrz_m(&mut stream);
        outcome.stages.push(("nrz_m", Symbols::from_slice(&stream)));
    }
    let symbols = conv::encoder::encode(&profile.tm, &stream);
    outcome.output = super::cut_like(profile, &symbols, packets.iter().map(|packet| 8 * packet.len()));
    outcome
}
