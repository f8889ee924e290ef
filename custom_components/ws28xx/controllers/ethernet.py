"""The Ethernet images. `python -m ws28xx_sim.generate` makes firmware/ethernet/ from this table.

The figures are those of WLED's `wled00/network.cpp`. Every board is an ESP32 with a LAN8720.
"""

from dataclasses import dataclass


@dataclass(frozen=True)
class Ethernet:
    """How a board's Ethernet chip is wired."""

    # Nodes find their updates by it, so it cannot change after a release.
    id: str
    boards: str
    address: int
    power_pin: int | None
    # The ESP32 sends the clock on this pin, or else takes it in on GPIO0.
    clock_out_pin: int | None
    mdio_pin: int = 18
    mdc_pin: int = 23

    @property
    def project_name(self) -> str:
        """What a node that runs this image reports."""
        return f"ws28xx.ethernet-{self.id}"


WT32_ETH01 = Ethernet("wt32-eth01", "WT32-ETH01", 1, 16, None)
QUINLED = Ethernet("quinled", "QuinLED Dig-Uno v3 or Dig-Quad v3", 0, 5, 17)
DIG_OCTA = Ethernet("dig-octa", "QuinLED Dig-Octa, before v4", 0, None, 17)
DIG_OCTA_V4 = Ethernet("dig-octa-v4", "QuinLED Dig-Octa v4", 0, None, None)
OLIMEX = Ethernet("olimex", "Olimex ESP32-POE", 0, 12, 17)
OLIMEX_WROVER = Ethernet("olimex-wrover", "Olimex ESP32-POE-WROVER", 0, 12, 0)
GLEDOPTO = Ethernet("gledopto", "Gledopto Elite", 1, 5, None, mdio_pin=33)

ETHERNETS = (GLEDOPTO, OLIMEX, OLIMEX_WROVER, DIG_OCTA, DIG_OCTA_V4, QUINLED, WT32_ETH01)
