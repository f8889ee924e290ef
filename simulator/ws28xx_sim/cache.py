"""The user's cache, where everything is built, shared by all checkouts and installs."""

import contextlib
import fcntl
import hashlib
import os
import subprocess
import tempfile
import time
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from .errors import UserError

_KEEP_UNUSED_SECONDS = 14 * 24 * 3600


class BuildError(UserError):
    """A build tool is missing or has failed."""


def folder(name: str) -> Path:
    root = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache").absolute()
    path = root / "ws28xx" / name
    path.mkdir(parents=True, exist_ok=True)
    return path


def digest(*parts: str | bytes) -> str:
    total = hashlib.sha256()
    for part in parts:
        total.update(hashlib.sha256(os.fsencode(part)).digest())
    return total.hexdigest()[:20]


@contextlib.contextmanager
def locked(name: str) -> Iterator[None]:
    """Keep out every other thread and process that asks for this name."""
    with (folder("locks") / name).open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        yield


@contextlib.contextmanager
def creating(path: Path) -> Iterator[Path]:
    """Yield a path to write, which then becomes `path` whole or not at all."""
    with tempfile.TemporaryDirectory(dir=path.parent) as scratch:
        draft = Path(scratch, path.name)
        yield draft
        draft.replace(path)


def reuse(path: Path) -> bool:
    """Return whether the file exists, and if so put off its eviction."""
    try:
        os.utime(path)
    except FileNotFoundError:
        return False
    return True


def evict_unused(directory: Path) -> None:
    for path in directory.iterdir():
        with contextlib.suppress(FileNotFoundError):
            if path.is_file() and path.stat().st_mtime < time.time() - _KEEP_UNUSED_SECONDS:
                path.unlink()


def run_tool(
    purpose: str, command: Sequence[str | Path], *, env: Mapping[str, str] | None = None
) -> str:
    """Return what the tool prints, or raise BuildError with it."""
    result = subprocess.run(
        command,
        env=env,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        errors="replace",
        check=False,
    )
    if result.returncode != 0:
        raise BuildError(f"could not {purpose}:\n{result.stdout.strip()}")
    return result.stdout
