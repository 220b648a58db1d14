//! Reads KISS, in which amateur radio software stores frames. The byte C0 ends each frame, and the frame's first byte
//! is a command.

use super::{LONGEST_RECORD, Take};
use anyhow::{Result, bail, ensure};
use spacelink_model::internal::datalink::tm::uslp_length;

const FRAME_END: u8 = 0xC0;
const ESCAPE: u8 = 0xDB;
/// The bytes that stand for `FRAME_END` and for `ESCAPE`, after an `ESCAPE`.
const ESCAPED_END: u8 = 0xDC;
const ESCAPED_ESCAPE: u8 = 0xDD;
/// The command with which gr-satellites stores a time stamp.
const TIME_STAMP: u8 = 0x09;

/// Removes the escapes from a frame. Gives `None` if one of them is invalid.
fn unescaped(frame: &[u8]) -> Option<Vec<u8>> {
    let mut parts = frame.split(|&byte| byte == ESCAPE);
    let mut plain = parts.next()?.to_vec();
    for part in parts {
        plain.push(match *part.first()? {
            ESCAPED_END => FRAME_END,
            ESCAPED_ESCAPE => ESCAPE,
            _ => return None,
        });
        plain.extend(&part[1..]);
    }
    Some(plain)
}

/// Whether a file that begins with `opening` is KISS, or `None` if more bytes are needed to tell. `is_whole` says that
/// the file has no other bytes.
pub fn is_kiss(opening: &[u8], is_whole: bool) -> Option<bool> {
    // A USLP frame can begin with C0 too. Its length field then leads to the next frame, or to the end of the file.
    let is_next =
        |rest: &[u8]| (is_whole && rest.is_empty()) || rest.first_chunk::<3>() == opening.first_chunk();
    if *opening.first()? != FRAME_END
        || uslp_length(opening).and_then(|at| opening.get(at..)).is_some_and(is_next)
    {
        return Some(false);
    }
    let ended = &opening[..memchr::memrchr(FRAME_END, opening)?];
    let frames: Vec<&[u8]> =
        ended.split(|&byte| byte == FRAME_END).filter(|frame| !frame.is_empty()).take(8).collect();
    let is_usual = |frame: &&[u8]| match frame {
        [0x00 | 0x10 | TIME_STAMP, data @ ..] => data.len() >= 8 && unescaped(data).is_some(),
        [1..=6, _] => true,
        _ => false,
    };
    (!frames.is_empty() || opening.len() > 1 << 16).then(|| !frames.is_empty() && frames.iter().all(is_usual))
}

/// Splits a stream of bytes into KISS frames.
#[derive(Default)]
pub struct Kiss {
    /// The bytes of a frame whose end has not arrived yet.
    partial: Vec<u8>,
    /// Whether a `FRAME_END` has come. Any bytes before the first are the rest of a frame whose start is missing.
    has_begun: bool,
    frames: u64,
    damaged: u64,
}

impl Kiss {
    /// Calls `take` with each data frame that `bytes` completes.
    pub fn push(&mut self, bytes: &[u8], take: Take) -> Result<()> {
        for part in bytes.split_inclusive(|&byte| byte == FRAME_END) {
            let body = part.strip_suffix(&[FRAME_END]);
            self.partial.extend(body.unwrap_or(part));
            ensure!(
                self.partial.len() <= LONGEST_RECORD,
                "KISS frame {} is longer than the limit of {} MiB, so the file is damaged or is not KISS",
                self.frames + 1,
                LONGEST_RECORD >> 20
            );
            if body.is_some() {
                self.end_frame(take)?;
            }
        }
        Ok(())
    }

    fn end_frame(&mut self, take: Take) -> Result<()> {
        let (frame, has_begun) =
            (std::mem::take(&mut self.partial), std::mem::replace(&mut self.has_begun, true));
        if !has_begun && !frame.is_empty() {
            say!("warning: the {} bytes before the first KISS frame are skipped", frame.len());
        }
        // The command of a data frame has a port number in its high nibble, and zero in its low nibble.
        let is_data = |plain: &[u8]| plain.len() > 1 && plain[0] & 0xF == 0;
        match unescaped(&frame).filter(|_| has_begun) {
            Some(plain) if is_data(&plain) => {
                self.frames += 1;
                return take(self.frames, &plain[1..]);
            }
            None if has_begun => {
                (self.frames, self.damaged) = (self.frames + 1, self.damaged + 1);
                if self.damaged == 1 {
                    say!(
                        "warning: KISS frame {} is damaged: it has an invalid escape, and is skipped",
                        self.frames
                    );
                }
            }
            _ => {}
        }
        Ok(())
    }

    /// Ends the input.
    pub fn finish(self) -> Result<()> {
        if self.damaged > 1 {
            say!("warning: {} damaged KISS frames were skipped", self.damaged);
        }
        match self.partial.len() {
            0 => {}
            _ if !self.has_begun => bail!("it is not a KISS file, because it has no byte C0"),
            bytes => say!(
                "warning: the KISS file is truncated: it ends {bytes} bytes into frame {}",
                self.frames + 1
            ),
        }
        Ok(())
    }
}
