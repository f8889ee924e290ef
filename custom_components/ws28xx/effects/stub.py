"""Reads the stub, which says what is built in: names, parameters, defaults and constants."""

import ast
from collections.abc import Callable
from functools import cache
from inspect import Parameter, Signature
from pathlib import Path

LIBRARY = Path(__file__).parent / "library"
STUB = LIBRARY / "ws28xx.pyi"


@cache
def declarations() -> dict[str, ast.FunctionDef | ast.AnnAssign]:
    """Return the stub's functions and constants, by name."""
    found: dict[str, ast.FunctionDef | ast.AnnAssign] = {}
    tree = ast.parse(STUB.read_bytes())
    # An error must point at the effect's file, never at this one.
    for part in ast.walk(tree):
        vars(part).pop("lineno", None)
    for node in tree.body:
        match node:
            case ast.FunctionDef(name=name) | ast.AnnAssign(target=ast.Name(id=name)):
                found[name] = node
    return found


def signature(definition: ast.FunctionDef, evaluate: Callable[[ast.expr], object]) -> Signature:
    """Describe a function's parameters, with the name of each one's type if it is a plain one."""
    args = definition.args
    positional = args.posonlyargs + args.args
    defaults = dict(zip(reversed(positional), reversed(args.defaults), strict=False))
    defaults |= {
        arg: default
        for arg, default in zip(args.kwonlyargs, args.kw_defaults, strict=True)
        if default
    }
    groups = {
        Parameter.POSITIONAL_ONLY: args.posonlyargs,
        Parameter.POSITIONAL_OR_KEYWORD: args.args,
        Parameter.VAR_POSITIONAL: [args.vararg] if args.vararg else [],
        Parameter.KEYWORD_ONLY: args.kwonlyargs,
    }
    return Signature(
        [
            Parameter(
                arg.arg,
                kind,
                default=evaluate(defaults[arg]) if arg in defaults else Parameter.empty,
                annotation=arg.annotation.id if isinstance(arg.annotation, ast.Name) else "",
            )
            for kind, group in groups.items()
            for arg in group
        ]
    )
