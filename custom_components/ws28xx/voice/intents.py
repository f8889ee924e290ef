"""Every intent, for Assist and for LLM agents."""

from .effect_intents import SetEffect, StepEffect, StopEffect
from .playlist_intent import NextInPlaylist
from .setting_intents import ChangeSpeed, GetEffect, SetPalette, SetSpeed

INTENTS = (
    SetEffect(),
    StepEffect(),
    NextInPlaylist(),
    StopEffect(),
    ChangeSpeed(),
    SetSpeed(),
    SetPalette(),
    GetEffect(),
)
