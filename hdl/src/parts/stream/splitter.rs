//! Converts a stream to a narrower width.

use super::{Sink, Source};
use crate::parts::phases::Phases;
use crate::prelude::*;

/// Sends each input beat as several narrower beats, starting with the highest bits. The splitter stores no data:
/// the source holds its beat until the last piece has been taken.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct Splitter {
    pub s_axis: Sink,
    pub m_axis: Source,
    /// High if the output beat is the last piece of the input beat.
    pub ending: Signal<Out, Bit>,
    /// Counts the pieces of an input beat.
    piece: Phases,
    last_piece: Constant<Count>,
    width_log2: Constant<Count>,
}

impl Splitter {
    /// Both widths must be powers of two. Returns `None` if they are equal, because no splitter is needed.
    pub fn between(input_width: usize, output_width: usize) -> Option<Self> {
        let pieces = input_width / output_width;
        (pieces > 1).then(|| Self {
            s_axis: Sink::new(input_width),
            m_axis: Source::new(output_width),
            piece: Phases::new(pieces, 0),
            last_piece: constant(pieces - 1),
            width_log2: constant(output_width.ilog2() as usize),
            ..Self::default()
        })
    }
}

#[kernel]
impl Logic for Splitter {
    fn update(&mut self) {
        self.m_axis.tdata.next = self.s_axis.tdata.val()
            >> ((self.piece.index.val() ^ self.last_piece.val()) << self.width_log2.val());
        self.ending.next = self.piece.ending.val();
        self.m_axis.tvalid.next = self.s_axis.tvalid.val();
        self.m_axis.tlast.next = self.s_axis.tlast.val() & self.piece.ending.val();
        self.s_axis.tready.next = self.m_axis.tready.val() & self.piece.ending.val();
        self.piece.step.next = self.s_axis.tvalid.val() & self.m_axis.tready.val();
        self.piece.cut.next = false;
        self.piece.restart.next = false;
    }
}
