//! The FARM-1 state table (table 13 of ECSS-E-50-04), and a test of its cells that runs on both the model and the core.

use spacelink_model::config::TcConfig;
use spacelink_model::tc::Frame;
use spacelink_model::tc::FrameType::{Ad, Bc, Bd};
use spacelink_model::tc::cop::Clcw;

/// A FARM-1 under test.
pub trait Subject {
    /// Resets FARM-1, and makes the consumer ready.
    fn reset(&mut self);
    /// Gives FARM-1 a frame, and returns whether the frame was accepted.
    fn receive(&mut self, frame: Frame) -> bool;
    /// Stops the consumer, and makes the buffer unavailable with type-BD frames.
    fn block(&mut self);
    /// Lets the consumer empty the buffer.
    fn release(&mut self);
    fn clcw(&mut self) -> Clcw;
}

/// The rows are the events E1 to E10, and the columns are the states S1 to S3. Each letter in a cell is an action:
///
/// - `a` accepts the frame.
/// - `v` increments V(R), and `V` sets it.
/// - `b` increments the FARM-B counter.
/// - `R`, `W` and `L` set the Retransmit, Wait and Lockout flags, and `r`, `w` and `l` clear them.
///
/// `-` marks an event that cannot occur in that state.
const TABLE: [[&str; 3]; 10] = [
    ["avr", "-", ""],
    ["RW", "", ""],
    ["R", "", ""],
    ["", "", ""],
    ["L", "L", ""],
    ["ab", "ab", "ab"],
    ["abr", "abrw", "abrwl"],
    ["abrV", "abrwV", "ab"],
    ["", "", ""],
    ["", "w", "w"],
];

fn after(before: Clcw, actions: &str) -> Clcw {
    let number = |word: u32, value: u8| (word & !0xFF) | u32::from(value);
    Clcw(actions.chars().fold(before.0, |word, action| match action {
        'v' => number(word, (word as u8).wrapping_add(1)),
        'V' => number(word, 77),
        'b' => (word & !0x600) | ((word + 0x200) & 0x600),
        'R' => word | 0x800,
        'W' => word | 0x1000,
        'L' => word | 0x2000,
        'r' => word & !0x800,
        'w' => word & !0x1000,
        'l' => word & !0x2000,
        _ => word,
    }))
}

/// Options that give each kind of FARM-1 sliding window.
pub const WINDOWS: [&str; 4] =
    ["window=10", "window=254", "window=200 positive-window=190", "window=256 positive-window=256"];

/// Tests every cell that the window makes possible. Frames are sent at both edges of each region of the window, and
/// across the wrap-around of the sequence numbers. Returns the number of different cells that were tested.
pub fn walk(config: &TcConfig, subject: &mut impl Subject) -> usize {
    let (positive, negative) = (config.positive_window(), config.window() - config.positive_window());
    let regions = [0..1, 0..1, 1..positive, 256 - negative..256, positive..256 - negative];
    let mut cells = std::collections::BTreeSet::new();
    // The Lockout state is entered both from the Open state and from the Wait state.
    for (start, (state, waited)) in [0, 3, 255]
        .into_iter()
        .flat_map(|start| [(0, false), (1, true), (2, false), (2, true)].map(|state| (start, state)))
    {
        let ad = |ahead: usize| Frame::new(Ad, 0, (start + ahead) as u8, [0xC0]);
        for (event, row) in TABLE.iter().enumerate() {
            let frames = match event {
                0..5 => regions[event]
                    .clone()
                    .take(1)
                    .chain(regions[event].clone().last())
                    .map(|ahead| Some(ad(ahead)))
                    .collect(),
                5 => vec![Some(Frame::new(Bd, 0, 0, [0xC0]))],
                6 => vec![Some(Frame::new(Bc, 0, 0, [0]))],
                7 => vec![Some(Frame::new(Bc, 0, 0, [0x82, 0, 77]))],
                8 => vec![Some(Frame::new(Bc, 0, 0, [0x82, 1, 77]))],
                _ => vec![None],
            };
            let possible =
                row[state] != "-" && (state < 2 || !regions[4].is_empty()) && !(event == 0 && waited);
            for frame in frames.into_iter().filter(|_| possible) {
                subject.reset();
                assert!(subject.receive(Frame::new(Bc, 0, 0, [0x82, 0, start as u8])));
                if waited || event == 1 || event == 9 {
                    subject.block();
                }
                if waited {
                    assert!(!subject.receive(ad(0)));
                } else if event == 0 || event == 6 || event == 7 {
                    // Send a frame out of sequence, so that there is a Retransmit flag to clear.
                    assert!(!subject.receive(ad(1)));
                }
                if state == 2 {
                    assert!(!subject.receive(ad(positive)));
                }
                let before = subject.clcw();
                assert_eq!((before.has(Clcw::WAIT), before.has(Clcw::LOCKOUT)), (waited, state == 2));
                let accepted = match frame {
                    Some(frame) => subject.receive(frame),
                    None => {
                        subject.release();
                        false
                    }
                };
                let cell = format!("E{} in S{} from V(R) {start}", event + 1, state + 1);
                assert_eq!(
                    (accepted, subject.clcw()),
                    (row[state].contains('a'), after(before, row[state])),
                    "{cell}"
                );
                cells.insert((event, state));
            }
        }
    }
    cells.len()
}
