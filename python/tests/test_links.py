"""Tests both links' encoders and decoders, on the committed vectors and with every type of input."""

import array
import json
import pickle
import random

import numpy as np
import pytest

from spacelink import codec, tc, tm

FRAMES = [random.Random(seed).randbytes(223) for seed in range(6)]
pytestmark = pytest.mark.filterwarnings("error")


def bits(packed):
    return np.unpackbits(np.frombuffer(packed, np.uint8))


def noisy(packed, deviation=0.3):
    sent = 2.0 * bits(packed) - 1
    return sent + np.random.default_rng(1).normal(0, deviation, len(sent))


def cases(root, core):
    for path in sorted((root / "vectors" / core).glob("*.json")):
        vectors = json.loads(path.read_text())
        options = {name.split(".")[1]: value for name, value in vectors["options"].items()}
        for case in vectors["cases"]:
            yield (
                options,
                *([bytes.fromhex(part["hex"]) for part in case[end]] for end in ("input", "output")),
            )


def test_the_uplink_gives_the_vectors(root):
    found = list(cases(root, "tc_transmitter"))
    for options, frames, cltus in found:
        assert [tc.encode(frame, **options) for frame in frames] == cltus
    assert len(found) > 10


FORMS = {
    "packed": lambda packed: packed,
    "bytearray": bytearray,
    "memoryview": memoryview,
    "part of a memoryview": lambda packed: memoryview(2 * packed)[len(packed) :],
    "reversed memoryview": lambda packed: memoryview(packed[::-1])[::-1],
    "bits": bits,
    "booleans": lambda packed: bits(packed).astype(bool),
    "octets as booleans": lambda packed: (7 * bits(packed)).view(bool),
    "list of bits": lambda packed: bits(packed).tolist(),
    "signs": lambda packed: 2 * bits(packed).astype(np.int8) - 1,
    "s8": lambda packed: (32 * noisy(packed)).astype(np.int8),
    "u8": lambda packed: (128 + 32 * noisy(packed)).astype(np.uint8),
    "s16": lambda packed: (3000 * noisy(packed)).astype(np.int16),
    "u16": lambda packed: (32768 + 3000 * noisy(packed)).astype(np.uint16),
    "s64": lambda packed: (32 * noisy(packed)).astype(np.int64),
    "f32": lambda packed: noisy(packed).astype(np.float32),
    "f64": noisy,
    "big-endian": lambda packed: noisy(packed).astype(">f4"),
    "strided": lambda packed: np.repeat(noisy(packed), 2)[::2],
    "rows": lambda packed: np.asfortranarray(noisy(packed).reshape(-1, 8)),
    "complex": lambda packed: noisy(packed).astype(np.complex64),
    "list of complex": lambda packed: list(noisy(packed).astype(np.complex64)),
    "list of booleans": lambda packed: list(bits(packed).astype(bool)),
    "array module": lambda packed: array.array("d", noisy(packed)),
    "generator": lambda packed: (float(value) for value in noisy(packed)),
}


@pytest.mark.parametrize("form", FORMS.values(), ids=FORMS)
def test_every_form_of_symbols_decodes(form):
    assert [frame.data for frame in tm.decode(form(tm.encode(FRAMES, interleave=1)), interleave=1)] == FRAMES
    cltus = tc.decode(form(tc.encode(FRAMES, code="ldpc512")), code="ldpc512")
    assert [cltu.data[:223] for cltu in cltus] == FRAMES


def test_frames_come_in_every_form():
    table = np.frombuffer(b"".join(FRAMES), np.uint8).reshape(6, 223)
    for frames in b"".join(FRAMES), iter(FRAMES), table, table.astype(int), table.tolist(), table.ravel():
        assert tm.encode(frames, interleave=1) == tm.encode(FRAMES, interleave=1)


@pytest.mark.parametrize(
    "link, options",
    [
        (tc, {"plop": 2, "idle_bits": 3}),
        (tm, {"interleave": 1, "conv": "7/8"}),
        (tm, {"code": "turbo", "rate": "1/3", "frame_length": 223, "fecf": True}),
    ],
)
def test_a_stream_may_be_cut_anywhere(link, options):
    frames = tm.frame([bytes([0, 1, 0xC0, 0, 3, 0]) + bytes(769)], interleave=1, fecf=True)
    transmitter, receiver = link.Transmitter(**options), link.Receiver(**options)
    packed = b"".join(map(transmitter.encode, frames)) + transmitter.finish()
    assert packed == link.encode(frames, **options) and 0 <= 8 * len(packed) - transmitter.symbols < 8
    symbols = (32 * noisy(packed, 0.2)).astype(np.int8)
    found = [
        item for part in np.array_split(symbols, 101) for item in receiver.push(part)
    ] + receiver.finish()
    assert found == link.decode(symbols, **options) and [item.data[:223] for item in found] == frames


def test_a_stream_keeps_what_it_had_before_an_error():
    def interrupted():
        yield from FRAMES[2:4]
        raise KeyboardInterrupt

    transmitter = tm.Transmitter(interleave=1)
    for frames, error, taken in [
        ([FRAMES[0], b"short", FRAMES[1]], ValueError, 1),
        ([FRAMES[1], "text", FRAMES[2]], TypeError, 2),
        (interrupted(), KeyboardInterrupt, 4),
    ]:
        with pytest.raises(error):
            transmitter.encode(frames)
        assert transmitter.taken == taken
    assert transmitter.encode(FRAMES[4:]) + transmitter.finish() == tm.encode(FRAMES, interleave=1)


def test_one_uplink_receiver_takes_each_form_in_turn_and_says_when_it_finds_nothing():
    receiver, cltu = tc.Receiver(code="ldpc128"), tc.encode(b"commands", code="ldpc128")
    for form in FORMS.values():
        assert [found.data for found in receiver.push(form(cltu)) + receiver.finish()] == [b"commands"]
    with pytest.warns(UserWarning, match="no CLTU was found"):
        assert receiver.push(list(cltu)) + receiver.finish() == []


def test_a_lost_frame_is_warned_of_and_never_given_as_good():
    symbols = noisy(tm.encode(FRAMES, interleave=1))
    symbols[9000:11000] = np.random.default_rng(2).normal(0, 1, 2000)
    with pytest.warns(UserWarning, match="1 uncorrectable"):
        assert [frame.data for frame in tm.decode(symbols, interleave=1)] == FRAMES[:2] + FRAMES[3:]
        lost = tm.decode(symbols, interleave=1, failures=True)[2]
    assert (lost.data, lost.status, lost.position) == (b"", "uncorrectable", 2 * 16 * 259)
    with pytest.warns(UserWarning) as hints:
        assert tm.decode(symbols) == []
    assert "--interleave 1" in str(hints[-1].message)
    assert len(tm.decode(noisy(tm.encode(FRAMES, interleave=1, conv="3/4")), detect=True)) == 6


def test_packets_are_found_in_wrapped_frames_and_can_be_pickled():
    packets = [bytes([0, 1, 0xC0, n, 0, 99 + n]) + bytes([n] * (100 + n)) for n in range(20)]
    frames = tm.frame(packets, frame_length=90, framing="aos", aos_issue=5, ocf=False, scid=700)
    records = [bytes([count, 1, 2]) + frame + b"end" for count, frame in enumerate(frames)]
    found = tm.packets(b"".join(records), detect=True)
    assert [packet.data for packet in found] == packets
    assert tm.packets(records, prefix=3, suffix=3, aos_issue=5, scid=700) == found
    assert pickle.loads(pickle.dumps([found, tc.Clcw(5)])) == [found, 5]
    with pytest.warns(UserWarning) as warnings:
        assert tm.packets(records) == []
    assert any("--frame-length 90 --prefix 3 --suffix 3" in str(warning.message) for warning in warnings)


def test_packets_are_not_joined_across_a_gap():
    packets = [bytes([0, 1, 0xC0, count, 0, 149]) + bytes([count] * 150) for count in range(8)]
    frames = tm.frame(packets, frame_length=100, fecf=True, vcid=3, clcw=[0x01000005])
    reader = tm.PacketReader(frame_length=100)
    assert tm.packets(b"".join(frames), frame_length=100) == tm.packets(frames)
    assert [packet.data for frame in frames for packet in reader.push(frame)] + reader.finish() == packets
    assert reader.clcw.report_value == 5
    with pytest.warns(UserWarning, match="channel 3 has a gap of 1 frame"):
        assert [packet.data for packet in tm.packets(frames[:2] + frames[3:])] == packets[:1] + packets[2:]


def test_cop_1_delivers_in_order_over_a_lossy_link():
    fop, farm = tc.Fop(scid=9, vcid=2), tc.Farm(scid=9, vcid=2)
    chance, delivered = random.Random(1), []

    def act(signals):
        for signal in signals:
            assert signal.kind != "alert", signal
            if signal.kind == "transmit":
                if chance.random() > 0.3 and farm.receive(signal.frame) is None:
                    delivered.append(farm.take().fdu)
                act(fop.lower_accept(signal.detail))

    fop.directive(0, "set_transmission_limit", 50)
    fop.directive(0, "initiate_without_clcw_check")
    for number in range(300):
        act(fop.transfer(number, str(number).encode()))
        while len(delivered) <= number:
            act(fop.timer_expired())
        assert ("transfer", number, "positive_confirm") in [
            (s.kind, s.request, s.detail) for s in fop.clcw(farm.clcw)
        ]
    assert delivered == [str(number).encode() for number in range(300)]
    assert (fop.state, fop.next_sequence, farm.clcw) == (1, 44, 0x0108002C)


def test_segments_join_again():
    packets = [bytes([0, 1, 0xC0, 0, 0, 99]) + bytes([n] * 100) for n in range(3)]
    segments, reassembler = tc.segments(b"".join(packets), 5, max_frame_length=128), tc.Reassembler()
    assert [segment[0] for segment in segments] == [0x45, 0x05, 0x85]
    assert tc.packets([reassembler.push(segment) for segment in segments][-1]) == packets
    reassembler.push(segments[0])
    with pytest.raises(ValueError, match="no unit"):
        reassembler.push(segments[2], aborted=True)


def test_the_blocks_make_up_the_links():
    # The first octets of the randomizer sequences, as CCSDS 231.0-B and CCSDS 131.0-B print them.
    assert (
        codec.randomize_tc(bytes(5)).hex() == "ff399e5a68"
        and codec.randomize_tm(bytes(5)).hex() == "ff480ec09a"
    )
    cadu = b"\x1a\xcf\xfc\x1d" + codec.randomize_tm(codec.ReedSolomon(interleave=1).encode(FRAMES[0]))
    assert codec.Convolutional().encode(cadu) == tm.encode(FRAMES[0], interleave=1)
    assert (
        codec.Convolutional().decode(1e-3 * noisy(codec.Convolutional().encode(cadu), 0.5))[:-1] == cadu[:-1]
    )
    short = codec.ShortLdpc(code="ldpc128")
    assert codec.randomize_tc(short.encode(b"commands")) == tc.encode(b"commands", code="ldpc128")[8:]
    assert short.decode(noisy(short.encode(b"commands"), 0.5)) == b"commands"
    assert short.decode(np.zeros(128)) is None and short.decode([0] * 128) == bytes(8)
    turbo = codec.LdpcOrTurbo(code="turbo", rate="1/3", frame_length=223)
    assert turbo.decode(50 * noisy(turbo.encode(FRAMES[0]), 1)) == FRAMES[0]


def test_a_pulse_packet_is_built_from_pairs_or_text():
    packet = bytes.fromhex("1123c00000050507ff00827e")
    for pulses in ([(5, 7), (255, 0)], ["5:7", "0xff:0"], "5:7 255:0"):
        assert tc.pulse(pulses, pulse_apid=0x123) == packet
    assert tc.pulse([(5, 2)], pulse_format="ecss").hex() == "1000c00000030052915d"
    assert tc.frame(packet, scid=27, vcid=0, segments=True)[5:-2] == b"\xc0" + packet
    for wrong in ([], [(256, 0)], [(0, 8)], [(-1, 0)], [3], [(1, 1)] * 121):
        with pytest.raises(ValueError):
            tc.pulse(wrong)
