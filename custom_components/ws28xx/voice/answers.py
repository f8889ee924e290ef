"""Pieces of what the assistant says back."""

from collections.abc import Sequence

from homeassistant.core import State
from homeassistant.helpers import intent

_MOST_NAMED = 3


class AnswerError(intent.IntentHandleError):
    """A failure whose text is fit to be spoken."""


class UnclearError(AnswerError):
    """It is not clear which light, effect or palette is meant."""


def listed(names: Sequence[str], joint: str) -> str:
    *others, last = names
    return f"{', '.join(others)} {joint} {last}" if others else last


def named(lights: Sequence[State]) -> str:
    if len(lights) > _MOST_NAMED:
        return f"{len(lights)} lights"
    return listed([light.name for light in lights], "and")


def being(lights: Sequence[State]) -> str:
    """Return "Shelf is", or "Shelf and Desk are"."""
    return f"{named(lights)} {'is' if len(lights) == 1 else 'are'}"


def each_being(facts: Sequence[tuple[State, str]]) -> str:
    """Return a sentence for each fact, about all the lights of which it is true."""
    lights: dict[str, list[State]] = {}
    for light, fact in facts:
        lights.setdefault(fact, []).append(light)
    return " ".join(f"{being(alike)} {fact}." for fact, alike in lights.items())


def without_effect(lights: Sequence[State]) -> str:
    return f"{being(lights)} not running an effect."


def the_one(kind: str, said: str, meant: Sequence[str], suggested: str) -> str:
    """Return the only name that was meant. Raises UnclearError, with the names to try."""
    if not meant:
        raise UnclearError(f"I don't know {kind} called {said}. Try {suggested}.")
    if len(meant) > 1:
        raise UnclearError(
            f"That could be {listed(meant[:_MOST_NAMED], 'or')}. Say its whole name."
        )
    return meant[0]
