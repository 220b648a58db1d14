//! The keys that a command has read, and their counts.

use super::args::KeyArgs;
pub use super::count_file::Role;
use super::count_file::{CountFile, Direction, Entry};
use crate::streams::Engine;
use anyhow::{Context, Result, bail, ensure};
use spacelink_model::config::{Security, TcConfig, TmConfig};
use spacelink_model::internal::datalink::tm::FrameFormat;
use spacelink_model::security::{Algorithm, Fields, Key};
use spacelink_sim::internal::harness::keys::Keys;

/// How many counts a sender reserves with each write to the count file. A crash skips at most this many.
const RESERVED: u128 = 1024;

/// One end of one association.
struct End {
    /// The present count.
    entry: Entry,
    /// The count that the count file has, or the first count until the file has been written.
    stored: u128,
}

/// Holds the keys of a command, and keeps the count file up to date. The exact counts are stored when it is dropped.
#[derive(Default)]
pub struct Keyring {
    file: Option<CountFile>,
    ends: Vec<End>,
    /// The keys with their first counts.
    pub keys: Keys,
}

impl Keyring {
    /// Finds the first count of an association, from the flags and the count file.
    fn first_count(
        &mut self,
        args: &KeyArgs,
        mut entry: Entry,
        algorithm: Algorithm,
        engine: Engine,
    ) -> Result<u128> {
        let must_not_repeat = entry.role == Role::Sender && algorithm == Algorithm::Gcm;
        ensure!(
            !must_not_repeat || args.security_count.is_some() || args.count_file.is_some(),
            "a GCM sender needs --count-file or --security-count, because a count that is used twice under one key \
             gives the data away and lets others forge frames"
        );
        let highest = Fields::baseline(algorithm).highest_count();
        let given = args.security_count.unwrap_or(1);
        ensure!(
            given <= highest,
            "--security-count cannot be `{given}` with this algorithm; allowed: 0 to {highest}"
        );
        if self.file.is_none() {
            self.file = args
                .count_file
                .as_deref()
                .map(|path| CountFile::open(path, args.security_count.is_some()))
                .transpose()?;
        }
        let stored = self.file.as_ref().and_then(|file| file.stored(&entry, must_not_repeat));
        entry.next = stored.map_or(given, |stored| stored.max(args.security_count.unwrap_or(0)));
        match (&self.file, args.security_count) {
            (Some(file), Some(given)) if given < entry.next => {
                say!(
                    "note: the count begins at {}, because {} is beyond --security-count",
                    entry.next,
                    file.name()
                )
            }
            (Some(file), None) if stored.is_none() && must_not_repeat => {
                say!("note: {} has no count for this key, so the count begins at 1", file.name())
            }
            _ => {}
        }
        if entry.next == 0 && (entry.link, entry.role) == (Direction::Tc, Role::Sender) {
            say!("warning: no core accepts a frame with the count 0");
        }
        if engine == Engine::Rtl && entry.role == Role::Sender && entry.next as u64 != 1 {
            ensure!(
                self.file.is_some(),
                "--security-count cannot be `{given}` with --engine rtl, because a core counts from 1 in each \
                 epoch; allowed: 1 plus the epoch times 2^64"
            );
            entry.next = (entry.next.saturating_sub(1).div_ceil(1 << 64) << 64) + 1;
            ensure!(entry.next <= highest, "the key has used its last epoch");
        }
        ensure!(
            engine == Engine::Model || entry.next > 0,
            "a core never accepts the count 0, so --security-count must be 1 or more"
        );
        self.ends.push(End { stored: entry.next, entry: entry.clone() });
        Ok(entry.next)
    }

    fn add_uplink(
        &mut self,
        args: &KeyArgs,
        config: &TcConfig,
        role: Role,
        engine: Engine,
        keys: Vec<Option<Key>>,
    ) -> Result<()> {
        for ((spi, _), key) in config.associations().into_iter().zip(keys) {
            let first = key.as_ref().zip(config.security().algorithm()).map(|(key, algorithm)| {
                self.first_count(args, Entry::new(Direction::Tc, role, spi, key), algorithm, engine)
            });
            self.keys.uplink.push(key.zip(first.transpose()?));
        }
        Ok(())
    }

    fn read_uplink(args: &KeyArgs, config: &TcConfig) -> Result<Vec<super::args::Given>> {
        let indices: Vec<u16> = config.associations().into_iter().map(|(spi, _)| spi).collect();
        ensure!(
            !indices.is_empty() || args.key_file.is_empty(),
            "a key file is given, but the uplink is not secured; give --security"
        );
        args.read(&indices, "")
    }

    /// Reads the keys of the uplink's receiving end.
    pub fn receive_uplink(&mut self, args: &KeyArgs, config: &TcConfig, engine: Engine) -> Result<()> {
        let keys: Vec<_> =
            Self::read_uplink(args, config)?.into_iter().map(|given| given.map(|given| given.0)).collect();
        ensure!(
            keys.is_empty() || !args.key_file.is_empty(),
            "the uplink is secured, so --key-file must be given"
        );
        for (slot, (spi, vcid)) in
            config.associations().into_iter().enumerate().filter(|(slot, _)| keys[*slot].is_none())
        {
            ensure!(
                slot > 0 || engine == Engine::Model,
                "a core needs the key of its first association, the SPI {spi}"
            );
            say!("warning: the SPI {spi} of channel {vcid} has no key file, so its frames are refused");
        }
        self.add_uplink(args, config, Role::Receiver, engine, keys)
    }

    /// Reads the key with which frames are sent on one channel of the uplink. That is the key of the channel's first
    /// association that a key file names, or else of its first association.
    pub fn send_uplink(&mut self, args: &KeyArgs, config: &TcConfig, vcid: u8) -> Result<()> {
        let (given, associations) = (Self::read_uplink(args, config)?, config.associations());
        let own = || (0..given.len()).filter(|&slot| associations[slot].1 == vcid);
        let Some(first) = own().next() else {
            if !args.key_file.is_empty() {
                say!("warning: channel {vcid} is not secured, so its frames are sent in the clear");
            }
            return Ok(());
        };
        let slot = own().find(|&slot| matches!(given[slot], Some((_, true)))).unwrap_or(first);
        ensure!(
            given[slot].is_some(),
            "channel {vcid} is secured, so --key-file must give the key of the SPI {}",
            associations[slot].0
        );
        let keys = given
            .into_iter()
            .enumerate()
            .map(|(other, given)| given.filter(|_| other == slot).map(|given| given.0));
        self.add_uplink(args, config, Role::Sender, Engine::Model, keys.collect())
    }

    /// Reads the key of one end of the downlink. `flag` is the flag that gives it.
    pub fn add_downlink(
        &mut self,
        args: &KeyArgs,
        flag: &str,
        config: &TmConfig,
        role: Role,
        engine: Engine,
    ) -> Result<()> {
        let Some(algorithm) = config.security().algorithm() else {
            ensure!(
                args.key_file.is_empty(),
                "a key file is given, but the downlink is not secured; give --tm-security"
            );
            return Ok(());
        };
        let spi = config.spi() as u16;
        let (key, _) = args
            .read(&[spi], "tm-")?
            .pop()
            .flatten()
            .with_context(|| format!("the downlink is secured, so {flag} must be given"))?;
        let entry = Entry::new(Direction::Tm, role, spi, &key);
        if algorithm == Algorithm::Gcm && self.ends.iter().any(|end| end.entry.has_key_of(&entry)) {
            say!(
                "warning: both links have the same key, so their IVs can meet; give each link a key of its own"
            );
        }
        self.keys.downlink = Some((key, self.first_count(args, entry, algorithm, engine)?));
        Ok(())
    }

    /// Fails if counts were given although nothing is secured, because the user then expects security that is not
    /// there.
    pub fn check_use(&self, args: &KeyArgs, securities: &[Security]) -> Result<()> {
        if !args.is_empty() && securities.iter().all(|&security| security == Security::Off) {
            bail!("a count is given, but the link is not secured; give --security or --tm-security");
        }
        Ok(())
    }

    /// Makes the count file cover this count, before the frame that has it leaves. With `is_exact`, no further counts
    /// are reserved.
    pub(super) fn reserve(&mut self, count: u128, is_exact: bool) -> Result<()> {
        let Some(end) = self.ends.iter_mut().find(|end| end.entry.role == Role::Sender) else {
            return Ok(());
        };
        end.entry.next = count + 1;
        if let Some(file) = self.file.as_mut().filter(|_| count >= end.stored) {
            let next = (count + if is_exact { 1 } else { RESERVED }).min(1 << 96);
            file.store(&[Entry { next, ..end.entry.clone() }])?;
            end.stored = next;
        }
        Ok(())
    }

    /// Must be called for each downlink frame before it leaves.
    pub fn sending(&mut self, config: &TmConfig, frame: &[u8]) -> Result<()> {
        let Some(fields) = config.security().algorithm().map(Fields::baseline) else { return Ok(()) };
        match FrameFormat::of(config).bounds(frame) {
            Ok(bounds) if config.is_secured(bounds.vcid) => {
                let count = frame[bounds.data].iter().take(fields.header()).skip(2);
                self.reserve(count.fold(0, |count, &octet| (count << 8) | u128::from(octet)), false)
            }
            _ => Ok(()),
        }
    }

    /// Whether there is a count file.
    pub fn keeps_counts(&self) -> bool {
        self.file.is_some()
    }

    /// Stores the least counts that the receiving ends accept now. The list is in the order of the associations.
    pub fn received(&mut self, counts: Vec<Option<u128>>) -> Result<()> {
        let has_key = self.keys.uplink.iter().map(Option::is_some).chain(std::iter::repeat(true));
        let counts = counts.into_iter().zip(has_key).filter_map(|(count, has_key)| count.filter(|_| has_key));
        let receivers = self.ends.iter_mut().filter(|end| end.entry.role == Role::Receiver);
        receivers.zip(counts).for_each(|(end, count)| end.entry.next = end.entry.next.max(count));
        self.store(Role::Receiver)
    }

    /// Stores the exact counts of the ends with this role, if they have changed.
    fn store(&mut self, role: Role) -> Result<()> {
        let mut changed: Vec<&mut End> = self
            .ends
            .iter_mut()
            .filter(|end| end.entry.role == role && end.entry.next != end.stored)
            .collect();
        if let Some(file) = self.file.as_mut().filter(|_| !changed.is_empty()) {
            file.store(&changed.iter().map(|end| end.entry.clone()).collect::<Vec<_>>())?;
            changed.iter_mut().for_each(|end| end.stored = end.entry.next);
        }
        Ok(())
    }
}

impl Drop for Keyring {
    /// Gives back the counts that were reserved and not used. If that fails, the next run only skips them.
    fn drop(&mut self) {
        self.store(Role::Sender).ok();
    }
}
