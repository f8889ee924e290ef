"""The headers and tables that are made from the integration's source."""

from dataclasses import dataclass
from typing import Annotated

import pytest

from custom_components.ws28xx.protocol import LightCommand
from custom_components.ws28xx.protocol.records import Record, fields_of
from ws28xx_sim.generate import generated_files


def test_no_generated_file_is_stale():
    stale = [path.name for path, text in generated_files().items() if path.read_text() != text]
    assert not stale, "run python -m ws28xx_sim.generate"


@pytest.mark.parametrize(("view_of", "number"), [(None, 99), (LightCommand, 3)])
def test_two_fields_of_a_message_cannot_share_a_number(view_of, number):
    @dataclass
    class Mistaken(Record):
        same_message_as = view_of

        first: Annotated[int, 99]
        second: Annotated[int, number]

    with pytest.raises(TypeError, match="second has the number of another field"):
        fields_of(Mistaken)
