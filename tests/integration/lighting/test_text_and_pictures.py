"""Text and pictures from Home Assistant's actions to a matrix's pixels."""

import asyncio
from dataclasses import replace

import pytest
import voluptuous as vol
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
from PIL import Image

from custom_components.ws28xx.protocol import Matrix, NodeClient, Rectangle, RefusedError, Segment
from tests.home import PATIENCE
from tests.integration.adopting import adopt
from tests.integration.lighting.conftest import Kitchen
from tests.layouts import BLUE, DARK, GREEN, RED, layout, strip

SIGN, CORNER, SHELF = "light.sign", "light.corner", "light.shelf"
WIDTH, HEIGHT = 16, 8
E_ACUTE = """
........#.......
.......#........
.......##.......
......#..#......
......####......
......#.........
.......###......
................
""".split()  # noqa: SIM905


class Sign(Kitchen):
    @property
    def state(self):
        return self.entry.runtime_data.data.lights.state_of(1)

    def shown(self, *attributes):
        return tuple(self.home.state(SIGN).attributes.get(each) for each in attributes)

    async def until_shown(self, expected):
        async with asyncio.timeout(PATIENCE):
            while await self.pixels() != expected:
                pass


def letter(color):
    return [color if dot == "#" else DARK for row in E_ACUTE for dot in row]


def square(color):
    return ([DARK] * 4 + [color] * 8 + [DARK] * 4) * HEIGHT


@pytest.fixture
async def sign(home, node, tmp_path):
    await home.set_up_scenes()
    home.hass.config.media_dirs = {"local": str(media := tmp_path / "media")}
    media.mkdir()
    for name, color in (("red.png", RED), ("blue.gif", BLUE)):
        Image.new("RGB", (50, 50), color).save(media / name)
    corner = Segment(id=2, name="Corner", rectangle=Rectangle(width=4, height=4))
    matrix = replace(strip(pixels=WIDTH * HEIGHT), matrix=Matrix(width=WIDTH, height=HEIGHT))
    matrix = replace(matrix, name="Sign", segments=(corner,), budget_milliamps=0)
    return Sign(
        home, await adopt(home, node, layout(matrix, replace(strip(3, pin=18), name="Shelf")))
    )


@pytest.fixture
def sent(monkeypatch):
    commands, set_light = [], NodeClient.set_light

    def noted(client, command):
        commands.append(command)
        return set_light(client, command)

    monkeypatch.setattr(NodeClient, "set_light", noted)
    return commands


async def test_text_shows_in_the_colour_that_is_picked(sign):
    await sign.call("ws28xx.show_text", [SIGN, CORNER, SHELF], text="é", palette="Ocean", speed=50)
    assert [sign.home.state(each).state for each in (SIGN, CORNER, SHELF)] == ["on", "off", "off"]
    started = sign.state.at_us
    await sign.call("ws28xx.show_text", SIGN, text="é")
    assert sign.shown("effect", "text", "palette", "speed") == ("Last text", "é", "Ocean", 50)
    assert sign.state.at_us == started
    await sign.call("light.turn_on", SIGN, rgb_color=GREEN)
    await sign.until_shown(letter(GREEN))
    await sign.call("ws28xx.set_effect", SIGN, effect="Last text")
    assert sign.shown("text", "speed") == ("é", 100)


async def test_a_picture_comes_from_the_media_folder_and_can_be_picked_again(sign):
    picked = {"media_content_id": "media-source://media_source/local/red.png", "metadata": {}}
    await sign.call("ws28xx.show_picture", SIGN, picture=picked, transition=0)
    await sign.until_shown(square(RED))
    await sign.call("light.turn_on", SIGN, rgb_color=GREEN, transition=0)
    assert sign.shown("effect", "picture") == ("off", None)
    assert await sign.home.hass.config_entries.async_reload(sign.entry.entry_id)
    await sign.home.until_state("on", SIGN)
    assert "Last picture" in sign.shown("effect_list")[0]
    await sign.call("light.turn_on", SIGN, effect="Last picture", transition=0)
    await sign.until_shown(square(RED))


async def test_the_largest_animation_outlasts_a_restart_of_the_node(sign, node, tmp_path):
    first, *others = (Image.effect_noise((WIDTH, HEIGHT), 90) for _ in range(100))
    first.save(tmp_path / "media/long.gif", append_images=others)
    await sign.call("ws28xx.show_picture", SIGN, picture="long.gif")
    before = sign.state
    await node.stop()
    await sign.home.until_state("unavailable", SIGN)
    await node.start()
    await sign.home.until_state("on", SIGN)
    assert (sign.state, sign.shown("picture")) == (before, ("long.gif",))


async def test_a_scene_brings_back_its_own_text_or_picture(sign, later):
    scenes = {
        "one": ("show_text", {"text": "{{ 1 + 1 }} <b>", "speed": 30, "palette": "Ocean"}),
        "two": ("show_text", {"text": "Two", "speed": 200}),
        "red": ("show_picture", {"picture": "red.png"}),
        "blue": ("show_picture", {"picture": "blue.gif"}),
    }
    held = {}
    for name, (action, data) in scenes.items():
        await sign.call(f"ws28xx.{action}", SIGN, **data)
        await sign.snapshot(name, [SIGN])
        held[name] = sign.state.effect, sign.shown("text", "picture", "speed", "palette")
    assert held["one"][1] == ("{{ 1 + 1 }} <b>", None, 30, "Ocean")
    for name in ("red", "two", "one", "blue"):
        later()
        await sign.play(name)
        assert (sign.state.effect, sign.shown("text", "picture", "speed", "palette")) == held[name]


async def test_a_message_shows_and_the_light_returns(sign, sent):
    assert sign.home.state("notify.shelf_message") is None
    await sign.call("notify.send_message", "notify.sign_message", message="é")
    await sign.until_shown(letter((255, 255, 255)))
    await sign.call("ws28xx.notify", SIGN, picture="blue.gif", duration=60)
    await sign.until_shown(square(BLUE))
    await sign.call("ws28xx.notify", SIGN, text="é", duration=0.1)
    await sign.until_shown(square(DARK))
    assert sign.home.state(SIGN).state == "off"

    await sign.call("notify.send_message", "notify.sign_message", message="I", title="II")
    await sign.call("ws28xx.show_text", SIGN, text="II: I")
    await sign.call("ws28xx.notify", SIGN, effect="Last text", speed=200)
    # It is 16 dots wide, and so fits.
    assert [each.for_ms for each in sent] == [5000, 60_000, 100, 5000, None, 5000]
    assert sent[3].effect == sent[4].effect == sent[5].effect
    await sign.call("ws28xx.notify", SIGN, text="IIIIIIII!", speed=200)
    assert sent[-1].for_ms == round(1000 * (WIDTH + 8 * 4 + 1) / 32)


async def test_what_cannot_be_shown_says_why_and_changes_nothing(sign, monkeypatch):
    await sign.call("ws28xx.show_text", SIGN, text="Stay")
    for action, light, data, message in (
        ("show_text", SHELF, {"text": "a"}, "need a matrix"),
        ("notify", CORNER, {"text": "a"}, "at least 7 rows, and this light has 4"),
        ("show_text", SIGN, {"text": "a" * 300}, "300 characters, and at most 255"),
        ("show_picture", SIGN, {"picture": "../red.png"}, "not in Home Assistant's media folder"),
        ("show_picture", SIGN, {"picture": "no`.png"}, r"no file `no\?.png`"),
        ("set_effect", SIGN, {"effect": "Last picture"}, "ws28xx.show_picture"),
        ("save_look", SIGN, {"name": "Mine"}, "Save a scene"),
    ):
        with pytest.raises(ServiceValidationError, match=message):
            await sign.call(f"ws28xx.{action}", light, **data)
    with pytest.raises(vol.Invalid, match="effect, text or picture"):
        await sign.call("ws28xx.notify", SIGN, text="a", effect="Comet")

    async def refuse(*_):
        raise RefusedError("too_many_effects")

    with monkeypatch.context() as patched, pytest.raises(HomeAssistantError, match="no room"):  # noqa: PT012
        patched.setattr(NodeClient, "set_light", refuse)
        await sign.call("ws28xx.show_text", SIGN, text="Go")
    await sign.call("light.turn_on", SIGN, brightness=9)
    assert sign.shown("text") == ("Stay",)
