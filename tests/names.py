"""Names that a person can spell in several ways: as typed, as listed, and as another types it."""

_ASTRONAUT = "\U0001f469\u200d\U0001f680"
_PERSIAN = "\u0634\u0628\u200c\u0647\u0627"

SPELLINGS = {
    "an accent apart": ("Cafe\u0301", "Caf\xe9", "CAFE\u0301"),
    "a no-break space": ("Ma\xa0nuit\u202f!", "Ma nuit !", "ma_nuit!"),
    "a joined emoji": (f"{_ASTRONAUT} Space", f"{_ASTRONAUT} Space", f"{_ASTRONAUT}space"),
    "an emoji's style": ("Love \u2764\ufe0f", "Love \u2764\ufe0f", "love \u2764"),
    "a non-joiner": (_PERSIAN, _PERSIAN, _PERSIAN.replace("\u200c", " ")),
    "a soft hyphen": ("Nord\xadlicht", "Nord\xadlicht", "Nordlicht"),
}

# What people ask for, and the effect that each is.
OTHER_NAMES = {
    "christmas": "Christmas lights",
    "halloween": "Spooky eyes",
    "party": "Disco",
    "tv": "Television",
    "fire": "Fireplace",
    "theater": "Theatre chase",
    "colorloop": "Color fade",
    "pacifica": "Ocean",
}
