//! A part that only some configurations have.

use crate::prelude::*;
use std::ops::{Deref, DerefMut};

/// A sub-block that is built only in some configurations. A kernel must use it inside `if self.part.is_built() { …
/// }`.
pub(crate) struct Optional<B> {
    pub is_built: Constant<Bit>,
    /// The part is on the heap, because a core with all its optional parts would not fit on the stack of a thread.
    part: Box<B>,
}

impl<B: Default> Optional<B> {
    /// Builds the part only if `wanted` is true.
    pub fn when(wanted: bool, part: impl FnOnce() -> B) -> Self {
        wanted.then(part).into()
    }
}

impl<B: Default> From<Option<B>> for Optional<B> {
    fn from(part: Option<B>) -> Self {
        Self { is_built: Constant::new(part.is_some()), part: Box::new(part.unwrap_or_default()) }
    }
}

impl<B: Default> Default for Optional<B> {
    fn default() -> Self {
        None.into()
    }
}

impl<B> Deref for Optional<B> {
    type Target = B;

    fn deref(&self) -> &B {
        &self.part
    }
}

impl<B> DerefMut for Optional<B> {
    fn deref_mut(&mut self) -> &mut B {
        &mut self.part
    }
}

impl<B> Logic for Optional<B> {
    fn update(&mut self) {}
}

impl<B: Block> Block for Optional<B> {
    unsimulated!();

    fn accept(&self, name: &str, probe: &mut dyn Probe) {
        self.is_built.accept(&format!("{name}$is_built"), probe);
        if self.is_built.val() {
            self.part.accept(name, probe);
        }
    }
}
