"""Which parts of Python the language has. This checks every line, even those that never run."""

import ast
from keyword import iskeyword

from ..limits import MAX_NESTING
from .parsing import TOO_DEEP, Source

_OPERATORS = (
    *(ast.Add, ast.Sub, ast.Mult, ast.Div, ast.FloorDiv, ast.Mod, ast.Pow),
    *(ast.UAdd, ast.USub, ast.Not),
    *(ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.Eq, ast.NotEq),
)
_ALLOWED = (
    *(ast.FunctionDef, ast.Return, ast.Assign, ast.AugAssign, ast.AnnAssign, ast.ImportFrom),
    *(ast.If, ast.For, ast.Break, ast.Continue, ast.Pass, ast.Expr),
    *(ast.Constant, ast.Name, ast.Tuple, ast.List, ast.Attribute, ast.Subscript, ast.Call),
    *(ast.BinOp, ast.UnaryOp, ast.BoolOp, ast.Compare, ast.IfExp, ast.ListComp, ast.GeneratorExp),
)
_NO_IMPORTS = (
    "Effects cannot import anything but 'from ws28xx import *'. "
    "Remove this line: sin, sqrt, pi, hash and the rest are built in."
)
_NO_MEMORY = "Effects remember nothing between pixels or frames. Work the value out from t."
_ADVICE: dict[type[ast.AST], str] = {
    ast.While: "Effects have no 'while'. Use 'for k in range(5):', or work the value out from t.",
    ast.Import: _NO_IMPORTS,
    ast.Global: _NO_MEMORY,
    ast.Nonlocal: _NO_MEMORY,
    ast.Lambda: "Effects have no 'lambda'. Write a function with 'def'.",
    ast.Dict: "Effects have no dictionaries. Use a list, such as [RED, GREEN].",
    ast.Set: "Effects have no sets. Use a list, such as [RED, GREEN].",
    ast.Slice: "Effects have no slices. Take one item, as in colors[0].",
    ast.Starred: "Effects cannot unpack with *. Write out each value.",
    ast.Match: "Effects have no 'match'. Use 'if' and 'elif'.",
}


def check_subset(source: Source, tree: ast.Module) -> None:
    """Raise for the first piece of Python that the language lacks."""
    # Each node comes with its depth, and whether a function and a loop are round it.
    pending: list[tuple[ast.AST, int, bool, bool]] = [
        (node, 1, False, False) for node in reversed(tree.body)
    ]
    while pending:
        node, depth, in_function, in_loop = pending.pop()
        if isinstance(node, ast.stmt | ast.expr):
            problem = _problem(node) or _misplaced(node, in_function, in_loop)
            if problem or depth > MAX_NESTING:
                raise source.error(node, problem or TOO_DEEP)
        in_function |= isinstance(node, ast.FunctionDef)
        in_loop |= isinstance(node, ast.For)
        children = reversed(list(ast.iter_child_nodes(node)))
        pending.extend((child, depth + 1, in_function, in_loop) for child in children)


def _problem(node: ast.stmt | ast.expr) -> str | None:
    if not isinstance(node, _ALLOWED):
        return _ADVICE.get(
            type(node), "Effects lack this part of Python. Use arithmetic, 'if', 'for' and 'def'."
        )
    problem = None
    match node:
        case ast.BinOp(op=ast.BitXor()):
            problem = "For a power, write ** in place of ^."
        case ast.BinOp(op=op) | ast.UnaryOp(op=op) | ast.AugAssign(op=op) if not isinstance(
            op, _OPERATORS
        ):
            problem = "Effects lack this operator. Use + - * / // % **, 'and', 'or' and 'not'."
        case ast.Compare(ops=ops) if not all(isinstance(op, _OPERATORS) for op in ops):
            problem = "Effects have no 'is' or 'in'. Compare with == and join with 'or'."
        case ast.Constant(value=value) if not isinstance(value, int | float | str | None):
            problem = "Effects lack this kind of value. Use a plain number."
        case ast.ImportFrom() if (
            node.module != "ws28xx" or node.level or any(name.asname for name in node.names)
        ):
            problem = _NO_IMPORTS
        case ast.Attribute(ctx=ast.Store()) | ast.Subscript(ctx=ast.Store()):
            problem = "Colours and lists cannot be changed. Make a new one, and give it a name."
        case ast.If(test=ast.Compare(left=ast.Name(id="__name__"))):
            problem = "The node calls pixel() by itself. Remove this block."
        case ast.For(orelse=[_, *_]):
            problem = "A loop cannot have an 'else'. Put those lines after the loop."
        case ast.Call(keywords=keywords) if any(keyword.arg is None for keyword in keywords):
            problem = _ADVICE[ast.Starred]
        case ast.FunctionDef(args=args) if (
            node.decorator_list or args.vararg or args.kwarg or args.kwonlyargs or args.posonlyargs
        ):
            problem = "Keep a function plain, as in 'def glow(x, size=1):', with no @, * or /."
        case ast.FunctionDef(args=args) if len(args.args) > len(
            {arg.arg for arg in args.args if not iskeyword(arg.arg)}
        ):
            problem = "Give each of this function's parameters a name of its own."
        case ast.ListComp(generators=loops) | ast.GeneratorExp(generators=loops) if (
            len(loops) > 1 or loops[0].ifs or loops[0].is_async
        ):
            problem = "Keep to one 'for' here, with no 'if' after it, or write a loop."
    return problem


def _misplaced(node: ast.AST, in_function: bool, in_loop: bool) -> str | None:
    if in_function and isinstance(node, ast.FunctionDef | ast.ImportFrom):
        return "This cannot go inside a function. Move it to the left margin."
    if not in_function and isinstance(node, ast.If | ast.For | ast.Return):
        return "This belongs inside a function. Indent it under 'def pixel(x, t):'."
    if not in_loop and isinstance(node, ast.Break | ast.Continue):
        return "This belongs inside a 'for' loop. Use 'return' to leave a function."
    return None
