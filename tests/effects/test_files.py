"""A file as an editor really saves it works like a clean one."""

import codecs

import pytest

from custom_components.ws28xx.effects import EffectError, compile_effect

CLEAN = '''"""Caf\xe9 lights \u2013 5 \u20ac."""
size = slider("Gr\xf6\xdfe", 0, 1, 0.5)
def pixel(x):
    level = 1
    if x < size:
        level = x
        level *= 2
    return RED * level
'''
WINDOWS = CLEAN.replace("\n", "\r\n")
SAVED = {
    "utf-8": CLEAN.encode(),
    "utf-8 with a mark": codecs.BOM_UTF8 + WINDOWS.encode(),
    "text with a mark": "\ufeff" + WINDOWS,
    **{name: WINDOWS.encode(name) for name in ("utf-16", "utf-16-le", "utf-16-be", "cp1252")},
    "utf-16-be with a mark": codecs.BOM_UTF16_BE + WINDOWS.encode("utf-16-be"),
    "utf-32": CLEAN.encode("utf-32"),
    "carriage returns": CLEAN.replace("\n", "\r"),
    "doubled carriage returns": CLEAN.replace("\n", "\r\r\n"),
    "no last line feed": CLEAN.rstrip(),
    "an end-of-file mark": WINDOWS + "\x1a",
    "a coding line that is wrong": ("# coding: ascii\n" + CLEAN).encode(),
    "tabs": CLEAN.replace("    ", "\t"),
    "a tab for four spaces": CLEAN.replace("    level = 1", "\tlevel = 1"),
    "a tab for eight spaces": CLEAN.replace("        level = x", "\tlevel = x"),
    "spaces from a web page": CLEAN.replace(" ", "\xa0"),
    "accents apart": CLEAN.replace("\xf6", "o\u0308"),
}


@pytest.mark.parametrize("source", SAVED.values(), ids=SAVED)
def test_it_compiles_to_the_same_effect(source):
    effect = compile_effect(source, "cafe.py")
    assert effect == compile_effect(CLEAN, "cafe.py")
    assert effect.sliders[0].label == "Gr\xf6\xdfe"


@pytest.mark.parametrize(
    ("source", "place", "words"),
    [
        (CLEAN.replace("        level *=", "\tlevel *="), (7, 1), "Tabs and spaces are mixed"),
        (CLEAN.replace("    level = 1", "\tlevel = oops"), (4, 10), "'oops'"),
        (CLEAN.replace("0, 1,", "oops, 1,").encode("utf-16"), (2, 24), "'oops'"),
        (CLEAN.replace("0, 1,", "0 $ 1,"), (2, 26), "Python cannot read"),
        (b"# ok\n# \x81\xff", (2, 3), "encoding is unknown"),
        (codecs.BOM_UTF8 + b"# \xe9", (1, 3), "encoding is unknown"),
        (CLEAN.encode("utf-16")[:-1], (8, 23), "encoding is unknown"),
        (b"PK\x03\x04 a word processor's file", (1, 3), "not a character of text"),
        ("# \ud800", (1, 3), "not a character of text"),
    ],
    ids=range(9),
)
def test_a_mistake_is_placed_by_the_characters_that_were_typed(source, place, words):
    with pytest.raises(EffectError) as caught:
        compile_effect(source, "cafe.py")
    assert (caught.value.line, caught.value.column) == place
    assert words in caught.value.message
