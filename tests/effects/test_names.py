"""Names as keyboards, phones and file systems spell them."""

import pytest

from custom_components.ws28xx.effects import EffectError, compile_effect
from custom_components.ws28xx.effects.catalog import TAGS, load_catalog
from tests.names import SPELLINGS

RED = "def pixel():\n    return RED\n"


@pytest.mark.parametrize(("typed", "listed", "other"), SPELLINGS.values(), ids=SPELLINGS)
@pytest.mark.parametrize("kind", ["effect's file", "effect()", "palette"])
def test_every_spelling_finds_a_name(tmp_path, kind, typed, listed, other):
    filename, content = {
        "effect's file": (f"{typed}.py", RED),
        "effect()": ("a.py", f'effect(name="{typed}")\nn = slider("{typed}", 0, 2, 1)\n{RED}'),
        "palette": (f"{typed}.palette", "#fff"),
    }[kind]
    (tmp_path / filename).write_text(content)
    catalog = load_catalog(tmp_path)
    assert catalog.errors == ()
    index = catalog.palettes if kind == "palette" else catalog.effects
    assert {index.find(name).name for name in (typed, listed, other)} == {listed}


def test_names_that_read_differently_stay_apart(tmp_path):
    england, wales = (
        "\U0001f3f4" + "".join(chr(0xE0000 + ord(letter)) for letter in f"{code}\x7f")
        for code in ("gbeng", "gbwls")
    )
    names = {"Rose", "Ros\xe9", england, wales}
    for name in names:
        (tmp_path / f"{name}.py").write_text(RED)
    assert names <= set(load_catalog(tmp_path).effects.names)


@pytest.mark.parametrize("name", ["a\u202eb", "a\x07b", "\u200d", "a\ue000"])
def test_a_name_that_cannot_be_shown_is_refused(tmp_path, name):
    (tmp_path / f"{name}.py").write_text(RED)
    (error,) = load_catalog(tmp_path).errors
    assert "ordinary characters" in error.message


def test_a_sliders_label_must_be_ordinary_too():
    with pytest.raises(EffectError, match="ordinary characters"):
        compile_effect(f'n = slider("a\\u202eb", 0, 1, 0.5)\n{RED}', "a.py")


@pytest.mark.parametrize("ending", ["", ".txt", ".TXT", ".Txt"])
def test_what_notepad_adds_is_no_part_of_a_name(tmp_path, ending):
    (tmp_path / f"glow_1.5.PY{ending}").write_text(RED)
    (tmp_path / f"moss.palette{ending}").write_text("#0f0")
    (tmp_path / f"broken.py{ending}").write_text("(")
    catalog = load_catalog(tmp_path)
    assert "Glow 1.5" in catalog.effects.names
    assert "Moss" in catalog.palettes.names
    assert [error.filename for error in catalog.errors] == [f"broken.py{ending}"]


def test_the_name_that_the_first_version_gave_such_a_file_still_finds_it(tmp_path):
    (tmp_path / "glow.py.TXT").write_text(RED)
    effects = load_catalog(tmp_path).effects
    assert effects.find("Glow.py").name == "Glow"
    assert "Glow.py" not in effects.names


@pytest.mark.parametrize(
    ("said", "name"),
    [
        ("christmas", "Christmas lights"),
        ("halloween", "Spooky eyes"),
        ("party", "Disco"),
        ("tv", "Television"),
        ("fire", "Fireplace"),
        ("theater", "Theatre chase"),
        ("Color loop", "Color fade"),
        ("colorloop", "Color fade"),
        ("pacifica", "Ocean"),
    ],
)
def test_another_name_finds_an_effect_but_is_not_taken(said, name):
    assert load_catalog().effect_called(said).name == name
    assert load_catalog().effects.find(said) is None


def test_no_built_in_alias_is_hidden_by_a_name_or_by_another_alias():
    catalog = load_catalog()
    for effect in catalog.effects:
        assert all(catalog.effect_called(alias) is effect for alias in effect.aliases), effect.name


def test_the_users_names_and_aliases_win_over_built_in_ones(tmp_path):
    (tmp_path / "party.py").write_text(RED)
    (tmp_path / "christmas_lights.py").write_text(RED)
    (tmp_path / "a.py").write_text(f'effect(aliases=["TV", "Comet"])\n{RED}')
    catalog = load_catalog(tmp_path)
    said = ("party", "christmas lights", "tv", "comet")
    files = [catalog.files[catalog.effect_called(each).name] for each in said]
    assert [file.stem for file in files] == ["party", "christmas_lights", "a", "comet"]
    assert [file.parent == tmp_path for file in files] == [True, True, True, False]


def test_effects_are_listed_by_tag_with_the_users_own_tags_last(tmp_path):
    (tmp_path / "a.py").write_text(f'effect(tags=["Attic", "FIRE", "fire"])\n{RED}')
    (tmp_path / "b.py").write_text(f'effect(tags="attic")\n{RED}')
    catalog = load_catalog(tmp_path)
    assert catalog.effects.find("a").tags == ("attic", "fire")
    assert catalog.tags == [*TAGS, "attic"]
    assert [effect.name for effect in catalog.tagged("Attic")] == ["A", "B"]
    assert {"A", "Candle"} < {effect.name for effect in catalog.tagged("fire")}


@pytest.mark.parametrize(
    ("setting", "words"),
    [
        ("tags=[1]", "needs text in quotes"),
        ('tags=["a" for k in range(17)]', "can have 16 tags"),
        ('aliases=["Off"]', "'Off' is taken"),
        ('aliases=[""]', "1 to 40 ordinary characters"),
        ("color2=light_color", "Give color2 a fixed colour"),
        ('color3="#fff"', "hex_color"),
    ],
)
def test_a_wrong_setting_is_explained(setting, words):
    with pytest.raises(EffectError, match=words):
        compile_effect(f"effect({setting})\n{RED}", "a.py")
