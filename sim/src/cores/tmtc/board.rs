//! A simulated circuit board: the drivers and monitors for all of `tmtc`'s pins.

use super::partner::Partner;
use super::pulses::Pulses;
use super::software::Software;
use super::transponder::Transponder;
use super::{Bus, Downlink, Radio};
use crate::Error;
use crate::harness::bench::{Beat, Bench, Drive};
use crate::harness::dut::Dut;
use crate::harness::rig::{Consumer, Sources};
use crate::harness::script::Pacing;
use crate::tools::verilator::{Instance, Pin};
use spacelink_hdl::internal::BusRegister;
use spacelink_model::internal::sync::cadu::modulator::Coding;

/// The radio receivers, the packet sources, the consumer of FDUs, the bus master, and the monitors of the other pins.
pub struct Board {
    /// The receivers.
    pub radio: Radio,
    /// The sources of packets.
    pub sources: Sources,
    /// The bus master.
    pub bus: Bus,
    /// The monitor of the transmitter pins.
    pub downlink: Downlink,
    /// While true, the consumer of FDUs accepts nothing.
    pub is_stalled: bool,
    /// The level of `pulse_arm`, if the core has that input.
    pub is_armed: bool,
    /// The redundant partner, if the core has a cross-strap.
    pub partner: Option<Partner>,
    software: Option<Software>,
    transponder: Option<Transponder>,
    arm: Option<Pin>,
    consumer: Consumer,
    pulses: Pulses,
    registers: Vec<BusRegister>,
    from_any_state: bool,
}

impl Board {
    /// Makes the board for a core that has just been reset or, with `from_any_state`, for a core in an arbitrary state.
    pub fn new(
        dut: &Dut,
        core: &Instance,
        pacing: Pacing,
        seed: u64,
        from_any_state: bool,
    ) -> Result<Self, Error> {
        let mut bus = Bus::new(core, seed)?;
        bus.ignores_stray_responses = from_any_state;
        Ok(Self {
            radio: Radio::new(dut, core, pacing != Pacing::Full, seed)?,
            sources: Sources::new(dut, core, pacing, seed)?,
            bus,
            downlink: Downlink::new(dut, core, from_any_state)?,
            is_stalled: false,
            is_armed: true,
            partner: Partner::new(core, pacing != Pacing::Full, seed),
            software: Software::new(dut),
            transponder: Transponder::new(core, pacing != Pacing::Full, seed),
            arm: core.pin("pulse_arm"),
            consumer: Consumer::new(pacing, seed),
            pulses: Pulses::new(dut, core),
            registers: dut.interface().registers.clone(),
            from_any_state,
        })
    }

    /// Returns `[output number, length in cycles]` for each pulse that has ended since the previous call.
    pub fn take_pulses(&mut self) -> Vec<[u64; 2]> {
        std::mem::take(&mut self.pulses.ended)
    }

    /// The bit mask of the register field with this name.
    pub fn mask(&self, field: &str) -> u32 {
        super::register_map::mask(&self.registers, field)
    }

    /// The name of the register at an address, or an empty string if there is no register there.
    pub fn name(&self, offset: usize) -> &str {
        self.registers
            .iter()
            .find(|register| register.offset == offset / 4 * 4)
            .map_or("", |register| &register.name)
    }

    /// The address of the register with this name, or an address beyond the bus if there is no such register.
    pub fn offset(&self, name: &str) -> usize {
        super::register_map::offset(&self.registers, name)
    }

    /// Starts a bus write, and tells the downlink monitor which settings the write changes.
    ///
    /// Returns false and does nothing if the write affects the downlink and is so close to a frame boundary that the
    /// monitor could not tell which frame gets the change.
    pub fn start_write(&mut self, offset: usize, value: u32, strobes: u8) -> bool {
        let name = self.name(offset).to_string();
        let applies = name == "COMMAND" && strobes & 1 == 1 && value & self.mask("COMMAND_APPLY") != 0;
        if (applies || ["DIVIDER", "CODING"].contains(&&*name)) && !self.downlink.is_far_from_a_boundary() {
            return false;
        }
        let allowed = self.downlink.allowed();
        let (mask, (divider, coding)) = (super::register_map::lanes(strobes), &mut self.downlink.wanted);
        let bit = |field| value & super::register_map::mask(&self.registers, field) != 0;
        match &*name {
            "DIVIDER" => *divider = ((*divider as u32 & !mask | value & mask) % (1 << 24)) as usize,
            "CODING" if strobes & 1 == 1 => {
                *coding = Coding {
                    conv: bit("CODING_CONV") && allowed.conv,
                    randomizer: bit("CODING_RANDOMIZER"),
                    nrz_m: bit("CODING_NRZ_M") && allowed.nrz_m,
                    split_phase: bit("CODING_SPLIT_PHASE"),
                }
            }
            _ if applies => self.downlink.applies(),
            _ => {}
        }
        self.bus.write(offset, value, strobes);
        true
    }

    /// Runs one cycle. Returns the FDU octet that the core output or that the software read, if any.
    pub fn clock(&mut self, bench: &mut Bench) -> Result<Option<Beat>, Error> {
        self.radio.drive(&mut bench.instance);
        self.arm.into_iter().for_each(|pin| bench.instance.set(pin, self.is_armed.into()));
        self.sources.drive(&mut bench.instance);
        self.transponder.iter_mut().for_each(|transponder| transponder.drive(&mut bench.instance));
        self.partner.iter_mut().for_each(|partner| partner.drive(&mut bench.instance));
        let software = self.software.as_mut();
        let read =
            software.and_then(|own| own.clock(&mut self.bus, Some(&mut self.sources), !self.is_stalled));
        self.bus.drive(&mut bench.instance);
        let ready = self.consumer.is_ready(bench) && !self.is_stalled;
        let look = |core: &Instance| {
            self.sources.look(core);
            self.bus.look(core)?;
            self.pulses.look(core).or_else(|fault| if self.from_any_state { Ok(()) } else { Err(fault) })?;
            self.partner.iter_mut().filter(|_| !self.from_any_state).try_for_each(|own| own.look(core))?;
            self.downlink.look(core)
        };
        Ok(bench.clock_with(Drive { ready, ..Drive::default() }, look)?.output.or(read))
    }
}
