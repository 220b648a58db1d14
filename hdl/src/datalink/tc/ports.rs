//! The declaration of the telecommand decoder's ports.

use super::verdict::{EXECUTED, FDU};
use crate::interface::{Alarm, Interface, Job, Report, Trigger};
use crate::parts::strap::strapped;
use crate::security::uplink::guarded;
use crate::sync::cltu::receiver::receiving;
use spacelink_model::config::TcConfig;
use spacelink_model::tc::cop::Clcw;

/// Adds the output stream of frame data units (FDUs), with its side-band signals, to an interface.
pub(crate) fn delivering(interface: Interface) -> Interface {
    interface
        .output("Each accepted frame data unit (FDU). A segment keeps its header.")
        .pin("m_axis_tid", Job::SideBand, "The FDU's virtual channel.")
        .pin("m_axis_tdest", Job::SideBand, "The FDU's MAP identifier, or 0 on a channel without segments.")
        .pin(
            "m_axis_tuser",
            Job::AddedSideBand,
            "High for the whole FDU if this virtual channel lost an FDU since its previous one.",
        )
}

pub(crate) fn declaration(config: &TcConfig) -> Interface {
    let purpose = "A whole telecommand decoder: uplink symbols in, accepted commands and CLCWs out.";
    let clauses = "ECSS-E-50-04 clauses 5 to 8, and CCSDS 231.0-B-3 5.3";
    let flag = |name, mask: u32| Report::when(name, Trigger::Bits("clcw", mask.into()), &[]);
    let frames = Report::pulse(
        "frame_done",
        &["verdict", "frame_vcid", "clcw"],
        Alarm::Unless("verdict", &[FDU as u64, EXECUTED as u64]),
    );
    let interface = receiving(Interface::new("tc_decoder", purpose, clauses), config)
        .reading(
            "tc.scid tc.vcid tc.window tc.positive-window tc.fecf tc.max-frame-length tc.frames-per-cltu",
        )
        .reading("tc.segments tc.pac tc.maps tc.channel")
        .pin(
            "rf_available",
            Job::Carrier,
            "High while the radio has a carrier. It is only reported in the CLCW.",
        );
    guarded(delivering(strapped(interface)), config)
        .pin("key_select", Job::Key, "The place of a security association in the list of all, from 0.")
        .pin(
            "key_begin",
            Job::Key,
            "High for one cycle to disable the association `key_select`, and to begin loading it. It has no \
             effect on the first association.",
        )
        .pin(
            "key_write",
            Job::Key,
            "High for one cycle for each word of a load: eight of the key and then the count, each with the \
             highest word first. The last word enables the association.",
        )
        .pin("key_data", Job::Key, "With `key_write`: the word.")
        .status("key_loaded", "One bit for each association: high while it is enabled.")
        .pin("key_count_word", Job::Key, "The number of a word of a count, where word 0 is the lowest.")
        .status(
            "key_count",
            "The word `key_count_word` of the latest accepted count of the association `key_select`. It is 0 if \
             that association is disabled.",
        )
        .status("fsr", "The Frame Security Report, for `tm_framer`. Only a reset clears its alarm flag.")
        .pin(
            "clcw",
            Job::Essential,
            "The CLCW of each virtual channel. The port has 32 bits for each channel, with the first \
             channel of `vcid` in the lowest bits.",
        )
        .status("frame_done", "High for one cycle when a frame's verdict is ready.")
        .status(
            "verdict",
            "Valid with `frame_done`: 0 for an accepted FDU, 1 for a control command or MAP reset \
             that the core has executed itself, or else the reason why the frame was discarded.",
        )
        .status("frame_vcid", "Valid with `frame_done`: the frame's virtual channel field.")
        // The CLCW's two radio flags follow their inputs at once, so they are reported separately from the frames.
        .report(Report { ignored: (Clcw::NO_RF | Clcw::NO_BIT_LOCK).into(), qualified: 2, ..frames })
        .alarm(
            "overwritten",
            Job::Status,
            "High with `frame_done` if the frame, of type BD, erased the FDUs waiting on its channel.",
        )
        .status(
            "pac_reassembling",
            "32 bits for each virtual channel, one for each of MAPs 0 to 31: high while the MAP has an \
             unfinished unit. All zero with `pac` off.",
        )
        .status(
            "pac_lockout",
            "32 bits for each virtual channel, one for each of MAPs 0 to 31: high while the MAP is locked \
             out. All zero with `pac` off.",
        )
        .report(flag("no_bit_lock", Clcw::NO_BIT_LOCK))
        .report(flag("no_rf", Clcw::NO_RF))
}
