//! The arguments with which the decoders take a recording apart.

use super::numbers;
use spacelink_capture::containers::flows::Selector;
use spacelink_capture::formats::format::Format;
use spacelink_capture::formats::input::Input;

/// The longest prefix or suffix, in octets.
pub const LONGEST_WRAPPING: usize = 65535;

/// The choice among the flows of a packet capture.
#[derive(clap::Args)]
pub struct FlowArgs {
    /// In a pcap file, the UDP datagrams to read: those to PORT or IP:PORT, or SOURCE,DESTINATION
    #[arg(long, value_name = "FLOW")]
    flow: Option<Selector>,
}

impl FlowArgs {
    /// Makes the input read only the chosen flow.
    pub fn apply(&self, input: &mut Input) {
        input.flow = self.flow;
        if self.flow.is_some() && input.format != Format::Pcap {
            say!("warning: --flow has no effect, because the input is not a pcap file");
        }
    }
}

/// What a ground station has put around each frame or CADU.
#[derive(clap::Args)]
pub struct Wrapping {
    /// The octets that a ground station put before each frame or CADU
    #[arg(long, value_name = "N", value_parser = numbers::whole(0..=LONGEST_WRAPPING))]
    pub prefix: Option<usize>,
    /// The octets that it put after each
    #[arg(long, value_name = "N", value_parser = numbers::whole(0..=LONGEST_WRAPPING))]
    pub suffix: Option<usize>,
}
