//! Runs the `spacelink` command.

use std::io::Write;
use std::process::{Child, Command, Stdio};

pub struct Run {
    pub status: i32,
    pub stdout: Vec<u8>,
    pub stderr: String,
}

/// Builds the command, with `arguments` split at spaces and all three standard streams piped.
pub fn command(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_spacelink"));
    command
        .args(arguments.split_whitespace())
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    command
}

pub fn finish(mut child: Child, input: &[u8]) -> Run {
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        scope.spawn(move || stdin.write_all(input));
        child.wait_with_output().unwrap()
    });
    let stderr = String::from_utf8_lossy(&output.stderr).into_owned();
    assert!(!stderr.contains("panicked"), "{stderr}");
    Run { status: output.status.code().unwrap(), stdout: output.stdout, stderr }
}

pub fn run(arguments: &str, input: impl AsRef<[u8]>) -> Run {
    finish(command(arguments).spawn().unwrap(), input.as_ref())
}

/// Runs a command that must succeed, and returns its standard output.
pub fn output(arguments: &str, input: impl AsRef<[u8]>) -> Vec<u8> {
    let run = run(arguments, input);
    assert_eq!(run.status, 0, "{arguments}: {}", run.stderr);
    run.stdout
}

pub fn text(arguments: &str, input: impl AsRef<[u8]>) -> String {
    String::from_utf8(output(arguments, input)).unwrap()
}
