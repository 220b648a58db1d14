//! The two stream stages that cut timing paths: a pipeline register and a skid buffer. Both can pass a beat in
//! every cycle.

use super::{Beat, Sink, Source};
use crate::prelude::*;

/// A pipeline register, which cuts the timing paths of `tdata`, `tvalid` and `tlast`.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct Pipe {
    pub s_axis: Sink,
    pub m_axis: Source,
    /// The `tdata` of the output beat; valid while `full` is high.
    data: Register<Beat>,
    /// The `tlast` of the output beat; valid while `full` is high.
    last: Register<Bit>,
    /// High while the register holds a beat.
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

/// A skid buffer, which cuts the timing path of `tready` with a register. The buffer stores the one beat that is
/// accepted in the cycle in which the consumer stalls.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct Skid {
    pub s_axis: Sink,
    pub m_axis: Source,
    /// The `tdata` of the beat that the consumer did not take; valid while `empty` is low.
    data: Register<Beat>,
    /// The `tlast` of the beat that the consumer did not take; valid while `empty` is low.
    last: Register<Bit>,
    /// High while the buffer holds no beat, so that the input passes straight to the output.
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
