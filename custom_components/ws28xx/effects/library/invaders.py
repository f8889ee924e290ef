"""Little aliens march past and wave their legs. No two are alike."""

from ws28xx import *

effect(palette="Arcade", tags=["lively", "colorful"])


def pixel(x, y, t, width, height):
    size = 1 + min(height // 28, 7)
    rows, step = height / size, floor(t * 2.5) % 18000
    row = floor(y * rows - (rows % 8 if height >= 8 else height - 8) // 2)
    rank, down = floor(row / 8), row % 8
    column = floor(x * (width / size)) + (-step if rank % 2 else step)
    luck, aside = hash(column // 9, rank), abs(column % 9 - 3)
    stride = (down > 4) * (step % 2 * 64)
    is_limb = hash(luck, aside + down * 4 + stride) < (0.7 if down < 5 else 0.45)
    is_face = aside < 3 and 1 < down < 5
    is_eye = aside == 1 and down == 3
    return palette(luck) * ((is_limb or is_face) and aside < 4 and down < 7 and not is_eye)
