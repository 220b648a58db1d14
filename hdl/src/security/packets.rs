//! The cores `aes_cmac` and `aes_gcm`, which take each message with its key as one packet.

use super::cipher::Cipher;
use super::gcm::IV_OCTETS;
use crate::interface::{Interface, Job};
use crate::parts::stream::{Sink, Source};
use crate::prelude::*;
use crate::{Design, Error};
use spacelink_model::config::Profile;
use spacelink_model::security::Algorithm;

const KEY_OCTETS: usize = 32;
/// The most octets of additional data in a packet of `aes_gcm`, and the most octets of text.
const LONGEST_HEAD: usize = (1 << 15) - 1;
pub const LONGEST_TEXT: usize = (1 << 16) - 1;

fn design(algorithm: Algorithm, interface: Interface, profile: &Profile) -> Result<Design, Error> {
    let is_gcm = algorithm == Algorithm::Gcm;
    let last_setup = KEY_OCTETS + usize::from(is_gcm) * (IV_OCTETS + 2) - 1;
    let core = PacketCipher {
        s_axis: Sink::new(8),
        m_axis: Source::new(8),
        cipher: Cipher::new(algorithm, LONGEST_HEAD, LONGEST_TEXT),
        key: Register::data(256),
        count: Register::counter(if is_gcm { LONGEST_TEXT } else { last_setup }),
        head_left: Register::data(16),
        octet: Register::data(8),
        last_setup: Parameter::number(last_setup),
        is_gcm: Constant::new(is_gcm),
        ..PacketCipher::default()
    };
    Design::new(interface, &core, profile)
}

/// Builds the `aes_cmac` core, which gives the AES-256 CMAC of each message.
pub fn aes_cmac(profile: &Profile) -> Result<Design, Error> {
    let interface = Interface::new(
        "aes_cmac",
        "Computes the AES-256 CMAC of each message.",
        "NIST SP 800-38B and FIPS 197",
    )
    .input("One packet for each message: the 32 octets of the key, and then the message, which may be empty.")
    .output("One packet for each message: the 16 octets of its tag.")
    .alarm(
        "length_error",
        Job::Status,
        "High for one cycle for a packet that ends inside its key. It gives no output.",
    );
    design(Algorithm::Cmac, interface, profile)
}

/// Builds the `aes_gcm` core, which encrypts or decrypts each message with AES-256 GCM.
pub fn aes_gcm(profile: &Profile) -> Result<Design, Error> {
    let purpose = "Encrypts or decrypts each message with AES-256 GCM, and computes its tag.";
    let interface = Interface::new("aes_gcm", purpose, "NIST SP 800-38D and FIPS 197")
        .input(
            "One packet for each message: the 32 octets of the key, the 12 of the IV, a word of 16 bits, the \
             additional data, and the text. The word's highest bit is 1 to decrypt, and its other bits count the \
             octets of additional data.",
        )
        .output("One packet for each message: the encrypted or decrypted text, and then the 16 octets of the tag.")
        .alarm(
            "length_error",
            Job::Status,
            "High for one cycle for a packet that ends before its text can begin, which gives no output. Also \
             high for a text of more than 65,535 octets, whose rest is dropped.",
        );
    design(Algorithm::Gcm, interface, profile)
}

codes! {
    /// The parts of a packet's processing, in order.
    Parts: "PART_", 2 {
        /// The key is taken, and with GCM the IV and the length of the additional data.
        setup = 0,
        /// The additional data of GCM is taken.
        head = 1,
        /// The text is taken.
        text = 2,
        /// The tag is given.
        tag = 3,
    }
}

/// Splits each packet into its key and its message, and passes those to the cipher.
#[derive(LogicBlock, Described, Default)]
#[declared]
struct PacketCipher {
    pub s_axis: Sink,
    pub m_axis: Source,
    pub length_error: Signal<Out, Bit>,
    cipher: Cipher,
    /// The key, with its first octet highest.
    key: Register<Bits<256>>,
    /// The part of the packet's processing.
    part: Register<Bits<2>>,
    /// The number of octets so far in the setup, in the text of GCM or in the tag.
    count: Register<Count>,
    /// Bit 15 is high to decrypt. The other bits are the number of octets of additional data that are still to come.
    head_left: Register<Bits<16>>,
    /// High if the latest octet that was taken is the last of its packet.
    has_ended: Register<Bit>,
    /// High while the rest of a text that is too long is dropped.
    is_dropping: Register<Bit>,
    /// High for one cycle for a packet of a wrong length.
    error: Register<Bit>,
    /// The output octet; valid while `full` is high.
    octet: Register<Bits<8>>,
    /// High if the output octet is the last of its packet.
    last: Register<Bit>,
    /// High while an octet waits for the consumer.
    full: Register<Bit>,
    /// High when an octet of the input is taken.
    takes: Signal<Local, Bit>,
    /// High when the cipher can take a step, and the output register has room for its result.
    can_step: Signal<Local, Bit>,
    /// High when all the additional data, or all the text, has been taken.
    is_complete: Signal<Local, Bit>,
    /// The number of the setup's last octet.
    last_setup: Parameter<Count>,
    parts: Parts,
    is_gcm: Constant<Bit>,
}

#[kernel]
impl Logic for PacketCipher {
    fn update(&mut self) {
        self.can_step.next = self.cipher.is_ready.val() & !self.full.q.val();
        self.is_complete.next = self.has_ended.q.val();
        if self.is_gcm.val() {
            self.is_complete.next = self.has_ended.q.val() | self.count.q.val().get_bits::<16>(0).all();
            if self.part.q.val() == self.parts.head.val() {
                self.is_complete.next = !self.head_left.q.val().get_bits::<15>(0).any();
            }
        }
        self.s_axis.tready.next = (self.part.q.val() == self.parts.setup.val())
            | ((self.part.q.val() != self.parts.tag.val())
                & self.can_step.val()
                & !self.is_complete.val()
                & !self.has_ended.q.val());
        self.takes.next = self.s_axis.tvalid.val() & self.s_axis.tready.val();
        if self.takes.val() {
            self.has_ended.d.next = self.s_axis.tlast.val();
        }

        self.cipher.restarts.next = self.part.q.val() == self.parts.setup.val();
        self.cipher.step.next = self.takes.val();
        self.cipher.closes.next = false;
        self.cipher.octet.next = self.s_axis.tdata.val().get_bits::<8>(0);
        self.cipher.decrypts.next = self.head_left.q.val().get_bit(15);
        self.cipher.writes_iv.next = self.cipher.restarts.val() & self.takes.val();
        self.cipher.iv_index.next = self.count.q.val().get_bits::<4>(0);
        self.cipher.iv_octet.next = self.s_axis.tdata.val().get_bits::<8>(0);
        self.cipher.key_word.next =
            self.key.q.val().get_bits::<32>((bit_cast::<8, 3>(!self.cipher.key_index.val()) << 5).index());
        self.error.d.next = false;
        self.full.d.next = self.full.q.val() & !self.m_axis.tready.val();
        match self.part.q.val() {
            parts::setup => {
                if self.takes.val() & self.is_dropping.q.val() {
                    self.is_dropping.d.next = !self.s_axis.tlast.val();
                } else if self.takes.val() {
                    self.count.d.next = self.count.q.val() + 1;
                    self.head_left.d.next =
                        (self.head_left.q.val() << 8) | self.s_axis.tdata.val().get_bits::<16>(0);
                    if !self.count.q.val().get_bit(5) {
                        self.key.d.next =
                            (self.key.q.val() << 8) | self.s_axis.tdata.val().get_bits::<256>(0);
                    }
                    if self.count.q.val().reaches(self.last_setup.val()) {
                        self.count.d.next = 0.into();
                        self.part.d.next = self.parts.text.val();
                        if self.is_gcm.val() {
                            self.part.d.next = self.parts.head.val();
                        }
                    } else if self.s_axis.tlast.val() {
                        self.count.d.next = 0.into();
                        self.error.d.next = true;
                    }
                }
            }
            parts::tag => {
                self.cipher.step.next = self.can_step.val();
                if self.can_step.val() {
                    self.octet.d.next = self.cipher.mask.val();
                    self.last.d.next = self.count.q.val().get_bits::<4>(0).all();
                    self.full.d.next = true;
                    self.count.d.next = self.count.q.val() + 1;
                    if self.count.q.val().get_bits::<4>(0).all() {
                        self.count.d.next = 0.into();
                        self.part.d.next = self.parts.setup.val();
                    }
                }
            }
            _ => {
                self.cipher.closes.next = self.is_complete.val() & self.cipher.is_ready.val();
                if self.cipher.closes.val() {
                    self.count.d.next = 0.into();
                    self.part.d.next = self.part.q.val() + 1;
                    self.is_dropping.d.next = self.is_gcm.val()
                        & (self.part.q.val() == self.parts.text.val())
                        & !self.has_ended.q.val();
                    self.error.d.next = self.is_dropping.d.val();
                } else if self.is_gcm.val() & (self.part.q.val() == self.parts.head.val()) {
                    if self.takes.val() {
                        self.head_left.d.next = self.head_left.q.val() - 1;
                    } else if self.has_ended.q.val() & !self.is_complete.val() {
                        self.count.d.next = 0.into();
                        self.part.d.next = self.parts.setup.val();
                        self.error.d.next = true;
                    }
                } else if self.is_gcm.val() & self.takes.val() {
                    self.count.d.next = self.count.q.val() + 1;
                    self.octet.d.next = self.s_axis.tdata.val().get_bits::<8>(0) ^ self.cipher.mask.val();
                    self.last.d.next = false;
                    self.full.d.next = true;
                }
            }
        }
        self.m_axis.tdata.next = bit_cast::<64, 8>(self.octet.q.val());
        self.m_axis.tvalid.next = self.full.q.val();
        self.m_axis.tlast.next = self.last.q.val();
        self.length_error.next = self.error.q.val();
    }
}
