"""These tests need the installed wheel. `make test-wheel` runs them."""

import subprocess
import sys
from pathlib import Path

import pytest


@pytest.fixture
def root():
    return Path(__file__).parents[2]


@pytest.fixture
def program():
    return Path(sys.executable).with_name("spacelink")


@pytest.fixture
def command(program):
    """Runs the wheel's command with an empty PATH, so that it can use neither Rust nor any other tool."""

    def run(words, data=b""):
        return subprocess.run([program, *words.split()], input=data, capture_output=True, env={"PATH": ""})

    return run
