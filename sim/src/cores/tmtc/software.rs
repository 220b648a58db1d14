//! Simulated flight software, for a core whose FDUs or packets go through the bus. It polls the registers as the manual
//! describes, so that the rest of the bench sees the same beats and queues as with stream ports.

use super::bus::{Access, Bus};
use super::register_map::{field, find, mask};
use crate::harness::bench::Beat;
use crate::harness::dut::Dut;
use crate::harness::rig::Sources;
use spacelink_hdl::internal::BusRegister;
use std::collections::VecDeque;

/// A downlink channel that is fed through the bus.
struct PacketPort {
    /// The channel's index in the option `vcid`.
    place: usize,
    /// The addresses of PACKET_DATA, PACKET_LAST and PACKET_ROOM.
    addresses: [usize; 3],
    /// The number of words that the FIFO is known to have room for.
    room: usize,
}

/// What the access in progress is for.
#[derive(Clone, Copy)]
enum Purpose {
    FduStatus,
    FduData,
    /// A read of PACKET_ROOM for the port with this index.
    Room(usize),
    Write,
}

pub(super) struct Software {
    registers: Vec<BusRegister>,
    /// The addresses of FDU_STATUS and FDU_DATA, if the core has those registers.
    fdu_port: Option<(usize, usize)>,
    packet_ports: Vec<PacketPort>,
    purpose: Purpose,
    /// The job to try first when the bus is next free: the index of a packet port, or their number for the FDU port.
    turn: usize,
    /// The number of octets of the current FDU that have not been read, and the side-band values of its beats.
    unread: (usize, u64),
    /// Whether an FDU has been found that cannot be read, because it is empty or a part of it has been read already.
    must_discard: bool,
    beats: VecDeque<Beat>,
}

impl Software {
    /// Returns `None` for a core that has only stream ports.
    pub fn new(dut: &Dut) -> Option<Self> {
        let registers = dut.interface().registers.clone();
        let packet_port = |(place, vcid)| {
            let [data, last, room] =
                ["DATA", "LAST", "ROOM"].map(|name| find(&registers, &format!("PACKET_{name}_{vcid}")));
            Some(PacketPort { place, addresses: [data?, last?, room?], room: 0 })
        };
        let packet_ports: Vec<_> =
            dut.profile.tm.vcid().into_iter().enumerate().filter_map(packet_port).collect();
        let fdu_port = find(&registers, "FDU_STATUS").zip(find(&registers, "FDU_DATA"));
        (fdu_port.is_some() || !packet_ports.is_empty()).then_some(Self {
            registers,
            fdu_port,
            packet_ports,
            purpose: Purpose::Write,
            turn: 0,
            unread: (0, 0),
            must_discard: false,
            beats: VecDeque::new(),
        })
    }

    fn take_result(&mut self, data: u32) {
        match self.purpose {
            Purpose::FduStatus if data != 0 => {
                let field = |name| u64::from(field(&self.registers, &format!("FDU_STATUS_{name}"), data));
                self.must_discard = field("BEGUN") == 1 || field("LENGTH") == 0;
                if field("READY") == 1 && !self.must_discard {
                    self.unread =
                        (field("LENGTH") as usize, field("VCID") | field("MAP") << 8 | field("LOSS") << 16);
                }
            }
            Purpose::FduData => {
                for &octet in data.to_le_bytes().iter().take(self.unread.0) {
                    self.unread.0 -= 1;
                    self.beats.push_back(Beat {
                        data: octet.into(),
                        last: self.unread.0 == 0,
                        user: self.unread.1,
                    });
                }
            }
            Purpose::Room(port) => self.packet_ports[port].room = data as usize / 4,
            Purpose::FduStatus | Purpose::Write => {}
        }
    }

    fn fdu_access(&mut self) -> Option<(Purpose, Access)> {
        let (status, data) = self.fdu_port?;
        Some(if std::mem::take(&mut self.must_discard) {
            let abort = mask(&self.registers, "COMMAND_ABORT_FDU");
            (Purpose::Write, Access::Write(find(&self.registers, "COMMAND")?, abort, 0xF))
        } else if self.unread.0 > 0 {
            (Purpose::FduData, Access::Read(data))
        } else {
            (Purpose::FduStatus, Access::Read(status))
        })
    }

    fn packet_access(&mut self, index: usize, sources: &mut Sources) -> Option<(Purpose, Access)> {
        let port = &mut self.packet_ports[index];
        if sources.queued(port.place) == 0 {
            // A test may use the registers itself between packets, so the room is read again for the next one.
            port.room = 0;
            return None;
        }
        let Some(room) = port.room.checked_sub(1) else {
            return Some((Purpose::Room(index), Access::Read(port.addresses[2])));
        };
        let (word, is_last) = sources.take_word(port.place);
        port.room = room;
        Some((Purpose::Write, Access::Write(port.addresses[usize::from(is_last)], word, 0xF)))
    }

    /// Runs the software for one cycle, before the bus is driven. Returns the next FDU octet that it has read, if any.
    ///
    /// Packets are taken from `sources`, if there are any. FDUs are read only while `reads_fdus` is true.
    pub fn clock(
        &mut self,
        bus: &mut Bus,
        mut sources: Option<&mut Sources>,
        reads_fdus: bool,
    ) -> Option<Beat> {
        bus.background_result().into_iter().for_each(|data| self.take_result(data));
        let jobs = self.packet_ports.len() + 1;
        for _ in 0..if bus.is_free() { jobs } else { 0 } {
            self.turn = (self.turn + 1) % jobs;
            let job = match &mut sources {
                _ if self.turn == jobs - 1 => reads_fdus.then(|| self.fdu_access()).flatten(),
                Some(sources) => self.packet_access(self.turn, sources),
                None => None,
            };
            if let Some((purpose, access)) = job {
                self.purpose = purpose;
                bus.begin_background(access);
                break;
            }
        }
        self.beats.pop_front()
    }
}
