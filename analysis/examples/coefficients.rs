//! Searches for the coefficients of the GF(256) and GF(16) LDPC codes, and writes them as Rust source to the file
//! named on the command line.

use anyhow::{Context, Result};

fn main() -> Result<()> {
    let path = std::env::args_os().nth(1).context("usage: coefficients FILE")?;
    let source = spacelink_analysis::construction::source().context("the search found no code")?;
    Ok(std::fs::write(path, source)?)
}
