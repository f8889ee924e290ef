import pytest

from ws28xx_sim.cli import main
from ws28xx_sim.demo.directory import DemoDirectory
from ws28xx_sim.errors import UserError


def contents(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("configuration.yaml", "holds a Home Assistant configuration"),
        (".storage/auth", "holds a Home Assistant configuration"),
        ("config/configuration.yaml", "holds a Home Assistant configuration"),
        ("config/notes.txt", "is not the demo's"),
        ("node/index.js", "is not the demo's"),
        ("ws28xx-demo.json", "is damaged, or from a newer ws28xx"),
    ],
)
def test_a_directory_with_someones_files_is_refused_untouched(tmp_path, name, message):
    for path in (tmp_path / name, tmp_path / "demo.json"):
        path.parent.mkdir(exist_ok=True)
        path.write_text("mine")
    before = contents(tmp_path)
    with pytest.raises(UserError, match=message), DemoDirectory(tmp_path).claimed():
        pass
    assert contents(tmp_path) == before


def test_unrelated_files_may_share_the_directory(tmp_path):
    (tmp_path / "output.log").write_text("mine")
    for _ in range(2):
        with DemoDirectory(tmp_path).claimed():
            assert (tmp_path / "output.log").read_text() == "mine"


def test_a_first_run_that_is_cut_short_is_cleared_but_for_the_persons_integrations(tmp_path):
    directory = DemoDirectory(tmp_path)
    theirs = directory.config / "custom_components/theirs/manifest.json"
    theirs.parent.mkdir(parents=True)
    theirs.write_text("mine")
    with directory.claimed():
        before = contents(tmp_path)
        for path in ("config/configuration.yaml", "config/.storage/auth", "node/node.log"):
            (tmp_path / path).parent.mkdir(exist_ok=True)
            (tmp_path / path).touch()
    with DemoDirectory(tmp_path).claimed():
        assert contents(tmp_path) == before
    assert theirs.read_text() == "mine"


def test_a_file_is_no_directory(tmp_path):
    (tmp_path / "file").touch()
    with (
        pytest.raises(UserError, match="not a directory"),
        DemoDirectory(tmp_path / "file").claimed(),
    ):
        pass


@pytest.mark.parametrize("port", ["-1", "65536", "http"])
def test_an_impossible_port_is_refused(port, capsys, tmp_path):
    with pytest.raises(SystemExit):
        main(["demo", f"--port={port}", f"--dir={tmp_path}"])
    assert "is not a port from 0 to 65535" in capsys.readouterr().err
