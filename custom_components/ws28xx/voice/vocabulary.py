"""The lists of phrases that the sentences choose from.

A custom sentence wins over a standard one and cannot decline a match. So Assist's own lists of
every name and area will not do: ours hold only the phrases that can mean nothing else.
"""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from hassil.util import is_template, normalize_text, remove_punctuation
from homeassistant.util.color import COLORS

from ..const import DOMAIN
from .matching import words_of
from .sentences import KINDS
from .surroundings import DEVICE, Surroundings

type Values = list[dict[str, Any]]

_SINGULAR = ("light", "strip", "led strip", "light strip")
_PLURAL = ("lights", "leds", "strips", "led strips", "light strips", "led lights", "lighting")
_AFTER_A_NAME = ("light", "lights", "strip", "leds")
# What standard sentences set a light or a room to, besides a colour or a number.
_STANDARD_WORDS = re.compile(
    r"on|off|up|down|back|to|the|a|and|percent|k|kelvin|degrees?|\d+k?|colou?r|temperature|lights?"
    r"|bright(er|est|ness)?|dim(mer|mest)?|dark(er)?|(max|min)(imum)?|(high|low)(er|est)?|full|half"
    r"|(warm|cool|cold)(er)?|soft|day|daylight|candlelight|medium|auto(matic)?|heat|open|closed?"
    r"|zero|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|\w+teen|hundred|thousand"
    r"|(twen|thir|for|fif|six|seven|eigh|nine)ty|quarter"
)
# Assist takes these for a kind of device, whether or not one has that name.
_DEVICE_WORDS = re.compile(r"\b(lights?|lamps?|timers?|television|tv|fans?|speakers?)$")
_SPELLINGS = (("color", "colour"), ("theater", "theatre"))


def context_key(rival: str) -> str:
    return f"{DOMAIN}_{rival}"


def target_lists(home: Surroundings) -> dict[str, Values]:
    """Return the ways to say our lights, and the places that have some."""
    taken = set(_phrases(home.other_lights))
    rivals = {context_key(kind): set(_phrases(names)) for kind, names in home.rivals.items()}
    places = {"area": _phrases(home.areas), "floor": _phrases(home.floors)}
    lights = _phrases(home.lights)
    # A phrase belongs to the first that claims it. So with a strip called Den in the den,
    # "den strip" is that one and "den lights" are all of them.
    claims = [
        ("name", lights),
        *((slot, _followed(phrases, _PLURAL)) for slot, phrases in places.items()),
        ("name", _followed(lights, _AFTER_A_NAME)),
        *((slot, phrases | _followed(phrases, _SINGULAR)) for slot, phrases in places.items()),
    ]
    lists = {f"in_{slot}": _values(phrases) for slot, phrases in places.items()}
    # "The den shelf", unless some device has that for its whole name.
    devices = set(_phrases(home.devices))
    lists["area_before_name"] = _values(
        {
            phrase: area
            for phrase, area in places["area"].items()
            if devices.isdisjoint(
                f"{phrase} {name}" for slot, names in claims if slot == "name" for name in names
            )
        }
    )
    lists["noun"] = _values({noun: noun for noun in _SINGULAR + _PLURAL if noun not in taken})
    for slot, phrases in claims:
        free = {phrase: name for phrase, name in phrases.items() if phrase not in taken}
        taken.update(free)
        lists.setdefault(slot, []).extend(_values(free, rivals))
    return lists


def effect_lists(
    home: Surroundings, names: Iterable[str], short_names: Mapping[str, str]
) -> dict[str, Values]:
    """Return the ways to say each effect and look, and those that need no word "effect"."""
    phrases = _phrases(names)
    for one, other in (*_SPELLINGS, *(pair[::-1] for pair in _SPELLINGS)):
        phrases = {phrase.replace(one, other): name for phrase, name in phrases.items()} | phrases
    phrases = {
        phrase: short_names[each] for phrase, each in _phrases(short_names).items()
    } | phrases
    bare = {phrase: name for phrase, name in phrases.items() if not _sounds_standard(phrase)}
    devices = "|".join(f" {name} " for name in _phrases(home.devices))
    like_devices = {
        phrase
        for phrase in bare
        if _DEVICE_WORDS.search(phrase) or f" {phrase} " in devices or f" {phrase}s " in devices
    }
    with_their_kind = {
        phrase for phrase in phrases if any(f" {phrase} {kind} " in devices for kind in KINDS)
    }
    return {
        "effect": _values(phrases, {context_key(DEVICE): with_their_kind}),
        "bare_effect": _values(bare, {context_key(DEVICE): like_devices}),
    }


def _sounds_standard(phrase: str) -> bool:
    words = words_of(phrase)
    return "".join(words) in {*COLORS, "candlelight"} or all(
        word in COLORS or _STANDARD_WORDS.fullmatch(word) for word in words
    )


def _phrases(names: Iterable[str]) -> dict[str, str]:
    """Return each name by its phrases: as Assist sees it when typed, and as it is said."""
    in_order = sorted(names)
    said = {" ".join(words_of(normalize_text(name))): name for name in in_order}
    typed = {
        " ".join(remove_punctuation(normalize_text(name)).lower().split()): name
        for name in in_order
    }
    return {phrase: name for phrase, name in (said | typed).items() if phrase}


def _followed(phrases: dict[str, str], nouns: Iterable[str]) -> dict[str, str]:
    return {
        f"{phrase} {noun}": name
        for phrase, name in phrases.items()
        if phrase.split()[-1] not in _SINGULAR + _PLURAL
        for noun in nouns
    }


def _values(phrases: dict[str, str], rivals: Mapping[str, set[str]] | None = None) -> Values:
    values: Values = []
    for phrase, name in phrases.items():
        values.append({"in": _as_text(phrase), "out": name})
        if context := {key: True for key, theirs in (rivals or {}).items() if phrase in theirs}:
            values[-1]["context"] = context
    return values


def _as_text(phrase: str) -> str:
    """No part of a name is syntax. Assist parses, and unescapes, only what looks like some."""
    return re.sub(r"([^\w\s])", r"\\\1", phrase) if is_template(phrase) else phrase
