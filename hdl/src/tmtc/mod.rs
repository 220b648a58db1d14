//! The `tmtc` core: the whole uplink and downlink, from the radio's pins to the processor's bus.

mod bus_ports;
mod counters;
mod description;
mod events;
pub(crate) mod map;
mod receivers;
mod register_list;
mod registers;
mod top;

use crate::datalink::tc::ports;
use crate::datalink::tm::framer;
use crate::interface::{Interface, Job};
use crate::parts::strap::strapped;
use crate::security::{downlink, uplink};
use crate::{Design, Error};
pub use map::PACKET_FIFO_OCTETS;
pub use register_list::registers as tmtc_registers;
use spacelink_model::config::{ConfigError, FduPort, Profile, Security, TcConfig};
use spacelink_model::internal::methods::*;

/// The minimum number of clock cycles between two symbols of one receiver.
pub fn tmtc_clocks_per_symbol(config: &TcConfig) -> usize {
    crate::sync::cltu::receiver::clocks_per_symbol(config).max(8)
}

/// The spacecraft's end of both links: receivers, decoder, framer, transmitter, registers and command pulses.
pub fn tmtc(profile: &Profile) -> Result<Design, Error> {
    let purpose = "The spacecraft's end of both links, from the radio's pins to the processor's bus.";
    let clauses = "ECSS-E-50-04 clauses 5 to 8 and CCSDS 231.0-B-3 5.3 for the uplink; CCSDS 132.0-B-3 4.1 \
         and 4.2, CCSDS 732.0-B-4 4.1 and ESA PSS-04-103 sections 3 to 6 for the downlink; and \
         ESA PSS-04-151 section 9 for the command pulses";
    let (timeout, least) = (profile.tc.input_timeout(), 2 * tmtc_clocks_per_symbol(&profile.tc));
    let allowed = format!("{least} or more, which is two symbols at this decoder's highest rate");
    ConfigError::require(timeout >= least, "input-timeout", timeout, allowed)?;
    let (has_stream, on_bus) = (profile.tc.fdu_port() == FduPort::Stream, profile.tm.bus_vcid());
    let (channels, most) = (profile.tc.vcid().len(), map::MOST_CHANNELS_WITH_BUS_PORTS);
    let allowed =
        format!("at most {most} channels with fdu-port bus or bus-vcid, whose registers follow the CLCWs");
    let fits = channels <= most || (has_stream && on_bus.is_empty());
    ConfigError::require(fits, "vcid", format!("{channels} channels"), allowed)?;
    uplink::check_options(&profile.tc)?;
    downlink::check_pace(&profile.tm)?;
    let (is_guarded, most) = (uplink::count_octets(&profile.tc) > 0, map::MOST_CHANNELS_WITH_SECURITY);
    let allowed = format!("at most {most} channels with link security, whose registers follow the CLCWs");
    let fits = channels <= most || (!is_guarded && profile.tm.security() == Security::Off);
    ConfigError::require(fits, "vcid", format!("{channels} channels"), allowed)?;
    let allowed =
        "off for tmtc unless the uplink is secured, because the report is about the uplink's frames";
    ConfigError::require(is_guarded || !profile.tm.security_report(), "security-report", "on", allowed)?;
    let has_pulses = profile.tc.pulse_outputs() > 0;
    let interface = Interface::new("tmtc", purpose, clauses)
        .holding(ports::declaration(&profile.tc))
        .holding(framer::declaration(profile))
        .reading("tc.inputs tc.input-timeout tc.input-nrz tc.pulse-outputs")
        .reading(if has_pulses { "tc.pulse-apid tc.pulse-format tc.pulse-arm fpga.clock-mhz" } else { "" })
        .reading(crate::coding::block_code::block_options(&profile.tm))
        .reading("tm.randomizer tm.conv tm.convention tm.nrz tm.marker")
        .reading("tm.divider tm.split-phase tm.symbol-clock tm.cross-strap tc.fdu-port tm.bus-vcid")
        .pin(
            "tc_clk",
            Job::Asynchronous,
            "The symbol clock of each receiver, with receiver 0 in the lowest bit. Its frequency may be up \
             to an eighth of that of `aclk`, and its high and low phases must each last at least two \
             periods of `aclk`. Asynchronous.",
        )
        .pin(
            "tc_data",
            Job::Asynchronous,
            "The symbol of each receiver, sampled at the rising edge of its `tc_clk`: one bit, or for LDPC \
             a signed octet. Asynchronous.",
        )
        .pin(
            "tc_active",
            Job::Asynchronous,
            "One bit per receiver: high while the receiver has bit lock. While the bit is low, that \
             receiver's `tc_clk` is ignored. Asynchronous.",
        )
        .pin(
            "rf_available",
            Job::Asynchronous,
            "One bit per receiver: high while the receiver has a carrier. It is only reported, in the CLCW \
             and the register RECEIVERS. Asynchronous.",
        );
    let interface = if has_stream { ports::delivering(interface) } else { interface };
    let interface = downlink::sealed(uplink::guarded(interface, &profile.tc), &profile.tm);
    let mut interface = strapped(framer::taking_packets(interface, profile, &on_bus))
        .pin(
            "tm_clk",
            Job::OffChip,
            "The downlink's symbol clock. It starts with the first frame, and never pauses unless \
             `tm_clk_in` does.",
        )
        .pin("tm_data", Job::OffChip, "The downlink's channel symbol. It changes as `tm_clk` falls.")
        .pin(
            "time_strobe",
            Job::Rigged,
            "High for one cycle for each frame that TIME_PERIOD selects. It rises at the edge of `aclk` at \
             which `tm_data` takes the first symbol of the frame's sync marker.",
        )
        .pin(
            "pulse",
            Job::Rigged,
            "The command pulse outputs, active high. They are low while `aresetn` is low, \
             even without a clock.",
        )
        .pin(
            "pulse_arm",
            Job::Asynchronous,
            "While low, the pulse outputs are low and pulse packets are refused. Asynchronous.",
        )
        .pin("irq", Job::Interrupt, "The interrupt: high while an enabled cause is pending.")
        .status(
            "clcw",
            "The CLCW of each uplink channel, with the status field that software has written. The port has 32 \
             bits for each channel, with the first channel of `vcid` in the lowest bits.",
        )
        .pin(
            "tm_clk_in",
            Job::Asynchronous,
            "The transponder's symbol clock. `tm_data` changes two to three periods of `aclk` after its rising \
             edge. Its frequency may be up to an eighth of that of `aclk`, and its high and low phases must each \
             last at least two periods of `aclk`. Asynchronous.",
        )
        .pin("clcw_out", Job::OffChip, "The CLCWs of this core, for the input `clcw_in` of its redundant partner.")
        .pin(
            "clcw_in",
            Job::Asynchronous,
            "The CLCWs of the redundant partner, from its output `clcw_out`. Asynchronous.",
        );
    interface.registers = tmtc_registers(profile);
    Design::new(interface, &top::Tmtc::new(profile)?, profile)
}
