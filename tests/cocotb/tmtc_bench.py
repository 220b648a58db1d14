"""Tests tmtc with cocotbext-axi's bus master and an asynchronous uplink clock. No output may be X or Z."""

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles, RisingEdge, Timer, with_timeout
from cocotbext.axi import AxiLiteBus, AxiLiteMaster, AxiStreamBus, AxiStreamSink

# echo cafe | spacelink tc frame --scid 27 --vcid 0 --type bd | spacelink tc encode
CLTU = bytes.fromhex("eb90df229e526823f8eac1ff5555555555e4c5c5c5c5c5c5c579")
DIVIDER, CODING, LAST_FRAME, COUNT_VERDICT_FDU = 0x04, 0x08, 0x20, 0xC0


async def uplink(dut, octets):
    for bit in f"{int.from_bytes(octets, 'big'):0{8 * len(octets)}b}":
        dut.tc_data.value = 2 * int(bit)
        for level in (0, 2):
            dut.tc_clk.value = level
            await Timer(41, unit="ns")


@cocotb.test()
async def there_and_back(dut):
    for port in (dut.aresetn, dut.tc_clk, dut.tc_data, dut.s0_axis_tvalid):
        port.value = 0
    dut.tc_active.value = dut.rf_available.value = 2
    bus = AxiLiteMaster(
        AxiLiteBus.from_prefix(dut, "s_axil"), dut.aclk, dut.aresetn, reset_active_level=False
    )
    cocotb.start_soon(Clock(dut.aclk, 10, unit="ns").start())
    await ClockCycles(dut.aclk, 2)
    dut.aresetn.value = 1
    sink = AxiStreamSink(AxiStreamBus.from_prefix(dut, "m_axis"), dut.aclk, byte_lanes=1)
    await bus.write(DIVIDER, bytes([2]))
    await bus.write_dword(CODING, 0)
    cocotb.start_soon(uplink(dut, b"\x55\x55" + CLTU + b"\x55"))
    bits = ""
    for _ in range(80):
        await with_timeout(RisingEdge(dut.tm_clk), 20, "us")
        bits += str(dut.tm_data.value)
    assert f"{int(bits, 2):020x}" == "1acffc1d01bf00001ffe"
    assert bytes((await with_timeout(sink.recv(), 50, "us")).tdata) == b"\xca\xfe"
    await ClockCycles(dut.aclk, 50)
    assert [await bus.read_dword(offset) for offset in (LAST_FRAME, COUNT_VERDICT_FDU)] == [1 << 31, 1]
    assert (dut.irq.value, dut.time_strobe.value) == (0, 0)
