"""Works through statements. Loops are written out, and both sides of an 'if' are taken."""

import ast
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import partial

from ..errors import UnplacedError
from ..graph.numbers import Number
from .expressions import Expressions, Names
from .values import UNSET, Value


@dataclass
class Path:
    """How things stand at a point in a function. Each condition implies the one before it."""

    names: Names
    # Whether it has met a continue, a break or a return; a break or a return; and a return.
    skips: Number
    breaks: Number
    returns: Number
    # What it gave, if it has returned.
    result: Value = UNSET


class Statements(Expressions):
    """Adds assignments, 'if', 'for' and 'return'."""

    def start(self, names: Names) -> Path:
        """Return a path on which nothing has happened yet."""
        zero = self.graph.zero
        return Path(names, zero, zero, zero)

    def block(self, body: list[ast.stmt], path: Path) -> Path:
        """Return how things stand after some statements."""
        steps = (partial(self._statement, statement) for statement in body)
        return self._in_turn(steps, path, lambda path: path.skips)

    def _in_turn(
        self,
        steps: Iterable[Callable[[Path], Path]],
        path: Path,
        stops: Callable[[Path], Number],
    ) -> Path:
        """Take each step on the paths that have not stopped, then bring the others back in."""
        one = self.graph.one
        stopped: list[tuple[Number, Path]] = []
        for step in steps:
            condition = stops(path)
            if condition is one:
                break
            if condition is not self.graph.zero:
                flags = (path.skips, path.breaks, path.returns)
                skips, breaks, returns = (one if flag is condition else flag for flag in flags)
                stopped.append((condition, Path(path.names, skips, breaks, returns, path.result)))
                path = self.start(dict(path.names))
            path = step(path)
        for condition, earlier in reversed(stopped):
            path = self._merge(condition, earlier, path)
        return path

    def _merge(self, condition: Number, yes: Path, no: Path) -> Path:
        g = self.graph
        # Names no longer matter on a path that has returned, nor a result on one that has not.
        if g.one in {yes.returns, no.returns}:
            names = no.names if yes.returns is g.one else yes.names
            g.spend(len(names))
        else:
            names = {
                name: self.choose(condition, value, no.names[name])
                for name, value in yes.names.items()
            }
        if g.zero in {yes.returns, no.returns}:
            result = no.result if yes.returns is g.zero else yes.result
        else:
            result = self.choose(condition, yes.result, no.result)
        return Path(
            names,
            g.select(condition, yes.skips, no.skips),
            g.select(condition, yes.breaks, no.breaks),
            g.select(condition, yes.returns, no.returns),
            result,
        )

    def _statement(self, node: ast.stmt, path: Path) -> Path:
        names, one = path.names, self.graph.one
        with self.at(node):
            match node:
                case ast.Assign():
                    value = self.evaluate(node.value, names)
                    for target in node.targets:
                        self.assign(target, value, names)
                case ast.AnnAssign(value=ast.expr() as expression):
                    self.assign(node.target, self.evaluate(expression, names), names)
                case ast.AugAssign():
                    old, change = (self.evaluate(part, names) for part in (node.target, node.value))
                    self.assign(node.target, self.operate(node.op, old, change), names)
                case ast.Expr():
                    if not isinstance(self.evaluate(node.value, names), str | None):
                        raise UnplacedError(
                            "This value is never used. Put 'return' before it, or a name and '='."
                        )
                case ast.If():
                    path = self._branch(node, path)
                case ast.For():
                    path = self._loop(node, path)
                case ast.Return():
                    result = self.evaluate(node.value, names) if node.value else None
                    path = Path(names, one, one, one, result)
                case ast.Break():
                    path = replace(path, skips=one, breaks=one)
                case ast.Continue():
                    path = replace(path, skips=one)
        return path

    def _branch(self, node: ast.If, path: Path) -> Path:
        condition = self.number(node.test, path.names, "'if'")
        if condition.constant is not None:
            return self.block(node.body if condition.constant else node.orelse, path)
        yes = self.block(node.body, self.start(dict(path.names)))
        return self._merge(condition, yes, self.block(node.orelse, path))

    def _loop(self, node: ast.For, path: Path) -> Path:
        def turn(item: Value, path: Path) -> Path:
            self.assign(node.target, item, path.names)
            path = self.block(node.body, path)
            return replace(path, skips=path.breaks)

        turns = (partial(turn, item) for item in self.items(node.iter, path.names, "'for'"))
        path = self._in_turn(turns, path, lambda path: path.breaks)
        return replace(path, skips=path.returns, breaks=path.returns)
