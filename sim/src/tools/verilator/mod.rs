//! Compiles Verilog with Verilator into a library that this process loads and clocks.

mod binding;

pub use binding::{Instance, Pin, Simulator, StateVariable};

use super::cache;
use super::programs::{CXX, Scratch, VERILATOR};
use crate::Error;
use spacelink_hdl::Port;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

const SHIM: &str = include_str!("shim.cpp");
const RUNTIME_HEADER: &str = include_str!("runtime.h");
const RUNTIME_PARTS: [&str; 5] =
    ["verilated", "verilated_vcd_c", "verilated_cov", "verilated_threads", "verilated_dpi"];
/// Without `VL_TIME_CONTEXT` the runtime refers to `sc_time_stamp`, which macOS will not leave undefined.
const CXX_FLAGS: &str = "-std=gnu++17 -O1 -w -fPIC -fvisibility=hidden -pthread -DVL_TIME_CONTEXT \
    -DVL_USER_FINISH -DVL_USER_STOP -DVL_USER_FATAL";

/// Makes the storage primitives' variables visible and writable.
const STATE_ACCESS: &str = "`verilator_config\npublic_flat_rw -module \"*_register*\" -var \"state\"\n\
    public_flat_rw -module \"*_delay_line*\" -var \"state\"\npublic_flat_rw -module \"*_ram*\" -var \"state*\"\n";

/// An optional feature to compile into a simulator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extra {
    /// No extra feature.
    None,
    /// Write a waveform.
    Waveform,
    /// Count line and toggle coverage.
    Coverage,
    /// Let the caller flip any bit of state.
    State,
    /// Count coverage, and also let the caller flip any bit of state.
    CoverageAndState,
}

/// Verilator's compiled runtime.
struct Runtime {
    folder: PathBuf,
    include: PathBuf,
}

fn cxx(folder: &Path, include: &Path, arguments: &[&str]) -> Result<String, Error> {
    let includes = [format!("-I{}", include.display()), format!("-I{}/vltstd", include.display())];
    let flags = CXX_FLAGS.split(' ').chain(includes.iter().map(String::as_str));
    CXX.run(folder, flags.chain(arguments.iter().copied()))
}

impl Runtime {
    /// Runs g++ with the precompiled header. g++ silently ignores that header if a flag defines a macro that the header
    /// mentions, such as `VM_TRACE`. The shim therefore uses its own `SHIM_` macros.
    fn cxx(&self, folder: &Path, extra: Extra, arguments: &[&str]) -> Result<String, Error> {
        let header = self.folder.join("runtime.h").display().to_string();
        let trace = format!("-DSHIM_TRACE={}", u8::from(extra == Extra::Waveform));
        let coverage = format!(
            "-DSHIM_COVERAGE={}",
            u8::from(matches!(extra, Extra::Coverage | Extra::CoverageAndState))
        );
        cxx(folder, &self.include, &[&["-include", &header, &trace, &coverage], arguments].concat())
    }
}

fn runtime() -> Result<&'static Runtime, Error> {
    static RUNTIME: OnceLock<Runtime> = OnceLock::new();
    if let Some(runtime) = RUNTIME.get() {
        return Ok(runtime);
    }
    let versions = VERILATOR.version()? + &CXX.version()?;
    let include =
        Path::new(VERILATOR.run(Path::new("."), ["--getenv", "VERILATOR_ROOT"])?.trim()).join("include");
    let folder = cache::entry(&[&versions, CXX_FLAGS, RUNTIME_HEADER], |scratch| {
        scratch.write("runtime.h", RUNTIME_HEADER)?;
        scratch
            .write("runtime.cpp", &RUNTIME_PARTS.map(|part| format!("#include \"{part}.cpp\"\n")).concat())?;
        let compile = |arguments: &[&str]| cxx(scratch.path(), &include, arguments).map(drop);
        // Use plain threads. A waiting thread-pool worker could start another build, and block on this build's lock.
        std::thread::scope(|scope| {
            let header = scope.spawn(|| compile(&["-x", "c++-header", "runtime.h"]));
            compile(&["-c", "runtime.cpp"]).and(header.join().unwrap_or(Ok(())))
        })
    })?;
    Ok(RUNTIME.get_or_init(|| Runtime { folder, include }))
}

/// The ports in a Verilated header, from lines such as `VL_IN8(&aclk,0,0);`.
fn ports(header: &str) -> Vec<Port> {
    let port = |line: &str| {
        let (kind, rest) = line.trim().strip_prefix("VL_")?.split_once("(&")?;
        let mut fields = rest.trim_end_matches([')', ';']).split(',');
        let name = fields.next()?;
        let mut bound = || fields.next()?.parse::<isize>().ok();
        Some(Port::new(name, bound()?.abs_diff(bound()?) + 1, kind.starts_with("IN")))
    };
    header.lines().filter_map(port).collect()
}

/// Compiles `verilog`, or finds it in the cache, and loads it.
pub fn compile(verilog: &str, top: &str, extra: Extra) -> Result<Simulator, Error> {
    let runtime = runtime()?;
    let flags = "--cc --prefix Vdut --Mdir obj -O3 --x-initial unique --x-assign unique --no-timing \
        --timescale 1ns/1ps -Wno-fatal -Wno-lint -Wno-style --output-split 0 ";
    // g++ takes minutes over one function with thousands of counters.
    let coverage = "--coverage-line --coverage-toggle --coverage-max-width 4096 --output-split-cfuncs 500";
    let flags = match extra {
        Extra::None => flags.into(),
        Extra::Waveform => format!("{flags}--trace"),
        Extra::Coverage => format!("{flags}{coverage}"),
        Extra::State => format!("{flags}state.vlt"),
        Extra::CoverageAndState => format!("{flags}{coverage} state.vlt"),
    };
    let inputs = [&runtime.folder.to_string_lossy(), SHIM, STATE_ACCESS, &flags, top, verilog];
    let folder = cache::entry(&inputs, |scratch| {
        scratch.write("design.v", verilog)?;
        scratch.write("state.vlt", STATE_ACCESS)?;
        VERILATOR.run(scratch.path(), flags.split_whitespace().chain(["--top-module", top, "design.v"]))?;
        link(scratch, runtime, extra)
    })?;
    let header = folder.join("ports.h");
    let ports = ports(&std::fs::read_to_string(&header).map_err(Error::at(&header))?);
    Simulator::load(&folder.join("design.so"), ports)
}

/// Compiles Verilator's output and the shim as one translation unit, and links them into design.so.
fn link(scratch: &Scratch, runtime: &Runtime, extra: Extra) -> Result<(), Error> {
    let header = scratch.read("obj/Vdut.h")?;
    let ports = ports(&header);
    if !ports.iter().any(|port| port.name == "aclk") {
        return Err(Error::Ports("the top module has no port aclk".into()));
    }
    let objects = scratch.path().join("obj");
    let files = std::fs::read_dir(&objects).map_err(Error::at(&objects))?.flatten();
    let names = files.map(|file| file.file_name().to_string_lossy().into_owned());
    let sources: String = names
        .filter(|name| name.ends_with(".cpp"))
        .map(|name| format!("#include \"obj/{name}\"\n"))
        .collect();
    let list: String = ports.iter().map(|port| format!(" X({})", port.name)).collect();
    scratch.write("design.h", &format!("{sources}#define PORTS(X){list}\n"))?;
    scratch.write("shim.cpp", SHIM)?;
    scratch.write("ports.h", &header)?;
    let object = runtime.folder.join("runtime.o").display().to_string();
    runtime.cxx(scratch.path(), extra, &["-shared", "-s", "shim.cpp", &object, "-o", "design.so"])?;
    std::fs::remove_file(scratch.path().join("design.v")).ok();
    std::fs::remove_dir_all(&objects).map_err(Error::at(&objects))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_kind_of_build_uses_the_precompiled_header() {
        let scratch = Scratch::new().unwrap();
        scratch.write("empty.cpp", "").unwrap();
        for extra in [Extra::None, Extra::Waveform, Extra::CoverageAndState] {
            let arguments = ["-E", "-fpch-preprocess", "empty.cpp"];
            let text = runtime().unwrap().cxx(scratch.path(), extra, &arguments).unwrap();
            assert!(text.contains("#pragma GCC pch_preprocess"), "{extra:?}");
        }
    }
}
