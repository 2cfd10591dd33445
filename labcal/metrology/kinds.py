"""The kinds of instrument, and the families that share a method."""

from typing import Literal

Kind = Literal[
    "digital", "logger", "dial", "thermograph",
    "glass", "glass_maximum", "glass_minimum",
    "sprt", "prt", "thermistor", "thermocouple",
    "readout", "bridge", "resistor",
    "bath", "dry_block", "furnace", "chamber", "ice_point", "fixed_point",
]  # fmt: skip

NAMES: dict[Kind, str] = {
    "digital": "Digital thermometer",
    "logger": "Data logger",
    "dial": "Dial thermometer",
    "thermograph": "Thermograph",
    "glass": "Liquid-in-glass thermometer",
    "glass_maximum": "Maximum liquid-in-glass thermometer",
    "glass_minimum": "Minimum liquid-in-glass thermometer",
    "sprt": "Standard platinum resistance thermometer",
    "prt": "Industrial platinum resistance thermometer",
    "thermistor": "Thermistor",
    "thermocouple": "Thermocouple",
    "readout": "Readout or multimeter",
    "bridge": "Resistance ratio bridge",
    "resistor": "Standard resistor",
    "bath": "Liquid bath",
    "dry_block": "Dry block",
    "furnace": "Furnace",
    "chamber": "Climatic chamber",
    "ice_point": "Ice point",
    "fixed_point": "Fixed-point cell",
}

DIGITAL: tuple[Kind, ...] = ("digital", "logger")
GLASS: tuple[Kind, ...] = ("glass", "glass_maximum", "glass_minimum")
SCALED: tuple[Kind, ...] = ("dial", "thermograph", *GLASS)
PLATINUM: tuple[Kind, ...] = ("sprt", "prt")
RESISTIVE: tuple[Kind, ...] = (*PLATINUM, "thermistor")
SENSORS: tuple[Kind, ...] = (*RESISTIVE, "thermocouple")
THERMOMETERS: tuple[Kind, ...] = (*DIGITAL, *SCALED, *SENSORS)

READOUTS: tuple[Kind, ...] = ("readout", "bridge")
ELECTRICAL: tuple[Kind, ...] = (*READOUTS, "resistor")

CONTROLLED: tuple[Kind, ...] = ("bath", "dry_block", "furnace", "chamber")
FIXED: tuple[Kind, ...] = ("ice_point", "fixed_point")
SOURCES: tuple[Kind, ...] = (*CONTROLLED, *FIXED)

DISPLAYING: tuple[Kind, ...] = (*DIGITAL, *CONTROLLED)
DIRECT: tuple[Kind, ...] = (*DISPLAYING, *SCALED)
CALIBRATABLE: tuple[Kind, ...] = (*THERMOMETERS, *CONTROLLED)
