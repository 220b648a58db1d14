//! Builds the example system: the core and its driver, the firmware, and the simulator of the whole.

use anyhow::{Context, Result, ensure};
use spacelink_sim::Unit;
use spacelink_sim::internal::exports;
use spacelink_sim::internal::tools::verilator::{self, Extra, Simulator};
use std::fs;
use std::path::Path;
use std::process::Command;

/// The firmware is linked with no library at all, which shows that the driver needs none.
const COMPILE: &str = "riscv64-unknown-elf-gcc -march=rv32i -mabi=ilp32 -O2 -std=c99 -Wall -Wextra -pedantic -Werror \
    -ffreestanding -nostdlib -Wl,--no-warn-rwx-segments -T firmware.ld firmware.c spacelink_tmtc.c -o firmware.elf";
const EXTRACT: &str = "riscv64-unknown-elf-objcopy -O binary firmware.elf firmware.bin";

fn run(line: &str) -> Result<()> {
    let (program, arguments) = line.split_once(' ').unwrap_or((line, ""));
    let status = Command::new(program).args(arguments.split_whitespace()).status();
    ensure!(status.with_context(|| format!("cannot run {program}"))?.success(), "{program} failed");
    Ok(())
}

/// Writes the system's files into the current folder, and compiles them. `processor` is the path of `picorv32.v`.
pub fn simulator(core: &Unit, processor: &Path) -> Result<Simulator> {
    let (header, driver) =
        exports::c_header(core).zip(exports::c_driver(core)).context("the core has no driver")?;
    let files = [
        ("spacelink_tmtc.v", core.verilog()),
        ("spacelink_tmtc.h", &header),
        ("spacelink_tmtc.c", driver),
        ("soc.v", include_str!("soc.v")),
        ("firmware.c", include_str!("firmware.c")),
        ("firmware.ld", include_str!("firmware.ld")),
    ];
    files.iter().try_for_each(|(name, text)| fs::write(name, text))?;
    [COMPILE, EXTRACT].into_iter().try_for_each(run)?;
    let image = fs::read("firmware.bin")?;
    let words = image.as_chunks().0.iter().map(|&word| format!("{:08x}\n", u32::from_le_bytes(word)));
    fs::write("firmware.hex", words.collect::<String>())?;
    let processor =
        fs::read_to_string(processor).with_context(|| format!("cannot read {}", processor.display()))?;
    Ok(verilator::compile(&[include_str!("soc.v"), core.verilog(), &processor].concat(), "soc", Extra::None)?)
}
