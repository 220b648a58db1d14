"""Runs the committed vectors on the committed Verilog in Icarus."""

import subprocess
import sys
from pathlib import Path

import pytest
from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner

ROOT = Path(__file__).parents[2]
CORES = sorted(path.name for path in ROOT.glob("vectors/*"))


def simulate(core, verilog, folder, module="bench"):
    runner = get_runner("icarus")
    runner.build(sources=[verilog], hdl_toplevel=f"spacelink_{core}", build_dir=folder)
    results = runner.test(
        test_module=module,
        hdl_toplevel=f"spacelink_{core}",
        extra_env={"SPACELINK_VECTORS": str(ROOT / "vectors" / core / "default.json")},
    )
    return get_results(results)


@pytest.mark.parametrize("core", CORES)
def test_core(core, tmp_path):
    assert simulate(core, ROOT / "rtl" / f"spacelink_{core}.v", tmp_path) == (1, 0)


def test_tmtc(tmp_path):
    assert simulate("tmtc", ROOT / "rtl/spacelink_tmtc.v", tmp_path, "tmtc_bench") == (1, 0)


def test_a_wrong_core_fails(tmp_path, capfd):
    wrong = tmp_path / "wrong.v"
    wrong.write_text((ROOT / "rtl/spacelink_btg_randomizer.v").read_text().replace("8'hFF", "8'h7F"))
    with pytest.raises(SystemExit):
        simulate("btg_randomizer", wrong, tmp_path)
    assert "case annex_f, packet 0" in capfd.readouterr().out


def test_fusesoc_runs_a_target(tmp_path):
    command = ["--cores-root", ROOT / "rtl", "run", "--target", "tc_receiver", "spacelink:cores:spacelink"]
    subprocess.run([Path(sys.executable).with_name("fusesoc"), *command], cwd=tmp_path, check=True)
    assert list(tmp_path.rglob("spacelink_tc_receiver.v"))
