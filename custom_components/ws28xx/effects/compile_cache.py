"""Lets a folder be read again at the cost of only the files that changed."""

from collections.abc import Callable
from functools import lru_cache

from .errors import EffectError
from .limits import MAX_FILES


def remembering[T](parse: Callable[[bytes, str], T]) -> Callable[[bytes, str], T]:
    """Go by a file's content: its time and size can stay the same through a change."""

    # Room for a full folder, and for a new version of every file in it.
    @lru_cache(2 * MAX_FILES)
    def outcome(source: bytes, filename: str) -> T | EffectError:
        try:
            return parse(source, filename)
        except EffectError as error:
            # A copy has no traceback, which would keep all of the compiler's work alive.
            return EffectError(*error.args)

    def parse_once(source: bytes, filename: str) -> T:
        if isinstance(result := outcome(source, filename), EffectError):
            raise EffectError(*result.args)
        return result

    return parse_once
