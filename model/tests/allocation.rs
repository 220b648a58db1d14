//! Checks that the codecs for flight software never allocate. Counting allocations needs a separate test program.

use spacelink_model::codec::{Bch, Error, ReedSolomon, randomize_tc, randomize_tm};
use spacelink_model::config::{Interleave, Mode, Randomizer};

#[test]
fn bch_reed_solomon_and_the_randomizers_do_not_allocate() {
    let allocations = |work: fn()| allocation_counter::measure(work).count_total;
    assert_eq!(allocations(|| drop(std::hint::black_box(vec![0]))), 1);
    let coding = || {
        let (bch, mut codeword) = (Bch::new(Mode::Sec), [7; 8]);
        bch.encode(&mut codeword).unwrap();
        codeword[0] ^= 1;
        assert_eq!(bch.decode(&mut codeword), Ok(1));
        let (rs, mut codeblock) = (ReedSolomon::K223.interleave(Interleave::I8), [7; 2040]);
        rs.encode(&mut codeblock).unwrap();
        codeblock[..129].fill(0);
        assert_eq!(rs.decode(&mut codeblock), Err(Error::Uncorrectable));
        assert_eq!(rs.decode_with_erasures(&mut codeblock, &[0, 8]), Ok(129));
        randomize_tc(&mut codeword);
        randomize_tm(Randomizer::Long, &mut codeblock);
    };
    assert_eq!(allocations(coding), 0);
}
