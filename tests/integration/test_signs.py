"""From text and from files to a Picture. tests/firmware/core/lights has what a node makes of it."""

import os
import random
import re
from itertools import batched

import pytest
from PIL import ExifTags, Image

from custom_components.ws28xx.protocol import MAX_PICTURE_BYTES, Asset
from custom_components.ws28xx.signs import picture_files
from custom_components.ws28xx.signs.errors import SignError
from custom_components.ws28xx.signs.font import ROWS, UNKNOWN, glyphs_of
from custom_components.ws28xx.signs.media import media_path
from custom_components.ws28xx.signs.picture_files import frames_that_fit, picture_of_file
from custom_components.ws28xx.signs.text import picture_of_text
from tests.layouts import BLUE, DARK, RED
from tests.manual import ROOT


def refusal(function, *arguments):
    with pytest.raises(SignError) as error:
        function(*arguments)
    return error.value.reason


def colors_of(picture):
    return set(batched(picture.colors, 3, strict=True))


def durations_of(picture):
    return [low + 256 * high for low, high in batched(picture.durations, 2, strict=True)]


def noise(size, seed=0):
    return Image.frombytes("RGB", size, random.Random(seed).randbytes(3 * size[0] * size[1]))


@pytest.fixture
def saved(tmp_path):
    def save(name, first, *others, **options):
        first.save(tmp_path / name, append_images=others, **options)
        return tmp_path / name

    return save


@pytest.mark.parametrize(
    "alphabet",
    [
        "".join(map(chr, range(32, 127))),
        "aàâäæcçeéèêëiîïoôöœuùûüyÿßAÀÂÄÆCÇEÉÈÊËIÎÏOÔÖŒUÙÛÜ",
        "aáãåąnñńňoóøőuúůűcćčdďđeěęlłľrřsśšştťzźżžiíìıİgğ",  # noqa: RUF001
        "абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґАБВГДЕЁЖЗИКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ",
        "αάβγδεέζηήθιίκλμνξοόπρστυύφχψωώ",
    ],
)
def test_the_letters_of_an_alphabet_all_differ(alphabet):
    drawn = {letter: tuple(glyphs_of(letter)) for letter in alphabet}
    assert len(set(drawn.values())) == len(drawn)
    for glyph in (glyph for glyphs in drawn.values() for glyph in glyphs):
        assert (len(glyph), len(set(map(len, glyph)))) == (ROWS, 1)


def test_text_is_drawn_alike_however_it_is_spelt():
    for spelt, plain in (
        ("Cafe\u0301", "Café"),
        ("\ufeff one\r\n\ttwo\u00a0", "one two"),
        ("“21℃”…", '"21°C"...'),
        ("❤\ufe0f", "♥"),
        ("a中", "a\ufffd"),
    ):
        assert picture_of_text(spelt, 32, 8) == picture_of_text(plain, 32, 8)
    assert glyphs_of("\ufffd") == [UNKNOWN]


def test_text_grows_with_the_matrix_and_scrolls_unless_it_fits():
    sizes = (8, 8), (32, 8), (16, 16), (32, 16), (64, 32)
    drawn = [picture_of_text("21°", *size) for size in sizes]
    assert [(each.scale, bool(each.scroll)) for each in drawn] == [
        (1, True),
        *((scale, False) for scale in (1, 1, 2, 4)),
    ]


def test_text_past_a_limit_is_refused():
    longest = Asset(name="x" * 20, picture=picture_of_text("Ж" * 255, 32, 7))
    assert len(longest.encode()) <= MAX_PICTURE_BYTES
    assert refusal(picture_of_text, "a" * 256, 32, 8) == "text_too_long"
    assert refusal(picture_of_text, "Ⅷ" * 255, 32, 8) == "text_too_wide"
    assert refusal(picture_of_text, " \u200b\n", 32, 8) == "text_is_empty"
    assert refusal(picture_of_text, "你 好", 32, 8) == "text_not_in_font"
    assert refusal(picture_of_text, "a", 32, 6) == "too_low_for_text"


def test_a_picture_keeps_its_proportions_and_pixel_art_its_colours(saved):
    art = noise((8, 8))
    enlarged = picture_of_file(saved("a.png", art.resize((400, 400), 0)), 32, 8)
    assert enlarged == picture_of_file(saved("b.bmp", art), 32, 8)
    assert enlarged.colors == art.tobytes()
    grown = picture_of_file(saved("b.bmp", art), 64, 20)
    assert (grown.width, grown.height, colors_of(grown)) == (16, 16, colors_of(enlarged))
    assert picture_of_file(saved("c.png", noise((300, 300))), 200, 200).scale == 3


def test_what_is_transparent_is_dark(saved):
    image = Image.new("RGBA", (3, 1), (*BLUE, 0))
    image.putpixel((1, 0), (*RED, 255))
    for name in ("a.png", "a.gif", "a.webp"):
        assert colors_of(picture_of_file(saved(name, image, lossless=True), 3, 1)) == {DARK, RED}
    photo = Image.new("RGB", (64, 64))
    photo.paste(noise((60, 64)))
    assert DARK in colors_of(picture_of_file(saved("b.png", photo), 64, 64))


def test_a_photo_is_turned_as_its_camera_says_and_deep_greys_stay_grey(saved):
    exif = Image.Exif()
    exif[ExifTags.Base.Orientation] = 6
    photo = Image.new("RGB", (1600, 800))
    photo.paste("white", (0, 0, 800, 800))
    turned = picture_of_file(saved("a.jpg", photo, exif=exif), 8, 8)
    assert (turned.width, turned.height, turned.colors[0]) == (4, 8, 255)
    grey = picture_of_file(saved("a.png", Image.new("I;16", (2, 2), 100 * 257)), 2, 2)
    assert colors_of(grey) == {(100, 100, 100)}


def test_an_animation_loses_colours_and_then_frames_but_keeps_its_length(saved):
    for count, colors, kept in ((3, 256, 3), (30, 16, 30), (100, 16, frames_that_fit(16, 16))):
        frames = (noise((16, 16), seed) for seed in range(count))
        picture = picture_of_file(saved("a.gif", *frames, duration=40), 16, 16)
        assert colors / 2 < len(colors_of(picture)) <= colors
        assert len(durations_of(picture)) == kept
        assert sum(durations_of(picture)) == 40 * count
        assert len(Asset(name="Last picture", picture=picture).encode()) <= MAX_PICTURE_BYTES
    hasty = saved("b.gif", noise((2, 2)), noise((2, 2), 1), duration=[0, 500])
    assert durations_of(picture_of_file(hasty, 2, 2)) == [100, 500]


def test_the_manual_says_how_many_frames_fit():
    page = (ROOT / "docs/text-and-pictures.md").read_text()
    rows = re.findall(r"^\| (\d+) × (\d+) \| (\d+) \| (\d+) \| (\d+) \|", page, re.MULTILINE)  # noqa: RUF001
    assert rows
    for width, height, *counts in (map(int, row) for row in rows):
        assert counts == [frames_that_fit(width, height, colors) for colors in (4, 16, 256)]


@pytest.mark.filterwarnings("ignore::PIL.Image.DecompressionBombWarning")
def test_a_file_past_a_limit_is_refused(saved, tmp_path, monkeypatch):
    def reason(path):
        return refusal(picture_of_file, path, 8, 8)

    # Each is a few kilobytes, and the largest is past Pillow's own limit too.
    for side in (5001, 10_000, 14_000):
        assert reason(saved("a.png", Image.new("1", (side, side)))) == "picture_too_many_pixels"
    frames = [noise((2, 2), seed) for seed in range(501)]
    assert reason(saved("a.gif", *frames)) == "picture_too_many_frames"
    vast = bytearray(saved("b.gif", *frames[:5]).read_bytes())
    vast[6:10] = (5000).to_bytes(2, "little") * 2
    (tmp_path / "b.gif").write_bytes(vast)
    assert reason(tmp_path / "b.gif") == "picture_too_many_frames"
    assert reason(saved("a.tiff", frames[0])) == "not_a_picture"
    os.mkfifo(tmp_path / "pipe.png")
    assert reason(tmp_path / "pipe.png") == reason(tmp_path / "none.png") == "picture_not_found"
    monkeypatch.setattr(picture_files, "MAX_FILE_MEGABYTES", 0)
    assert reason(tmp_path / "a.gif") == "picture_file_too_large"


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize("name", ["a.gif", "a.png", "a.webp", "a.jpg", "a.bmp"])
def test_a_damaged_file_is_shown_or_refused(saved, name):
    others = [] if name.endswith(("jpg", "bmp")) else [noise((6, 6), 1)]
    path, dice, refused = saved(name, noise((6, 6)), *others), random.Random(1), 0
    whole = path.read_bytes()
    for _ in range(60):
        data = bytearray(whole[: dice.choice([len(whole), dice.randrange(1, len(whole))])])
        data[dice.randrange(len(data))] = dice.randrange(256)
        path.write_bytes(data)
        try:
            picture_of_file(path, 8, 8)
        except SignError:
            refused += 1
    assert refused > 10


def test_only_the_media_folders_are_read(tmp_path):
    local, other = tmp_path / "media", tmp_path / "nas"
    local.mkdir()
    (local / "link.png").symlink_to(tmp_path / "private.png")
    folders = {"local": str(local), "nas": str(other)}
    assert media_path("media-source://media_source/nas/a b.gif", folders) == other / "a b.gif"
    assert media_path("a.gif", folders) == media_path(f"{local}/a.gif", folders) == local / "a.gif"
    for source in (
        "../private.png",
        "link.png",
        str(tmp_path / "media2/a.png"),
        f"media-source://media_source/local/{tmp_path}/private.png",
        "media-source://media_source/unknown/a.png",
        "media-source://camera/camera.door",
        "a\0.png",
    ):
        assert refusal(media_path, source, folders) == "picture_outside_media"
