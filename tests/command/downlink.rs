//! Builds the frames of a random downlink, field by field from the standards, without the model's framer.

use spacelink_model::internal::datalink::fecf::fecf;
use spacelink_model::internal::datalink::tm::header_check::check_field;
use spacelink_sim::internal::harness::random::Random;

pub const MARKER: [u8; 4] = [0x1A, 0xCF, 0xFC, 0x1D];
const CLCW: [u8; 4] = [1, 4, 0, 7];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Tm,
    Aos,
    AosIssue5,
    Uslp,
    /// USLP frames of variable length, with construction rule 7.
    UslpVariable,
}

#[derive(Clone, Debug)]
pub struct Downlink {
    pub kind: Kind,
    /// The octets of packets in a frame.
    pub field: usize,
    pub insert_zone: usize,
    pub header_check: bool,
    pub ocf: bool,
    pub fecf: bool,
    pub marker: bool,
    pub prefix: usize,
    pub suffix: usize,
}

/// A space packet. Half of the packets hold mostly zeros and small numbers, as housekeeping does.
pub fn packet(apid: u16, count: usize, length: usize, random: &mut Random) -> Vec<u8> {
    let mut data = random.octets(length - 6);
    if random.one_in(2) {
        data.iter_mut().for_each(|octet| *octet = if *octet < 64 { *octet % 9 } else { 0 });
    }
    let header = [apid, 0xC000 | (count as u16 % 0x4000), length as u16 - 7].map(u16::to_be_bytes);
    [header.as_flattened(), &data].concat()
}

impl Downlink {
    /// Plain frames of one kind, with a data field of 100 octets.
    pub fn plain(kind: Kind) -> Self {
        let (header_check, ocf, fecf, marker) = Default::default();
        Self { kind, field: 100, insert_zone: 0, header_check, ocf, fecf, marker, prefix: 0, suffix: 0 }
    }

    pub fn random(random: &mut Random) -> Self {
        let kind =
            [Kind::Tm, Kind::Tm, Kind::Aos, Kind::Aos, Kind::AosIssue5, Kind::Uslp, Kind::UslpVariable]
                [random.below(7)];
        let mut sometimes = |most: usize| if random.one_in(3) { 1 + random.below(most) } else { 0 };
        let (insert_zone, prefix, suffix) = (sometimes(24), sometimes(40), sometimes(40));
        Self {
            kind,
            field: if random.one_in(2) { 40 + random.below(200) } else { 200 + random.below(1000) },
            insert_zone: if kind == Kind::UslpVariable { 0 } else { insert_zone },
            header_check: matches!(kind, Kind::Aos | Kind::AosIssue5) && random.one_in(3),
            ocf: random.one_in(2),
            fecf: random.one_in(2),
            marker: random.one_in(4),
            prefix,
            suffix,
        }
    }

    /// One frame. `counts` are those of the master channel and of the virtual channel.
    pub fn frame(
        &self,
        vcid: u8,
        counts: [usize; 2],
        pointer: Option<usize>,
        field: &[u8],
        random: &mut Random,
    ) -> Vec<u8> {
        let ([master, own], zone) =
            (counts.map(|count| (count as u32).to_be_bytes()), random.octets(self.insert_zone));
        let pointer = |none: u16| pointer.map_or(none, |pointer| pointer as u16).to_be_bytes();
        let mut frame = match self.kind {
            Kind::Tm => {
                let first = [0x1A, 0x50 | vcid << 1 | u8::from(self.ocf), master[3], own[3]];
                [&first[..], &[0x18 | pointer(0x7FF)[0], pointer(0x7FF)[1]], &zone].concat()
            }
            Kind::Aos | Kind::AosIssue5 => {
                let (signalling, none) = if self.kind == Kind::Aos { (0, 0x7FF) } else { (0x20, 0xFFFF) };
                let header = [0x69, 0x40 | vcid, own[1], own[2], own[3], signalling];
                let check = check_field([header[0], header[1], signalling]);
                [&header[..], &check[..2 * usize::from(self.header_check)], &zone, &pointer(none)].concat()
            }
            Kind::Uslp | Kind::UslpVariable => {
                let header = [0xC1, 0x23, 0x40, vcid << 5, 0, 0, 2 | u8::from(self.ocf) << 3, own[2], own[3]];
                let rule =
                    if self.kind == Kind::Uslp { [&[0][..], &pointer(0xFFFF)].concat() } else { vec![0xE0] };
                [&header[..], &zone, &rule].concat()
            }
        };
        frame.extend(field);
        frame.extend(&CLCW[..4 * usize::from(self.ocf)]);
        if matches!(self.kind, Kind::Uslp | Kind::UslpVariable) {
            let last = frame.len() as u16 + 2 * u16::from(self.fecf) - 1;
            frame[4..6].copy_from_slice(&last.to_be_bytes());
        }
        frame.extend(self.fecf.then(|| fecf(&frame)).into_iter().flatten());
        frame
    }

    /// The frames of one channel's packets, each as its pointer and its data field. An idle packet fills the last.
    pub fn fields(&self, packets: &[Vec<u8>]) -> Vec<(Option<usize>, Vec<u8>)> {
        if self.kind == Kind::UslpVariable {
            return packets.chunks(2).map(|some| (Some(0), some.concat())).collect();
        }
        let (mut stream, mut starts) = (Vec::new(), Vec::new());
        for packet in packets {
            starts.push(stream.len());
            stream.extend(packet);
        }
        starts.push(stream.len());
        let idle = (stream.len() + 8).next_multiple_of(self.field) - stream.len();
        stream.extend(
            [0x07, 0xFF, 0xC0, 0]
                .into_iter()
                .chain((idle as u16 - 7).to_be_bytes())
                .chain(vec![0x55; idle - 6]),
        );
        let pointer =
            |index| starts.iter().find(|&start| start / self.field == index).map(|start| start % self.field);
        stream.chunks(self.field).enumerate().map(|(index, field)| (pointer(index), field.into())).collect()
    }

    /// The frames of some channels, which take turns at random, and the packets that they carry.
    pub fn pass(&self, channels: u8, random: &mut Random) -> (Vec<Vec<u8>>, Vec<Vec<u8>>) {
        let (mut queues, mut sent, mut frames) = (Vec::new(), Vec::new(), Vec::new());
        for vcid in 0..channels {
            let longest = [self.field / 4, self.field, 3 * self.field][random.below(3)];
            let count = (12 + random.below(20)) * (2 * self.field).div_ceil(longest);
            let packets: Vec<_> = (0..count)
                .map(|count| packet(100 + u16::from(vcid), count, 8 + random.below(longest), random))
                .collect();
            queues.push((vcid, self.fields(&packets).into_iter().enumerate()));
            sent.extend(packets);
        }
        while !queues.is_empty() {
            let turn = random.below(queues.len());
            let (vcid, queue) = &mut queues[turn];
            match queue.next() {
                Some((own, (pointer, field))) => {
                    frames.push(self.frame(*vcid, [frames.len(), own], pointer, &field, random))
                }
                None => drop(queues.remove(turn)),
            }
        }
        (frames, sent)
    }

    /// A frame with what the ground station has put around it.
    pub fn record(&self, frame: &[u8], random: &mut Random) -> Vec<u8> {
        let marker = &MARKER[..4 * usize::from(self.marker)];
        [&random.octets(self.prefix), marker, frame, &random.octets(self.suffix)].concat()
    }
}
