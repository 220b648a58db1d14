//! The Rust side of `shim.cpp`.

#![allow(unsafe_code)]

use crate::Error;
use spacelink_hdl::Port;
use std::ffi::{CStr, CString, c_char, c_int, c_void};
use std::path::Path;

type Handle = *mut c_void;

/// A compiled design, from which any number of instances can be made.
#[derive(Clone, Debug)]
pub struct Simulator {
    ports: Vec<Port>,
    /// An input that the test bench does not drive, and the constant value that it is tied to.
    tie: Option<(Pin, u64)>,
    new: unsafe extern "C" fn(c_int, *const c_char) -> Handle,
    delete: unsafe extern "C" fn(Handle),
    eval: unsafe extern "C" fn(Handle) -> *const c_char,
    port: unsafe extern "C" fn(Handle, usize) -> *mut u8,
    state: unsafe extern "C" fn(Handle, usize, *mut *mut u8, *mut [usize; 3]) -> *const c_char,
    coverage: unsafe extern "C" fn(Handle, *const c_char),
}

/// A port of an [`Instance`], identified by its index in [`Simulator::ports`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pin(usize);

/// A register, delay line or memory of an [`Instance`].
#[derive(Clone, Debug)]
pub struct StateVariable {
    /// The variable's hierarchical name.
    pub name: String,
    /// The variable's size in bits.
    pub bits: usize,
    data: *mut u8,
    word_bits: usize,
    stride: usize,
}

/// One powered-up copy of a design.
#[derive(Debug)]
pub struct Instance {
    simulator: Simulator,
    handle: Handle,
    /// For each port, the address of its value and its width in bits.
    pins: Vec<(*mut u8, usize)>,
    state: Vec<StateVariable>,
}

fn c_path(path: &Path) -> CString {
    CString::new(path.as_os_str().as_encoded_bytes()).unwrap_or_default()
}

impl Simulator {
    /// Loads a compiled design. `ports` must list the ports that the library was built with, in the same order.
    pub(super) fn load(path: &Path, ports: Vec<Port>) -> Result<Self, Error> {
        // SAFETY: the library is our shim with a Verilated design, and the types are the shim's.
        let load = || unsafe {
            // Verilator's runtime has thread-local destructors, so the library is never unloaded.
            let library = std::mem::ManuallyDrop::new(libloading::Library::new(path)?);
            Ok(Self {
                ports,
                tie: None,
                new: *library.get(b"shim_new")?,
                delete: *library.get(b"shim_delete")?,
                eval: *library.get(b"shim_eval")?,
                port: *library.get(b"shim_port")?,
                state: *library.get(b"shim_state")?,
                coverage: *library.get(b"shim_coverage")?,
            })
        };
        load().map_err(|error: libloading::Error| Error::at(path)(std::io::Error::other(error)))
    }

    /// The top module's ports.
    pub fn ports(&self) -> &[Port] {
        &self.ports
    }

    /// The port of this name, if there is one.
    pub fn pin(&self, name: &str) -> Option<Pin> {
        self.ports.iter().position(|port| port.name == name).map(Pin)
    }

    /// A copy of this simulator whose instances hold `input` at `value` from power-up.
    pub fn tied(&self, input: &str, value: u64) -> Self {
        let mut tied = Self { tie: self.pin(input).map(|pin| (pin, value)), ..self.clone() };
        // A bench that drives every input must leave this one alone.
        tied.ports.iter_mut().for_each(|port| port.is_input &= port.name != input);
        tied
    }

    /// An instance in a random state that depends only on `seed`.
    pub fn power_up(&self, seed: u64, waveform: Option<&Path>) -> Instance {
        // Verilator treats a seed of zero as a request for an unrepeatable seed, so avoid zero.
        let seed = (seed % 0x7FFF_FFFE) as c_int + 1;
        let waveform = waveform.map(c_path);
        // SAFETY: the shim copies the path, and each index is below the count of ports.
        let mut instance = unsafe {
            let handle = (self.new)(seed, waveform.as_ref().map_or(std::ptr::null(), |path| path.as_ptr()));
            let pins = self.ports.iter().enumerate();
            Instance {
                simulator: self.clone(),
                handle,
                pins: pins.map(|(index, port)| ((self.port)(handle, index), port.width)).collect(),
                state: (0..).map_while(|index| self.variable(handle, index)).collect(),
            }
        };
        if let Some((pin, value)) = self.tie {
            instance.set(pin, value);
        }
        instance
    }

    unsafe fn variable(&self, handle: Handle, index: usize) -> Option<StateVariable> {
        let (mut data, mut shape) = (std::ptr::null_mut(), [0; 3]);
        // SAFETY: the caller gives a live handle, and the name lives as long as the handle.
        let name = unsafe { CStr::from_ptr((self.state)(handle, index, &mut data, &mut shape).as_ref()?) };
        let [word_bits, words, stride] = shape;
        Some(StateVariable {
            name: name.to_string_lossy().into(),
            bits: word_bits * words,
            data,
            word_bits,
            stride,
        })
    }
}

impl Instance {
    /// The port of this name, if there is one.
    pub fn pin(&self, name: &str) -> Option<Pin> {
        self.simulator.pin(name)
    }

    /// The port of this name. Returns an error if there is none.
    pub fn need(&self, name: &str) -> Result<Pin, Error> {
        self.pin(name).ok_or_else(|| Error::Ports(format!("the top module has no port {name}")))
    }

    /// Drives an input that is a whole number of 32-bit words, the least significant first.
    pub fn set_words(&mut self, pin: Pin, words: &[u32]) {
        let (address, width) = self.pins[pin.0];
        for (index, &word) in words.iter().enumerate().take(width / 32) {
            // SAFETY: the word is inside the port, on a little-endian machine.
            unsafe { address.cast::<u32>().add(index).write(word) };
        }
    }

    /// Drives an input of up to 64 bits.
    #[inline]
    pub fn set(&mut self, pin: Pin, value: u64) {
        let (address, width) = self.pins[pin.0];
        let value = value & (u64::MAX >> 64_usize.saturating_sub(width));
        // SAFETY: Verilator keeps a port in the smallest integer that holds it, or in more words.
        unsafe {
            match width {
                ..=8 => address.write(value as u8),
                9..=16 => address.cast::<u16>().write(value as u16),
                17..=32 => address.cast::<u32>().write(value as u32),
                _ => address.cast::<u64>().write_unaligned(value),
            }
        }
    }

    /// The low 64 bits of a port.
    #[inline]
    pub fn get(&self, pin: Pin) -> u64 {
        let (address, width) = self.pins[pin.0];
        // SAFETY: as in `set`.
        unsafe {
            match width {
                ..=8 => address.read().into(),
                9..=16 => address.cast::<u16>().read().into(),
                17..=32 => address.cast::<u32>().read().into(),
                _ => address.cast::<u64>().read_unaligned(),
            }
        }
    }

    /// A port of any width as 32-bit words, the least significant first.
    pub fn words(&self, pin: Pin) -> Vec<u64> {
        let (address, width) = self.pins[pin.0];
        if width <= 32 {
            return vec![self.get(pin)];
        }
        // SAFETY: as in `set`, on a little-endian machine.
        let words = unsafe { std::slice::from_raw_parts(address.cast::<u32>(), width.div_ceil(32)) };
        words.iter().map(|&word| word.into()).collect()
    }

    /// Evaluates the design until it has settled with its current inputs.
    #[inline]
    pub fn eval(&mut self) -> Result<(), Error> {
        // SAFETY: the handle is live, and an error message lives as long as the handle.
        match unsafe { (self.simulator.eval)(self.handle).as_ref().map(|text| CStr::from_ptr(text)) } {
            None => Ok(()),
            Some(message) => Err(Error::Simulation(message.to_string_lossy().into())),
        }
    }

    /// Every variable that holds state, in a design compiled with `Extra::State`.
    pub fn state(&self) -> &[StateVariable] {
        &self.state
    }

    /// The index in [`Self::state`] of each variable whose hierarchical name ends with `suffix`.
    pub fn state_named(&self, suffix: &str) -> Vec<usize> {
        (0..self.state.len()).filter(|&index| self.state[index].name.ends_with(suffix)).collect()
    }

    /// The memory that holds a port.
    #[inline]
    pub(crate) fn port_octets(&mut self, pin: Pin) -> &mut [u8] {
        let (address, width) = self.pins[pin.0];
        // SAFETY: as in `set`, on a little-endian machine. Only `eval` writes there, and it borrows `self` too.
        unsafe { &mut *std::ptr::slice_from_raw_parts_mut(address, width.div_ceil(8)) }
    }

    /// The memory that holds the state variable with this index in [`Self::state`].
    pub(crate) fn state_octets(&mut self, variable: usize) -> &mut [u8] {
        let StateVariable { data, bits, word_bits, stride, .. } = self.state[variable];
        // SAFETY: the slice has the size of the variable. Otherwise as in `port_octets`.
        unsafe { &mut *std::ptr::slice_from_raw_parts_mut(data, bits / word_bits * stride) }
    }

    /// A copy of all of [`Self::state`].
    pub fn save(&mut self) -> Vec<Vec<u8>> {
        (0..self.state.len()).map(|variable| self.state_octets(variable).to_vec()).collect()
    }

    /// Restores a state that [`Self::save`] returned.
    pub fn restore(&mut self, saved: &[Vec<u8>]) {
        saved
            .iter()
            .enumerate()
            .for_each(|(variable, octets)| self.state_octets(variable).copy_from_slice(octets));
    }

    /// Inverts one bit of the state variable with this index in [`Self::state`].
    pub fn flip(&mut self, variable: usize, bit: usize) {
        let StateVariable { bits, word_bits, stride, .. } = self.state[variable];
        let (word, bit) = (bit % bits / word_bits, bit % word_bits);
        self.state_octets(variable)[word * stride + bit / 8] ^= 1 << (bit % 8);
    }

    /// The value of a state variable of up to 64 bits.
    pub fn value(&mut self, variable: usize) -> u64 {
        self.state_octets(variable).iter().rev().fold(0, |value, &octet| (value << 8) | u64::from(octet))
    }

    /// Adds to a state variable of up to 64 bits, as if it had counted so many times.
    pub fn add(&mut self, variable: usize, amount: u64) {
        let value = self.value(variable);
        let changed = value ^ value.wrapping_add(amount);
        for bit in (0..self.state[variable].bits).filter(|bit| changed >> bit & 1 == 1) {
            self.flip(variable, bit);
        }
    }

    /// Writes the coverage counts of a design compiled with `Extra::Coverage`.
    pub fn write_coverage(&self, path: &Path) {
        // SAFETY: the handle is live, and the path outlasts the call.
        unsafe { (self.simulator.coverage)(self.handle, c_path(path).as_ptr()) };
    }
}

impl Drop for Instance {
    fn drop(&mut self) {
        // SAFETY: the handle is live, and is not used again.
        unsafe { (self.simulator.delete)(self.handle) };
    }
}
