//! The ground's side of a pass: it talks to the example system only over the radio's pins.

use anyhow::{Result, ensure};
use spacelink_model::config::Profile;
use spacelink_model::internal::soft;
use spacelink_model::tc::{self, Frame, FrameType, segment};
use spacelink_model::tm::{Extracted, PacketReader, Receiver, Status};
use spacelink_sim::Unit;
use spacelink_sim::internal::cores::tmtc::Radio;
use spacelink_sim::internal::engines::station::Station;
use spacelink_sim::internal::harness::random::Random;
use spacelink_sim::internal::tools::verilator::{Instance, Pin, Simulator};
use std::collections::VecDeque;

/// One CLTU in this many is lost.
const LOSS: usize = 10;
/// FOP-1 sends a frame again after this many clock cycles without an acknowledgement.
const TIMEOUT: u64 = 200_000;
/// The most clock cycles that the ground waits for a packet.
const PATIENCE: u64 = 5_000_000;
/// The MAP of the commands. Pulse packets use MAP 0.
const MAP: u8 = 1;

pub struct Pass {
    profile: Profile,
    system: Instance,
    /// `aclk`, `tm_clk` and `tm_data`.
    pins: [Pin; 3],
    radio: Radio,
    random: Random,
    station: Station,
    /// The FDUs that FOP-1 has not taken yet.
    fdus: VecDeque<Vec<u8>>,
    was_high: bool,
    receiver: Receiver,
    reader: PacketReader,
    packets: VecDeque<Vec<u8>>,
    pub clocks: u64,
    /// The number of CLTUs that were sent, and the number of those that were lost.
    pub cltus: [usize; 2],
}

impl Pass {
    /// Powers the system up and resets it.
    pub fn new(core: &Unit, simulator: &Simulator) -> Result<Self> {
        let (mut system, profile) = (simulator.power_up(1, None), core.profile().clone());
        let [clock, reset, symbol_clock, data] =
            ["aclk", "aresetn", "tm_clk", "tm_data"].map(|name| system.need(name));
        let (clock, reset) = (clock?, reset?);
        system.set(reset, 0);
        for level in [0, 1].repeat(4) {
            system.set(clock, level);
            system.eval()?;
        }
        system.set(reset, 1);
        Ok(Self {
            pins: [clock, symbol_clock?, data?],
            radio: Radio::new(core, &system, true, 1)?,
            system,
            random: Random::new(1, "losses"),
            station: Station::new(&profile.tc, 0, TIMEOUT)?,
            fdus: VecDeque::new(),
            was_high: false,
            receiver: Receiver::new(&profile.tm),
            reader: PacketReader::new(&profile.tm),
            packets: VecDeque::new(),
            clocks: 0,
            cltus: [0; 2],
            profile,
        })
    }

    /// Queues a command for the sequence-controlled service, in as many segments as it needs.
    pub fn command(&mut self, packet: &[u8]) -> Result<()> {
        self.fdus.extend(segment::split(&self.profile.tc, MAP, packet)?);
        Ok(())
    }

    /// Sends an FDU at once in a type-BD frame, which is not lost.
    pub fn expedite(&mut self, fdu: Vec<u8>) -> Result<()> {
        let config = &self.profile.tc;
        let cltu =
            tc::encode(config, &Frame::new(FrameType::Bd, config.vcid()[0], 0, fdu).to_octets(config)?)?;
        self.transmit(&cltu);
        Ok(())
    }

    /// Sends a CLTU between idle symbols. Both receivers hear it.
    fn transmit(&mut self, cltu: &[u8]) {
        let symbols = soft::from_octets(&[&[0x55; 2], cltu, &[0x55]].concat());
        (0..2).for_each(|receiver| self.radio.send(receiver, 0, &symbols));
    }

    fn run_uplink(&mut self) -> Result<()> {
        self.station.advance(self.clocks)?;
        if self.station.is_ready() {
            self.fdus.pop_front().map(|fdu| self.station.send(fdu)).transpose()?;
        }
        if let Some(cltu) = self.radio.is_idle().then(|| self.station.next_cltu()).transpose()?.flatten() {
            let is_lost = self.random.one_in(LOSS);
            self.cltus = [self.cltus[0] + 1, self.cltus[1] + usize::from(is_lost)];
            self.transmit(&if is_lost { vec![0x55; cltu.len()] } else { cltu });
        }
        self.radio.drive(&mut self.system);
        Ok(())
    }

    fn run_downlink(&mut self) -> Result<()> {
        let (is_high, mut frames) = (self.system.get(self.pins[1]) == 1, Vec::new());
        if !std::mem::replace(&mut self.was_high, is_high) && is_high {
            self.receiver.push_soft(&[soft::from_bit(self.system.get(self.pins[2]) == 1)], &mut frames);
        }
        for frame in frames {
            ensure!(frame.status == Status::Good, "a downlink frame is damaged");
            for item in self.reader.read(&frame.data)? {
                match item {
                    Extracted::Packet { data, .. } => self.packets.push_back(data),
                    Extracted::Clcw(clcw) => self.station.report(clcw)?,
                    Extracted::Gap { .. } | Extracted::Broken { .. } => {
                        anyhow::bail!("the downlink has lost data: {item:?}")
                    }
                    _ => {}
                }
            }
        }
        Ok(())
    }

    /// Runs the pass for so many clock cycles.
    pub fn wait(&mut self, clocks: u64) -> Result<()> {
        for _ in 0..clocks {
            self.run_uplink()?;
            for level in [0, 1] {
                self.system.set(self.pins[0], level);
                self.system.eval()?;
            }
            self.clocks += 1;
            self.run_downlink()?;
        }
        Ok(())
    }

    /// Runs the pass until a packet has come down, and returns that packet.
    pub fn next_packet(&mut self) -> Result<Vec<u8>> {
        let deadline = self.clocks + PATIENCE;
        while self.packets.is_empty() && self.clocks < deadline {
            self.wait(100)?;
        }
        self.packets
            .pop_front()
            .ok_or_else(|| anyhow::anyhow!("no packet has come down for {PATIENCE} clock cycles"))
    }

    /// Runs the pass until every command has been acknowledged and the downlink has fallen silent. Returns the packets
    /// that have come down meanwhile.
    pub fn settle(&mut self) -> Result<Vec<Vec<u8>>> {
        let deadline = self.clocks + PATIENCE;
        while !(self.fdus.is_empty() && self.station.is_settled()) {
            ensure!(self.clocks < deadline, "a command is not acknowledged");
            self.wait(100)?;
        }
        self.wait(TIMEOUT)?;
        Ok(self.packets.drain(..).collect())
    }
}
