//! Words the messages of `tm packets` about the layout of the frames.

use crate::commands::numbers::counted;
use spacelink_capture::frame_search::{Cause, Cutting, Given};
use spacelink_model::internal::datalink::tm::{AOS_IDLE_VCID, Address, FrameFormat};

/// The usual reasons why pointers and packet lengths disagree.
const USUAL_CAUSES: &str = "an insert zone (--insert-zone), a header around each frame (--prefix, --suffix), a \
    security header, bitstream data, or a wrong length (--frame-length)";

fn switch(is_on: bool) -> &'static str {
    if is_on { "on" } else { "off" }
}

/// Whether the AOS channels in the mask have an OCF, or `None` if they differ. Idle frames count only if they are all.
fn common_ocf(format: &FrameFormat, aos_channels: u64) -> Option<bool> {
    let busy = Some(aos_channels & !(1 << AOS_IDLE_VCID)).filter(|&busy| busy != 0).unwrap_or(aos_channels);
    [false, true].into_iter().find(|&has_ocf| format.aos_ocf & busy == if has_ocf { busy } else { 0 })
}

fn channel_list(mask: u64) -> String {
    let channels: Vec<String> =
        (0..64).filter(|vcid| (mask >> vcid) & 1 == 1).map(|vcid| vcid.to_string()).collect();
    format!("channel{} {}", if channels.len() == 1 { "" } else { "s" }, channels.join(", "))
}

/// One note for each option that was decided from the frames and is not its default, and for the OCF of AOS.
pub fn chosen(given: &Given, format: &FrameFormat, aos_channels: u64) -> Vec<String> {
    let zone = format!("the packets begin after an insert zone of {}", counted(format.insert_zone, "octet"));
    let decided = [
        (
            given.is_uslp.is_none() && format.is_uslp,
            "the frames have USLP headers",
            "--framing uslp".to_string(),
        ),
        (given.fecf.is_none() && format.fecf, "a frame ends with a good FECF", "--tm-fecf on".into()),
        (
            given.header_check.is_none() && format.header_check,
            "the AOS headers have a right header check",
            "--header-check on".into(),
        ),
        (
            given.insert_zone.is_none() && format.insert_zone > 0,
            &zone,
            format!("--insert-zone {}", format.insert_zone),
        ),
        (
            given.is_issue_5.is_none() && format.is_issue_5,
            "the AOS headers use the wider fields of issue 5",
            "--aos-issue 5".into(),
        ),
    ];
    let mut notes: Vec<String> = decided
        .iter()
        .filter(|note| note.0)
        .map(|(_, why, flag)| format!("{why}, so {flag} is assumed"))
        .collect();
    if given.ocf.is_none() && aos_channels != 0 {
        notes.push(match common_ocf(format, aos_channels) {
            Some(has_ocf) => format!(
                "the AOS frames of {} have {} OCF, so --ocf {} is assumed for them",
                channel_list(aos_channels & if has_ocf { format.aos_ocf } else { !format.aos_ocf }),
                if has_ocf { "an" } else { "no" },
                switch(has_ocf)
            ),
            None => {
                format!("only the AOS frames of {} have an OCF", channel_list(aos_channels & format.aos_ocf))
            }
        });
    }
    notes
}

/// The warning that `format` fits the frames better than the options that were given.
pub fn better(given: &Given, format: &FrameFormat, aos_channels: u64) -> String {
    fn other<T: PartialEq>(given: Option<T>, found: T) -> Option<T> {
        given.is_some_and(|given| given != found).then_some(found)
    }
    let ocf = match common_ocf(format, aos_channels) {
        _ if aos_channels == 0 => None,
        Some(has_ocf) => other(given.ocf, has_ocf).map(|has_ocf| format!("--ocf {}", switch(has_ocf))),
        None => given.ocf.map(|_| "no --ocf, because the channels differ".into()),
    };
    let flags = [
        other(given.is_uslp, format.is_uslp).map(|is_uslp| {
            format!(
                "--framing {}",
                if is_uslp {
                    "uslp"
                } else if aos_channels != 0 {
                    "aos"
                } else {
                    "tm"
                }
            )
        }),
        other(given.fecf, format.fecf).map(|is_on| format!("--tm-fecf {}", switch(is_on))),
        other(given.header_check, format.header_check)
            .map(|is_on| format!("--header-check {}", switch(is_on))),
        other(given.insert_zone, format.insert_zone).map(|octets| format!("--insert-zone {octets}")),
        other(given.is_issue_5, format.is_issue_5).map(|is_5| format!("--aos-issue {}", 4 + u8::from(is_5))),
        ocf,
    ];
    let why = match other(given.fecf, format.fecf) {
        Some(true) => "the frames end with a good FECF, which --tm-fecf off takes for data",
        _ => "the packets agree with the frames' pointers better under other options",
    };
    format!("{why}, so try {}", flags.into_iter().flatten().collect::<Vec<_>>().join(" "))
}

/// The flags that select a cutting, and what else the cutting has.
pub fn cutting(cutting: &Cutting) -> String {
    let mut words =
        vec![cutting.length.map_or("--framing uslp".into(), |length| format!("--frame-length {length}"))];
    words.extend((cutting.prefix > 0).then(|| format!("--prefix {}", cutting.prefix)));
    words.extend((cutting.suffix > 0).then(|| format!("--suffix {}", cutting.suffix)));
    let mut text = words.join(" ");
    if !cutting.marker.is_empty() {
        text += &format!(", with the sync marker {} before each frame", hex::encode_upper(&cutting.marker));
    }
    if cutting.skip > 0 {
        text += &format!(", after {} at the start", counted(cutting.skip, "octet"));
    }
    text
}

/// The warning that a channel, or the whole input, gives no packets.
pub fn misread(address: Option<Address>, cause: &Cause) -> String {
    let what = address.map_or("few of the frames, or none, can be read as packets".into(), |Address { scid, vcid, .. }| {
        format!(
            "on channel {vcid} of spacecraft {scid}, the pointers and the packets' lengths mostly disagree, so its packets are not written"
        )
    });
    let why = match cause {
        Cause::GivenOption => "the likely cause is the option that the earlier warning names".into(),
        Cause::Cutting(found) => {
            let has_header = found.prefix + found.suffix > 0;
            let cause = if has_header { "a header or trailer around each frame" } else { "a wrong length" };
            let flag = if found.skip > 0 { "--detect, which finds " } else { "" };
            format!("the likely cause is {cause}, so try {flag}{}", cutting(found))
        }
        Cause::Enclosed { header, trailer: 0 } => {
            format!("the likely cause is an insert zone or a security header, so try --insert-zone {header}")
        }
        Cause::Enclosed { header, trailer } => format!(
            "the likely cause is a security header or an insert zone of {} before the packets, and a trailer of \
             {trailer} after them; for link security, give --tm-security and --key-file",
            counted(*header, "octet")
        ),
        Cause::SecurityHeader => {
            "the likely cause is a security header, after which the packets may be encrypted; \
             for link security, give --tm-security and --key-file".into()
        }
        Cause::Bitstream => "the likely cause is that the frames hold bitstream data, and no packets".into(),
        Cause::NoPointer => "the likely cause is that the frames have no pointer, as with bitstream data; each seems to hold one packet just after its header".into(),
        Cause::Unknown => format!("the likely cause is {USUAL_CAUSES}"),
    };
    format!("{what}; {why}")
}
