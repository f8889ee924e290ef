"""The English sentences, in the template language of Assist's custom sentences.

`<lights>` is who is meant: "the shelf", "the den", "the lights in the den". `<there>` is the same
after a preposition, and `<on>` is `<there>` where a voice satellite lets it go unsaid.
"""

from dataclasses import dataclass, field

from ..effects.names import OWN_PALETTE
from .effect_intents import NEXT, PREVIOUS, SetEffect, StepEffect, StopEffect
from .handler import PALETTE, SPEED, LightIntent
from .playlist_intent import NextInPlaylist
from .setting_intents import FASTER, NORMAL, SLOWER, ChangeSpeed, GetEffect, SetPalette, SetSpeed
from .surroundings import DEVICE, FAN, PLACE, PLAYER
from .targets import OUR_NAME


@dataclass(frozen=True)
class Sentences:
    """Ways to say one thing."""

    intent: type[LightIntent]
    templates: list[str]
    slots: dict[str, object] = field(default_factory=dict)
    # They are not ours where such a rival answers to the same name.
    yields_to: tuple[str, ...] = ()


KINDS = ("effect", "animation", "look", "pattern")
RULES = {
    "the": "[the|my|our]",
    "all": "[all [of]] <the>",
    "set": "(set|change|switch|turn|put)",
    "turn_on": "(start|run|activate|enable|(turn|switch) on)",
    "ask_for": "(show [me]|put [on]|use|give me|(can i|could i|let's) (have|get))",
    "show": "(<ask_for>|apply|select|choose|pick|try|do|set|(switch|change) to)",
    "start": "(<turn_on>|<show>)",
    "stop": "(stop|end|kill|clear|cancel|disable|remove|(turn|switch|shut) off)",
    "kind": f"({'|'.join(KINDS)})",
    "kinds": "(effect|animation)[s]",
    "known": "[the|a|an|my] ({effect:effect} <kind>|<kind> [called|named] {effect:effect})",
    "unknown": "{anything:effect} <kind>",
    "bare": "[the|a|an|my] {bare_effect:effect}[s] [mode]",
    "an_effect": "(<known>|<unknown>|<bare>)",
    "its_effect": (
        "(<lights>['s] <kinds>|<the> [light[ing]] <kinds> <on>|{all_effects:everywhere})"
    ),
    "playlist": "[the|my] ({effect:effect} playlist|playlist {effect:effect})",
    "its_playlist": "(<lights>['s] playlist|<the> playlist on <lights>)",
    "palette": "([color|colour] (palette|pallet|palate|pallette)|(color|colour) scheme)",
    "its_palette": "(<lights>['s] [effect] <palette>|<the> <palette> <on>)",
    "its_speed": "(<lights>['s] speed|<the> speed (on|of|for|in) <lights>)",
    "effect_speed": (
        "(<lights>['s] <kinds> speed|<the> <kinds> speed <on>|<the> speed of <its_effect>)"
    ),
    "moving": "(<lights>|<its_effect>)",
    "unit": "([ ]%| percent| per cent)",
    "a_brightness": "{brightness:brightness}[<unit>] [brightness]",
    "a_speed": "({percentage:speed}[<unit>]|<the> {speed_word:speed}[<unit>])",
    # A number alone is no amount: "speed up strip 2" is about Strip 2.
    "amount": "[a (bit|little) [bit]|slightly|much|by {percentage:by}|[by] {percentage:by}<unit>]",
    "set_speed": "(set|change|turn [up|down]|put|make|increase|decrease|raise|lower|reduce)",
    "go_to": "[(go|skip|move|switch|change) [on|back] to|play|show [me]|try]",
    "next": "([the] next|another|a (different|new))",
    "previous": "[the] (previous|last)",
    "what": "(what|which)",
    "what_is": "(what's|whats|what is|tell me)",
    "showing": "(showing|playing|running|using|doing|set to|on)",
    "house": "{everywhere:everywhere}",
}
NAMED_RULES = {
    "name": f"{{name:{OUR_NAME}}}",
    "lights": (
        "(<the> (<name> [in <the> {in_area:area}]|{area_before_name:area} <name>)"
        "|<all> ({area:area}|{floor:floor}|{in_area:area}'s {noun:@noun})"
        "|<all> {noun:@noun} ((in|on) <the> {in_area:area}|[on <the>] {in_floor:floor}|<house>)"
        "|{all_strips:everywhere})"
    ),
    "there": "((on|in|of|for) <lights>|{in_floor:floor}|<house>)",
    "on": "<there>",
}
HERE_RULES = {
    "lights": "(<the> {noun:@noun}|<all> {noun:@noun} <here>)",
    "here": "([in] here|in (this|the) room)",
    "there": "((on|of|for) <lights>|<here>)",
    "on": "[<there>]",
}
# The ways to say the whole house, by the name of their list. As in the standard sentences,
# "all the lights" is one of them wherever it is said.
EVERYWHERE_PHRASES = {
    "everywhere": "(everywhere|(in|all over|throughout) the [whole|entire] (house|home))",
    "all_strips": (
        "(all [[of] (the|my|our)] ([led|light] strips|[led] lights|leds)"
        "|every ([led|light] strip|light)|[the|my|our] (whole|entire) (house|home) [lights])"
    ),
    "all_effects": "(all [[of] (the|my)] [light[ing]|led|strip] <kinds>|every effect)",
}


def _steps(direction: str) -> Sentences:
    return Sentences(
        StepEffect,
        [
            f"<go_to> <{direction}> <kind> <on>",
            f"[<set>|skip|move] <lights> [[back] to] <{direction}> <kind>",
            f"<go_to> <{direction}> <lights> <kind>",
            f"<set> <its_effect> [back] to <{direction}> [one]",
        ],
        {"direction": direction},
    )


def _changes(change: str, verb: str, way: str, synonyms: str) -> list[Sentences]:
    def of_the_speed(speed: str) -> str:
        return f"(({synonyms}|turn {way}) {speed}|turn {speed} {way}) <amount>"

    def of(moving: str) -> list[str]:
        return [
            f"[make|run] {moving} [go|run|move] <amount> {change}",
            f"{verb} ({way} {moving}|{moving} {way}) <amount>",
        ]

    templates = [*of("<moving>"), f"{change} <there>", of_the_speed("<effect_speed>")]
    by_its_name = of("(<known> <on>|<bare> (on|in) <lights>)")
    return [
        Sentences(ChangeSpeed, templates, {"change": change}),
        Sentences(ChangeSpeed, by_its_name, {"change": change}, (DEVICE,)),
        Sentences(ChangeSpeed, [of_the_speed("<its_speed>")], {"change": change}, (FAN,)),
    ]


def _set_speed(speed: str) -> list[str]:
    # Whatever follows is ours, or else Assist would find a brightness in it.
    return [
        f"[<set_speed>] {speed} [to|at] <a_speed>",
        f"<set_speed> {speed} to {{anything:speed}}",
    ]


SENTENCES = [
    Sentences(
        SetEffect,
        [
            "[<set>] <its_effect> to ({effect:effect}|{anything:effect})",
            "[<set>] <lights> effect {effect:effect}",
            "<set> <the> <kinds> [to] {effect:effect} <there>",
            "<set> <lights> [back] (to|into|on|in) <an_effect>",
            "<set> <the> {noun:@noun} to (<known>|<bare>) <there>",
            "<set> <lights> to (<known>|<bare>) (at|and) <a_brightness>",
            "(make|turn|give|set) <lights> <known>",
            "(make|have|let) <lights> (show|play|run|do|look like) <an_effect>",
            "(turn|switch) (on <lights>|<lights> on) (with|to|in) <an_effect>",
            "(make|turn) <lights> <bare>",
            "<lights> to (<known>|<bare>)",
            "(<show>|play) <known> <on>",
            "[<turn_on>] <known> on <lights>",
            "<start> <unknown> on <lights>",
        ],
    ),
    Sentences(
        SetEffect,
        ["(play|<ask_for>) (<unknown>|<bare>) (on|in) <lights>"],
        yields_to=(PLAYER,),
    ),
    Sentences(SetEffect, ["[<start>] <bare> on <lights>"], yields_to=(PLACE, PLAYER)),
    Sentences(
        SetEffect,
        ["[<turn_on>] (<known> <on>|<bare> (on|in) <lights>)", "<lights> <bare>"],
        yields_to=(DEVICE,),
    ),
    Sentences(
        SetEffect,
        [
            "(play|<start>) <playlist> (on|in) <lights>",
            "<set> <lights> to <playlist>",
        ],
        yields_to=(PLAYER,),
    ),
    Sentences(
        NextInPlaylist,
        [
            "(skip [ahead|this|this one]|<go_to> <next> [one|item]) on <lights>",
            "(skip|<go_to> <next> [one|item] (in|on|of)) <its_playlist>",
        ],
        yields_to=(PLAYER,),
    ),
    Sentences(StopEffect, ["<stop> <its_playlist>"], yields_to=(PLAYER,)),
    _steps(NEXT),
    _steps(PREVIOUS),
    Sentences(StepEffect, ["(change|switch|skip) <its_effect>"], {"direction": NEXT}),
    Sentences(
        StopEffect,
        [
            "<stop> (<its_effect>|(<known>|<unknown>) on <lights>)",
            "(<stop> (all [[of] the]|any)|no [more]) <kinds> <there>",
            "[turn|switch] <its_effect> off",
            "(turn|switch) ([all] <the> <kinds>|<known>) off <there>",
            "(stop <lights> [from]|make <lights> stop) (flashing|blinking|moving|animating)",
            "<set> <lights> [back] to [a] (solid|plain|static) [color|colour]",
        ],
    ),
    Sentences(StopEffect, ["<stop> <bare> on <lights>"], yields_to=(PLACE, PLAYER)),
    Sentences(StopEffect, ["<set> <lights> [back] to normal"], yields_to=(PLACE, PLAYER, FAN)),
    Sentences(StopEffect, ["<stop> <known> <on>"], yields_to=(DEVICE,)),
    Sentences(StopEffect, ["<stop> <bare> (on|in) <lights>"], yields_to=(DEVICE, PLAYER)),
    Sentences(StopEffect, ["stop <lights>"], yields_to=(DEVICE, PLACE, PLAYER, FAN)),
    *_changes(FASTER, "speed", "up", "increase|raise"),
    *_changes(SLOWER, "slow", "down", "decrease|reduce|lower"),
    Sentences(
        ChangeSpeed,
        ["<set> <moving> [back] to normal speed", "reset (<its_speed>|<effect_speed>)"],
        {"change": NORMAL},
    ),
    Sentences(
        SetSpeed,
        [
            *_set_speed("<effect_speed>"),
            "(<set>|run) <its_effect> (to|at) <a_speed> speed",
            "<set_speed> <the> <kinds> speed to <a_speed> <there>",
        ],
    ),
    Sentences(
        SetSpeed,
        [
            *_set_speed("<its_speed>"),
            "(<set>|run) <lights> (to|at) <a_speed> speed",
            "<set_speed> <the> speed to <a_speed> (on|for) <lights>",
        ],
        yields_to=(FAN,),
    ),
    Sentences(
        SetPalette,
        [
            "[<set>] <its_palette> [back] to {anything:palette}",
            "<set> <lights> [back] to {anything:palette} <palette>",
            "<set> <the> <palette> to {anything:palette} <there>",
            "<start> {anything:palette} <palette> <on>",
        ],
    ),
    Sentences(SetPalette, ["reset <its_palette>"], {PALETTE: OWN_PALETTE}),
    Sentences(
        GetEffect,
        [
            "<what> <kinds> (is|are) [this|that|currently] [<showing>|active] <on> [[right] now]",
            "<what> <kinds> (is|are) <lights> [currently] <showing> [[right] now]",
            "<what> <kinds> (does|do) <lights> (show|play|run)",
            "<what> effect (does|do) <lights> have [on]",
            "<what_is> (<its_effect>|the current effect <on>)",
            "is [there] (an|any) effect [running|playing] <there>",
            "(is|are) <lights> (showing|playing|running) (an|any) <kinds>",
        ],
    ),
    Sentences(
        GetEffect,
        ["<what_is> (<lights> (showing|playing|doing)|(showing|playing) on <lights>)"],
        yields_to=(PLAYER,),
    ),
    Sentences(
        GetEffect,
        [
            "<what> <palette> (is|are) ([this|that] <on>|<lights> <showing>)",
            "<what_is> <its_palette>",
        ],
        {"about": PALETTE},
    ),
    Sentences(
        GetEffect, ["<what_is> <effect_speed>", "how fast is <its_effect>"], {"about": SPEED}
    ),
    Sentences(
        GetEffect,
        [
            "<what_is> <its_speed>",
            "<what> speed (is|are) <lights> [at|set to]",
            "how fast (is|are) <lights> [going|running]",
        ],
        {"about": SPEED},
        (FAN,),
    ),
]
