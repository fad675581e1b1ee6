"""The line that a label runs along. Places are complex numbers, x + iy, with y down."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass

import numpy as np

from ..method import Array, Mask

MOST_POINTS = 1200
FINE = 4  # rows to a pixel
# Smoothing over a pixel or two keeps the pixel grid itself from looking sharp.
EDGE_FILTER = np.convolve(np.convolve(np.ones(4), np.ones(4)), (1, 1, 1, 0, -1, -1, -1))
LONE_WORD, SOLID = 2.2, 0.8  # lengths to a height from which one blot is a word, unless it fills this share of its box
RUN_TOGETHER, BLOT_BAND = 1.35, (0.7, 2)  # the same if a word band runs along it, for between so many of its lengths
TRIED = np.linspace(-1, 1, 17)  # of the leeway about the ink's long axis
LEEWAY, LEAST_LEEWAY, WIDEST_LEEWAY = 1.0, 0.02, 0.7  # radians; the first shrinks with the label's slenderness
UPRIGHT_BONUS = 1.3
SHARPEST = 40  # pixels of height. A higher label is reduced to it, since its few points would show no edge.
SHORTEST_BENT, BENDABLE = 20, (3, 5, 8)  # pixels, and the lengths in heights that allow each further power
MISSED = (0.5, 3)  # heights by which a band must and may pass the ink, to stand for missed letters
BODY, TALLEST = 0.1, 0.65  # share of the ink above and below a line's body, and bodies that a letter stands out of it
SHORT_GAIN, LONG_GAIN, LEAST_SAG = 0.82, 0.88, 0.2  # of the thickness, that a curve must leave at most; and heights
GUIDING, SHORTEST_GUIDED = 0.7, 1.5  # the share of a label's length that its core must span, and that length in heights
LOWEST, HIGHEST = 0.8, 1.6  # of the height that the separator gives a line of text
AGREED, CORE_WEIGHT = 0.33, 0.65  # heights that the core may rise along the ink's direction, and its say beyond that


@dataclass(frozen=True)
class Baseline:
    spine: Array  # along the label's middle from end to end, about a pixel apart
    height: float
    is_curved: bool

    @property
    def normals(self) -> Array:
        """Unit steps from the top of the letters to their feet."""
        return 1j * np.exp(1j * np.angle(np.gradient(self.spine)))

    def edges(self, is_flipped: bool = False) -> tuple[Array, Array]:
        """Points along the feet and along the tops of the letters, in the direction of reading."""
        ends = self.spine[[0, -1]]
        normals = np.array(1j * cmath.exp(1j * cmath.phase(ends[1] - ends[0])))
        if self.is_curved:
            at = np.linspace(0, len(self.spine) - 1, max(3, round(len(self.spine) / self.height))).round().astype(int)
            ends, normals = self.spine[at], self.normals[at]
        feet, tops = ends + normals * self.height / 2, ends - normals * self.height / 2
        return (tops[::-1], feet[::-1]) if is_flipped else (feet, tops)

    def outline(self, is_flipped: bool = False) -> Array:
        """A closed ring of x and y from the foot of the first letter; a rectangle unless the label is curved."""
        feet, tops = self.edges(is_flipped)
        return np.concatenate((feet, tops[::-1], feet[:1])).view(float).reshape(-1, 2)


def _sharpness(points: Array, angles: Array) -> Array:
    """How abruptly ink starts and stops across each direction, as it does at a base line."""
    across = np.outer(np.cos(angles), points.imag) - np.outer(np.sin(angles), points.real)
    rows = ((across - across.min()) * FINE).astype(int) + len(EDGE_FILTER)
    size = rows.max() + len(EDGE_FILTER)
    profiles = np.bincount((rows + size * np.arange(len(angles))[:, None]).ravel(), minlength=size * len(angles))
    return (np.convolve(profiles, EDGE_FILTER, "same").reshape(len(angles), size) ** 2).sum(axis=1)


def _is_band_along(band_ends: Array, stretch: complex, spread: float) -> bool:
    """Of a blot with those moments. The band of a lone letter is short, or crosses it."""
    band = band_ends[1] - band_ends[0] if len(band_ends) else 0
    length = math.sqrt(6 * (spread + abs(stretch)))
    return bool(BLOT_BAND[0] < abs(band) / length < BLOT_BAND[1] and (band**2 * stretch.conjugate()).real > 0)


def _direction(points: Array, glyphs: Array, band_ends: Array) -> float:
    """`points` lie about 0. `glyphs` are the middles of the larger ones."""
    stretch, spread = (points * points).mean(), (points * points.conj()).real.mean()
    slenderness = math.sqrt((spread + abs(stretch) + 0.2) / (spread - abs(stretch) + 0.2))
    is_solid = len(points) > SOLID * 6 * math.sqrt(max(0, spread**2 - abs(stretch) ** 2))
    is_word = slenderness >= LONE_WORD and not is_solid
    is_word |= slenderness >= RUN_TOGETHER and _is_band_along(band_ends, stretch, spread)
    if len(glyphs) == 1 and not is_word:
        return 0  # a lone letter does not tell its direction
    leeway = min(WIDEST_LEEWAY, LEEWAY / slenderness**2 + LEAST_LEEWAY)
    if len(glyphs) > 1 and slenderness < LONE_WORD:  # two digits are higher than they are wide together
        stretch, leeway = ((glyphs - glyphs.mean()) ** 2).sum(), WIDEST_LEEWAY / 2
    angles = cmath.phase(stretch) / 2 + leeway * TRIED
    upright = round(angles[len(angles) // 2] / (math.pi / 2)) * math.pi / 2
    is_upright_near = angles[0] - LEAST_LEEWAY < upright < angles[-1] + LEAST_LEEWAY
    angles = np.append(angles, upright)
    scores = _sharpness(points / max(1, math.sqrt(6 * abs(spread - abs(stretch))) / SHARPEST), angles)
    scores[-1] *= UPRIGHT_BONUS * is_upright_near
    return float(angles[scores.argmax()])


def _height(level: Array) -> float:
    return 3.5 * float(level.imag.std()) + 1


def _core(level: Array, is_midway: Mask) -> Mask:
    """The ink that shows how a label runs: capitals, tails and signs do not. All of it, where the band has failed."""
    is_spanned = is_midway.sum() > 5 and np.ptp(level.real[is_midway]) > GUIDING * np.ptp(level.real)
    return is_midway if is_spanned else np.ones_like(is_midway)


def _correction(level: Array, is_core: Mask) -> float:
    """In radians. The ink's own direction is the finer, but a slanting stroke or a row of tails can mislead it."""
    length, height, core = np.ptp(level.real), _height(level), level[is_core]
    if is_core.all() or length < SHORTEST_GUIDED * height:
        return 0
    along = core.real - core.real.mean()
    slope = float(along @ core.imag / (along @ along))
    return CORE_WEIGHT * math.atan(slope) if abs(slope) * length > AGREED * height else 0


def _bend(level: Array, is_core: Mask) -> Array | None:
    """The coefficients, highest power first, of the simplest curve that makes the label's core clearly thinner."""
    points = level[is_core]
    best, thickness, course = None, float(points.imag.std()), np.zeros(len(points))
    heights = np.ptp(level.real) / _height(level)
    highest = 1 + sum(heights > length for length in BENDABLE)
    if highest == 1:
        return None
    unit = np.abs(points.real).max()
    terms = np.vander(points.real / unit, highest + 1, increasing=True)
    gram, sums, total = terms.T @ terms, terms.T @ points.imag, points.imag @ points.imag
    for count in range(3, highest + 2):
        curve = np.linalg.solve(gram[:count, :count] + 1e-9 * np.eye(count), sums[:count])
        left = math.sqrt(max(0, total - curve @ sums[:count]) / len(points))
        is_thinner = left < (LONG_GAIN if heights > BENDABLE[1] else SHORT_GAIN) * thickness
        if is_thinner and np.ptp((bent := terms[:, :count] @ curve) - course) > LEAST_SAG * _height(level):
            best, thickness, course = (curve / unit ** np.arange(count))[::-1], left, bent
    return best


def _edges(across: Array) -> tuple[float, float]:
    """The top and bottom of the letters. A speck or a stub of a line that reaches farther than any could is cut off."""
    ordered = np.sort(across)
    high, low = ordered[int(BODY * len(ordered))], ordered[-1 - int(BODY * len(ordered))]
    reach = TALLEST * (low - high + 1)
    return max(ordered[0], high - reach), min(ordered[-1], low + reach)


def _within_line(top: float, bottom: float, middle: float, line_height: float) -> tuple[float, float]:
    """Faint letters leave too little ink to show their height, and a sign that clings to them adds to it."""
    if not line_height:
        return top, bottom
    if (excess := bottom - top + 1 - HIGHEST * line_height) > 0:
        above = np.clip(middle - HIGHEST * line_height / 2 - top, 0, excess)
        return top + above, bottom - (excess - above)
    lack = max(0, LOWEST * line_height - (bottom - top + 1))
    return top - lack / 2, bottom + lack / 2


def _span(level: Array, band_ends: Array) -> tuple[float, float]:
    """Where a level label starts and stops. Its band runs on over letters that were too faint for the mask."""
    start, stop, height = level.real.min() - 0.5, level.real.max() + 0.5, np.ptp(level.imag) + 1
    beyond = np.maximum(start - band_ends.real, band_ends.real - stop) / height
    runs_on = band_ends.real[(beyond > MISSED[0]) & (beyond < MISSED[1]) & (abs(band_ends.imag) < height / 2)]
    return runs_on.min(initial=start), runs_on.max(initial=stop)


def _heading(points: Array, is_midway: Mask, glyphs: Array, band_ends: Array) -> complex:
    """`points` lie about 0."""
    level = points / cmath.exp(1j * (angle := _direction(points, glyphs, band_ends)))
    angle += _correction(level, _core(level, is_midway))
    return cmath.exp(1j * ((angle + math.pi / 2) % math.pi - math.pi / 2))


def fit(
    points: Array, is_midway: Mask, glyphs: Array, band_ends: Array, line_height: float = 0, angle: float | None = None
) -> Baseline:
    """From the centres of a label's pixels, which of them lie in a word band, its larger glyphs, and its bands' ends.

    `line_height` is the separator's opinion, or 0.
    Unless its `angle` is given, it runs rightwards, or upwards if it is vertical.
    """
    centre = points.mean()
    thinned = np.s_[:: 1 + len(points) // MOST_POINTS | 1]
    some, is_midway = (points - centre)[thinned], is_midway[thinned]
    heading = _heading(some, is_midway, glyphs, band_ends) if angle is None else cmath.exp(1j * angle)
    level = (points - centre) / heading
    start, stop = _span(level, (band_ends - centre) / heading)
    bend = _bend(some / heading, _core(some / heading, is_midway)) if stop - start > SHORTEST_BENT else None
    spine, across, normals = np.linspace(start, stop, max(2, int(stop - start) + 1)) + 0j, level.imag, np.array(1j)
    if bend is not None:
        slopes = np.polyval(np.polyder(bend), level.real)
        across = (level.imag - np.polyval(bend, level.real)) / np.sqrt(1 + slopes**2)
        spine += 1j * np.polyval(bend, spine.real)
        distance = np.concatenate(((0,), np.cumsum(np.abs(np.diff(spine)))))
        spine = np.interp(np.linspace(0, distance[-1], int(distance[-1]) + 2), distance, spine)
        normals = 1j * np.exp(1j * np.angle(np.gradient(spine)))
    middle = across[thinned][_core(some / heading, is_midway)].mean()
    top, bottom = _within_line(*_edges(across), middle, line_height)
    return Baseline(
        centre + (spine + normals * (top + bottom) / 2) * heading, float(bottom - top) + 1, bend is not None
    )
