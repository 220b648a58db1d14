//! Unbounded model checking with Yosys and ABC's property-directed reachability.

use crate::Error;
use crate::tools::programs::{ABC, Scratch, YOSYS};
use std::path::Path;

/// Whether an output can ever be high.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Answer {
    Never,
    Reached,
    /// The solver ran out of time. The output stays low for at least this many clock cycles.
    NotWithin(u64),
}

/// A design as an and-inverter graph. Registers without an initial value may start in any state.
pub(crate) struct Problem {
    scratch: Scratch,
    top: String,
}

fn number_after(text: &str, words: &str) -> Option<u64> {
    text.rsplit_once(words)?.1.trim_start().split(|c: char| !c.is_ascii_digit()).next()?.parse().ok()
}

impl Problem {
    /// Converts the module `top`, keeping only the port `output` of its outputs.
    ///
    /// If `cutpoints` is given, the instances that it selects and all memories of over 128 words are replaced by
    /// unconstrained values. A proof then also holds for the real design, but a counterexample may be spurious.
    pub fn new(verilog: &str, top: &str, output: &str, cutpoints: Option<&str>) -> Result<Self, Error> {
        let instances = cutpoints.filter(|cells| !cells.is_empty()).map(|cells| format!("cutpoint {cells};"));
        let memories = cutpoints.map(|_| "cutpoint t:$mem_v2 r:SIZE>128 %i;");
        let script = format!(
            "read_verilog -sv design.v; hierarchy -top {top}; setattr -unset keep_hierarchy; proc; {} \
             memory_collect; {} memory_map; flatten; delete -output o:* w:{output} %d; opt_clean; \
             setundef -undriven -anyseq",
            instances.unwrap_or_default(),
            memories.unwrap_or_default(),
        );
        Self::from_script(&[("design.v", verilog)], &script, top)
    }

    /// Converts the design that a Yosys script makes of some files. The script must leave one flat module, `top`, with
    /// no memories.
    pub fn from_script(files: &[(&str, &str)], script: &str, top: &str) -> Result<Self, Error> {
        let scratch = Scratch::new()?;
        for (name, text) in files {
            scratch.write(name, text)?;
        }
        let script = format!(
            "{script}; opt_expr -keepdc; opt_clean; techmap; opt_expr -keepdc; opt_clean; dffunmap; setundef -anyseq; \
             aigmap; opt_clean; write_rtlil gates.il; write_aiger -zinit -map design.map design.aig"
        );
        YOSYS.run(scratch.path(), ["-q", "-p", &script])?;
        Ok(Self { scratch, top: top.into() })
    }

    fn ask(&self, script: &str) -> Result<Answer, Error> {
        let log = ABC.run(self.scratch.path(), ["-c", &format!("read design.aig; {script}")])?;
        let undecided =
            number_after(&log, "No output asserted in").or(number_after(&log, "seconds) in frame"));
        // The outputs start low. If simplification removes all the registers behind an output, that output stays low.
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
        // A first pass of one-step induction speeds up the 8-step induction, but may simplify a lemma away. So if the
        // quick attempt is undecided, try again without that pass.
        match self.ask(&format!("scorr; scorr -F 8 -C 100000; pdr -T {}", seconds.min(3)))? {
            Answer::NotWithin(_) => self.ask(&format!("scorr -F 8 -C 100000; pdr -T {seconds}")),
            answer => Ok(answer),
        }
    }

    /// Tries to prove that the output of a miter is never high. Induction first merges the signals that are always
    /// equal in the miter's two halves.
    pub fn prove_equivalence(&self, seconds: u64) -> Result<Answer, Error> {
        self.ask(&format!("lcorr; scorr; pdr -T {seconds}"))
    }

    /// Searches for the shortest input sequence that sets one bit of the output high.
    pub fn reach(&self, bit: usize, seconds: u64) -> Result<Answer, Error> {
        self.ask(&format!("cone -s -O {bit}; scorr; bmc3 -T {seconds}"))
    }

    /// Searches for an input sequence that sets the output high, and writes its waveform if there is one.
    pub fn refute(&self, seconds: u64, waveform: &Path) -> Result<Answer, Error> {
        // The design is not simplified here, so that the trace's inputs and registers match those in design.map.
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
