//! What the search for packets reports.

use super::cutting::Cutting;
use crate::formats::records::Place;
use spacelink_model::internal::datalink::tm::{Address, FrameFormat};
use spacelink_model::tm::{Extracted, Unreadable};

/// Why the search is asked for the results that it has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Moment {
    /// More input follows at once, so a decision can wait for more evidence.
    Running,
    /// A live source may be waiting for results.
    Pause,
    /// No more evidence can be waited for.
    End,
}

/// An event that a [`PacketFinder`](super::PacketFinder) reports.
#[derive(Clone, Debug)]
pub enum Event {
    /// The items of the frame with this index, counted from 0, or the reason why it cannot be read. At a pause, a
    /// frame's CLCW may come in an event of its own, before the frame's packets.
    Frame(u64, Result<Vec<Extracted>, Unreadable>),
    /// This sync marker comes before each frame, and is skipped.
    Marker(Vec<u8>),
    /// The result of the search for the frames' length, prefix and suffix.
    Detected(Option<Cutting>),
    /// Octets of a stream that belong to no whole frame.
    Skipped {
        /// The number of octets.
        octets: usize,
    },
    /// A unit of a container has a wrong length, and is skipped.
    StrayUnit {
        /// Where the unit is.
        place: Place,
        /// The unit's length and the right length, in words.
        length: String,
    },
    /// The frames are read with this format from now on.
    Chosen {
        /// The format.
        format: FrameFormat,
        /// Bit i is set if the choice was made for AOS frames of virtual channel i.
        aos_channels: u64,
    },
    /// The options that the user gave fit the frames worse than these.
    Better {
        /// The better format.
        format: FrameFormat,
        /// Bit i is set if there are AOS frames of virtual channel i.
        aos_channels: u64,
    },
    /// A channel's pointers and packet lengths mostly disagree, so its packets are withheld.
    Misread(Address, Cause),
}

/// The likely reason why frames are not being read rightly.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Cause {
    /// An option that the user gave is wrong, as an earlier [`Event::Better`] has said.
    GivenOption,
    /// The frames lie in the input in this other way.
    Cutting(Cutting),
    /// The packets lie between an insert zone and a trailer of these lengths, as they do with link security.
    Enclosed {
        /// The octets before the data field.
        header: usize,
        /// The octets after the data field.
        trailer: usize,
    },
    /// The data field begins with a constant index and a counter, as a security header does.
    SecurityHeader,
    /// The frames have the pointer of AOS bitstream data.
    Bitstream,
    /// Each AOS frame holds one packet, with no first header pointer before it.
    NoPointer,
    /// Nothing shows the reason.
    Unknown,
}
