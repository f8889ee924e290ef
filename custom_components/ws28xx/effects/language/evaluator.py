"""Works through a whole file, to the graph of a pixel's colour. Calls are written out in place."""

import ast
from inspect import BoundArguments, Parameter

from ..errors import UnplacedError, did_you_mean, quoted
from ..extra_colors import NAMES as EXTRA_COLORS
from ..graph.numbers import Number
from ..stub import declarations, signature
from .expressions import Names
from .functions import FUNCTIONS, extra_color, light_color
from .parameters import NAMES as PARAMETERS
from .parameters import parameters as values_of
from .parsing import Source
from .settings import Settings
from .statements import Statements
from .values import UNSET, Color, Function, Unusable, Value, describe, expect

_KINDS: dict[str, type] = {"float": Number, "bool": Number, "Color": Color, "str": str}
_NO_RESULT = Unusable("may give nothing back. End the function with a 'return' that always runs.")
_RANDOM = "For chance, use hash(i) or hash(i, floor(t)), or noise(t) to wander smoothly."
_PARAMETER = "Add it to the function's parameters, as in 'def pixel({}):'."
_HIDES_GLOBAL = Unusable(
    "is set in this function, which hides the one outside it. Choose another name. "
    "Effects remember nothing between pixels or frames, so work a count out from t."
)
_HIDES_BUILT_IN = Unusable(
    "may have no value here, and hides the built-in one. "
    "Choose another name, or give it a value earlier."
)
# Names that people bring from elsewhere.
_HINTS = {
    **dict.fromkeys(("x", "t", "i", "n"), _PARAMETER.format("x, t, i, n")),
    **{name: _PARAMETER.format(f"x, t, {name}") for name in PARAMETERS[4:]},
    **dict.fromkeys(("random", "rand", "randint"), _RANDOM),
    **dict.fromkeys(("color", "colour", "color1"), "The light's own colour is light_color."),
    **dict.fromkeys(("sleep", "delay"), "Effects cannot wait. Work the colour out from t."),
    **dict.fromkeys(("true", "false"), "Write True or False, with a capital."),
    "math": "Leave it out: sin, sqrt, pi and the rest are built in.",
    "time": "The time is t, as in 'def pixel(x, t):'.",
    "print": "Effects cannot print. To see a value, return WHITE * value.",
    "lerp": "Use mix(start, end, amount).",
    "smoothstep": "Use ease(ramp(value, start, end)).",
    "pow": "Use **, as in x ** 2.",
    "tan": "Use sin(a) / cos(a).",
    "float": "Leave it out: any number can have a fraction.",
    "zip": "Loop with enumerate(), and take the other list's item with [ ].",
    "Color": "Use rgb(1, 0.5, 0).",
}


class Evaluator(Statements):
    """Adds names, functions and the file's top level."""

    def __init__(self, source: Source) -> None:
        super().__init__(source)
        self.settings = Settings()
        self._globals: Names = {}
        self._built_ins: Names = {"light_color": light_color(self.graph)}
        self._locals: dict[Function, Names] = {}
        self._calling: list[Function] = []

    def run(self, tree: ast.Module) -> tuple[ast.FunctionDef, Color]:
        """Return the pixel function, and the colour that it gives."""
        for node in tree.body:
            with self.at(node):
                self._top_level(node)
        pixel = self._globals.get("pixel")
        if not isinstance(pixel, Function) or not pixel.definition:
            raise self.source.error(
                next((node for node in tree.body[::-1] if isinstance(node, ast.FunctionDef)), tree),
                "The effect needs a function called pixel, as in 'def pixel(x, t):'.",
            )
        for arg in pixel.definition.args.args:
            if arg.arg not in PARAMETERS:
                raise self.source.error(
                    arg,
                    f"pixel() cannot have {quoted(arg.arg)}. Choose from x (the place, 0 to 1), "
                    "t (seconds), i (the pixel's number), n (how many pixels there are) and hour, "
                    "and for a matrix y, z, distance, angle, width and height.",
                )
        with self.at(pixel.definition):
            result = self._inline(pixel, {**values_of(self.graph, pixel.signature.parameters)})
        returns = [node for node in ast.walk(pixel.definition) if isinstance(node, ast.Return)]
        with self.at(max(returns, key=lambda node: node.lineno, default=pixel.definition)):
            if isinstance(result, Unusable):
                raise UnplacedError(f"pixel() {result.reason}")
            return pixel.definition, expect(result, Color, "The result of pixel()")

    def _top_level(self, node: ast.stmt) -> None:
        if isinstance(node, ast.FunctionDef):
            function = Function(
                node.name, signature(node, lambda default: self.evaluate(default, {})), node
            )
            self._globals[node.name] = function
            self._locals[function] = dict.fromkeys(_assigned_names(node), UNSET)
        elif isinstance(node, ast.ImportFrom):
            for alias in node.names:
                if alias.name not in {"*", "Color"}:
                    with self.at(alias):
                        self.look_up(alias.name, {})
        elif isinstance(node, ast.Expr):
            if not isinstance(self.evaluate(node.value, self._globals), str | None):
                raise UnplacedError(
                    "This value is never used. Put a name and '=' before it, or remove the line."
                )
        else:
            self.block([node], self.start(self._globals))

    def look_up(self, name: str, names: Names) -> Value:
        """Return what a name stands for. An effect's own names hide built-in ones."""
        if names.get(name) is UNSET:
            if name in self._globals:
                return _HIDES_GLOBAL
            if name in declarations():
                return _HIDES_BUILT_IN
        for scope in (names, self._globals, self._built_ins):
            if name in scope:
                return scope[name]
        if name not in declarations():
            advice = _HINTS.get(name) or did_you_mean(
                name, [*declarations(), *self._globals, *names], "Give it a value before this line."
            )
            raise UnplacedError(f"Nothing is called {quoted(name)}. {advice}")
        self._built_ins[name] = self._built_in(name)
        return self._built_ins[name]

    def _built_in(self, name: str) -> Value:
        if name in EXTRA_COLORS:
            return extra_color(self.graph, EXTRA_COLORS.index(name))
        declaration = declarations()[name]
        if isinstance(declaration, ast.FunctionDef):
            return Function(name, signature(declaration, lambda value: self.evaluate(value, {})))
        assert declaration.value
        # The effect may have taken the name rgb for something of its own.
        return self.evaluate(declaration.value, {"rgb": self._built_in("rgb")})

    def call(self, call: ast.Call, names: Names) -> Value:
        """Return the result of a call."""
        function = self.evaluate(call.func, names)
        if not isinstance(function, Function):
            raise UnplacedError(
                f"This is {describe(function)}, not a function. To multiply, write * before the "
                "bracket. If a name of yours hides a function, choose another name."
            )
        args = [self.evaluate(arg, names) for arg in call.args]
        keywords = {str(word.arg): self.evaluate(word.value, names) for word in call.keywords}
        if len(keywords) < len(call.keywords):
            raise UnplacedError("This call sets one parameter twice. Remove one of them.")
        bound = _bind(function, args, keywords)
        if function.definition:
            return self._inline(function, dict(bound.arguments))
        _check_kinds(function, bound)
        if function.name in FUNCTIONS:
            return self.shallow(FUNCTIONS[function.name](self.graph, *bound.args))
        if self._calling:
            raise UnplacedError(f"{function.name}() cannot go inside a function. Move it above.")
        if function.name == "slider":
            return self.settings.slider(self.graph, *bound.args)
        self.settings.effect(self.graph, **bound.kwargs)
        return None

    def _inline(self, function: Function, arguments: Names) -> Value:
        assert function.definition
        if function in self._calling:
            raise UnplacedError(f"{function.name}() calls itself. Use a 'for' loop instead.")
        names = self._locals[function] | arguments
        self.graph.spend(len(names))
        self._calling.append(function)
        path = self.block(function.definition.body, self.start(names))
        self._calling.pop()
        return path.result if path.returns is self.graph.one else _NO_RESULT


def _assigned_names(function: ast.FunctionDef) -> list[str]:
    """Return the names that are a function's own. Those of a comprehension are not."""
    names = []
    pending: list[ast.AST] = [function]
    while pending:
        node = pending.pop()
        if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
            names.append(node.id)
        elif not isinstance(node, ast.comprehension):
            pending.extend(ast.iter_child_nodes(node))
    return names


def _bind(function: Function, args: list[Value], keywords: Names) -> BoundArguments:
    parameters = function.signature.parameters
    usage = ", ".join(
        f"{name}=..." if parameter.kind == Parameter.KEYWORD_ONLY else name
        for name, parameter in parameters.items()
    )
    advice = f"Call it as {function.name}({usage})."
    for keyword in keywords:
        if keyword not in parameters:
            raise UnplacedError(
                f"{function.name}() has no parameter {quoted(keyword)}. "
                + did_you_mean(keyword, parameters, advice)
            )
    try:
        bound = function.signature.bind(*args, **keywords)
    except TypeError as error:
        raise UnplacedError(
            f"These values do not fit {function.name}(): {error}. {advice}"
        ) from None
    bound.apply_defaults()
    return bound


def _check_kinds(function: Function, bound: BoundArguments) -> None:
    for name, parameter in function.signature.parameters.items():
        if kind := _KINDS.get(parameter.annotation):
            given = bound.arguments[name]
            for value in given if parameter.kind == Parameter.VAR_POSITIONAL else (given,):
                expect(value, kind, f"{quoted(name)} of {function.name}()")
