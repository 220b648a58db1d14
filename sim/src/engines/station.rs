//! A simulated ground station's uplink: the model's FOP-1, its timer, and a radio that sends one CLTU at a time.

use crate::Error;
use spacelink_model::config::TcConfig;
use spacelink_model::tc::cop::{Clcw, Directive, Event, Fop, Response, Signal};
use spacelink_model::tc::{self, Frame, FrameType};
use std::collections::VecDeque;
use std::time::Duration;

/// The request identifier of the directive that starts the service.
const INITIATE: u64 = 1;

/// The sending end of one virtual channel. Its time is counted in clock cycles of the simulation.
pub struct Station {
    config: TcConfig,
    fop: Fop,
    now: u64,
    deadline: Option<u64>,
    frames: VecDeque<Frame>,
    is_ready: bool,
    requested: usize,
    /// The number of FDUs that the spacecraft has acknowledged.
    pub confirmed: usize,
    /// The number of type-AD frames that have been sent, repeats included.
    pub transmissions: usize,
}

impl Station {
    /// Starts the service on the first virtual channel, by setting the spacecraft's V(R) to `first_number`. A frame is
    /// sent again if it has not been acknowledged after `timeout` cycles.
    pub fn new(config: &TcConfig, first_number: u8, timeout: u64) -> Result<Self, Error> {
        let mut station = Self {
            config: config.clone(),
            fop: Fop::new(config, config.vcid()[0]),
            now: 0,
            deadline: None,
            frames: VecDeque::new(),
            is_ready: false,
            requested: 0,
            confirmed: 0,
            transmissions: 0,
        };
        for directive in
            [Directive::SetT1(Duration::from_micros(timeout)), Directive::SetTransmissionLimit(100)]
        {
            station.handle(Event::Directive(0, directive))?;
        }
        station.handle(Event::Directive(INITIATE, Directive::InitiateWithSetVr(first_number)))?;
        Ok(station)
    }

    fn handle(&mut self, event: Event) -> Result<(), Error> {
        for signal in self.fop.handle(event) {
            match signal {
                Signal::Transmit(frame) => self.frames.push_back(frame),
                Signal::StartTimer(time) => self.deadline = Some(self.now + time.as_micros() as u64),
                Signal::CancelTimer => self.deadline = None,
                Signal::Directive(INITIATE, Response::PositiveConfirm)
                | Signal::Transfer(_, Response::Accept) => self.is_ready = true,
                Signal::Transfer(_, Response::PositiveConfirm) => self.confirmed += 1,
                Signal::Directive(_, Response::Accept | Response::PositiveConfirm) | Signal::Abort => {}
                other => return Err(Error::Simulation(format!("FOP-1 gave up: {other:?}"))),
            }
        }
        Ok(())
    }

    /// Whether FOP-1 can take another FDU.
    pub fn is_ready(&self) -> bool {
        self.is_ready
    }

    /// Whether the spacecraft has acknowledged every FDU.
    pub fn is_settled(&self) -> bool {
        self.confirmed == self.requested
    }

    /// Gives FOP-1 an FDU to send in sequence. The station must be ready.
    pub fn send(&mut self, fdu: Vec<u8>) -> Result<(), Error> {
        (self.is_ready, self.requested) = (false, self.requested + 1);
        self.handle(Event::TransferAd(INITIATE + 1, fdu))
    }

    /// Gives FOP-1 a CLCW from the downlink.
    pub fn report(&mut self, clcw: Clcw) -> Result<(), Error> {
        self.handle(Event::Clcw(clcw))
    }

    /// Advances the station's time to this cycle.
    pub fn advance(&mut self, now: u64) -> Result<(), Error> {
        self.now = now;
        self.deadline
            .take_if(|deadline| *deadline <= now)
            .map_or(Ok(()), |_| self.handle(Event::TimerExpired))
    }

    /// Returns the octets of the next frame to send, if there is one.
    pub fn next_frame(&mut self) -> Result<Option<Vec<u8>>, Error> {
        let Some(frame) = self.frames.pop_front() else { return Ok(None) };
        self.transmissions += usize::from(frame.frame_type == FrameType::Ad);
        self.handle(Event::LowerAccept(frame.frame_type))?;
        frame.to_octets(&self.config).map(Some).map_err(|error| Error::Simulation(error.to_string()))
    }

    /// Returns the next CLTU for the radio to send, if there is one.
    pub fn next_cltu(&mut self) -> Result<Option<Vec<u8>>, Error> {
        let cltu = self.next_frame()?.map(|frame| tc::encode(&self.config, &frame));
        cltu.transpose().map_err(|error| Error::Simulation(error.to_string()))
    }
}
