//! Generates the frames for `tc_decoder`'s test cases.

use crate::cores::common::channel::{cltu, received, spaced};
use crate::harness::case::Case;
use crate::harness::keys::secured;
use crate::harness::random::Random;
use spacelink_model::Symbols;
use spacelink_model::config::TcConfig;
use spacelink_model::internal::methods::*;
use spacelink_model::tc::Frame;
use spacelink_model::tc::FrameType::{self, Ad, Bc, Bd};
use spacelink_model::tc::cop::Command;

/// Makes valid frames for a link, and frames that deliberately break the link's rules.
pub struct Sender<'a> {
    pub config: &'a TcConfig,
    pub random: &'a mut Random,
    pub vcid: u8,
}

impl Sender<'_> {
    /// The options of the virtual channel `self.vcid`.
    pub fn own(&self) -> TcConfig {
        self.config.of_channel(self.vcid)
    }

    /// The length in octets of the longest FDU that both the virtual channel and a CLTU allow.
    pub fn longest(&self) -> usize {
        let own = self.own();
        let overhead = own.frame_overhead() + own.security().overhead();
        own.max_fdu_length().min(self.config.capacity().saturating_sub(overhead)).max(1)
    }

    /// Makes a frame with exactly this data field, within the limits of `config`.
    pub fn with_field(
        &self,
        config: &TcConfig,
        frame_type: FrameType,
        sequence: usize,
        field: &[u8],
    ) -> Vec<u8> {
        Frame::new(frame_type, self.vcid, sequence as u8, field).to_octets(config).unwrap_or_default()
    }

    /// Makes a frame within the limits of `config`. On a secured channel, an FDU gets the next count of the test case.
    pub fn frame_for(
        &self,
        config: &TcConfig,
        frame_type: FrameType,
        sequence: usize,
        data: &[u8],
    ) -> Vec<u8> {
        let field = if frame_type == Bc {
            data.into()
        } else {
            secured(self.config, self.vcid, self.random.serial(), data)
        };
        self.with_field(config, frame_type, sequence, &field)
    }

    /// Whether an FDU is still accepted after this many others have been lost, whatever the link's `replay-window`.
    pub fn may_skip(&self, frames: usize) -> bool {
        self.config.replay_window().is_none_or(|window| window > frames)
    }

    pub fn frame(&self, frame_type: FrameType, sequence: usize, data: &[u8]) -> Vec<u8> {
        self.frame_for(
            self.config,
            frame_type,
            sequence,
            &data[..data.len().min(self.own().max_fdu_length())],
        )
    }

    /// Makes an FDU of random data. On a channel with segments, its header marks it as a whole unit on a data MAP.
    pub fn fdu(&mut self, length: usize) -> Vec<u8> {
        let mut fdu = self.random.octets(length);
        if self.own().segments() {
            let maps = self.own().data_maps();
            fdu[0] = 0xC0 | maps[usize::from(fdu[0]) % maps.len()];
        }
        fdu
    }

    pub fn data(&mut self, frame_type: FrameType, sequence: usize, length: usize) -> Vec<u8> {
        let fdu = self.fdu(length);
        self.frame(frame_type, sequence, &fdu)
    }

    pub fn ad(&mut self, sequence: usize) -> Vec<u8> {
        let length = 1 + self.random.below(12);
        self.data(Ad, sequence, length)
    }

    pub fn command(&self, command: Command) -> Vec<u8> {
        self.frame(Bc, 0, &command.to_octets())
    }

    /// Makes a type-BD frame in which `mask` inverts some of the 40 header bits. The FECF is correct for the new
    /// header.
    pub fn altered(&mut self, mask: u64) -> Vec<u8> {
        let mut frame = self.data(Bd, 0, 3);
        frame.iter_mut().zip(&mask.to_be_bytes()[3..]).for_each(|(octet, mask)| *octet ^= mask);
        if self.config.fecf() {
            frame.truncate(frame.len() - 2);
            frame.extend(spacelink_model::internal::datalink::fecf::fecf(&frame));
        }
        frame
    }

    /// Returns the symbols of back-to-back CLTUs, one for each element of `contents`.
    pub fn symbols(&self, contents: &[Vec<u8>]) -> Symbols {
        received(self.config, &spaced(contents.iter().map(|data| cltu(self.config, data)), 0))
    }

    pub fn case(&self, name: &str, contents: &[Vec<u8>]) -> Case {
        self.random.restart_serials();
        Case::new(name, [self.symbols(contents)])
    }
}
