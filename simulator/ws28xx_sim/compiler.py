"""Compiles plain C++ programs, and only those of their files that have changed."""

import functools
import os
import re
import shlex
import shutil
import tempfile
import time
from collections.abc import Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from . import cache

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries the firmware inside the package; a checkout has it at its root.
FIRMWARE = (_PACKAGE if (_PACKAGE / "firmware").is_dir() else _PACKAGE.parents[1]) / "firmware"

COMPONENTS = FIRMWARE / "components"

_FLAGS = ("-std=c++20", "-O2", "-fno-exceptions", "-Wall", "-Wextra")
_SANITIZE = ("-O1", "-g1", "-fsanitize=address,undefined", "-fno-sanitize-recover=all")
_LINK_ONLY = ("-l", "-L", "-Wl,")
_ANY_FIRMWARE = "<firmware>"


def find_compiler(choice: str | None = None) -> list[str]:
    """Return the command of the chosen C++ compiler, of $CXX, or of the machine's usual one."""
    choice = choice or os.environ.get("CXX", "").strip()
    candidates = [choice] if choice else ["g++", "clang++", "c++"]
    for candidate in candidates:
        program, *arguments = shlex.split(candidate)
        if path := shutil.which(program):
            return [path, *arguments]
    raise cache.BuildError(
        f"found no C++ compiler (tried {', '.join(candidates)}): install g++ or clang, or set CXX"
    )


def compile_program(
    name: str,
    sources: Iterable[str | Path],
    *,
    flags: Iterable[str] = (),
    sanitize: bool = False,
    compiler: str | None = None,
    with_core: bool = False,
) -> Path:
    """Return the program built from `sources` as C++20, with ASan and UBSan if `sanitize`."""
    driver = find_compiler(compiler)
    options = [*_FLAGS, *(_SANITIZE if sanitize else ()), *flags]
    command = [*driver, *(option for option in options if not option.startswith(_LINK_ONLY))]
    jobs = _core_jobs(command, sanitize=sanitize) if with_core else []
    jobs += [(command, Path(source).absolute()) for source in sources]
    with ThreadPoolExecutor(os.process_cpu_count()) as pool:
        objects = list(pool.map(lambda job: _compile(*job), jobs))

    key = cache.digest(*map(_portable, options), *map(str, objects))
    program = cache.folder("programs") / f"{name}-{key}"
    if not cache.reuse(program):
        with cache.creating(program) as draft:
            cache.run_tool(f"link {name}", [*driver, *objects, *options, "-o", draft])
        cache.evict_unused(cache.folder("programs"))
        cache.evict_unused(cache.folder("objects"))
    return program


def core_sources() -> tuple[list[Path], list[Path]]:
    """Return the core's files that run for every pixel, and the others."""
    sources = sorted(COMPONENTS.glob("ws28xx_core_*/*.cpp"))
    hot = [path for path in sources if b'optimize_for_speed.h"' in path.read_bytes()]
    return hot, [path for path in sources if path not in hot]


def _core_jobs(command: list[str], *, sanitize: bool) -> list[tuple[list[str], Path]]:
    """Compile the core as two units: file by file, the standard library's headers take longest."""
    # It needs no include path or define, so programs share its objects.
    command = [word for word in command if not word.startswith(("-I", "-D", "-isystem"))]
    hot, cold = core_sources()

    def unit(paths: list[Path], *flags: str) -> tuple[list[str], Path]:
        includes = [word for path in paths[:-1] for word in ("-include", str(path))]
        return [*command, *flags, *includes], paths[-1]

    return [unit(cold, "-O0" if sanitize else "-O1"), unit(hot)]


@functools.cache
def _version(compiler: str) -> str:
    return cache.run_tool("run the compiler", [compiler, "--version"])


def _portable(word: str) -> str:
    """Hide where the firmware is from a path or -I flag, so that its copies share one build."""
    return re.sub(f"^(-I|){re.escape(str(FIRMWARE))}(?=/|$)", rf"\1{_ANY_FIRMWARE}", word)


def _compile(command: Sequence[str], source: Path) -> Path:
    objects = cache.folder("objects")
    recipe = cache.digest(_version(command[0]), *map(_portable, [*command, str(source)]))
    # The files that the last compilation read. Any change to that list also changes one of them.
    inputs = objects / f"{recipe}.inputs"

    def object_for(paths: Iterable[str]) -> Path:
        return objects / f"{cache.digest(recipe, *(Path(p).read_bytes() for p in paths))}.o"

    with cache.locked(recipe[:2]), tempfile.TemporaryDirectory(dir=objects) as scratch:
        if cache.reuse(inputs):
            paths = inputs.read_text().replace(_ANY_FIRMWARE, str(FIRMWARE)).splitlines()
            if all(map(os.path.exists, paths)) and cache.reuse(known := object_for(paths)):
                return known

        output, rule = Path(scratch, "output.o"), Path(scratch, "rule.d")
        while True:
            began = time.time()
            cache.run_tool(
                f"compile {source.name}",
                [*command, "-MMD", "-MT", "object", "-MF", rule, "-c", source, "-o", output],
            )
            paths = _prerequisites(rule.read_text())
            result = object_for(paths)
            # A file saved meanwhile would put the old code under the new content's name.
            if not any(began < Path(path).stat().st_mtime <= time.time() for path in paths):
                break
        with cache.creating(inputs) as draft:
            draft.write_text("\n".join(map(_portable, paths)))
        return output.replace(result)


def _prerequisites(make_rule: str) -> list[str]:
    words = shlex.shlex(make_rule.replace("\\\n", " ").replace("$$", "$"), posix=True)
    words.whitespace_split = True
    words.quotes = words.commenters = ""
    return list(words)[1:]
