"""Compares the model's FARM-1 with that of the ccsds-cop package, which is used as a black box."""

import random
import subprocess

import pytest
from ccsds_cop.cop_1 import Gvcid
from ccsds_cop.cop_1.farm import Farm1, FarmHigherServiceInterface, ValidFrameArrivedIndication
from spacepackets.uslp import frame, header


class Peer:
    """The package's FARM-1 with one buffer, driven by the lines of the `farm` example."""

    def __init__(self, window, positive):
        usual = 2 * positive == window
        self.farm = Farm1(window, positive, window - positive, allow_retransmission=usual)
        self.farm.higher_interface = FarmHigherServiceInterface(1, 100)

    def send(self, bypass, control, number, data):
        head = header.PrimaryHeader(27, header.SourceOrDestField.DEST, 0, 0, 0)
        head.bypass_seq_ctrl_flag = header.BypassSequenceControlFlag(bypass)
        head.prot_ctrl_cmd_flag = header.ProtocolCommandFlag(control)
        head.vcf_count_len, head.vcf_count = 1, number
        field = frame.TransferFrameDataField(
            frame.TfdzConstructionRules.VpNoSegmentation,
            frame.UslpProtocolIdentifier.USER_DEFINED_OCTET_STREAM,
            data,
        )
        sent = frame.TransferFrame(head, field)
        self.farm.lower_interface.buffer.append(sent)
        self.farm.lower_interface.signal.append(ValidFrameArrivedIndication(Gvcid(0b1100, 27, 0)))
        self.farm.tick()
        return any(held is sent for held in self.farm.higher_interface.buffer)

    def step(self, line):
        kind, _, argument = line.partition(" ")
        higher, delivered = self.farm.higher_interface, False
        higher.signal.clear()
        if kind == "take":
            higher.buffer.clear()
            higher.buffer_release.set()
            self.farm.tick()
        elif kind == "bc":
            delivered = self.send(1, 1, 0, bytes.fromhex(argument))
        else:
            delivered = self.send(int(kind == "bd"), 0, int(argument or 0), b"\0")
        farm = self.farm
        flags = farm.lockout << 13 | farm.wait << 12 | farm.retransmit << 11 | farm.b_counter % 4 << 9
        return f"{1 << 24 | flags | farm.v_r:08x} {int(delivered)}"


def ours(built, window, positive, lines):
    command = [built / "examples/farm", str(window), str(positive)]
    result = subprocess.run(command, input="\n".join(lines), stdout=subprocess.PIPE, text=True, check=True)
    return result.stdout.splitlines()


@pytest.mark.parametrize(("window", "positive"), [(2, 1), (10, 5), (254, 127), (200, 190), (256, 256)])
def test_random_sequences_agree_outside_the_known_differences(built, window, positive):
    choices, peer, lines, answers = random.Random(window), Peer(window, positive), [], []
    edges = [1, -1, positive - 1, positive, positive - window, positive - window - 1]
    for _ in range(10_000):
        ahead = choices.choice([0] * 20 + edges + [choices.randrange(256)]) % 256
        if peer.farm.lockout and ahead == 0:
            continue
        kinds = [f"ad {(peer.farm.v_r + ahead) % 256}", "bd", "bc 00", "bc 01", f"bc 8200{ahead:02x}"]
        for line in (choices.choices(kinds, [20, 1, 3, 1, 1])[0], "take"):
            lines.append(line)
            answers.append(peer.step(line))
    assert len({answer[:8] for answer in answers}) > 200
    assert ours(built, window, positive, lines) == answers


# Where the two differ, the model follows ECSS-E-50-04. The tables and clauses below are of that standard.
@pytest.mark.parametrize(
    ("lines", "standard", "package"),
    [
        # Table 13, event E1 in state S3: a frame is discarded in Lockout.
        (["ad 100", "ad 0"], "01002000 0", "01002000 1"),
        # Table 13, event E2 in state S3: a frame that arrives in Lockout sets no further flag.
        (["bd", "ad 100", "ad 0"], "01002200 0", "01003a00 0"),
        # Table 13, event E10 in state S2: a buffer release clears the Wait flag.
        (["ad 0", "ad 1", "take"], "01000801 0", "01001801 0"),
        # Clauses 7.8.3 and 7.8.4: a control command has exactly one or three octets.
        (["bc 0000"], "01000000 0", "01000200 0"),
        (["bc 82000700"], "01000000 0", "01000207 0"),
    ],
)
def test_known_differences(built, lines, standard, package):
    peer = Peer(10, 5)
    assert ours(built, 10, 5, lines)[-1] == standard
    assert [peer.step(line) for line in lines][-1] == package
