//! Tests output files, closed pipes and memory use.

use crate::support::{command, finish, output, run};
use crate::{CLTU, FRAME, expect, random_octets, scratch};
use std::fs;
use std::io::Write;

#[test]
fn a_failed_command_leaves_an_existing_file_alone() {
    let (folder, name) = scratch();
    let out = format!("{name}/out");
    let read = |suffix: &str| fs::read_to_string(format!("{out}{suffix}")).unwrap();
    fs::write(&out, "precious").unwrap();
    for (arguments, input, status) in
        [("tc decode", "00", 1), ("hdl nothing", "", 2), ("tc encode missing", "", 2)]
    {
        expect(&run(&format!("{arguments} -o {out}"), input), status, &[]);
    }
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
    expect(&run(&format!("tc encode -o {out}"), format!("{FRAME}\n1")), 2, &["out.partial"]);
    assert_eq!((read(""), read(".partial")), ("precious".into(), format!("{CLTU}\n")));

    output(&format!("tc encode -o {out}"), FRAME);
    assert_eq!(read("").trim(), CLTU);
    expect(&run("tc encode -o /dev/full", FRAME), 2, &["cannot write"]);
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    for arguments in ["tm encode --from bin", "hdl tm_transmitter"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let result = finish(command(arguments).stdout(writer).spawn().unwrap(), &random_octets(1115 * 500));
        assert_eq!((result.status, &*result.stderr), (0, ""));
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_gigabyte_decodes_in_under_50_mb() {
    let frames = random_octets(100 * 1115);
    let noisy = [output("tm encode --from bin --to s8", &frames), random_octets(100_000)].concat();
    let cltus = output("tc encode --to f32", format!("{FRAME}\n").repeat(1000));
    let lines = output("tm encode --from bin --conv off", &frames);
    for (arguments, piece) in
        [("tm decode --from s8", noisy), ("tc decode --from f32", cltus), ("tm decode --conv off", lines)]
    {
        assert_decodes_in_under_50_mb(arguments, &piece, 1_000_000_000);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn long_ldpc_and_turbo_passes_decode_in_under_50_mb() {
    for (link, length) in [("ar4ja --frame-length 2048", 2048), ("turbo --rate 1/6", 1115)] {
        let frames =
            output(&format!("tm encode --from bin --to s8 --tm-code {link}"), random_octets(20 * length));
        let piece = [frames, random_octets(300_000)].concat();
        assert_decodes_in_under_50_mb(&format!("tm decode --from s8 --tm-code {link}"), &piece, 100_000_000);
    }
}

/// Feeds `piece` to the command repeatedly, for at least `octets` octets in all, and checks the command's peak memory
/// use.
#[cfg(target_os = "linux")]
fn assert_decodes_in_under_50_mb(arguments: &str, piece: &[u8], octets: usize) {
    let child = command(arguments).stdout(std::process::Stdio::null()).spawn().unwrap();
    for _ in 0..octets.div_ceil(piece.len()) {
        child.stdin.as_ref().unwrap().write_all(piece).unwrap();
    }
    let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
    let peak: usize =
        status.split("VmHWM:").nth(1).unwrap().split_whitespace().next().unwrap().parse().unwrap();
    assert!(peak < 48_000, "{arguments}: {peak} kB");
    expect(&finish(child, &[]), 0, &["decoded"]);
}
