//! Checks the emitted Verilog as text: that it compiles and lints cleanly, is readable, and has the documented ports.

use crate::unit;
use spacelink_hdl::internal::DesignMethods;
use spacelink_model::config::Profile;
use spacelink_sim::Core;
use spacelink_sim::internal::tools::programs::{IVERILOG, Scratch, VERILATOR, YOSYS};

#[test]
fn all_cores_compile_together() {
    let scratch = Scratch::new().unwrap();
    let mut files = Vec::new();
    for core in Core::all() {
        let plain = unit(core.name());
        let triplicated = unit(&format!("{} tmr=on", core.name()))
            .design()
            .verilog(&format!("safe_{}", core.name()))
            .unwrap();
        files.extend([plain.verilog().to_string(), triplicated]);
    }
    scratch.write("all.v", &files.concat()).unwrap();
    assert_eq!(IVERILOG.run(scratch.path(), ["-g2005", "-Wall", "-o", "all", "all.v"]).unwrap(), "");
    VERILATOR
        .run(scratch.path(), ["--lint-only", "-Wall", "-Wno-MULTITOP", "--language", "1364-2005", "all.v"])
        .unwrap();
    assert_eq!(
        YOSYS
            .run(scratch.path(), ["-q", "-p", "read_verilog all.v; hierarchy -check; proc; check -assert"])
            .unwrap(),
        ""
    );
}

#[test]
fn files_are_fit_for_review() {
    for core in Core::all() {
        let text = unit(core.name()).design().verilog("mine").unwrap();
        assert_eq!(text, unit(core.name()).design().verilog("mine").unwrap());
        assert!(!text.contains('$') && !text.contains("spacelink_"));
        assert!(text.lines().all(|line| !line.split("//").next().unwrap().contains("initial")));
        let modules: Vec<(&str, &str)> =
            text.split("\nmodule ").skip(1).map(|module| module.split_once(' ').unwrap()).collect();
        assert_eq!(modules[0].0, "mine");
        for (index, (name, body)) in modules.iter().enumerate().skip(1) {
            let body = body.split("endmodule").next().unwrap();
            assert!(
                name.starts_with("mine_") && !modules[..index].iter().any(|other| other.1.starts_with(body)),
                "{name}"
            );
        }
    }
}

/// Configurations that together use every block of the design.
const VARIED: [&str; 27] = [
    crate::SECURED_TMTC,
    "tc_decoder security=cmac spi=1,2 replay-window=9",
    "tm_framer security=gcm fecf=on security-report=on",
    "tc_decoder security=gcm code=ldpc128 tmr=on",
    crate::BOARD_TMTC,
    "plop plop=1 repetitions=3 width=1",
    "rs_decoder decoder=fast",
    "rs_decoder decoder=fast rs=239 interleave=1 frame-length=20 basis=conventional",
    "tm_receiver decoder=fast conv=3/4 convention=metop modulation=qpsk nrz=m fecf=on tmr=on",
    "tm_receiver conv=off rs=off frame-length=40 randomizer=off",
    "tm_receiver conv=off rs=239 interleave=1 frame-length=40 modulation=qpsk marker=034776C7272895B0",
    "tmtc fdu-port=bus tm.bus-vcid=0 tm.cross-strap=on tm.framing=aos scid-port=on tmr=on",
    "tm_framer vcid=1,2,3 priority=3,1 scid-port=on",
    "tc_decoder scid-port=on",
    "tm_transmitter tm.code=ar4ja tm.rate=4/5 frame-length=512",
    "tm_transmitter tm.code=turbo tm.rate=1/3 frame-length=223",
    "tm_framer framing=aos vcid=1,2 tc.vcid=3,4 fecf=on",
    "tmtc code=ldpc128 inputs=1 pulse-outputs=256 tm.ocf=off tm.conv=3/4 tmr=on",
    "tc_decoder vcid=1,5 segments=on channel.5.pac=off channel.5.max-frame-length=99 codeword-bits=40",
    "tc_decoder code=ldpc128 tail=2017 ldpc-issue=3 fecf=off tmr=on",
    "tc_receiver code=ldpc512 ldpc-decoder=fast clocks-per-symbol=24",
    "tc_transmitter code=ldpc512 width=1",
    "tm_transmitter width=1 basis=conventional nrz=m randomizer=131071",
    "tm_transmitter conv=3/4 convention=metop interleave=1",
    "tm_transmitter width=64 interleave=8 conv=off",
    "tm_transmitter width=32 rs=off frame-length=8 marker=25D5C0CE8990F6C9461BF79C conv=off",
    "tm_transmitter width=32 interleave=4 marker=A5A5A5 tmr=on",
];

#[test]
fn a_reviewer_finds_each_signal_explained_and_nothing_idle() {
    let scratch = Scratch::new().unwrap();
    for description in Core::all().map(Core::name).chain(VARIED) {
        let unit = unit(description);
        scratch.write("core.v", unit.verilog()).unwrap();
        VERILATOR.run(scratch.path(), ["--lint-only", "-Wall", "core.v"]).unwrap();
        // The value of an attribute is one string, which cannot be broken across lines.
        let fits = |line: &str| line.len() <= 120 || line.contains("(* X_INTERFACE_");
        assert!(unit.verilog().lines().all(|line| line.is_ascii() && fits(line)), "{description}");
        for module in unit.verilog().split("endmodule").filter(|module| !module.contains("parameter WIDTH")) {
            let Some((purpose, rest)) = module.split_once("\nmodule ") else { continue };
            let name = rest.split(' ').next().unwrap();
            assert!(purpose.ends_with('.'), "{name} has no purpose");
            let is_numbered = name.rsplit('_').next().unwrap().parse::<u32>().is_ok();
            assert!(!is_numbered && !rest.contains("generate\n"), "{name}");
            // Each register must be declared under a comment, unless it shares the comment of a list. The registers of
            // a list are numbered, or their names end with the same word.
            let lines: Vec<&str> = rest.lines().map(str::trim).collect();
            for (at, line) in
                lines.iter().enumerate().filter(|(_, line)| line.starts_with("wire") && line.ends_with("_q;"))
            {
                let above = lines[..at].iter().rfind(|above| !above.contains("_d;")).unwrap();
                let is_in_list =
                    line.contains(char::is_numeric) || above.rsplit('_').nth(1) == line.rsplit('_').nth(1);
                assert!(above.starts_with("//") || is_in_list, "{name}: {line}");
            }
            // No assignment may be trivial, with two exceptions: an output port may be a plain copy of a wire, and an
            // output port of the top module may be a constant.
            for (target, value) in
                lines.iter().filter_map(|line| line.strip_prefix("assign ")?.split_once(" = "))
            {
                let is_word =
                    value.trim_end_matches(';').chars().all(|c| c.is_alphanumeric() || "_'".contains(c));
                let is_port = lines.iter().any(|line| line.starts_with("output") && line.contains(target));
                let is_constant = !value.starts_with(char::is_lowercase) || value.contains('\'');
                let is_redundant = is_word
                    && value.ends_with(';')
                    && (!is_port || (is_constant && name != unit.design().module_name()));
                assert!(!is_redundant, "{name}: {target} = {value}");
            }
        }
    }
}

#[test]
fn the_standards_constants_and_events_are_spelled_as_they_spell_them() {
    let (decoder, transmitter) = (unit("tc_decoder"), unit("tm_transmitter"));
    for wanted in
        ["= 16'hEB90;", "= 64'hC5C5C5C5C5C5C579;", "x^16 + x^12 + x^5 + 1", "// E5, a type-AD frame outside"]
    {
        assert!(decoder.verilog().contains(wanted), "{wanted}");
    }
    // FARM-1's events must be printed as one tree of `if` statements, so their common condition appears once.
    assert_eq!(decoder.verilog().matches("if (arrived & addressed_q)").count(), 1);
    for wanted in
        ["MARKER = 32'h1ACFFC1D;", "x^8 + x^7 + x^5 + x^3 + 1", "G1 = 1111001", "x^8 + x^7 + x^2 + x + 1"]
    {
        assert!(transmitter.verilog().contains(wanted), "{wanted}");
    }
}

#[test]
fn the_header_names_the_departures_from_axi4_stream() {
    let path = "A combinational path runs from `m_axis_tready` to `s_axis_tready`.";
    assert_eq!(unit("btg_randomizer").design().departures(), [path]);
    assert_eq!(
        unit("tc_transmitter width=1").design().departures(),
        ["`m_axis_tdata` is one bit, not whole octets."]
    );
    assert!(unit("btg_randomizer").verilog().contains(path));
}

#[test]
fn an_option_that_a_core_does_not_declare_leaves_its_verilog_unchanged() {
    let changes = "tc.code=ldpc256 tc.mode=ted tc.start-errors=0 tc.randomizer=off tc.fill=randomized tc.tail=1987 \
        tc.ldpc-issue=3 tc.iterations=9 tc.ldpc-decoder=fast tc.clocks-per-symbol=99 tc.max-cltu-length=99 tc.plop=2 \
        tc.acquisition-bits=9 tc.idle-bits=9 tc.repetitions=9 tc.codeword-bits=40 tc.filler-check=on tc.scid=9 \
        tc.vcid=9 tc.window=20 tc.positive-window=9 tc.fecf=off tc.max-frame-length=99 tc.frames-per-cltu=many \
        tc.segments=on tc.pac=off tc.maps=9 tc.channel=0.window=4 tc.max-unit-length=9 tc.deliver=fdus tm.rs=239 \
        tm.code=c2 tm.rate=2/3 tm.interleave=2 tm.frame-length=100 tm.basis=conventional tm.randomizer=131071 tm.conv=3/4 \
        tm.convention=nasa-dsn tm.nrz=m tm.marker=352EF853 tm.modulation=qpsk tm.decoder=fast tm.fecf=on fpga.width=1 fpga.tmr=on \
        tc.inputs=3 tc.input-timeout=9999 tc.input-nrz=m tc.pulse-outputs=9 tc.pulse-apid=9 tm.framing=aos tm.scid=9 \
        tc.pulse-format=ecss tc.pulse-arm=on tc.fdu-port=bus tm.symbol-clock=pin tm.bus-vcid=0 tm.priority=0 \
        tm.cross-strap=on fpga.scid-port=on tm.aos-issue=5 tm.insert-zone=9 tm.header-check=on \
        tc.security=cmac tc.spi=9 tc.replay-window=9 tm.security=gcm tm.spi=9 tm.secure-vcid=0 tm.security-report=on \
        tm.vcid=1 tm.idle-vcid=1 tm.ocf=off tm.flush-frames=9 tm.divider=9 tm.split-phase=on fpga.part=other fpga.clock-mhz=9";
    let changes: Vec<_> = changes.split_whitespace().filter_map(|change| change.split_once('=')).collect();
    for setting in Profile::default().settings() {
        assert!(changes.iter().any(|(name, _)| *name == setting.name()), "{setting} is not tried");
    }
    let others = ["tc_transmitter code=ldpc128", "tc_receiver code=ldpc128"];
    for plain in Core::all().map(Core::name).chain(others).map(unit) {
        // A core declares some options only when they differ from their defaults, so they count as declared here.
        let is_declared = |name: &str| {
            ["tm.marker", "tm.code", "tc.security", "tm.security", "tm.security-report"].contains(&name)
                || plain.design().settings().iter().any(|own| own.name() == name)
        };
        // To elaborate fewer cores, each change is added to the first profile that accepts it, or else starts a new
        // profile. A change is not applied where it would alter a declared option through that option's default.
        let mut profiles = vec![plain.profile().clone()];
        // A core that implements only one code refuses any other value of `tc.code`, and a core that makes frames
        // refuses the fields that only a reader takes.
        let is_refused = |change: (&str, &str)| {
            ["tc.code", "tm.insert-zone", "tm.header-check"].contains(&change.0)
                && plain.core().elaborate(&plain.profile().with([change]).unwrap()).is_err()
        };
        for &change in changes.iter().filter(|change| !is_declared(change.0) && !is_refused(**change)) {
            let keeps_declared_options = |profile: &Profile| {
                plain.design().settings().iter().all(|own| profile.settings().contains(own))
            };
            match profiles.iter_mut().find_map(|profile| {
                Some((profile.with([change]).ok().filter(keeps_declared_options)?, profile))
            }) {
                Some((changed, profile)) => *profile = changed,
                None => profiles.extend(plain.profile().with([change]).ok().filter(keeps_declared_options)),
            }
        }
        for other in profiles.iter().map(|profile| plain.core().elaborate(profile)) {
            assert!(
                other.unwrap().verilog() == plain.verilog(),
                "{} reads more than it declares",
                plain.core().name()
            );
        }
    }
}

#[test]
fn the_link_cores_have_exactly_the_promised_inputs() {
    let transmitter = "aclk:1 aresetn:1 s_axis_tdata:8 s_axis_tvalid:1 s_axis_tlast:1 m_axis_tready:1";
    for (description, inputs) in [
        ("tc_transmitter", transmitter),
        ("tm_transmitter", transmitter),
        ("tm_transmitter width=1", transmitter),
        (
            "tc_decoder code=ldpc128",
            "aclk:1 aresetn:1 channel_active:1 rf_available:1 s_axis_tdata:8 s_axis_tvalid:1 m_axis_tready:1",
        ),
        (
            "tm_framer",
            "aclk:1 aresetn:1 s0_axis_tdata:8 s0_axis_tvalid:1 s0_axis_tlast:1 clcw:32 m_axis_tready:1",
        ),
        (
            "tmtc",
            "aclk:1 aresetn:1 tc_clk:2 tc_data:2 tc_active:2 rf_available:2 m_axis_tready:1 s0_axis_tdata:8 \
             s0_axis_tvalid:1 s0_axis_tlast:1 s_axil_awaddr:9 s_axil_awvalid:1 s_axil_wdata:32 s_axil_wstrb:4 \
             s_axil_wvalid:1 s_axil_bready:1 s_axil_araddr:9 s_axil_arvalid:1 s_axil_rready:1",
        ),
        ("tc_receiver", "aclk:1 aresetn:1 channel_active:1 s_axis_tdata:1 s_axis_tvalid:1 m_axis_tready:1"),
    ] {
        let ports = unit(description).design().ports().into_iter().filter(|port| port.is_input);
        assert_eq!(
            ports.map(|port| format!("{}:{}", port.name, port.width)).collect::<Vec<_>>().join(" "),
            inputs
        );
    }
}

/// Rust gives a new thread a stack of 2 MiB, and the caller needs some of that.
#[test]
fn a_core_is_elaborated_within_a_stack_of_one_and_a_half_mebibytes() {
    let elaborate = || Core::all().map(Core::name).chain(VARIED).all(|core| !unit(core).verilog().is_empty());
    assert!(std::thread::Builder::new().stack_size(3 << 19).spawn(elaborate).unwrap().join().unwrap());
}
