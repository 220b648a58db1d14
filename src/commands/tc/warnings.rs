//! Warnings about uplink options that are each valid, but that cannot work together.

use crate::link_options::LinkOptions;
use spacelink_model::config::{Code, Security, TcConfig};
use spacelink_model::internal::packet::pulse::LENGTHS;
use spacelink_model::tc::cop::Command;

/// Why a frame of `length` octets cannot be sent in one CLTU, if it cannot.
fn why_no_cltu_holds(config: &TcConfig, length: usize) -> Option<String> {
    (length > config.capacity()).then(|| {
        let (needed, limit) = (config.cltu_length(length), config.max_cltu_length());
        format!("it needs a CLTU of {needed} octets, and max-cltu-length is {limit}")
    })
}

/// Why no virtual channel can carry a pulse packet of `length` octets, if none can.
pub fn why_a_packet_cannot_arrive(config: &TcConfig, length: usize) -> Option<String> {
    // The frame holds a segment header of one octet before the packet.
    let frame = config.frame_overhead() + config.security().overhead() + 1 + length;
    let channels: Vec<TcConfig> = config.vcid().into_iter().map(|vcid| config.of_channel(vcid)).collect();
    let segmented = channels.iter().filter(|channel| channel.segments());
    let longest = segmented.map(TcConfig::max_frame_length).max().unwrap_or(config.max_frame_length());
    let too_long = || format!("it needs a frame of {frame} octets, and max-frame-length is {longest}");
    (frame > longest).then(too_long).or_else(|| why_no_cltu_holds(config, frame))
}

/// Returns a warning if `max-cltu-length` makes the receiver truncate frames that the decoder would otherwise accept.
fn lost_frames(config: &TcConfig, has_frame_limit: bool) -> Option<String> {
    let (overhead, longest) = (config.frame_overhead(), config.max_frame_length());
    let set_vr = Command::SetVr(0).to_octets().len();
    let frames = [
        Some((
            overhead + config.security().overhead() + 1,
            "every command is lost, because even the shortest frame does not fit".into(),
        )),
        Some((overhead + set_vr, "COP-1's Set V(R) command is always lost".into())),
        has_frame_limit.then(|| (longest, format!("a frame of max-frame-length {longest} is always lost"))),
    ];
    let mut frames = frames.into_iter().flatten();
    frames.find_map(|(length, loss): (_, String)| {
        Some(format!("{loss}: {}", why_no_cltu_holds(config, length)?))
    })
}

/// The warnings for a design. `reads` says whether the design reads a key of the `[tc]` table.
pub fn warnings(config: &TcConfig, options: &LinkOptions, reads: impl Fn(&str) -> bool) -> Vec<String> {
    let is_given = |key: &str| options.gives(&format!("tc.{key}")).unwrap_or_default();
    let mut warnings = Vec::new();
    let timeout = config.input_timeout();
    let is_paced = reads("input-timeout") && config.code() != Code::Bch;
    if let Some(clocks) = config.clocks_per_symbol().filter(|&clocks| is_paced && timeout < 2 * clocks) {
        let certainly = if timeout < clocks { "is" } else { "may be" };
        warnings.push(format!(
            "every command {certainly} lost, because input-timeout {timeout} ends a CLTU between two symbols that \
             are clocks-per-symbol {clocks} apart; give --input-timeout {} or more",
            2 * clocks
        ));
    }
    if reads("max-frame-length") {
        warnings.extend(lost_frames(config, is_given("max-frame-length")));
    }
    if reads("pulse-outputs") && config.pulse_outputs() > 0 {
        let reason = why_a_packet_cannot_arrive(config, LENGTHS[0]);
        warnings
            .extend(reason.map(|reason| format!("no pulse packet can reach the pulse outputs: {reason}")));
    }
    let is_open = |&vcid: &u8| {
        config.of_channel(vcid).segments() && config.of_channel(vcid).security() == Security::Off
    };
    let has_secured_pulses =
        reads("pulse-outputs") && config.pulse_outputs() > 0 && config.security() != Security::Off;
    warnings.extend(config.vcid().into_iter().filter(is_open).filter(|_| has_secured_pulses).map(|vcid| {
        format!(
            "anyone can command pulses through channel {vcid}, which is not secured; \
             give --channel {vcid}.segments=off"
        )
    }));
    warnings
}
