//! Moves datagrams between the sockets and the spacecraft, and counts what it drops.

use super::args::{Args, Received, Unit};
use super::noise::Noise;
use super::sockets::Sockets;
use crate::commands::numbers::counted;
use crate::commands::security::Keyring;
use anyhow::Result;
use spacelink_model::config::Profile;
use spacelink_model::internal::datalink::tc::frame::leading_frame;
use spacelink_model::internal::packet::space::{space_packet, space_packets};
use spacelink_model::tc;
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
    keyring: Keyring,
    /// The channel impairments: index 0 for the uplink, and index 1 for the downlink.
    noise: [Noise; 2],
    /// One entry for each uplink virtual channel. A channel that carries segments has a reassembler for its echoes.
    reassemblers: Vec<Option<Reassembler>>,
    counts: Counts,
    buffer: Vec<u8>,
    has_hinted: bool,
}

impl<'a> Link<'a> {
    pub fn new(
        args: &'a Args,
        profile: &'a Profile,
        sockets: Sockets,
        spacecraft: Box<dyn Spacecraft>,
        keyring: Keyring,
    ) -> Self {
        let channels = profile.tc.vcid().into_iter().map(|vcid| profile.tc.of_channel(vcid));
        Self {
            args,
            profile,
            sockets,
            spacecraft,
            keyring,
            noise: [
                Noise::new(args.loss, args.ber, args.seed),
                Noise::new(args.tm_loss, args.tm_ber, !args.seed),
            ],
            reassemblers: channels.map(|own| own.segments().then(|| Reassembler::new(&own))).collect(),
            counts: Counts::default(),
            buffer: vec![0; 1 << 16],
            has_hinted: false,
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

    /// Passes on the commands that have arrived. Their security counts are stored first.
    fn deliver(&mut self) -> Result<()> {
        let commands = self.spacecraft.commands();
        if self.keyring.keeps_counts() {
            self.keyring.received(self.spacecraft.least_counts()?)?;
        }
        for command in commands {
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
        Ok(())
    }

    /// Prints a hint, once, if an uplink datagram holds the other kind of unit than `--receive` says.
    fn check_kind(&mut self, datagram: &[u8]) {
        let has_cltu = || {
            let (mut receiver, mut cltus) = (tc::Receiver::new(&self.profile.tc), Vec::new());
            receiver.push_octets(&datagram[..datagram.len().min(128)], &mut cltus);
            receiver.deactivate(&mut cltus);
            cltus.iter().any(|cltu| !cltu.data.is_empty())
        };
        let hint = match (self.args.receive, leading_frame(&self.profile.tc, datagram).is_some()) {
            _ if self.has_hinted => return,
            (Received::Cltus, true) if !has_cltu() => {
                "a bare TC frame, and no CLTU; to take such frames, give --receive frames"
            }
            (Received::Frames, false) if has_cltu() => {
                "a CLTU, and no bare TC frame; to take CLTUs, leave out --receive frames"
            }
            _ => return,
        };
        say!("hint: an uplink datagram holds {hint}");
        self.has_hinted = true;
    }

    /// Takes an uplink datagram. Bare frames are put into CLTUs, one each, so that they pass through the same receiver.
    fn take_uplink(&mut self, datagram: Vec<u8>) -> Result<()> {
        self.check_kind(&datagram);
        let (config, mut rest) = (&self.profile.tc, &datagram[..]);
        if self.args.receive == Received::Cltus || datagram.is_empty() {
            return self.take_cltu(datagram);
        }
        while !rest.is_empty() {
            let (frame, after) = rest.split_at(leading_frame(config, rest).unwrap_or(rest.len()));
            self.take_cltu(tc::encode(config, frame).unwrap_or_default())?;
            rest = after;
        }
        Ok(())
    }

    fn take_cltu(&mut self, mut datagram: Vec<u8>) -> Result<()> {
        self.counts.cltus += 1;
        if datagram.is_empty() {
            self.counts.malformed += 1;
        } else if self.spacecraft.uplink_backlog() + datagram.len() > UPLINK_QUEUE {
            self.counts.overflow_cltus += 1;
        } else if self.noise[0].pass(&mut datagram) {
            self.spacecraft.uplink(&datagram);
            self.deliver()?;
        }
        Ok(())
    }

    /// Reads the waiting datagrams, and returns whether there were any. Each call reads only about 64 KiB from a
    /// socket, so that a flood cannot delay the downlink frames.
    pub fn receive(&mut self) -> Result<bool> {
        let mut has_received = false;
        for socket in 0..=self.sockets.packets.len() {
            let mut octets = 0;
            while octets < self.buffer.len() {
                let own = self.sockets.packets.get(socket).unwrap_or(&self.sockets.cltus);
                let Ok(length) = own.recv(&mut self.buffer) else { break };
                let datagram = self.buffer[..length].to_vec();
                (has_received, octets) = (true, octets + length + 64);
                match (socket < self.sockets.packets.len()).then(|| space_packets(&datagram)) {
                    None => self.take_uplink(datagram)?,
                    Some(Ok(packets)) => packets.into_iter().for_each(|packet| self.queue(socket, packet)),
                    Some(Err(_)) => self.counts.malformed += 1,
                }
            }
        }
        Ok(has_received)
    }

    /// Runs the spacecraft for the duration of one downlink frame, and sends that frame.
    pub fn send_frame(&mut self) -> Result<()> {
        let mut sent = self.spacecraft.next_frame()?;
        self.keyring.sending(&self.profile.tm, &sent.frame)?;
        self.counts.frames += 1;
        let datagram = match self.args.send {
            Unit::Frames => &mut sent.frame[..],
            Unit::Codeblocks => &mut sent.cadu[self.profile.tm.marker().octets().len()..],
            Unit::Cadus => &mut sent.cadu[..],
        };
        if self.noise[1].pass(datagram) {
            self.sockets.send(datagram, self.sockets.ground);
        }
        self.deliver()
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
            counted(*cltus, if self.args.receive == Received::Frames { "TC frame" } else { "CLTU" }),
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
