//! The test cases of `tc_decoder` in which the consumer stalls. The model has no buffers, so each case states which
//! frames find a free buffer, and which FDUs are output.

use super::outcome::outcome;
use super::sender::Sender;
use crate::cores::common::channel::{idle, received};
use crate::harness::case::{Case, joined};
use spacelink_model::config::{Code, Profile};
use spacelink_model::tc::FrameType::Bd;
use spacelink_model::tc::cop::Command;

/// The bit of `m_axis_tuser` in a beat's side-band values. It marks an FDU that follows erased FDUs.
pub(crate) const ABORTED: u64 = 1 << 16;

struct Stall<'a> {
    name: &'a str,
    /// The frames that arrive during the stall.
    during: Vec<Vec<u8>>,
    /// The frames that arrive well after the stall.
    after: Vec<Vec<u8>>,
    /// The indices of the frames that find no free buffer.
    unbuffered: std::ops::Range<usize>,
    /// The indices of the accepted FDUs that are output, in the order of output.
    order: Vec<usize>,
    /// The index of the accepted FDU that follows the erased ones, and is therefore marked with `ABORTED`.
    aborted: usize,
}

impl Stall<'_> {
    fn case(self, profile: &Profile, sender: &Sender) -> Case {
        let (stalled, pause) = (sender.symbols(&self.during), received(&profile.tc, &idle(1500)));
        let symbol_bits = if profile.tc.code() == Code::Bch { 1 } else { 8 };
        let hold = 0..(stalled.len() + pause.len()) / symbol_bits;
        let input = [joined(&[stalled, pause.clone(), pause, sender.symbols(&self.after)])];
        let mut expected = outcome(profile, &input, |frame| !self.unbuffered.contains(&frame));
        let (fdus, user) = (std::mem::take(&mut expected.output), std::mem::take(&mut expected.user));
        for index in self.order {
            let start = joined(&fdus[..index]).len() / 8;
            let side_band = user[start] | if index == self.aborted { ABORTED } else { 0 };
            expected.user.extend(vec![side_band; fdus[index].len() / 8]);
            expected.output.push(fdus[index].clone());
        }
        sender.random.restart_serials();
        expected.events.push(("overwritten", Vec::new()));
        Case { hold: Some((hold, expected)), ..Case::new(self.name, input) }
    }
}

pub fn cases(profile: &Profile, sender: &mut Sender) -> Vec<Case> {
    let channels = profile.tc.vcid();
    sender.random.restart_serials();
    let Some(&large_vcid) = channels.iter().find(|&&vcid| {
        sender.vcid = vcid;
        sender.longest() >= 600 && sender.may_skip(20)
    }) else {
        return Vec::new();
    };

    // The first FDU is stalled at the output and the second is queued, so the third frame finds FARM-1 in its Wait
    // state. Type-BD frames are queued until one does not fit, which erases all the queued FDUs.
    let mut during: Vec<_> = [0, 1, 2, 3, 1].map(|sequence| sender.ad(sequence)).into();
    during.extend([sender.data(Bd, 0, 5), sender.command(Command::Unlock), sender.ad(2)]);
    during.extend([sender.data(Bd, 0, 600), sender.data(Bd, 0, 600)]);
    let (after, unbuffered) = (vec![sender.ad(2), sender.ad(3)], 2..during.len());
    let alone =
        Stall { name: "stalled_consumer", during, after, unbuffered, order: vec![0, 4, 5, 6], aborted: 4 };
    let mut cases = vec![alone.case(profile, sender)];

    // One virtual channel's buffer fills up and is erased. Another channel still accepts three FDUs, and the two
    // channels take turns at the output.
    if let Some(&other) = channels.iter().find(|&&vcid| vcid != large_vcid) {
        let mut during = vec![sender.ad(0), sender.data(Bd, 0, 600)];
        sender.vcid = other;
        during.extend([sender.ad(0), sender.data(Bd, 0, 2), sender.data(Bd, 0, 3)]);
        sender.vcid = large_vcid;
        during.extend([sender.data(Bd, 0, 600), sender.data(Bd, 0, 4)]);
        let order = vec![0, 2, 5, 3, 6, 4];
        let both = Stall {
            name: "stalled_channels",
            during,
            after: Vec::new(),
            unbuffered: 0..0,
            order,
            aborted: 5,
        };
        cases.push(both.case(profile, sender));
    }
    cases
}
