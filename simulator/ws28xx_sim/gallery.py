"""Makes docs/effects-gallery.md and the pictures that it shares with the card.

They come from the library, through the firmware's core.
Run `python -m ws28xx_sim.gallery` in a checkout after changing an effect or a palette.
"""

from pathlib import Path

from PIL import Image

from custom_components.ws28xx.effects import Effect, ExtraColor, Palette, Slider, compile_effect
from custom_components.ws28xx.effects.catalog import Catalog, load_catalog
from custom_components.ws28xx.frontend.files import (
    PICTURE_ROWS,
    PICTURE_SECONDS,
    PICTURES,
    SAMPLE_COLOR,
    picture_name,
    picture_seconds,
)
from custom_components.ws28xx.protocol import Matrix

from .build import FIRMWARE
from .render.pictures import chart, to_png
from .render.renderer import Renderer, Setting

PAGE = FIRMWARE.parent / "docs" / "effects-gallery.md"

_PIXELS = 60
_WIDTH = 180
_SWATCH_ROWS = 16
# The card plays a matrix effect's frames in a low, wide tile, and the manual shows one moment.
_TILE = Matrix(width=32, height=8)
_STILL = Matrix(width=36, height=18)
_STILL_SECONDS = 4.3
_SWATCH = "def pixel(x):\n    return gradient(x)\n"

_INTRODUCTION = f"""\
# Effects and palettes

<!-- Made by `python -m ws28xx_sim.gallery`. Do not edit. -->

Each picture is what the firmware sends to {_PIXELS} pixels: the strip runs across, and time runs
down for {PICTURE_SECONDS} seconds, or until just after the end for an effect that takes minutes.
The light is blue, and everything else is at its default. An effect's name leads to its file, which
you can [copy and change](writing-effects.md).
[`ws28xx render`](developers/simulator.md#rendering) shows it with other settings.

A matrix effect's picture is one moment on {_STILL.width} by {_STILL.height} pixels. Only
[matrices and maps](matrices.md) have those effects in their lists.

An effect with no palette uses the light's colour until you choose one. A second or a third colour
is listed with what it is for, and its default. An action takes an effect's other names too.

**Flashes** marks an effect in which a quarter of the strip can flash more than three times a
second, which can cause seizures. That is judged at the default settings: a higher speed or another
slider value can make other effects flash too.
"""


def page(catalog: Catalog) -> str:
    return "\n".join(
        [
            _INTRODUCTION,
            "## Tags\n",
            "| tag | effects |",
            "| --- | --- |",
            *(_tag_row(tag, catalog) for tag in catalog.tags),
            "\n## Effects\n",
            *_effect_table(catalog, for_matrices=False),
            "\n## Matrix effects\n",
            *_effect_table(catalog, for_matrices=True),
            "\n## Palettes\n",
            "| picture | palette |",
            "| --- | --- |",
            *map(_palette_row, catalog.palettes),
            "",
        ]
    )


def pictures(catalog: Catalog) -> dict[str, Image.Image]:
    """Return each picture by the name of its file."""
    swatch = compile_effect(_SWATCH, "swatch.py")
    found = {}
    with Renderer() as renderer:
        renderer.wire(_PIXELS)
        for effect in _effects(catalog, for_matrices=False):
            film = renderer.film(Setting(color=SAMPLE_COLOR, effect=effect), _moments(effect))
            found[picture_name(effect)] = chart(film, _WIDTH)
        for palette in catalog.palettes:
            film = renderer.film(Setting(color=SAMPLE_COLOR, effect=swatch, palette=palette), [0])
            found[picture_name(palette)] = chart(film.repeat(_SWATCH_ROWS, axis=0), _WIDTH)
        renderer.wire(_TILE.pixels, shape=_TILE)
        for effect in _effects(catalog, for_matrices=True):
            film = renderer.film(Setting(color=SAMPLE_COLOR, effect=effect), _moments(effect))
            found[picture_name(effect)] = chart(film.reshape(-1, _TILE.width, 3), _TILE.width)
        renderer.wire(_STILL.pixels, shape=_STILL)
        for effect in _effects(catalog, for_matrices=True):
            film = renderer.film(Setting(color=SAMPLE_COLOR, effect=effect), [_STILL_SECONDS])
            rows = film.reshape(-1, _STILL.width, 3).repeat(_WIDTH // _STILL.width, axis=0)
            found[_shown_name(effect)] = chart(rows, _WIDTH)
    return found


def _effects(catalog: Catalog, *, for_matrices: bool) -> list[Effect]:
    return [effect for effect in catalog.effects if effect.is_matrix == for_matrices]


def _moments(effect: Effect) -> list[float]:
    return [row * (picture_seconds(effect) / PICTURE_ROWS) for row in range(PICTURE_ROWS)]


def _shown_name(thing: Effect | Palette) -> str:
    is_matrix = isinstance(thing, Effect) and thing.is_matrix
    return f"still-{picture_name(thing)}" if is_matrix else picture_name(thing)


def _effect_table(catalog: Catalog, *, for_matrices: bool) -> list[str]:
    effects = _effects(catalog, for_matrices=for_matrices)
    return [
        "| picture | effect | palette and colours | sliders (default) |",
        "| --- | --- | --- | --- |",
        *(_effect_row(effect, catalog.files[effect.name]) for effect in effects),
    ]


def _link(file: Path) -> str:
    return file.relative_to(PAGE.parent, walk_up=True).as_posix()


def _image(thing: Effect | Palette) -> str:
    return f"![{thing.name}]({_link(PICTURES / _shown_name(thing))})"


def _effect_row(effect: Effect, file: Path) -> str:
    link = f"[{effect.name}]({_link(file)})"
    also = effect.aliases and f"Also called {', '.join(effect.aliases)}."
    text = _lines(f"**{link}**", effect.description, also, effect.flashes and "**Flashes**")
    colors = _lines(
        effect.palette, _extra_color("Second", effect.color2), _extra_color("Third", effect.color3)
    )
    sliders = "<br>".join(map(_describe, effect.sliders))
    return f"| {_image(effect)} | {text} | {colors} | {sliders} |"


def _tag_row(tag: str, catalog: Catalog) -> str:
    return f"| {tag} | {', '.join(effect.name for effect in catalog.tagged(tag))} |"


def _lines(*lines: object) -> str:
    return "<br>".join(str(line) for line in lines if line)


def _extra_color(place: str, color: ExtraColor | None) -> str | None:
    if color is None:
        return None
    purpose = color.label and f" ({color.label.lower()})"
    return f"{place}{purpose}: `#{bytes(color.rgb).hex()}`"


def _describe(slider: Slider) -> str:
    return f"{slider.label}: {slider.minimum:g} to {slider.maximum:g} ({slider.default:g})"


def _palette_row(palette: Palette) -> str:
    note = ", made from the light's colour" if palette.uses_color else ""
    return f"| {_image(palette)} | **{palette.name}**{note} |"


def _main() -> None:
    catalog = load_catalog()
    if catalog.errors:
        raise SystemExit("\n".join(map(str, catalog.errors)))
    files = {name: to_png(picture) for name, picture in pictures(catalog).items()}
    PICTURES.mkdir(exist_ok=True)
    for old in PICTURES.glob("*.png"):
        old.unlink()
    for name, content in files.items():
        (PICTURES / name).write_bytes(content)
    PAGE.write_text(page(catalog))


if __name__ == "__main__":
    _main()
