"""Tests long calls: their speed, that they release the GIL, and that Ctrl-C interrupts them."""

import itertools
import random
import signal
import subprocess
import threading
import time

import numpy as np
import pytest

from spacelink import codec, simulate, tc, tm

pytestmark = pytest.mark.filterwarnings("ignore")


def noise(length):
    """Returns `length` random soft symbols. The array repeats one row, so its memory use does not grow."""
    row = np.random.default_rng(1).integers(-100, 100, 1 << 20, np.int8)
    return np.broadcast_to(row, (length >> 20, len(row)))


@pytest.mark.parametrize(
    "work",
    [
        lambda: tm.decode(noise(1 << 36)),
        lambda: tc.decode(noise(1 << 36), code="ldpc512"),
        lambda: tm.encode(
            np.broadcast_to(np.zeros(2048, np.uint8), (1 << 24, 2048)), code="ar4ja", frame_length=2048
        ),
        lambda: tm.decode(noise(1 << 21)),
        lambda: tm.decode(itertools.repeat(0.5)),
        lambda: tc.decode(itertools.repeat(0.5)),
        lambda: simulate.tm(ebn0=9, max_frames=1e12),
        lambda: codec.Convolutional().encode(bytes(1 << 25)),
    ],
)
def test_other_threads_run_and_ctrl_c_is_answered(work):
    signal.signal(signal.SIGINT, signal.default_int_handler)
    sent = []

    def interrupt():
        # The thread must take the GIL again after each sleep, so it only gets through if the work releases
        # the GIL.
        for _ in range(50):
            time.sleep(0.002)
        sent.append(time.monotonic())
        signal.raise_signal(signal.SIGINT)

    threading.Thread(target=interrupt).start()
    with pytest.raises(KeyboardInterrupt):
        work()
    assert time.monotonic() - sent[0] < 2


def test_a_receiver_goes_on_after_ctrl_c_and_loses_nothing():
    frames = [number.to_bytes(5, "big") * 223 for number in range(4000)]
    symbols, receiver = memoryview(tm.encode(frames)), tm.Receiver()
    signal.signal(signal.SIGALRM, signal.default_int_handler)
    try:
        for stops in range(1, 4):
            with pytest.raises(KeyboardInterrupt):
                signal.setitimer(signal.ITIMER_REAL, 0.003 * stops)
                receiver.push(symbols[receiver.taken :])
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
    assert 0 < receiver.taken < len(symbols)
    found = receiver.push(symbols[receiver.taken :]) + receiver.finish()
    assert [frame.data for frame in found] == frames


def test_one_step_of_work_releases_the_lock():
    """No Python code runs between the steps, so the other thread counts only if the GIL is released."""
    ticks, is_done, symbols = [], threading.Event(), noise(1 << 24)

    def count():
        while not is_done.wait(0.001):
            ticks.append(time.monotonic())

    threading.Thread(target=count).start()
    start = time.monotonic()
    tc.decode(symbols, code="ldpc128")
    end = time.monotonic()
    is_done.set()
    assert sum(start < tick < end for tick in ticks) > 10


def seconds(work):
    start = time.perf_counter()
    _result = work()  # Keep the result, so that the time to free it is not measured.
    return time.perf_counter() - start


@pytest.mark.speed
@pytest.mark.parametrize(
    "link, options, form, count",
    [
        (tm, {}, "s8", 6000),
        (tm, {}, "f32", 2000),
        (tm, {"conv": "off"}, "bin", 100_000),
        (tc, {}, "bin", 10_000),
    ],
)
def test_decoding_is_at_least_four_fifths_as_fast_as_the_command(
    program, tmp_path, link, options, form, count
):
    packed = link.encode([random.randbytes(1115) for _ in range(100)] * (count // 100), **options)
    symbols = packed
    if form != "bin":
        symbols = 64 * np.unpackbits(np.frombuffer(packed, np.uint8)).view(np.int8) - 32
        symbols = symbols.astype({"s8": np.int8, "f32": np.float32}[form])
    (tmp_path / "in").write_bytes(symbols)
    flags = [f"--{key}={value}" for key, value in options.items()]
    words = [link.__name__[-2:], "decode", tmp_path / "in", "--from", form, "--to", "bin", *flags]

    def run(*words):
        with open(tmp_path / "out", "wb") as output:
            return seconds(lambda: subprocess.run([program, *words], stdout=output, check=True))

    # Other work on the machine can only add time, so the fastest of several rounds counts.
    rounds = []
    for _ in range(12):
        rounds.append((run(*words), run("--version"), seconds(lambda: link.decode(symbols, **options))))
    command, start, module = np.min(rounds, axis=0)
    assert len(link.decode(symbols, **options)) == count
    print(f"{link.__name__} {options} {form}: {(command - start) / module:.2f} times the command's speed")
    assert (command - start) / module >= 0.8
