//! Chooses one flow of UDP datagrams from a capture.

use super::Take;
use anyhow::{Result, anyhow, bail};
use std::net::SocketAddr;
use std::str::FromStr;

/// The most flows that a message names.
const MOST_NAMED: usize = 20;
/// The most flows that are counted.
const MOST_COUNTED: usize = 1024;
/// The most octets that are held back to see whether a second flow comes.
const MOST_HELD: usize = 4 << 20;

/// The datagrams from one socket to another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Flow {
    pub(super) source: SocketAddr,
    pub(super) destination: SocketAddr,
}

/// The user's choice among the flows of a capture.
#[derive(Clone, Copy, Debug)]
pub enum Selector {
    /// Every datagram to this port.
    Port(u16),
    /// Every datagram to this address and port.
    Destination(SocketAddr),
    /// Only this flow.
    Flow(Flow),
}

impl FromStr for Selector {
    type Err = anyhow::Error;

    fn from_str(text: &str) -> Result<Self> {
        let flow = |(from, to): (&str, &str)| {
            Some(Flow { source: from.parse().ok()?, destination: to.parse().ok()? })
        };
        let selector = text.parse().map(Self::Port).ok().or(text.parse().map(Self::Destination).ok());
        selector.or(text.split_once(',').and_then(flow).map(Self::Flow)).ok_or(anyhow!(
            "it must be the destination's PORT or IP:PORT, or IP:PORT,IP:PORT for source and destination"
        ))
    }
}

impl Selector {
    fn matches(self, flow: Flow) -> bool {
        match self {
            Self::Port(port) => flow.destination.port() == port,
            Self::Destination(destination) => flow.destination == destination,
            Self::Flow(own) => flow == own,
        }
    }
}

pub(super) struct Flows {
    selector: Option<Selector>,
    /// Each flow, with the number of its datagrams and the length of the latest.
    seen: Vec<(Flow, u64, usize)>,
    /// The first datagrams, with their packet numbers. They are not used if a second flow comes soon.
    held: Vec<(u64, Vec<u8>)>,
    /// The octets that have been taken, with an allowance for each datagram.
    taken: usize,
}

impl Flows {
    pub fn new(selector: Option<Selector>) -> Self {
        Self { selector, seen: Vec::new(), held: Vec::new(), taken: 0 }
    }

    fn is_ambiguous(&self) -> bool {
        self.selector.is_none() && self.seen.len() > 1
    }

    /// Counts a datagram, and passes it on if it belongs to the chosen flow or to the only one.
    pub fn take(&mut self, number: u64, flow: Flow, payload: &[u8], take: Take) -> Result<()> {
        match self.seen.iter().position(|seen| seen.0 == flow) {
            Some(at) => self.seen[at] = (flow, self.seen[at].1 + 1, payload.len()),
            None if self.seen.len() < MOST_COUNTED => self.seen.push((flow, 1, payload.len())),
            None => {}
        }
        if self.is_ambiguous() || self.selector.is_some_and(|selector| !selector.matches(flow)) {
            return Ok(());
        }
        self.taken = self.taken.saturating_add(payload.len() + 64);
        self.held.extend((!payload.is_empty()).then(|| (number, payload.into())));
        if self.selector.is_some() || self.taken > MOST_HELD { self.pause(take) } else { Ok(()) }
    }

    /// Passes on the datagrams that are held back. Fails if there are several flows and none is chosen.
    pub fn pause(&mut self, take: Take) -> Result<()> {
        if self.is_ambiguous() {
            bail!("the capture has several UDP flows; choose one:{}", self.list());
        }
        self.held.drain(..).try_for_each(|(number, payload)| take(number, &payload))
    }

    /// Fails if the user's choice has matched none of the flows.
    pub fn finish(&self) -> Result<()> {
        if self.taken == 0 && !self.seen.is_empty() {
            bail!("no datagram matches --flow; the capture has these flows:{}", self.list());
        }
        Ok(())
    }

    /// One line for each of the largest flows, with the flag that chooses it.
    fn list(&self) -> String {
        let mut flows = self.seen.clone();
        flows.sort_by_key(|&(_, count, length)| std::cmp::Reverse(count * length as u64));
        let line = |&(Flow { source, destination }, count, length): &(Flow, u64, usize)| {
            let sharing =
                self.seen.iter().filter(|seen| seen.0.destination.port() == destination.port()).count();
            let choice =
                if sharing == 1 { destination.port().to_string() } else { format!("{source},{destination}") };
            format!(
                "\n  --flow {choice}: from {source} to {destination}; datagrams: {count}; octets in the last: {length}"
            )
        };
        let rest = if flows.len() > MOST_NAMED { "\n  and smaller flows" } else { "" };
        flows.iter().take(MOST_NAMED).map(line).collect::<String>() + rest
    }
}
