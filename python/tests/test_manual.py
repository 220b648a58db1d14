"""Tests the examples of docs/python.md, and the example cocotb bench that users copy."""

import doctest
import re
import shutil
import subprocess
import sys

import pytest

import spacelink


def test_the_module_is_the_installed_one(root):
    assert not spacelink.__file__.startswith(str(root))


@pytest.mark.filterwarnings("error")
def test_the_examples_run_and_pass_the_type_checker(root, tmp_path):
    page = (root / "docs/python.md").read_text().replace("```", "")
    examples = doctest.DocTestParser().get_doctest(page, {}, "python.md", None, 0)
    failed, attempted = doctest.DocTestRunner().run(examples)
    assert (failed, attempted > 30) == (0, True)
    source = "".join(example.source for example in examples.examples if not example.exc_msg)
    for text, status in (source, 0), (source + "spacelink.tm.decode(b'')[0].dta", 1):
        (tmp_path / "examples.py").write_text(text)
        assert (
            subprocess.run([sys.executable, "-m", "mypy", "examples.py"], cwd=tmp_path).returncode == status
        )


def bench(root, folder, verilog):
    shutil.copy(root / "examples/cocotb/scoreboard.py", folder)
    (folder / "core.v").write_text(verilog)
    words = [sys.executable, "scoreboard.py", "core.v", "mine"]
    return subprocess.run(words, cwd=folder, capture_output=True, text=True, timeout=300)


def test_the_bench_passes_a_right_core(root, tmp_path):
    run = bench(root, tmp_path, spacelink.verilog("tc_transmitter", name="mine"))
    assert run.returncode == 0 and "TESTS=4 PASS=4" in run.stdout, run.stdout


def test_the_bench_fails_a_core_with_the_wrong_fill(root, tmp_path):
    run = bench(root, tmp_path, spacelink.verilog("tc_transmitter", name="mine", fill="randomized"))
    assert run.returncode == 1 and "the core gave" in run.stdout


def test_the_bench_fails_a_core_that_ignores_stalls(root, tmp_path):
    wrong, count = re.subn(r"\(m_axis_tready\)", "(1'b1)", spacelink.verilog("tc_transmitter", name="mine"))
    run = bench(root, tmp_path, wrong)
    assert count and run.returncode == 1 and "PASS=2 FAIL=2" in run.stdout, run.stdout
