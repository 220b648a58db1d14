"""The spacelink command."""

import signal
import sys

from . import _native


def main() -> None:
    # Python's own SIGINT handler only sets a flag, which the Rust command would never check.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    _native.main(["spacelink", *sys.argv[1:]])


if __name__ == "__main__":
    main()
