"""Kinds of map. Each draws its graphics and returns its labels, not yet printed."""

from __future__ import annotations

from ..dice import Colour, Dice, mix
from ..lettering import WHITE
from .books import ruin, woodcut
from .countries import country
from .countryside import atlas, engraved, field, survey, topographic
from .depths import depths
from .diagrams import poster, thematic, transit
from .keyed import compound, guide
from .pictures import manuscript, view
from .towns import city, plan, town, web

# How often each is drawn.
_ODDS = {
    **{engraved: 7, topographic: 9, survey: 13, atlas: 7, plan: 21, town: 21, web: 13, transit: 14, thematic: 16},
    **{poster: 15, field: 9, woodcut: 18, ruin: 14, manuscript: 13, view: 8, country: 24, city: 20},
    **{guide: 30, compound: 20, depths: 18},
}
SCENES = {scene.__name__: scene for scene in _ODDS}
SHARES = {scene.__name__: odds for scene, odds in _ODDS.items()}
ON_SCREEN = ("web", "transit", "thematic", "poster", "city")


def paper_for(dice: Dice, kind: str) -> Colour:
    if kind == "manuscript":
        return mix((0.95, 0.9, 0.8), (0.72, 0.58, 0.43), dice.random())
    if kind not in ON_SCREEN:
        return mix(WHITE, dice.choice(((0.9, 0.8, 0.6), (0.75, 0.75, 0.75), (0.95, 0.93, 0.75))), dice.random())
    if kind == "poster" and dice.chance(0.4):
        return dice.any_colour()
    return dice.dark() if dice.chance(0.12) else mix(WHITE, dice.pale(), dice.choice((0, 0.3, 1)))
