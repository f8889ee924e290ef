"""Works an expression out, not to its value but to the graph that computes it."""

import ast
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial

from ..errors import UnplacedError, did_you_mean, quoted
from ..graph.curves import Curves
from ..graph.numbers import Number
from ..limits import MAX_ITEMS, MAX_NESTING
from .functions import TOO_MANY_ITEMS
from .parsing import TOO_DEEP, Source
from .values import MIXED, UNSET, Color, Unusable, Value, by_channel, describe, expect

type Names = dict[str, Value]
type _Operation = Callable[[Curves, Number, Number], Number]

_COLOR_OPERATORS: dict[type[ast.operator], tuple[str, _Operation]] = {
    ast.Add: ("+", Curves.add),
    ast.Sub: ("-", Curves.subtract),
    ast.Mult: ("*", Curves.multiply),
    ast.Div: ("/", Curves.divide),
}
_NUMBER_OPERATORS: dict[type[ast.operator], tuple[str, _Operation]] = {
    ast.FloorDiv: ("//", lambda g, a, b: g.floor(g.divide(a, b))),
    ast.Mod: ("%", Curves.modulo),
    ast.Pow: ("**", Curves.power),
}
_COMPARISONS: dict[type[ast.cmpop], _Operation] = {
    ast.Lt: Curves.less,
    ast.Gt: lambda g, a, b: g.less(b, a),
    ast.LtE: lambda g, a, b: g.invert(g.less(b, a)),
    ast.GtE: lambda g, a, b: g.invert(g.less(a, b)),
    ast.Eq: Curves.equal,
    ast.NotEq: lambda g, a, b: g.invert(g.equal(a, b)),
}
_CHANNELS = ("r", "g", "b")
_MAX_LIST_DEPTH = 4


class Expressions(ABC):
    """The half of the evaluator that knows nothing of statements or functions."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self.graph = Curves()
        self._depth = 0

    @abstractmethod
    def look_up(self, name: str, names: Names) -> Value:
        """Return what a name stands for."""

    @abstractmethod
    def call(self, call: ast.Call, names: Names) -> Value:
        """Return the result of a call."""

    @contextmanager
    def at(self, place: ast.AST) -> Iterator[None]:
        """Go one level deeper, and blame `place` for a mistake that has no place yet."""
        self._depth += 1
        try:
            if self._depth > MAX_NESTING:
                raise UnplacedError(TOO_DEEP)
            self.graph.spend()
            yield
        except UnplacedError as error:
            if not hasattr(place, "lineno"):
                raise
            raise self.source.error(place, str(error)) from None
        finally:
            self._depth -= 1

    def evaluate(self, node: ast.expr, names: Names) -> Value:
        """Return an expression's value."""
        with self.at(node):
            value = self._evaluate(node, names)
            if isinstance(value, Unusable):
                subject = quoted(node.id) if isinstance(node, ast.Name) else "This"
                raise UnplacedError(f"{subject} {value.reason}")
            return value

    def number(self, node: ast.expr, names: Names, user: str) -> Number:
        """Return the value of an expression that must be a number."""
        value = self.evaluate(node, names)
        with self.at(node):
            return expect(value, Number, user)

    def items(self, node: ast.expr, names: Names, user: str) -> tuple[Value, ...]:
        """Return the value of an expression that must be a list."""
        value = self.evaluate(node, names)
        with self.at(node):
            return expect(value, tuple, user)

    def _evaluate(self, node: ast.expr, names: Names) -> Value:
        value: Value
        match node:
            case ast.Constant(value=int() | float() as number):
                value = self.graph.constant(number)
            case ast.Constant(value=str() | None as other):
                value = other
            case ast.Name():
                value = self.look_up(node.id, names)
            case ast.Call():
                value = self.call(node, names)
            case ast.BinOp():
                left = self.evaluate(node.left, names)
                value = self.operate(node.op, left, self.evaluate(node.right, names))
            case ast.UnaryOp():
                value = self._unary(node.op, self.number(node.operand, names, "This operator"))
            case ast.Compare():
                value = self._compare(node, names)
            case ast.BoolOp():
                value = self._join(node, names)
            case ast.IfExp():
                value = self._conditional(node, names)
            case ast.Tuple() | ast.List():
                value = self._list([self.evaluate(item, names) for item in node.elts])
            case ast.ListComp() | ast.GeneratorExp():
                value = self._comprehension(node, names)
            case ast.Subscript():
                items = self.items(node.value, names, "Taking an item with [ ]")
                value = self._item(items, self.number(node.slice, names, "A place in a list"))
            case _:
                assert isinstance(node, ast.Attribute)
                value = self._channel(node, names)
        return value

    def operate(self, operator: ast.operator, left: Value, right: Value) -> Value:
        """Apply an operator of arithmetic."""
        if type(operator) in _COLOR_OPERATORS:
            sign, operation = _COLOR_OPERATORS[type(operator)]
            return by_channel(partial(operation, self.graph), f"'{sign}'", left, right)
        sign, operation = _NUMBER_OPERATORS[type(operator)]
        a, b = (expect(value, Number, f"'{sign}'") for value in (left, right))
        return operation(self.graph, a, b)

    def _unary(self, operator: ast.unaryop, a: Number) -> Number:
        if isinstance(operator, ast.Not):
            return self.graph.invert(a)
        return self.graph.negate(a) if isinstance(operator, ast.USub) else a

    def _compare(self, node: ast.Compare, names: Names) -> Number:
        result = self.graph.one
        left = self.number(node.left, names, "A comparison")
        for operator, operand in zip(node.ops, node.comparators, strict=True):
            right = self.number(operand, names, "A comparison")
            holds = _COMPARISONS[type(operator)](self.graph, left, right)
            result, left = self.graph.select(result, holds, self.graph.zero), right
        return result

    def _join(self, node: ast.BoolOp, names: Names) -> Number:
        is_and = isinstance(node.op, ast.And)
        user = "'and'" if is_and else "'or'"
        result = self.number(node.values[0], names, user)
        for operand in node.values[1:]:
            if result.constant is not None and bool(result.constant) != is_and:
                break
            other = self.number(operand, names, user)
            yes, no = (other, self.graph.zero) if is_and else (result, other)
            result = self.graph.select(result, yes, no)
        return result

    def _conditional(self, node: ast.IfExp, names: Names) -> Value:
        condition = self.number(node.test, names, "'if'")
        if condition.constant is not None:
            return self.evaluate(node.body if condition.constant else node.orelse, names)
        return self.choose(
            condition, self.evaluate(node.body, names), self.evaluate(node.orelse, names)
        )

    def choose(self, condition: Number, yes: Value, no: Value) -> Value:
        """Return one of two values of any kind, by a condition that the node works out."""
        self.graph.spend()
        if yes is no:
            return yes
        match yes, no:
            case (Number(), Number()) | (Color(), Color()):
                return by_channel(partial(self.graph.select, condition), "'if'", yes, no)
            case tuple() as first, tuple() as second if len(first) == len(second):
                items = tuple(map(partial(self.choose, condition), first, second, strict=True))
                return MIXED if any(item is MIXED for item in items) else items
        return UNSET if yes is UNSET or no is UNSET else MIXED

    def _list(self, items: list[Value]) -> Value:
        if len(items) > MAX_ITEMS:
            raise UnplacedError(TOO_MANY_ITEMS)
        return self.shallow(tuple(items))

    def shallow(self, value: Value) -> Value:
        """Refuse lists within lists past a depth that is safe to walk."""
        level = [value]
        for _ in range(_MAX_LIST_DEPTH + 1):
            lists = [item for item in level if isinstance(item, tuple)]
            if not lists:
                return value
            self.graph.spend(sum(map(len, lists)))
            level = [item for items in lists for item in items]
        raise UnplacedError(f"Lists go {_MAX_LIST_DEPTH} deep at most. Use a flatter one.")

    def _comprehension(self, node: ast.ListComp | ast.GeneratorExp, names: Names) -> Value:
        loop = node.generators[0]
        self.graph.spend(len(names))
        inner = dict(names)
        results = []
        for item in self.items(loop.iter, names, "'for'"):
            self.assign(loop.target, item, inner)
            results.append(self.evaluate(node.elt, inner))
        return self._list(results)

    def _item(self, items: tuple[Value, ...], place: Number) -> Value:
        if not items:
            raise UnplacedError("This list is empty. Put something in it.")
        g = self.graph
        place = g.modulo(g.floor(place), g.constant(len(items)))
        if place.constant is not None:
            return items[int(place.constant)]
        result = items[0]
        for k, item in enumerate(items[1:], 1):
            result = self.choose(g.less(place, g.constant(k)), result, item)
        return result

    def _channel(self, node: ast.Attribute, names: Names) -> Number:
        color = self.evaluate(node.value, names)
        if not isinstance(color, Color):
            raise UnplacedError(
                f"Only a colour has parts after a dot, and this is {describe(color)}. "
                "Remove the dot and what follows it."
            )
        if node.attr not in _CHANNELS:
            advice = did_you_mean(node.attr[0], _CHANNELS, "Use r, g or b.")
            raise UnplacedError(f"A colour has no part called {quoted(node.attr)}. {advice}")
        return color.channels[_CHANNELS.index(node.attr)]

    def assign(self, target: ast.expr, value: Value, names: Names) -> None:
        """Give a value to a name, or share a list's items among several."""
        if isinstance(target, ast.Name):
            names[target.id] = value
            return
        assert isinstance(target, ast.Tuple | ast.List)
        with self.at(target):
            items = expect(value, tuple, "Setting several names at once")
            if len(items) != len(target.elts):
                raise UnplacedError(
                    f"There are {len(target.elts)} names for {len(items)} values. Make them match."
                )
            for inner, item in zip(target.elts, items, strict=True):
                self.assign(inner, item, names)
