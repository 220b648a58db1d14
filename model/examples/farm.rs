//! A FARM-1 that is driven by lines of text on standard input, for comparison with other implementations.
//!
//! The arguments are the sliding window width W and the positive window width PW. Each input line is `ad N`,
//! `bd`, `bc HEX` or `take`. For each, the program prints the CLCW, and then 1 if the line put a new FDU in the
//! buffer or 0 if not.

use spacelink_model::config::TcConfig;
use spacelink_model::tc::cop::Farm;
use spacelink_model::tc::{Frame, FrameType};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let config =
        TcConfig::from_pairs(["window", "positive-window"].into_iter().zip(std::env::args().skip(1)))?;
    let mut farm = Farm::new(&config, 0);
    for line in std::io::stdin().lines() {
        let line = line?;
        let delivered = match line.split_whitespace().collect::<Vec<_>>()[..] {
            ["ad", number] => farm.receive(Frame::new(FrameType::Ad, 0, number.parse()?, [0])).is_ok(),
            ["bd"] => farm.receive(Frame::new(FrameType::Bd, 0, 0, [0])).is_ok(),
            ["bc", command] => {
                farm.receive(Frame::new(FrameType::Bc, 0, 0, hex::decode(command)?)).ok();
                false
            }
            ["take"] => {
                farm.take();
                false
            }
            _ => return Err(format!("cannot read `{line}`").into()),
        };
        println!("{:08x} {}", farm.clcw().0, u8::from(delivered));
    }
    Ok(())
}
