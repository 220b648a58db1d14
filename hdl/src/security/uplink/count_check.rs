//! The check against replays (CCSDS 355.0-B-2 4.2.4.4 f to i).

use super::first_count::SecurityCount;
use crate::prelude::*;

/// Compares a frame's count with the stored one as its octets arrive, with the most significant first.
#[derive(LogicBlock, Described, Default)]
pub(super) struct CountCheck {
    /// High to forget the previous frame's result.
    pub restarts: Signal<In, Bit>,
    /// High for one cycle for each octet of the count.
    pub step: Signal<In, Bit>,
    /// With `step`: the number of the count's octets that follow this one.
    pub rank: Signal<In, Bits<4>>,
    /// With `step`: the octet of the frame's count.
    pub octet: Signal<In, Bits<8>>,
    /// With `step`: the octet of the stored count.
    pub stored: Signal<In, Bits<8>>,
    /// After the last step: high if the frame's count is higher than the stored one, and within the window.
    pub is_fresh: Signal<Out, Bit>,
    /// After the last step: the frame's count.
    pub count: Signal<Out, SecurityCount>,
    /// The frame's count.
    received: Register<SecurityCount>,
    /// High once an octet has differed from the stored one.
    has_differed: Register<Bit>,
    /// High if the first octet that differed was the higher one.
    is_higher: Register<Bit>,
    /// High once the frame's count is sure to lie within the window, whatever its further octets are.
    is_within: Register<Bit>,
    /// High once the frame's count is sure to lie beyond the window.
    is_beyond: Register<Bit>,
    /// While neither is sure: the frame's count so far, less the stored count and the window so far. It is 0 or 1.
    excess: Register<Bit>,
    /// The value of `excess` with this step's octets, in two's complement.
    next_excess: Signal<Local, Bits<10>>,
    /// The largest step from the stored count to the frame's.
    window: Parameter<Bits<128>>,
    has_window: Constant<Bit>,
}

impl CountCheck {
    pub fn new(width: usize, window: Option<usize>) -> Self {
        Self {
            count: narrow(width),
            received: Register::data(width),
            window: Parameter::table((0..128).map(|bit| (window.unwrap_or(0) as u128 >> bit) & 1 == 1)),
            has_window: Constant::new(window.is_some()),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for CountCheck {
    fn update(&mut self) {
        self.next_excess.next = bit_cast::<10, 8>(self.octet.val()).replace_bit(8, self.excess.q.val())
            - bit_cast::<10, 8>(self.stored.val())
            - bit_cast::<10, 8>(
                self.window.val().get_bits::<8>((bit_cast::<7, 4>(self.rank.val()) << 3).index()),
            );
        if self.step.val() {
            self.received.d.next = (self.received.q.val() << 8) | bit_cast::<96, 8>(self.octet.val());
        }
        if self.restarts.val() {
            self.has_differed.d.next = false;
            self.is_higher.d.next = false;
            self.is_within.d.next = false;
            self.is_beyond.d.next = false;
            self.excess.d.next = false;
        } else if self.step.val() {
            if !self.has_differed.q.val() {
                self.has_differed.d.next = self.octet.val() != self.stored.val();
                self.is_higher.d.next = self.octet.val() > self.stored.val();
            }
            // The further octets can add less than 1 to the excess, and can take less than 2 from it.
            if !self.is_within.q.val() & !self.is_beyond.q.val() {
                self.is_within.d.next = self.next_excess.val().get_bit(9);
                self.is_beyond.d.next =
                    !self.next_excess.val().get_bit(9) & self.next_excess.val().get_bits::<8>(1).any();
                self.excess.d.next = self.next_excess.val().get_bit(0);
            }
        }
        self.is_fresh.next = self.is_higher.q.val();
        if self.has_window.val() {
            self.is_fresh.next = self.is_higher.q.val()
                & (self.is_within.q.val() | (!self.is_beyond.q.val() & !self.excess.q.val()));
        }
        self.count.next = self.received.q.val();
    }
}
