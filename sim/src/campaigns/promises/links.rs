//! Random profiles for `tc_decoder` and `tmtc`.

use crate::Error;
use crate::harness::random::Random;
use spacelink_model::config::Profile;

fn list(numbers: &[usize]) -> String {
    numbers.iter().map(usize::to_string).collect::<Vec<_>>().join(",")
}

/// Random values for the options that can be set per virtual channel. Each key starts with `prefix`.
fn channel_options(prefix: &str, random: &mut Random) -> Vec<(String, String)> {
    let pac = random.one_in(2);
    let count = 1 + random.below(4);
    let maps = if random.one_in(2) {
        "all".into()
    } else {
        list(&random.distinct(count, if pac { 32 } else { 64 }))
    };
    let switch = |on: bool| if on { "on" } else { "off" }.to_string();
    let options = [
        ("window", [14, 30, 254][random.below(3)].to_string()),
        ("max-frame-length", [1024, 1024, 1024, 1023, 520, 40][random.below(6)].to_string()),
        ("segments", switch(!random.one_in(3))),
        ("pac", switch(pac)),
        ("maps", maps),
    ];
    options.map(|(key, value)| (format!("{prefix}{key}"), value)).into()
}

/// A random uplink profile with one to five virtual channels, some of which have their own option tables. One profile
/// in three uses an LDPC code, and one in three is secured.
pub fn random_link(seed: u64) -> Result<Profile, Error> {
    let mut random = Random::new(seed, "link");
    let count = 1 + random.below(5);
    let vcids = random.distinct(count, 64);
    let mut options = channel_options("tc.", &mut random);
    options.extend([("tc.scid".into(), random.below(1024).to_string()), ("tc.vcid".into(), list(&vcids))]);
    for vcid in vcids {
        if random.one_in(3) {
            options.extend(channel_options(&format!("tc.channel.{vcid}."), &mut random));
        }
    }
    let bch = ["mode=sec", "mode=ted randomizer=off", "codeword-bits=40"][random.below(3)];
    let ldpc = [
        "code=ldpc128 ldpc-decoder=fast clocks-per-symbol=24",
        "code=ldpc128 ldpc-decoder=fast ldpc-issue=3",
        "code=ldpc128 ldpc-decoder=fast tail=2026",
        "code=ldpc128 clocks-per-symbol=72",
        "code=ldpc256 ldpc-decoder=fast clocks-per-symbol=24",
        "code=ldpc512 ldpc-decoder=fast clocks-per-symbol=24",
    ][random.below(6)];
    let framing = ["fecf=on", "fecf=on", "fecf=off"][random.below(3)];
    let coding = if random.one_in(3) { ldpc } else { bch };
    let pairs = coding.split(' ').chain([framing]).filter_map(|option| option.split_once('='));
    options.extend(pairs.map(|(key, value)| (format!("tc.{key}"), value.into())));
    let security = ["cmac", "gcm", "off", "off", "off", "off"][random.below(6)];
    let window = ["none", "none", "1000"][random.below(3)];
    options.extend(
        [("tc.security", security), ("tc.replay-window", window)]
            .map(|(key, value)| (key.into(), value.into())),
    );
    Ok(Profile::default().with(options)?)
}

/// A random `tmtc` profile with one to six receivers. The downlink is kept small, because no promise concerns it.
pub fn random_spacecraft(seed: u64) -> Result<Profile, Error> {
    let mut random = Random::new(seed, "spacecraft");
    let options = [
        ("tc.inputs", (1 + seed % 6).to_string()),
        ("tc.input-timeout", [3000, 50_000, 1 << 24][random.below(3)].to_string()),
        ("tc.frames-per-cltu", ["one", "one", "many"][random.below(3)].into()),
        ("tm.rs", "off".into()),
        ("tm.frame-length", "40".into()),
    ];
    Ok(random_link(seed)?.with(options)?)
}
