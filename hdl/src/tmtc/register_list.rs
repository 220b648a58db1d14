//! The registers that `tmtc` has with one profile. The register file, the C header, the SystemRDL and IP-XACT files and
//! the manual's table are all generated from this list.

use super::map::*;
use crate::datalink::tc::verdict::{LAST_PLAIN_VERDICT, verdict_bits};
use crate::interface::{Access, BusRegister, Field};
use spacelink_model::config::{FduPort, Profile, Security, SymbolClock};
use spacelink_model::internal::sync::cadu::modulator::Coding;
use spacelink_model::tc::Discard;

fn ones(count: usize) -> u32 {
    (1 << count) - 1
}

/// The fields of a table. `widths` gives the width of each field that has more than one bit, by its position.
fn fields(table: &[(&'static str, usize, &'static str)], widths: &[(usize, usize)]) -> Vec<Field> {
    let width = |low| widths.iter().find(|wide| wide.0 == low).map_or(1, |wide| wide.1);
    table.iter().map(|&(name, low, meaning)| Field { name, low, width: width(low), meaning }).collect()
}

fn plain(name: &str, word: usize, meaning: &str) -> BusRegister {
    BusRegister {
        name: name.into(),
        offset: 4 * word,
        access: Access::Read,
        meaning: meaning.into(),
        reset: Some(0),
        writable: 0,
        is_external: false,
        fields: Vec::new(),
    }
}

/// The value of the register LINKS.
pub(super) fn links_value(profile: &Profile) -> usize {
    (profile.tm.frame_length() << LINKS_FRAME_LENGTH)
        | (profile.tc.vcid().len() << LINKS_UPLINK_CHANNELS)
        | (profile.tm.vcid().len() << LINKS_DOWNLINK_CHANNELS)
}

/// The values of the register CHANNEL, for each value of CHANNEL_SELECT that selects a channel of either link.
pub(super) fn channel_values(profile: &Profile) -> Vec<usize> {
    let (uplink, downlink) = (profile.tc.vcid(), profile.tm.vcid());
    let of_uplink = |&vcid: &u8| {
        let own = profile.tc.of_channel(vcid);
        (usize::from(vcid) << CHANNEL_UPLINK_VCID)
            | (usize::from(own.segments()) << CHANNEL_SEGMENTS)
            | (usize::from(own.segments() && own.pac()) << CHANNEL_PAC)
    };
    let of_downlink = |vcid: &u8| {
        (usize::from(*vcid) << CHANNEL_DOWNLINK_VCID)
            | (usize::from(profile.tm.bus_vcid().contains(vcid)) << CHANNEL_ON_BUS)
    };
    let value = |place| uplink.get(place).map_or(0, of_uplink) | downlink.get(place).map_or(0, of_downlink);
    (0..uplink.len().max(downlink.len())).map(value).collect()
}

/// The bits of IRQ_PENDING and IRQ_ENABLE that exist with this profile.
fn interrupt_bits(profile: &Profile) -> u32 {
    let (reads, writes) = (profile.tc.fdu_port() == FduPort::Bus, !profile.tm.bus_vcid().is_empty());
    ones(IRQ_FDU_READY)
        | (u32::from(reads) << IRQ_FDU_READY)
        | (u32::from(writes) << IRQ_ROOM)
        | (u32::from(reads || writes) << IRQ_IGNORED)
}

/// Describes one register of `WORDS`, unless this profile leaves it out.
fn fixed_register(profile: &Profile, &(name, word, meaning): &(&str, usize, &str)) -> Option<BusRegister> {
    let (inputs, plain) = (profile.tc.inputs(), plain(name, word, meaning));
    let (has_fdu_port, has_packet_port) =
        (profile.tc.fdu_port() == FduPort::Bus, !profile.tm.bus_vcid().is_empty());
    let (has_uplink_keys, has_downlink_key) =
        (profile.tc.associations().len() > 1, profile.tm.security() != Security::Off);
    let (has_keys, has_report) = (has_uplink_keys || has_downlink_key, profile.tm.security_report());
    let read = |reset, fields| BusRegister { reset, fields, ..plain.clone() };
    let write = |reset, writable| BusRegister {
        access: Access::Write,
        reset: Some(reset),
        writable,
        ..plain.clone()
    };
    // A flag is listed only if the core has it.
    let with_flags = |register: BusRegister, table, widths: &[_]| {
        let mut fields = fields(table, widths);
        fields.retain(|field| (register.writable >> field.low) & 1 == 1);
        BusRegister { fields, ..register }
    };
    Some(match word {
        IDENTITY => read(Some(IDENTITY_VALUE), Vec::new()),
        DIVIDER if profile.tm.symbol_clock() == SymbolClock::Pin => return None,
        DIVIDER => write(profile.tm.divider(), ones(24)),
        CODING => BusRegister {
            fields: fields(CODING_BITS, &[]),
            ..write(coding_bits(Coding::of(&profile.tm)), coding_bits(Coding::allowed(&profile.tm)) as u32)
        },
        COMMAND => {
            let channels = profile.tm.vcid().len();
            let writable = (1 << COMMAND_APPLY)
                | (u32::from(has_fdu_port) << COMMAND_ABORT_FDU)
                | (u32::from(has_packet_port) << COMMAND_ERASE_PACKETS)
                | (u32::from(has_keys) << COMMAND_BEGIN_KEY)
                | (u32::from(has_report) << COMMAND_CLEAR_ALARM)
                | (ones(channels) << COMMAND_ABORT_PACKET);
            let register = BusRegister { access: Access::Command, ..write(0, writable) };
            with_flags(register, COMMAND_BITS, &[(COMMAND_ABORT_PACKET, 8)])
        }
        TIME_PERIOD => write(0, ones(4)),
        RECEIVER_ENABLE => write((1 << inputs) - 1, ones(inputs)),
        RECEIVERS => {
            let lists = [RECEIVERS_LOCK, RECEIVERS_CARRIER, RECEIVERS_SUSPECT, RECEIVERS_HOLDER];
            read(None, fields(RECEIVERS_FIELDS, &lists.map(|low| (low, 6))))
        }
        CLCW_STATUS => write(0, ones(3)),
        LAST_FRAME => read(
            Some(0),
            fields(
                LAST_FRAME_FIELDS,
                &[(LAST_FRAME_VERDICT, verdict_bits(&profile.tc)), (LAST_FRAME_VCID, 6)],
            ),
        ),
        IRQ_PENDING => with_flags(
            BusRegister { access: Access::Clear, ..write(0, interrupt_bits(profile)) },
            IRQ_BITS,
            &[],
        ),
        IRQ_ENABLE => write(0, interrupt_bits(profile)),
        CLOCK => BusRegister { is_external: true, ..read(None, Vec::new()) },
        STROBE_CLOCK => BusRegister { is_external: true, ..plain },
        SPACECRAFT => {
            read(None, fields(SPACECRAFT_FIELDS, &[(SPACECRAFT_UPLINK, 10), (SPACECRAFT_DOWNLINK, 10)]))
        }
        LINKS => {
            let widths = [(LINKS_FRAME_LENGTH, 12), (LINKS_UPLINK_CHANNELS, 7), (LINKS_DOWNLINK_CHANNELS, 4)];
            read(Some(links_value(profile)), fields(LINKS_FIELDS, &widths))
        }
        CHANNEL_SELECT => write(0, channel_values(profile).len().next_power_of_two() as u32 - 1),
        CHANNEL => {
            let widths = [(CHANNEL_UPLINK_VCID, 6), (CHANNEL_DOWNLINK_VCID, 6)];
            read(channel_values(profile).first().copied(), fields(CHANNEL_FIELDS, &widths))
        }
        PARTNER if !profile.tm.cross_strap() => return None,
        PARTNER => read(Some(0), fields(PARTNER_FIELDS, &[])),
        FDU_STATUS | FDU_DATA if !has_fdu_port => return None,
        FDU_STATUS => {
            let widths = [(FDU_STATUS_LENGTH, 10), (FDU_STATUS_VCID, 6), (FDU_STATUS_MAP, 6)];
            read(Some(0), fields(FDU_STATUS_FIELDS, &widths))
        }
        FDU_DATA => BusRegister { access: Access::Pop, ..plain },
        KEY_SELECT | KEY_DATA | KEY_STATUS if !has_keys => return None,
        KEY_SELECT => {
            let widths = [(KEY_SELECT_ASSOCIATION, 3), (KEY_SELECT_COUNT_WORD, 2)];
            BusRegister { fields: fields(KEY_SELECT_FIELDS, &widths), ..write(0, ones(6)) }
        }
        KEY_STATUS => read(None, fields(KEY_STATUS_FIELDS, &[(KEY_STATUS_ASSOCIATIONS, 8)])),
        SECURITY_COUNT if !has_uplink_keys => return None,
        SECURITY_COUNT => read(None, Vec::new()),
        SECURITY_REPORT if !has_report => return None,
        SECURITY_REPORT => read(Some(spacelink_model::security::Report::default().0 as usize), Vec::new()),
        TM_EPOCH if !has_downlink_key => return None,
        KEY_DATA | TM_EPOCH => BusRegister { access: Access::Push, ..plain },
        _ => plain,
    })
}

/// The registers through which software feeds the downlink channel with this index in the option `vcid`.
fn packet_registers(place: usize, vcid: u8) -> [BusRegister; 3] {
    let register =
        |name: &str, word: usize, meaning: String| plain(&format!("{name}_{vcid}"), word + place, &meaning);
    let data =
        format!("Appends four octets to the packet for downlink channel {vcid}, with the first in bits 7:0.");
    let last = format!(
        "Appends the last word of the packet for downlink channel {vcid}. Octets beyond the packet's length are ignored."
    );
    let room = format!(
        "The free room in the packet FIFO of downlink channel {vcid}, in octets. It is a multiple of 4."
    );
    [
        BusRegister { access: Access::Push, ..register("PACKET_DATA", PACKET_DATA, data) },
        BusRegister { access: Access::Push, ..register("PACKET_LAST", PACKET_LAST, last) },
        BusRegister { reset: Some(PACKET_FIFO_OCTETS), ..register("PACKET_ROOM", PACKET_ROOM, room) },
    ]
}

/// Lists every register that `tmtc` has with this profile, in the order of their addresses.
pub fn registers(profile: &Profile) -> Vec<BusRegister> {
    let (inputs, fixed) = (profile.tc.inputs(), WORDS.iter().filter_map(|row| fixed_register(profile, row)));
    let on_bus =
        profile.tm.vcid().into_iter().enumerate().filter(|(_, vcid)| profile.tm.bus_vcid().contains(vcid));
    let packets = on_bus.flat_map(|(place, vcid)| packet_registers(place, vcid));
    let receivers = (0..2 * inputs).map(|number| {
        let (receiver, kind) = (number / 2, ["good", "bad"][number % 2]);
        let name = format!("COUNT_{}_FRAMES_{receiver}", kind.to_uppercase());
        plain(&name, RECEIVER_COUNTERS + number, &format!("Frames that receiver {receiver} found {kind}."))
    });
    let events = EVENTS.iter().map(|&(name, number, meaning)| plain(name, COUNTERS + number, meaning));
    let names =
        ["fdu".to_string(), "executed".into()].into_iter().chain(Discard::ALL.iter().map(Discard::to_string));
    let verdicts = names.enumerate().take(1 << verdict_bits(&profile.tc)).map(|(verdict, name)| {
        let refusal = verdict.checked_sub(LAST_PLAIN_VERDICT + 1);
        let word =
            refusal.map_or(COUNTERS + FIRST_VERDICT_COUNTER + verdict, |refusal| REFUSAL_COUNTERS + refusal);
        let meaning = format!("Uplink frames with verdict {verdict}.");
        plain(&format!("COUNT_VERDICT_{}", name.to_uppercase()), word, &meaning)
    });
    let clcws = profile.tc.vcid().into_iter().enumerate().map(|(place, vcid)| {
        let meaning = format!(
            "The CLCW of uplink channel {vcid}. Any further channels follow, in the order of `vcid`."
        );
        BusRegister { reset: None, ..plain(&format!("CLCW_{vcid}"), CLCWS + place, &meaning) }
    });
    let counters =
        receivers.chain(events).chain(verdicts).map(|counter| BusRegister { is_external: true, ..counter });
    let mut all: Vec<_> = fixed.chain(counters).chain(clcws).chain(packets).collect();
    all.sort_by_key(|register| register.offset);
    all
}
