"""Puts the sentences and a home's phrases together, in the format of Assist's custom sentences."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from ..const import DOMAIN, MAX_SPEED
from ..protocol import NORMAL_SPEED
from .sentences import EVERYWHERE_PHRASES, HERE_RULES, NAMED_RULES, RULES, SENTENCES
from .setting_intents import LEAST_SPEED
from .surroundings import PLACE, Surroundings
from .vocabulary import context_key, effect_lists, target_lists

LANGUAGE = "en"

_TENS = ("ten", "twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety")
_SPEED_WORDS = {
    "(min|minimum|lowest|slowest)": LEAST_SPEED,
    "(half|slow|low)": NORMAL_SPEED // 2,
    "(normal|default|regular|medium)": NORMAL_SPEED,
    "(double|fast|high)": NORMAL_SPEED * 2,
    "(max|maximum|highest|fastest|full|top)": MAX_SPEED,
    "a hundred": 100,
    # Assist's own numbers in words have no "and".
    **{
        f"{hundreds} hundred and {tens}": 100 * h + 10 * t
        for h, hundreds in enumerate(("(a|one)", "two", "three"), 1)
        for t, tens in enumerate(_TENS, 1)
    },
}


def grammar(
    home: Surroundings, effects: Iterable[str], short_names: Mapping[str, str]
) -> dict[str, Any]:
    values = target_lists(home) | effect_lists(home, effects, short_names)
    values["speed_word"] = [{"in": words, "out": speed} for words, speed in _SPEED_WORDS.items()]
    values |= {
        name: [{"in": _own(words), "out": True}] for name, words in EVERYWHERE_PHRASES.items()
    }
    elsewhere = {"area": sorted(home.rivals[PLACE] - home.areas)}
    intents: dict[str, Any] = {}
    for number, each in enumerate(SENTENCES):
        # When no sentence matches, Assist picks the one that shares the most literal text. If
        # that is a custom one, it gives up without trying its looser matcher, which is what
        # understands "set the den lights to daylight". Text in a list is not counted, so as
        # values of a list our sentences match in full or play no part at all.
        values[f"sentences_{number}"] = [{"in": _own(template)} for template in each.templates]
        rivals = {context_key(rival): True for rival in each.yields_to}
        block = {
            "sentences": [_own(f"{{sentences_{number}:@sentence}}")],
            "slots": each.slots,
            "excludes_context": rivals,
        }
        blocks = intents.setdefault(each.intent.intent_type, {"data": []})["data"]
        blocks.append(block | {"expansion_rules": _own_rules(NAMED_RULES)})
        # A satellite in a room with none of our lights leaves "the lights" to whatever is there.
        rules = _own_rules(HERE_RULES)
        blocks.append(block | {"expansion_rules": rules, "excludes_context": rivals | elsewhere})
    lists: dict[str, Any] = {
        "anything": {"wildcard": True},
        "percentage": {"range": {"from": 0, "to": MAX_SPEED}},
        "brightness": {"range": {"from": 1, "to": 100}},
        **{name: {"values": each} for name, each in values.items()},
    }
    return {
        "language": LANGUAGE,
        "intents": intents,
        "expansion_rules": _own_rules(RULES),
        "lists": {f"{DOMAIN}_{name}": each for name, each in lists.items()},
    }


def _own(template: str) -> str:
    """Rules and lists share their names with Assist's and the user's, so ours get a prefix."""
    return re.sub(r"([<{])", rf"\1{DOMAIN}_", template)


def _own_rules(rules: dict[str, str]) -> dict[str, str]:
    return {f"{DOMAIN}_{name}": _own(template) for name, template in rules.items()}
