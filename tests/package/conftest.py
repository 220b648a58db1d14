"""The package that the tests in this folder read."""

import subprocess

import pytest

OPTIONS = "--part xc7k70tfbg484-1 --fdu-port bus --tm-vcid 0,3 --bus-vcid 3 --cross-strap on --scid-port on"


@pytest.fixture(scope="session")
def package(built, tmp_path_factory):
    """Builds a package with an empty PATH. `build` then skips its checks, and only its report differs."""
    folder = tmp_path_factory.mktemp("a package")
    command = [built / "spacelink", "build", *OPTIONS.split(), "-o", folder]
    subprocess.run(command, env={"PATH": ""}, check=False)
    return folder
