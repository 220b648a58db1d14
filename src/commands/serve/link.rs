//! Moves datagrams between the sockets and the spacecraft, and counts what it drops.

use super::args::{Args, Unit};
use super::noise::Noise;
use super::sockets::Sockets;
use crate::commands::numbers::counted;
use anyhow::Result;
use spacelink_model::config::Profile;
use spacelink_model::internal::packet::space::{space_packet, space_packets};
use spacelink_model::tc::segment::Reassembler;
use spacelink_sim::internal::engines::spacecraft::{Command, Spacecraft};

/// The most octets that may wait for the uplink receiver.
const UPLINK_QUEUE: usize = 1 << 17;
/// The most octets that may wait on each downlink virtual channel.
const DOWNLINK_QUEUE: usize = 1 << 18;
/// The APID of the space packet that wraps echoed data, when that data is not already made of space packets.
const ECHO_APID: u16 = 100;

#[derive(Default)]
struct Counts {
    cltus: u64,
    fdus: u64,
    packets: u64,
    frames: u64,
    /// CLTUs that were dropped because the uplink queue was full.
    overflow_cltus: u64,
    /// Packets that were dropped because a downlink queue was full.
    overflow_packets: u64,
    /// Datagrams and echoed data that were dropped because they were malformed.
    malformed: u64,
}

pub struct Link<'a> {
    args: &'a Args,
    profile: &'a Profile,
    sockets: Sockets,
    spacecraft: Box<dyn Spacecraft>,
    /// The channel impairments: index 0 for the uplink, and index 1 for the downlink.
    noise: [Noise; 2],
    /// One entry for each uplink virtual channel. A channel that carries segments has a reassembler for its echoes.
    reassemblers: Vec<Option<Reassembler>>,
    counts: Counts,
    buffer: Vec<u8>,
}

impl<'a> Link<'a> {
    pub fn new(
        args: &'a Args,
        profile: &'a Profile,
        sockets: Sockets,
        spacecraft: Box<dyn Spacecraft>,
    ) -> Self {
        let channels = profile.tc.vcid().into_iter().map(|vcid| profile.tc.of_channel(vcid));
        Self {
            args,
            profile,
            sockets,
            spacecraft,
            noise: [
                Noise::new(args.loss, args.ber, args.seed),
                Noise::new(args.tm_loss, args.tm_ber, !args.seed),
            ],
            reassemblers: channels.map(|own| own.segments().then(|| Reassembler::new(&own))).collect(),
            counts: Counts::default(),
            buffer: vec![0; 1 << 16],
        }
    }

    pub fn frames(&self) -> u64 {
        self.counts.frames
    }

    /// Whether uplink data is still waiting for the receiver.
    pub fn is_behind(&self) -> bool {
        self.spacecraft.uplink_backlog() > 0
    }

    fn queue(&mut self, channel_index: usize, packet: &[u8]) {
        if self.spacecraft.downlink_backlog(channel_index) + packet.len() > DOWNLINK_QUEUE {
            self.counts.overflow_packets += 1;
        } else {
            self.counts.packets += 1;
            self.spacecraft.send(channel_index, packet);
        }
    }

    fn echo(&mut self, channel_index: usize, fdu: Vec<u8>) {
        let unit = match &mut self.reassemblers[channel_index] {
            Some(reassembler) => reassembler.push(&fdu),
            None => Ok(Some(fdu)),
        };
        let Ok(unit) = unit else { return self.counts.malformed += 1 };
        let Some(unit) = unit.filter(|unit| !unit.is_empty()) else { return };
        match space_packets(&unit) {
            Ok(packets) => packets.into_iter().for_each(|packet| self.queue(0, packet)),
            Err(_) if unit.len() > 1 << 16 => self.counts.malformed += 1,
            Err(_) => self.queue(0, &space_packet(ECHO_APID, self.counts.packets as u16, &unit)),
        }
    }

    fn deliver(&mut self) {
        for command in self.spacecraft.commands() {
            match command {
                Command::Fdu(channel_index, fdu) => {
                    self.counts.fdus += 1;
                    if let Some(&address) = self.sockets.software.get(channel_index) {
                        self.sockets.send(&fdu, address);
                    }
                    if self.args.echo || self.sockets.software.is_empty() {
                        self.echo(channel_index, fdu);
                    }
                }
                Command::Pulse(output, clocks) => {
                    say!(
                        "pulse on output {output} for {:.1} ms",
                        clocks as f64 / self.profile.fpga.clock_mhz() / 1e3
                    )
                }
            }
        }
    }

    fn take_cltu(&mut self, mut datagram: Vec<u8>) {
        self.counts.cltus += 1;
        if datagram.is_empty() {
            self.counts.malformed += 1;
        } else if self.spacecraft.uplink_backlog() + datagram.len() > UPLINK_QUEUE {
            self.counts.overflow_cltus += 1;
        } else if self.noise[0].pass(&mut datagram) {
            self.spacecraft.uplink(&datagram);
            self.deliver();
        }
    }

    /// Reads the waiting datagrams, and returns whether there were any. Each call reads only about 64 KiB from a
    /// socket, so that a flood cannot delay the downlink frames.
    pub fn receive(&mut self) -> bool {
        let mut has_received = false;
        for socket in 0..=self.sockets.packets.len() {
            let mut octets = 0;
            while octets < self.buffer.len() {
                let own = self.sockets.packets.get(socket).unwrap_or(&self.sockets.cltus);
                let Ok(length) = own.recv(&mut self.buffer) else { break };
                let datagram = self.buffer[..length].to_vec();
                (has_received, octets) = (true, octets + length + 64);
                match (socket < self.sockets.packets.len()).then(|| space_packets(&datagram)) {
                    None => self.take_cltu(datagram),
                    Some(Ok(packets)) => packets.into_iter().for_each(|packet| self.queue(socket, packet)),
                    Some(Err(_)) => self.counts.malformed += 1,
                }
            }
        }
        has_received
    }

    /// Runs the spacecraft for the duration of one downlink frame, and sends that frame.
    pub fn send_frame(&mut self) -> Result<()> {
        let mut sent = self.spacecraft.next_frame()?;
        self.counts.frames += 1;
        let datagram = match self.args.send {
            Unit::Frames => &mut sent.frame[..],
            Unit::Codeblocks => &mut sent.cadu[self.profile.tm.marker().octets().len()..],
            Unit::Cadus => &mut sent.cadu[..],
        };
        if self.noise[1].pass(datagram) {
            self.sockets.send(datagram, self.sockets.ground);
        }
        self.deliver();
        Ok(())
    }

    pub fn summary(&self) -> String {
        let (
            Counts { cltus, fdus, packets, frames, overflow_cltus, overflow_packets, malformed },
            [up, down],
        ) = (&self.counts, &self.noise);
        let impairments = |noise: &Noise| {
            format!("{} lost on purpose, {}", noise.lost, counted(noise.bit_errors, "bit error"))
        };
        format!(
            "up: {}, {}; {}\ndown: {}, {}; {}\n\
             dropped: {} and {} for a full queue; {malformed} malformed; {} that could not be sent",
            counted(*cltus, "CLTU"),
            impairments(up),
            counted(*fdus, "FDU"),
            counted(*frames, "frame"),
            impairments(down),
            counted(*packets, "packet"),
            counted(*overflow_cltus, "CLTU"),
            counted(*overflow_packets, "packet"),
            self.sockets.unsent
        )
    }
}
