//! The stage that secures the framer's frames.

use super::encrypted_octets;
use super::keys::{DownlinkKeys, LoadPort};
use crate::datalink::tm::framer::fecf_divider;
use crate::parts::linear::Linear;
use crate::parts::stream::{Sink, Source};
use crate::prelude::*;
use crate::security::gcm::{Gcm, IV_OCTETS};
use spacelink_model::config::{Framing, TmConfig};
use spacelink_model::internal::datalink::fecf::FECF;

/// The places of the primary header's last octet, and of the first octets of the SPI and of the IV.
const LAST_OF_HEADER: usize = 5;
const FIRST_OF_SPI: usize = 2;
const FIRST_OF_IV: usize = 4;

codes! {
    /// The parts of a frame's processing, in order.
    Parts: "PART_", 4 {
        /// The frame's first octet is copied to the output. It is the same on every channel.
        first = 0,
        /// Once the consumer has that octet, it is taken from the framer, which then chooses the frame's channel.
        choice = 1,
        /// The framer says whether the frame is secured.
        chosen = 2,
        /// The rest of the primary header passes, and the masked header is authenticated.
        header = 3,
        /// The security header is sent and authenticated.
        security_header = 4,
        /// The cipher ends its additional data.
        end_of_head = 5,
        /// The data is encrypted.
        data = 6,
        /// The cipher ends its text.
        end_of_data = 7,
        /// The message authentication code (MAC) is sent.
        mac = 8,
        /// The rest of the frame passes unchanged: its OCF, or all of a frame that is not secured.
        rest = 9,
        /// The frame error control field (FECF) is sent.
        fecf = 10,
    }
}

/// Puts the security header and the MAC into each frame of a secured channel, and encrypts its data with AES-256 GCM
/// (CCSDS 355.0-B-2 4.2.3). The FECF covers those fields, so it is computed here for every frame.
///
/// The IV is the epoch and then a count of 64 bits. Only a reset takes that count back, so a change of key or epoch can
/// never repeat an IV.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct Sealer {
    /// The frames without their security fields and their FECF. `tvalid` is always high.
    pub s_axis: Sink,
    /// From the frame's second octet on: high if the frame's channel is secured.
    pub is_secured: Signal<In, Bit>,
    /// High with the last octet of the frame's data field.
    pub ends_data: Signal<In, Bit>,
    /// The board's key, with its first octet highest.
    pub board_key: Signal<In, Bits<256>>,
    /// The board's epoch.
    pub board_epoch: Signal<In, Bits<32>>,
    /// High while the board's key and epoch are valid.
    pub is_valid: Signal<In, Bit>,
    /// The port through which software loads a key and an epoch.
    pub load: LoadPort,
    /// High while a frame of a secured channel may be chosen.
    pub has_key: Signal<Out, Bit>,
    /// The finished frames.
    pub m_axis: Source,
    keys: DownlinkKeys,
    gcm: Gcm,
    divide: Optional<Linear<32, 32>>,
    /// The part of the frame's processing.
    part: Register<Bits<4>>,
    /// The place of the next octet in the primary header, the security header, the MAC or the FECF.
    place: Register<Bits<4>>,
    /// High from the header of a secured frame to the end of its MAC.
    is_sealing: Register<Bit>,
    /// High if the latest octet that was taken from the framer is the last of its frame.
    has_ended: Register<Bit>,
    /// The count for the next secured frame's IV.
    frame_count: Register<Bits<64>>,
    /// High for one cycle after an IV has been sent.
    has_used_count: Register<Bit>,
    /// The octet of the security header at `place`.
    header_octet: Register<Bits<8>>,
    /// The CRC register for the FECF. It covers the octets that the consumer has taken.
    remainder: Register<Bits<32>>,
    /// The output octet; valid while `full` is high.
    octet: Register<Bits<8>>,
    /// High if the output octet is the last of its frame.
    last: Register<Bit>,
    /// High while an octet waits for the consumer.
    full: Register<Bit>,
    /// The framer's octet.
    given: Signal<Local, Bits<8>>,
    /// High when the cipher can take a step, and the output register has room for an octet.
    can_step: Signal<Local, Bit>,
    /// High when the last octet before the FECF enters the output register.
    finishes: Signal<Local, Bit>,
    /// The security header, with its first octet highest.
    security_header: Signal<Local, Bits<128>>,
    /// The security parameter index (SPI).
    spi: Parameter<Bits<16>>,
    /// The bits of the frame's second octet that hold its virtual channel. They are all that is authenticated of the
    /// header.
    channel_mask: Parameter<Bits<8>>,
    /// The value of the CRC register at the start of a frame.
    preset: Parameter<Bits<32>>,
    parts: Parts,
}

impl Sealer {
    pub fn new(config: &TmConfig, has_software: bool) -> Self {
        Self {
            s_axis: Sink::new(8),
            load: LoadPort::new(has_software),
            m_axis: Source::new(8),
            keys: DownlinkKeys::new(has_software),
            gcm: Gcm::new(6 + 2 + IV_OCTETS, encrypted_octets(config)),
            divide: Optional::when(config.fecf(), fecf_divider),
            frame_count: Register::reset_to(64, 1.into()),
            header_octet: Register::data(8),
            remainder: Register::data(16),
            octet: Register::data(8),
            spi: Parameter::code(config.spi()),
            channel_mask: Parameter::pattern(8, if config.framing() == Framing::Aos { 0x3F } else { 0x0E }),
            preset: Parameter::pattern(16, FECF.init.into()),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Sealer {
    fn update(&mut self) {
        self.keys.board_key.next = self.board_key.val();
        self.keys.board_epoch.next = self.board_epoch.val();
        self.keys.is_valid.next = self.is_valid.val();
        LoadPort::link(&mut self.load, &mut self.keys.load);
        self.keys.is_in_use.next = self.is_sealing.q.val();
        self.keys.key_index.next = self.gcm.key_index.val();
        self.has_key.next = self.keys.has_key.val();
        self.security_header.next = (bit_cast::<128, 16>(self.spi.val()) << 96)
            | (bit_cast::<128, 32>(self.keys.epoch.val()) << 64)
            | bit_cast::<128, 64>(self.frame_count.q.val());
        self.header_octet.d.next =
            self.security_header.val().get_bits::<8>((bit_cast::<7, 4>(!self.place.q.val()) << 3).index());
        self.has_used_count.d.next = false;
        if self.has_used_count.q.val() {
            self.frame_count.d.next = self.frame_count.q.val() + 1;
        }

        self.given.next = self.s_axis.tdata.val().get_bits::<8>(0);
        self.can_step.next = self.gcm.is_ready.val() & !self.full.q.val();
        self.gcm.restarts.next = !self.is_sealing.q.val();
        self.gcm.step.next = false;
        self.gcm.closes.next = false;
        self.gcm.octet.next = 0.into();
        self.gcm.decrypts.next = false;
        self.gcm.writes_iv.next = false;
        self.gcm.iv_index.next = self.place.q.val() - FIRST_OF_IV.to_bits::<4>();
        self.gcm.iv_octet.next = self.header_octet.q.val();
        self.gcm.key_word.next = self.keys.key_word.val();
        self.s_axis.tready.next = false;
        self.finishes.next = false;
        self.full.d.next = self.full.q.val() & !self.m_axis.tready.val();
        // The output register is loaded only while it is empty, and it shows nothing of an octet that is not to be
        // sent.
        match self.part.q.val() {
            parts::first => {
                self.is_sealing.d.next = false;
                self.place.d.next = 0.into();
                if self.s_axis.tvalid.val() & !self.full.q.val() {
                    self.octet.d.next = self.given.val();
                    self.full.d.next = true;
                    self.part.d.next = self.parts.choice.val();
                }
            }
            parts::choice => {
                self.s_axis.tready.next = !self.full.q.val();
                if !self.full.q.val() {
                    self.part.d.next = self.parts.chosen.val();
                }
            }
            parts::chosen => {
                self.is_sealing.d.next = self.is_secured.val();
                self.part.d.next = self.parts.rest.val();
                if self.is_secured.val() {
                    self.part.d.next = self.parts.header.val();
                }
            }
            parts::header => {
                self.gcm.step.next = self.can_step.val();
                if self.place.q.val() == 1 {
                    self.gcm.octet.next = self.given.val() & self.channel_mask.val();
                }
                if self.can_step.val() & self.place.q.val().any() {
                    self.s_axis.tready.next = true;
                    self.octet.d.next = self.given.val();
                    self.full.d.next = true;
                }
                if self.can_step.val() & self.place.q.val().reaches(LAST_OF_HEADER.to_bits::<4>()) {
                    self.place.d.next = FIRST_OF_SPI.to_bits::<4>();
                    self.part.d.next = self.parts.security_header.val();
                } else if self.can_step.val() {
                    self.place.d.next = self.place.q.val() + 1;
                }
            }
            parts::security_header => {
                self.gcm.step.next = self.can_step.val();
                self.gcm.writes_iv.next = self.can_step.val();
                // The IV is left out of the authenticated header, because GCM binds the tag to it anyway.
                if !self.place.q.val().get_bits::<2>(2).any() {
                    self.gcm.octet.next = self.header_octet.q.val();
                }
                if self.can_step.val() {
                    self.octet.d.next = self.header_octet.q.val();
                    self.full.d.next = true;
                    self.place.d.next = self.place.q.val() + 1;
                    if self.place.q.val().all() {
                        self.has_used_count.d.next = true;
                        self.part.d.next = self.parts.end_of_head.val();
                    }
                }
            }
            parts::data => {
                self.gcm.step.next = self.can_step.val();
                self.gcm.octet.next = self.given.val();
                if self.can_step.val() {
                    self.s_axis.tready.next = true;
                    self.octet.d.next = self.given.val() ^ self.gcm.mask.val();
                    self.full.d.next = true;
                    self.has_ended.d.next = self.s_axis.tlast.val();
                    if self.ends_data.val() {
                        self.part.d.next = self.parts.end_of_data.val();
                    }
                }
            }
            parts::mac => {
                self.gcm.step.next = self.can_step.val();
                if self.can_step.val() {
                    self.octet.d.next = self.gcm.mask.val();
                    self.full.d.next = true;
                    self.place.d.next = self.place.q.val() + 1;
                    if self.place.q.val().all() {
                        self.finishes.next = self.has_ended.q.val();
                        self.part.d.next = self.parts.rest.val();
                    }
                }
            }
            parts::rest => {
                self.is_sealing.d.next = false;
                if !self.full.q.val() {
                    self.s_axis.tready.next = true;
                    self.octet.d.next = self.given.val();
                    self.full.d.next = true;
                    self.finishes.next = self.s_axis.tlast.val();
                }
            }
            parts::fecf => {
                // Feeding the FECF's first octet back into the CRC shifts the second octet up to the same position.
                if !self.full.q.val() {
                    self.octet.d.next = self.remainder.q.val().get_bits::<8>(8);
                    self.full.d.next = true;
                    self.place.d.next = self.place.q.val() + 1;
                    if self.place.q.val().get_bit(0) {
                        self.part.d.next = self.parts.first.val();
                    }
                }
            }
            _ => {
                // The cipher ends a section. An unused code, which only an upset can produce, counts up to PART_FIRST.
                self.gcm.closes.next = self.gcm.is_ready.val();
                if self.gcm.is_ready.val() {
                    self.part.d.next = self.part.q.val() + 1;
                }
            }
        }
        // Only an upset can leave the cipher in its restart while the frame waits for it.
        if !self.is_sealing.q.val()
            & (self.part.q.val() > self.parts.chosen.val())
            & (self.part.q.val() != self.parts.rest.val())
            & (self.part.q.val() != self.parts.fecf.val())
        {
            self.is_sealing.d.next = true;
        }
        if self.finishes.val() {
            self.part.d.next = self.parts.first.val();
        }
        if !self.full.q.val() {
            self.last.d.next = self.finishes.val();
        }
        if self.divide.is_built() {
            self.divide.x.next = self.remainder.q.val() | (bit_cast::<32, 8>(self.octet.q.val()) << 16);
            if self.full.q.val() & self.m_axis.tready.val() {
                self.remainder.d.next = self.divide.y.val();
            } else if !self.full.q.val() & (self.part.q.val() == self.parts.first.val()) {
                self.remainder.d.next = self.preset.val();
            }
            if self.finishes.val() {
                self.part.d.next = self.parts.fecf.val();
            }
            if !self.full.q.val() {
                self.last.d.next =
                    (self.part.q.val() == self.parts.fecf.val()) & self.place.q.val().get_bit(0);
            }
        }
        self.m_axis.tdata.next = bit_cast::<64, 8>(self.octet.q.val());
        self.m_axis.tvalid.next = self.full.q.val();
        self.m_axis.tlast.next = self.last.q.val();
    }
}
