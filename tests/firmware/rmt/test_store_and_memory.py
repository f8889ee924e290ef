"""NVS and the heap."""

import pytest

KB = 1024


@pytest.fixture
def esp(power_up):
    return power_up("esp32")


def test_a_slot_that_was_never_written_is_empty_and_no_error(esp):
    assert esp.ask("read", 0) == ""
    assert esp.ask("write", 1, b"other")
    assert esp.ask("read", 0) == ""
    assert esp.ask("errors") == []


@pytest.mark.parametrize("data", [b"", b"\0", bytes(range(256)) * 40], ids=len)
def test_a_slot_returns_what_was_last_written_to_it(esp, data):
    assert esp.ask("write", 0, b"earlier")
    assert esp.ask("write", 1, b"other")
    assert esp.ask("write", 0, data)
    assert [esp.ask("read", slot) for slot in (0, 1)] == [data.hex(), b"other".hex()]


def test_slots_keep_their_names_in_flash(esp):
    assert esp.ask("write", 1, b"\x2a")
    assert esp.ask("flash") == [["ws28xx/slot1", "2a"]]


@pytest.mark.parametrize("call", [1, 2, 3])
def test_a_failed_write_is_reported_and_keeps_the_old_data(esp, call):
    assert esp.ask("write", 0, b"old")
    esp.set(failing_call=esp.ask("calls") + call)
    assert not esp.ask("write", 0, b"new")
    assert esp.ask("errors") == ["Could not write slot0: FAIL"]
    assert esp.ask("read", 0) == b"old".hex()


@pytest.mark.parametrize("call", [1, 2, 3])
def test_a_failed_read_is_reported_and_returns_nothing(esp, call):
    assert esp.ask("write", 0, b"old")
    esp.set(failing_call=esp.ask("calls") + call)
    assert esp.ask("read", 0) == ""
    assert esp.ask("errors") == ["Could not read slot0: FAIL"]


def test_pixels_leave_48_kb_of_internal_ram_to_the_network(esp):
    esp.set(free_heap=100 * KB)
    assert esp.ask("available") == 52 * KB
    assert esp.ask("allocate", 60 * KB)
    assert esp.ask("available") == 0
    assert not esp.ask("allocate", 60 * KB)
    esp.ask("release_all")
    assert esp.ask("available") == 52 * KB
