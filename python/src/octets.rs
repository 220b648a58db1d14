//! Converts Python objects into frames, packets and other sequences of octets.

use crate::decoded;
use crate::errors::{bounded_integer, refuse};
use crate::source::{Kind, STEP, Source};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyMemoryView, PyString};

/// Octets from a bytes-like object, from an array or a list of integers from 0 to 255, or from the `data` of a result.
pub struct Octets(pub Vec<u8>);

fn is_result(object: &Bound<'_, PyAny>) -> bool {
    object.is_instance_of::<decoded::Cltu>()
        || object.is_instance_of::<decoded::Frame>()
        || object.is_instance_of::<decoded::Packet>()
}

fn of_array(array: &Bound<'_, PyAny>, dimensions: usize) -> PyResult<Vec<u8>> {
    let (source, mut octets) = (Source::new(array)?, Vec::new());
    if dimensions != 1 || !matches!(source.kind, Kind::Packed | Kind::Signed(_) | Kind::Unsigned(_)) {
        return refuse("an array of octets must have integers, in one dimension");
    }
    source.for_each(|part| {
        if matches!(part.kind, Kind::Packed | Kind::Unsigned(1)) {
            octets.extend(part.bytes);
            return Ok(());
        }
        let values = part.reals();
        if let Some(value) = values.iter().find(|value| !(0.0..=255.0).contains(*value)) {
            return refuse(format!("an octet cannot be `{value}`; allowed: 0 to 255"));
        }
        octets.extend(values.iter().map(|&value| value as u8));
        array.py().check_signals()
    })?;
    Ok(octets)
}

fn of_items<'py>(items: impl Iterator<Item = PyResult<Bound<'py, PyAny>>>) -> PyResult<Vec<u8>> {
    let octet = |item: Bound<'_, PyAny>| {
        item.py().check_signals().and_then(|()| bounded_integer("an octet", &item, 255))
    };
    items.map(|item| octet(item?)).collect()
}

impl<'py> FromPyObject<'_, 'py> for Octets {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, 'py, PyAny>) -> PyResult<Self> {
        if let Ok(bytes) = object.cast::<PyBytes>() {
            return Ok(Self(bytes.as_bytes().into()));
        }
        if object.is_instance_of::<PyString>() {
            return Err(PyTypeError::new_err("octets cannot be a str; bytes.fromhex reads hex"));
        }
        match PyMemoryView::from(&object) {
            Ok(view) => of_array(&object, view.getattr("ndim")?.extract()?).map(Self),
            Err(_) if is_result(&object) => object.getattr("data")?.extract(),
            Err(_) => of_items(object.try_iter()?).map(Self),
        }
    }
}

/// Frames or packets: the items of an iterable, the rows of an array, or one flat sequence of octets.
pub enum Frames<'py> {
    Flat(Vec<u8>),
    /// One frame for each item. An iterable that has a length can be iterated again, so its items may be read ahead.
    /// Any other iterable is read one item at a time.
    Several {
        items: Box<dyn Iterator<Item = PyResult<Bound<'py, PyAny>>> + 'py>,
        has_length: bool,
    },
}

impl<'py> Frames<'py> {
    pub fn new(frames: &Bound<'py, PyAny>) -> PyResult<Self> {
        let is_flat = match PyMemoryView::from(frames) {
            Ok(view) => view.getattr("ndim")?.le(1)?,
            Err(_) => frames.is_instance_of::<PyString>() || is_result(frames),
        };
        if is_flat {
            return Ok(Self::Flat(frames.extract::<Octets>()?.0));
        }
        let mut items = frames.try_iter()?.peekable();
        match items
            .peek()
            .is_some_and(|first| first.as_ref().is_ok_and(|first| first.extract::<i64>().is_ok()))
        {
            true => of_items(items).map(Self::Flat),
            false => Ok(Self::Several { items: Box::new(items), has_length: frames.len().is_ok() }),
        }
    }

    /// Passes the frames to `take` in batches. If an item is invalid, all the frames before it are passed first.
    ///
    /// A flat sequence is split into frames of `length` octets. Without a `length`, the whole sequence is one frame.
    pub fn for_each_batch(
        self,
        length: Option<usize>,
        mut take: impl FnMut(&[&[u8]]) -> PyResult<()>,
    ) -> PyResult<()> {
        let (items, has_length) = match (self, length) {
            (Self::Flat(all), None) => return take(&[&all]),
            (Self::Flat(all), Some(length)) => {
                return all
                    .chunks(STEP.next_multiple_of(length))
                    .try_for_each(|part| take(&part.chunks(length).collect::<Vec<_>>()));
            }
            (Self::Several { items, has_length }, _) => (items, has_length),
        };
        let (mut batch, mut size) = (Vec::new(), 0);
        let mut give = |batch: &mut Vec<Vec<u8>>| {
            take(&std::mem::take(batch).iter().map(Vec::as_slice).collect::<Vec<_>>())
        };
        for item in items {
            let Octets(frame) =
                item.and_then(|item| item.extract()).or_else(|error| give(&mut batch).and(Err(error)))?;
            size += frame.len() + 1;
            batch.push(frame);
            if size >= STEP || !has_length {
                size = 0;
                give(&mut batch)?;
            }
        }
        give(&mut batch)
    }
}
