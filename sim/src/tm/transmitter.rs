//! `tm_transmitter`.

use crate::case::Outcome;
use crate::{Core, Link};
use spacelink_model::config::{Conv, Nrz, Profile};
use spacelink_model::{Symbols, tm};

pub const CORE: Core = Core {
    name: "tm_transmitter",
    link: Link::Tm,
    whole_link: true,
    design: spacelink_hdl::tm::tm_transmitter,
    recovery: super::recovery::transmitter,
    claims: |_| Vec::new(),
    manners: super::framed_manners,
    cases: super::frame_cases,
    model,
};

fn model(profile: &Profile, input: &[Symbols]) -> Outcome {
    let (frames, mut outcome) = super::framed(profile, input);
    outcome.stages = tm::stages(&profile.tm, &frames);
    let (_, symbols) = outcome.stages.pop().unwrap_or_default();
    outcome.output = super::cut_like(profile, &symbols, frames.iter().map(|_| profile.tm.cadu_length()));
    if profile.fpga.width() == 64 && profile.tm.conv() == Conv::Off {
        // The next CADU's marker fills the half beat. In NRZ-M it goes on from the last level.
        let mut marker = tm::ASM;
        let differential = profile.tm.nrz() == Nrz::M;
        if differential {
            tm::conv_encoder::nrz_m(&mut marker);
        }
        let high = differential && symbols.last().is_some_and(|level| *level);
        outcome.completion = Symbols::from_slice(&marker.map(|octet| if high { !octet } else { octet }));
    }
    outcome
}
