//! The Reed-Solomon encoder (PSS-04-103 section 5).

use super::framer::Framer;
use super::rs_octet::OctetDivider;
use super::rs_serial::SerialDivider;
use crate::signal::{narrow, optional};
use crate::storage::Register;
use crate::stream::{Beat, Chain, LinearStage, Sink, Skid, Source, Splitter};
use crate::{Design, Error};
use rust_hdl::prelude::*;
use spacelink_model::config::{ConfigError, Profile, Rs, TmConfig};

/// Frames in, codeblocks out.
pub fn rs_encoder(profile: &Profile) -> Result<Design, Error> {
    let (config, width) = (&profile.tm, profile.fpga.width());
    ConfigError::require(config.rs() != Rs::Off, "rs", Rs::Off, "223, 239 for rs_encoder")?;
    let title = "rs_encoder: Appends interleaved Reed-Solomon check symbols to each frame.";
    let chain = codeblocks(Chain::new(title, width.max(8), width), config, width)?
        .maybe("to_lanes", LinearStage::lane_swap(width));
    let keys = ["tm.rs", "tm.interleave", "tm.frame-length", "tm.basis", "fpga.width"];
    Ok(Design::new("rs_encoder", &chain, profile, &keys))
}

/// Appends the stages from the input port to codeblocks, `width` bits a beat.
pub(super) fn codeblocks(chain: Chain, config: &TmConfig, width: usize) -> Result<Chain, Error> {
    let lanes = width.div_ceil(8);
    let (depth, length) = (config.interleave(), config.frame_length());
    let chain = chain.maybe("from_lanes", LinearStage::lane_swap(width));
    Ok(if config.rs() == Rs::Off {
        let allowed = format!("a multiple of {lanes} at width {width}");
        ConfigError::require(length.is_multiple_of(lanes), "frame-length", length, allowed)?;
        let framer = Framer::new(8 * lanes, length / lanes, 0);
        let chain = chain.then("framer", framer).with_status("length_error");
        chain.maybe("to_bits", Splitter::between(8 * lanes, width))
    } else {
        let allowed = format!(
            "{} at width {width}, where each octet lane encodes whole codewords",
            if lanes == 4 { "4, 8" } else { "8" }
        );
        ConfigError::require(depth.is_multiple_of(lanes), "interleave", depth, allowed)?;
        chain.then("rs", RsEncoder::new(config, width)).with_status("length_error")
    })
}

#[derive(LogicBlock)]
struct RsEncoder {
    pub s_axis: Sink,
    pub m_axis: Source,
    pub length_error: Signal<Out, Bit>,
    framer: Framer,
    lane: Vec<OctetDivider>,
    to_bits: Vec<Splitter>,
    serial: Vec<SerialDivider>,
    /// Low after reset, while one round of check symbols empties the remainder unseen.
    live: Register<Bit>,
    /// Wide encoders only. Their clock enable drives thousands of flip-flops, so it is worked out a
    /// clock ahead, which takes a consumer whose next `tready` is known.
    skid: Vec<Skid>,
    will_step: Vec<Register<Bit>>,
    symbols: Signal<Local, Beat>,
    ready: Signal<Local, Bit>,
    step: Signal<Local, Bit>,
    ends: Signal<Local, Bit>,
}

impl RsEncoder {
    fn new(config: &TmConfig, width: usize) -> Self {
        let lanes = width.div_ceil(8);
        let depth = config.interleave() / lanes;
        Self {
            s_axis: Sink::new(8 * lanes),
            m_axis: Source::new(width),
            length_error: Signal::default(),
            framer: Framer::new(
                8 * lanes,
                config.frame_length() / lanes,
                config.rs().check_symbols() * depth,
            ),
            lane: (0..width / 8).map(|_| OctetDivider::new(config, depth)).collect(),
            to_bits: Splitter::between(8, width).into_iter().collect(),
            serial: optional(width == 1, || SerialDivider::new(config)),
            live: Register::default(),
            skid: optional(lanes > 1, || Skid::new(width)),
            will_step: optional(lanes > 1, Register::default),
            symbols: narrow(width),
            ready: Signal::default(),
            step: Signal::default(),
            ends: Signal::default(),
        }
    }
}

impl Logic for RsEncoder {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("rs: Feeds frames through the Reed-Solomon dividers.");
        self.framer.s_axis.tdata.next = self.s_axis.tdata.val();
        self.framer.s_axis.tvalid.next = self.s_axis.tvalid.val();
        self.framer.s_axis.tlast.next = self.s_axis.tlast.val();
        self.s_axis.tready.next = self.framer.s_axis.tready.val();
        self.length_error.next = self.framer.length_error.val();

        self.ready.next = self.m_axis.tready.val() | !self.live.q.val();
        for i in 0..self.skid.len() {
            self.ready.next = self.skid[i].s_axis.tready.val();
        }
        self.step.next = self.framer.m_axis.tvalid.val() & self.ready.val();
        for i in 0..self.skid.len() {
            self.step.next = self.will_step[i].q.val();
        }
        self.framer.m_axis.tready.next = self.ready.val();
        self.m_axis.tvalid.next = self.framer.m_axis.tvalid.val() & self.live.q.val();
        self.ends.next = self.framer.m_axis.tlast.val();
        for i in 0..self.to_bits.len() {
            self.ends.next = self.to_bits[i].m_axis.tlast.val();
        }
        self.m_axis.tlast.next = self.ends.val();
        self.symbols.next = 0.into();
        for i in 0..self.lane.len() {
            self.lane[i].step.next = self.step.val();
            self.lane[i].live.next = self.live.q.val();
            self.lane[i].checking.next = self.framer.checking.val();
            self.lane[i].data.next = self.framer.m_axis.tdata.val().get_bits::<8>(8 * i);
            self.symbols.next = self.symbols.val() | (self.lane[i].symbol.val() << (8 * i).to_bits::<8>());
        }
        self.m_axis.tdata.next = self.symbols.val();
        for i in 0..self.skid.len() {
            self.will_step[i].d.next =
                self.framer.will_offer.val() & (self.m_axis.tready.val() | !self.skid[i].m_axis.tvalid.val());
            self.skid[i].s_axis.tdata.next = self.symbols.val();
            self.skid[i].s_axis.tvalid.next = self.framer.m_axis.tvalid.val() & self.live.q.val();
            self.skid[i].s_axis.tlast.next = self.framer.m_axis.tlast.val();
            self.skid[i].m_axis.tready.next = self.m_axis.tready.val();
            self.m_axis.tdata.next = self.skid[i].m_axis.tdata.val();
            self.m_axis.tvalid.next = self.skid[i].m_axis.tvalid.val();
            self.m_axis.tlast.next = self.skid[i].m_axis.tlast.val();
        }
        for i in 0..self.serial.len() {
            Source::join(&mut self.framer.m_axis, &mut self.to_bits[i].s_axis);
            self.to_bits[i].m_axis.tready.next = self.ready.val();
            self.serial[i].step.next = self.step.val();
            self.serial[i].symbol_ends.next = self.to_bits[i].ending.val();
            self.serial[i].live.next = self.live.q.val();
            self.serial[i].checking.next = self.framer.checking.val();
            self.serial[i].data.next = self.to_bits[i].m_axis.tdata.val().get_bit(0);
            self.m_axis.tdata.next = self.m_axis.tdata.val().replace_bit(0, self.serial[i].symbol.val());
        }
        if self.framer.m_axis.tvalid.val() & self.ends.val() {
            self.live.d.next = true;
        }
    }
}
