//! The AXI4-Lite slave, which turns each access into a strobe of one clock.

use crate::prelude::*;

/// The width of a byte address, in bits.
const ADDRESS_BITS: usize = 9;

/// The number of a register, which is its byte address divided by four.
pub(crate) type Word = Bits<WORD_BITS>;
pub(crate) const WORD_BITS: usize = ADDRESS_BITS - 2;

/// The slave side of AXI4-Lite, without the protection signals `awprot` and `arprot`.
#[derive(LogicInterface, Default)]
pub(crate) struct Bus {
    pub awaddr: Signal<In, Bits<ADDRESS_BITS>>,
    pub awvalid: Signal<In, Bit>,
    pub awready: Signal<Out, Bit>,
    pub wdata: Signal<In, Bits<32>>,
    pub wstrb: Signal<In, Bits<4>>,
    pub wvalid: Signal<In, Bit>,
    pub wready: Signal<Out, Bit>,
    pub bresp: Signal<Out, Bits<2>>,
    pub bvalid: Signal<Out, Bit>,
    pub bready: Signal<In, Bit>,
    pub araddr: Signal<In, Bits<ADDRESS_BITS>>,
    pub arvalid: Signal<In, Bit>,
    pub arready: Signal<Out, Bit>,
    pub rdata: Signal<Out, Bits<32>>,
    pub rresp: Signal<Out, Bits<2>>,
    pub rvalid: Signal<Out, Bit>,
    pub rready: Signal<In, Bit>,
}

/// The AXI4-Lite slave. It handles one write and one read at a time, and every response is OKAY.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct AxiLiteSlave {
    pub s_axil: Bus,
    /// High for one clock for each write.
    pub write: Signal<Out, Bit>,
    /// The number of the register that is written, valid with `write`.
    pub write_word: Signal<Out, Word>,
    /// The data that is written, valid with `write`.
    pub write_data: Signal<Out, Bits<32>>,
    /// One bit for each byte of `write_data`: high if that byte is written.
    pub write_strobes: Signal<Out, Bits<4>>,
    /// High in the clock before `read`.
    pub read_follows: Signal<Out, Bit>,
    /// High for one clock for each read.
    pub read: Signal<Out, Bit>,
    /// The number of the register that is read, valid with `read` and in the clock before it.
    pub read_word: Signal<Out, Word>,
    /// The value of the register that is read. It must be valid in the same clock as `read`.
    pub read_data: Signal<In, Bits<32>>,
    /// High in the clock in which the address and the data of a write are taken.
    writing: Register<Bit>,
    /// High while the response to a write waits for the master.
    responding: Register<Bit>,
    /// High in the clock in which the address of a read is taken.
    reading: Register<Bit>,
    /// High while the data of a read waits for the master.
    answering: Register<Bit>,
    /// The data of the latest read.
    answer: Register<Bits<32>>,
    /// High in the clock after the data of a read was offered. No read begins in that clock, so reads are at least four
    /// clocks apart.
    resting: Optional<Register<Bit>>,
}

impl AxiLiteSlave {
    /// Writes are at least three clocks apart. So are reads, unless `rests` makes them four clocks apart.
    pub fn new(rests: bool) -> Self {
        Self { resting: Optional::when(rests, Register::default), ..Self::default() }
    }
}

#[kernel]
impl Logic for AxiLiteSlave {
    fn update(&mut self) {
        self.writing.d.next = self.s_axil.awvalid.val()
            & self.s_axil.wvalid.val()
            & !self.writing.q.val()
            & !self.responding.q.val();
        self.responding.d.next = self.writing.q.val() | (self.responding.q.val() & !self.s_axil.bready.val());
        self.s_axil.awready.next = self.writing.q.val();
        self.s_axil.wready.next = self.writing.q.val();
        self.s_axil.bvalid.next = self.responding.q.val();
        self.s_axil.bresp.next = 0.into();
        self.write.next = self.writing.q.val();
        self.write_word.next = self.s_axil.awaddr.val().get_bits::<WORD_BITS>(2);
        self.write_data.next = self.s_axil.wdata.val();
        self.write_strobes.next = self.s_axil.wstrb.val();

        self.reading.d.next = self.s_axil.arvalid.val() & !self.reading.q.val() & !self.answering.q.val();
        if self.resting.is_built() {
            self.resting.d.next = self.answering.q.val();
            self.reading.d.next = self.reading.d.val() & !self.resting.q.val();
        }
        self.answering.d.next = self.reading.q.val() | (self.answering.q.val() & !self.s_axil.rready.val());
        if self.reading.q.val() {
            self.answer.d.next = self.read_data.val();
        }
        self.s_axil.arready.next = self.reading.q.val();
        self.s_axil.rvalid.next = self.answering.q.val();
        self.s_axil.rdata.next = self.answer.q.val();
        self.s_axil.rresp.next = 0.into();
        self.read_follows.next = self.reading.d.val();
        self.read.next = self.reading.q.val();
        self.read_word.next = self.s_axil.araddr.val().get_bits::<WORD_BITS>(2);
    }
}
