//! The two stages that cut timing paths. Both pass a beat on every clock.

use super::{Beat, Sink, Source};
use crate::prelude::*;

/// Cuts the timing paths of `tdata`, `tvalid` and `tlast` with a register.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct Pipe {
    pub s_axis: Sink,
    pub m_axis: Source,
    /// The beat that is offered.
    data: Register<Beat>,
    /// Its `tlast`.
    last: Register<Bit>,
    /// There is such a beat.
    full: Register<Bit>,
    _role: Role,
}

impl Pipe {
    pub fn new(width: usize) -> Self {
        Self {
            s_axis: Sink::new(width),
            m_axis: Source::new(width),
            data: Register::data(width),
            last: Register::data(1),
            _role: Role::named(format!("pipe_{width}bit")),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Pipe {
    fn update(&mut self) {
        self.m_axis.tdata.next = self.data.q.val();
        self.m_axis.tlast.next = self.last.q.val();
        self.m_axis.tvalid.next = self.full.q.val();
        self.s_axis.tready.next = !self.full.q.val() | self.m_axis.tready.val();
        if self.s_axis.tready.val() {
            self.data.d.next = self.s_axis.tdata.val();
            self.last.d.next = self.s_axis.tlast.val();
            self.full.d.next = self.s_axis.tvalid.val();
        }
    }
}

/// Cuts the timing path of `tready` with a register, and catches the beat that is under way when the
/// consumer stalls.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct Skid {
    pub s_axis: Sink,
    pub m_axis: Source,
    /// The beat that the consumer did not take.
    data: Register<Beat>,
    /// Its `tlast`.
    last: Register<Bit>,
    /// There is no such beat.
    empty: Register<Bit>,
    _role: Role,
}

impl Skid {
    pub fn new(width: usize) -> Self {
        Self {
            s_axis: Sink::new(width),
            m_axis: Source::new(width),
            data: Register::data(width),
            last: Register::data(1),
            empty: Register::reset_to(1, true),
            _role: Role::named(format!("skid_{width}bit")),
        }
    }
}

#[kernel]
impl Logic for Skid {
    fn update(&mut self) {
        self.s_axis.tready.next = self.empty.q.val();
        self.m_axis.tvalid.next = self.s_axis.tvalid.val() | !self.empty.q.val();
        if self.empty.q.val() {
            self.m_axis.tdata.next = self.s_axis.tdata.val();
            self.m_axis.tlast.next = self.s_axis.tlast.val();
        } else {
            self.m_axis.tdata.next = self.data.q.val();
            self.m_axis.tlast.next = self.last.q.val();
        }
        self.data.d.next = self.m_axis.tdata.val();
        self.last.d.next = self.m_axis.tlast.val();
        self.empty.d.next = self.m_axis.tready.val() | !self.m_axis.tvalid.val();
    }
}
