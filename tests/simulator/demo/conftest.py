import pytest

from tests.simulator.demo.running import Demo


@pytest.fixture
def start_demo(tmp_path):
    """Start `ws28xx demo`, always in the same directory, and end whatever the test leaves."""
    demos = []

    def start(*arguments):
        demos.append(Demo(tmp_path / "the demo", arguments))
        return demos[-1]

    yield start
    for demo in demos:
        demo.close()
