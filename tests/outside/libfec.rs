//! Phil Karn's libfec, loaded at run time so that nothing else needs it.

#![allow(unsafe_code)]

use std::ffi::{c_int, c_uint, c_void};
use std::ptr::null_mut;

/// The generator polynomials G1 and G2 with the newest bit in the LSB, as both libraries expect.
pub const POLYNOMIALS: [c_int; 2] = [0x4F, 0x6D];

pub struct Libfec(pub libloading::Library);

/// One of libfec's Reed-Solomon codecs, at interleaving depth 1.
pub struct ReedSolomon<'a> {
    library: &'a libloading::Library,
    /// The general codec, or null for the dual-basis RS(255,223).
    general: *mut c_void,
    checks: usize,
    length: usize,
}

impl Libfec {
    pub fn load() -> Option<Self> {
        // SAFETY: libfec does nothing when it is loaded.
        unsafe { libloading::Library::new("libfec.so.0") }.ok().map(Self)
    }

    /// Decodes the code of rate 1/2, with G1 first and no inversion. A symbol ranges from 0 (certainly a zero) to 255
    /// (certainly a one).
    pub fn viterbi(&self, symbols: &[u8]) -> Vec<u8> {
        let library = &self.0;
        let bits = symbols.len() / 2 - 8;
        let mut octets = vec![0; bits / 8];
        // SAFETY: the signatures are those of fec.h, and the buffers hold `bits` bits plus the six tail bits.
        unsafe {
            library.get::<unsafe extern "C" fn(*const c_int)>(b"set_viterbi27_polynomial").unwrap()(
                POLYNOMIALS.as_ptr(),
            );
            let decoder = library
                .get::<unsafe extern "C" fn(c_int) -> *mut c_void>(b"create_viterbi27")
                .unwrap()(bits as c_int);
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

    pub fn reed_solomon(&self, checks: usize, dual: bool, length: usize) -> ReedSolomon<'_> {
        type Init = unsafe extern "C" fn(c_int, c_int, c_int, c_int, c_int, c_int) -> *mut c_void;
        let (roots, pad) = (checks as c_int, (255 - checks - length) as c_int);
        // SAFETY: the signature is that of fec.h.
        let general = || unsafe {
            self.0.get::<Init>(b"init_rs_char").unwrap()(8, 0x187, 128 - roots / 2, 11, roots, pad)
        };
        ReedSolomon { library: &self.0, general: if dual { null_mut() } else { general() }, checks, length }
    }
}

impl ReedSolomon<'_> {
    fn pad(&self, block: &[u8]) -> c_int {
        assert_eq!(block.len(), self.length + self.checks);
        255 - block.len() as c_int
    }

    /// Fills in the check symbols.
    pub fn encode(&self, block: &mut [u8]) {
        let pad = self.pad(block);
        let (data, checks) = block.split_at_mut(self.length);
        let (data, checks) = (data.as_mut_ptr(), checks.as_mut_ptr());
        // SAFETY: the signatures are those of fec.h, and the block has the codec's length.
        unsafe {
            if self.general.is_null() {
                self.library
                    .get::<unsafe extern "C" fn(*mut u8, *mut u8, c_int)>(b"encode_rs_ccsds")
                    .unwrap()(data, checks, pad);
            } else {
                self.library
                    .get::<unsafe extern "C" fn(*mut c_void, *mut u8, *mut u8)>(b"encode_rs_char")
                    .unwrap()(self.general, data, checks);
            }
        }
    }

    /// Corrects the block, and returns how many symbols changed.
    pub fn decode(&self, block: &mut [u8]) -> Option<usize> {
        type Dual = unsafe extern "C" fn(*mut u8, *mut c_int, c_int, c_int) -> c_int;
        type General = unsafe extern "C" fn(*mut c_void, *mut u8, *mut c_int, c_int) -> c_int;
        let (pad, data) = (self.pad(block), block.as_mut_ptr());
        // SAFETY: the signatures are those of fec.h, and the block has the codec's length.
        let count = unsafe {
            if self.general.is_null() {
                self.library.get::<Dual>(b"decode_rs_ccsds").unwrap()(data, null_mut(), 0, pad)
            } else {
                self.library.get::<General>(b"decode_rs_char").unwrap()(self.general, data, null_mut(), 0)
            }
        };
        count.try_into().ok()
    }
}
