"""Tests the command in the wheel, and checks that the Python module gives the same results and errors."""

import json
import os
import signal
import subprocess
import warnings

import numpy as np
import pytest
from cocotb.types import LogicArray

import spacelink
from spacelink import analyze, codec, simulate, tc, tm


def test_the_command_has_its_output_and_its_exit_statuses(command):
    assert command("--version").stdout.decode().split() == ["spacelink", spacelink.__version__]
    # CCSDS 231.0-B-3 annex F.
    cltu = command("tc encode --randomizer off", b"301b000700004ca9").stdout
    assert cltu == b"eb90301b000700004ca4a95555555555557ac5c5c5c5c5c5c579\n"
    assert [command(words).returncode for words in ("tc decode", "tc decode --mode x", "x")] == [1, 2, 2]


def test_the_command_takes_a_name_that_is_not_utf8(program, tmp_path):
    name = os.fsencode(tmp_path) + b"/\xff.v"
    subprocess.run([program, "hdl", "bch_encoder", "-o", name], check=True)
    assert os.path.getsize(name) > 1000


def test_ctrl_c_ends_the_command(program):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "bufsize": 0}
    interruptible = lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)  # noqa: E731
    with subprocess.Popen([program, "tc", "encode"], preexec_fn=interruptible, **pipes) as child:
        child.stdin.write(b"01\n")
        assert child.stdout.readline().startswith(b"eb90")
        child.send_signal(signal.SIGINT)
        assert child.wait(10) == -signal.SIGINT


@pytest.mark.filterwarnings("ignore:the spacecraft of")
def test_every_cores_verilog_is_the_committed_one(root):
    assert len(spacelink.cores()) == len(list(root.glob("rtl/*.v")))
    for core in spacelink.cores():
        assert spacelink.verilog(core) == (root / f"rtl/spacelink_{core}.v").read_text(), core


def test_results_are_the_commands(command):
    for result, words in [
        (
            analyze.tc(ber=1e-5, frame_length=1024, mode="ted"),
            "analyze tc --ber 1e-5 --frame-length 1024 --mode ted",
        ),
        (analyze.tail(b"\x55" * 8), "analyze tail 5555555555555555"),
        (analyze.randomizer(), "analyze randomizer"),
        (
            simulate.tc(ebn0=[-1, 2], code="ldpc128", bare=True),
            "simulate tc --ebn0 -1,2 --code ldpc128 --bare",
        ),
        (simulate.tc(ber=0.1, gf16="u128", errors=5), "simulate tc --ber 0.1 --gf16 u128 --errors 5"),
        (
            simulate.tm(ebn0="3:1:4", code="c2", max_frames=9),
            "simulate tm --ebn0 3:1:4 --tm-code c2 --max-frames 9",
        ),
    ]:
        assert result == json.loads(command(words + " --json").stdout), words


@pytest.mark.parametrize(
    "call, words, data",
    [
        (lambda: tm.encode([], interleave=6), "tm encode --interleave 6", b""),
        (lambda: tm.encode([b"ab"]), "tm encode", b"6162"),
        (lambda: tc.encode(bytes(5000)), "tc encode", b"00" * 5000),
        (lambda: tc.decode(b"", code="ldpc128", mode="ted"), "tc decode --code ldpc128 --mode ted", b""),
        (lambda: tc.decode(b"", profile="absent.toml"), "tc decode --profile absent.toml", b""),
        (lambda: tc.frame(b"x", scid=1), "tc frame --scid 1", b""),
        (lambda: tc.frame(b"x", scid=1, vcid=1, type="bc"), "tc frame --scid 1 --vcid 1 --type bc", b"78"),
        (lambda: tc.Farm(vcid=64), "tc decode --vcid 64", b""),
        (lambda: tm.frame([b"\xe0" * 7]), "tm frame", b"e0" * 7),
        (lambda: spacelink.verilog("nothing"), "hdl nothing", b""),
        (lambda: spacelink.verilog("rs_encoder", name="1x"), "hdl rs_encoder --name 1x", b""),
        (lambda: analyze.tc(ber=2, codewords=1), "analyze tc --ber 2 --codewords 1", b""),
        (lambda: simulate.tm(), "simulate tm", b""),
    ],
)
def test_bad_input_raises_the_commands_message(command, call, words, data):
    with pytest.raises(ValueError) as raised:
        call()
    assert len(str(raised.value)) > 15 and str(raised.value) in command(words, data).stderr.decode()


@pytest.mark.parametrize(
    "call, cause",
    [
        (lambda: tm.encode([], intrleave=1), "--interleave"),
        (lambda: tm.encode([], marker=0x12345678), "a number has no length"),
        (lambda: tm.encode([], marker=np.uint16(0x1ACF)), "a number has no length"),
        (lambda: tc.frame(b"x", scid=b"\x27", vcid=0), "only marker takes bytes"),
        (lambda: tc.encode([True, False]), "an octet cannot be a single bit"),
        (lambda: tc.encode(LogicArray("00000001")), "an octet cannot be a single bit"),
        (lambda: tc.encode(np.ones(8, bool)), "must have integers"),
        (lambda: tc.encode(np.array([1, -1])), "an octet cannot be `-1`"),
        (lambda: tc.decode([10**400]), "too large"),
        (lambda: tm.PacketReader().push(bytes(200)), "frame-length is 1115"),
        (lambda: codec.ReedSolomon(interleave=1).decode(bytes(40), [True] * 40), "single bit"),
        (lambda: codec.Convolutional().decode(np.ones(16, complex)), "real symbols"),
        (lambda: simulate.tm(ebn0=1, svg="plot.svg"), "--svg"),
        (lambda: simulate.tm(ebn0=[9] * 1001), "at most 1000 values"),
        (lambda: spacelink.verilog("--all"), "--all"),
        (lambda: tc.decode(b"", deliver="fdus"), "tc.Decoder"),
        (lambda: tc.encode([1, 256]), "an octet cannot be `256`"),
        (lambda: tc.frame(b"x", scid=1, vcid=1, seq=256), "seq cannot be `256`"),
        (lambda: tc.segments(b"x", -1), "map cannot be `-1`"),
        (lambda: tc.Clcw(1 << 32), "a CLCW cannot be"),
        (lambda: tc.Fop(scid=1, vcid=1).directive(1, "set_t1", -1), "negative"),
        (lambda: tc.Fop(scid=1, vcid=1).directive(1, "stop"), "terminate"),
        (lambda: tm.Framer().next_frame(b"abcd"), "clcw must be"),
        (lambda: tm.Framer().push(bytes(7), vcid=3), "virtual channel 3"),
        (lambda: codec.Bch().encode(b"ab"), "2 octets, but the code takes 7"),
        (lambda: codec.Bch().decode(b""), "0 octets, but the code takes 8"),
        (lambda: codec.ReedSolomon(interleave=1).encode(bytes(224)), "1 to 223"),
        (lambda: codec.ReedSolomon(interleave=1).decode(bytes(40), [40]), "erased octet 40"),
        (lambda: codec.ReedSolomon(rs=False), "rs cannot be `off`"),
        (lambda: codec.ShortLdpc(code="ldpc128").decode([1.5]), "1 symbols, but the code takes 128"),
    ],
)
def test_other_bad_input_names_its_cause(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()


def test_text_is_not_taken_for_octets():
    for call in tc.encode, tc.decode, tm.encode, tm.decode, codec.randomize_tc:
        with pytest.raises(TypeError, match="fromhex"):
            call("cafe")


def test_options_come_in_every_form(tmp_path):
    profile = tmp_path / "mission.toml"
    profile.write_text("\ufeff[tm]\r\ninterleave = 1\r\nconv = 'off'\r\n", encoding="utf-8")
    frame = bytes(range(223))
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        plain = tm.encode(frame, profile=profile, randomizer=False, marker=b"\x12\x34", nrz=None)
        assert plain[:225] == b"\x12\x34" + frame and len(plain) == 257
        assert tm.encode(bytes(892), code="c2") == tm.encode(bytes(892), tm_code="c2")
        decoder = tc.Decoder(vcid=[1, 2], channel={2: {"max_frame_length": 10}})
    assert [decoder.receive(tc.frame(b"long", scid=27, vcid=n))[0].discarded for n in (1, 2)] == [
        None,
        "length",
    ]
    for _ in range(2):
        with pytest.warns(UserWarning, match="--interleave has no effect here"):
            tc.encode(b"x", interleave=1)
    with pytest.warns(UserWarning, match="--window has no effect here"):
        tm.encode([], window=10)
