"""`ws28xx render`."""

import pytest

from custom_components.ws28xx.chips import CHIPS
from tests.sigrok import sigrok_pixels
from ws28xx_sim.cli import main
from ws28xx_sim.datasheets import DATASHEETS


@pytest.mark.parametrize("chip", CHIPS)
def test_sigrok_reads_the_frame_in_the_chips_own_order(tmp_path, chip):
    vcd = tmp_path / "out.vcd"
    arguments = f"render --chip {chip} --pixels 3 --color ff0000 --brightness 255 --vcd {vcd}"
    assert main(arguments.split()) == 0
    assert sigrok_pixels(vcd, DATASHEETS[chip].order) == [(255, 0, 0)] * 3


@pytest.mark.parametrize(
    ("options", "sent"),
    [
        ("--brightness 0", (0, 0, 0)),
        ("--brightness 1", (1, 1, 1)),
        ("--color #FF0000 --order rgb", (0, 255, 0)),
    ],
)
def test_options_reach_the_wire(tmp_path, options, sent):
    assert main(["render", "--pixels", "1", *options.split(), "--vcd", f"{tmp_path}/o.vcd"]) == 0
    assert sigrok_pixels(tmp_path / "o.vcd") == [sent]


@pytest.mark.parametrize(
    "option", ["--chip ws2801", "--pixels 0", "--pixels 2049", "--color red", "--brightness 256"]
)
def test_a_bad_option_is_named_and_nothing_is_written(tmp_path, capsys, option):
    with pytest.raises(SystemExit, match="2"):
        main(["render", *option.split(), "--vcd", f"{tmp_path}/o.vcd"])
    assert f"argument {option.split()[0]}" in capsys.readouterr().err
    assert not list(tmp_path.iterdir())


def test_a_file_that_cannot_be_written_is_named(tmp_path, capsys):
    assert main(["render", "--vcd", f"{tmp_path}/missing/o.vcd"]) == 1
    assert "missing/o.vcd" in capsys.readouterr().err
