"""What the tests in several folders need."""

import os
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def built():
    """Where `cargo test`, which `make test` runs first, leaves the command and the examples."""
    return Path(os.environ.get("CARGO_TARGET_DIR", Path(__file__).parents[1] / "target")).resolve() / "debug"
