//! The two ends of an association, which keep its count (CCSDS 355.0-B-2 4.2.3.4 and 4.2.4.4).

use super::{Association, Kind, Refusal, SecurityError, Verified};
use alloc::vec::Vec;

/// The sending end of an association. Each frame gets the next count, in both its IV and its sequence number.
///
/// A sender cannot be cloned, and its count never wraps, so one sender never repeats an IV. **The caller must make sure
/// that no other sender, now or after a restart, uses the same counts under the same key.**
#[derive(Debug)]
pub struct Sender {
    pub(super) association: Association,
    next_count: u128,
}

impl Sender {
    /// Creates a sender whose first frame has the count `first_count`.
    pub fn new(association: Association, first_count: u128) -> Self {
        Self { association, next_count: first_count }
    }

    /// The count of the next frame.
    pub fn next_count(&self) -> u128 {
        self.next_count
    }

    /// Whether the highest count has been used, so that no further frame can be secured.
    pub fn is_exhausted(&self) -> bool {
        self.next_count > self.association.fields().highest_count()
    }

    /// Returns the security header, the data and the MAC for a frame with this head.
    pub fn apply(&mut self, kind: Kind, head: &[u8], data: &[u8]) -> Result<Vec<u8>, SecurityError> {
        if self.is_exhausted() {
            return Err(SecurityError::Exhausted);
        }
        let (fields, count) = (self.association.fields(), [[0; 16], self.next_count.to_be_bytes()]);
        let field = |length: usize| &count.as_flattened()[32 - length..];
        self.next_count += 1;
        self.association.apply(kind, head, field(fields.iv), field(fields.sequence), data)
    }
}

/// The receiving end of an association. It accepts each count once, and only in rising order.
#[derive(Clone, Debug)]
pub struct Receiver {
    pub(super) association: Association,
    least_count: u128,
    window: Option<u128>,
}

impl Receiver {
    /// Creates a receiver that accepts counts from `least_count` on. With a `window`, a count may be at most that much
    /// higher than the one before it.
    pub fn new(association: Association, least_count: u128, window: Option<u128>) -> Self {
        Self { association, least_count, window }
    }

    /// The association's security parameter index.
    pub fn spi(&self) -> u16 {
        self.association.spi()
    }

    /// The lowest count that is still accepted. Keep it across a restart, or recorded frames will pass again.
    pub fn least_count(&self) -> u128 {
        self.least_count
    }

    /// Checks a frame's index, its MAC and its count, but changes nothing.
    pub(crate) fn check(&self, kind: Kind, head: &[u8], secured: &[u8]) -> Result<Verified, Refusal> {
        let verified = self.association.verify(kind, head, secured)?;
        let is_fresh = |count: u128| {
            let skipped = count.checked_sub(self.least_count).filter(|_| count < u128::MAX);
            skipped.is_some_and(|skipped| self.window.is_none_or(|window| skipped < window))
        };
        if verified.count.is_none_or(is_fresh) { Ok(verified) } else { Err(Refusal::Replay) }
    }

    /// Stores the count of a frame that [`Self::check`] has passed.
    pub(crate) fn accept(&mut self, count: Option<u128>) {
        self.least_count = count.map_or(self.least_count, |count| count + 1);
    }

    /// Checks what follows a frame's head, up to the end of the MAC, and returns the data. Only a frame that passes
    /// moves the stored count.
    pub fn process(&mut self, kind: Kind, head: &[u8], secured: &[u8]) -> Result<Vec<u8>, Refusal> {
        let Verified { count, data } = self.check(kind, head, secured)?;
        self.accept(count);
        Ok(data)
    }
}
