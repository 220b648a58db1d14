//! COP-1 end to end.

#[path = "../../examples/closed_loop/link.rs"]
mod link;

#[test]
fn none_of_10_000_fdus_is_lost_repeated_or_reordered() {
    let tally = link::run(10_000, 2).unwrap();
    println!("{} retransmissions, {} Wait states", tally.retransmissions, tally.wait_states);
    assert!(tally.sent.len() == 10_000 && tally.delivered == tally.sent);
    assert!(
        tally.retransmissions > 100 && tally.wait_states > 20 && tally.outages > 10 && tally.lost_clcws > 100
    );
}
