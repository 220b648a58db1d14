use crate::{pairs, seeded, tc, tm};
use proptest::prelude::*;
use spacelink_model::config::{Profile, TcConfig, TmConfig};

#[test]
fn defaults_follow_other_keys() {
    assert_eq!(tc("").start_errors(), 1);
    assert_eq!(tc("mode=ted").start_errors(), 0);
    // 4096 octets take 586 codewords, with 2 octets of start and 8 of tail.
    assert_eq!(tc("").max_cltu_length(), 4698);
    assert_eq!(tm("").frame_length(), 1115);
    assert_eq!(tm("rs=239 interleave=8").frame_length(), 1912);
    assert_eq!(tm("interleave=4").cadu_length(), 1024);
}

#[test]
fn refusals_name_the_key_and_what_is_allowed() {
    for (options, parts) in [
        ("tm.interleave=6", ["interleave", "1, 2, 3, 4, 5, 8"]),
        ("tm.frame-length=1120", ["frame-length", "5 to 1115"]),
        ("tm.frame-length=1114", ["frame-length", "multiple of interleave 5"]),
        ("tm.conv=3/4 tm.convention=nasa-dsn", ["convention", "ccsds, ccsds-uninverted"]),
        ("tm.depth=5", ["`depth`", "interleave"]),
        ("tc.start-errors=2", ["start-errors", "0, 1"]),
        ("tc.max-cltu-length=17", ["max-cltu-length", "18"]),
        ("tc.tail=2017", ["tail", "1995, 1987"]),
        ("tc.code=ldpc512 tc.tail=2017", ["tail", "off"]),
        ("tc.code=ldpc128 tc.randomizer=off", ["randomizer", "on"]),
        ("tc.mode=ted tc.filler-check=on", ["filler-check", "off"]),
        ("tc.code=ldpc128 tc.clocks-per-symbol=71", ["clocks-per-symbol", "72 or more"]),
        ("tc.code=ldpc512 tc.ldpc-decoder=fast tc.clocks-per-symbol=23", ["clocks-per-symbol", "24 or more"]),
        ("tc.segments=on tc.maps=35", ["maps", "pac off"]),
        ("tc.channel.1.window=20", ["vcid", "with 1 in it"]),
        ("tc.channel.0.window=7", ["[tc.channel.0]", "even"]),
        ("tc.channel.0.pac=1", ["[tc.channel.0]", "on, off"]),
        ("tc.channel.0.fecf=off", ["`fecf`", "max-frame-length"]),
        ("tc.channel.64.pac=on", ["channel", "0 to 63"]),
        ("fpga.part=x;exit", ["part", "letters"]),
        ("fpga.clock-mhz=nan", ["clock-mhz", "2000"]),
        ("link.code=bch", ["`link`", "[tc]"]),
    ] {
        let message = Profile::default().with(pairs(options)).unwrap_err().to_string();
        assert!(parts.iter().all(|part| message.contains(part)), "{options}: {message}");
    }
}

#[test]
fn settings_read_back() {
    let tables = "tc.vcid=1,2 tc.channel.2.maps=5,0x3 tc.channel=1.window=4+2.segments=on";
    for options in
        ["", tables, "tc.code=ldpc128 tc.tail=2026 tm.rs=off tm.frame-length=7 fpga.clock-mhz=62.5"]
    {
        let profile = Profile::default().with(pairs(options)).unwrap();
        let settings = profile.settings();
        assert_eq!(Profile::default().with(settings.iter().map(|s| (s.name(), &s.value))).unwrap(), profile);
    }
    assert_ne!(tm("nrz=m"), TmConfig::default());
}

#[test]
fn a_channel_has_the_links_options_but_for_its_own() {
    let config = tc("vcid=1,2 window=20 positive-window=20 segments=on channel.2.window=8 channel.2.pac=off");
    let options =
        |config: TcConfig| (config.window(), config.positive_window(), config.segments(), config.pac());
    assert_eq!(options(config.of_channel(1)), (20, 20, true, true));
    assert_eq!(options(config.of_channel(2)), (8, 4, true, false));
    assert_eq!(config.with([("vcid", "1")]).unwrap(), tc("vcid=1 window=20 positive-window=20 segments=on"));
}

#[test]
fn a_list_of_downlink_channels_names_only_channels_of_vcid_and_loses_those_that_are_taken_away() {
    for key in ["priority", "bus-vcid"] {
        let error = TmConfig::from_pairs([(key, "0"), ("vcid", "1,2")]).unwrap_err().to_string();
        assert!(error.contains(key) && error.contains("which are 1,2"), "{error}");
        let config = tm(&format!("vcid=1,2,3 {key}=3,1"));
        assert_eq!(config.with([("vcid", "1,2")]).unwrap(), tm(&format!("vcid=1,2 {key}=1")));
    }
}

proptest! {
    #![proptest_config(seeded(3000))]
    #[test]
    fn any_value_is_taken_or_refused_by_name(index: prop::sample::Index, value in "[0-9]{1,22}|\\PC{0,8}") {
        let setting = index.get(&Profile::default().settings()).clone();
        if let Err(error) = Profile::default().with([(setting.name(), value)]) {
            prop_assert!(error.to_string().contains("allowed"));
        }
    }
}
