//! The Viterbi decoders of libfec and VOLK, loaded at run time.

#![allow(unsafe_code)]

use crate::libfec::Libfec;
use libloading::Library;
use std::ffi::{c_int, c_uint, c_void};

/// The generator polynomials G1 and G2 with the newest bit in the LSB, as both libraries expect.
const POLYNOMIALS: [c_int; 2] = [0x4F, 0x6D];

/// Decodes with libfec. A symbol ranges from 0 (certainly a zero) to 255 (certainly a one).
pub fn libfec(Libfec(library): &Libfec, symbols: &[u8]) -> Vec<u8> {
    let bits = symbols.len() / 2 - 8;
    let mut octets = vec![0; bits / 8];
    // SAFETY: the signatures are those of fec.h, and the buffers hold `bits` bits plus the six tail bits.
    unsafe {
        library.get::<unsafe extern "C" fn(*const c_int)>(b"set_viterbi27_polynomial").unwrap()(
            POLYNOMIALS.as_ptr(),
        );
        let decoder = library.get::<unsafe extern "C" fn(c_int) -> *mut c_void>(b"create_viterbi27").unwrap()(
            bits as c_int,
        );
        library
            .get::<unsafe extern "C" fn(*mut c_void, *const u8, c_int) -> c_int>(b"update_viterbi27_blk")
            .unwrap()(decoder, symbols.as_ptr(), bits as c_int + 6);
        library
            .get::<unsafe extern "C" fn(*mut c_void, *mut u8, c_uint, c_uint) -> c_int>(
                b"chainback_viterbi27",
            )
            .unwrap()(decoder, octets.as_mut_ptr(), bits as c_uint, 0);
        library.get::<unsafe extern "C" fn(*mut c_void)>(b"delete_viterbi27").unwrap()(decoder);
    }
    octets
}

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
