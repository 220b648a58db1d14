//! Writes frames and symbols in any format.

use super::format::Format;
use super::wav;
use crate::files::output::Output;
use anyhow::Result;
use serde_json::{Map, Value};
use spacelink_model::Symbols;
use spacelink_model::internal::soft;

/// A buffered writer of frames or symbols in one format.
pub struct Sink {
    output: Output,
    format: Format,
    buffer: Vec<u8>,
    /// In a packed format, the symbols that do not fill an octet yet.
    spare: Symbols,
    /// Whether symbols alternate between I and Q, in the formats that have both. If not, `cf32` puts every symbol in
    /// I, and `wav` has one channel. An encoder must set this before its first symbol.
    pub quadrature: bool,
    /// How many symbols have been written in an unpacked format.
    count: u64,
}

impl Sink {
    /// Creates a sink that writes `format` to `output`.
    pub fn new(output: Output, format: Format) -> Self {
        Self { output, format, buffer: Vec::new(), spare: Symbols::new(), quadrature: false, count: 0 }
    }

    /// Writes a frame, CLTU or CADU of whole octets. In hex, it takes one line.
    pub fn octets(&mut self, octets: &[u8]) -> Result<()> {
        self.make_room()?;
        match self.format {
            Format::Hex => {
                let start = self.buffer.len();
                self.buffer.resize(start + 2 * octets.len(), 0);
                hex::encode_to_slice(octets, &mut self.buffer[start..])?;
                self.buffer.push(b'\n');
            }
            Format::Bin => self.buffer.extend(octets),
            _ => self.unpacked(&soft::from_octets(octets)),
        }
        Ok(())
    }

    /// Writes any number of symbols. In a packed format, symbols that do not fill an octet are held until the next
    /// call.
    pub fn symbols(&mut self, symbols: &Symbols) -> Result<()> {
        let starts_an_octet = symbols.as_bitptr().bit().into_inner() == 0;
        if self.spare.is_empty() && starts_an_octet && !symbols.is_empty() && symbols.len().is_multiple_of(8)
        {
            return self.octets(symbols.as_raw_slice());
        }
        self.spare.extend_from_bitslice(symbols);
        let rest: Symbols = self.spare.drain(self.spare.len() / 8 * 8..).collect();
        let whole = std::mem::replace(&mut self.spare, rest);
        if !whole.is_empty() {
            self.octets(whole.as_raw_slice())?;
        }
        if !matches!(self.format, Format::Hex | Format::Bin) {
            let rest: Vec<i8> = self.spare.drain(..).map(soft::from_bit).collect();
            self.unpacked(&rest);
        }
        Ok(())
    }

    /// Writes one result of a decoder. Only `jsonl` shows `details`, or a result without data.
    pub fn decoded(&mut self, data: &[u8], details: impl FnOnce() -> Value) -> Result<()> {
        if self.format != Format::Jsonl {
            return if data.is_empty() { Ok(()) } else { self.octets(data) };
        }
        self.make_room()?;
        let mut object = Map::from_iter([("data".into(), hex::encode(data).into())]);
        object.extend(details().as_object().cloned().unwrap_or_default());
        serde_json::to_writer(&mut self.buffer, &object)?;
        self.buffer.push(b'\n');
        Ok(())
    }

    fn unpacked(&mut self, symbols: &[i8]) {
        if self.format == Format::Wav && self.count == 0 && !symbols.is_empty() {
            self.buffer.extend(wav::header(self.quadrature, None));
        }
        self.count += symbols.len() as u64;
        let (buffer, symbols) = (&mut self.buffer, symbols.iter().copied());
        let real = |symbol: i8| f32::from(symbol.signum()).to_le_bytes();
        match self.format {
            Format::S8 => buffer.extend(symbols.map(|symbol| symbol as u8)),
            Format::U8 => buffer.extend(symbols.map(|symbol| symbol as u8 ^ 0x80)),
            Format::S16 | Format::Wav => buffer.extend(symbols.flat_map(|symbol| [0, symbol as u8])),
            Format::Cf32 if !self.quadrature => {
                buffer.extend(symbols.flat_map(|symbol| [symbol, 0]).flat_map(real))
            }
            Format::F32 | Format::Cf32 => buffer.extend(symbols.flat_map(real)),
            _ => buffer.extend(symbols.map(|symbol| u8::from(symbol > 0))),
        }
    }

    /// Flushes the buffer if it is full. This runs before a write and not after it, so that `close` can still extend
    /// the last line.
    fn make_room(&mut self) -> Result<()> {
        if self.buffer.len() >= 1 << 17 { self.flush() } else { Ok(()) }
    }

    /// Writes the buffer to the output.
    pub fn flush(&mut self) -> Result<()> {
        let written = self.output.write(&self.buffer);
        self.buffer.clear();
        written
    }

    /// Pads the last octet or I/Q pair with zeros, and closes the output. In hex, the padded octet goes on the last
    /// line.
    pub fn close(mut self, success: bool) -> Result<()> {
        let mut written = Ok(());
        if !self.spare.is_empty() {
            self.spare.resize(8, false);
            let last = std::mem::take(&mut self.spare);
            self.buffer.pop_if(|end| self.format == Format::Hex && *end == b'\n');
            written = self.octets(last.as_raw_slice());
        }
        if self.quadrature && self.count % 2 == 1 && matches!(self.format, Format::Cf32 | Format::Wav) {
            self.unpacked(&[0]);
        }
        written = written.and_then(|()| self.flush());
        if self.format == Format::Wav && (success || self.count > 0) {
            let header = wav::header(self.quadrature, Some(2 * self.count));
            let finish = if self.count == 0 { Output::write } else { Output::overwrite_start };
            written = written.and_then(|()| finish(&mut self.output, &header));
        }
        self.output.close(success && written.is_ok()).and(written)
    }
}
