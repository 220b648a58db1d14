//! The receiving end of COP-1, the retransmission protocol (ECSS-E-50-04 clause 7).

pub(crate) mod farm;
