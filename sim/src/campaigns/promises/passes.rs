//! Random ground-station passes for `tmtc`: the frames that the ground sends, and the signal that each receiver
//! outputs, with its delay, noise and faults.

use super::forger::{Forger, Forgery};
use crate::Unit;
use crate::cores::tmtc::{Antenna, Slot, at_pins};
use crate::harness::keys::slot_of;
use crate::harness::random::Random;
use spacelink_model::config::{Code, FramesPerCltu, TcConfig};
use spacelink_model::internal::datalink::fecf;
use spacelink_model::internal::soft::from_octets;
use spacelink_model::tc::{Frame, FrameType};
use spacelink_model::{EncodeError, tc};

/// The maximum delay between two receivers, in symbols.
const SKEW: usize = 150;
/// A position in a CLTU, in symbols, up to which the header of the first frame is still incomplete.
const HEADER_END: usize = 48;
/// The number of CLTUs in a pass.
const CLTUS: usize = 24;

/// One pass: what the ground sent, and the signals at the core's inputs.
pub(super) struct Pass {
    /// The FDUs that the ground sent to this spacecraft, in order.
    pub sent: Vec<Vec<u8>>,
    /// The signal at each input.
    pub antennas: Vec<Antenna>,
    /// The indexes of the inputs that receive the ground's signal without noise or faults.
    pub clean: Vec<usize>,
    /// The number of forged frames among the others.
    pub forgeries: usize,
}

/// The ground station, which sends type-BD frames on one virtual channel.
struct Ground<'a> {
    config: TcConfig,
    vcid: u8,
    random: &'a mut Random,
    sent: Vec<Vec<u8>>,
    /// A repeated FDU is one of so many FDUs that were sent last.
    memory: usize,
    forger: Option<Forger>,
    forgeries: usize,
}

impl Ground<'_> {
    /// Returns an FDU of at most `room` octets that differs from all earlier ones. If the channel has segments, the FDU
    /// is an unsegmented unit on a valid MAP.
    fn fdu(&mut self, room: usize) -> Vec<u8> {
        let header = self.config.segments().then(|| 0xC0 | self.config.maps()[0]);
        let longest = [1, 4, 20, 20, 20, 80, 80, 1017][self.random.below(8)];
        let rest = if longest == 1 { Vec::new() } else { self.random.some_octets(longest) };
        // With LDPC a symbol takes many cycles, so the longest frames would take too long to simulate.
        let room = room.min(if self.config.code() == Code::Bch { 1017 } else { 100 });
        header.into_iter().chain([self.sent.len() as u8]).chain(rest).take(room).collect()
    }

    /// Returns the frames of one CLTU. Some are for another spacecraft, and some repeat an FDU that was just sent to
    /// this one. On a secured channel, some are forged.
    fn frames(&mut self) -> Result<Vec<u8>, EncodeError> {
        let most = if self.config.frames_per_cltu() == FramesPerCltu::Many { 5 } else { 1 };
        let (overhead, mut frames) =
            (self.config.frame_overhead() + self.config.security().overhead(), Vec::new());
        for _ in 0..1 + self.random.below(most) {
            let room = (self.config.capacity() - frames.len()).min(self.config.max_frame_length());
            let Some(room) = room.checked_sub(overhead).filter(|&room| room >= 2) else { break };
            let recent = self.sent.iter().rev().nth(self.random.below(self.memory));
            let repeated = recent.filter(|fdu| fdu.len() <= room && self.random.one_in(4)).cloned();
            let fdu = repeated.unwrap_or_else(|| self.fdu(room));
            let secured = self.forger.as_ref().map(|forger| forger.secure(0, &fdu));
            // A receiver that has lost the original would accept its replay, and rightly so.
            let forged = self
                .forger
                .as_ref()
                .filter(|_| self.random.one_in(4))
                .map(|forger| forger.forge(&fdu, self.random));
            let forged = forged.filter(|forged| !matches!(forged.0, Forgery::Reordered | Forgery::Replayed));
            let field =
                forged.as_ref().map(|own| &own.1).or(secured.as_ref().map(|own| &own.1)).unwrap_or(&fdu);
            let mut frame = Frame::new(FrameType::Bd, self.vcid, 0, field.clone()).to_octets(&self.config)?;
            if forged.is_some() {
                self.forgeries += 1;
            } else if self.random.one_in(5) {
                frame[1] ^= 1;
                if self.config.fecf() {
                    frame.truncate(frame.len() - 2);
                    frame.extend(fecf::fecf(&frame));
                }
            } else {
                self.sent.push(fdu);
                self.forger.iter_mut().zip(secured).for_each(|(forger, secured)| forger.accepted(secured));
            }
            frames.extend(frame);
        }
        Ok(frames)
    }
}

/// Adds noise to the symbols, at a random one of four levels. The lowest level destroys a few frames, and the highest
/// most of them.
fn noisy(config: &TcConfig, symbols: &[i8], random: &mut Random) -> Vec<i8> {
    let (one_in, deviation) = [(500, 18), (250, 21), (100, 23), (50, 25)][random.below(4)];
    let spoil = |&symbol: &i8| match config.code() {
        Code::Bch => symbol * if random.one_in(one_in) { -1 } else { 1 },
        _ => (i32::from(symbol) + random.noise(deviation)).clamp(-127, 127) as i8,
    };
    symbols.iter().map(spoil).collect()
}

/// Returns at least `length` symbols such as a broken receiver may output: noise, start sequences, and CLTUs that hold
/// no good frame for this spacecraft.
fn babble(config: &TcConfig, length: usize, random: &mut Random) -> Result<Vec<i8>, EncodeError> {
    let (start, mut octets) = (tc::start_sequence(config), Vec::new());
    let header = (0x2000 | config.scid() as u16).to_be_bytes();
    while 8 * octets.len() < length {
        octets.extend(match random.below(5) {
            0 => random.some_octets(60),
            1 => start.repeat(1 + random.below(8)),
            2 => [start, &random.some_octets(40)].concat(),
            // The header is for this spacecraft, but its length field gives more octets than the CLTU has.
            3 => tc::encode(config, &[header[0], header[1], 4 * config.vcid()[0] + 3, 0xFF])?,
            _ => tc::encode(
                config,
                &[&[0xC0], &random.some_octets(config.capacity().min(60) - 1)[..]].concat(),
            )?,
        });
    }
    Ok(from_octets(&octets))
}

impl Pass {
    pub fn new(unit: &Unit, random: &mut Random) -> Result<Self, EncodeError> {
        let config = &unit.profile.tc;
        // No software runs in a pass, so of the secured channels only the one of the first association has a key.
        let usable: Vec<u8> =
            config.vcid().into_iter().filter(|&vcid| slot_of(config, vcid).unwrap_or(0) == 0).collect();
        let vcid = usable[random.below(usable.len())];
        let memory = [1, 3][random.below(2)];
        let mut ground = Ground {
            config: config.of_channel(vcid),
            vcid,
            random,
            sent: Vec::new(),
            memory,
            forger: Forger::new(config, vcid),
            forgeries: 0,
        };
        let (mut octets, mut starts) = (vec![0x55; 16], Vec::new());
        for _ in 0..CLTUS {
            // `at_pins` puts one more idle octet in front, so the CLTU starts 8 symbols later at the pins.
            starts.push(8 * (octets.len() + 1));
            octets.extend(tc::encode(config, &ground.frames()?)?);
            octets.extend(vec![0x55; [0, 0, 1, ground.random.below(40)][ground.random.below(4)]]);
        }
        let (sent, forgeries, symbols) =
            (ground.sent, ground.forgeries, at_pins(config, from_octets(&octets)));
        // Half of the passes run at the highest symbol rate. In the others, a symbol takes up to four cycles more.
        let period =
            unit.bench_config.period as f64 + [0.0, random.below(4000) as f64 / 1000.0][random.below(2)];
        let (mut antennas, mut clean) = (Vec::new(), Vec::new());
        for input in 0..config.inputs() {
            let delay = [0, SKEW, random.below(SKEW)][random.below(3)] as f64;
            let mut antenna = Antenna::new(period, delay, &symbols);
            match random.below(8) {
                0 => clean.push(input),
                1..=3 => antenna = Antenna::new(period, delay, &noisy(config, &symbols, random)),
                kind @ (4 | 5) => {
                    // The receiver loses lock, or its clock stops, early in about every third CLTU.
                    for &start in &starts {
                        let (first, length) = (start + random.below(200), 1 + random.below(400));
                        let hit =
                            antenna.slots.iter_mut().skip(first).take(length * usize::from(random.one_in(3)));
                        hit.for_each(|slot| *slot = if kind == 4 { Slot::Faded } else { Slot::Stuck });
                        // If the clock resumed inside a frame's last codeword, the next symbols could complete that
                        // frame by chance, later than the maximum skew allows. A pause that is long enough for this
                        // therefore ends with a loss of lock.
                        let is_too_late = first - start > HEADER_END && delay as usize + length > SKEW;
                        let last = antenna.slots.get_mut(first + length - 1).filter(|_| is_too_late);
                        last.filter(|slot| **slot == Slot::Stuck)
                            .into_iter()
                            .for_each(|slot| *slot = Slot::Faded);
                    }
                }
                _ => {
                    let babble_period = [4.0, (period / 3.0).max(8.0), period, 1.7 * period][random.below(4)];
                    let length = (symbols.len() as f64 * period / babble_period) as usize;
                    antenna = Antenna::new(babble_period, delay, &babble(config, length, random)?);
                }
            }
            antennas.push(antenna);
        }
        Ok(Self { sent, antennas, clean, forgeries })
    }
}
