import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor

import pytest

from ws28xx_sim import build
from ws28xx_sim.build import compile_program
from ws28xx_sim.errors import UserError


@pytest.fixture
def source(tmp_path, monkeypatch):
    """A program that exits with its header's ANSWER, in a folder with an awkward name."""
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    folder = tmp_path / "Zoë's #1 $ources"
    folder.mkdir()
    (folder / "answer.h").write_text("#ifndef ANSWER\n#define ANSWER 1\n#endif\n")
    (folder / "main.cpp").write_text('#include "answer.h"\nint main() { return ANSWER; }\n')
    return folder / "main.cpp"


def status_of(program):
    return subprocess.run([program], check=False).returncode


def test_a_program_follows_its_sources_headers_and_flags(source):
    assert status_of(compile_program("answer", [source])) == 1
    assert status_of(compile_program("answer", [source], flags=["-DANSWER=2"])) == 2
    source.with_name("answer.h").write_text("#define ANSWER 3\n")
    assert status_of(compile_program("answer", [source])) == 3
    source.with_name("answer.h").unlink()
    source.write_text("int main() { return 4; }\n")
    assert status_of(compile_program("answer", [source])) == 4


def test_callers_at_once_and_later_share_one_compilation(source, tmp_path):
    log, compiler = tmp_path / "log", tmp_path / "logging-c++"
    compiler.write_text(f'#!/bin/sh\necho "$@" >>{log}\nexec c++ "$@"\n')
    compiler.chmod(0o755)

    def compile_and_run(_):
        return status_of(compile_program("answer", [source], compiler=str(compiler)))

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(compile_and_run, range(4))) == [1] * 4
    calls = log.read_text()
    source.touch()
    compile_and_run(None)

    assert calls.count(" -c ") == 1
    assert log.read_text() == calls


def test_a_sanitized_program_stops_at_undefined_behaviour(source):
    source.write_text("int main(int n, char **) { volatile int x = 2147483647; x = x + n; }\n")
    assert status_of(compile_program("overflow", [source])) == 0
    assert status_of(compile_program("overflow", [source], sanitize=True)) != 0


def test_a_failure_names_its_cause(source):
    with pytest.raises(UserError, match=r"no C\+\+ compiler \(tried no-such-c\+\+\)"):
        compile_program("answer", [source], compiler="no-such-c++")
    source.write_text("int main() { return missing_name; }\n")
    with pytest.raises(UserError, match=r"(?s)main\.cpp.*missing_name"):
        compile_program("answer", [source])


def test_firmware_at_another_path_reuses_the_virtual_node_until_it_changes(tmp_path, monkeypatch):
    copy = shutil.copytree(build.FIRMWARE, tmp_path / "firmware")
    program = build.virtual_node_program()
    monkeypatch.setattr(build, "FIRMWARE", copy)
    assert build.virtual_node_program() == program

    (copy / "host.yaml").write_text("no_such_component:\n" + (copy / "host.yaml").read_text())
    with pytest.raises(UserError, match="no_such_component"):
        build.virtual_node_program()
