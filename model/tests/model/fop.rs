//! Tests the FOP-1 state table (table 12 of ECSS-E-50-04), cell by cell.

use crate::tc;
use core::time::Duration;
use spacelink_model::tc::FrameType::{Ad, Bc, Bd};
use spacelink_model::tc::cop::Directive::*;
use spacelink_model::tc::cop::{Clcw, Directive, Event, Fop, Response, Signal};

const R: u32 = Clcw::RETRANSMIT;
const W: u32 = Clcw::WAIT;

/// A FOP-1 under test. `base` is the sequence number of its oldest unacknowledged frame.
struct Rig {
    fop: Fop,
    base: u8,
}

impl Rig {
    /// A FOP-1 in the state with the number `state`. In S1 to S3, `sent` frames have been transmitted and are not yet
    /// acknowledged.
    fn new(state: usize, base: u8, sent: u8) -> Self {
        let mut rig = Self { fop: Fop::new(&tc("window=256 positive-window=256"), 0), base };
        rig.order(SetVs(base));
        match state {
            1..=3 => {
                rig.order(InitiateWithoutClcwCheck);
                for _ in 0..sent {
                    rig.fop.handle(Event::TransferAd(0, vec![1]));
                    rig.fop.handle(Event::LowerAccept(Ad));
                }
                // Once the transmission limit is reached, the Retransmit flag changes the state and sends nothing.
                if state > 1 {
                    rig.order(SetTransmissionLimit(2));
                    rig.fop.handle(Event::TimerExpired);
                    (0..sent).for_each(|_| drop(rig.fop.handle(Event::LowerAccept(Ad))));
                    rig.fop.handle(rig.clcw(0, if state == 2 { R } else { R | W }));
                }
            }
            4 => rig.order(InitiateWithClcwCheck),
            5 => {
                rig.order(InitiateWithUnlock);
                rig.fop.handle(Event::LowerAccept(Bc));
            }
            _ => {}
        }
        rig.order(SetTransmissionLimit(9));
        assert_eq!(rig.fop.state() as usize, state);
        rig
    }

    fn order(&mut self, directive: Directive) {
        assert_eq!(
            self.fop.handle(Event::Directive(0, directive))[0],
            Signal::Directive(0, Response::Accept)
        );
    }

    fn clcw(&self, acknowledged: u8, flags: u32) -> Event {
        Event::Clcw(Clcw(Clcw::new(0, self.base.wrapping_add(acknowledged)).0 | flags))
    }

    /// Handles `event`, and returns its signals as words, followed by the new state. Consecutive equal words appear
    /// once.
    fn outcome(&mut self, event: Event) -> String {
        let word = |response| ["accept", "reject", "confirm", "fail"][response as usize];
        let words = self.fop.handle(event).into_iter().map(|signal| match signal {
            Signal::Directive(_, response) => word(response).to_uppercase(),
            Signal::Transfer(_, response) => word(response).into(),
            Signal::Transmit(frame) if frame.frame_type == Ad => {
                format!("Ad{}", frame.sequence.wrapping_sub(self.base).min(9))
            }
            Signal::Transmit(frame) => format!("{:?}{}", frame.frame_type, hex::encode(frame.data)),
            Signal::StartTimer(_) => "start".into(),
            Signal::CancelTimer => "cancel".into(),
            Signal::Alert(reason) => format!("[{reason:?}]"),
            other => format!("{other:?}"),
        });
        let mut words: Vec<String> = words.collect();
        words.dedup();
        words.push(format!("S{}", self.fop.state() as usize));
        words.join(" ")
    }
}

/// Checks one row of the table. `cells` has the expected outcome in each of the states S1 to S6.
///
/// `-` means that the event is not applicable, and an empty cell means that it is ignored. `!x` means alert x, with the
/// timer cancelled and the queues purged. If a cell names no state, the state does not change.
fn row(name: &str, cells: [&str; 6], event: impl Fn(&mut Rig, u8) -> Event) {
    for (base, sent) in [(0, 3), (254, 3), (200, 200)] {
        for (state, cell) in (1..).zip(cells).filter(|(_, cell)| *cell != "-") {
            let mut rig = Rig::new(state, base, sent);
            let event = event(&mut rig, if state <= 3 { sent } else { 0 });
            let purged = ["fail ", "fail ", "fail ", "FAIL ", "FAIL ", ""][state - 1];
            let expected = match cell.split_once('!') {
                Some((before, rest)) => {
                    let (alert, after) = rest.split_once(' ').unwrap_or((rest, ""));
                    format!("{before}cancel {purged}[{alert}] {after} S6")
                }
                None if cell.split(' ').any(|word| word.len() == 2 && word.starts_with('S')) => cell.into(),
                None => format!("{cell} S{state}"),
            };
            assert_eq!(
                rig.outcome(event),
                expected.split_whitespace().collect::<Vec<_>>().join(" "),
                "{name} in S{state}, base {base}"
            );
        }
    }
}

fn running(cell: &str) -> [&str; 6] {
    [cell, cell, cell, "-", "-", ""]
}

/// Sets the transmission limit. A new `Rig` has a transmission count of 1 in S1, S4 and S5, and of 2 in S2 and S3.
fn limit(rig: &mut Rig, limit: u32) -> &mut Rig {
    rig.order(SetTransmissionLimit(limit));
    rig
}

#[test]
fn clcw_events() {
    let started = "CONFIRM cancel S1";
    row("E1", ["-", "-", "-", started, started, ""], |rig, _| rig.clcw(0, 0));
    row("E1", ["", "-", "-", "-", "-", "-"], |rig, sent| {
        rig.fop.handle(rig.clcw(sent, 0));
        rig.clcw(sent, 0)
    });
    row("E2", running("confirm cancel S1"), |rig, sent| rig.clcw(sent, 0));
    row("E3", ["!Clcw", "!Clcw", "!Clcw", "!Clcw", "!Clcw", ""], |rig, sent| rig.clcw(sent, W));
    row("E4", ["!Synch", "!Synch", "!Synch", "!Synch", "", ""], |rig, sent| rig.clcw(sent, R));
    row("E5", ["", "!Synch", "!Synch", "-", "-", ""], |rig, _| rig.clcw(0, 0));
    row("E6", running("confirm S1"), |rig, sent| rig.clcw(sent.saturating_sub(1), 0));
    row("E7", running("!Clcw"), |rig, _| rig.clcw(1, W));
    row("E101", running("confirm !Limit"), |rig, _| limit(rig, 1).clcw(1, R));
    row("E102", running("!Limit"), |rig, _| limit(rig, 1).clcw(0, R | W));
    row("E8", running("confirm Abort start Ad1 S2"), |rig, _| rig.clcw(1, R));
    row("E9", running("confirm S3"), |rig, _| rig.clcw(1, R | W));
    row("E10", ["Abort start Ad0 S2", "", "Abort start Ad0 S2", "-", "-", ""], |rig, _| rig.clcw(0, R));
    row("E11", running("S3"), |rig, _| rig.clcw(0, R | W));
    for (name, flags, cell) in [("E12", R, "S2"), ("E103", R | W, "S3")] {
        row(name, running(cell), |rig, _| {
            rig.fop.handle(Event::TimerExpired);
            limit(rig, 2).clcw(0, flags)
        });
    }
    row("E13", ["!NnR", "!NnR", "!NnR", "!NnR", "", ""], |rig, sent| rig.clcw(sent + 1, 0));
    row("E13", ["!NnR", "!NnR", "!NnR", "!NnR", "", ""], |rig, _| rig.clcw(255, 0));
    row("E14", ["!Lockout", "!Lockout", "!Lockout", "!Lockout", "", ""], |rig, _| rig.clcw(0, Clcw::LOCKOUT));
    for wrong in [1 << 8, 1 << 18, 1 << 31] {
        row("E15", ["!Clcw", "!Clcw", "!Clcw", "!Clcw", "!Clcw", ""], |rig, _| rig.clcw(0, wrong));
    }
}

#[test]
fn timer_events() {
    let (again, suspended) = ("Abort start Ad0", "Suspend S6");
    for (name, transmissions, timeout_type, cells) in [
        ("E16", 9, 0, [again, again, "", "!T1", "Abort start Bc00", "-"]),
        ("E104", 9, 1, [again, again, "", suspended, "Abort start Bc00", "-"]),
        ("E17", 1, 0, ["!T1", "!T1", "!T1", "!T1", "!T1", "-"]),
        ("E18", 1, 1, [suspended, suspended, suspended, suspended, "!T1", "-"]),
    ] {
        row(name, cells, |rig, _| {
            limit(rig, transmissions).order(SetTimeoutType(timeout_type));
            Event::TimerExpired
        });
    }
}

#[test]
fn transfer_requests() {
    let new = |sent: u8| format!("accept start Ad{}", sent.min(9));
    row("E19", ["-", "-", "", "reject", "reject", "reject"], |_, _| Event::TransferAd(0, vec![1]));
    for (state, sent) in [(1, 3), (2, 3), (1, 254), (2, 254)] {
        let mut rig = Rig::new(state, 250, sent);
        assert_eq!(rig.outcome(Event::TransferAd(0, vec![1])), format!("{} S{state}", new(sent)));
    }
    row("E20", ["reject"; 6], |rig, _| {
        rig.order(SetWindow(3));
        rig.fop.handle(Event::TransferAd(0, vec![1]));
        Event::TransferAd(0, vec![1])
    });
    row("E21", ["Bd01"; 6], |_, _| Event::TransferBd(0, vec![1]));
    row("E22", ["reject"; 6], |rig, _| {
        rig.fop.handle(Event::TransferBd(0, vec![1]));
        Event::TransferBd(0, vec![1])
    });
}

#[test]
fn a_full_window_holds_the_next_fdu_until_one_is_acknowledged() {
    let mut rig = Rig::new(1, 100, 255);
    assert_eq!(rig.outcome(Event::TransferAd(0, vec![1])), "S1");
    assert_eq!(rig.outcome(rig.clcw(1, 0)), "confirm accept start Ad9 S1");
    assert_eq!(rig.outcome(Event::TransferAd(0, vec![1])), "S1");
    assert_eq!(rig.outcome(Event::Directive(0, Terminate)), "ACCEPT cancel fail reject [Term] CONFIRM S6");
}

#[test]
fn directives() {
    let only_stopped = |cell| ["REJECT", "REJECT", "REJECT", "REJECT", "REJECT", cell];
    let terminated = "ACCEPT !Term CONFIRM";
    for (name, directive, cells) in [
        ("E23", InitiateWithoutClcwCheck, only_stopped("ACCEPT CONFIRM S1")),
        ("E24", InitiateWithClcwCheck, only_stopped("ACCEPT start S4")),
        ("E25", InitiateWithUnlock, only_stopped("ACCEPT start Bc00 S5")),
        ("E27", InitiateWithSetVr(9), only_stopped("ACCEPT start Bc820009 S5")),
        ("E29", Terminate, [terminated, terminated, terminated, terminated, terminated, "ACCEPT CONFIRM"]),
        ("E30", Resume, ["REJECT"; 6]),
        ("E35", SetVs(9), only_stopped("ACCEPT CONFIRM")),
        ("E36", SetWindow(255), ["ACCEPT CONFIRM"; 6]),
        ("E37", SetT1(Duration::from_secs(1)), ["ACCEPT CONFIRM"; 6]),
        ("E38", SetTransmissionLimit(1), ["ACCEPT CONFIRM"; 6]),
        ("E39", SetTimeoutType(1), ["ACCEPT CONFIRM"; 6]),
        ("E40", SetWindow(0), ["REJECT"; 6]),
        ("E40", SetT1(Duration::ZERO), ["REJECT"; 6]),
        ("E40", SetTransmissionLimit(0), ["REJECT"; 6]),
        ("E40", SetTimeoutType(2), ["REJECT"; 6]),
    ] {
        row(name, cells, |_, _| Event::Directive(0, directive));
    }
    let too_wide = Fop::new(&tc("window=10"), 0).handle(Event::Directive(0, SetWindow(6)));
    assert_eq!(too_wide, [Signal::Directive(0, Response::Reject)]);
}

#[test]
fn a_command_must_wait_for_the_lower_layer() {
    // E26 and E28, in every state that a pending type-BC frame can lead to.
    for directive in [InitiateWithUnlock, InitiateWithSetVr(1)] {
        for state in 1..=6 {
            let mut rig = Rig::new(6, 0, 0);
            rig.order(InitiateWithUnlock);
            if state != 5 {
                rig.order(Terminate);
            }
            match state {
                1..=3 => {
                    rig.order(InitiateWithoutClcwCheck);
                    rig.fop.handle(Event::TransferAd(0, vec![1]));
                    rig.fop.handle(rig.clcw(0, [0, R, R | W][state - 1]));
                }
                4 => rig.order(InitiateWithClcwCheck),
                _ => {}
            }
            assert_eq!(rig.outcome(Event::Directive(0, directive)), format!("REJECT S{state}"));
        }
    }
}

#[test]
fn suspend_and_resume() {
    for state in 1..=4 {
        let suspended = || {
            let mut rig = Rig::new(state, 254, 3);
            limit(&mut rig, 1).order(SetTimeoutType(1));
            rig.fop.handle(Event::TimerExpired);
            assert_eq!(rig.fop.suspended().map(|state| state as usize), Some(state));
            rig
        };
        let mut rig = suspended();
        assert_eq!(rig.outcome(Event::Directive(0, SetVs(1))), "REJECT S6");
        assert_eq!(rig.outcome(Event::Directive(0, Terminate)), "ACCEPT CONFIRM S6");
        // E31 to E34
        assert_eq!(rig.outcome(Event::Directive(0, Resume)), format!("ACCEPT start CONFIRM S{state}"));
        let (sent, confirmed, failed) =
            if state == 4 { (0, "CONFIRM", "FAIL") } else { (3, "confirm", "fail") };
        assert_eq!(rig.outcome(rig.clcw(sent, 0)), format!("{confirmed} cancel S1"));
        assert_eq!(
            suspended().outcome(Event::Directive(0, InitiateWithClcwCheck)),
            format!("ACCEPT {failed} start S4")
        );
    }
}

#[test]
fn responses_from_the_lower_layer() {
    for (name, frame_type, cells) in
        [("E41", Ad, ["Ad1", "Ad1", "", "", "", ""]), ("E43", Bc, ["", "", "", "", "Bc00", ""])]
    {
        row(name, cells, |rig, _| {
            // Two timer expiries leave a frame waiting for retransmission while the lower layer is busy.
            if rig.fop.state() as usize != 4 {
                rig.fop.handle(Event::TimerExpired);
            }
            if rig.fop.state() as usize == 5 {
                rig.fop.handle(Event::TimerExpired);
            }
            Event::LowerAccept(frame_type)
        });
    }
    row("E45", ["accept"; 6], |rig, _| {
        rig.fop.handle(Event::TransferBd(0, vec![1]));
        Event::LowerAccept(Bd)
    });
    for (name, frame_type) in [("E42", Ad), ("E44", Bc), ("E46", Bd)] {
        row(name, ["!Llif"; 6], |_, _| Event::LowerReject(frame_type));
    }
}

#[test]
fn every_service_works_again_after_the_lower_layer_has_refused_a_frame() {
    let mut rig = Rig::new(1, 0, 0);
    rig.order(SetWindow(1));
    assert_eq!(rig.outcome(Event::TransferAd(1, vec![1])), "accept start Ad0 S1");
    assert_eq!(rig.outcome(Event::LowerReject(Ad)), "cancel fail [Llif] S6");
    rig.order(InitiateWithoutClcwCheck);
    assert_eq!(rig.outcome(Event::TransferAd(2, vec![1])), "accept start Ad1 S1");
    rig.fop.handle(Event::LowerReject(Ad));
    for _ in 0..2 {
        assert_eq!(rig.outcome(Event::TransferBd(3, vec![1])), "Bd01 S6");
        assert_eq!(rig.outcome(Event::LowerReject(Bd)), "reject cancel [Llif] S6");
        assert_eq!(rig.outcome(Event::Directive(4, InitiateWithUnlock)), "ACCEPT start Bc00 S5");
        assert_eq!(rig.outcome(Event::LowerReject(Bc)), "cancel FAIL [Llif] S6");
    }
    rig.order(InitiateWithSetVr(0));
    assert_eq!(rig.outcome(rig.clcw(0, 0)), "CONFIRM cancel S1");
    assert_eq!(rig.outcome(Event::TransferAd(5, vec![1])), "accept start Ad0 S1");
    assert_eq!(rig.outcome(rig.clcw(1, 0)), "confirm cancel S1");
}

#[test]
fn set_v_r_brings_both_ends_level() {
    let mut rig = Rig::new(6, 0, 0);
    rig.order(InitiateWithSetVr(200));
    assert_eq!(rig.outcome(rig.clcw(0, 0)), "S5");
    assert_eq!(rig.outcome(rig.clcw(200, 0)), "CONFIRM cancel S1");
    assert_eq!(rig.fop.next_sequence(), 200);
}

#[test]
fn the_special_window_case_starts_with_no_retransmission() {
    for (options, outcome) in [("window=10", false), ("window=10 positive-window=10", true)] {
        let mut rig = Rig { fop: Fop::new(&tc(options), 0), base: 0 };
        rig.order(InitiateWithoutClcwCheck);
        rig.outcome(Event::TransferAd(1, vec![1]));
        assert_eq!(rig.outcome(Event::TimerExpired).contains("[T1]"), outcome, "{options}");
    }
}
