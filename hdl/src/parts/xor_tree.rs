//! Sums of thousands of bits, over several clocks and with few LUTs.

use crate::prelude::*;
use std::collections::BTreeMap;

/// The widest input, and a bit that is always zero.
pub(crate) type Wide = Bits<8193>;
const ZERO: usize = 8192;
/// The inputs of a LUT.
const FAN_IN: usize = 6;
/// The sums in one register.
const WORD: usize = 32;

/// Each bit of its registers is the XOR of up to six bits of the input.
#[derive(LogicBlock, Described, Default)]
struct XorStage {
    /// The bits of the stage before.
    pub x: Signal<In, Wide>,
    /// The sums, a clock later.
    pub y: Signal<Out, Wide>,
    /// Up to 32 of the sums.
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

/// Each output bit is the XOR of about half the input bits, some clocks before.
///
/// Inputs that go into the same set of outputs are added once for all of those. The first stages do that for
/// eight or four outputs at a time, and the last for one.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct XorTree {
    /// The bits that the tree reads.
    pub x: Signal<In, Wide>,
    /// The sums.
    pub y: Signal<Out, Bits<16>>,
    stage: Vec<XorStage>,
    _role: Role,
}

impl XorTree {
    /// Bit o of each of `uses` says whether that input goes into output o. Every output has an input.
    pub fn new(role: Role, outputs: usize, uses: &[u32]) -> Self {
        let (mut signals, mut stage) = (uses.to_vec(), Vec::new());
        while !signals.iter().copied().eq((0..outputs).map(|output| 1 << output)) {
            // Sharing among more outputs pays while most sets of them still fill a LUT.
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

    /// The clocks from input to output.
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
