//! The Viterbi decoders of libfec and VOLK, loaded at run time.

#![allow(unsafe_code)]

use crate::libfec::POLYNOMIALS;
use libloading::Library;
use std::ffi::{c_int, c_uint};

pub struct Volk(Library);

#[derive(Clone, Copy)]
#[repr(align(64))]
struct Aligned<T>(T);

impl Volk {
    pub fn load() -> Option<Self> {
        // SAFETY: VOLK does nothing when it is loaded.
        unsafe { Library::new("libvolk.so") }.ok().map(Self)
    }

    /// Runs the kernel that VOLK selects on blocks of `steps` bits, and does the traceback of each block.
    pub fn decode(&self, symbols: &[u8], steps: usize) -> Vec<u8> {
        type Kernel = unsafe extern "C" fn(*mut u8, *mut u8, *const u8, *mut u8, c_uint, c_uint, *const u8);
        let branch = |index: usize| {
            (((2 * (index % 32) as c_int) & POLYNOMIALS[index / 32]).count_ones() as u8 % 2).wrapping_neg()
        };
        let branches = Aligned::<[u8; 64]>(std::array::from_fn(branch));
        let (mut decisions, mut octets) = (vec![Aligned([0_u64; 8]); steps / 8], vec![0; symbols.len() / 16]);
        for (block, octets) in symbols.chunks_exact(2 * steps).zip(octets.chunks_mut(steps / 8)) {
            let (mut old, mut new) = (Aligned([31_u8; 64]), Aligned([31_u8; 64]));
            // SAFETY: the symbol is a pointer to the kernel, and the buffers hold `steps` bits.
            unsafe {
                let kernel = **self.0.get::<*const Kernel>(b"volk_8u_x4_conv_k7_r2_8u").unwrap();
                kernel(
                    new.0.as_mut_ptr(),
                    old.0.as_mut_ptr(),
                    block.as_ptr(),
                    decisions.as_mut_ptr().cast(),
                    steps as c_uint,
                    0,
                    branches.0.as_ptr(),
                );
            }
            let mut state = (0..64).min_by_key(|&state| old.0[state]).unwrap();
            for (eight, octet) in decisions.iter().zip(octets).rev() {
                for decision in eight.0.iter().rev() {
                    *octet = (*octet >> 1) | ((state as u8) << 7);
                    state = (state >> 1) | (((decision >> state) as usize & 1) << 5);
                }
            }
        }
        octets
    }
}
