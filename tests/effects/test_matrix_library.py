"""The built-in matrix effects, judged by what the firmware's machine draws."""

import statistics
from itertools import combinations

import numpy as np
import pytest

from custom_components.ws28xx.effects.catalog import load_catalog
from tests.effects.test_library import A_YEAR, most_flashes_in_a_second

CATALOG = load_catalog()
NAMES = sorted(CATALOG.for_matrices)
SHADES = CATALOG.palettes.find("Color shades")
MOMENTS = np.arange(6) * 2.37 + 0.4
TEN_PAST_TEN = 10 * 3600 + 9 * 60

every_effect = pytest.mark.parametrize("name", NAMES)


@pytest.fixture
def film(machine):
    """Return levels from 0 to 1: by moment, row, column and colour."""

    def take(name, size, moments=MOMENTS, *, palette=None, moved=None, clock=TEN_PAST_TEN, **more):
        effect, (width, height) = CATALOG.effects.find(name), size
        palette = palette or CATALOG.palettes.find(effect.palette)
        frames = [
            machine.render(
                effect,
                seconds,
                width * height,
                width=width,
                palette=(palette.uneven_data or palette.data) if palette else b"",
                sliders=[s.fraction((moved or {}).get(s.label, s.default)) for s in effect.sliders],
                second_of_day=None if clock is None else (clock + seconds) % 86400,
                **more,
            )
            for seconds in moments
        ]
        return np.reshape(frames, (-1, height, width, 3)) / 65535

    return take


def test_there_are_enough_and_they_are_cheap_enough_for_a_c3():
    costs = [CATALOG.effects.find(name).cost for name in NAMES]
    assert len(costs) >= 50
    assert statistics.median(costs) <= 300
    assert max(costs) <= 750


@every_effect
@pytest.mark.parametrize(("size", "start"), [((8, 8), 0), ((32, 8), A_YEAR), ((64, 32), 0)])
def test_an_effect_is_lit_and_moves_and_has_two_dimensions(film, name, size, start):
    levels = film(name, size, start + MOMENTS[: 2 if size[1] > 8 else None])
    assert levels.max() > 0.6
    assert (levels.max(axis=(1, 2, 3)) > 0.25).all()
    for axis in range(3):
        assert np.ptp(levels, axis=axis).max() > 0.15


@every_effect
@pytest.mark.parametrize("size", [(60, 1), (8, 32)])
def test_a_plain_strip_and_an_upright_matrix_show_something(film, name, size):
    levels = film(name, size)
    assert levels.max() > 0.3
    assert np.ptp(levels, axis=(0, 1, 2)).max() > 0.15


@every_effect
def test_an_effect_carries_on_in_a_picked_colour(film, name):
    red, blue = (
        film(name, (16, 8), palette=SHADES, color=color) for color in [(65535, 0, 0), (0, 0, 65535)]
    )
    assert (red - blue)[..., 0].max() > 0.4


@every_effect
def test_each_end_of_each_slider_changes_the_picture(film, name):
    usual = film(name, (20, 10), clock=13 * 3600)
    for slider in CATALOG.effects.find(name).sliders:
        for end in {slider.minimum, slider.maximum} - {slider.default}:
            moved = film(name, (20, 10), moved={slider.label: end}, clock=13 * 3600)
            assert np.abs(moved - usual).max() > 0.08, f"{slider.label} at {end}"
            assert moved.max() > 0.25, f"{slider.label} at {end}"


@every_effect
def test_exactly_the_effects_that_flash_fast_are_marked(film, name):
    levels = film(name, (8, 8), np.arange(0, 5, 1 / 30))
    # By quarters from the top, and from the left.
    ways = (each.reshape(-1, 64, 3) for each in (levels, levels.swapaxes(1, 2)))
    most = max(most_flashes_in_a_second(each, 30) for each in ways)
    assert CATALOG.effects.find(name).flashes == (most > 3), most


def test_no_two_effects_are_alike_even_in_one_colour(film):
    def signature(name):
        pattern = film(name, (16, 12), palette=SHADES).mean(axis=3).ravel()
        return (pattern - pattern.mean()) / np.linalg.norm(pattern - pattern.mean())

    signatures = {name: signature(name) for name in NAMES}
    assert [(a, b) for a, b in combinations(NAMES, 2) if signatures[a] @ signatures[b] > 0.8] == []


SEGMENTS = ["abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg"]
FIGURES = {segments: str(figure) for figure, segments in enumerate(SEGMENTS)}


def runs_of(flags):
    edges = np.flatnonzero(np.diff(flags, prepend=False, append=False))
    return [slice(*pair) for pair in edges.reshape(-1, 2)]


def read(frame):
    """Read figures of seven segments, line by line. Only a dash or a colon has a dark row."""
    text, lit = "", frame.max(axis=2) > 0.3
    for line in (lit[rows] for rows in runs_of(lit.any(axis=1))):
        for figure in (line[:, columns] for columns in runs_of(line.any(axis=0))):
            height, width = figure.shape
            if figure.all():
                text += "1" if height > width else "-"
            elif not figure.any(axis=1).all():
                text += "-" if len(runs_of(figure.any(axis=1))) == 1 else ":"
            else:
                upper, middle = (height + 1) // 4 + (height == 5) - (height < 7), width // 2
                probes = [(0, middle), (upper, -1), (-1 - upper, -1), (-1, middle)]
                probes += [(-1 - upper, 0), (upper, 0), (height // 2, middle)]
                lit_segments = (s for s, at in zip("abcdefg", probes, strict=True) if figure[at])
                text += FIGURES["".join(lit_segments)]
    return text


@pytest.mark.parametrize("size", [(32, 8), (64, 32), (16, 16), (8, 8), (32, 32)])
@pytest.mark.parametrize("time", ["00:00", "01:23", "14:56", "17:08", "23:59"])
def test_the_clock_can_be_read(film, size, time):
    hours, minutes = map(int, time.split(":"))
    first, then = map(read, film("Clock", size, [1, 3], clock=hours * 3600 + minutes * 60))
    if size == (8, 8):
        assert f"{first}:{then}" == time
    else:
        assert first == then == (time if size[0] > size[1] else time.replace(":", ""))


@pytest.mark.parametrize(("hours", "shown"), [(0, "12:00"), (12, "12:00"), (15, "03:00")])
def test_the_clock_can_count_twelve_hours(film, hours, shown):
    assert read(film("Clock", (32, 8), [1], clock=hours * 3600, moved={"Hours": 12})[0]) == shown


def test_a_clock_that_does_not_know_the_time_shows_none(film):
    assert read(film("Clock", (32, 8), [1], clock=None)[0]) == "--:--"
    assert not film("Clock face", (32, 32), [1], clock=None)[0, 8:24, 8:24].any()


def test_the_clocks_hands_point_at_the_time(film):
    (face,) = film("Clock face", (33, 33), [0], clock=9 * 3600)
    assert face[5, 16].tolist() == [1, 1, 1]
    assert face[16, 10] == pytest.approx([1, 0.5, 0], abs=0.01)
    assert not face[18:26, 10:24].any()
