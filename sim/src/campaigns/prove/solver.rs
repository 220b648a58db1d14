//! Unbounded model checking with Yosys and ABC's property-directed reachability.

use crate::Error;
use crate::tools::programs::{ABC, Scratch, YOSYS};
use std::path::Path;

/// Whether an output can ever be high.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Answer {
    Never,
    Reached,
    /// Not in so many clocks. Time ran out.
    NotWithin(u64),
}

/// A design as an and-inverter graph, whose registers start in any state unless they say otherwise.
pub(super) struct Problem {
    scratch: Scratch,
    top: String,
}

fn number_after(text: &str, words: &str) -> Option<u64> {
    text.rsplit_once(words)?.1.trim_start().split(|c: char| !c.is_ascii_digit()).next()?.parse().ok()
}

impl Problem {
    /// Keeps one `output` of `top`. If `loose` selects instances, they and the memories of over 128
    /// words give anything at all: what is proved then holds for the real design too, but what is
    /// found may not.
    pub fn new(verilog: &str, top: &str, output: &str, loose: Option<&str>) -> Result<Self, Error> {
        let scratch = Scratch::new()?;
        scratch.write("design.v", verilog)?;
        let instances = loose.filter(|cells| !cells.is_empty()).map(|cells| format!("cutpoint {cells};"));
        let memories = loose.map(|_| "cutpoint t:$mem_v2 r:SIZE>128 %i;");
        let script = format!(
            "read_verilog -sv design.v; hierarchy -top {top}; setattr -unset keep_hierarchy; proc; {} \
             memory_collect; {} memory_map; flatten; delete -output o:* w:{output} %d; opt_clean; \
             setundef -undriven -anyseq; opt_expr -keepdc; opt_clean; techmap; opt_expr -keepdc; opt_clean; \
             dffunmap; setundef -anyseq; aigmap; opt_clean; write_rtlil gates.il; \
             write_aiger -zinit -map design.map design.aig",
            instances.unwrap_or_default(),
            memories.unwrap_or_default(),
        );
        YOSYS.run(scratch.path(), ["-q", "-p", &script])?;
        Ok(Self { scratch, top: top.into() })
    }

    fn ask(&self, script: &str) -> Result<Answer, Error> {
        let log = ABC.run(self.scratch.path(), ["-c", &format!("read design.aig; {script}")])?;
        let undecided =
            number_after(&log, "No output asserted in").or(number_after(&log, "seconds) in frame"));
        // The outputs start low, so one that has lost all its registers to simplification stays low.
        if log.contains("Property proved") || log.contains("not work for combinational") {
            Ok(Answer::Never)
        } else if log.contains("was asserted in frame") {
            Ok(Answer::Reached)
        } else if undecided.is_some() || log.contains("Property UNDECIDED") {
            Ok(Answer::NotWithin(undecided.unwrap_or_default().saturating_sub(1)))
        } else {
            Err(ABC.failure(&log))
        }
    }

    /// Tries to prove that the output is never high: by induction, and then by reachability.
    pub fn prove(&self, seconds: u64) -> Result<Answer, Error> {
        // One step of induction first makes the deep one quick, but may simplify a lemma away.
        match self.ask(&format!("scorr; scorr -F 8 -C 100000; pdr -T {}", seconds.min(3)))? {
            Answer::NotWithin(_) => self.ask(&format!("scorr -F 8 -C 100000; pdr -T {seconds}")),
            answer => Ok(answer),
        }
    }

    /// Looks for the shortest way to raise one bit of the output.
    pub fn reach(&self, bit: usize, seconds: u64) -> Result<Answer, Error> {
        self.ask(&format!("cone -s -O {bit}; scorr; bmc3 -T {seconds}"))
    }

    /// Looks for a way to raise the output, and writes its waveform if there is one.
    pub fn refute(&self, seconds: u64, waveform: &Path) -> Result<Answer, Error> {
        // With no simplification, the inputs and registers of the trace are those of the map.
        let answer = self.ask(&format!("bmc3 -T {seconds}; write_cex -a trace.aiw"))?;
        if answer == Answer::Reached {
            let script = format!(
                "read_rtlil gates.il; hierarchy -top {}; sim -clock aclk -r trace.aiw -map design.map -vcd trace.vcd",
                self.top
            );
            YOSYS.run(self.scratch.path(), ["-q", "-p", &script])?;
            std::fs::write(waveform, self.scratch.read("trace.vcd")?).map_err(Error::at(waveform))?;
        }
        Ok(answer)
    }
}
