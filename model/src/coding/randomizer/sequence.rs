//! The pseudo-random (LFSR) sequences on which the randomizers of both links are built.

/// A linear recurrence over GF(2), with the bits that start it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sequence {
    /// Bit `i` is the coefficient of x^i in h(x): the sum of h_i s[n+i] is zero.
    pub polynomial: u32,
    /// The first `degree` bits of the sequence, the first in the most significant place.
    pub start: u32,
}

impl Sequence {
    /// The degree of h(x), which is the length of the shift register.
    pub const fn degree(self) -> usize {
        self.polynomial.ilog2() as usize
    }

    /// The first state of the shift register. Bit i of a state is s[n+i].
    const fn first_window(self) -> u32 {
        self.start.reverse_bits() >> (32 - self.degree())
    }

    const fn next_window(self, window: u32) -> u32 {
        (window >> 1) | (((window & self.polynomial).count_ones() & 1) << (self.degree() - 1))
    }

    /// The endless sequence.
    pub fn bits(self) -> impl Iterator<Item = bool> {
        let windows =
            core::iter::successors(Some(self.first_window()), move |&window| Some(self.next_window(window)));
        windows.map(|window| window & 1 == 1)
    }

    /// The first `N` octets of the sequence.
    pub const fn first_octets<const N: usize>(self) -> [u8; N] {
        let (mut octets, mut window, mut bit) = ([0; N], self.first_window(), 0);
        while bit < 8 * N {
            octets[bit / 8] = (octets[bit / 8] << 1) | (window & 1) as u8;
            (window, bit) = (self.next_window(window), bit + 1);
        }
        octets
    }

    /// The endless sequence, eight bits at a time.
    pub fn octets(self) -> impl Iterator<Item = u8> {
        let mut bits = self.bits();
        core::iter::repeat_with(move || {
            let eight = bits.by_ref().take(8);
            eight.fold(0, |octet, bit| (octet << 1) | u8::from(bit))
        })
    }
}

/// XORs `mask` into `data`, up to the length of the shorter one.
pub fn xor(data: &mut [u8], mask: &[u8]) {
    for (octet, mask) in data.iter_mut().zip(mask) {
        *octet ^= mask;
    }
}
