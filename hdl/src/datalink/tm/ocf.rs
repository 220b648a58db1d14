//! The choice of the CLCW that a frame carries in its operational control field (132.0-B-3 4.1.5).

use crate::parts::phases::Phases;
use crate::prelude::*;

/// Chooses the CLCW for each frame's operational control field (OCF), and holds it while the OCF is being sent.
///
/// The CLCWs of the uplink's virtual channels are sent in rotation. In a core that is cross-strapped with a redundant
/// partner, a CLCW of the partner follows each of the core's own, if a fresh one is available.
#[derive(LogicBlock, Described, Default)]
pub(super) struct OcfSource {
    /// The CLCW of each uplink channel. The first channel's is in the lowest 32 bits.
    pub clcw: Signal<In, Bits<2048>>,
    /// The partner's CLCW, valid while `has_partner_clcw` is high.
    pub partner_clcw: Signal<In, Bits<32>>,
    /// High while a fresh CLCW of the partner is available.
    pub has_partner_clcw: Signal<In, Bit>,
    /// The Frame Security Report, which every second frame carries in place of a CLCW.
    pub report: Signal<In, Bits<32>>,
    /// High while the OCF is being sent, so that `word` must not change.
    pub holds: Signal<In, Bit>,
    /// High for one cycle when the last octet of the OCF is sent.
    pub ends: Signal<In, Bit>,
    /// The CLCW to send.
    pub word: Signal<Out, Bits<32>>,
    /// High for one cycle when a CLCW of the partner has been sent.
    pub partner_sent: Signal<Out, Bit>,
    /// Counts through the uplink channels, to select the one whose CLCW is sent next.
    turn: Optional<Phases>,
    /// The CLCW to send. All its bits are sampled in the same cycle.
    sampled: Register<Bits<32>>,
    /// High if the previous frame carried one of the core's own CLCWs, so that it is the partner's turn.
    is_partners_turn: Register<Bit>,
    /// High if `sampled` holds a CLCW of the partner.
    is_from_partner: Register<Bit>,
    /// High if this frame carries the Frame Security Report.
    is_reports_turn: Optional<Register<Bit>>,
    /// High for one cycle when the last octet of a CLCW is sent.
    ends_clcw: Signal<Local, Bit>,
    /// The bit offset of each uplink channel's CLCW in `clcw`.
    clcw_offset: Vec<Constant<Count>>,
    has_partner: Constant<Bit>,
}

impl OcfSource {
    pub fn new(channels: usize, has_partner: bool, has_report: bool) -> Self {
        Self {
            is_reports_turn: Optional::when(has_report, Register::default),
            clcw: narrow(32 * channels),
            turn: Optional::when(channels > 1, || Phases::new(channels, 0)),
            sampled: Register::data(32),
            clcw_offset: (0..channels).map(|place| constant(32 * place)).collect(),
            has_partner: Constant::new(has_partner),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for OcfSource {
    fn update(&mut self) {
        if !self.holds.val() {
            self.sampled.d.next = self.clcw.val().get_bits::<32>(0);
            if self.turn.is_built() {
                for i in 1..self.clcw_offset.len() {
                    if self.turn.index.val() == i.to_bits::<32>() {
                        self.sampled.d.next =
                            self.clcw.val().get_bits::<32>(self.clcw_offset[i].val().index());
                    }
                }
            }
            if self.has_partner.val() {
                self.is_from_partner.d.next = self.is_partners_turn.q.val() & self.has_partner_clcw.val();
                if self.is_partners_turn.q.val() & self.has_partner_clcw.val() {
                    self.sampled.d.next = self.partner_clcw.val();
                }
            }
        }
        self.ends_clcw.next = self.ends.val();
        if self.is_reports_turn.is_built() {
            self.is_reports_turn.d.next = self.is_reports_turn.q.val() ^ self.ends.val();
            self.ends_clcw.next = self.ends.val() & !self.is_reports_turn.q.val();
            if self.is_reports_turn.q.val() & !self.holds.val() {
                self.sampled.d.next = self.report.val();
            }
        }
        self.word.next = self.sampled.q.val();
        self.partner_sent.next = self.has_partner.val() & self.ends_clcw.val() & self.is_from_partner.q.val();
        if self.ends_clcw.val() {
            self.is_partners_turn.d.next = !self.is_from_partner.q.val();
        }
        if self.turn.is_built() {
            self.turn.step.next = self.ends_clcw.val() & !self.partner_sent.val();
            self.turn.cut.next = false;
            self.turn.restart.next = false;
        }
    }
}
