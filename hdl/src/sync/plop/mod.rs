//! The physical layer operations procedures, PLOP-1 and PLOP-2 (231.0-B-3 section 7).

mod cltu_store;

use crate::interface::{Interface, Job};
use crate::parts::stream::{Joiner, Sink, Source};
use crate::prelude::*;
use crate::{Design, Error};
use cltu_store::CltuStore;
use spacelink_model::config::{Plop, Profile};

codes! {
    /// The carrier modulation modes of CCSDS 231.0-B-3 table 7-1.
    Modes: "CMM_", 2 {
        /// CMM-1: the carrier is not modulated.
        unmodulated = 0,
        /// CMM-2: the carrier is modulated with the acquisition sequence.
        acquisition = 1,
        /// CMM-3: the carrier is modulated with a CLTU.
        cltu = 2,
        /// CMM-4: the carrier is modulated with the idle sequence.
        idle = 3,
    }
}

/// The profile for which `plop` is built. A link without a procedure gets PLOP-2, which the standard requires of new
/// missions.
pub fn with_procedure(profile: &Profile) -> Profile {
    let wanted = (profile.tc.plop() == Plop::Off).then_some(("tc.plop", Plop::Two.to_string()));
    profile.with(wanted).unwrap_or_else(|_| profile.clone())
}

/// Builds the `plop` core, which takes CLTUs and gives the radio's unbroken stream of symbols.
pub fn plop(profile: &Profile) -> Result<Design, Error> {
    let (profile, width) = (with_procedure(profile), crate::uplink_limits::width(profile)?);
    let config = &profile.tc;
    let purpose = "Surrounds CLTUs with acquisition and idle sequences, and gives the radio an unbroken stream of symbols.";
    let interface = Interface::new("plop", purpose, "CCSDS 231.0-B-3 section 7")
        .reading("tc.plop tc.acquisition-bits tc.idle-bits tc.repetitions tc.max-cltu-length fpga.width")
        .input("CLTUs, as `tc_transmitter` gives them. `tlast` ends each.")
        .output("One channel symbol in each beat. `tvalid` stays high from the second cycle after reset on.")
        .pin(
            "cmm",
            Job::SideBand,
            "The beat's carrier modulation mode: 0 for CMM-1, the unmodulated carrier; 1 for CMM-2, the acquisition \
             sequence; 2 for CMM-3, a CLTU; and 3 for CMM-4, the idle sequence.",
        )
        .pin("modulation", Job::SideBand, "High if the beat's symbol is to modulate the carrier. It is low in CMM-1.")
        .pin(
            "filler",
            Job::Filler,
            "High for a beat that only passes the time: in CMM-1, and in an idle sequence that is longer than \
             `idle-bits` because no CLTU is ready.",
        )
        .status("carrier", "High while the carrier is to be on, which is from the end of reset to the next reset.")
        .alarm("length_error", Job::Status, "High for one cycle when a CLTU is dropped because it is too long.");
    let (acquisition, idle) = (config.acquisition_bits(), config.idle_bits());
    let core = Procedure {
        s_axis: Sink::new(width),
        m_axis: Source::endless(1),
        to_octets: Optional::when(width == 1, || Joiner::new(true)),
        store: CltuStore::new(config),
        count: Register::counter(acquisition.max(idle).max(8) - 1),
        last_acquisition_bit: Parameter::number(acquisition.saturating_sub(1)),
        last_idle_bit: Parameter::number(idle.saturating_sub(1)),
        has_acquisition: Constant::new(acquisition > 0),
        has_idle: Constant::new(idle > 0),
        is_plop_1: Constant::new(config.plop() == Plop::One),
        ..Procedure::default()
    };
    Design::new(interface, &core, &profile)
}

/// Steps through the carrier modulation modes, by one symbol for each beat that the radio takes.
#[derive(LogicBlock, Described, Default)]
#[declared]
struct Procedure {
    pub s_axis: Sink,
    pub m_axis: Source,
    pub cmm: Signal<Out, Bits<2>>,
    pub modulation: Signal<Out, Bit>,
    pub filler: Signal<Out, Bit>,
    pub carrier: Signal<Out, Bit>,
    pub length_error: Signal<Out, Bit>,
    to_octets: Optional<Joiner>,
    store: CltuStore,
    /// High from the first cycle after reset on.
    is_on: Register<Bit>,
    /// The carrier modulation mode of the beat.
    mode: Register<Bits<2>>,
    /// The number of symbols so far in the sequence, or in the CLTU's octet.
    count: Register<Count>,
    /// High once the unmodulated carrier or the idle sequence has had its least length.
    has_lasted: Register<Bit>,
    /// The rest of the CLTU's octet, with the beat's symbol highest.
    shifter: Register<Bits<8>>,
    /// High if `shifter` holds the CLTU's last octet.
    is_last_octet: Register<Bit>,
    /// High when the radio takes a beat.
    step: Signal<Local, Bit>,
    /// High if the beat is the last that its sequence must have, or the last of its octet.
    is_end: Signal<Local, Bit>,
    /// High if the next beat begins a sequence or an octet.
    moves_on: Signal<Local, Bit>,
    /// With `moves_on`: the mode of the next beat.
    next_mode: Signal<Local, Bits<2>>,
    /// The mode that follows a CLTU and its idle sequence.
    after_idle: Signal<Local, Bits<2>>,
    modes: Modes,
    /// The number of the acquisition sequence's last symbol. The unmodulated carrier lasts at least as long.
    last_acquisition_bit: Parameter<Count>,
    /// The number of the last symbol that an idle sequence must have.
    last_idle_bit: Parameter<Count>,
    has_acquisition: Constant<Bit>,
    has_idle: Constant<Bit>,
    is_plop_1: Constant<Bit>,
}

#[kernel]
impl Logic for Procedure {
    fn update(&mut self) {
        if self.to_octets.is_built() {
            Sink::link(&mut self.s_axis, &mut self.to_octets.s_axis);
            Source::join(&mut self.to_octets.m_axis, &mut self.store.s_axis);
        } else {
            Sink::link(&mut self.s_axis, &mut self.store.s_axis);
        }
        self.is_on.d.next = true;
        self.step.next = self.is_on.q.val() & self.m_axis.tready.val();

        self.after_idle.next = self.modes.idle.val();
        if self.is_plop_1.val() {
            self.after_idle.next = self.modes.unmodulated.val();
        } else if self.store.has_octet.val() {
            self.after_idle.next = self.modes.cltu.val();
        }
        self.is_end.next = self.count.q.val().reaches(self.last_acquisition_bit.val());
        if self.mode.q.val() == self.modes.cltu.val() {
            self.is_end.next = self.count.q.val().get_bits::<3>(0).all();
        } else if self.mode.q.val() == self.modes.idle.val() {
            self.is_end.next = self.count.q.val().reaches(self.last_idle_bit.val());
        }
        match self.mode.q.val() {
            modes::unmodulated => {
                self.moves_on.next =
                    (self.is_end.val() | self.has_lasted.q.val()) & self.store.has_octet.val();
                self.next_mode.next = self.modes.cltu.val();
                if self.has_acquisition.val() {
                    self.next_mode.next = self.modes.acquisition.val();
                }
            }
            modes::acquisition => {
                self.moves_on.next = self.is_end.val();
                self.next_mode.next = self.modes.cltu.val();
            }
            modes::cltu => {
                self.moves_on.next = self.is_end.val();
                // Only an upset can leave a CLTU without its last octet. The CLTU then ends where its octets do.
                self.next_mode.next = self.modes.cltu.val();
                if self.is_last_octet.q.val() | !self.store.has_octet.val() {
                    self.next_mode.next = self.after_idle.val();
                    if self.has_idle.val() {
                        self.next_mode.next = self.modes.idle.val();
                    }
                }
            }
            _ => {
                self.moves_on.next = (self.is_end.val() | self.has_lasted.q.val())
                    & (self.is_plop_1.val() | self.store.has_octet.val());
                self.next_mode.next = self.after_idle.val();
            }
        }
        self.store.take.next =
            self.step.val() & self.moves_on.val() & (self.next_mode.val() == self.modes.cltu.val());
        if self.step.val() & self.moves_on.val() {
            self.mode.d.next = self.next_mode.val();
            self.count.d.next = 0.into();
            self.has_lasted.d.next = false;
        } else if self.step.val() {
            self.count.d.next = self.count.q.val() + 1;
            self.has_lasted.d.next = self.has_lasted.q.val() | self.is_end.val();
        }
        if self.store.take.val() {
            self.shifter.d.next = self.store.octet.val();
            self.is_last_octet.d.next = self.store.is_last.val();
        } else if self.step.val() {
            self.shifter.d.next = self.shifter.q.val() << 1;
        }

        // The acquisition and idle sequences alternate, and begin with a zero.
        self.m_axis.tdata.next = bits::<64>(0).replace_bit(0, self.count.q.val().get_bit(0));
        if self.mode.q.val() == self.modes.cltu.val() {
            self.m_axis.tdata.next = bits::<64>(0).replace_bit(0, self.shifter.q.val().get_bit(7));
        }
        self.m_axis.tvalid.next = self.is_on.q.val();
        self.cmm.next = self.mode.q.val();
        self.modulation.next = self.mode.q.val() != self.modes.unmodulated.val();
        self.filler.next = !self.modulation.val()
            | ((self.mode.q.val() == self.modes.idle.val())
                & (self.has_lasted.q.val() | !self.has_idle.val()));
        self.carrier.next = self.is_on.q.val();
        self.length_error.next = self.store.length_error.val();
    }
}
