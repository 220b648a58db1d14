"""Tests link security in the Python module."""

import pytest

from spacelink import tc, tm

PACKET = bytes.fromhex("0064c0000001cafe")
pytestmark = pytest.mark.filterwarnings("error")


@pytest.fixture
def key(tmp_path):
    path = tmp_path / "key"
    path.write_bytes(bytes(range(128, 160)))
    return path


def test_a_frame_is_that_of_the_command_and_passes_once(key, command):
    link = {"scid": 27, "vcid": 0, "security": "gcm", "key_file": key}
    frame = tc.frame(b"on", type="bd", security_count=2**90, **link)
    flags = f"--scid 27 --vcid 0 --type bd --security gcm --key-file {key} --security-count {2**90}"
    assert command(f"tc frame {flags} --to bin", b"6f6e").stdout == frame
    decoder = tc.Decoder(**link | {"key_file": {1: key}})
    assert decoder.receive(frame)[0].fdu == b"on"
    assert decoder.receive(frame)[0].discarded == "replay"
    assert decoder.security_report == 0xCC000100


def test_fop_sends_a_frame_again_with_its_own_count(key, tmp_path):
    link = {"scid": 27, "vcid": 0, "security": "gcm", "key_file": key, "count_file": tmp_path / "counts"}
    fop = tc.Fop(**link)
    fop.directive(1, "set_transmission_limit", 3)
    fop.directive(2, "initiate_without_clcw_check")
    first = [signal.frame for signal in fop.transfer(3, b"on") if signal.frame]
    fop.lower_accept("ad")
    assert [signal.frame for signal in fop.timer_expired() if signal.frame] == first != []
    with pytest.raises(ValueError, match="in use"):
        tc.frame(b"on", **link)
    del fop
    assert tc.frame(b"on", **link)[7:19] == (2).to_bytes(12, "big")


def test_telemetry_goes_there_and_back(key):
    link = {"frame_length": 60, "security": "gcm", "key_file": key, "security_report": True}
    frames = tm.frame([PACKET] * 9, security_count=1, **link)
    assert PACKET not in b"".join(frames)
    reader = tm.PacketReader(**link)
    assert [packet.data for packet in reader.push(frames) + reader.finish()] == [PACKET] * 9
    assert reader.fsr == 0xC0000000
    with pytest.warns(UserWarning, match="replay"):
        assert tm.packets(frames, security_count=100, **link) == []


def test_a_key_comes_only_from_a_file_and_gcm_needs_a_count(key):
    with pytest.raises(ValueError, match="never the key itself"):
        tc.Decoder(security="cmac", key_file=bytes(32))
    with pytest.raises(ValueError, match="security-count"):
        tm.Framer(scid=1, security="gcm", key_file=key)
    with pytest.raises(ValueError, match="security_count"):
        tm.Framer(scid=1, security="gcm", key_file=key, security_count=-1)
