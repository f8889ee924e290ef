"""A waveform as a value change dump, which PulseView, sigrok-cli and GTKWave open."""

from .waveform import Waveform

# The standard allows a unit of 1, 10 or 100 only, and 10 ns cannot express a 25 ns tick.
_HEADER = """\
$timescale 1 ns $end
$scope module ws28xx $end
$var wire 1 ! din $end
$upscope $end
$enddefinitions $end
"""

# A decoder needs to see the first edge, and a whole reset shows that a frame starts there.
LEAD_IN_NS = 300_000


def to_vcd(waveform: Waveform) -> str:
    """One signal, `din`, which rests before the waveform and lasts to its very end."""
    changes = []
    now = 0
    level = False
    for level, ns in Waveform([waveform.rests_high], [LEAD_IN_NS]) + waveform:
        changes.append(f"#{now}\n{level:d}!\n")
        now += ns
    # Some readers stop at the last value, not at the last time, and would lose the reset.
    changes.append(f"#{now}\n{level:d}!\n")
    return _HEADER + "".join(changes)
