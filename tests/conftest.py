"""Fixtures that the tests in several folders share."""

import os
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def built():
    """The folder with the built command and examples. `make test` runs `cargo test` first to build them."""
    return Path(os.environ.get("CARGO_TARGET_DIR", Path(__file__).parents[1] / "target")).resolve() / "debug"
