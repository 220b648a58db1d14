//! `spacelink tc encode`.

use super::counted;
use crate::Verdict;
use crate::io::{self, Engine, Framing, Streams};
use crate::link_options::LinkOptions;
use anyhow::Result;
use spacelink_model::{EncodeError, tc};
use spacelink_sim::{Link, engine};

pub fn run(args: &Streams, options: &LinkOptions) -> Result<Verdict> {
    let profile = options.resolve(Some(Link::Tc))?;
    let config = &profile.tc;
    args.run(io::FRAMES, io::SYMBOLS, |input, sink| {
        let mut core = (args.engine == Engine::Rtl)
            .then(|| engine::Transmitter::new("tc_transmitter", &profile))
            .transpose()?;
        let mut pass = tc::Pass::new(config);
        let framing = Framing::Delimited {
            length: &|octets| tc::frame::leading_frame(config, octets),
            longest: config.capacity(),
        };
        let count = io::for_each_frame(input, framing, sink, |frames, sink| {
            EncodeError::check_tc_length(config, frames)?;
            let cltu = match &mut core {
                Some(core) => core.encode(frames, 8 * config.cltu_length(frames.len()))?.into_vec(),
                None => tc::encode(config, frames)?,
            };
            pass.send(&cltu).try_for_each(|symbols| sink.symbols(&symbols))
        })?;
        say!("encoded {}", counted(count, "CLTU"));
        Ok(Verdict::Pass)
    })
}
