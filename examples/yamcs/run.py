"""Yamcs's COP-1 sends commands to `spacelink serve` over a link that loses CLTUs.

Each command must arrive once and in order, and its echo must reach Yamcs's archive.
The first pass is in the clear, and the second has GCM on both links.
All traffic stays on the loopback interface.
Usage: run.py SPACELINK [FLAGS OF SERVE]
"""

import random
import secrets
import socket
import subprocess
import sys
import tempfile
import threading
from pathlib import Path

import ground

COMMANDS = 600


def free_port(kind: socket.SocketKind) -> int:
    with socket.socket(type=kind) as probe:
        probe.bind(("127.0.0.1", 0))
        return int(probe.getsockname()[1])


def listen(fdus: list[bytes]) -> int:
    """Stands in for the flight software, and only collects the FDUs. Returns its UDP port."""
    software = socket.socket(type=socket.SOCK_DGRAM)
    software.bind(("127.0.0.1", 0))

    def collect() -> None:
        while True:
            fdus.append(software.recv(2048))

    threading.Thread(target=collect, daemon=True).start()
    return int(software.getsockname()[1])


def send_and_check(station: ground.Ground, fdus: list[bytes]) -> None:
    station.initialize()
    rng = random.Random(1)
    sent: list[bytes] = []
    for number in range(COMMANDS):
        # Yamcs refuses new commands when too many are unacknowledged.
        if number % 50 == 0:
            ground.wait_for("an acknowledgement", lambda: station.unacknowledged() < 40, 300)
        sent.append(station.command(number, rng.randbytes(rng.randint(3, 40))))
    ground.wait_for("the last acknowledgement", lambda: station.unacknowledged() == 0, 300)
    ground.wait_for("the last echo", lambda: len(station.archive()) >= COMMANDS, 60)
    if fdus != sent:
        raise SystemExit(
            f"FAILED: {len(fdus)} FDUs arrived, and they are not the {COMMANDS} commands in order"
        )
    # An echo has a packet header before the FDU, unless the FDU happens to be a packet.
    echoes = [packet if packet in sent else packet[6:] for packet in station.archive()]
    if sorted(echoes) != sent:
        raise SystemExit(
            f"FAILED: the archive has {len(echoes)} packets, and they are not one echo of each command"
        )


def security_flags(folder: Path) -> list[str]:
    """Makes a new key for each link in `folder`, and returns the flags of a spacecraft that uses them."""
    for name in ("uplink.key", "downlink.key"):
        (folder / name).write_bytes(secrets.token_bytes(32))
    flags = ["--security", "gcm", "--key-file", str(folder / "uplink.key"), "--security-count", "1"]
    return [*flags, "--tm-security", "gcm", "--tm-key-file", str(folder / "downlink.key")]


def make_pass(folder: Path, spacelink: str, flags: list[str], is_secured: bool) -> None:
    fdus: list[bytes] = []
    http_port, tm_port = free_port(socket.SOCK_STREAM), free_port(socket.SOCK_DGRAM)
    serve = [spacelink, "serve", "--profile", str(ground.HERE / "mission.toml"), "--engine", "rtl"]
    serve += ["--loss", "0.1", "--cltu-port", "0", "--tm-to", f"127.0.0.1:{tm_port}", "--frame-rate", "200"]
    serve += ["--fdu-to", f"127.0.0.1:{listen(fdus)}", "--echo", *flags]
    serve += security_flags(folder) if is_secured else []
    with ground.running(subprocess.Popen(serve, stderr=subprocess.PIPE, text=True)) as spacecraft:
        assert spacecraft.stderr
        greeting = spacecraft.stderr.readline()
        if "CLTUs on " not in greeting:
            raise SystemExit(greeting + spacecraft.stderr.read())
        cltu_port = int(greeting.split(";")[0].rsplit(":", 1)[1])
        with ground.running(ground.start(folder, http_port, cltu_port, tm_port, is_secured)) as yamcs:
            station = ground.Ground(http_port)
            try:
                ground.wait_for(
                    "Yamcs's start", lambda: station.is_running() or yamcs.poll() is not None, 180
                )
                send_and_check(station, fdus)
            except (SystemExit, OSError):
                print((folder / "yamcs.log").read_text()[-4000:], file=sys.stderr)
                raise
    print(spacecraft.stderr.read(), end="")


def main(spacelink: str, *flags: str) -> None:
    for is_secured, how in [(False, "in the clear"), (True, "with GCM")]:
        with tempfile.TemporaryDirectory() as name:
            make_pass(Path(name), spacelink, list(flags), is_secured)
        print(
            f"passed {how}: {COMMANDS} commands arrived once and in order, and Yamcs has archived each echo"
        )


if __name__ == "__main__":
    main(*sys.argv[1:])
