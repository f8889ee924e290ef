"""A mistake gets its place, and a sentence that says how to mend it."""

import pytest

from custom_components.ws28xx.effects import EffectError, compile_effect

# The sign § marks where the error must point. These go inside pixel(x, t, i), before its return.
IN_PIXEL = {
    "if x < 1§\n        pass": "Put a colon",
    "if x:\n    §pass": "Indent this line",
    "a = 1\n     § a = 2": "indented too far",
    "if x:\n        pass\n      pass§": "Line this up",
    "a = §(1": "never closed",
    "a = 1§)": "closes nothing",
    "a = §'red": "never ends",
    "a = §\u201cred\u201d": "Type it again",
    "a = §2x": "write * between",
    "if §x = 1: pass": "Maybe you meant '=='",
    "if x: pass\n    else §if i: pass": "write 'elif'",
    "if x &§& i: pass": "Write 'and'",
    "if x §!! i: pass  # not &&": "missing or extra sign",
    "§sleep(1)": "cannot wait",
    "a = §true": "with a capital",
    "hue = §hue(light_color)": "hides the built-in one",
    "§r, g, b = light_color": "Its parts are .r, .g and .b",
    "§while x: pass": "no 'while'",
    "§global a": "remember nothing",
    "a = §lambda: 1": "with 'def'",
    "a = §{1: 2}": "no dictionaries",
    "a = §{1}": "no sets",
    "a = [1, 2][§:1]": "no slices",
    "a = max(§*[1, 2])": "cannot unpack",
    "§match x:\n        case 1: pass": "no 'match'",
    "§assert x": "lack this part of Python",
    "a = §x ^ 2": "write ** in place",
    "a = §i & 1": "lack this operator",
    "a = §i in [1]": "no 'is' or 'in'",
    "a = §2j": "kind of value",
    "§RED.r = 1": "cannot be changed",
    "§for k in []: pass\n    else: pass": "cannot have an 'else'",
    "a = §[k for k in [1] if k]": "Keep to one 'for'",
    "§def inner(): pass": "Move it to the left margin",
    "§break": "inside a 'for' loop",
    "a = §pallete(x)": "Nothing is called 'pallete'. Did you mean 'palette'?",
    "a = §red": "Did you mean 'RED'?",
    "level = 1; a = §levle": "Did you mean 'level'?",
    "a = §zzz": "Give it a value before",
    "a = §n": "Add it to the function's parameters",
    "a = §random()": "use hash(i)",
    "a = §math.sin(x)": "are built in",
    "a = §a + 1": "'a' may have no value",
    "if x < 0.5: a = 1\n    b = §a": "'a' may have no value",
    "a = 0\n    if x < 0.5: a = RED\n    b = §a": "BLACK is the colour for 0",
    "a = §RED if i else 0": "different kind of value",
    "§palette(x)": "never used",
    "a = §x(2)": "write * before the bracket",
    "a = §wave * 2": "the function wave, with no brackets",
    "a = §wave()": "Call it as wave(phase).",
    "a = §wave(1, 2)": "too many",
    "a = §hsv(x, satuation=1)": "Did you mean 'saturation'?",
    "a = §hsv(x, value=1, value=1)": "one parameter twice",
    "a = §wave(RED)": "'phase' of wave() needs a number, such as 0.5, but got a colour.",
    "a = §hue(1)": "needs a colour",
    "a = §RED % 2": "'%' needs a number",
    "if §RED: pass": "'if' needs a number",
    "for k in §5: pass": "such as range(5)",
    "a = §max(1)": "needs a list",
    "a = §max([])": "at least one item",
    "a = §[][0]": "list is empty",
    "§a, b = 1, 2, 3": "2 names for 3 values",
    "a = §x.r": "Only a colour has parts",
    "a = §RED.green": "Did you mean 'g'?",
    "a = §rgb(255, 0, 0)": "Divide by 255",
    "a = §hsv(x, 100, 100)": "from 0 to 1",
    "a = §hex_color('red')": "is not a colour",
    "a = §range(i)": "needs a fixed number",
    "a = §range(1.5)": "whole numbers",
    "a = §range(0, 5, 0)": "not 0",
    "a = §slider('A', 0, 1, 0)": "cannot go inside a function",
    "a = §pixel(x, t, i)": "calls itself",
    "a = §1e99": "too large",
    "a = 1 + §t * t": "min(t, 60)",
    "a = §t / hash(i)": "cannot be near 0",
    "a = §t * wave(t)": "race ever faster",
    "a = §(x + t) % (1 + noise(t))": "race ever faster",
    "a = §i**5": "Limit its parts",
    "a = §sqrt(t)": "up to 32767",
    "a = §[[[[[1]]]]]": "4 deep",
}
PIXEL = "\ndef pixel(): return RED"
FILES = {
    "§": "needs a function called pixel",
    "a = 1\n§def pixels(x): return RED": "needs a function called pixel",
    "def pixel(x, §time): return RED": "cannot have 'time'",
    "def pixel(x):\n    §return x": "such as light_color * 0.5",
    "def pixel(x):\n    §return 1, 0, 0": "such as rgb(1, 0.5, 0)",
    "def pixel(x):\n    §return '#ff0000'": "hex_color(",
    "count = 0\ndef pixel():\n    §count += 1": "work a count out from t",
    "§slider('A', 0, 1, 0)": "Put a name and '=' before it",
    "§if __name__ == '__main__': pass": "Remove this block",
    "§def pixel(x):\n    a = RED": "may give nothing back",
    "def pixel(x):\n    if x < 0.5:\n        §return RED": "may give nothing back",
    "def pixel(x):\n    if x < 0.5: return RED\n    §return 0": "BLACK is the colour for 0",
    "def f(): pass\ndef pixel(): return §f()": "may give nothing back",
    "§def pixel(*x): return RED": "Keep a function plain",
    "§def pixel(x, x): return RED": "a name of its own",
    "§import os": "cannot import",
    "§from math import sin": "cannot import",
    "from ws28xx import §wav": "Did you mean 'wave'?",
    "§if True: pass": "belongs inside a function",
    "def unused():\n    §while True: pass" + PIXEL: "no 'while'",
    "effect()\n§effect()": "twice",
    "§effect(pallete='Fire')": "Did you mean 'palette'?",
    "§effect('Name')": "effect(name=..., palette=..., flashes=..., tags=...",
    "§effect(name=5)": "needs text in quotes",
    f"§effect(name='{'a' * 41}')": "1 to 40",
    "a = §slider(' ', 0, 1, 0)": "1 to 40",
    "a = §slider('A', 1, 1, 1)": "low end under its high end",
    "a = §slider('A', 0, 40000, 1)": "32767",
    "a = §slider('A', 0, 1, 2)": "a default from 0 to 1",
    "a = §slider('A', 0, 1, 0, 0.3)": "Choose a step",
    "a = §slider('A', 0, 4, 1, 2)": "Choose a step",
    "a = slider('A', 0, 1, 0)\nb = §slider('a', 0, 1, 0)": "Two sliders are called",
    "a = slider('A', 0, 1, 0)\nb = §slider('B', 0, 1, a)": "needs a fixed number",
    "".join(f"{k} = slider('{k}', 0, 1, 0)\n" for k in "abcd")
    + "e = §slider('e', 0, 1, 0)": "can have 4 sliders",
}
CASES = FILES | {
    f"def pixel(x, t, i):\n    {line}\n    return RED\n": words for line, words in IN_PIXEL.items()
}


@pytest.mark.parametrize(("marked", "words"), CASES.items(), ids=CASES.values())
def test_a_mistake_has_a_place_and_advice(marked, words):
    before = marked[: marked.index("§")].split("\n")
    with pytest.raises(EffectError) as caught:
        compile_effect(marked.replace("§", ""), "mine.py")
    assert words in caught.value.message
    assert str(caught.value).startswith(f"mine.py:{len(before)}:{len(before[-1]) + 1}: ")


def test_source_is_never_executed(tmp_path):
    victim = tmp_path / "written"
    for source in (
        f"open({str(victim)!r}, 'w')",
        f"def pixel(x: open({str(victim)!r}, 'w')): pass",
    ):
        with pytest.raises(EffectError):
            compile_effect(source, "mine.py")
    assert not victim.exists()
