"""`ws28xx render` and `ws28xx effects`."""

import shlex

import numpy as np
import pytest
from PIL import Image, ImageSequence

from custom_components.ws28xx.chips import CHIPS
from custom_components.ws28xx.effects.catalog import load_catalog
from tests.layouts import FIVE_CHIPS
from tests.sigrok import sigrok_pixels
from tests.waves import waveform_from_vcd
from ws28xx_sim.chip_model import Chain
from ws28xx_sim.cli import main
from ws28xx_sim.datasheets import DATASHEETS
from ws28xx_sim.render import wrong_chip

RED, BLUE, BLACK = (255, 0, 0), (0, 0, 255), (0, 0, 0)


@pytest.fixture
def render(tmp_path, monkeypatch):
    """Run the command in an empty folder, and return its exit status."""
    monkeypatch.chdir(tmp_path)
    return lambda options: main(["render", *shlex.split(options)])


@pytest.fixture
def sent(render, tmp_path):
    """Return the pixels that sigrok reads from the frame."""

    def read(options):
        assert render(f"{options} --vcd frame.vcd") == 0
        return sigrok_pixels(tmp_path / "frame.vcd")

    return read


def write_effect(folder, expression, setup="", encoding="utf-8"):
    source = f"{setup}\ndef pixel(x, t, i):\n    return {expression}\n"
    (folder / "mine.py").write_text(source, encoding)


@pytest.mark.parametrize("chip", ["ws2812b", *FIVE_CHIPS])
def test_sigrok_reads_the_frame_in_the_chips_own_order(tmp_path, chip):
    vcd = tmp_path / "out.vcd"
    arguments = f"render --chip {chip} --pixels 3 --color ff0000 --brightness 255 --vcd {vcd}"
    assert main(arguments.split()) == 0
    assert sigrok_pixels(vcd, DATASHEETS[chip].order) == [(255, 0, 0)] * 3


def first_pixel(path):
    with Image.open(path) as picture:
        return picture.getpixel((0, 0))


def modelled(path, chip, pixels=1):
    chain = Chain(chip, pixels)
    chain.feed(waveform_from_vcd(path.read_text()))
    return chain.pixels


@pytest.mark.parametrize("chip", CHIPS)
def test_a_colour_looks_the_same_on_every_chip(render, tmp_path, chip):
    order = CHIPS[chip].order[::-1]
    assert render(f"--chip {chip} --order {order} --pixels 1 --color ff8000 --png o.png") == 0
    assert first_pixel(tmp_path / "o.png") == pytest.approx((255, 128, 0), abs=1)


@pytest.mark.parametrize(
    ("chip", "options", "pixel"),
    [
        ("sk6812_rgbw", "", (0, 0, 0, 255)),
        ("sk6812_rgbw", "--kelvin 4000", (0, 0, 0, 255)),
        ("sk6812_rgbw", "--kelvin 1800 --whites 1800K", (0, 0, 0, 255)),
        ("sk6812_rgbw", "--order WRGB", (0, 255, 0, 0)),
        ("ws2805", "--kelvin 2700 --whites 2700,6000", (0, 0, 0, 255, 0)),
        ("ws2805", "--kelvin 4000 --whites 3000,6000", (0, 0, 0, 128, 128)),
        ("ws2805", "--kelvin 6500", (0, 0, 0, 0, 255)),
        ("tm1814", "--color 0000ff", (0, 0, 255, 0)),
        ("ucs8904", "--kelvin 4000", (0, 0, 0, 65535)),
    ],
)
def test_a_white_goes_to_the_white_leds(render, tmp_path, chip, options, pixel):
    assert render(f"--chip {chip} --pixels 1 {options} --vcd o.vcd") == 0
    assert modelled(tmp_path / "o.vcd", chip)[0] == pytest.approx(pixel, abs=1)


def test_a_temperature_beyond_the_white_leds_takes_colours(render, tmp_path):
    assert render("--chip ws2814_24v --pixels 1 --kelvin 2500 --vcd o.vcd") == 0
    ((red, _, blue, white),) = modelled(tmp_path / "o.vcd", "ws2814")
    assert (red > 0, blue, white > 0) == (True, 0, True)
    assert render("--pixels 1 --kelvin 2500 --vcd o.vcd") == 0
    ((red, green, blue),) = modelled(tmp_path / "o.vcd", "ws2812b")
    assert red == 255 > green > blue


@pytest.mark.parametrize("brightness", [1, 255])
def test_a_picture_shows_a_white_led_in_its_tint(render, tmp_path, brightness):
    assert render(f"--chip ws2814 --whites 2700 --brightness {brightness} --png o.png") == 0
    red, green, blue = first_pixel(tmp_path / "o.png")
    assert (green / red, blue / red) == pytest.approx((0.67, 0.35), abs=0.04)


def test_the_longest_frames_are_of_the_time_asked_for_too(render, tmp_path):
    write_effect(tmp_path, "RED if t < 0.1 else BLUE")
    options = "--chip tm1814 --pixels 2048 --effect-file mine.py --duration 0.2 --gif o.gif"
    assert render(options) == 0
    with Image.open(tmp_path / "o.gif") as animation:
        frames = ImageSequence.Iterator(animation)
        shown = [(each.convert("RGB").getpixel((0, 0)), each.info["duration"]) for each in frames]
    assert shown == [(RED, 120), (BLUE, 80)]


def test_the_manuals_picture_of_a_wrong_chip_is_todays():
    with Image.open(wrong_chip.PICTURE) as saved:
        difference = np.asarray(saved.convert("RGB"), int) - np.asarray(wrong_chip.picture())
    # The saved one has fewer colours.
    assert np.abs(difference).mean() < 2, "run `python -m ws28xx_sim.render.wrong_chip`"


@pytest.mark.parametrize(
    ("options", "pixel"),
    [
        ("--brightness 0", (0, 0, 0)),
        ("--brightness 1", (1, 1, 1)),
        ("--color #FF0000 --order rgb", (0, 255, 0)),
    ],
)
def test_options_reach_the_wire(tmp_path, options, pixel):
    assert main(["render", "--pixels", "1", *options.split(), "--vcd", f"{tmp_path}/o.vcd"]) == 0
    assert sigrok_pixels(tmp_path / "o.vcd") == [pixel]


@pytest.mark.parametrize(
    "option",
    [
        *("--chip ws2801", "--pixels 0", "--pixels 2049", "--color red", "--brightness 256"),
        *("--at -1", "--at nan", "--at 1e99", "--at soon", "--duration 0", "--max-amps -1"),
        *("--max-amps inf", "--slider Value", "--slider Value=high", "--effect a --effect-file b"),
        *("--kelvin 4000 --color ff0000", "--kelvin warm", "--kelvin 1499", "--whites 10001"),
        *("--whites 6500,3000", "--whites 3000,", "--order RGBC", "--order RG"),
    ],
)
def test_a_bad_option_is_named_and_nothing_is_written(tmp_path, capsys, option):
    with pytest.raises(SystemExit, match="2"):
        main(["render", *option.split(), "--vcd", f"{tmp_path}/o.vcd"])
    assert f"argument {option.split()[0]}" in capsys.readouterr().err
    assert not list(tmp_path.iterdir())


def test_a_file_that_cannot_be_written_is_named(tmp_path, capsys):
    assert main(["render", "--vcd", f"{tmp_path}/missing/o.vcd"]) == 1
    assert "missing/o.vcd" in capsys.readouterr().err


def test_effects_and_palettes_are_listed_one_a_line(capsys):
    assert main(["effects"]) == 0
    assert capsys.readouterr().out.splitlines() == load_catalog().effects.names
    assert main(["effects", "--palettes"]) == 0
    assert capsys.readouterr().out.splitlines() == load_catalog().palettes.names


def test_effects_are_listed_by_tag_and_on_a_terminal_with_their_tags(capsys, monkeypatch):
    monkeypatch.setattr("sys.stdout.isatty", lambda: True)
    assert main(["effects", "--tag", "Fire"]) == 0
    lines = [" ".join(line.split()) for line in capsys.readouterr().out.splitlines()]
    assert "Fireplace calm, fire (also: Fire)" in lines
    assert len(lines) == len(load_catalog().tagged("fire"))


def test_an_effect_takes_a_second_and_a_third_colour(sent):
    pixels = sent("--effect 'chase 3' --pixels 12 --color ff0000 --color2 0000ff --color3 000000")
    assert pixels[:9] == [RED] * 3 + [BLUE] * 3 + [BLACK] * 3


def test_the_same_arguments_give_the_same_files_however_the_name_is_spelled(render, tmp_path):
    options = "--at 12.3 --brightness 20 --max-amps 0.07 --duration 1"
    for name, to in (("Starry night", "a"), ("STARRY_night", "b")):
        assert (
            render(f"--effect '{name}' {options} --vcd {to}.vcd --png {to}.png --gif {to}.gif") == 0
        )
    for kind in ("vcd", "png", "gif"):
        assert (tmp_path / f"a.{kind}").read_bytes() == (tmp_path / f"b.{kind}").read_bytes()


@pytest.mark.parametrize(("pixels", "moment"), [(1, 1_000_000_000), (400, 2)])
def test_the_frame_is_of_exactly_the_time_asked_for(sent, tmp_path, pixels, moment):
    write_effect(
        tmp_path, f"RED if t // 1000 == {moment // 1000} and t % 1000 == {moment % 1000} else BLUE"
    )
    options = f"--effect-file mine.py --pixels {pixels}"
    assert sent(f"{options} --at {moment}") == [RED] * pixels
    assert sent(f"{options} --at {moment}.0001") == [BLUE] * pixels


def test_a_file_from_notepad_can_use_the_palette_beside_it(sent, tmp_path):
    (tmp_path / "my_blue.palette").write_text("#0000ff")
    write_effect(tmp_path, "palette(x)", "effect(palette='My blue')", "utf-16")
    assert sent("--pixels 1 --effect-file mine.py") == [BLUE]
    assert sent("--pixels 1 --effect rainbow --palette my_blue.palette") == [BLUE]


def test_a_palette_and_sliders_reach_the_effect(sent):
    options = "--pixels 2 --effect gradient --slider width=0.5 --palette red-and-blue"
    assert sent(options)[0] == RED
    assert sent(f"{options} --slider Middle=0")[0][2] == 255


def test_a_colour_shows_in_an_effect_that_has_a_palette(sent):
    assert all(blue > red for red, _, blue in sent("--pixels 5 --effect fireplace --color 0000ff"))


def test_the_effect_off_is_a_plain_colour(sent):
    assert sent("--pixels 1 --effect off --color ff0000") == [RED]


@pytest.mark.parametrize("order", ["GRB", "BRG"])
def test_the_png_has_the_strip_across_and_time_downwards(render, tmp_path, order):
    write_effect(tmp_path, "BLACK if i else RED if t < 6 else BLUE")
    assert (
        render(f"--effect-file mine.py --pixels 2 --order {order} --at 5 --duration 4 --png o.png")
        == 0
    )
    expected = np.zeros((300, 600, 3))
    expected[:75, :300], expected[75:, :300] = RED, BLUE
    with Image.open(tmp_path / "o.png") as picture:
        assert (np.asarray(picture) == expected).all()


def test_the_gif_plays_in_real_time(render, tmp_path):
    write_effect(tmp_path, "RED if t < 6 else BLUE")
    assert render("--effect-file mine.py --at 5 --duration 3 --gif o.gif") == 0
    with Image.open(tmp_path / "o.gif") as animation:
        shown = [
            (frame.convert("RGB").getpixel((0, 0)), frame.info["duration"])
            for frame in ImageSequence.Iterator(animation)
        ]
    assert shown == [(RED, 1000), (BLUE, 2000)]


@pytest.mark.parametrize(
    ("options", "amps"),
    [
        ("--chip ws2812b", lambda pixel: 0.001 + sum(pixel) / 255 * 0.020),
        ("--chip ws2815", lambda pixel: 0.0021 + max(pixel) / 255 * 0.015),
        ("--chip ws2815 --effect rainbow --at 3", lambda pixel: 0.0021 + max(pixel) / 255 * 0.015),
    ],
)
def test_a_budget_is_used_and_never_passed_and_there_is_none_by_default(sent, options, amps):
    assert 1.9 < sum(map(amps, sent(f"--pixels 300 {options} --max-amps 2"))) <= 2
    assert sum(map(amps, sent(f"--pixels 300 {options}"))) > 4


def test_a_budget_of_just_the_current_at_rest_is_dark(sent):
    assert sent("--chip ws2815 --pixels 10 --max-amps 0.021") == [BLACK] * 10


@pytest.mark.parametrize(
    ("options", "complaint"),
    [
        ("--effect rainbo", "no effect 'rainbo'. Did you mean 'Rainbow'?"),
        ("--effect ''", "`ws28xx effects` lists them"),
        ("--effect rainbow --palette zzz", "`ws28xx effects --palettes` lists them"),
        ("--effect rainbow --palette no.palette", "No such file"),
        ("--palette fire", "--palette needs --effect"),
        ("--slider Value=1", "--slider needs --effect"),
        ("--effect gauge --slider Level=1", "no slider 'Level'. It has: Value, Track"),
        ("--effect gauge --slider Value=101", "from 0 to 100"),
        ("--effect gauge --slider Value=nan", "from 0 to 100"),
        ("--effect-file mine.py", "mine.py:3:12: "),
        ("--effect-file missing.py", "No such file"),
        ("--effect-file .", "Is a directory"),
        ("--chip ws2815 --pixels 300 --max-amps 0.629", "0.63 A"),
        ("--whites 3000", "the WS2812B has no white LED"),
        ("--chip ws2814 --whites 3000,6500", "has one white LED, as in --whites 4000"),
        ("--chip ws2805 --whites 3000", "has two white LEDs"),
        ("--kelvin 6501", "from 2000 to 6500"),
        ("--chip ws2814 --whites 8000 --kelvin 1999", "from 2000 to 8000"),
        ("--chip ws2814 --order RGB", "takes the letters of WRGB"),
        ("--max-amps 0", "0.06 A"),
        ("--gif o.gif --duration 61", "at most 60 seconds"),
    ],
)
def test_a_mistake_gets_one_line_and_nothing_is_written(
    render, tmp_path, capsys, options, complaint
):
    write_effect(tmp_path, "palete(x)")
    assert render(f"{options} --vcd o.vcd") == 1
    out, err = capsys.readouterr()
    assert (out, err.count("\n")) == ("", 1)
    assert complaint in err
    assert [path.name for path in tmp_path.iterdir()] == ["mine.py"]


def test_some_output_must_be_asked_for(render, capsys):
    assert render("--effect rainbow") == 1
    assert "--vcd, --png and --gif" in capsys.readouterr().err


def cells_of(picture, width, height):
    """The colour in the middle of each cell, row by row."""
    side = picture.width / width
    assert picture.height == height * side
    rgb = picture.convert("RGB")
    return [
        rgb.getpixel(((x + 0.5) * side, (y + 0.5) * side)) for y, x in np.ndindex(height, width)
    ]


FIRST_IS_RED = "rgb(1, 0, 0) if i == 0 else rgb(0, 0, 1)"


@pytest.mark.parametrize(
    ("options", "on_wire", "in_picture"),
    [
        ("", "rbbrbb", "rbbrbb"),
        ("--serpentine", "rbbbbr", "rbbrbb"),
        ("--serpentine --axis UP", "bbbrrr", "bbbrrr"),
        ("--serpentine --axis wiring --pixels 6", "rbbbbb", "rbbbbb"),
    ],
)
def test_a_matrix_is_sent_in_wire_order_and_pictured_in_its_shape(
    sent, tmp_path, options, on_wire, in_picture
):
    write_effect(tmp_path, FIRST_IS_RED)
    colors = {"r": RED, "b": BLUE}
    pictures = "--png m.png --gif m.gif --duration 0.1"
    frame = sent(f"--matrix 3x2 {options} --effect-file mine.py {pictures}")
    assert frame == [colors[each] for each in on_wire]
    for name in ("m.png", "m.gif"):
        with Image.open(tmp_path / name) as picture:
            assert cells_of(picture, 3, 2) == [colors[each] for each in in_picture]


def test_a_matrix_may_have_more_pixels_than_one_output(render, tmp_path):
    write_effect(tmp_path, FIRST_IS_RED)
    assert render("--matrix 50x50 --axis up --effect-file mine.py --png m.png") == 0
    with Image.open(tmp_path / "m.png") as picture:
        assert cells_of(picture, 50, 50) == [BLUE] * 2450 + [RED] * 50


def test_a_map_is_pictured_with_its_empty_cells(sent, tmp_path):
    write_effect(tmp_path, FIRST_IS_RED)
    (tmp_path / "ledmap.json").write_text('{"width": 2, "map": [2, 0, -1, 3]}')
    frame = sent("--map ledmap.json --effect-file mine.py --png m.png")
    assert frame == [BLUE, BLACK, RED, BLUE]
    with Image.open(tmp_path / "m.png") as picture:
        assert cells_of(picture, 2, 2) == [RED, BLUE, (24, 24, 24), BLUE]


def test_points_off_a_grid_are_dots_and_the_nearest_is_seen(render, tmp_path):
    write_effect(tmp_path, FIRST_IS_RED)
    (tmp_path / "tree.csv").write_text("x,y,z\n0,0,0\n0,1.3,0\n0,0,-2\n")
    assert render("--map tree.csv --up z_up --axis wiring --effect-file mine.py --png m.png") == 0
    with Image.open(tmp_path / "m.png") as picture:
        dots = [picture.getpixel((picture.width // 2, y)) for y in (150, 450)]
        assert (dots, picture.getpixel((0, 0))) == ([RED, BLUE], (24, 24, 24))


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--serpentine", "--serpentine needs --matrix"),
        ("--axis up", "--axis needs --matrix or --map"),
        ("--matrix 2x2 --up y_up", "--up needs --map"),
        ("--matrix 2x2 --pixels 5", "has 4 pixels"),
        ("--matrix 64x64", "at most 2048"),
        ("--matrix 8", "such as 32x8"),
        ("--matrix 0x8", "not 0x8"),
        ("--matrix 100x100", "at most 8192"),
        ("--map none.csv", "none.csv cannot be read"),
        ("--map bad.csv", "bad.csv, line 3"),
    ],
)
def test_a_shape_that_cannot_be_rendered_says_why(render, tmp_path, capsys, options, cause):
    (tmp_path / "bad.csv").write_text("0,0\n1,0\n2,up\n")
    try:
        status = render(f"{options} --vcd m.vcd")
    except SystemExit as stop:
        status = stop.code
    assert status != 0
    assert not (tmp_path / "m.vcd").exists()
    assert cause in capsys.readouterr().err
