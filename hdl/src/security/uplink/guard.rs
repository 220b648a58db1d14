//! The sequencer that checks the security of each telecommand frame as it arrives.

use super::associations::Associations;
use super::count_check::CountCheck;
use super::count_octets;
use super::first_count::SecurityCount;
use super::loaded_keys::KeyPort;
use crate::prelude::*;
use crate::security::cipher::Cipher;
use spacelink_model::config::{Security, TcConfig};
use spacelink_model::security::{Algorithm, Fields};

const MAC_OCTETS: usize = 16;

codes! {
    /// The parts of a frame's processing, in order.
    Parts: "PART_", 3 {
        /// The primary header and any segment header arrive.
        header = 0,
        /// The security parameter index (SPI) arrives.
        spi = 1,
        /// The frame waits while its masked headers and its SPI go to the cipher, whose key is known only now.
        replay = 2,
        /// The count arrives. With GCM it is also the IV.
        count = 3,
        /// The frame waits while GCM ends its additional data.
        end_of_head = 4,
        /// The data arrives.
        data = 5,
        /// The message authentication code (MAC) arrives.
        mac = 6,
        /// The octets that need no check arrive: the FECF, or the rest of a frame that is not checked.
        rest = 7,
    }
}

codes! {
    /// The results of the security checks.
    Refusals: "REFUSAL_", 2 {
        /// The frame has passed, or needs no check.
        none = 0,
        /// The frame names no association of its channel that has a key, or is too short for the security fields.
        association = 1,
        /// The frame's MAC is wrong.
        mac = 2,
        /// The frame's count is not above the stored one, or is beyond the window.
        replay = 3,
    }
}

/// Checks the association, the MAC and the count of each frame on a secured channel, and decrypts its data (CCSDS
/// 355.0-B-2 4.2.4).
///
/// The guard sees each octet as the frame checker takes it, and makes the next one wait while the cipher works. The tag
/// is ready before the MAC's first octet is taken, and all 16 octets are always compared. So the time to the verdict
/// does not depend on where a MAC is wrong. The data is written to the buffer unchecked, and the decoder keeps it only
/// after that.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct Guard {
    /// The level of the core's reset input `aresetn`: low during reset.
    pub out_of_reset: Signal<In, Bit>,
    /// The key of the first association, with its first octet highest.
    pub first_key: Signal<In, Bits<256>>,
    /// The count from which the first association starts.
    pub floor: Signal<In, SecurityCount>,
    /// The port through which the other associations get their keys and counts.
    pub key: KeyPort,
    /// High when the frame checker is ready for a new frame.
    pub restarts: Signal<In, Bit>,
    /// High for one cycle when the frame checker takes an octet of a frame.
    pub takes: Signal<In, Bit>,
    /// With `takes`: the octet.
    pub octet: Signal<In, Bits<8>>,
    /// With `takes`: high if no octet follows in the CLTU.
    pub is_last: Signal<In, Bit>,
    /// The frame's virtual channel.
    pub vcid: Signal<In, Bits<6>>,
    /// High if the frame is of type BC, which is never secured.
    pub is_command: Signal<In, Bit>,
    /// The frame's length field, which is its length in octets minus one.
    pub length: Signal<In, Bits<10>>,
    /// The number of the frame's octets that follow the next octet.
    pub remaining: Signal<In, Bits<10>>,
    /// The first octet of the frame's data field, which on a channel with segments is the segment header.
    pub first: Signal<In, Bits<8>>,
    /// High for one cycle when FARM-1 accepts the frame as one that carries data. If it has passed, its count is
    /// stored.
    pub settles: Signal<In, Bit>,
    /// High for one cycle to clear the alarm flag of `report`.
    pub clears_alarm: Signal<In, Bit>,
    /// High while the next octet must wait. Once low, it stays low until an octet is taken.
    pub holds: Signal<Out, Bit>,
    /// The result of the checks, valid from the third cycle after the frame's last octet.
    pub refusal: Signal<Out, Bits<2>>,
    /// High after the headers of a secured frame. The guard, and not the frame checker, then says what the buffer gets.
    pub is_in_charge: Signal<Out, Bit>,
    /// High for one cycle after the headers of a secured frame, to discard what the buffer has stored of them.
    pub rewinds: Signal<Out, Bit>,
    /// High if the next octet's place is written to the buffer. The buffer drops three entries before each FDU, so the
    /// last places of the security header are written too.
    pub keeps: Signal<Out, Bit>,
    /// With `keeps`: the octet for the buffer.
    pub kept_octet: Signal<Out, Bits<8>>,
    /// With `keeps`: high if exactly two more octets for the buffer follow.
    pub nearly_last: Signal<Out, Bit>,
    /// High if a secured frame's FDU is exactly one octet long.
    pub is_single: Signal<Out, Bit>,
    /// High for one cycle for each octet of the frame as a link without security would carry it. A secured frame begins
    /// again after `rewinds`. Its FECF and the header's unauthenticated fields have no meaning, except for its length.
    pub shows: Signal<Out, Bit>,
    /// With `shows`: the octet.
    pub shown_octet: Signal<Out, Bits<8>>,
    /// With `shows`: high for the last octet.
    pub shows_last: Signal<Out, Bit>,
    /// The latest accepted count of the first association.
    pub count: Signal<Out, SecurityCount>,
    /// The Frame Security Report.
    pub report: Signal<Out, Bits<32>>,
    associations: Associations,
    cipher: Cipher,
    count_check: CountCheck,
    /// The part of the frame's processing.
    part: Register<Bits<3>>,
    /// The number of octets so far in this part.
    place: Register<Bits<4>>,
    /// High while the next octet may be taken.
    is_open: Register<Bit>,
    /// High in the cycle after an octet was taken.
    taken: Register<Bit>,
    /// The latest octet that was taken.
    latest: Register<Bits<8>>,
    /// High if the latest octet that was taken is the last of the frame as `shows` gives it.
    was_last: Register<Bit>,
    /// The cipher's octet for the next octet of the frame: the keystream of GCM, or an octet of the tag.
    mask: Register<Bits<8>>,
    /// High if the frame must be secured.
    is_secured: Register<Bit>,
    /// High if the frame's channel has segments.
    has_segments: Register<Bit>,
    /// High if the frame has room for the security fields and an FDU.
    is_long_enough: Register<Bit>,
    /// High if the next octet is the first of the MAC.
    is_at_mac: Register<Bit>,
    /// High if exactly two octets of data follow the next octet.
    is_near_mac: Register<Bit>,
    /// High after the headers of a secured frame.
    in_charge: Register<Bit>,
    /// The frame's SPI, or zero until that has arrived.
    spi: Register<Bits<16>>,
    /// High in the cycle after the SPI is complete.
    looks_up: Register<Bit>,
    /// High once an octet of the MAC has differed from the tag.
    differs: Register<Bit>,
    /// High once the whole MAC has been equal to the tag.
    is_authentic: Register<Bit>,
    /// The result of the checks.
    result: Register<Bits<2>>,
    /// High for one cycle to store the count of a frame that has been accepted.
    stores: Register<Bit>,
    /// The report's alarm flag, which any refusal sets.
    alarm: Register<Bit>,
    /// The result, the SPI and the low octet of the count of the latest frame that FARM-1 accepted on a secured
    /// channel.
    reported: Register<Bits<26>>,
    /// High when an octet of the headers goes to the cipher.
    replays: Signal<Local, Bit>,
    /// With `replays`: the octet of the headers, after the authentication mask.
    replayed: Signal<Local, Bits<8>>,
    /// High when the cipher's present section has all its octets.
    is_complete: Signal<Local, Bit>,
    /// The length field that the frame would have without its security fields.
    clear_length: Signal<Local, Bits<10>>,
    /// Bit i is set if virtual channel i is secured.
    secured_channels: Parameter<Bits<64>>,
    /// Bit i is set if virtual channel i has segments.
    segmented_channels: Parameter<Bits<64>>,
    /// The length field of a secured frame with an FDU of one octet.
    shortest_length: Parameter<Bits<10>>,
    /// The number of octets that the security header and the MAC add to a frame.
    overhead: Parameter<Bits<10>>,
    /// The number of octets that follow the first octet of the MAC.
    after_mac_start: Parameter<Bits<10>>,
    /// The number of the count's last octet.
    last_of_count: Parameter<Bits<4>>,
    parts: Parts,
    refusals: Refusals,
    is_gcm: Constant<Bit>,
    has_fecf: Constant<Bit>,
}

impl Guard {
    pub fn new(config: &TcConfig, algorithm: Algorithm) -> Self {
        let (fields, octets) = (Fields::baseline(algorithm), count_octets(config));
        let channels = |test: fn(&TcConfig) -> bool| {
            Parameter::table(
                (0..64).map(|vcid| config.vcid().contains(&vcid) && test(&config.of_channel(vcid))),
            )
        };
        Self {
            floor: narrow(8 * octets),
            key: KeyPort::new(config.associations().len()),
            count: narrow(8 * octets),
            associations: Associations::new(config),
            cipher: Cipher::new(algorithm, 6 + fields.header(), 1023),
            count_check: CountCheck::new(8 * octets, config.replay_window()),
            latest: Register::data(8),
            mask: Register::data(8),
            secured_channels: channels(|own| own.security() != Security::Off),
            segmented_channels: channels(TcConfig::segments),
            shortest_length: Parameter::number(config.frame_overhead() + fields.overhead()),
            overhead: Parameter::number(fields.overhead()),
            after_mac_start: Parameter::number(MAC_OCTETS - 1 + 2 * usize::from(config.fecf())),
            last_of_count: Parameter::code(octets - 1),
            is_gcm: Constant::new(algorithm == Algorithm::Gcm),
            has_fecf: Constant::new(config.fecf()),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Guard {
    fn update(&mut self) {
        self.is_secured.d.next =
            self.secured_channels.val().get_bit(self.vcid.val().index()) & !self.is_command.val();
        self.has_segments.d.next = self.segmented_channels.val().get_bit(self.vcid.val().index());
        self.is_long_enough.d.next = self.length.val() >= self.shortest_length.val();
        self.is_single.next = self.length.val() == self.shortest_length.val();
        self.is_at_mac.d.next = self.remaining.val() == self.after_mac_start.val();
        self.is_near_mac.d.next = self.remaining.val() == self.after_mac_start.val() + 3;
        self.taken.d.next = self.takes.val();
        if self.takes.val() {
            self.latest.d.next = self.octet.val();
            self.was_last.d.next = self.is_last.val();
            if !self.has_fecf.val() & self.in_charge.q.val() {
                self.was_last.d.next = self.remaining.val() == self.after_mac_start.val() + 1;
            }
        }
        self.mask.d.next = self.cipher.mask.val();

        // The standard's mask leaves only the virtual channel, the segment header and the SPI of these octets
        // (4.2.2.6.2).
        match self.place.q.val().get_bits::<3>(0) {
            2 => self.replayed.next = bit_cast::<8, 6>(self.vcid.val()) << 2,
            5 => self.replayed.next = self.first.val(),
            6 => self.replayed.next = self.spi.q.val().get_bits::<8>(8),
            7 => self.replayed.next = self.spi.q.val().get_bits::<8>(0),
            _ => self.replayed.next = 0.into(),
        }
        self.is_complete.next = (self.part.q.val() == self.parts.end_of_head.val())
            | ((self.part.q.val() == self.parts.data.val()) & self.is_at_mac.q.val());
        self.cipher.restarts.next = !self.part.q.val().get_bits::<2>(1).any() | self.looks_up.q.val();
        self.replays.next = (self.part.q.val() == self.parts.replay.val())
            & self.cipher.is_ready.val()
            & !self.looks_up.q.val();
        self.cipher.closes.next = self.is_complete.val() & self.cipher.is_ready.val() & !self.taken.q.val();
        self.cipher.step.next =
            self.replays.val() | (self.taken.q.val() & (self.part.q.val() != self.parts.rest.val()));
        self.cipher.octet.next = self.latest.q.val();
        if self.part.q.val() == self.parts.replay.val() {
            self.cipher.octet.next = self.replayed.val();
        } else if self.is_gcm.val() & (self.part.q.val() == self.parts.count.val()) {
            self.cipher.octet.next = 0.into();
        }
        self.cipher.decrypts.next = true;
        self.cipher.writes_iv.next = self.taken.q.val() & (self.part.q.val() == self.parts.count.val());
        self.cipher.iv_index.next = self.place.q.val();
        self.cipher.iv_octet.next = self.latest.q.val();
        self.cipher.key_word.next = self.associations.key_word.val();
        self.is_open.d.next = !self.takes.val()
            & !self.taken.q.val()
            & (self.part.q.val() != self.parts.replay.val())
            & !self.is_complete.val()
            & (self.cipher.is_ready.val()
                | self.cipher.restarts.val()
                | (self.part.q.val() == self.parts.rest.val()));
        self.holds.next = !self.is_open.q.val();

        self.looks_up.d.next = false;
        self.rewinds.next = false;
        if self.taken.q.val() | self.replays.val() {
            self.place.d.next = self.place.q.val() + 1;
        }
        match self.part.q.val() {
            parts::header => {
                if self.taken.q.val()
                    & self.place.q.val().get_bit(2)
                    & (self.place.q.val().get_bit(0) | !self.has_segments.q.val())
                {
                    self.place.d.next = 0.into();
                    self.in_charge.d.next = self.is_secured.q.val();
                    self.rewinds.next = self.is_secured.q.val();
                    self.part.d.next = self.parts.rest.val();
                    if self.is_secured.q.val() & self.is_long_enough.q.val() {
                        self.part.d.next = self.parts.spi.val();
                    }
                }
            }
            parts::spi => {
                if self.taken.q.val() {
                    self.spi.d.next = (self.spi.q.val() << 8) | bit_cast::<16, 8>(self.latest.q.val());
                    if self.place.q.val().get_bit(0) {
                        self.place.d.next = 0.into();
                        self.looks_up.d.next = true;
                        self.part.d.next = self.parts.replay.val();
                    }
                }
            }
            parts::replay => {
                if !self.looks_up.q.val() & !self.associations.is_found.val() {
                    self.part.d.next = self.parts.rest.val();
                } else if self.replays.val() & self.place.q.val().get_bits::<3>(0).all() {
                    self.place.d.next = 0.into();
                    self.part.d.next = self.parts.count.val();
                } else if self.replays.val() & (self.place.q.val() == 4) & !self.has_segments.q.val() {
                    self.place.d.next = 6.into();
                }
            }
            parts::count => {
                if self.taken.q.val() & self.place.q.val().reaches(self.last_of_count.val()) {
                    self.part.d.next = self.parts.data.val();
                    if self.is_gcm.val() {
                        self.part.d.next = self.parts.end_of_head.val();
                    }
                }
            }
            parts::mac => {
                if self.taken.q.val() {
                    self.differs.d.next = self.differs.q.val() | (self.latest.q.val() != self.mask.q.val());
                    if self.place.q.val().all() {
                        self.is_authentic.d.next =
                            !self.differs.q.val() & (self.latest.q.val() == self.mask.q.val());
                        self.part.d.next = self.parts.rest.val();
                    }
                }
            }
            parts::rest => {}
            _ => {
                if self.cipher.closes.val() {
                    self.place.d.next = 0.into();
                    self.part.d.next = self.part.q.val() + 1;
                }
            }
        }
        if self.restarts.val() {
            self.part.d.next = self.parts.header.val();
            self.place.d.next = 0.into();
            self.in_charge.d.next = false;
            self.spi.d.next = 0.into();
            self.looks_up.d.next = false;
            self.differs.d.next = false;
            self.is_authentic.d.next = false;
        }

        self.associations.out_of_reset.next = self.out_of_reset.val();
        self.associations.first_key.next = self.first_key.val();
        self.associations.floor.next = self.floor.val();
        KeyPort::link(&mut self.key, &mut self.associations.key);
        self.associations.restarts.next = self.restarts.val();
        self.associations.looks_up.next = self.looks_up.q.val();
        self.associations.spi.next = self.spi.q.val();
        self.associations.vcid.next = self.vcid.val();
        self.associations.key_index.next = self.cipher.key_index.val();
        self.associations.rank.next = self.last_of_count.val() - self.place.q.val();
        self.associations.stores.next = self.stores.q.val();
        self.associations.received.next = self.count_check.count.val();
        self.count.next = self.associations.count.val();
        self.count_check.restarts.next = self.restarts.val();
        self.count_check.step.next = self.taken.q.val() & (self.part.q.val() == self.parts.count.val());
        self.count_check.rank.next = self.associations.rank.val();
        self.count_check.octet.next = self.latest.q.val();
        self.count_check.stored.next = self.associations.stored_octet.val();

        if !self.is_secured.q.val() {
            self.result.d.next = self.refusals.none.val();
        } else if !self.associations.is_found.val() {
            self.result.d.next = self.refusals.association.val();
        } else if !self.is_authentic.q.val() {
            self.result.d.next = self.refusals.mac.val();
        } else if !self.count_check.is_fresh.val() {
            self.result.d.next = self.refusals.replay.val();
        } else {
            self.result.d.next = self.refusals.none.val();
        }
        self.refusal.next = self.result.q.val();
        self.stores.d.next =
            self.settles.val() & self.in_charge.q.val() & (self.result.q.val() == self.refusals.none.val());

        self.alarm.d.next = (self.alarm.q.val() & !self.clears_alarm.val())
            | (self.settles.val() & (self.result.q.val() != self.refusals.none.val()));
        if self.settles.val() & self.is_secured.q.val() {
            self.reported.d.next =
                (bit_cast::<26, 2>(self.result.q.val()) << 24) | (bit_cast::<26, 16>(self.spi.q.val()) << 8);
            if self.result.q.val() != self.refusals.association.val() {
                self.reported.d.next =
                    self.reported.d.val() | bit_cast::<26, 8>(self.count_check.count.val().get_bits::<8>(0));
            }
        }
        // The report begins with the bits 1100, and then has the alarm flag and a flag for each refusal.
        self.report.next = bit_cast::<32, 24>(self.reported.q.val().get_bits::<24>(0))
            | (bit_cast::<32, 8>(bits_of([
                true,
                true,
                false,
                false,
                self.alarm.q.val(),
                self.reported.q.val().get_bits::<2>(24) == self.refusals.replay.val(),
                self.reported.q.val().get_bits::<2>(24) == self.refusals.mac.val(),
                self.reported.q.val().get_bits::<2>(24) == self.refusals.association.val(),
            ])) << 24);

        self.is_in_charge.next = self.in_charge.q.val();
        self.keeps.next = (self.part.q.val() == self.parts.data.val())
            | ((self.part.q.val() == self.parts.count.val())
                & (self.associations.rank.val() < 4)
                & ((self.associations.rank.val() != 3) | self.has_segments.q.val()));
        self.nearly_last.next = self.is_near_mac.q.val();
        self.kept_octet.next = self.octet.val();
        self.shown_octet.next = self.latest.q.val();
        if self.part.q.val() == self.parts.count.val() {
            self.kept_octet.next = self.first.val();
        } else if self.is_gcm.val() & (self.part.q.val() == self.parts.data.val()) {
            self.kept_octet.next = self.octet.val() ^ self.mask.q.val();
            self.shown_octet.next = self.latest.q.val() ^ self.mask.q.val();
        }

        self.clear_length.next = self.length.val() - self.overhead.val();
        self.shows.next = (self.replays.val() & !self.place.q.val().get_bits::<2>(1).all())
            | (self.taken.q.val()
                & ((self.part.q.val() == self.parts.header.val())
                    | (self.part.q.val() == self.parts.data.val())
                    | (self.part.q.val() == self.parts.rest.val())));
        self.shows_last.next = self.was_last.q.val() & self.taken.q.val();
        if self.part.q.val() == self.parts.replay.val() {
            self.shown_octet.next = self.replayed.val();
            if self.place.q.val() == 2 {
                self.shown_octet.next =
                    self.replayed.val() | bit_cast::<8, 2>(self.clear_length.val().get_bits::<2>(8));
            } else if self.place.q.val() == 3 {
                self.shown_octet.next = self.clear_length.val().get_bits::<8>(0);
            }
        }
    }
}
