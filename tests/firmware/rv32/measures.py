"""What a cross-compiled image needs of the chip."""

from functools import cache
from typing import NamedTuple

from .image import IRAM, Image

# std::sort calls itself, at most twice for each doubling of the items. This allows for 1024 items.
_SORT, _SORT_LEVELS = "std::__introsort_loop<", 20


class UnboundedStackError(Exception):
    """Nothing in the code limits how much stack it takes."""


class Stack(NamedTuple):
    size: int
    calls: tuple[str, ...] = ()


def references_out_of_iram(image: Image) -> set[str]:
    iram = image.sections[IRAM].addresses
    return {
        each.name for each in image.references if each.section == IRAM and each.target not in iram
    }


def flash_bytes(image: Image) -> int:
    return sum(len(each.addresses) for each in image.sections.values() if each.is_stored)


def static_ram_bytes(image: Image) -> int:
    return sum(len(each.addresses) for each in image.sections.values() if each.is_written)


def iram_bytes(image: Image) -> int:
    return len(image.sections[IRAM].addresses)


def deepest_stack(image: Image) -> Stack:
    """Return the deepest chain of calls, from any function.

    A call through a pointer may reach any function whose address is taken, but none of them twice.
    """
    functions = image.functions
    pointed_at = {each.target for each in image.references if not each.is_jump} & functions.keys()

    @cache
    def by_name(start: int) -> tuple[Stack, Stack | None]:
        """The deepest chain of direct calls, and the deepest that ends in a call of a pointer."""
        function = functions[start]
        if function.has_dynamic_frame or start in under_way:
            raise UnboundedStackError(function.name)
        under_way.add(start)
        sorts = _SORT in function.name
        below = [by_name(callee) for callee in function.callees if not (sorts and callee == start)]
        under_way.remove(start)
        size = function.frame_bytes * (_SORT_LEVELS if sorts else 1)
        own = Stack(size, (f"{size} {function.name}",))
        open_ends = [end for _, end in below if end] + [Stack(0)] * function.calls_a_pointer
        deepest = max((chain for chain, _ in below), default=Stack(0))
        return _join(own, deepest), _join(own, max(open_ends)) if open_ends else None

    @cache
    def from_any_of(starts: frozenset[int], left: frozenset[int]) -> Stack:
        chains = [Stack(0)]
        for start in starts:
            deepest, open_end = by_name(start)
            chains.append(deepest)
            if open_end:
                chains.append(_join(open_end, from_any_of(left - {start}, left - {start})))
        return max(chains)

    under_way: set[int] = set()
    return from_any_of(frozenset(functions), frozenset(pointed_at))


def _join(above: Stack, below: Stack) -> Stack:
    return Stack(above.size + below.size, above.calls + below.calls)
