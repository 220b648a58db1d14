//! A self-checking test bench for `tmtc` in plain Verilog, which users run in their own simulator.

use super::{LICENCE, origin, test_keys};
use crate::cores::tc_decoder::sender::Sender;
use crate::cores::tmtc::at_pins;
use crate::harness::case::to_octets;
use crate::harness::keys::Keys;
use crate::harness::random::Random;
use crate::{Error, Unit};
use spacelink_hdl::Port;
use spacelink_hdl::internal::TMR_ERROR;
use spacelink_model::config::{FduPort, SymbolClock};
use spacelink_model::internal::coding::turbo::Turbo;
use spacelink_model::internal::datalink::tm::Layout;
use spacelink_model::internal::packet::space::space_packet;
use spacelink_model::internal::soft;
use spacelink_model::internal::sync::cadu::modulator::{Coding, Modulator};
use spacelink_model::tc::FrameType;
use spacelink_model::tc::cop::Clcw;
use spacelink_model::tm::Framer;
use spacelink_model::{Symbols, tc};

/// The octets of a downlink frame's primary header. The frame counts among them depend on timing.
const BODY_START: usize = 6;

/// Declares a `localparam` with these bits, the first highest, and another with their number.
fn bits(name: &str, bits: &Symbols) -> String {
    let octets = to_octets(bits);
    let line = |octets: &[u8]| format!("        {}'h{}", 8 * octets.len(), hex::encode(octets));
    let lines: Vec<String> = octets.chunks(32).map(line).collect();
    let (count, top) = (bits.len(), 8 * octets.len() - 1);
    format!(
        "localparam {name}_BITS = {count};\n    localparam [0:{top}] {name} = {{\n{}\n    }};",
        lines.join(",\n")
    )
}

/// The signal of the bench that is connected to a port of the core. Of the packet streams, only the first is used.
fn connection(unit: &Unit, Port { name, width, is_input, .. }: Port) -> String {
    let is_other_stream = name.contains("_axis_") && !["m_", "s0_"].iter().any(|used| name.starts_with(used));
    let signal = match &*name {
        "clcw" | "pulse" | "clcw_out" | "time_strobe" | "tc_count" | "irq" | TMR_ERROR => String::new(),
        _ if is_other_stream && !is_input => String::new(),
        "pulse_arm" | "clcw_in" => "1'b0".into(),
        _ if is_other_stream => format!("{width}'d0"),
        _ => test_keys::connection(unit, &name).unwrap_or(name.clone()),
    };
    format!("        .{name}({signal})")
}

/// The test bench of a core that has registers. It sends the core a command and a packet, and checks the FDU, the CLCW
/// and the downlink.
pub fn bench(unit: &Unit) -> Result<Option<String>, Error> {
    if unit.interface().registers.is_empty() {
        return Ok(None);
    }
    let (profile, layout) = (&unit.profile, Layout::new(&unit.profile)?);
    let (uplink, downlink, vcid) = (&profile.tc, &profile.tm, profile.tc.vcid()[0]);
    let mut sender = Sender { config: uplink, random: &mut Random::new(1, "bench"), vcid };
    let fdu = sender.fdu(sender.longest().min(10));
    let cltu = tc::encode(uplink, &sender.frame(FrameType::Ad, 0, &fdu));
    let cltu = cltu.map_err(|error| Error::Simulation(error.to_string()))?;
    let symbols = at_pins(uplink, soft::from_octets(&[cltu, vec![0x55; 2]].concat()));
    let silent = Clcw(Clcw::new(vcid, 0).0 | Clcw::NO_RF | Clcw::NO_BIT_LOCK);
    let first_frame =
        Modulator::new(downlink).send(&Framer::new(profile)?.next_frame(&[silent]), Coding::of(downlink));
    let channel = downlink.vcid()[0];
    // The test packet fills the data field of one frame. It has APID 1, and its data octets count upwards.
    let packet =
        space_packet(1, 0, &(6..layout.field_of(channel)).map(|index| index as u8).collect::<Vec<_>>());
    let mut framer = Keys::for_tests(profile).framer(profile)?;
    framer.push(channel, &packet).map_err(|error| Error::Simulation(error.to_string()))?;
    let body = framer.next_frame(&[silent])[BODY_START..layout.header + layout.field].to_vec();
    let address = |name: &str| {
        let register =
            unit.interface().register(name).or(unit.interface().register(&format!("{name}_{channel}")));
        format!("{name} = 9'h{:03X}", register.map_or(0, |register| register.offset))
    };
    let names = "IDENTITY DIVIDER CODING COMMAND FDU_STATUS FDU_DATA PACKET_DATA PACKET_LAST";
    let addresses: Vec<String> = names.split(' ').map(address).collect();
    let number = |value: usize| value.to_string();
    let flag = |is_set: bool| format!("1'b{}", u8::from(is_set));
    let fields = [
        ("ORIGIN", origin(unit)),
        ("LICENCE", LICENCE.into()),
        ("TOP", unit.design.module_name()),
        (
            "ADDRESSES",
            addresses.chunks(4).map(|line| line.join(", ")).collect::<Vec<_>>().join(",\n        "),
        ),
        ("INPUTS", number(uplink.inputs())),
        ("SYMBOL_BITS", number(unit.width("tc_data") / uplink.inputs())),
        ("SYMBOL_CLOCKS", number(unit.bench_config.period)),
        ("SCID", number(uplink.scid())),
        ("VCID", number(vcid.into())),
        ("FDU_ON_BUS", flag(uplink.fdu_port() == FduPort::Bus)),
        ("PACKET_ON_BUS", flag(downlink.bus_vcid().contains(&channel))),
        ("HAS_DIVIDER", flag(downlink.symbol_clock() == SymbolClock::Divider)),
        ("HAS_OCF", flag(downlink.ocf())),
        ("CADU_BITS", number(downlink.cadu_bits())),
        ("STRIDE", number(Turbo::of(downlink).map_or(1, |code| code.outputs[0].len()))),
        ("BODY_START", number(BODY_START)),
        ("PACKET", bits("PACKET", &Symbols::from_vec(packet))),
        ("BODY", bits("BODY", &Symbols::from_vec(body))),
        ("FRAME_ID", format!("16'h{:04X}", layout.identifier(channel))),
        ("ACKNOWLEDGED", format!("32'h{:08X}", Clcw::new(vcid, 1).0 | Clcw::NO_BIT_LOCK)),
        ("MOST_FRAMES", number(8 + (uplink.vcid().len() << u8::from(downlink.security_report())))),
        ("MARKER", bits("MARKER", &Symbols::from_slice(downlink.marker().octets()))),
        ("UPLINK", bits("UPLINK", &symbols.iter().map(|&symbol| symbol > 0).collect())),
        ("FDU", bits("FDU", &Symbols::from_vec(fdu))),
        ("FIRST_FRAME", bits("FIRST_FRAME", &first_frame)),
        (
            "CONNECTIONS",
            unit.design
                .ports()
                .into_iter()
                .map(|port| connection(unit, port))
                .collect::<Vec<_>>()
                .join(",\n"),
        ),
    ];
    let template = include_str!("bench.v.in").to_string();
    Ok(Some(fields.iter().fold(template, |text, (name, value)| text.replace(&format!("@{name}@"), value))))
}
