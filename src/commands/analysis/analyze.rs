//! `spacelink analyze`: exact calculations for the BCH uplink, its tail sequences and the randomizers.

use super::cltu_size::CltuSize;
use crate::commands::numbers::{self, counted};
use crate::link_options::LinkOptions;
use crate::verdict::Verdict;
use anyhow::{Context, Result, ensure};
use serde::Serialize;
use spacelink_analysis::exact::link::{Performance, REJECTION_LIMIT, UNDETECTED_LIMIT};
use spacelink_analysis::exact::randomizer::{self, Candidate};
use spacelink_analysis::exact::tail::{LENGTHS, Margin, Tail};
use spacelink_capture::files::output;
use spacelink_model::config::{Code, TcConfig};
use spacelink_model::tc::tail_sequence;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    #[command(subcommand)]
    subject: Subject,
    /// Print JSON
    #[arg(long, global = true)]
    json: bool,
    /// The output file [default: standard output]
    #[arg(short, long, value_name = "FILE", global = true)]
    output: Option<PathBuf>,
}

#[derive(clap::Subcommand)]
enum Subject {
    /// The probabilities that a BCH uplink rejects a frame, or accepts a wrong one
    Tc {
        /// The channel's bit error rate
        #[arg(long, value_name = "P", value_parser = numbers::probability, allow_hyphen_values = true)]
        ber: f64,
        #[command(flatten)]
        size: CltuSize,
    },
    /// A BCH tail's syndrome, and the channel errors that make it decode, at each codeword length
    Tail {
        /// The tail sequence as sent, 5 to 8 octets [default: the one of --tail, or both standard ones]
        hex: Option<String>,
    },
    /// Check every randomizer of period 255 against the Reed-Solomon codes and the sync markers
    Randomizer,
}

pub fn run(args: &Args, options: &LinkOptions) -> Result<Verdict> {
    output::write_file(args.output.as_deref(), &text(args, options)?)?;
    Ok(Verdict::Pass)
}

pub fn text(args: &Args, options: &LinkOptions) -> Result<String> {
    let config = CltuSize::config(options)?;
    Ok(match &args.subject {
        Subject::Tc { ber, size } => {
            require_bch(&config)?;
            let octets =
                size.octets(config.information_length())?.context("give --codewords or --frame-length")?;
            if options.gives("tc.max-cltu-length")? {
                CltuSize::check_fits(&config, octets)?;
            }
            let codewords = octets.div_ceil(config.information_length() as u64);
            say!("{} in {} mode, channel error rate {ber:e}", counted(codewords, "codeword"), config.mode());
            args.render(&Performance::of(&config, *ber, codewords), performance_table)?
        }
        Subject::Tail { hex } => {
            let tails = tails(hex.as_deref(), &config, options)?;
            let rows = tails.iter().map(|tail| Tail::at_each_length(tail)).collect::<Result<Vec<_>>>()?;
            args.render(&rows.into_iter().flatten().collect::<Vec<_>>()[..], tail_table)?
        }
        Subject::Randomizer => args.render(&randomizer::candidates()?[..], randomizer_table)?,
    })
}

impl Args {
    fn render<T: Serialize + ?Sized>(&self, result: &T, table: fn(&T) -> String) -> Result<String> {
        Ok(if self.json { serde_json::to_string_pretty(result)? + "\n" } else { table(result) })
    }
}

fn require_bch(config: &TcConfig) -> Result<()> {
    let code = config.code();
    ensure!(code == Code::Bch, "exact analysis is for code bch; measure {code} with `spacelink simulate tc`");
    Ok(())
}

fn tails(hex: Option<&str>, config: &TcConfig, options: &LinkOptions) -> Result<Vec<Vec<u8>>> {
    if let Some(text) = hex {
        let digits = text.split_whitespace().collect::<String>().to_ascii_lowercase();
        let octets = hex::decode(digits).with_context(|| format!("the tail `{text}` is not hexadecimal"))?;
        ensure!(LENGTHS.contains(&octets.len()), "a BCH tail has 5 to 8 octets, not {}", octets.len());
        return Ok(vec![octets]);
    }
    require_bch(config)?;
    let years = if options.gives("tc.tail")? {
        &[config.tail().to_string()][..]
    } else {
        &["1995", "1987"].map(String::from)
    };
    years.iter().map(|year| Ok(tail_sequence(&TcConfig::from_pairs([("tail", year)])?).to_vec())).collect()
}

fn performance_table(result: &Performance) -> String {
    let criterion = |met, limit: f64| {
        format!("  {} the {limit:e} criterion", if met { "meets" } else { "does not meet" })
    };
    let undetected = criterion(result.criteria.undetected_error_met, UNDETECTED_LIMIT) + " without the FECF";
    let rows = [
        ("missed_start", result.missed_start, String::new()),
        ("codeword_rejection", result.codeword_rejection, String::new()),
        ("missed_tail", result.missed_tail, String::new()),
        (
            "frame_rejection",
            result.frame_rejection,
            criterion(result.criteria.frame_rejection_met, REJECTION_LIMIT),
        ),
        ("undetected_error", result.undetected_error, undetected),
    ];
    rows.map(|(name, value, remark)| format!("{name:<20}{value:.3e}{remark}\n")).concat()
}

fn tail_table(tails: &[Tail]) -> String {
    let line = |[tail, bits, syndrome, ted, sec, checked]: [&str; 6]| {
        format!("{tail:<18}{bits:<6}{syndrome:<12}{ted:<10}{sec:<10}{checked}\n")
    };
    let mut text = format!("{:36}errors that make it decode (patterns)\n", "");
    text += &line(["tail", "bits", "syndrome", "ted", "sec", "sec, filler check"]);
    for tail in tails {
        let first = tail.syndrome.alpha_power.map_or("0".into(), |power| format!("α^{power}"));
        let margin = |margin: &Margin| format!("{} ({})", margin.errors, margin.patterns);
        let [ted, sec, checked] = [&tail.ted, &tail.sec, &tail.sec_filler_check].map(margin);
        let syndrome = format!("({first}, {})", tail.syndrome.parity);
        text += &line([&tail.tail, &tail.bits.to_string(), &syndrome, &ted, &sec, &checked]);
    }
    text
}

fn randomizer_table(candidates: &[Candidate]) -> String {
    let line = |[polynomial, rs223, rs239, distances]: [&str; 4]| {
        format!("{polynomial:<12}{rs223:<13}{rs239:<15}{distances}\n")
    };
    let mut text = format!("{:12}{:28}least distance from\n", "", "a codeblock at depths");
    text += &line(["polynomial", "RS(255,223)", "RS(255,239)", " 1ACFFC1D  inverse 352EF853  inverse"]);
    for candidate in candidates {
        let [rs223, rs239] = [&candidate.rs223_depths, &candidate.rs239_depths].map(|depths| {
            let listed = depths.iter().map(usize::to_string).collect::<Vec<_>>().join(",");
            if listed.is_empty() { "none".into() } else { listed }
        });
        let distances = candidate.marker_distances.map(|distance| format!("{distance:>9}")).concat();
        text += &line([&candidate.polynomial, &rs223, &rs239, &distances]);
    }
    text
}
