//! Reads numbers from `bytes`, arrays and lists, in parts of a limited size.

use crate::errors::refuse;
use pyo3::exceptions::{PyOverflowError, PyTypeError};
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyIterator, PyMemoryView, PySlice, PyString};
use std::iter::Peekable;

/// The approximate number of elements that are processed between two checks for Ctrl-C.
pub const STEP: usize = 1 << 16;

/// The type of one input element. Each size is in bytes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// An octet of a bytes-like object that is not a typed array. As symbols, each octet holds eight hard symbols.
    Packed,
    Bool,
    Signed(usize),
    Unsigned(usize),
    Float(usize),
    /// A complex sample: two floats of this size, I and Q.
    Complex(usize),
    /// An integer or a float from a list or another iterable, converted to an 8-byte float.
    Listed,
}

enum Elements<'py> {
    Array { view: Bound<'py, PyMemoryView>, is_big_endian: bool },
    Items(Peekable<Bound<'py, PyIterator>>),
}

/// The numbers that were passed to one call. The input is read in parts, and is never copied as a whole.
pub struct Source<'py> {
    elements: Elements<'py>,
    pub kind: Kind,
}

impl<'py> Source<'py> {
    pub fn new(object: &Bound<'py, PyAny>) -> PyResult<Self> {
        match PyMemoryView::from(object) {
            // The masked elements of a NumPy masked array are erasures, so they become zeros.
            Ok(_) if object.hasattr("mask")? => Self::new(&object.call_method1("filled", (0,))?),
            Ok(view) => Self::of_array(view),
            Err(_) if object.is_instance_of::<PyString>() => {
                Err(PyTypeError::new_err("symbols cannot be a str; bytes.fromhex reads hex"))
            }
            Err(_) => {
                let mut items = object.try_iter()?.peekable();
                let kind = match items.peek() {
                    Some(Ok(first)) if first.get_type().name()?.to_str()?.starts_with("complex") => {
                        Kind::Complex(8)
                    }
                    _ => Kind::Listed,
                };
                Ok(Self { elements: Elements::Items(items), kind })
            }
        }
    }

    fn of_array(view: Bound<'py, PyMemoryView>) -> PyResult<Self> {
        let (format, size): (String, usize) =
            (view.getattr("format")?.extract()?, view.getattr("itemsize")?.extract()?);
        let owner = view.getattr("obj")?;
        let is_array = owner.hasattr("dtype")? || owner.hasattr("typecode")?;
        let kind = match format.trim_start_matches(['@', '=', '<', '>', '!']) {
            "B" | "c" if !is_array => Kind::Packed,
            "?" => Kind::Bool,
            "b" | "h" | "i" | "l" | "q" => Kind::Signed(size),
            "B" => Kind::Unsigned(1),
            "H" | "I" | "L" | "Q" => Kind::Unsigned(size),
            "f" | "d" => Kind::Float(size),
            "Zf" | "Zd" => Kind::Complex(size / 2),
            _ => {
                return refuse(format!(
                    "an array cannot have the format `{format}`; allowed: booleans, integers, and real or complex floats of 32 or 64 bits"
                ));
            }
        };
        if view.getattr("ndim")?.eq(0)? {
            return refuse("symbols cannot be a single number; give an array or a list");
        }
        let is_big_endian =
            format.starts_with(['>', '!']) || (cfg!(target_endian = "big") && !format.starts_with('<'));
        Ok(Self { elements: Elements::Array { view, is_big_endian }, kind })
    }

    /// Passes each part to `take`, in row order. If an item is invalid, all the items before it are passed first.
    pub fn for_each(self, mut take: impl FnMut(Part) -> PyResult<()>) -> PyResult<()> {
        let kind = self.kind;
        match self.elements {
            Elements::Array { view, is_big_endian } => {
                for_each_slice(&view, kind, |bytes| take(Part { bytes, kind, is_big_endian }))
            }
            Elements::Items(mut items) => {
                while items.peek().is_some() {
                    let mut bytes = Vec::new();
                    let read =
                        items.by_ref().take(STEP).try_for_each(|item| append(&item?, kind, &mut bytes));
                    take(Part { bytes: &bytes, kind, is_big_endian: false }).and(read)?;
                }
                Ok(())
            }
        }
    }
}

fn for_each_slice(
    view: &Bound<'_, PyMemoryView>,
    kind: Kind,
    mut take: impl FnMut(&[u8]) -> PyResult<()>,
) -> PyResult<()> {
    let (rows, bytes): (usize, usize) = (view.len()?, view.getattr("nbytes")?.extract()?);
    // The size in bytes is small enough that a part and its copies stay in the processor's cache.
    let size = if kind == Kind::Packed { STEP / 2 } else { 2 * STEP };
    // A `bytes` object is immutable, so it needs no copy. Another thread could change any other buffer while it is
    // read.
    if let Ok(whole) = view.getattr("obj")?.cast_into_exact::<PyBytes>()
        && whole.as_bytes().len() == bytes
        && view.getattr("c_contiguous")?.is_truthy()?
    {
        return whole.as_bytes().chunks(size).try_for_each(take);
    }
    let stride = (size / (bytes / rows.max(1)).max(1)).max(1);
    for first in (0..rows).step_by(stride).take_while(|_| bytes > 0) {
        let slice = PySlice::new(view.py(), first as isize, (first + stride) as isize, 1);
        let copy = view.get_item(slice)?.call_method0("tobytes")?.cast_into::<PyBytes>()?;
        copy.as_bytes().chunks(size).try_for_each(&mut take)?;
    }
    Ok(())
}

fn append(item: &Bound<'_, PyAny>, kind: Kind, bytes: &mut Vec<u8>) -> PyResult<()> {
    let real = |number: &Bound<'_, PyAny>| match number.extract::<f64>() {
        Err(error) if error.is_instance_of::<PyOverflowError>(item.py()) => {
            refuse("a symbol is too large for a float")
        }
        other => other.map(f64::to_le_bytes),
    };
    match kind {
        Kind::Listed => bytes.extend(real(item)?),
        _ => bytes.extend([real(&item.getattr("real")?)?, real(&item.getattr("imag")?)?].as_flattened()),
    }
    Ok(())
}

/// A run of consecutive elements of a [`Source`].
#[derive(Clone, Copy)]
pub struct Part<'a> {
    pub bytes: &'a [u8],
    pub kind: Kind,
    is_big_endian: bool,
}

impl Part<'_> {
    /// The number of elements in this part.
    pub fn len(self) -> usize {
        self.bytes.len()
            / match self.kind {
                Kind::Packed | Kind::Bool => 1,
                Kind::Signed(size) | Kind::Unsigned(size) | Kind::Float(size) => size,
                Kind::Complex(size) => 2 * size,
                Kind::Listed => 8,
            }
    }

    fn values<const N: usize>(self, value: impl Fn([u8; N]) -> f32) -> Vec<f32> {
        let elements = self.bytes.as_chunks::<N>().0.iter();
        match self.is_big_endian {
            true => {
                elements.map(|element| value(std::array::from_fn(|place| element[N - 1 - place]))).collect()
            }
            false => elements.copied().map(value).collect(),
        }
    }

    pub fn reals(self) -> Vec<f32> {
        match self.kind {
            Kind::Float(4) | Kind::Complex(4) => self.values(f32::from_le_bytes),
            Kind::Float(_) | Kind::Complex(_) | Kind::Listed => {
                self.values(|bytes| f64::from_le_bytes(bytes) as f32)
            }
            Kind::Signed(1) => self.values(|bytes| i8::from_le_bytes(bytes).into()),
            Kind::Signed(2) => self.values(|bytes| i16::from_le_bytes(bytes).into()),
            Kind::Signed(4) => self.values(|bytes| i32::from_le_bytes(bytes) as f32),
            Kind::Signed(_) => self.values(|bytes| i64::from_le_bytes(bytes) as f32),
            Kind::Unsigned(2) => self.values(|bytes| u16::from_le_bytes(bytes).into()),
            Kind::Unsigned(4) => self.values(|bytes| u32::from_le_bytes(bytes) as f32),
            Kind::Unsigned(8) => self.values(|bytes| u64::from_le_bytes(bytes) as f32),
            Kind::Bool => self.values(|[byte]| u8::from(byte != 0).into()),
            _ => self.values(|[byte]| byte.into()),
        }
    }
}
