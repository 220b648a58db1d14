//! FOP-1, the frame operation procedure: the sending half of COP-1 (ECSS-E-50-04 table 12).
//!
//! In the comments, E1, E2 and so on are the table's event numbers.

use super::State::*;
use super::{Alert, Command, Directive, Event, Response, Signal, State};
use crate::EncodeError;
use crate::config::TcConfig;
use crate::datalink::clcw::Clcw;
use crate::datalink::tc::frame::{Frame, FrameType};
use alloc::collections::VecDeque;
use alloc::vec::Vec;
use core::mem::take;
use core::time::Duration;

#[derive(Clone, Debug)]
struct Sent {
    request: u64,
    frame: Frame,
    to_be_retransmitted: bool,
}

/// The sending end of one virtual channel. It has no clock and does no I/O: the caller gives it
/// events, and acts on the signals that it returns.
///
/// A new FOP is stopped. V(S) is zero, the sliding window width K equals the FARM's positive window, the timer T1
/// is ten seconds, and the timeout type is 0. The transmission limit is 3, or 1 if the FARM's positive window is
/// more than half of its whole window.
///
/// ```
/// use spacelink_model::config::TcConfig;
/// use spacelink_model::tc::cop::{Clcw, Directive, Event, Fop, Response, Signal};
///
/// let mut fop = Fop::new(&TcConfig::default(), 0);
/// fop.handle(Event::Directive(1, Directive::InitiateWithoutClcwCheck));
/// let signals = fop.handle(Event::TransferAd(2, b"on".to_vec()));
/// assert!(matches!(signals.last(), Some(Signal::Transmit(_))));
/// let signals = fop.handle(Event::Clcw(Clcw::new(0, 1)));
/// assert_eq!(signals[0], Signal::Transfer(2, Response::PositiveConfirm));
/// ```
#[derive(Clone, Debug)]
pub struct Fop {
    vcid: u8,
    longest_fdu: usize,
    widest_window: u8,
    state: State,
    /// The suspend state SS: the state to which Resume returns.
    suspended: Option<State>,
    /// V(S): the sequence number of the next new frame.
    next: u8,
    /// NN(R): the sequence number of the oldest unacknowledged frame.
    oldest: u8,
    waiting: Option<(u64, Vec<u8>)>,
    sent: VecDeque<Sent>,
    /// The request number of the Initiate directive that is not yet confirmed.
    initiating: Option<u64>,
    ad_ready: bool,
    bc_ready: bool,
    bd_ready: bool,
    bd_request: Option<u64>,
    window: u8,
    t1: Duration,
    limit: u32,
    suspends: bool,
    count: u32,
    signals: Vec<Signal>,
}

impl Fop {
    /// Creates the sending end of virtual channel `vcid`. Fails if `vcid` is above 63.
    pub fn try_new(config: &TcConfig, vcid: u8) -> Result<Self, EncodeError> {
        EncodeError::check_identifier(vcid).map(|()| Self::new(config, vcid))
    }

    /// Like [`Self::try_new`], but does not check `vcid`. With a `vcid` above 63, [`Frame::to_octets`] refuses
    /// the frames.
    pub fn new(config: &TcConfig, vcid: u8) -> Self {
        let config = config.of_channel(vcid);
        let widest_window = config.positive_window().min(255) as u8;
        Self {
            vcid,
            longest_fdu: config.max_data_length(),
            widest_window,
            state: Initial,
            suspended: None,
            next: 0,
            oldest: 0,
            waiting: None,
            sent: VecDeque::new(),
            initiating: None,
            ad_ready: true,
            bc_ready: true,
            bd_ready: true,
            bd_request: None,
            window: widest_window,
            t1: Duration::from_secs(10),
            // A repeated frame could fall outside a narrow negative window (7.2.3.8.3).
            limit: if 2 * config.positive_window() > config.window() { 1 } else { 3 },
            suspends: false,
            count: 1,
            signals: Vec::new(),
        }
    }

    /// The state.
    pub fn state(&self) -> State {
        self.state
    }

    /// The state that Resume would return to, if the service is suspended.
    pub fn suspended(&self) -> Option<State> {
        self.suspended
    }

    /// V(S): the number of the next new frame.
    pub fn next_sequence(&self) -> u8 {
        self.next
    }

    /// Handles one event as the state table prescribes, and returns the resulting signals in order.
    /// An FDU that is empty or too long for a frame is rejected.
    pub fn handle(&mut self, event: Event) -> Vec<Signal> {
        let fits = |fdu: &[u8]| (1..=self.longest_fdu).contains(&fdu.len());
        match event {
            Event::Directive(request, directive) => self.directive(request, directive),
            // E19
            Event::TransferAd(request, fdu) if self.is_running() && self.waiting.is_none() && fits(&fdu) => {
                self.waiting = Some((request, fdu));
                self.look_for_frame();
            }
            // E21
            Event::TransferBd(request, fdu) if self.bd_ready && fits(&fdu) => {
                (self.bd_ready, self.bd_request) = (false, Some(request));
                self.signals.push(Signal::Transmit(Frame::new(FrameType::Bd, self.vcid, 0, fdu)));
            }
            // E20, E22
            Event::TransferAd(request, _) | Event::TransferBd(request, _) => {
                self.signals.push(Signal::Transfer(request, Response::Reject))
            }
            Event::Clcw(_) | Event::TimerExpired if self.state == Initial => {}
            Event::Clcw(clcw) => self.clcw(clcw),
            Event::TimerExpired => self.timer_expired(),
            // E41, E43, E45
            Event::LowerAccept(frame_type) => {
                self.answered(frame_type, Response::Accept);
                let awaited = if self.state == InitialisingWithBc { FrameType::Bc } else { FrameType::Ad };
                if frame_type == awaited {
                    self.look_for_frame();
                }
            }
            // E42, E44, E46
            Event::LowerReject(frame_type) => {
                self.answered(frame_type, Response::Reject);
                self.alert(Alert::Llif);
            }
        }
        take(&mut self.signals)
    }

    /// Handles the lower layer's accept or reject of a frame, and sets that frame type's out flag to ready.
    ///
    /// Table 12 leaves the out flag not ready after a reject. But the lower layer answers each frame only once,
    /// so no accept would follow, and no frame of that type could ever be sent again.
    fn answered(&mut self, frame_type: FrameType, response: Response) {
        *self.ready(frame_type) = true;
        let request = self.bd_request.take_if(|_| frame_type == FrameType::Bd);
        self.signals.extend(request.map(|request| Signal::Transfer(request, response)));
    }

    fn is_running(&self) -> bool {
        matches!(self.state, Active | RetransmitWithoutWait | RetransmitWithWait)
    }

    fn ready(&mut self, frame_type: FrameType) -> &mut bool {
        match frame_type {
            FrameType::Ad => &mut self.ad_ready,
            FrameType::Bc => &mut self.bc_ready,
            FrameType::Bd => &mut self.bd_ready,
        }
    }

    fn clcw(&mut self, clcw: Clcw) {
        let (retransmit, wait) = (clcw.has(Clcw::RETRANSMIT), clcw.has(Clcw::WAIT));
        // N(R) and V(S) are both measured from NN(R), so that they compare correctly for any window width (7.9.2.3).
        let acknowledged = clcw.report_value().wrapping_sub(self.oldest);
        let outstanding = self.next.wrapping_sub(self.oldest);
        let (all, none) = (acknowledged == outstanding, acknowledged == 0);
        let with_bc = self.state == InitialisingWithBc;
        let fault = match () {
            // E15
            () if !clcw.is_valid() || clcw.vcid() != self.vcid => Alert::Clcw,
            // E4, E13, E14: until the control command has reached FARM-1, the CLCW may have any value, so it is
            // ignored.
            () if with_bc && (clcw.has(Clcw::LOCKOUT) || !all || retransmit) => return,
            () if clcw.has(Clcw::LOCKOUT) => Alert::Lockout,
            () if acknowledged > outstanding => Alert::NnR,
            // E3, E7
            () if wait && !retransmit => Alert::Clcw,
            // E4
            () if all && retransmit => Alert::Synch,
            // E1. The table marks the other events as not applicable while initialising, but an alert can leave
            // V(S) ahead of NN(R). The service then starts when the CLCW reports N(R) = V(S).
            () if !self.is_running() => {
                return if all {
                    self.start_service()
                };
            }
            // E1, E5
            () if none && !retransmit && self.state != Active => Alert::Synch,
            () if none && !retransmit => return,
            () => return self.progress(clcw, all, none),
        };
        self.alert(fault);
    }

    /// Handles a CLCW that acknowledges frames or asks for retransmission (E2, E6, E8 to E12 and E101 to E103).
    fn progress(&mut self, clcw: Clcw, all: bool, none: bool) {
        while self.oldest != clcw.report_value() {
            let done = self
                .sent
                .front()
                .is_some_and(|sent| sent.frame.sequence == self.oldest)
                .then(|| self.sent.pop_front());
            self.signals
                .extend(done.flatten().map(|sent| Signal::Transfer(sent.request, Response::PositiveConfirm)));
            (self.oldest, self.count) = (self.oldest.wrapping_add(1), 1);
        }
        let before = self.state;
        if !clcw.has(Clcw::RETRANSMIT) {
            self.signals.extend(all.then_some(Signal::CancelTimer));
            self.state = Active;
            self.look_for_frame();
        } else if self.limit == 1 {
            self.alert(Alert::Limit);
        } else if clcw.has(Clcw::WAIT) {
            self.state = RetransmitWithWait;
        } else {
            self.state = RetransmitWithoutWait;
            if !none || (self.count < self.limit && before != RetransmitWithoutWait) {
                self.retransmit();
            }
        }
    }

    /// Handles the expiry of the timer (E16 to E18 and E104).
    fn timer_expired(&mut self) {
        let spent = self.count >= self.limit || self.state == InitialisingWithoutBc;
        if spent && self.suspends && self.state != InitialisingWithBc {
            (self.suspended, self.state) = (Some(self.state), Initial);
            self.signals.push(Signal::Suspend);
        } else if spent {
            self.alert(Alert::T1);
        } else if self.state != RetransmitWithWait {
            self.retransmit();
        }
    }

    /// Handles a directive (E23 to E40).
    fn directive(&mut self, request: u64, directive: Directive) {
        let stopped = self.state == Initial;
        let allowed = match directive {
            Directive::InitiateWithoutClcwCheck | Directive::InitiateWithClcwCheck => stopped,
            Directive::InitiateWithUnlock | Directive::InitiateWithSetVr(_) => stopped && self.bc_ready,
            Directive::Terminate => true,
            Directive::Resume => stopped && self.suspended.is_some(),
            Directive::SetVs(_) => stopped && self.suspended.is_none(),
            Directive::SetWindow(window) => (1..=self.widest_window).contains(&window),
            Directive::SetT1(t1) => !t1.is_zero(),
            Directive::SetTransmissionLimit(limit) => limit > 0,
            Directive::SetTimeoutType(kind) => kind <= 1,
        };
        self.signals
            .push(Signal::Directive(request, if allowed { Response::Accept } else { Response::Reject }));
        match directive {
            _ if !allowed => return,
            Directive::InitiateWithClcwCheck => return self.initiate(request, None),
            Directive::InitiateWithUnlock => return self.initiate(request, Some(Command::Unlock)),
            Directive::InitiateWithSetVr(value) => {
                (self.next, self.oldest) = (value, value);
                return self.initiate(request, Some(Command::SetVr(value)));
            }
            Directive::InitiateWithoutClcwCheck => self.initialise(Active),
            Directive::Terminate if stopped => {}
            Directive::Terminate => self.alert(Alert::Term),
            Directive::Resume => {
                self.signals.push(Signal::StartTimer(self.t1));
                self.state = self.suspended.take().unwrap_or(Initial);
            }
            Directive::SetVs(value) => (self.next, self.oldest) = (value, value),
            Directive::SetWindow(window) => self.window = window,
            Directive::SetT1(t1) => self.t1 = t1,
            Directive::SetTransmissionLimit(limit) => self.limit = limit,
            Directive::SetTimeoutType(kind) => self.suspends = kind == 1,
        }
        self.signals.push(Signal::Directive(request, Response::PositiveConfirm));
    }

    /// The Initialise action (7.9.2.17), followed by a change to `state`.
    fn initialise(&mut self, state: State) {
        self.purge();
        (self.count, self.suspended, self.state) = (1, None, state);
    }

    fn initiate(&mut self, request: u64, command: Option<Command>) {
        self.initialise(if command.is_some() { InitialisingWithBc } else { InitialisingWithoutBc });
        self.initiating = Some(request);
        match command {
            Some(command) => {
                self.transmit(request, Frame::new(FrameType::Bc, self.vcid, 0, command.to_octets()))
            }
            None => self.signals.push(Signal::StartTimer(self.t1)),
        }
    }

    fn start_service(&mut self) {
        self.signals.extend(
            self.initiating.take().map(|request| Signal::Directive(request, Response::PositiveConfirm)),
        );
        self.signals.push(Signal::CancelTimer);
        self.sent.clear();
        (self.oldest, self.state) = (self.next, Active);
    }

    /// Sends a new type-AD or type-BC frame, and keeps a copy in the sent queue (7.9.2.6, 7.9.2.7).
    fn transmit(&mut self, request: u64, frame: Frame) {
        if self.sent.is_empty() {
            self.count = 1;
        }
        *self.ready(frame.frame_type) = false;
        self.sent.push_back(Sent { request, frame: frame.clone(), to_be_retransmitted: false });
        self.signals.extend([Signal::StartTimer(self.t1), Signal::Transmit(frame)]);
    }

    /// Starts the retransmission of every frame in the sent queue (7.9.2.11, 7.9.2.12).
    fn retransmit(&mut self) {
        self.signals.extend([Signal::Abort, Signal::StartTimer(self.t1)]);
        self.count += 1;
        self.sent.iter_mut().for_each(|sent| sent.to_be_retransmitted = true);
        self.look_for_frame();
    }

    /// Look for directive (7.9.2.15) or look for FDU (7.9.2.16), whichever the state calls for.
    fn look_for_frame(&mut self) {
        let frame_type = match self.state {
            Active | RetransmitWithoutWait => FrameType::Ad,
            InitialisingWithBc => FrameType::Bc,
            _ => return,
        };
        if !*self.ready(frame_type) {
            return;
        }
        // With an empty sent queue a frame may always be sent. Frames that an alert purged may still fill the
        // window, and no timer runs for them.
        let has_room = self.sent.is_empty() || self.next.wrapping_sub(self.oldest) < self.window;
        if let Some(sent) = self.sent.iter_mut().find(|sent| sent.to_be_retransmitted) {
            sent.to_be_retransmitted = false;
            self.signals.push(Signal::Transmit(sent.frame.clone()));
            *self.ready(frame_type) = false;
        } else if let Some((request, fdu)) = self.waiting.take_if(|_| has_room) {
            self.signals.push(Signal::Transfer(request, Response::Accept));
            self.transmit(request, Frame::new(FrameType::Ad, self.vcid, self.next, fdu));
            self.next = self.next.wrapping_add(1);
        }
    }

    /// Purges the sent queue and the wait queue, and fails their requests (7.9.2.4, 7.9.2.5).
    fn purge(&mut self) {
        let data = self.sent.drain(..).filter(|sent| sent.frame.frame_type == FrameType::Ad);
        self.signals.extend(data.map(|sent| Signal::Transfer(sent.request, Response::NegativeConfirm)));
        self.signals.extend(
            self.initiating.take().map(|request| Signal::Directive(request, Response::NegativeConfirm)),
        );
        self.signals
            .extend(self.waiting.take().map(|(request, _)| Signal::Transfer(request, Response::Reject)));
    }

    /// Stops the AD service with an alert (7.9.2.14). The queues are purged, so the service cannot be resumed.
    fn alert(&mut self, reason: Alert) {
        self.signals.push(Signal::CancelTimer);
        self.initialise(Initial);
        self.signals.push(Signal::Alert(reason));
    }
}
