//! Agreement with real downlinks and other implementations.
//!
//! The data is not in the repository; `SPACELINK_DATA` names its folder. If that variable is not set, the tests that
//! need the data are reported as ignored. The libfec tests are reported as ignored if libfec is not installed.

mod captures;
mod codewords;
mod data;
mod decoders;
mod libfec;
mod security;
#[path = "../command/support.rs"]
mod support;

use libtest_mimic::{Arguments, Trial};
use std::path::{Path, PathBuf};

fn trial(name: &str, skipped_because: Option<&str>, test: impl FnOnce() + Send + 'static) -> Trial {
    let name = skipped_because.map_or(name.into(), |why| format!("{name} (skipped: {why})"));
    let run = || {
        test();
        Ok(())
    };
    Trial::test(name, run).with_ignored_flag(skipped_because.is_some())
}

fn main() {
    let folder = std::env::var_os("SPACELINK_DATA").filter(|name| !name.is_empty()).map(PathBuf::from);
    let with_data = |&(name, test): &(&str, fn(&Path))| {
        let folder = folder.clone();
        trial(name, folder.is_none().then_some("SPACELINK_DATA is not set"), move || test(&folder.unwrap()))
    };
    let mut trials: Vec<Trial> = data::TESTS.iter().map(with_data).collect();
    let with_libfec = |&(name, test): &decoders::Test| {
        let peer = libfec::Libfec::load();
        trial(name, peer.is_none().then_some("libfec is not installed"), move || test(&peer.unwrap()))
    };
    trials.extend(decoders::TESTS.iter().map(with_libfec));
    libtest_mimic::run(&Arguments::from_args(), trials).exit();
}
