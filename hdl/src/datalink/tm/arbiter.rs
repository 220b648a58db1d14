//! The choice of the virtual channel whose frame is sent next (132.0-B-3 4.2.5).

use crate::prelude::*;
use spacelink_model::internal::datalink::tm::Layout;

/// One bit per virtual channel, in the order of the option `vcid`. If idle frames have a virtual channel of their
/// own, its bit comes last.
pub(super) type Channels = Bits<9>;

/// Chooses the virtual channel of each frame, among the channels that have a complete frame waiting.
///
/// The channels of the option `priority` go first, in the order of that option. The other channels are served
/// round-robin. A frame of a priority channel does not change whose turn it is among the others.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Arbiter {
    /// One bit per channel: high if the channel has a complete frame waiting.
    pub waiting: Signal<In, Channels>,
    /// High for one cycle to make `candidate` the channel of the next frame.
    pub chooses: Signal<In, Bit>,
    /// One-hot: the channel that `chooses` would choose in this cycle. Zero if no channel has a frame.
    pub candidate: Signal<Out, Channels>,
    /// One-hot: the channel of the current frame. Zero for an idle frame.
    pub chosen: Signal<Out, Channels>,
    /// One-hot: the channel that was the best choice in the previous cycle. Zero if no channel had a frame.
    best: Register<Channels>,
    /// One-hot: the channel of the current frame. Zero for an idle frame.
    current: Register<Channels>,
    /// One-hot: the channel of the latest frame that was not from a priority channel. Zero if that was an idle frame.
    served: Optional<Register<Channels>>,
    /// One-hot: the channel after which the round-robin continues. Zero if it starts with the first channel.
    turn: Signal<Local, Channels>,
    /// One bit per channel: high if the channel has a waiting frame and no priority, and comes after `turn`.
    later: Signal<Local, Channels>,
    /// The channels that may go next: the waiting priority channels and those in `later`. If `later` is empty, these
    /// are all the channels with a waiting frame.
    eligible: Signal<Local, Channels>,
    /// One bit per channel: set if the channel is listed in the option `priority`.
    urgent: Constant<Channels>,
    /// For each channel, the channels that go before it if both are eligible.
    ahead: Vec<Constant<Channels>>,
}

impl Arbiter {
    pub fn new(layout: &Layout) -> Self {
        let (count, urgent) = (layout.config.vcid().len(), layout.priority_places());
        let ranking: Vec<usize> =
            urgent.iter().copied().chain((0..count).filter(|place| !urgent.contains(place))).collect();
        let ahead = |place| ranking.iter().take_while(|&&other| other != place).map(|other| 1 << other).sum();
        Self {
            waiting: narrow(count),
            candidate: narrow(count),
            chosen: narrow(count),
            best: Register::cleared(count),
            current: Register::cleared(count),
            served: Optional::when(!urgent.is_empty(), || Register::cleared(count)),
            turn: narrow(count),
            later: narrow(count),
            eligible: narrow(count),
            urgent: constant(urgent.iter().map(|place| 1 << place).sum()),
            ahead: (0..count).map(|place| constant(ahead(place))).collect(),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Arbiter {
    fn update(&mut self) {
        self.turn.next = self.current.q.val();
        if self.served.is_built() {
            self.turn.next = self.served.q.val() & !self.urgent.val();
            if self.chooses.val() & !(self.best.q.val() & self.urgent.val()).any() {
                self.served.d.next = self.best.q.val();
            }
        }
        self.later.next = 0.into();
        for i in 0..self.ahead.len() {
            self.later.next = self.later.val().replace_bit(
                i,
                self.waiting.val().get_bit(i) & (self.turn.val() & self.ahead[i].val()).any(),
            );
        }
        self.eligible.next = self.waiting.val();
        if self.later.val().any() {
            self.eligible.next = self.later.val() | (self.waiting.val() & self.urgent.val());
        }
        self.best.d.next = 0.into();
        for i in 0..self.ahead.len() {
            self.best.d.next = self.best.d.val().replace_bit(
                i,
                self.eligible.val().get_bit(i) & !(self.eligible.val() & self.ahead[i].val()).any(),
            );
        }
        if self.chooses.val() {
            self.current.d.next = self.best.q.val();
        }
        self.candidate.next = self.best.q.val();
        self.chosen.next = self.current.q.val();
    }
}
