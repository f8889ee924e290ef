"""libFuzzer under ASan and UBSan. Set WS28XX_FUZZ_RUNS for a longer search."""

import os
import subprocess

from ws28xx_sim.compiler import COMPONENTS, compile_program


def fuzz(source, seeds, folder, *, runs, max_length):
    """Search from these inputs, and fail with the finding if there is one."""
    fuzzer = compile_program(
        "fuzzer",
        [source],
        flags=(f"-I{COMPONENTS}", "-O0", "-fsanitize=fuzzer"),
        sanitize=True,
        compiler="clang++",
        with_core=True,
    )
    for number, seed in enumerate(seeds):
        (folder / str(number)).write_bytes(seed)
    runs = int(os.environ.get("WS28XX_FUZZ_RUNS", runs))
    result = subprocess.run(
        [fuzzer, "-seed=1", f"-runs={runs}", f"-max_len={max_length}", "-timeout=20", "."],
        cwd=folder,
        capture_output=True,
        text=True,
        check=False,
    )
    assert result.returncode == 0, result.stderr[-4000:]
    assert f"Done {runs} runs" in result.stderr
