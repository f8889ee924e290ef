from pathlib import Path

from tests import ddp
from tests.fuzzing import fuzz


def test_no_datagram_reaches_outside_a_strip(tmp_path):
    seeds = [
        ddp.packet(bytes(40), offset=2, kind=kind, flags=ddp.VERSION_1 | flags)
        for kind in (ddp.RGB_8, ddp.RGBW_8)
        for flags in (ddp.PUSH, ddp.TIMECODE)
    ]
    fuzz(Path(__file__).with_name("fuzz.cpp"), seeds, tmp_path, runs=50_000, max_length=1500)
