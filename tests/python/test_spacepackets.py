"""Checks that the spacepackets package can read the TM frames that `tm frame` builds from its packets."""

import os
import random
import subprocess
from pathlib import Path

from spacepackets.ccsds.spacepacket import PacketType, SpacePacketHeader
from spacepackets.ccsds.tm_frame import TmTransferFrame

PROGRAM = Path(os.environ.get("CARGO_TARGET_DIR", Path(__file__).parents[2] / "target")) / "debug/spacelink"


def test_spacepackets_reads_our_frames():
    dice, starts, stream = random.Random(1), [], b""
    for count in range(60):
        data = dice.randbytes(dice.randint(1, 200))
        starts.append(len(stream))
        stream += bytes(SpacePacketHeader(PacketType.TM, 77, count, len(data) - 1).pack()) + data
    flags = "--frame-length 100 --scid 700 --tm-vcid 5 --tm-fecf on --clcw 01040007 --from bin".split()
    lines = subprocess.run(
        [PROGRAM, "tm", "frame", *flags], input=stream, capture_output=True, check=True
    ).stdout
    # `unpack` checks each frame's FECF.
    frames = [TmTransferFrame.unpack(bytes.fromhex(line), 100, True) for line in lines.decode().split()]
    joined = b"".join(frame.data_field for frame in frames)
    assert joined.startswith(stream) and SpacePacketHeader.unpack(joined[len(stream) :]).apid == 0x7FF
    for number, frame in enumerate(frames[:-2]):
        header = frame.primary_header
        assert (header.master_channel_id.spacecraft_id, header.vc_id) == (700, 5)
        assert (header.master_ch_frame_count, header.vc_frame_count) == (number, number)
        first = min(
            (start - 88 * number for start in [*starts, len(stream)] if start // 88 == number), default=0x7FF
        )
        assert header.frame_datafield_status.first_header_pointer == first
        assert frame.op_ctrl_field.hex() == "01040007"
