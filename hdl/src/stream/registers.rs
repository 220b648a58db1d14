//! The two stages that cut timing paths. Both pass a beat on every clock.

use super::{Beat, Sink, Source};
use crate::storage::Register;
use rust_hdl::prelude::*;

/// Registers `tdata`, `tvalid` and `tlast`.
#[derive(LogicBlock)]
pub(crate) struct Pipe {
    pub s_axis: Sink,
    pub m_axis: Source,
    data: Register<Beat>,
    last: Register<Bit>,
    full: Register<Bit>,
}

impl Pipe {
    pub fn new(width: usize) -> Self {
        Self {
            s_axis: Sink::new(width),
            m_axis: Source::new(width),
            data: Register::data(width),
            last: Register::data(1),
            full: Register::default(),
        }
    }
}

impl Logic for Pipe {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("pipe: A register in a stream's forward path.");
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

/// Registers `tready`, and catches the beat that is under way when the consumer stalls.
#[derive(LogicBlock)]
pub(crate) struct Skid {
    pub s_axis: Sink,
    pub m_axis: Source,
    data: Register<Beat>,
    last: Register<Bit>,
    empty: Register<Bit>,
}

impl Skid {
    pub fn new(width: usize) -> Self {
        Self {
            s_axis: Sink::new(width),
            m_axis: Source::new(width),
            data: Register::data(width),
            last: Register::data(1),
            empty: Register::reset_to(1, true),
        }
    }
}

impl Logic for Skid {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("skid: A register in a stream's ready path.");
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
