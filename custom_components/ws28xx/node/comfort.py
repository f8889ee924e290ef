"""How many outputs a board drives with time to spare. See docs/boards.md."""

# tests/simulator/bench/test_comfort.py holds these to the benchmark.
_OUTPUTS = {"esp32": 4, "esp32s3": 2, "esp32c3": 1, "esp32c6": 1}


def comfortable_outputs(board_id: str) -> int:
    """Return the most outputs with which a busy moment is unlikely to make a strip flicker.

    A board that only a newer firmware knows is trusted with one.
    """
    return _OUTPUTS.get(board_id, 1)
