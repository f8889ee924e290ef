"""The manual's pages, and the YAML examples in them."""

import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
# Each is run by a test, and is known by its first key.
KINDS = ("action", "automation", "scene", "packages", "type")


def yaml_examples(*kinds):
    """Return the examples of these kinds, or else all, as a test's parameters."""
    found = [
        pytest.param(text, id=f"{page.stem}-{number}")
        for page in PAGES
        for number, text in enumerate(re.findall(r"```yaml\n(.*?)```", page.read_text(), re.DOTALL))
        if not kinds or text.partition(":")[0] in kinds
    ]
    assert found
    return found
