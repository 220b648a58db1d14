"""The spacelink command."""

import signal
import sys

from . import _native


def main() -> None:
    # Python's own handler only takes a note, which the command would never read.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    _native.main(["spacelink", *sys.argv[1:]])


if __name__ == "__main__":
    main()
