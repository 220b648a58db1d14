//! Compares the latest bits with the attached sync marker.

use crate::prelude::*;
use spacelink_model::config::{Nrz, TmConfig};
use spacelink_model::internal::sync::fixed_receiver::deframer::tolerances;

/// The number of the window's bits that are counted together, which is the number of inputs of a LUT.
const GROUP: usize = 6;

/// Counts the bits in which the latest decoded bits differ from the attached sync marker (ESA PSS-04-103 5.3.3). The
/// outputs describe the window that ends with bit 0 of `latest`.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Correlator {
    /// High for one cycle for each bit.
    pub step: Signal<In, Bit>,
    /// The next bit.
    pub data_bit: Signal<In, Bit>,
    /// The bits that the other outputs describe, with the newest lowest. They follow the input by four steps.
    pub latest: Signal<Out, Bits<17>>,
    /// High if the window is the marker or its inverse, with few enough errors to be believed at any place.
    pub is_found: Signal<Out, Bit>,
    /// High if the window is the marker or its inverse, without any error.
    pub is_exact: Signal<Out, Bit>,
    /// High if the window is the marker, with few enough errors to be believed at the expected place.
    pub is_upright: Signal<Out, Bit>,
    /// High if the window is the marker's inverse, with few enough errors to be believed at the expected place.
    pub is_inverse: Signal<Out, Bit>,
    /// The latest bits, with the newest lowest.
    window: Register<Bits<66>>,
    /// The number of differing bits in one group of the window.
    group: Vec<Register<Bits<3>>>,
    /// The number of differing bits in the whole window.
    errors: Register<Count>,
    /// The outputs `is_found`, `is_exact`, `is_upright` and `is_inverse`, from the highest bit down.
    flags: Register<Bits<4>>,
    /// High for each bit of the window that differs from the marker.
    differences: Signal<Local, Bits<66>>,
    /// The sum of the groups' counts.
    total: Signal<Local, Count>,
    /// The attached sync marker, with the first bit highest.
    marker: Parameter<Bits<66>>,
    /// One bit of the number of ones in a group, for each value of the group.
    weight_bit: Vec<Parameter<Bits<64>>>,
    /// One bit for each number of differing bits: high if the marker is found at any place.
    found_at: Parameter<Bits<128>>,
    /// One bit for each number of differing bits: high if the marker is exact.
    exact_at: Parameter<Bits<128>>,
    /// One bit for each number of differing bits: high if the marker counts at its expected place.
    upright_at: Parameter<Bits<128>>,
    /// One bit for each number of differing bits: high if the marker's inverse counts at the expected place.
    inverse_at: Parameter<Bits<128>>,
}

impl Correlator {
    pub fn new(config: &TmConfig) -> Self {
        let marker = Parameter::<Bits<66>>::sequence(config.marker().octets());
        let (length, (anywhere, expected)) = (8 * config.marker().octets().len(), tolerances(config));
        // The counts begin with their values for the window of zeros that reset leaves.
        let ones = |from: usize, bits: usize| {
            (from..length.min(from + bits)).filter(|&at| marker.val().get_bit(at)).count() as u64
        };
        // NRZ-M has no polarity, so the marker's inverse is then no marker.
        let distance =
            |errors: usize| if config.nrz() == Nrz::M { errors } else { errors.min(length.abs_diff(errors)) };
        let table = |test: &dyn Fn(usize) -> bool| Parameter::table((0..1 << bits_for(length)).map(test));
        Self {
            window: Register::cleared(length),
            group: (0..length)
                .step_by(GROUP)
                .map(|from| Register::reset_to(3, ones(from, GROUP).into()))
                .collect(),
            errors: Register::reset_to(bits_for(length), ones(0, length).into()),
            differences: narrow(length),
            total: narrow(bits_for(length)),
            weight_bit: (0..3)
                .map(|bit| Parameter::table((0..64_u8).map(|own| (own.count_ones() >> bit) & 1 == 1)))
                .collect(),
            found_at: table(&|errors| distance(errors) <= anywhere),
            exact_at: table(&|errors| distance(errors) == 0),
            upright_at: table(&|errors| errors <= expected),
            inverse_at: table(&|errors| errors + expected >= length),
            marker,
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Correlator {
    fn update(&mut self) {
        self.differences.next = self.window.q.val() ^ self.marker.val();
        self.total.next = 0.into();
        for i in 0..self.group.len() {
            self.total.next = self.total.val() + self.group[i].q.val().get_bits::<32>(0);
        }
        if self.step.val() {
            self.window.d.next = self.window.q.val().shifted_in(self.data_bit.val());
            for i in 0..self.group.len() {
                self.group[i].d.next = bits_of([
                    self.weight_bit[2].val().get_bit(self.differences.val().get_bits::<6>(6 * i).index()),
                    self.weight_bit[1].val().get_bit(self.differences.val().get_bits::<6>(6 * i).index()),
                    self.weight_bit[0].val().get_bit(self.differences.val().get_bits::<6>(6 * i).index()),
                ]);
            }
            self.errors.d.next = self.total.val();
            self.flags.d.next = bits_of([
                self.found_at.val().get_bit(self.errors.q.val().index()),
                self.exact_at.val().get_bit(self.errors.q.val().index()),
                self.upright_at.val().get_bit(self.errors.q.val().index()),
                self.inverse_at.val().get_bit(self.errors.q.val().index()),
            ]);
        }
        self.latest.next = self.window.q.val().get_bits::<17>(3);
        self.is_found.next = self.flags.q.val().get_bit(3);
        self.is_exact.next = self.flags.q.val().get_bit(2);
        self.is_upright.next = self.flags.q.val().get_bit(1);
        self.is_inverse.next = self.flags.q.val().get_bit(0);
    }
}
