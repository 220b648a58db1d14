"""A cocotb bench with Spacelink's model as its scoreboard. Copy it, and change the three parts marked below.

    pip install cocotb cocotbext-axi      # and Spacelink's wheel
    python scoreboard.py my_core.v my_core

As it stands it checks a telecommand transmitter with 8-bit AXI4-Stream ports, in Icarus. The exit status is 1
if the core is wrong. cocotb prints its seed; set COCOTB_RANDOM_SEED to repeat a run.
"""

import random
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles, with_timeout
from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner
from cocotbext.axi import AxiStreamBus, AxiStreamSink, AxiStreamSource

import spacelink

FRAMES = 40


# 1. The input of your core.
def random_frame() -> bytes:
    return random.randbytes(random.randint(1, 64))


# 2. The expected output for that input. Pass your mission's options, or profile="mission.toml".
def expected(frame: bytes) -> bytes:
    return spacelink.tc.encode(frame, code="bch", randomizer="on")


# 3. The ports of your core.
def connect(dut: Any) -> tuple[Any, Any, Any, Any]:
    clock, reset = dut.aclk, dut.aresetn
    source = AxiStreamSource(AxiStreamBus.from_prefix(dut, "s_axis"), clock, reset, reset_active_level=False)
    sink = AxiStreamSink(AxiStreamBus.from_prefix(dut, "m_axis"), clock, reset, reset_active_level=False)
    return clock, reset, source, sink


def stalls(share: float) -> Iterator[bool]:
    while True:
        yield random.random() < share


@cocotb.test()
@cocotb.parametrize(idle=[0.0, 0.5], stall=[0.0, 0.5])
async def frames_match_the_model(dut: Any, idle: float, stall: float) -> None:
    clock, reset, source, sink = connect(dut)
    for end, share in (source, idle), (sink, stall):
        end.set_pause_generator(stalls(share))
        end.log.setLevel("WARNING")
    reset.value = 0
    Clock(clock, 10, unit="ns").start(start_high=False)
    await ClockCycles(clock, 4)
    reset.value = 1

    frames = [random_frame() for _ in range(FRAMES)]
    for frame in frames:
        await source.send(frame)
    for number, frame in enumerate(frames):
        found, due = bytes((await with_timeout(sink.recv(), 1, "ms")).tdata), expected(frame)
        assert found == due, (
            f"frame {number}, {frame.hex()}: the core gave {found.hex()}, the model {due.hex()}"
        )
    await ClockCycles(clock, 200)
    assert sink.empty() and sink.idle(), "the core gave more than the model"


def main(verilog: str, top: str) -> int:
    runner = get_runner("icarus")
    with tempfile.TemporaryDirectory() as folder:
        runner.build(
            sources=[Path(verilog).resolve()], hdl_toplevel=top, build_dir=folder, timescale=("1ns", "1ps")
        )
        tests, failures = get_results(runner.test(test_module=Path(__file__).stem, hdl_toplevel=top))
    return int(failures > 0 or tests == 0)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) == 3 else "usage: scoreboard.py VERILOG TOP")
