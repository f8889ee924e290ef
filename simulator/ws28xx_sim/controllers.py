"""Writes the Ethernet images' configurations and the manual's tables from the controllers."""

from custom_components.ws28xx.controllers.controller import Controller, Names
from custom_components.ws28xx.controllers.ethernet import ETHERNETS, Ethernet
from custom_components.ws28xx.controllers.table import CONTROLLERS, OWNERS

from .tables import markdown_table

_SERIAL_LOG_PIN = 1


def ethernet_configurations() -> dict[str, str]:
    """Return the files of firmware/ethernet/ by their names."""
    return {f"{each.id}.yaml": _configuration(each) for each in ETHERNETS}


def controller_table() -> str:
    titles = ("controller", "terminals", "relay", "button", "on-board pixel", "source")
    return markdown_table(titles, map(_row, CONTROLLERS.values()))


def _row(row: Controller) -> tuple[str, ...]:
    terminals = (
        name if name.endswith(f"O{pin}") else f"{name}: {pin}"
        for pin, name in row.terminals.items()
    )
    return (
        row.name,
        ", ".join(terminals) or "Any free pin",
        _numbers(row.relays) + (", if you add one" if row.relay_is_optional else ""),
        _numbers(row.buttons),
        "" if row.pixel_pin is None else str(row.pixel_pin),
        row.source if row.source == OWNERS else f"`{row.source}`",
    )


def _numbers(pins: Names) -> str:
    return ", ".join(map(str, pins))


def _configuration(ethernet: Ethernet) -> str:
    clock = ethernet.clock_out_pin
    text = f"""\
# Made by `python -m ws28xx_sim.generate` from controllers/ethernet.py. Do not edit.
esphome:
  comment: {ethernet.boards}
  project:
    name: {ethernet.project_name}

esp32:
  variant: esp32
  framework:
    type: esp-idf

packages:
  node: !include ../packages/node.yaml
  board: !include ../packages/board.yaml

ethernet:
  type: LAN8720
  phy_addr: {ethernet.address}
  mdc_pin: {_pin(ethernet.mdc_pin)}
  mdio_pin: {_pin(ethernet.mdio_pin)}
  clk:
    mode: {"CLK_EXT_IN" if clock is None else "CLK_OUT"}
    pin: {_pin(clock or 0)}
"""
    if ethernet.power_pin is not None:
        text += f"  power_pin: {_pin(ethernet.power_pin)}\n"
    rows = (row for row in CONTROLLERS.values() if ethernet in row.ethernets)
    if any(_SERIAL_LOG_PIN in row.terminals for row in rows):
        text += "\n# A strip on GPIO1 would show the serial log until it is added.\n"
        text += "logger:\n  baud_rate: 0\n"
    return text


def _pin(number: int) -> str:
    """Keep ESPHome from warning of a pin that is read at boot: the board's maker chose it."""
    if number in (0, 2, 5, 12, 15):
        return f"{{number: GPIO{number}, ignore_strapping_warning: true}}"
    return f"GPIO{number}"
