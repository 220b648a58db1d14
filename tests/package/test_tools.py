"""Tests a package's FuseSoC targets and Vivado script, as far as a mock of Vivado can run them."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
CORES = ["tc_transmitter", "tc_receiver", "tc_decoder", "tm_transmitter", "tmtc"]
PART = "xc7k70tfbg484-1"


def run(command, folder, setup="1.5", hold="0.1"):
    """Runs a command with the mock of Vivado. Returns the exit status and the mock's log of commands."""
    log = folder / "vivado.log"
    path = f"{Path(__file__).parent}{os.pathsep}{os.environ['PATH']}"
    variables = {"PATH": path, "VIVADO_LOG": str(log), "SLACK_setup": setup, "SLACK_hold": hold}
    status = subprocess.run(command, cwd=folder, env=os.environ | variables, check=False).returncode
    return status, log.read_text() if log.exists() else ""


@pytest.mark.parametrize("core", CORES)
def test_each_fusesoc_target_reaches_synthesis(package, core, tmp_path):
    fusesoc = Path(sys.executable).with_name("fusesoc")
    status, log = run([fusesoc, "--cores-root", package, "run", "--target", core, "mission"], tmp_path)
    assert status == 0
    for words in [f"read_verilog spacelink_{core}.v", "read_xdc spacelink.xdc", PART, "launch_runs synth_1"]:
        assert words in log
    assert ("read_xdc spacelink_tmtc.xdc" in log) == (core == "tmtc")


def test_a_design_that_depends_on_the_package_gets_the_constraints_of_the_pins(package, tmp_path):
    (tmp_path / "mine.core").write_text(
        "CAPI=2:\nname: ::mine\nfilesets:\n  link:\n    depend: [spacelink:cores:mission]\n"
        "targets:\n  default:\n    filesets: [link]\n    toplevel: spacelink_tmtc\n    default_tool: vivado\n"
        f"    tools:\n      vivado: {{part: {PART}, synth: vivado, pnr: none}}\n"
    )
    fusesoc = Path(sys.executable).with_name("fusesoc")
    status, log = run([fusesoc, "--cores-root", package, "--cores-root", ".", "run", "mine"], tmp_path)
    assert status == 0 and "read_verilog spacelink_tmtc.v" in log and "read_xdc spacelink_tmtc.xdc" in log


def test_the_sdc_file_is_tcl_with_only_standard_commands(package, tmp_path):
    status, log = run(["vivado", "-source", package / "constraints/spacelink_tmtc.sdc"], tmp_path)
    commands = {line.split()[0] for line in log.splitlines()}
    assert (status, commands) == (0, {"get_ports", "set_max_delay", "set_min_delay"})
    assert "-datapath_only" not in log


@pytest.mark.parametrize(
    ("setup", "hold", "status"), [("1.5", "0.1", 0), ("-0.2", "0.1", 1), ("1.5", "-0.01", 0), ("", "0.1", 1)]
)
def test_the_script_fails_on_setup_slack_and_only_prints_hold_slack(package, setup, hold, status, tmp_path):
    script = package / "constraints/vivado_ooc.tcl"
    found, log = run(["vivado", "-mode", "batch", "-source", script], tmp_path, setup, hold)
    assert found == status
    assert all(f"-top spacelink_{core} -part {PART}" in log for core in CORES)


def test_the_checkouts_constraints_work_as_they_stand(tmp_path):
    for name in ["constraints", "rtl"]:
        shutil.copytree(ROOT / name, tmp_path / name)
    status, log = run(["vivado", "-mode", "batch", "-source", "constraints/vivado_ooc.tcl"], tmp_path)
    assert (status, log.count("route_design")) == (0, len(list(ROOT.glob("rtl/*.v"))))
    assert log.count("read_xdc spacelink_tmtc.xdc") == 1
    status, log = run(["vivado", "-source", "constraints/spacelink_tmtc.xdc"], tmp_path)
    assert status == 0 and "set_max_delay -datapath_only 10.000" in log
    status, log = run(["vivado", "-source", "constraints/spacelink.xdc"], tmp_path)
    assert status == 0 and "create_clock -name aclk -period 10.000" in log
