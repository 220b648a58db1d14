//! The spacecraft as simulated by the model. Commands and pulses take no simulated time.

use super::{Command, Sent, Spacecraft};
use crate::Error;
use crate::harness::keys::{Keys, least_counts};
use spacelink_model::config::Profile;
use spacelink_model::internal::datalink;
use spacelink_model::internal::packet::pulse::{self, Reading};
use spacelink_model::internal::sync::cadu;
use spacelink_model::tc::cop::Accepted;
use spacelink_model::{tc, tm};

/// The model's receiver, decoder, framer and transmitter.
pub struct Model {
    profile: Profile,
    receiver: tc::Receiver,
    decoder: tc::Decoder,
    framer: tm::Framer,
    /// The length of a frame's data field, which carries the packets, in octets.
    field: usize,
    transmitter: tm::Transmitter,
    commands: Vec<Command>,
}

impl Model {
    /// Makes a spacecraft in the state that it has after reset.
    pub fn new(profile: &Profile, keys: Keys) -> Result<Self, Error> {
        Ok(Self {
            profile: profile.clone(),
            receiver: tc::Receiver::new(&profile.tc),
            decoder: keys.decoder(&profile.tc),
            framer: keys.framer(profile)?,
            field: datalink::tm::Layout::new(profile)?.field,
            transmitter: tm::Transmitter::new(&profile.tm.with([
                ("conv", "off"),
                ("convention", "ccsds"),
                ("nrz", "l"),
            ])?),
            commands: Vec::new(),
        })
    }
}

impl Spacecraft for Model {
    fn uplink(&mut self, octets: &[u8]) {
        let (config, mut cltus) = (&self.profile.tc, Vec::new());
        self.receiver.push_octets(octets, &mut cltus);
        self.receiver.deactivate(&mut cltus);
        for (_, frame) in cltus.iter().flat_map(|cltu| tc::frames(config, &cltu.data)) {
            let (reception, reading) = pulse::decide(config, &mut self.decoder, frame, true);
            let place = config.vcid().iter().position(|&vcid| Some(vcid) == reception.vcid);
            match (reception.result, reading) {
                (Ok(Accepted::Fdu(fdu)), _) => {
                    self.commands.extend(place.map(|place| Command::Fdu(place, fdu)))
                }
                (_, Reading::Valid(instructions)) => {
                    let pulses = pulse::pulses(&self.profile, &instructions);
                    self.commands.extend(pulses.map(|[output, clocks]| Command::Pulse(output, clocks)));
                }
                _ => {}
            }
        }
    }

    fn uplink_backlog(&self) -> usize {
        0
    }

    fn send(&mut self, place: usize, packet: &[u8]) {
        self.framer.push(self.profile.tm.vcid()[place], packet).unwrap_or_default();
    }

    fn downlink_backlog(&self, place: usize) -> usize {
        self.framer.waiting(self.profile.tm.vcid()[place]) * self.field
    }

    fn next_frame(&mut self) -> Result<Sent, Error> {
        self.framer.set_security_report(self.decoder.security_report());
        let (frame, mut cadu) =
            (self.framer.next_frame(&self.decoder.clcws().collect::<Vec<_>>()), Vec::new());
        if !self.profile.tm.cadu_bits().is_multiple_of(8) {
            // Each CADU is sent separately, so its last octet is padded with zeros.
            let (_, symbols) = cadu::transmitter::stages(&self.profile.tm, std::slice::from_ref(&frame))
                .pop()
                .unwrap_or_default();
            return Ok(Sent { frame, cadu: crate::harness::case::to_octets(&symbols) });
        }
        self.transmitter.encode(&frame, &mut cadu).map_err(|error| Error::Simulation(error.to_string()))?;
        Ok(Sent { frame, cadu })
    }

    fn commands(&mut self) -> Vec<Command> {
        std::mem::take(&mut self.commands)
    }

    fn least_counts(&mut self) -> Result<Vec<Option<u128>>, Error> {
        Ok(least_counts(&self.profile.tc, &self.decoder))
    }
}
