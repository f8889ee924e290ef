"""Fixed stripes of the light's three colours, for a team or a holiday."""

from ws28xx import *

effect(
    tags=["still", "colorful", "holiday"],
    aliases=["Solid pattern tri", "Team colors"],
    color2=hex_color("#ff0020"),
    color3=hex_color("#0040ff"),
)
width = slider("Width", 1, 50, default=3, step=1)


def pixel(i):
    return [light_color, color2, color3][i // width]
