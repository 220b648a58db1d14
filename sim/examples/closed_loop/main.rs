//! Sends 10,000 FDUs from the model's FOP-1 to the Verilated `tc_decoder`, over a noisy link with
//! delay, outages, lost CLCWs and a slow consumer.

mod link;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let tally = link::run(10_000, 1)?;
    let link::Tally { sent, delivered, confirmed, retransmissions, wait_states, outages, lost_clcws, clocks } =
        tally;
    println!(
        "{} FDUs sent, {} delivered, {confirmed} confirmed, in {clocks} clocks",
        sent.len(),
        delivered.len()
    );
    println!(
        "{retransmissions} retransmissions, {wait_states} Wait states, {outages} outages, {lost_clcws} CLCWs lost"
    );
    if delivered != sent {
        return Err("an FDU was lost, repeated, reordered or changed".into());
    }
    println!("none lost, repeated or reordered");
    Ok(())
}
