//! The input that makes `tc_decoder` work correctly again, starting from an arbitrary state.

use crate::cores::common::channel::cltu;
use crate::cores::common::uplink_recovery::after_idle;
use crate::harness::keys::secured;
use crate::harness::random::Random;
use crate::harness::recovery::Recovery;
use spacelink_model::config::Profile;
use spacelink_model::internal::methods::*;
use spacelink_model::tc::cop::Command;
use spacelink_model::tc::{Frame, FrameType};

/// The ground must restore the state of COP-1. After the idle sequence it sends Unlock, Set V(R) and, on a channel with
/// segments and a packet assembly controller, a MAP reset. A type-AD frame must then be accepted.
pub fn decoder(profile: &Profile, random: &mut Random) -> Recovery {
    let config = &profile.tc;
    let number = random.word() as u8;
    let mut frames = vec![(FrameType::Bc, Command::Unlock.to_octets())];
    frames.push((FrameType::Bc, Command::SetVr(number).to_octets()));
    let own = config.of_channel(config.vcid()[0]);
    let map = own.data_maps().first().copied().unwrap_or_default();
    frames.extend(
        (own.segments() && own.pac()).then(|| (FrameType::Bd, crate::cores::common::uplink::reset_of(map))),
    );
    let fdu = [vec![0xC0 | map], random.octets(own.max_fdu_length().min(12) - 1)].concat();
    frames.push((FrameType::Ad, fdu));
    let cltus = frames.into_iter().filter_map(|(frame_type, data)| {
        let sequence = if frame_type == FrameType::Ad { number } else { 0 };
        let data = if frame_type == FrameType::Bc {
            data
        } else {
            secured(config, config.vcid()[0], random.serial(), &data)
        };
        Some(cltu(config, &Frame::new(frame_type, config.vcid()[0], sequence, data).to_octets(config).ok()?))
    });
    let recovery = after_idle(config, cltus.collect());
    let known =
        if config.associations().is_empty() { "" } else { ", if the ground knows the security count" };
    Recovery { bound: format!("{}, then Unlock and Set V(R){known}", recovery.bound), ..recovery }
}
