//! Pipelined XOR trees, which sum thousands of bits over several cycles with few LUTs.

use crate::prelude::*;
use std::collections::BTreeMap;

/// The type of a tree's input: up to 8192 bits, and one more bit that is always zero.
pub(crate) type Wide = Bits<8193>;
/// The index of the bit that is always zero. Unused LUT inputs are connected to it.
const ZERO: usize = 8192;
/// The number of inputs of a LUT.
const FAN_IN: usize = 6;
/// The number of sum bits that are grouped in one register.
const WORD: usize = 32;

/// One pipeline stage of an XOR tree. Each register bit is the XOR of up to six input bits.
#[derive(LogicBlock, Described, Default)]
struct XorStage {
    /// The output of the previous stage, or the tree's input for the first stage.
    pub x: Signal<In, Wide>,
    /// The XOR sums, one cycle after `x`.
    pub y: Signal<Out, Wide>,
    /// A register with up to 32 of the XOR sums.
    sums: Vec<Register<Bits<WORD>>>,
    taps: Vec<Constant<Count>>,
    places: Vec<Constant<Count>>,
    _role: Role,
}

impl XorStage {
    fn new(role: Role, inputs: usize, sums: &[Vec<usize>]) -> Self {
        let tap = |index: usize| sums.get(index / FAN_IN).and_then(|sum| sum.get(index % FAN_IN));
        let words = sums.len().div_ceil(WORD);
        Self {
            x: narrow(inputs),
            y: narrow(sums.len()),
            sums: sums.chunks(WORD).map(|word| Register::data(word.len())).collect(),
            taps: (0..words * WORD * FAN_IN).map(|index| constant(*tap(index).unwrap_or(&ZERO))).collect(),
            places: (0..words).map(|word| constant(word * WORD)).collect(),
            _role: role,
        }
    }
}

#[kernel]
impl Logic for XorStage {
    fn update(&mut self) {
        self.y.next = 0.into();
        for w in 0..self.sums.len() {
            self.sums[w].d.next = 0.into();
            for i in 0..32 {
                self.sums[w].d.next = self.sums[w].d.val().replace_bit(
                    i,
                    self.x.val().get_bit(self.taps[192 * w + 6 * i].val().index())
                        ^ self.x.val().get_bit(self.taps[192 * w + 6 * i + 1].val().index())
                        ^ self.x.val().get_bit(self.taps[192 * w + 6 * i + 2].val().index())
                        ^ self.x.val().get_bit(self.taps[192 * w + 6 * i + 3].val().index())
                        ^ self.x.val().get_bit(self.taps[192 * w + 6 * i + 4].val().index())
                        ^ self.x.val().get_bit(self.taps[192 * w + 6 * i + 5].val().index()),
                );
            }
            self.y.next = self.y.val() | (self.sums[w].q.val().get_bits::<8193>(0) << self.places[w].val());
        }
    }
}

/// A pipelined XOR tree. Each output bit is the XOR of about half of the input bits, and follows the input by one
/// cycle for each stage.
///
/// Common XOR terms are shared between outputs: inputs that feed the same set of outputs are summed only once. The
/// first stages share terms within groups of eight, four or two outputs, and the last stages sum each output alone.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct XorTree {
    /// The input bits of the tree.
    pub x: Signal<In, Wide>,
    /// The XOR sums, one bit for each output.
    pub y: Signal<Out, Bits<16>>,
    stage: Vec<XorStage>,
    _role: Role,
}

impl XorTree {
    /// Bit `o` of `uses[i]` is set if input `i` feeds output `o`. Every output must have at least one input.
    pub fn new(role: Role, outputs: usize, uses: &[u32]) -> Self {
        let (mut signals, mut stage) = (uses.to_vec(), Vec::new());
        while !signals.iter().copied().eq((0..outputs).map(|output| 1 << output)) {
            // A larger group of outputs saves LUTs only while most subsets of the group have enough inputs to fill
            // a LUT.
            let pays = |&group: &usize| {
                let members = signals.iter().filter(|&&uses| uses % (1 << group) != 0).count();
                group <= outputs && members >= (FAN_IN - 1) << group
            };
            let group = [8, 4, 2].into_iter().find(pays).unwrap_or(1);
            let mut sets: BTreeMap<u32, Vec<usize>> = BTreeMap::new();
            for (index, uses) in signals.iter().enumerate() {
                let parts = (0..outputs).step_by(group).map(|first| uses & (((1 << group) - 1) << first));
                parts.filter(|&part| part != 0).for_each(|part| sets.entry(part).or_default().push(index));
            }
            let luts = sets
                .iter()
                .flat_map(|(&set, members)| members.chunks(FAN_IN).map(move |sum| (set, sum.to_vec())));
            let (next, sums): (Vec<u32>, Vec<Vec<usize>>) = luts.unzip();
            let name = Role::named(format!("{}_level_{}_sums", role.name, stage.len() + 1));
            stage.push(XorStage::new(name, signals.len(), &sums));
            signals = next;
        }
        Self { x: narrow(uses.len()), y: narrow(outputs), stage, _role: role }
    }

    /// The number of cycles from input to output.
    pub fn latency(&self) -> usize {
        self.stage.len()
    }
}

#[kernel]
impl Logic for XorTree {
    fn update(&mut self) {
        self.stage[0].x.next = self.x.val();
        for i in 1..self.stage.len() {
            self.stage[i].x.next = self.stage[i - 1].y.val();
            self.y.next = self.stage[i].y.val().get_bits::<16>(0);
        }
    }
}
