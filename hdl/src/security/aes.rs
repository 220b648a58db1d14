//! AES-256 encryption (FIPS 197), one column at a time.

use crate::parts::linear::{Linear, sums_of};
use crate::prelude::*;

/// The product of two elements of the field of AES, GF(256) modulo x^8 + x^4 + x^3 + x + 1.
fn product(a: u8, b: u8) -> u8 {
    (0..8).rev().fold(0, |sum: u8, bit| (sum << 1) ^ (0x1B * (sum >> 7)) ^ (a * ((b >> bit) & 1)))
}

/// The S-box (5.1.1): the inverse in the field, and then an affine map.
fn substitute(octet: u8) -> u8 {
    let inverse = (0..=255).find(|&other| product(octet, other) == 1).unwrap_or_default();
    (0..5).fold(0x63, |sum, turns| sum ^ inverse.rotate_left(turns))
}

fn mix_column() -> Linear<32, 32> {
    let mixed = |column: u128| {
        let rows = (column as u32).to_be_bytes();
        let row = |at: usize| (0..4).fold(0, |sum, by| sum ^ product(rows[(at + by) % 4], [2, 3, 1, 1][by]));
        u32::from_be_bytes([0, 1, 2, 3].map(row)).into()
    };
    let purpose = "The step MixColumns of AES, for one column (FIPS 197 5.1.3). Row 0 is the highest octet.";
    Linear::new(Role::new("mix_column", purpose), 32, &sums_of(32, 32, mixed))
}

/// The substitution box (S-box) of AES (FIPS 197 5.1.1).
#[derive(LogicBlock, Described, Default)]
struct Sbox {
    /// The octet to substitute.
    pub x: Signal<In, Bits<8>>,
    /// The substitute of `x`.
    pub y: Signal<Out, Bits<8>>,
    /// One bit of the substitute of each octet.
    substitute_bit: Vec<Parameter<Bits<256>>>,
}

#[kernel]
impl Logic for Sbox {
    fn update(&mut self) {
        self.y.next = 0.into();
        for i in 0..self.substitute_bit.len() {
            self.y.next =
                self.y.val().replace_bit(i, self.substitute_bit[i].val().get_bit(self.x.val().index()));
        }
    }
}

codes! {
    /// Where the next word of the round key comes from.
    Recipes: "KEY_", 2 {
        /// The next word is one of the key's own eight words.
        given = 0,
        /// The next word is the word of eight places earlier, plus the previous word.
        plain = 1,
        /// The next word is the word of eight places earlier, plus the substitute of the previous word.
        substituted = 2,
        /// The next word is the word of eight places earlier, plus the rotated substitute of the previous word and a
        /// constant.
        rotated = 3,
    }
}

/// The number of the round that gives the result.
const FINAL_ROUND: usize = 14;
/// The phases in which a round reads its first column, in which it substitutes its last key word, and in which it ends.
const FIRST_PHASE: usize = 2;
const KEY_PHASE: usize = 6;
const LAST_PHASE: usize = 0;

/// The number of cycles from the last step of one exchange until the next exchange can begin.
pub(super) const BLOCK_CLOCKS: usize = 101;

/// Encrypts blocks with AES-256 (FIPS 197).
///
/// The cipher alternates between an *exchange* and the encryption of a block. Each of the 16 steps of an exchange gives
/// an octet of the previous block's ciphertext, and takes an octet of the next block. The encryption then takes 101
/// cycles.
///
/// A round has seven phases, numbered 2 to 7 and then 0. The four columns pass through one pipeline in turn. The round
/// keys are computed anew for each block, with the S-boxes in a spare phase. So no upset outlasts its block.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Aes {
    /// High to abandon the block, and to wait at the start of an exchange. The result in that exchange has no meaning.
    pub restarts: Signal<In, Bit>,
    /// High for one cycle for each step of the exchange. It may be high only with `is_exchanging`.
    pub step: Signal<In, Bit>,
    /// With `step`: the next block's octet.
    pub octet: Signal<In, Bits<8>>,
    /// The word of the key that `key_index` selects. The key must not change during a block.
    pub key_word: Signal<In, Bits<32>>,
    /// The number of a word of the key. Word 0 has the key's first octet in its highest bits.
    pub key_index: Signal<Out, Bits<3>>,
    /// High while the cipher waits for a step of the exchange.
    pub is_exchanging: Signal<Out, Bit>,
    /// With `is_exchanging`: the number of steps so far.
    pub index: Signal<Out, Bits<4>>,
    /// With `is_exchanging`: the previous block's octet of ciphertext.
    pub result: Signal<Out, Bits<8>>,
    /// One row of the state. It has two banks of four columns, and each round reads one bank and writes the other.
    row: Vec<Ram<Bits<8>>>,
    mix: Linear<32, 32>,
    sbox: Vec<Sbox>,
    /// Gives the round key's word of eight places before the next one.
    earlier_keys: DelayLine<Bits<32>>,
    /// The number of the round.
    round: Register<Bits<4>>,
    /// High in the round that gives the result.
    is_final: Register<Bit>,
    /// High in the first round and in the final one, which have no MixColumns.
    is_unmixed: Register<Bit>,
    /// The phase of the round. In the final round, phases 4 to 7 wait for the steps of one column each.
    phase: Register<Bits<3>>,
    /// The row of the exchange's next step.
    lane: Register<Bits<2>>,
    /// The bank that this round reads.
    bank: Register<Bit>,
    /// High once a block has been taken after a restart, so that the state has a meaning.
    has_block: Register<Bit>,
    /// Where the next word of the round key comes from.
    recipe: Register<Bits<2>>,
    /// The column that was read from the state, or zero for the substitution of a key word.
    column: Register<Bits<32>>,
    /// The latest word of the round key.
    round_key: Register<Bits<32>>,
    /// The column after MixColumns and AddRoundKey.
    keyed: Register<Bits<32>>,
    /// The column after SubBytes.
    substituted: Register<Bits<32>>,
    /// High unless the pipeline waits for steps of the exchange.
    advances: Signal<Local, Bit>,
    /// High in the four phases in which a column is read, and a word of the round key is made.
    reads: Signal<Local, Bit>,
    /// The column that is read.
    read_column: Signal<Local, Bits<2>>,
    /// The number of the next round.
    next_round: Signal<Local, Bits<4>>,
    /// The constant that is added to the first word of an even round's key.
    round_constant: Signal<Local, Bits<8>>,
    recipes: Recipes,
    /// For each row, the number of columns by which its write address lies behind the phase. This makes ShiftRows.
    shift: Vec<Constant<Bits<2>>>,
    /// For each row, the position of its octet in a column.
    place: Vec<Constant<Bits<5>>>,
}

impl Aes {
    pub fn new() -> Self {
        let table: Vec<u8> = (0..=255).map(substitute).collect();
        let bit = |bit: u8| Parameter::table(table.iter().map(|octet| (octet >> bit) & 1 == 1));
        Self {
            row: (0..4).map(|_| Ram::distributed(8, 8)).collect(),
            mix: mix_column(),
            sbox: (0..4)
                .map(|_| Sbox { substitute_bit: (0..8).map(bit).collect(), ..Sbox::default() })
                .collect(),
            earlier_keys: DelayLine::new(32, 7),
            is_final: Register::reset_to(1, true),
            phase: Register::reset_to(3, 4.into()),
            column: Register::data(32),
            round_key: Register::data(32),
            keyed: Register::data(32),
            substituted: Register::data(32),
            shift: (0..4).map(|row| constant((row + 1) % 4)).collect(),
            place: (0..4).map(|row| constant(24 - 8 * row)).collect(),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Aes {
    fn update(&mut self) {
        self.is_exchanging.next = self.is_final.q.val() & self.phase.q.val().get_bit(2);
        self.advances.next = !self.is_exchanging.val() | (self.step.val() & self.lane.q.val().all());
        self.reads.next = self.phase.q.val().get_bit(2) ^ self.phase.q.val().get_bit(1);
        self.read_column.next = self.phase.q.val().get_bits::<2>(0) ^ 2;
        self.index.next = (bit_cast::<4, 2>(self.phase.q.val().get_bits::<2>(0)) << 2)
            | bit_cast::<4, 2>(self.lane.q.val());
        self.key_index.next =
            bit_cast::<3, 2>(self.read_column.val()).replace_bit(2, self.round.q.val().get_bit(0));
        self.result.next =
            self.keyed.q.val().get_bits::<8>((bit_cast::<5, 2>(!self.lane.q.val()) << 3).index());

        self.next_round.next = self.round.q.val() + 1;
        if self.is_final.q.val() {
            self.next_round.next = 0.into();
        }
        self.is_unmixed.d.next = self.is_final.q.val() | !self.round.q.val().any();
        if self.restarts.val() {
            self.is_final.d.next = true;
            self.phase.d.next = 4.into();
            self.lane.d.next = 0.into();
            self.has_block.d.next = false;
            self.recipe.d.next = self.recipes.given.val();
        } else if self.phase.q.val() == LAST_PHASE.to_bits::<3>() {
            self.phase.d.next = FIRST_PHASE.to_bits::<3>();
            self.round.d.next = self.next_round.val();
            self.is_final.d.next = self.next_round.val().reaches(FINAL_ROUND.to_bits::<4>());
            self.bank.d.next = !self.bank.q.val();
            self.has_block.d.next = true;
            if !self.next_round.val().get_bits::<3>(1).any() {
                self.recipe.d.next = self.recipes.given.val();
            } else if self.next_round.val().get_bit(0) {
                self.recipe.d.next = self.recipes.substituted.val();
            } else {
                self.recipe.d.next = self.recipes.rotated.val();
            }
        } else {
            if self.advances.val() {
                self.phase.d.next = self.phase.q.val() + 1;
            }
            if self.step.val() {
                self.lane.d.next = self.lane.q.val() + 1;
            }
            if self.recipe.q.val() != self.recipes.given.val() {
                self.recipe.d.next = self.recipes.plain.val();
            }
        }

        // The key expansion (5.2). The constant is 01 in round 2, and doubles in every second round.
        self.round_constant.next = (bits::<8>(1) << self.round.q.val().get_bits::<3>(1)) >> 1;
        self.earlier_keys.shift.next = self.advances.val() & self.reads.val();
        self.earlier_keys.live.next = self.reads.val() & (self.recipe.q.val() != self.recipes.given.val());
        self.earlier_keys.d.next = self.round_key.q.val();
        if self.advances.val() & self.reads.val() {
            match self.recipe.q.val() {
                recipes::given => self.round_key.d.next = self.key_word.val(),
                recipes::plain => self.round_key.d.next = self.earlier_keys.q.val() ^ self.round_key.q.val(),
                recipes::substituted => {
                    self.round_key.d.next = self.earlier_keys.q.val() ^ self.substituted.q.val()
                }
                _ => {
                    self.round_key.d.next = self.earlier_keys.q.val()
                        ^ (self.substituted.q.val() << 8)
                        ^ (self.substituted.q.val() >> 24)
                        ^ (bit_cast::<32, 8>(self.round_constant.val()) << 24);
                }
            }
        }

        self.mix.x.next = self.column.q.val();
        if self.advances.val() {
            self.column.d.next = 0.into();
            self.keyed.d.next = self.mix.y.val() ^ self.round_key.q.val();
            if self.is_unmixed.q.val() {
                self.keyed.d.next = self.column.q.val() ^ self.round_key.q.val();
            }
        }
        self.substituted.d.next = 0.into();
        for i in 0..self.row.len() {
            self.row[i].read.next = self.reads.val() & self.has_block.q.val();
            self.row[i].read_address.next =
                bit_cast::<32, 2>(self.read_column.val()).replace_bit(2, self.bank.q.val());
            if self.advances.val() {
                self.column.d.next = self.column.d.val()
                    | (self.row[i].read_data.val().get_bits::<32>(0) << self.place[i].val());
            }
            self.sbox[i].x.next = self.keyed.q.val().get_bits::<8>(self.place[i].val().index());
            self.substituted.d.next =
                self.substituted.d.val() | (self.sbox[i].y.val().get_bits::<32>(0) << self.place[i].val());
            if self.is_final.q.val() {
                self.row[i].write.next = self.step.val() & (self.lane.q.val() == i.to_bits::<2>());
                self.row[i].write_data.next = self.octet.val();
                self.row[i].write_address.next =
                    self.phase.q.val().get_bits::<2>(0).get_bits::<32>(0).replace_bit(2, !self.bank.q.val());
            } else {
                // A row is written in every phase. The last four writes of a round are the right ones, and replace the
                // others.
                self.row[i].write.next = true;
                self.row[i].write_data.next =
                    self.substituted.q.val().get_bits::<8>(self.place[i].val().index());
                self.row[i].write_address.next = (self.phase.q.val().get_bits::<2>(0) - self.shift[i].val())
                    .get_bits::<32>(0)
                    .replace_bit(2, !self.bank.q.val());
            }
        }
        // A column of zeros brings the round key's last word to the S-boxes.
        if !self.is_final.q.val() & (self.phase.q.val() == KEY_PHASE.to_bits::<3>()) {
            self.column.d.next = 0.into();
        }
    }
}
