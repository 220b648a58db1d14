//! Flies the example system: a PicoRV32 processor, `tmtc`, and firmware that uses only the core's driver.
//!
//! The arguments are the path of `picorv32.v`, and a folder for the system's files. `make soc` gives both.

mod pass;
mod system;

use anyhow::{Result, bail, ensure};
use pass::Pass;
use spacelink_model::config::Profile;
use spacelink_model::internal::packet::pulse::{self, Instruction};
use spacelink_model::internal::packet::space::space_packet;
use spacelink_sim::Core;
use spacelink_sim::internal::harness::random::Random;

/// The APIDs that the firmware knows. `firmware.c` describes them.
const BOOT_REPORT: u16 = 1;
const ECHO: u16 = 2;
const TIMED_ECHO: u16 = 3;
const HANG: u16 = 4;

/// The most clock cycles that the driver may spend on an octet of a 1000-octet packet.
const MOST_CLOCKS_PER_OCTET: f64 = 15.0;

fn packet(apid: u16, length: usize, random: &mut Random) -> Vec<u8> {
    space_packet(apid, random.word() as u16, &random.octets(length - 6))
}

fn boot_report(starts: u32, profile: &Profile) -> Vec<u8> {
    space_packet(BOOT_REPORT, 0, &[starts, profile.tc.scid() as u32].map(u32::to_be_bytes).concat())
}

/// Sends 200 commands, with a segmented upload in their middle. Each must come back once, and in order.
fn echoes(pass: &mut Pass, random: &mut Random) -> Result<()> {
    let mut commands: Vec<_> = (0..200).map(|_| packet(ECHO, 7 + random.below(40), random)).collect();
    commands.insert(100, packet(ECHO, 5000, random));
    commands.iter().try_for_each(|command| pass.command(command))?;
    for (number, command) in commands.iter().enumerate() {
        ensure!(pass.next_packet()? == *command, "packet {number} is not the echo of command {number}");
    }
    ensure!(pass.settle()?.is_empty(), "a command was echoed twice");
    let [sent, lost] = pass.cltus;
    println!(
        "200 commands and an upload of 5000 octets came back once and in order; {lost} of {sent} CLTUs were lost"
    );
    Ok(())
}

fn speed(pass: &mut Pass, random: &mut Random) -> Result<()> {
    let command = packet(TIMED_ECHO, 1000, random);
    pass.command(&command)?;
    ensure!(pass.next_packet()? == command, "the timed packet has changed");
    let report = pass.next_packet()?;
    let &[receiving, sending] = report[6..].as_chunks().0 else {
        bail!("the report of the times is malformed")
    };
    let [receiving, sending] =
        [receiving, sending].map(|clocks| f64::from(u32::from_be_bytes(clocks)) / 1000.0);
    println!(
        "on a 1000-octet packet, the driver took {receiving:.1} clocks an octet to receive and {sending:.1} to send"
    );
    ensure!(receiving.max(sending) <= MOST_CLOCKS_PER_OCTET, "that is more than {MOST_CLOCKS_PER_OCTET}");
    Ok(())
}

/// Makes the firmware hang in the middle of a packet, and resets the processor with a command pulse.
///
/// The core withholds a short unfinished packet, and must drop it. It has begun to send a long one, and must pad it.
fn reset(pass: &mut Pass, profile: &Profile, starts: u32, length: usize, random: &mut Random) -> Result<()> {
    let (hang, waiting) = (packet(HANG, length, random), packet(ECHO, 20, random));
    [&hang, &waiting].into_iter().try_for_each(|command| pass.command(command))?;
    ensure!(pass.settle()?.iter().all(|packet| *packet == hang), "the firmware does not hang");
    pass.expedite(pulse::segment(&profile.tc, &[Instruction { output: 0, exponent: 0 }]))?;
    let mut packets = pass.settle()?;
    ensure!(packets.pop() == Some(waiting), "the command that waited during the reset is not echoed");
    ensure!(packets.pop() == Some(boot_report(starts, profile)), "the boot report does not arrive whole");
    // Finished copies may have shared their frame with the unfinished one, and so come only now.
    packets.retain(|packet| *packet != hang);
    let fate = match &packets[..] {
        [] if length <= 1024 => "dropped",
        [padded] if length > 1024 && padded[..1024] == hang[..1024] && padded.ends_with(&[0; 100]) => {
            "padded"
        }
        _ => bail!("the unfinished packet is neither dropped nor padded"),
    };
    println!(
        "the firmware hung in a packet of {length} octets, which was {fate}; after a pulse, its boot report arrived whole"
    );
    Ok(())
}

fn main() -> Result<()> {
    let [_, processor, folder] = &std::env::args_os().collect::<Vec<_>>()[..] else {
        bail!("give the path of picorv32.v, and a folder for the system's files");
    };
    let processor = std::path::absolute(processor)?;
    std::fs::create_dir_all(folder)?;
    std::env::set_current_dir(folder)?;
    let profile =
        Profile::default().with(spacelink::internal::parse_profile(include_str!("mission.toml"))?)?;
    let core = Core::named("tmtc")?.elaborate(&profile)?;
    let (mut pass, mut random) =
        (Pass::new(&core, &system::simulator(&core, &processor)?)?, Random::new(1, "commands"));

    ensure!(pass.next_packet()? == boot_report(1, &profile), "the first packet is not the boot report");
    echoes(&mut pass, &mut random)?;
    speed(&mut pass, &mut random)?;
    reset(&mut pass, &profile, 2, 1000, &mut random)?;
    reset(&mut pass, &profile, 3, 3000, &mut random)?;
    println!("passed, in {} clock cycles", pass.clocks);
    Ok(())
}
