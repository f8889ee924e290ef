"""The controllers. A pin that no source gives is left out, and none was checked on a board."""

from . import ethernet
from .controller import Controller, Names

# Repositories on GitHub, all but the last two of them the makers' own.
_ADAFRUIT = "adafruit/circuitpython"
_ATHOM = "athom-tech/Sound-Reactive-WLED"
_GLEDOPTO = "GLEDOPTO/WLED"
_QUINLED = "intermittech/QuinLED-Firmware"
_ARDUINO = "espressif/arduino-esp32"
_WLED = "wled/WLED"
OWNERS = "Owners' notes"

_BUTTON, _RELAY, _OUTPUT = "Button", "Relay", "LED output"


def _counted(prefix: str, *pins: int) -> Names:
    return {pin: f"{prefix}{number}" for number, pin in enumerate(pins, 1)}


def _by_gpio(prefix: str, *pins: int) -> Names:
    return {pin: f"{prefix}{pin}" for pin in pins}


def _gledopto(
    key: str,
    model: str,
    *pins: int,
    relays: tuple[int, ...] = (18,),
    button: int = 17,
    source: str = _GLEDOPTO,
    wired: bool = False,
) -> Controller:
    return Controller(
        f"gledopto_{key}",
        f"Gledopto {model}",
        source,
        _by_gpio("IO", *pins),
        relays=dict.fromkeys(relays, _RELAY),
        buttons={button: _BUTTON},
        ethernets=(ethernet.GLEDOPTO,) if wired else (),
    )


def _quinled(
    key: str, model: str, *pins: int, relay: int, button: int, port: ethernet.Ethernet | None
) -> Controller:
    return Controller(
        f"quinled_{key}",
        f"QuinLED {model}",
        _QUINLED,
        _counted("LED", *pins),
        relays={relay: _RELAY},
        relay_is_optional=True,
        buttons={button: _BUTTON},
        ethernets=(port,) if port else (),
    )


_UNO, _QUAD, _AE_PLUS = (16, 3), (16, 3, 1, 4), (21, 17, 22)
_OCTA = (0, 1, 2, 3, 4, 5, 12, 13)

_ROWS = (
    Controller(
        "adafruit_sparkle_motion",
        "Adafruit Sparkle Motion",
        _ADAFRUIT,
        _counted("SIG", 21, 22, 19, 23),
        buttons={0: _BUTTON},
        pixel_pin=2,
    ),
    Controller(
        "adafruit_sparkle_motion_stick",
        "Adafruit Sparkle Motion Stick",
        _ADAFRUIT,
        _by_gpio("D", 21, 22),
        buttons={0: _BUTTON},
        pixel_pin=18,
    ),
    Controller(
        "athom_sound_reactive",
        "Athom sound-reactive controller (2023)",
        _ATHOM,
        {18: _OUTPUT},
        relays={2: _RELAY},
        buttons={0: _BUTTON},
    ),
    _gledopto("615", "GL-C-015WL-M or 615WL", 16, 2),
    _gledopto(
        "016_12", "GL-C-016WL-D, relay on IO12", 16, 2, relays=(12,), button=0, source=OWNERS
    ),
    _gledopto("016_18", "GL-C-016WL-D, relay on IO18", 16, 2, button=0, source=OWNERS),
    _gledopto("017_1", "GL-C-017WL-D, with IO1", 16, 4, 2, 1, relays=(), button=0, source=OWNERS),
    _gledopto("017_12", "GL-C-017WL-D, with IO12", 16, 12, 4, 2),
    _gledopto("116", "GL-C-116WL or 118WL", 16, 2, relays=(21, 19)),
    _gledopto("309", "GL-C-309WL or 310WL", 16, 2, relays=(), button=0, source=OWNERS),
    _gledopto("616", "Elite GL-C-616WL", 16, 2, wired=True),
    _gledopto("618", "Elite GL-C-618WL", 16, 12, 4, 2, wired=True),
    _gledopto("619", "Elite GL-C-619WL", 16, 14, 13, 12, 4, 2, wired=True),
    _gledopto("620", "Elite GL-C-620WL", 16, wired=True),
    Controller(
        "m5stack_atom",
        "M5Stack Atom",
        _ARDUINO,
        _by_gpio("G", 26, 32),
        buttons={39: _BUTTON},
        pixel_pin=27,
    ),
    Controller(
        "olimex_esp32_poe",
        "Olimex ESP32-POE",
        _ARDUINO,
        {},
        buttons={34: _BUTTON},
        ethernets=(ethernet.OLIMEX, ethernet.OLIMEX_WROVER),
    ),
    Controller(
        "quinled_dig2go",
        "QuinLED dig2go",
        _QUINLED,
        {16: _OUTPUT},
        relays={12: _RELAY},
        buttons={0: _BUTTON},
    ),
    Controller(
        "quinled_dig_next_2",
        "QuinLED Dig-Next-2",
        _QUINLED,
        _counted("LED", 2, 4),
        # The names are from intermittech/wled-usermod-powermanager.
        relays={20: "Power 5A_1", 21: "Power 10A_1", 22: "Power 5A_2", 5: "External relay"},
        buttons=_counted(f"{_BUTTON} ", 34, 35),
    ),
    _quinled(
        "dig_octa", "Dig-Octa, before v4", *_OCTA, relay=33, button=34, port=ethernet.DIG_OCTA
    ),
    _quinled("dig_quad", "Dig-Quad v3", *_QUAD, relay=15, button=0, port=ethernet.QUINLED),
    _quinled("dig_quad_ae", "Dig-Quad v3 AE+", *_QUAD, *_AE_PLUS, relay=15, button=33, port=None),
    _quinled("dig_uno", "Dig-Uno v3", *_UNO, relay=15, button=0, port=ethernet.QUINLED),
    _quinled("dig_uno_ae", "Dig-Uno v3 AE+", *_UNO, *_AE_PLUS, relay=15, button=33, port=None),
    # Its other pins are read at boot, and nothing shields them from a strip, so they still warn.
    Controller(
        "wt32_eth01", "WT32-ETH01", _WLED, _by_gpio("IO", 4, 14), ethernets=(ethernet.WT32_ETH01,)
    ),
)

CONTROLLERS = {row.id: row for row in _ROWS}
