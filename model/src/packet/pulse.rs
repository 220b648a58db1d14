//! Command pulse packets (ESA PSS-04-151 section 9, as the MA28140's data sheet gives it).

use super::space::space_packet_length;
use crate::config::{Profile, PulseFormat, TcConfig};
use crate::datalink::fecf::fecf;
use crate::datalink::tc::decoder::{Decoder, Reception};
use crate::datalink::tc::frame::{Discard, Frame};
use alloc::vec::Vec;

/// The header of the segment that carries a pulse packet: an unsegmented unit on MAP 0.
pub const SEGMENT_HEADER: u8 = 0xC0;
/// The shortest packet and the longest, in octets.
pub const LENGTHS: [usize; 2] = [10, 248];
/// The number of instructions in the longest packet, which also has a 6-octet header and a 2-octet CRC.
pub const MOST_INSTRUCTIONS: usize = (LENGTHS[1] - 8) / 2;
/// The highest value of an instruction's duration field.
pub const HIGHEST_EXPONENT: u8 = 7;
/// The bits of the output's number in an instruction of ECSS-E-ST-70-41C, the wider of the two layouts.
const ECSS_OUTPUT_BITS: usize = 12;
/// The highest output that an instruction of either layout can name.
pub const HIGHEST_OUTPUT: u16 = (1 << ECSS_OUTPUT_BITS) - 1;

/// One pulse.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Instruction {
    /// The output's number. If the core has no such output, the pulse still takes its time, but no pin changes.
    pub output: u16,
    /// The pulse lasts 2^`exponent` times [`unit_clocks`].
    pub exponent: u8,
}

/// How the command pulse unit classifies a frame data unit (FDU).
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reading {
    /// The FDU is not addressed to the pulse unit.
    Other,
    /// The FDU is addressed to the pulse unit, but fails a check.
    Refused,
    /// The FDU is a pulse packet that passes every check.
    Valid(Vec<Instruction>),
}

/// The unit of time D, 12.5 ms, in clock cycles. D is the length of the shortest pulse, and of the pause after
/// each pulse.
pub fn unit_clocks(profile: &Profile) -> usize {
    (profile.fpga.clock_mhz() * 12_500.0) as usize
}

/// A packet's first two octets: version 0, a telecommand, no secondary header, and the APID.
pub fn identifier(config: &TcConfig) -> [u8; 2] {
    (0x1000 | config.pulse_apid() as u16).to_be_bytes()
}

/// The number of bits at the start of an instruction that hold the output's number.
pub fn output_bits(config: &TcConfig) -> usize {
    if config.pulse_format() == PulseFormat::Ecss { ECSS_OUTPUT_BITS } else { 8 }
}

/// The highest output that an instruction can name.
pub fn highest_output(config: &TcConfig) -> u16 {
    (1 << output_bits(config)) - 1
}

/// The packet that commands these pulses.
pub fn packet(config: &TcConfig, instructions: &[Instruction]) -> Vec<u8> {
    let length = (2 * instructions.len() as u16 + 1).to_be_bytes();
    let word = |pulse: &Instruction| (pulse.output << (16 - output_bits(config))) | u16::from(pulse.exponent);
    let mut packet = [identifier(config), [0xC0, 0], length].concat();
    packet.extend(instructions.iter().flat_map(|pulse| word(pulse).to_be_bytes()));
    packet.extend(fecf(&packet));
    packet
}

/// The segment that commands these pulses.
pub fn segment(config: &TcConfig, instructions: &[Instruction]) -> Vec<u8> {
    [alloc::vec![SEGMENT_HEADER], packet(config, instructions)].concat()
}

/// Whether the octets are one pulse packet that passes every check. The APID is not checked.
pub fn is_packet(packet: &[u8]) -> bool {
    let length = packet.len();
    (LENGTHS[0]..=LENGTHS[1]).contains(&length)
        && length.is_multiple_of(2)
        && length == space_packet_length(packet)
        // The version is 0, the type is telecommand, and there is no secondary header.
        && packet[0] >> 3 == 0b00010
        // The sequence flags say that the packet stands alone.
        && packet[2] >> 6 == 3
        && fecf(packet) == [0, 0]
}

/// Classifies an FDU that arrived on virtual channel `vcid`, and decodes its instructions if it is a valid pulse
/// packet.
fn read(config: &TcConfig, vcid: u8, fdu: &[u8]) -> Reading {
    let packet = match fdu.split_first() {
        _ if config.pulse_outputs() == 0 || !config.of_channel(vcid).segments() => return Reading::Other,
        Some((&SEGMENT_HEADER, packet)) if packet.starts_with(&identifier(config)) => packet,
        _ => return Reading::Other,
    };
    if !is_packet(packet) {
        return Reading::Refused;
    }
    let instruction = |pair: &[u8]| Instruction {
        output: u16::from_be_bytes([pair[0], pair[1]]) >> (16 - output_bits(config)),
        exponent: pair[1] & HIGHEST_EXPONENT,
    };
    Reading::Valid(packet[6..packet.len() - 2].chunks(2).map(instruction).collect())
}

/// Accepts or discards a candidate frame as `tmtc` does. A valid pulse packet needs no buffer, and is not
/// delivered as an FDU. The returned reading is [`Reading::Other`] unless FARM-1 and security accept the frame.
pub fn decide(
    config: &TcConfig,
    decoder: &mut Decoder,
    frame: Result<Frame, Discard>,
    has_buffer: bool,
) -> (Reception, Reading) {
    let mut reading = Reading::Other;
    let reception = decoder.decide_or_divert(frame, has_buffer, |vcid, fdu| {
        reading = read(config, vcid, fdu);
        matches!(reading, Reading::Valid(_))
    });
    let is_accepted = matches!(reception.result, Ok(_) | Err(Discard::Segment | Discard::Map));
    (reception, if is_accepted { reading } else { Reading::Other })
}

/// The pulses that these instructions produce at the pins, each as [output number, length in clock cycles].
pub fn pulses(profile: &Profile, instructions: &[Instruction]) -> impl Iterator<Item = [u64; 2]> {
    let (unit, outputs) = (unit_clocks(profile) as u64, profile.tc.pulse_outputs());
    let seen = instructions.iter().filter(move |pulse| usize::from(pulse.output) < outputs);
    seen.map(move |pulse| [pulse.output.into(), unit << pulse.exponent])
}
