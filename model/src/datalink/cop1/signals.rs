//! The events that FOP-1 receives and the signals that it returns (ECSS-E-50-04 7.4, 7.6).
//!
//! Each request carries a number that the caller chooses. The responses to that request carry the same number.

use crate::datalink::clcw::Clcw;
use crate::datalink::tc::frame::{Frame, FrameType};
use alloc::vec::Vec;
use core::time::Duration;

/// The state of FOP-1, numbered as in the standard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum State {
    /// Frames are being sent and acknowledged.
    Active = 1,
    /// The last CLCW asked for retransmission.
    RetransmitWithoutWait,
    /// The last CLCW asked for retransmission, but its Wait flag is set, so no frame is sent yet.
    RetransmitWithWait,
    /// The service starts when a CLCW shows that the two ends agree.
    InitialisingWithoutBc,
    /// The service starts when a control command has taken effect.
    InitialisingWithBc,
    /// The service is stopped or suspended.
    Initial,
}

/// An order from the management entity (table 7).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Directive {
    /// Starts the sequence-controlled (AD) service at once.
    InitiateWithoutClcwCheck,
    /// Starts the AD service when a CLCW shows that the two ends agree.
    InitiateWithClcwCheck,
    /// Starts the AD service by sending Unlock.
    InitiateWithUnlock,
    /// Starts the AD service by sending Set V(R), and sets V(S) to match.
    InitiateWithSetVr(u8),
    /// Stops the AD service.
    Terminate,
    /// Resumes the AD service after a suspension.
    Resume,
    /// Sets V(S), while the service is stopped.
    SetVs(u8),
    /// Sets the sliding window width K, from 1 to the FARM's positive window.
    SetWindow(u8),
    /// Sets the timer's initial value, which cannot be zero.
    SetT1(Duration),
    /// Sets how many times a frame may be sent, at least 1.
    SetTransmissionLimit(u32),
    /// Sets what happens when the timer expires at the transmission limit: 0 for an alert, 1 for a suspension.
    SetTimeoutType(u8),
}

/// Something that happens to FOP-1.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    /// A directive.
    Directive(u64, Directive),
    /// A request to send an FDU in sequence. The next such request must wait until this one is accepted or rejected.
    TransferAd(u64, Vec<u8>),
    /// A request to send an FDU once, out of sequence.
    TransferBd(u64, Vec<u8>),
    /// A CLCW of this virtual channel has come.
    Clcw(Clcw),
    /// The timer has run out.
    TimerExpired,
    /// The lower layer has taken the last frame of this type, and is ready for another.
    LowerAccept(FrameType),
    /// The lower layer has refused the last frame of this type. The AD service stops, and may be initiated again.
    LowerReject(FrameType),
}

/// An answer to a request. An accepted request is later confirmed, unless it is a type-BD transfer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Response {
    /// FOP-1 has accepted the request.
    Accept,
    /// Nothing was done or sent.
    Reject,
    /// The request has been completed.
    PositiveConfirm,
    /// The request may or may not have been completed.
    NegativeConfirm,
}

/// Why the AD service has stopped (table 8).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Alert {
    /// A frame was lost, and the transmission limit is 1.
    Limit,
    /// The timer ran out with no transmissions left.
    T1,
    /// FARM-1 is in Lockout.
    Lockout,
    /// The CLCWs contradict what was sent.
    Synch,
    /// A CLCW acknowledges a frame that is not outstanding.
    NnR,
    /// A CLCW is invalid.
    Clcw,
    /// The lower layer refused a frame.
    Llif,
    /// The service was terminated.
    Term,
}

/// Something that FOP-1 asks for or reports.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Signal {
    /// An answer to a directive.
    Directive(u64, Response),
    /// An answer to a request to send an FDU.
    Transfer(u64, Response),
    /// The AD service has stopped.
    Alert(Alert),
    /// The AD service is suspended.
    Suspend,
    /// The lower layer must send this frame, and answer with [`Event::LowerAccept`] or [`Event::LowerReject`].
    Transmit(Frame),
    /// The lower layer may drop the type-AD and type-BC frames that it has not begun to send.
    Abort,
    /// The caller must start the timer with this duration, or restart it if it is already running.
    StartTimer(Duration),
    /// The caller must stop the timer.
    CancelTimer,
}
