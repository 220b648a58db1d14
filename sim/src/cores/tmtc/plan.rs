//! Builds the list of steps for a test case of `tmtc`.

use super::register_map::{ABSENT, find, mask, offset};
use super::steps::{Burst, Step};
use crate::cores::common::channel::{cltu, received, soft_values};
use crate::cores::common::ground::random_packet;
use crate::cores::tc_decoder::sender::Sender;
use crate::harness::case::Case;
use crate::harness::random::Random;
use spacelink_hdl::internal::BusRegister;
use spacelink_model::Symbols;
use spacelink_model::config::{Code, Profile};
use spacelink_model::internal::datalink::tm::Layout;
use spacelink_model::internal::soft;
use spacelink_model::tc::FrameType;

pub struct Plan<'a> {
    pub profile: &'a Profile,
    pub random: &'a mut Random,
    pub map: Vec<BusRegister>,
    /// The length of a downlink frame's data field, which carries the packets, in octets. A secured downlink's
    /// clear channels have longer fields.
    pub field: usize,
    pub steps: Vec<Step>,
}

impl<'a> Plan<'a> {
    pub fn new(profile: &'a Profile, random: &'a mut Random) -> Self {
        let field = Layout::new(profile).map_or(0, |layout| layout.shortest_field());
        Self {
            profile,
            random,
            map: spacelink_hdl::internal::tmtc_registers(profile),
            field,
            steps: Vec::new(),
        }
    }

    /// Returns the steps so far, encoded as a case's input, and clears the list.
    pub fn input(&mut self) -> Vec<Symbols> {
        self.steps.drain(..).map(|step| step.encode()).collect()
    }

    pub fn case(&mut self, name: &str, write: impl FnOnce(&mut Self)) -> Case {
        self.random.restart_serials();
        write(self);
        Case::new(name, self.input())
    }

    pub fn then(&mut self, step: Step) {
        self.steps.push(step);
    }

    /// Writes a whole register. Like the other accesses by name, this does nothing if the core lacks the register.
    pub fn write(&mut self, name: &str, value: u32) {
        self.write_octets(name, value, 0xF);
    }

    /// Writes the octets of a register that the write strobes select.
    pub fn write_octets(&mut self, name: &str, value: u32, strobes: u8) {
        self.steps.extend(find(&self.map, name).map(|offset| Step::Write { offset, value, strobes }));
    }

    /// The combined bit mask of some register fields. `fields` lists their names, separated by spaces.
    pub fn bits(&self, fields: &str) -> u32 {
        fields.split_whitespace().map(|field| mask(&self.map, field)).sum()
    }

    /// Reads a register, masking out the bits that depend on timing.
    pub fn read_at(&mut self, address: usize) {
        let is_pending = address / 4 * 4 == offset(&self.map, "IRQ_PENDING");
        let mask = !(u32::from(is_pending) * self.bits("IRQ_FRAME IRQ_TIME IRQ_ROOM"));
        self.steps.extend((address != ABSENT).then_some(Step::Read { offset: address, mask }));
    }

    pub fn read(&mut self, names: &str) {
        names.split_whitespace().for_each(|name| self.read_at(offset(&self.map, name)));
    }

    pub fn read_all(&mut self) {
        self.map.clone().iter().for_each(|register| self.read_at(register.offset));
    }

    /// Sets the highest symbol rate and turns off all coding steps but the randomizer, so that frames take the fewest
    /// cycles.
    pub fn hurry(&mut self) {
        self.write("DIVIDER", 2);
        self.write("COMMAND", self.bits("COMMAND_APPLY"));
        self.write("CODING", self.bits("CODING_RANDOMIZER"));
    }

    /// Loads a key through the bus. `select` is the value for KEY_SELECT.
    pub fn load(&mut self, select: u32, words: &[u32]) {
        self.write("KEY_SELECT", select);
        self.write("COMMAND", self.bits("COMMAND_BEGIN_KEY"));
        words.iter().for_each(|&word| self.write("KEY_DATA", word));
    }

    pub fn packet(&mut self, place: usize, length: usize) {
        let packet = random_packet(length, self.random);
        self.then(Step::Packet(place, packet));
    }

    /// Returns a frame generator for the first uplink virtual channel.
    pub fn sender(&mut self) -> Sender<'_> {
        Sender { config: &self.profile.tc, random: self.random, vcid: self.profile.tc.vcid()[0] }
    }

    /// Returns the CLTU of a type-BD frame whose FDU has `length` octets, or the maximum that fits if that is less.
    pub fn command(&mut self, length: usize) -> Symbols {
        let length = length.min(self.sender().longest());
        cltu(&self.profile.tc, &self.sender().data(FrameType::Bd, 0, length))
    }

    /// Converts symbols from the input format of `tc_decoder` to a burst on one receiver's pins.
    pub fn burst_of(&self, receiver: usize, delay: usize, symbols: &Symbols) -> Burst {
        let config = &self.profile.tc;
        let is_hard = config.code() == Code::Bch;
        let symbols = if is_hard {
            symbols.iter().by_vals().map(soft::from_bit).collect()
        } else {
            soft_values(symbols)
        };
        Burst { receiver, delay, symbols: super::at_pins(config, symbols) }
    }

    /// Sends bits on several receivers in one step. Each entry is (receiver, delay in symbol times, bits).
    pub fn uplink(&mut self, bursts: &[(usize, usize, &Symbols)]) {
        let burst =
            |&(receiver, delay, bits)| self.burst_of(receiver, delay, &received(&self.profile.tc, bits));
        self.then(Step::Uplink(bursts.iter().map(burst).collect()));
    }

    /// Sends the CLTU of one frame.
    pub fn send(&mut self, receiver: usize, frame: &[u8]) {
        self.uplink(&[(receiver, 0, &cltu(&self.profile.tc, frame))]);
    }
}
