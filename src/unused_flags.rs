//! Finds the flags that have no effect on a command or a core, and says why.

use crate::command_options::keys;
use spacelink_model::config::Setting;
use spacelink_model::internal::config::flag;

/// A command or a core, with the options that it reads.
pub struct Reader {
    /// The reader's name in a warning.
    pub name: String,
    pub settings: Vec<Setting>,
}

/// A rule by which some options have no effect while another option has certain values.
struct Condition {
    /// The affected options, each as `table.key`, separated by spaces.
    options: &'static str,
    /// The option whose value decides whether the affected options have an effect.
    decider: &'static str,
    /// Whether a value of the deciding option leaves the others without effect.
    disables: fn(&str) -> bool,
    /// The end of the warning, in which `{}` stands for the value of the deciding option.
    reason: &'static str,
}

const CONDITIONS: &[Condition] = &[
    Condition {
        options: "tc.ldpc-issue tc.iterations tc.ldpc-decoder tc.clocks-per-symbol",
        decider: "tc.code",
        disables: |code| code == "bch",
        reason: "with the code {}",
    },
    Condition {
        options: "tc.pulse-apid tc.pulse-format tc.pulse-arm fpga.clock-mhz",
        decider: "tc.pulse-outputs",
        disables: |outputs| outputs == "0",
        reason: "without --pulse-outputs",
    },
    Condition {
        options: "tc.maps tc.pac",
        decider: "tc.segments",
        disables: |segments| segments == "off",
        reason: "without --segments on",
    },
    Condition {
        options: "tc.spi tc.replay-window",
        decider: "tc.security",
        disables: |security| security == "off",
        reason: "without --security",
    },
    Condition {
        options: "tm.spi tm.secure-vcid",
        decider: "tm.security",
        disables: |security| security == "off",
        reason: "without --tm-security",
    },
    Condition {
        options: "tc.acquisition-bits tc.idle-bits",
        decider: "tc.plop",
        disables: |plop| plop == "off",
        reason: "without --plop",
    },
    Condition {
        options: "tc.scid",
        decider: "fpga.scid-port",
        disables: |port| port == "on",
        reason: "on the Verilog with --scid-port on; only the benches and vectors put it on that port",
    },
    Condition {
        options: "tm.divider",
        decider: "tm.symbol-clock",
        disables: |clock| clock == "pin",
        reason: "with --symbol-clock pin",
    },
    Condition {
        options: "tm.aos-issue",
        decider: "tm.framing",
        disables: |framing| framing != "aos",
        reason: "without --framing aos",
    },
    Condition {
        options: "tm.priority",
        decider: "tm.vcid",
        disables: |channels| !channels.contains(','),
        reason: "with only one channel in --tm-vcid",
    },
    Condition {
        options: "tm.rate",
        decider: "tm.code",
        disables: |code| code == "rs-conv",
        reason: "with the code {}; did you mean --conv, or --tm-code ar4ja or turbo?",
    },
    Condition {
        options: "tm.rate",
        decider: "tm.code",
        disables: |code| code == "c2",
        reason: "with the code {}; did you mean --tm-code ar4ja or turbo?",
    },
    Condition {
        options: "tm.interleave tm.basis tm.convention",
        decider: "tm.code",
        disables: |code| code != "rs-conv",
        reason: "with the code {}",
    },
    Condition {
        options: "tm.interleave tm.basis",
        decider: "tm.rs",
        disables: |rs| rs == "off",
        reason: "with --rs off",
    },
    Condition {
        options: "tm.convention",
        decider: "tm.conv",
        disables: |conv| conv == "off",
        reason: "with --conv off",
    },
];

impl Reader {
    fn value(&self, name: &str) -> Option<&str> {
        self.settings.iter().find(|setting| setting.name() == name).map(|setting| setting.value.as_str())
    }

    /// Why the values of other options leave an option without effect, if they do.
    fn why_disabled(&self, name: &str) -> Option<String> {
        let mut conditions =
            CONDITIONS.iter().filter(|condition| condition.options.split(' ').any(|own| own == name));
        conditions.find_map(|condition| {
            let value = self.value(condition.decider).filter(|value| (condition.disables)(value))?;
            // A `[tc.channel.N]` table may give the deciding option another value on one virtual channel.
            let (_, key) = condition.decider.split_once('.')?;
            let is_overridden =
                self.value("tc.channel").is_some_and(|tables| tables.contains(&format!(".{key}=")));
            (!is_overridden).then(|| condition.reason.replace("{}", value))
        })
    }
}

/// The reason for a warning when the flag belongs to one link and the readers read only options of the other link.
fn why_for_other_link(table: &str, key: &str, readers: &[Reader]) -> Option<String> {
    let (own, names) = match table {
        "tm" => ("tc", ["downlink", "uplink"]),
        "tc" => ("tm", ["uplink", "downlink"]),
        _ => return None,
    };
    let reads =
        |table: &str| readers.iter().flat_map(|reader| &reader.settings).any(|known| known.table == table);
    let mut own_keys = keys().filter(|option| option.0 == own).map(|option| option.1.name);
    let meant = own_keys.find(|known| known.ends_with(key) || key.ends_with(known));
    let advice = meant.map(|meant| format!("; did you mean --{}?", flag(own, meant))).unwrap_or_default();
    (reads(own) && !reads(table)).then(|| {
        format!("here: it is an option of the {}, and this works on the {}{advice}", names[0], names[1])
    })
}

/// The warning about the flag of one option, unless the flag has an effect on one of the readers.
///
/// `with` and `without` are all the options of the profile, with the flag and without it.
pub fn warning(name: &str, readers: &[Reader], with: &[Setting], without: &[Setting]) -> Option<String> {
    let (table, key) = name.split_once('.')?;
    // A flag can also act through the defaults of other options. For example, the interleaving depth sets the frame
    // length.
    let is_read = |setting: &Setting| readers.iter().any(|reader| reader.value(&setting.name()).is_some());
    let mut changed = with.iter().filter(|setting| !without.contains(setting));
    if changed.clone().any(|setting| setting.name() != name && is_read(setting)) {
        return None;
    }
    let is_used = |reader: &Reader| reader.value(name).is_some() && reader.why_disabled(name).is_none();
    // A core lists these options only when they are not the defaults.
    let unlisted = ["tm.code", "tm.marker", "tc.security", "tm.security", "tm.security-report"];
    let is_unlisted_default = unlisted.contains(&name) && changed.next().is_none();
    if readers.iter().any(is_used) || is_unlisted_default {
        return None;
    }
    let reason = readers.iter().find_map(|reader| reader.why_disabled(name));
    let reason =
        reason.or_else(|| why_for_other_link(table, key, readers)).unwrap_or_else(|| match readers {
            [reader] => format!("on {}", reader.name),
            _ => "on any of these cores".into(),
        });
    Some(format!("--{} has no effect {reason}", flag(table, key)))
}
