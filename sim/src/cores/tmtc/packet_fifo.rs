//! A check of the packet FIFOs of the bus when software misuses them. The model has no FIFOs, so the expected results
//! are written here, from the manual.

use super::flight::Flight;
use crate::Error;
use crate::cores::common::ground::{Ground, packet_event, random_packet};
use crate::harness::bench::Bench;
use crate::harness::dut::Dut;
use crate::harness::random::Random;
use crate::tools::verilator::Simulator;
use spacelink_model::internal::datalink::tm::Layout;

/// The room in an empty FIFO, in octets.
const CAPACITY: u32 = 2044;

/// Writes a packet word by word, without reading the free room first. A word that finds the FIFO full must raise
/// IRQ_IGNORED, and is written again when IRQ_ROOM has come. Returns how often that happened.
fn write_blindly(core: &mut Flight, vcid: u8, packet: &[u8]) -> Result<usize, Error> {
    let (ignored, room) = (core.board.mask("IRQ_IGNORED"), core.board.mask("IRQ_ROOM"));
    let (words, mut refusals) = (packet.len().div_ceil(4), 0);
    for (index, octets) in packet.chunks(4).enumerate() {
        let register = format!("PACKET_{}_{vcid}", if index + 1 == words { "LAST" } else { "DATA" });
        // The octets after the packet's end are not zero, to check that the core ignores them.
        let word = u32::from_le_bytes([0, 1, 2, 3].map(|lane| octets.get(lane).copied().unwrap_or(0xEE)));
        core.write(&register, word, 0xF)?;
        if core.read("IRQ_PENDING")? & ignored != 0 {
            refusals += 1;
            core.write("IRQ_PENDING", ignored | room, 0xF)?;
            let (frames, start) = (core.board.downlink.frames.len(), core.bench.clocks);
            while core.read("IRQ_PENDING")? & room == 0 {
                if core.board.downlink.frames.len() > frames + 200 || core.bench.clocks > start + 10_000_000 {
                    return Err(Error::Simulation("IRQ_ROOM does not come".into()));
                }
            }
            core.expect(&format!("PACKET_ROOM_{vcid}"), 0xF00, 1024)?;
            core.write(&register, word, 0xF)?;
        }
    }
    Ok(refusals)
}

/// Overfills the FIFO of each channel, writes parts of words, and erases an unfinished packet. None of this may harm
/// another packet. A core without such a FIFO has nothing to check.
pub(super) fn run(dut: &Dut, simulator: &Simulator) -> Result<Bench, Error> {
    let (mut core, config, layout) =
        (Flight::new(dut, simulator)?, &dut.profile.tm, Layout::new(&dut.profile)?);
    let (mut random, mut sent) = (Random::new(1, "packet FIFO"), Vec::new());
    let (ignored, on_bus) = (core.board.mask("IRQ_IGNORED"), config.bus_vcid());
    core.hurry()?;
    for (place, vcid) in config.vcid().into_iter().enumerate().filter(|(_, vcid)| on_bus.contains(vcid)) {
        let [data, room] = ["DATA", "ROOM"].map(|name| format!("PACKET_{name}_{vcid}"));
        let errors = core.read("COUNT_PACKET_ERRORS")?;
        for strobes in [0b0111, 0b1011, 0b1101, 0b1110] {
            core.write(&data, 0, strobes)?;
            core.expect("IRQ_PENDING", ignored, ignored)?;
            core.write("IRQ_PENDING", ignored, 0xF)?;
        }
        core.write(&data, 0, 0xF)?;
        core.expect(&room, !0, CAPACITY - 4)?;
        core.write("COMMAND", core.board.mask("COMMAND_ERASE_PACKETS"), 0xF)?;
        core.wait(4)?;
        core.expect(&room, !0, CAPACITY)?;

        // The packets are longer than the FIFO and the framer's buffer together, and end with a whole frame.
        let mut lengths = vec![7, 3001, 8, 1024, 1025, 10, 5000];
        lengths.push(2 * layout.field_of(vcid) - lengths.iter().sum::<usize>() % layout.field_of(vcid));
        let mut refusals = 0;
        for packet in lengths.into_iter().map(|length| random_packet(length, &mut random)) {
            refusals += write_blindly(&mut core, vcid, &packet)?;
            sent.push(packet_event(place, &packet));
        }
        core.expect("COUNT_PACKET_ERRORS", !0, errors + 1)?;
        if refusals == 0 {
            return Err(Error::Simulation("a write to a full FIFO is not reported".into()));
        }
    }
    let mut ground = Ground::new(&layout, false);
    ground.input_moved();
    while !ground.has_all(sent.len()) && !ground.is_overdue() {
        core.wait(100)?;
        for received in core.board.downlink.frames.drain(..) {
            ground.take(&received.frame).map_err(Error::Simulation)?;
        }
    }
    match ground.events() == sent {
        true => Ok(core.bench),
        false => Err(Error::Simulation("a misuse of a packet FIFO has harmed a packet".into())),
    }
}
