"""Records: numbered fields that hold a number or bytes, read into and written from dataclasses."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from types import UnionType
from typing import Annotated, Any, ClassVar, Self, get_args, get_origin, get_type_hints

_NUMBER = 0
_BYTES = 2
_KIND_BITS = 3
_MAX_VARINT_BYTES = 10
_MAX_BITS = 64
MAX_LABEL_BYTES = 64
# Marks a field that the first nodes would refuse, so it is sent only when it is not at its default.
ADDED = "added"


def label(name: str) -> str:
    """Shorten a name to what a node keeps, without splitting a character."""
    return name.encode(errors="replace")[:MAX_LABEL_BYTES].decode(errors="ignore")


class RecordError(ValueError):
    """The bytes are not a record of the expected kind."""


class Record:
    """Base of dataclasses whose fields are written `Annotated[type, field number]`.

    A field holds an int, bool, str, bytes or another record. It is repeated if its type is a
    tuple, and left out if its value is None. ADDED may follow its number.

    They are the protocol's one source: `python -m ws28xx_sim.generate` makes the firmware's
    fields.h from them, and the manual's tables of messages from their docstrings.
    """

    # Another view of the same message. A field that both have takes its number from there.
    same_message_as: ClassVar[type[Record] | None] = None

    def encode(self) -> bytes:
        """Write the record."""
        kind: type = type(self)
        parts: list[bytes] = []
        for number, field in fields_of(kind).items():
            held = getattr(self, field.name)
            if field.added and held == getattr(kind, field.name):
                continue
            values = held if field.repeated else (held,)
            parts += (_encode_field(number, value) for value in values if value is not None)
        return b"".join(parts)

    @property
    def has_added_fields(self) -> bool:
        """Whether it or a record in it has a value that the first nodes would refuse."""
        kind: type = type(self)
        for field in fields_of(kind).values():
            held = getattr(self, field.name)
            if field.added and held != getattr(kind, field.name):
                return True
            values = held if field.repeated else (held,)
            if any(isinstance(each, Record) and each.has_added_fields for each in values):
                return True
        return False

    @classmethod
    def decode(cls, data: bytes) -> Self:
        """Read a record, passing over the fields that a newer node may add."""
        kind: type = cls
        fields = fields_of(kind)
        values: dict[str, Any] = {}
        repeated: dict[str, list[object]] = {f.name: [] for f in fields.values() if f.repeated}
        for number, raw in _split(data):
            if (field := fields.get(number)) is None:
                continue
            if field.repeated:
                repeated[field.name].append(_decode_value(field, raw))
            else:
                values[field.name] = _decode_value(field, raw)
        try:
            return cls(**values, **{name: tuple(items) for name, items in repeated.items()})
        except TypeError as error:
            raise RecordError(f"{cls.__name__} lacks a field") from error


@dataclass(frozen=True)
class Field:
    """What a record's annotation says of a field."""

    name: str
    kind: type
    repeated: bool
    added: bool


@cache
def fields_of(record: type[Record]) -> dict[int, Field]:
    """Return a record's fields by their numbers."""
    other: type | None = record.same_message_as
    shared = fields_of(other) if other else {}
    numbers = {field.name: number for number, field in shared.items()}
    fields = {}
    for name, hint in get_type_hints(record, include_extras=True).items():
        if get_origin(hint) is ClassVar:
            continue
        kind, *marks = get_args(hint) if get_origin(hint) is Annotated else (hint,)
        number = numbers.get(name) or marks[0]
        if number in fields or (name not in numbers and number in shared):
            raise TypeError(f"{record.__name__}.{name} has the number of another field")
        wrapper = get_origin(kind)
        if wrapper in (tuple, UnionType):
            kind = get_args(kind)[0]
        fields[number] = Field(name, kind, repeated=wrapper is tuple, added=ADDED in marks)
    return fields


def _encode_field(number: int, value: int | str | bytes | Record) -> bytes:
    if isinstance(value, int):
        return _varint(number << _KIND_BITS | _NUMBER) + _varint(value)
    data = value if isinstance(value, bytes) else value.encode()
    return _varint(number << _KIND_BITS | _BYTES) + _varint(len(data)) + data


def _decode_value(field: Field, raw: int | bytes) -> object:
    if isinstance(raw, int) != issubclass(field.kind, int):
        raise RecordError(f"{field.name} has the wrong type")
    if isinstance(raw, int):
        try:
            return field.kind(raw)
        except ValueError as error:
            raise RecordError(f"{field.name} cannot be {raw}") from error
    if issubclass(field.kind, Record):
        return field.kind.decode(raw)
    return raw.decode(errors="replace") if field.kind is str else raw


def _varint(value: int) -> bytes:
    if value < 0:
        raise RecordError("a record cannot hold a negative number")
    if value < 0x80:
        return bytes([value])
    groups = [value >> shift & 0x7F for shift in range(0, value.bit_length(), 7)]
    return bytes([*(group | 0x80 for group in groups[:-1]), groups[-1]])


def _take_varint(data: bytes, start: int) -> tuple[int, int]:
    value = 0
    for count, byte in enumerate(data[start : start + _MAX_VARINT_BYTES]):
        value |= (byte & 0x7F) << 7 * count
        if value >> _MAX_BITS:
            raise RecordError(f"a number has more than {_MAX_BITS} bits")
        if not byte & 0x80:
            return value, start + count + 1
    raise RecordError("a number has no end")


def _split(data: bytes) -> Iterator[tuple[int, int | bytes]]:
    position = 0
    while position < len(data):
        key, position = _take_varint(data, position)
        value, position = _take_varint(data, position)
        number, kind = divmod(key, 1 << _KIND_BITS)
        if kind == _NUMBER:
            yield number, value
        elif kind == _BYTES and position + value <= len(data):
            yield number, data[position : position + value]
            position += value
        else:
            raise RecordError(f"field {number} is cut short or of an unknown kind")
