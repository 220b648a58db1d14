"""Our FARM-1 against that of the ccsds-cop package, used as a black box."""

import random
import subprocess
from pathlib import Path

import pytest
from ccsds_cop.cop_1 import Gvcid
from ccsds_cop.cop_1.farm import Farm1, FarmHigherServiceInterface, ValidFrameArrivedIndication
from spacepackets.uslp import frame, header

ROOT = Path(__file__).parents[2]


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


def ours(window, positive, lines):
    command = ["cargo", "run", "-q", "-p", "spacelink-model", "--example", "farm", "--", window, positive]
    text = "\n".join(lines)
    result = subprocess.run(map(str, command), input=text, cwd=ROOT, stdout=subprocess.PIPE, text=True, check=True)
    return result.stdout.splitlines()


@pytest.mark.parametrize(("window", "positive"), [(2, 1), (10, 5), (254, 127), (200, 190), (256, 256)])
def test_random_sequences(window, positive):
    choices, peer, lines, answers = random.Random(window), Peer(window, positive), [], []
    edges = [1, -1, positive - 1, positive, positive - window, positive - window - 1]
    for _ in range(20_000):
        ahead = choices.choice([0] * 20 + edges + [choices.randrange(256)])
        kinds = [f"ad {(peer.farm.v_r + ahead) % 256}", "take", "bd", "bc 00", f"bc 8200{choices.randrange(256):02x}"]
        lines += choices.choices(kinds, [20, 12, 1, 3, 1])
        answers.append(peer.step(lines[-1]))
    for index, (our, their) in enumerate(zip(ours(window, positive, lines), answers, strict=True)):
        assert our == their, f"after {list(zip(lines, answers, strict=True))[max(index - 3, 0) : index + 1]}"


def test_invalid_commands():
    lines = ["bc 01", "bc 0000", "bc 820107", "bc 800007", "bc 82000700", "bc 82", "bc 8200"]
    for line in lines:
        try: print(line, ours(10, 5, [line]), Peer(10, 5).step(line))
        except Exception as e: print(line, repr(e))
    assert 0
