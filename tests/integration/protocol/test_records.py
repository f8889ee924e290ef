"""The record format, against protobuf's own reader and against any bytes."""

import contextlib

import pytest
from aioesphomeapi.api_pb2 import HelloRequest
from hypothesis import given
from hypothesis import strategies as st

from custom_components.ws28xx.protocol import Board, Color, Layout, Lights, RecordError
from tests.layouts import layout, strip


@given(st.text(), st.integers(0, 2**32 - 1), st.integers(0, 2**32 - 1))
def test_a_record_is_a_protobuf_message(text, first, second):
    board = Board(id=text, channels=first, usable_mask=second)
    # This message's first three fields have the same types as a board's.
    message = HelloRequest.FromString(board.encode())
    assert (message.client_info, message.api_version_major, message.api_version_minor) == (
        text,
        first,
        second,
    )
    assert Board.decode(board.encode()) == board


def test_a_field_from_a_newer_node_is_passed_over():
    known = layout(strip(2**64 - 1))
    assert Layout.decode(known.encode() + b"\xf8\x07\x01\xfa\x07\x02hi") == known


@pytest.mark.parametrize("kind", [Board, Layout, Lights])
@given(data=st.binary(max_size=40), cut=st.integers(0, 60))
def test_any_bytes_give_a_record_or_a_record_error(kind, data, cut):
    with contextlib.suppress(RecordError):
        assert isinstance(kind.decode(layout(strip()).encode()[:cut] + data), kind)


@given(st.tuples(*[st.integers(0, 255)] * 3))
def test_a_colour_comes_back_as_it_was_sent(color):
    assert Color.from_rgb(*color).rgb == color
