//! The names of the types of telecommand frame.

use crate::errors::choice_by_name;
use pyo3::prelude::*;
use spacelink_model::tc::FrameType;

pub fn frame_type(name: &str) -> PyResult<FrameType> {
    choice_by_name("type", name, &TYPES)
}

pub fn type_name(frame_type: FrameType) -> Option<&'static str> {
    TYPES.iter().find(|known| known.1 == frame_type).map(|known| known.0)
}

const TYPES: [(&str, FrameType); 3] = [("ad", FrameType::Ad), ("bd", FrameType::Bd), ("bc", FrameType::Bc)];
