"""Gives a package's SystemRDL, IP-XACT and VHDL to readers that others have written.

What each reader finds is compared with the C header, or with the ports that Yosys finds in the Verilog.
"""

import json
import re
import subprocess
from xml.etree import ElementTree

import pytest
from peakrdl_ipxact import IPXACTImporter
from systemrdl import RDLCompiler
from systemrdl.node import RegNode

CORES = ["tc_transmitter", "tc_receiver", "tc_decoder", "tm_transmitter", "tmtc"]
SPIRIT = {"": "http://www.spiritconsortium.org/XMLSchema/SPIRIT/1685-2009"}


def registers(package, form):
    compiler = RDLCompiler()
    if form == "rdl":
        compiler.compile_file(package / "software/spacelink_tmtc.rdl")
    else:
        IPXACTImporter(compiler).import_file(str(package / "ip/tmtc/component.xml"))
    return {node.inst_name: node for node in compiler.elaborate().descendants() if isinstance(node, RegNode)}


def verilog_ports(package, core, folder):
    """The direction and the width of each port of a core, in the order of their declaration."""
    script = f"read_verilog -lib rtl/spacelink_{core}.v; write_json {folder}/ports.json"
    subprocess.run(["yosys", "-q", "-p", script], cwd=package, check=True)
    ports = json.loads((folder / "ports.json").read_text())["modules"][f"spacelink_{core}"]["ports"]
    return {name: (port["direction"].removesuffix("put"), len(port["bits"])) for name, port in ports.items()}


@pytest.mark.parametrize("form", ["rdl", "ip-xact"])
def test_peakrdl_finds_the_registers_of_the_c_header(package, form):
    header = (package / "software/spacelink_tmtc.h").read_text()
    macros = dict(re.findall(r"#define SPACELINK_TMTC_(\w+) 0x(\w+)u", header))
    found = registers(package, form)
    offsets = {name: int(digits, 16) for name, digits in macros.items() if len(digits) == 3}
    assert {name: node.absolute_address for name, node in found.items()} == offsets
    assert (offsets["FDU_DATA"], offsets["PACKET_LAST_3"]) == (0x184, 0x1C4)
    status = {field.inst_name: (field.msb, field.lsb) for field in found["FDU_STATUS"].fields()}
    assert {"LENGTH": (9, 0), "VCID": (21, 16), "MAP": (29, 24), "LOSS": (30, 30)}.items() <= status.items()
    (divider,), (packet,) = found["DIVIDER"].fields(), found["PACKET_DATA_3"].fields()
    assert (divider.width, divider.get_property("reset"), divider.is_sw_writable) == (24, 10, True)
    assert packet.is_sw_writable and not packet.is_sw_readable
    assert {field.get_property("onwrite").name for field in found["IRQ_PENDING"].fields()} == {"woclr"}


@pytest.mark.parametrize("core", CORES)
def test_the_ip_xact_has_the_ports_of_the_verilog_and_names_files_that_exist(package, core, tmp_path):
    folder = package / "ip" / core
    component, ports = ElementTree.parse(folder / "component.xml"), verilog_ports(package, core, tmp_path)

    def described(port):
        width = int(port.findtext("wire/vector/left", "0", SPIRIT)) + 1
        return port.findtext("name", None, SPIRIT), (port.findtext("wire/direction", None, SPIRIT), width)

    assert dict(map(described, component.findall("model/ports/port", SPIRIT))) == ports
    mapped = {name.text for name in component.findall(".//physicalPort/name", SPIRIT)}
    assert mapped == {port for port in ports if "_axi" in port or port in ("aclk", "aresetn", "irq")}
    files = [name.text for name in component.findall(".//file/name", SPIRIT)]
    assert files and all((folder / name).is_file() for name in files)


def test_ghdl_binds_each_component_to_an_entity_with_the_ports_of_the_verilog(package, tmp_path):
    libraries = "library ieee; use ieee.std_logic_1164.all; use work.spacelink_pkg;\n"

    def design(core, ports):
        kinds = {
            name: "std_logic" if width == 1 else f"std_logic_vector({width - 1} downto 0)"
            for name, (_, width) in ports.items()
        }
        declarations = "; ".join(f"{name} : {ports[name][0]} {kind}" for name, kind in kinds.items())
        signals = "".join(f"signal {name} : {kind};\n" for name, kind in kinds.items())
        return (
            f"{libraries}entity spacelink_{core} is port ({declarations}); end;\n"
            f"architecture empty of spacelink_{core} is begin end;\n"
            f"{libraries}entity top is end;\narchitecture test of top is\n{signals}"
            f"for core : spacelink_pkg.spacelink_{core} use entity work.spacelink_{core};\n"
            f"begin core : spacelink_pkg.spacelink_{core} port map ({', '.join(ports)}); end;\n"
        )

    def is_accepted(core, ports):
        (tmp_path / "top.vhd").write_text(design(core, ports))
        command = ["ghdl", "-c", "--std=93", package / "vhdl/spacelink_pkg.vhd", "top.vhd", "-r", "top"]
        return subprocess.run(command, cwd=tmp_path, check=False).returncode == 0

    for core in CORES:
        ports = verilog_ports(package, core, tmp_path)
        assert is_accepted(core, ports), core
    assert not is_accepted("tmtc", ports | {"scid": ("in", 9)})
