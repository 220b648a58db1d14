"""Plays a vector file to a core with cocotbext-axi. SPACELINK_VECTORS names the file."""

import json
import os
import random
from pathlib import Path

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles, RisingEdge, with_timeout
from cocotbext.axi import AxiStreamBus, AxiStreamFrame, AxiStreamSink, AxiStreamSource

VECTORS = json.loads(Path(os.environ["SPACELINK_VECTORS"]).read_text())


def words(packet, width):
    """Splits a packet into beats of one bit, or of whole octets with the first lowest."""
    octets, step = bytes.fromhex(packet["hex"]), width // 8
    if step:
        return [int.from_bytes(octets[at : at + step], "little") for at in range(0, len(octets), step)]
    return [octets[bit // 8] >> (7 - bit % 8) & 1 for bit in range(packet["bits"])]


def pauses(seed):
    choices = random.Random(seed)
    while True:
        yield choices.random() < 0.2


def endpoint(kind, dut, prefix):
    bus = AxiStreamBus.from_prefix(dut, prefix)
    end = kind(bus, dut.aclk, dut.aresetn, reset_active_level=False, byte_lanes=1)
    end.log.setLevel("WARNING")
    if hasattr(bus, "tready"):
        end.set_pause_generator(pauses(prefix))
    return end


async def play(dut, source, sink, case):
    for packet in case["input"]:
        await source.send(AxiStreamFrame(words(packet, len(dut.s_axis_tdata))))
        if hasattr(dut, "channel_active"):
            await source.wait()
            dut.channel_active.value = 0
            await RisingEdge(dut.aclk)
            dut.channel_active.value = 1
    for index, packet in enumerate(case["output"]):
        expected = words(packet, len(dut.m_axis_tdata))
        # Without tlast, each beat is a frame of its own.
        frames = 1 if hasattr(dut, "m_axis_tlast") else len(expected)
        found = [word for _ in range(frames) for word in (await sink.recv()).tdata]
        assert found == expected, f"case {case['name']}, packet {index}"
    await source.wait()
    await ClockCycles(dut.aclk, 200)
    assert sink.empty() and sink.idle(), f"case {case['name']} gives too much"


async def play_steps(dut, source, sink, case):
    """Plays a case to tm_framer. That core always has a frame to send, so only a step may read one."""
    frames = iter(case["output"])
    for step in (bytes.fromhex(packet["hex"]) for packet in case["input"]):
        if step[0] != 0xFF:
            await source.send(AxiStreamFrame(list(step[1:])))
            continue
        dut.clcw.value = int.from_bytes(step[1:], "big")
        expected = words(next(frames), 8)
        await ClockCycles(dut.aclk, 3 * len(expected))
        found = []
        dut.m_axis_tready.value = 1
        while len(found) < len(expected):
            await RisingEdge(dut.aclk)
            found.append(int(dut.m_axis_tdata.value))
        dut.m_axis_tready.value = 0
        assert found == expected, f"case {case['name']}"


async def play_unbroken(dut, source, sink, case):
    """Plays a case to plop. That core's output never pauses, and the vectors leave out its filler beats."""
    for packet in case["input"]:
        await source.send(AxiStreamFrame(words(packet, 8)))
    expected, found = [symbol for packet in case["output"] for symbol in words(packet, 1)], []
    quiet, stalls = 0, pauses("m_axis")
    while len(found) < len(expected) or quiet < 200:
        dut.m_axis_tready.value = not next(stalls)
        await RisingEdge(dut.aclk)
        quiet += 1
        if dut.m_axis_tvalid.value and dut.m_axis_tready.value and not dut.filler.value:
            found.append(int(dut.m_axis_tdata.value))
            quiet = 0
    assert found == expected, f"case {case['name']}"


@cocotb.test()
async def vectors(dut):
    dut.aresetn.value = 0
    for port in ("channel_active", "rf_available"):
        if hasattr(dut, port):
            getattr(dut, port).value = 1
    cocotb.start_soon(Clock(dut.aclk, 10, unit="ns").start())
    await ClockCycles(dut.aclk, 2)
    if VECTORS["core"] == "tm_framer":
        dut.m_axis_tready.value = 0
        source, sink, player = endpoint(AxiStreamSource, dut, "s0_axis"), None, play_steps
    elif VECTORS["core"] == "plop":
        dut.m_axis_tready.value = 0
        source, sink, player = endpoint(AxiStreamSource, dut, "s_axis"), None, play_unbroken
    else:
        source, sink, player = (
            endpoint(AxiStreamSource, dut, "s_axis"),
            endpoint(AxiStreamSink, dut, "m_axis"),
            play,
        )
    assert VECTORS["cases"]
    for case in VECTORS["cases"]:
        dut.aresetn.value = 0
        await ClockCycles(dut.aclk, 2)
        dut.aresetn.value = 1
        await with_timeout(player(dut, source, sink, case), 3, "ms")
