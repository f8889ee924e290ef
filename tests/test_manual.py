"""The manual holds together."""

import re

import pytest

from custom_components.ws28xx.chips import CHIPS
from custom_components.ws28xx.strips.budgets import derated, full_milliamps
from tests.layouts import strip
from tests.manual import KINDS, PAGES, ROOT, yaml_examples

# What releases have linked to, from the README, the flashing page and the code. Only add to it.
SHIPPED_LINKS = (ROOT / "tests" / "shipped_links.txt").read_text().split()


def anchors_of(page):
    text = page.read_text()
    titles = re.findall(r"^#+ (.*)", text, re.MULTILINE)
    slugs = {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}
    return slugs | set(re.findall(r'<a id="(.*?)">', text))


def has_moved(page):
    return "This page has moved to" in page.read_text()


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_within_the_repository_leads_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors_of(target), f"{path}#{anchor}"


@pytest.mark.parametrize("link", SHIPPED_LINKS)
def test_a_link_that_a_release_shipped_still_works(link):
    path, _, anchor = link.partition("#")
    assert (ROOT / path).exists()
    assert not anchor or anchor in anchors_of(ROOT / path)


def test_the_readme_lists_every_page():
    readme = (ROOT / "README.md").read_text()
    paths = [page.relative_to(ROOT) for page in PAGES[1:] if not has_moved(page)]
    assert [path for path in paths if f"({path}" not in readme] == []


def test_every_yaml_example_is_of_a_kind_that_is_run():
    assert yaml_examples() == yaml_examples(*KINDS)


@pytest.mark.parametrize("chip", CHIPS)
def test_the_recommended_supply_gives_full_white_with_little_to_spare(chip):
    rows = re.findall(
        r"^\| (.*) \| ([\d.]+) A \|$", (ROOT / "docs" / "wiring.md").read_text(), re.MULTILINE
    )
    (amps,) = (a for names, a in rows if CHIPS[chip].name in names.replace(r" \*", "").split(", "))
    (output,) = strip(1, pin=4, pixels=100, chip=chip).outputs
    assert 0 <= derated(round(float(amps) * 1000)) - full_milliamps(output) < 80
