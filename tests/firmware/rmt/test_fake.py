"""The fake can fail: each rule is broken on purpose, by the driver in mistakes.cpp."""

import pytest

from .fake_esp32 import US, BrokenRuleError

MISTAKES = {
    "flash_pin": "carries flash",
    "missing_pin": "cannot be an output",
    "not_low_first": "floats until",
    "level_not_set": "driven high",
    "no_settling": "without a reset",
    "pin_used_twice": "two channels drive one pin",
    "odd_memory": "must be even",
    "wrong_clock": "not 25 ns",
    "dma_that_is_not_there": "no such DMA",
    "on_done_in_flash": "on_trans_done is not in IRAM",
    "on_done_data_external": "on_trans_done's data",
    "encoder_in_flash": "encoder is not in IRAM",
    "encoder_data_external": "encoder's data",
    "encoder_calls_flash": "runs code outside IRAM",
    "encoder_overclaims": "more symbols than",
    "chunk_too_large": "no progress",
    "done_with_the_last_chunk": "tail of the last chunk",
    "zero_duration": "duration of zero",
    "no_reset_symbol": "without a reset",
    "not_enabled": "before it is enabled",
    "enabled_twice": "enabled twice",
    "shared_encoder": "share an encoder",
    "blocking_send": "may block",
    "third_frame": "queue is full",
    "payload_external": "payload is not in internal RAM",
    "payload_changed": "changes while pending",
    "payload_freed": "freed while pending",
    "encoder_deleted_early": "deleted while in use",
    "no_wait": "cut short",
    "not_disabled": "deleted while enabled",
    "deleted_twice": "not a live one",
    "no_pull_down": "floats as its channel is deleted",
    "not_low_after": "left undriven",
    "pin_reset": "pulled up",
}


def test_a_driver_with_no_mistake_passes(esp):
    esp.ask("make_mistake", "none")
    assert len(esp.frames(4)) == 2


@pytest.mark.parametrize(("mistake", "rule"), MISTAKES.items())
def test_each_mistake_is_caught(power_up, mistake, rule):
    with pytest.raises(BrokenRuleError, match=rule):
        power_up("esp32c3").ask("make_mistake", mistake)


def test_one_block_does_not_outlast_a_late_interrupt(esp):
    esp.set(interrupt_latency_ns=41 * US)
    with pytest.raises(BrokenRuleError, match="too late"):
        esp.ask("make_mistake", "none")


def test_a_channel_with_several_blocks_takes_its_neighbours(power_up):
    esp = power_up("esp32c3")
    assert esp.other_component(sends=True, blocks=2)
    assert not esp.other_component(sends=True, blocks=1)
    assert not esp.other_component(sends=False, blocks=3)
    assert esp.other_component(sends=False, blocks=2)


def test_dma_is_lost_to_a_neighbour_that_came_first(power_up):
    esp = power_up("esp32s3")
    assert esp.other_component(sends=True, blocks=4)
    assert not esp.other_component(sends=True, blocks=1, dma=True)
