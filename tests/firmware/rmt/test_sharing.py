"""How lines share the RMT with each other and with other components."""

import itertools

import pytest

from ws28xx_sim.bench.boards import BOARDS

from .fake_esp32 import CHANNELS, EVERY_COUNT, PINS, Line, mixed_lines

# The benchmarks' figures rest on these, so they are kept there.
SHARES = {each: board.shares for board in BOARDS for each in board.ids}
# What ESPHome's remote_receiver takes by default.
RECEIVER_BLOCKS = {"esp32": 3, "esp32s3": 4, "esp32c3": 2, "esp32c6": 2}


def shares(esp, lines):
    channels = esp.channels
    return tuple(channels[line.pin].symbols for line in sorted(lines, key=lambda x: x.pixels))


@pytest.mark.parametrize(("board", "count"), EVERY_COUNT)
def test_strips_share_all_the_memory_and_longer_ones_get_more(esp, board, count):
    lines = mixed_lines(count)
    assert esp.open(lines)
    assert shares(esp, lines) == SHARES[board][count - 1]
    longest = max(lines, key=lambda line: line.pixels)
    has_dma = any(each.has_dma for each in BOARDS if board in each.ids)
    assert [pin for pin, channel in esp.channels.items() if channel.dma] == [longest.pin] * has_dma


def test_a_second_strip_works_though_the_first_had_all_the_memory(esp):
    lines = mixed_lines(2)
    assert esp.open(lines[:1])
    assert esp.open(lines)
    assert esp.lights_up(lines)


def test_one_strip_more_than_the_board_has_channels_is_refused(esp, board):
    assert not esp.open([Line(pin) for pin in (0, 1, 2, 3, *PINS)][: CHANNELS[board] + 1])
    assert esp.ask("calls") == 0


@pytest.mark.parametrize(("sends", "declared"), itertools.product((True, False), repeat=2))
def test_strips_take_what_another_component_has_left(power_up, board, sends, declared):
    blocks = 1 if sends else RECEIVER_BLOCKS[board]
    lost_channels = blocks if sends or board == "esp32" else 0
    kind = "other_send_blocks" if sends else "other_receive_blocks"
    esp = power_up(board, **{kind: blocks if declared else 0})
    assert esp.other_component(sends=sends, blocks=blocks)
    most = CHANNELS[board] - lost_channels
    for count in range(1, most + 1):
        lines = [Line(pin, 10) for pin in PINS[:count]]
        assert esp.open(lines)
        assert esp.lights_up(lines, seed=count)

    assert not esp.open(mixed_lines(most + 1))
    assert esp.holds_nothing()


@pytest.mark.parametrize(
    ("board", "symbols"), [("esp32", 320), ("esp32s3", 1024), ("esp32c3", 96), ("esp32c6", 96)]
)
def test_a_strip_gets_every_block_that_a_receiver_does_not_hold(esp, board, symbols):
    assert esp.other_component(sends=False, blocks=RECEIVER_BLOCKS[board])
    assert esp.open([Line(4)])
    assert esp.channels[4].symbols == symbols


@pytest.mark.parametrize("senders", [0, 1])
def test_a_saved_layout_leaves_room_for_components_that_start_later(power_up, board, senders):
    receiver = RECEIVER_BLOCKS[board]
    most = CHANNELS[board] - senders - (receiver if board == "esp32" else 0)
    for count in range(1, most + 1):
        esp = power_up(board, other_send_blocks=senders, other_receive_blocks=receiver)
        assert esp.open(mixed_lines(count))
        assert esp.other_component(sends=False, blocks=receiver)
        assert not senders or esp.other_component(sends=True, blocks=1)
        assert esp.open([Line(pin) for pin in PINS[:most]])


def test_a_later_sender_can_have_the_dma(power_up):
    esp = power_up("esp32s3", other_send_blocks=1)
    assert esp.open(mixed_lines(3))
    assert esp.other_component(sends=True, blocks=1, dma=True)


def test_strips_work_when_another_sender_has_the_dma(power_up):
    esp = power_up("esp32s3")
    assert esp.other_component(sends=True, blocks=1, dma=True)
    lines = mixed_lines(2)
    assert esp.open(lines)
    assert shares(esp, lines) == (48, 96)
    assert esp.lights_up(lines)


def test_strips_work_when_no_interrupt_of_high_priority_is_free(esp, board):
    esp.set(priority_3_free=False)
    lines = mixed_lines(2)
    assert esp.open(lines)
    assert shares(esp, lines) == SHARES[board][1]
    assert esp.lights_up(lines)
