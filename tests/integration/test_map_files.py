"""Maps' files, as spreadsheets, scripts and WLED's owners write them."""

import pytest

from custom_components.ws28xx.maps import MAX_MAP_BYTES, MapError, Up, read_map
from custom_components.ws28xx.protocol import Cell

# An L, with 1.5 between its pixels.
CLEAN = "x,y\n0,-1.5\n0,0\n0,1.5\n1.5,1.5\n"
CELLS = (Cell(0, 0), Cell(0, 1), Cell(0, 2), Cell(1, 2))
WITH_HOLE = (Cell(0, 0), None, Cell(0, 1), Cell(1, 1))


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"]
)
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_any_encoding_and_line_ending(encoding: str, ending: str) -> None:
    assert read_map(f"Küche\n{CLEAN}".replace("\n", ending).encode(encoding)).cells == CELLS


@pytest.mark.parametrize(
    "text",
    [
        "0,-1.5\n0,0\n0,1.5\n1.5,1.5",
        "sep=;\nx;y\n0;-1,5\n0;0\n0;1,5\n1,5;1,5\n",
        "0,0\t\N{MINUS SIGN}1,5\n0,0\t0,0\n0,0\t1,5\n1,5\t1,5\n",
        '"x","y"\n"0","-1,5"\n"0","0"\n"0","1,5"\n"1,5","1,5"\n',
        "  0   -1.5\n  0    0\n  0    1.5\n  1.5  15e-1\n",
        "Y (cm), Note, posX\n-1.5, start, 0\n0,, 0\n1.5,, 0\n1.5, end, 1.5\n",
        "My sign,,\n,,\n,x,y\n,0,-1.5\n\n,0,0\n,,\n,0,1.5\n# the foot\n,1.5,1.5\n,,\n",
        "x,y\ncm,cm\n0,-1.5\n0,0\n0,1.5\n1.5,1.5\n",
        "across,down\n0,-1.5\n0,0\n0,1.5\n1.5,1.5\n",
        ",x,y\n0,0,-1.5\n1,0,0\n2,0,1.5\n3,1.5,1.5\n",
        "x,y,LED\n1.5,1.5,4\n0,-1.5,1\n0,1.5,3\n0,0,2\n",
        "0,0,-1.5\n1,0,0\n2,0,1.5\n3,1.5,1.5\n",
        "1,0,-1.5,7\n2,0,0,7\n3,0,1.5,7\n4,1.5,1.5,7\n",
        '{"width":2,"height":3,"map":[0,-1,1,-1,2,3]}',
        '// mine\n{"n": "a//[b", "map":\n[0,-1, /* top */\n1,65535,\n2,3,\n], "width": 2}',
        '{"height":3,"map":[0,-1,1,-1,2,3]}',
    ],
)
def test_one_map_written_in_many_ways(text: str) -> None:
    assert read_map(text.encode()).cells == CELLS


@pytest.mark.parametrize(
    "text",
    [
        "0,0\n-,-\n0,1\n1,1",
        "x,y\n0,0\n#N/A,#N/A\n0,1\n1,1",
        "index,x,y\n0,0,0\n1,,\n2,0,1\n3,1,1",
        "pixel,x,y\n1,0,0\n3,0,1\n4,1,1",
        '{"width":2,"height":2,"map":[0,-1,2,3]}',
    ],
)
def test_holes(text: str) -> None:
    assert read_map(text.encode()).cells == WITH_HOLE


@pytest.mark.parametrize(
    ("up", "cells"),
    [
        (Up.Y_DOWN, [(0, 0, 0), (0, 1, 0), (0, 1, 1), (1, 1, 1)]),
        (Up.Y_UP, [(0, 1, 0), (0, 0, 0), (0, 0, 1), (1, 0, 1)]),
        (Up.Z_UP, [(0, 1, 0), (0, 1, 1), (0, 0, 1), (1, 0, 1)]),
    ],
)
def test_which_way_is_up(up: Up, cells: list[tuple[int, int, int]]) -> None:
    assert list(read_map(b"0,0,0\n0,1,0\n0,1,1\n1,1,1", up).cells) == cells


def test_a_flat_file_has_no_z_to_stand_on() -> None:
    with pytest.raises(MapError, match="has no z"):
        read_map(CLEAN.encode(), Up.Z_UP)


BAD_FILES = [
    ("", 1, "no coordinates"),
    ("x,y\n-,-\n", 1, "no coordinates"),
    ("\n1\n2\n", 2, "needs two numbers"),
    ("x,y\r\n\r\n0,0\r\n1,l\r\n", 4, "'l' is not a number"),
    ("O,0\n1,1\n2,2\n", 1, "'O' is not a number"),
    ("x,y,z\n0,0,0\n1,1\n", 3, "has no z"),
    ("x,y\n0,0\n1,5,2,5\n", 3, "more columns"),
    ("x,y\n0,0\n1e999,0\n", 3, "too large"),
    ("x;y\n0;0\n1.250,5;0\n", 3, "without separators"),
    ('x,y\n900,0\n"1,250",0\n', 3, "two ways"),
    ("index,x\n0,0\n", 1, "No column is called y"),
    ("x,y,X\n0,0,0\n", 1, "Both 'x' and 'X'"),
    ("0,5,5\n1,6,5\n3,7,5\n", 1, "which column is which"),
    ("1,2,3,4,5\n", 1, "which column is which"),
    ("i,x,y\n1,0,0\n1,1,1\n", 3, "Pixel 1 is in the file twice"),
    ("i,x,y\n1,0,0\n,1,1\n", 3, "no number"),
    ("i,x,y\n-1,0,0\n", 2, "not a pixel's number"),
    ("i,x,y\n0,0,0\n4096,1,1\n", 3, "at most 4096"),
    ("1,1\n" * 4097, 4097, "at most 4096"),
    ("1,1\n" * 200_000, 4097, "at most 4096"),
    ('0,0\n"1,1\n' + "2,2\n" * 50_000, 2, "quotation mark"),
    (" " * (MAX_MAP_BYTES + 1), 1, "too large"),
    ("PK\x03\x04", 1, "Save it as CSV"),
    ("PNG\n\x02 picture", 2, "not text"),
    ("[" * 500_000, 1, "too many brackets"),
    ("[1, 0, -1]", 1, 'no list called "map"'),
    ('{"map": [0, 1]}', 1, 'no "width"'),
    ('{"map": [0, 1],\n"width": 0}', 2, "from 1 to 1024"),
    ('{"width": 2,\n"map": [0,\n1 2]}', 3, "not valid JSON"),
    ('{"width": 2, "map": [\n0, 1,\n2, 1]}', 3, "Pixel 1 is in the map twice"),
    ('{"width": 2, "map": [0,\n\n"1"]}', 3, "not a pixel's number"),
    ('{"width": 2, "map": [4096]}', 1, "at most 4096"),
    ('{"width": 1, "height": 2, "map": [0,\n1,\n2]}', 3, "3 numbers, but 1 by 2 is 2"),
    ('{"width": 2, "map": [-1]}', 1, "no pixels"),
    ('{"width": 1024, "height": 1024, "map": [0]}', 1, "too large"),
]


@pytest.mark.parametrize(("text", "line", "cause"), BAD_FILES, ids=[row[2] for row in BAD_FILES])
def test_a_bad_file_gets_its_line_and_the_cause(text: str, line: int, cause: str) -> None:
    with pytest.raises(MapError, match=f"^line {line}: .*{cause}"):
        read_map(text.encode())
