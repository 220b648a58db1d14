//! A list of signals or parts whose elements have names of their own in the Verilog.

use rust_hdl::prelude::*;
use std::ops::{Deref, DerefMut};

/// A kernel indexes this list like a `Vec`. If the list is the field `value`, then its element with the label
/// `divider` is called `divider_value` in the Verilog, and not `value_1`.
pub(crate) struct Labelled<B> {
    labels: Vec<String>,
    elements: Vec<B>,
}

/// In the path of a list's element, this character stands between the index and the label.
pub(crate) const LABEL_MARK: char = '@';

impl<B> FromIterator<(String, B)> for Labelled<B> {
    fn from_iter<I: IntoIterator<Item = (String, B)>>(pairs: I) -> Self {
        let (labels, elements) = pairs.into_iter().unzip();
        Self { labels, elements }
    }
}

impl<B> Default for Labelled<B> {
    fn default() -> Self {
        std::iter::empty().collect()
    }
}

impl<B> Deref for Labelled<B> {
    type Target = Vec<B>;

    fn deref(&self) -> &Vec<B> {
        &self.elements
    }
}

impl<B> DerefMut for Labelled<B> {
    fn deref_mut(&mut self) -> &mut Vec<B> {
        &mut self.elements
    }
}

impl<B> Logic for Labelled<B> {
    fn update(&mut self) {}
}

impl<B: Block> Block for Labelled<B> {
    unsimulated!();

    fn accept(&self, name: &str, probe: &mut dyn Probe) {
        for (index, (label, element)) in self.labels.iter().zip(&self.elements).enumerate() {
            element.accept(&format!("{name}${index}{LABEL_MARK}{label}"), probe);
        }
    }
}
