//! Flags and profiles.

use crate::support::{run, text};
use crate::{CLTU, FRAME, expect, scratch};

const PLAIN: &str = "eb90301b000700004ca4a95555555555557ac5c5c5c5c5c5c579\n";

#[test]
fn profiles_read_as_saved_and_flags_win() {
    let (_folder, name) = scratch();
    let profile =
        "\u{FEFF}# mission\r\n[tc]\r\nrandomizer = \"off\"\r\n[tm]\r\nrs = 239\r\nconv = \"3/4\"\r\n";
    for bytes in [profile.into(), profile.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>()] {
        std::fs::write(format!("{name}/p.toml"), bytes).unwrap();
        assert_eq!(text(&format!("tc encode --profile {name}/p.toml"), FRAME), PLAIN);
        assert_eq!(text(&format!("tc encode --randomizer on --profile {name}/p.toml"), FRAME).trim(), CLTU);
        assert!(
            text(&format!("hdl tm_transmitter --profile {name}/p.toml --interleave 2"), "")
                .contains("--frame-length 478\n")
        );
    }
}

#[test]
fn bad_profiles_name_the_file_the_key_and_what_is_allowed() {
    let (_folder, name) = scratch();
    for (profile, words) in [
        ("[tm]\ninterleave = 7", ["interleave", "1, 2, 3, 4, 5, 8"]),
        ("[tm]\nframe_length = 5", ["frame_length", "frame-length"]),
        ("[tc]\nwindows = 4", ["`windows`", "did you mean `window`?"]),
        ("[tc]\ninterleave = 4", ["`interleave`", "did you mean `interleave` in [tm]?"]),
        ("[TC]\nscid = 4", ["`TC`", "did you mean `tc`?"]),
        ("[tc.channels.0]\npac = false", ["[tc.channels]", "did you mean [tc.channel.N]?"]),
        ("[tc.channel.0]\nmap = [1]", ["`map`", "did you mean `maps`?"]),
        ("[tc.channel]\npac = false", ["pac", "[tc.channel.1]"]),
        ("[tc.channel.0]\nwindow = 7", ["[tc.channel.0]", "even"]),
        ("[uplink]", ["uplink", "[tc]"]),
        ("mode = 'sec'", ["mode", "[tc]"]),
        ("[tc.mode]\nx = 1", ["mode", "string"]),
        ("[tc]\nmode = sec", ["line 2", "mode"]),
    ] {
        std::fs::write(format!("{name}/p.toml"), profile).unwrap();
        expect(
            &run(&format!("build --profile {name}/p.toml -o {name}/out"), ""),
            2,
            &["p.toml", words[0], words[1]],
        );
    }
    assert!(!std::fs::exists(format!("{name}/out")).unwrap());
}

#[test]
fn impossible_options_name_the_key_and_what_is_allowed() {
    for (arguments, words) in [
        ("tm encode --randomizer on", ["randomizer", "255, 131071, off"]),
        ("tc encode --randomizer 255", ["randomizer", "on, off"]),
        ("cosim --randomizer 7", ["randomizer", "131071"]),
        ("tm encode --frame-length -5", ["frame-length", "1 to"]),
        ("tm encode --to jsonl", ["--to", "hex, bin, bits, s8, f32"]),
        ("tm decode --engine rtl --tm-code c2", ["rs-conv", "decoded only in the model"]),
        ("tm decode --engine rtl --detect", ["--detect", "--engine rtl"]),
        ("hdl nothing", ["nothing", "tc_receiver"]),
        ("hdl tc_receiver --name module", ["module name", "keyword"]),
        ("hdl rs_encoder --rs off", ["rs", "223, 239"]),
        ("hdl tc_transmitter --width 32", ["width", "1, 8"]),
        ("hdl tm_transmitter --width 32", ["interleave", "4, 8 at width 32"]),
        ("hdl tm_transmitter --width 64 --interleave 8 --conv 3/4", ["conv", "1/2, off at width 64"]),
        ("hdl tm_transmitter --width 64 --rs off", ["frame-length", "multiple of 8"]),
    ] {
        expect(&run(arguments, ""), 2, &words);
    }
}

#[test]
fn a_flag_of_the_other_link_gets_a_warning() {
    let encoded = run("tc encode --frame-length 100 --interleave 4", FRAME);
    expect(
        &encoded,
        0,
        &["--frame-length has no effect", "did you mean --max-frame-length?", "--interleave has no"],
    );
    assert_eq!(encoded.stdout, format!("{CLTU}\n").as_bytes());
    assert!(!run("tc encode --fecf off --width 1", FRAME).stderr.contains("warning"));
}

#[test]
fn each_help_is_short_and_has_only_its_own_options_and_values() {
    let (mut paths, mut all) = (vec![String::new()], String::new());
    while let Some(path) = paths.pop() {
        let help = text(&format!("{path} --help"), "");
        assert!(help.lines().count() <= 80, "{path}: {help}");
        let listed =
            help.lines().skip_while(|line| *line != "Commands:").skip(1).take_while(|line| !line.is_empty());
        let names = listed.filter_map(|line| line.strip_prefix("  ")?.split(' ').next());
        paths.extend(names.filter(|name| !["", "help"].contains(name)).map(|name| format!("{path} {name}")));
        all += &help;
    }
    for setting in spacelink_model::config::Profile::default().settings() {
        assert!(
            all.contains(&format!(
                "--{} <",
                spacelink_model::internal::config::flag(setting.table, setting.key)
            )),
            "{setting}"
        );
    }
    let (encode, hdl) = (text("tm encode --help", ""), text("hdl --help", ""));
    assert!(
        encode.contains("--interleave") && !encode.contains("--scid") && !encode.contains("jsonl"),
        "{encode}"
    );
    for core in spacelink_sim::Core::all() {
        let settings = core.elaborate(&Default::default()).unwrap().design().settings().to_vec();
        assert!(
            hdl.contains(core.name()) && settings.iter().all(|setting| hdl.contains(setting.key)),
            "{hdl}"
        );
    }
}
