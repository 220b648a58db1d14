//! Command pulse packets (ESA PSS-04-151 section 9, as the MA28140's data sheet gives it).

use super::frame::fecf;
use super::{Decoder, Discard, Frame, FrameType, Reception};
use crate::config::{Profile, TcConfig};
use crate::tm::transfer::space_packet_length;
use alloc::vec::Vec;

/// The header of the segment that carries one: a whole unit, on MAP 0.
pub const SEGMENT_HEADER: u8 = 0xC0;
/// The shortest packet and the longest, in octets.
pub const LENGTHS: [usize; 2] = [10, 248];

/// One pulse.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Instruction {
    /// The output. One that the core lacks takes its time, and moves no pin.
    pub output: u8,
    /// The pulse lasts 2 to this power of [`unit_clocks`].
    pub exponent: u8,
}

/// What an FDU is to the pulse unit.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reading {
    /// It is not addressed to it.
    Other,
    /// It is, but it fails a check.
    Refused,
    /// It passes every check.
    Valid(Vec<Instruction>),
}

/// D, the shortest pulse and the pause after each: 12.5 ms.
pub fn unit_clocks(profile: &Profile) -> usize {
    (profile.fpga.clock_mhz() * 12_500.0) as usize
}

/// A packet's first two octets: version 0, a telecommand, no secondary header, and the APID.
pub fn identifier(config: &TcConfig) -> [u8; 2] {
    (0x1000 | config.pulse_apid() as u16).to_be_bytes()
}

/// The segment that commands these pulses.
pub fn segment(config: &TcConfig, instructions: &[Instruction]) -> Vec<u8> {
    let length = (2 * instructions.len() as u16 + 1).to_be_bytes();
    let mut packet = [identifier(config), [0xC0, 0], length].concat();
    packet.extend(instructions.iter().flat_map(|pulse| [pulse.output, pulse.exponent]));
    [&[SEGMENT_HEADER], &packet[..], &fecf(&packet)].concat()
}

/// Reads an FDU of a virtual channel.
fn read(config: &TcConfig, vcid: u8, fdu: &[u8]) -> Reading {
    let packet = match fdu.split_first() {
        _ if config.pulse_outputs() == 0 || !config.of_channel(vcid).segments() => return Reading::Other,
        Some((&SEGMENT_HEADER, packet)) if packet.starts_with(&identifier(config)) => packet,
        _ => return Reading::Other,
    };
    let length = packet.len();
    let is_whole = (LENGTHS[0]..=LENGTHS[1]).contains(&length) && length % 2 == 0;
    if !(is_whole && length == space_packet_length(packet) && packet[2] >> 6 == 3 && fecf(packet) == [0, 0]) {
        return Reading::Refused;
    }
    let pairs = packet[6..length - 2].chunks(2);
    Reading::Valid(pairs.map(|pair| Instruction { output: pair[0], exponent: pair[1] % 8 }).collect())
}

/// Decides on a candidate frame as `tmtc` does: a valid pulse packet needs no buffer, and is no FDU.
/// The reading is [`Reading::Other`] unless the frame is accepted.
pub fn decide(
    config: &TcConfig,
    decoder: &mut Decoder,
    frame: Result<Frame, Discard>,
    has_buffer: bool,
) -> (Reception, Reading) {
    let data = frame.as_ref().ok().filter(|frame| frame.frame_type != FrameType::Bc);
    let reading = data.map_or(Reading::Other, |frame| read(config, frame.vcid, &frame.data));
    let reception = match (frame, &reading) {
        (Ok(frame), Reading::Valid(_)) => decoder.divert(frame),
        (frame, _) => decoder.decide(frame, has_buffer),
    };
    let is_accepted = reception.result.is_ok();
    (reception, if is_accepted { reading } else { Reading::Other })
}

/// The output and the clocks of each pulse that instructions give at the pins.
pub fn pulses(profile: &Profile, instructions: &[Instruction]) -> impl Iterator<Item = [u64; 2]> {
    let (unit, outputs) = (unit_clocks(profile) as u64, profile.tc.pulse_outputs());
    let seen = instructions.iter().filter(move |pulse| usize::from(pulse.output) < outputs);
    seen.map(move |pulse| [pulse.output.into(), unit << pulse.exponent])
}
