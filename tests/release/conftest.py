import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


class Checkout:
    """A repository of its own with the project's files, since the scripts change them."""

    def __init__(self, root):
        self.root = root
        listing = ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]
        for name in subprocess.check_output(listing, cwd=ROOT, text=True).split("\0"):
            if name and not name.startswith("tests/") and (ROOT / name).is_file():
                (root / name).parent.mkdir(parents=True, exist_ok=True)
                shutil.copy(ROOT / name, root / name)
        self.git("init", "--initial-branch=main")
        self.git("add", "--all")
        self.git("-c", "user.name=Test", "-c", "user.email=test@localhost", "commit", "-m", "All")

    def git(self, *arguments):
        return self.run("git", *arguments).stdout

    def run(self, *command, env=None):
        return subprocess.run(
            command, cwd=self.root, env=env, capture_output=True, text=True, check=False
        )

    def succeed(self, *command, env=None):
        result = self.run(*command, env=env)
        assert result.returncode == 0, result.stdout + result.stderr
        return result.stdout

    def refusal(self, *command):
        result = self.run(*command)
        assert result.returncode != 0
        return result.stderr


@pytest.fixture
def checkout(tmp_path):
    return Checkout(tmp_path / "checkout")
