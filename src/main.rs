//! The `spacelink` command.

fn main() -> std::process::ExitCode {
    spacelink::main(std::env::args_os().collect()).into()
}
