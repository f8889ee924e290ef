"""The demo's directory: whose it is, what it remembers, and demo.json."""

import contextlib
import fcntl
import json
import os
import shutil
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from pathlib import Path

from ws28xx_sim.cache import creating
from ws28xx_sim.errors import UserError

# The folder in Home Assistant's configuration where the person may put other integrations.
INTEGRATIONS = "custom_components"

_VERSION = 1
_SIGNS_OF_HOME_ASSISTANT = ("configuration.yaml", ".storage", ".HA_VERSION")


@dataclass
class Memory:
    """What one run leaves for the next."""

    set_up: bool = False
    token: str = ""
    node_port: int = 0
    view_port: int = 0
    matrix_node_port: int = 0


class DemoDirectory:
    """The paths in a demo's directory."""

    def __init__(self, root: Path) -> None:
        self.root = root
        self.config = root / "config"
        self.node = root / "node"
        self.matrix_node = self.node / "matrix"
        self.manifest = root / "demo.json"
        self._memory_file = root / "ws28xx-demo.json"
        self.memory = Memory()

    @contextlib.contextmanager
    def claimed(self) -> Iterator[None]:
        """Hold the directory for one demo. demo.json exists only while that demo is ready."""
        if self.root.exists() and not self.root.is_dir():
            raise UserError(f"{self.root} is not a directory")
        self.root.mkdir(parents=True, exist_ok=True)
        with self._locked():
            if self._memory_file.exists():
                self.memory = self._recall()
            else:
                self._refuse_other_peoples_files()
                self.remember()
            self.manifest.unlink(missing_ok=True)
            if not self.memory.set_up:
                self._clear_first_run()
            try:
                yield
            finally:
                self.manifest.unlink(missing_ok=True)

    def remember(self) -> None:
        write_json(self._memory_file, {"version": _VERSION, **asdict(self.memory)})

    @contextlib.contextmanager
    def _locked(self) -> Iterator[None]:
        descriptor = os.open(self.root, os.O_RDONLY)
        try:
            try:
                fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except BlockingIOError:
                raise UserError(f"a demo is already running in {self.root}") from None
            yield
        finally:
            os.close(descriptor)

    def _made_by_a_run(self) -> list[Path]:
        """Return what exists of the node's folder and the configuration, but for integrations."""
        is_folder = self.config.is_dir(follow_symlinks=False)
        paths = [*(self.config.iterdir() if is_folder else [self.config]), self.node]
        return [p for p in paths if p.name != INTEGRATIONS and p.exists(follow_symlinks=False)]

    def _clear_first_run(self) -> None:
        """Remove what a first run left if it was cut short."""
        for path in self._made_by_a_run():
            if path.is_dir(follow_symlinks=False):
                shutil.rmtree(path)
            else:
                path.unlink()

    def _recall(self) -> Memory:
        try:
            stored = json.loads(self._memory_file.read_bytes())
            if stored.pop("version") == _VERSION:
                return Memory(**stored)
        except ValueError, TypeError, KeyError, AttributeError:
            pass
        raise UserError(
            f"{self._memory_file} is damaged, or from a newer ws28xx: "
            "choose another directory with --dir"
        )

    def _refuse_other_peoples_files(self) -> None:
        advice = "choose an empty directory with --dir"
        for folder in (self.root, self.config):
            if any((folder / sign).exists() for sign in _SIGNS_OF_HOME_ASSISTANT):
                raise UserError(
                    f"{folder} holds a Home Assistant configuration of its own: {advice}"
                )
        if paths := self._made_by_a_run():
            raise UserError(f"{paths[0]} is not the demo's: {advice}")


def write_json(path: Path, content: object) -> None:
    """Write all or nothing, for the owner's eyes only: some of these files hold a token."""
    with creating(path) as draft:
        draft.touch(0o600)
        draft.write_text(json.dumps(content, indent=2) + "\n", encoding="utf-8")
