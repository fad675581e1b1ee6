"""The transform that a map's control points can carry.

GDAL fits a curved one to any six points. If they lie in two rows, that is wild everywhere between the rows.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..algorithms.method import Array

# Powers of x and y in each term.
AFFINE = ((0, 0), (1, 0), (0, 1))
QUADRATIC = (*AFFINE, (1, 1), (2, 0), (0, 2))
CURVED_ACROSS, CURVED_DOWN = QUADRATIC[:5], (*QUADRATIC[:4], (0, 2))
CLICK_ERROR = 1.0  # pixels by which a person misses a point
WELL_SPREAD = 2.5  # points that magnify that error no more than this anywhere on the sheet carry a curved fit
NEWTON_STEPS = 12
FAR_OUT = 1.5  # half sizes from the sheet's middle, past which the curve is not followed
WRONG_BRANCH = 0.05  # misfit, as a share of the sheet's size, that shows longitudes to be torn at 180°
EVERYWHERE = np.stack(np.meshgrid((-1, 0, 1), (-1, 0, 1)), axis=-1).reshape(-1, 2)

Powers = tuple[tuple[int, int], ...]


def _terms(points: Array, powers: Powers) -> Array:
    return np.column_stack([points[:, 0] ** across * points[:, 1] ** down for across, down in powers])


@dataclass
class Polynomial:
    """From places on the sheet, which runs from -1 to 1 both ways, to the map's coordinates."""

    powers: Powers
    coefficients: Array
    magnification: float  # of an error in the points, at the worst place on the sheet

    def __call__(self, places: Array) -> Array:
        curved = _terms(places.clip(-FAR_OUT, FAR_OUT), self.powers)[:, 3:] @ self.coefficients[3:]
        return self.coefficients[0] + places @ self.linear + curved

    @property
    def linear(self) -> Array:
        return self.coefficients[1:3]

    @property
    def turn(self) -> float:
        """The angle between the sheet's rows and east, in radians."""
        return abs(float(np.arctan2(self.linear[0, 1], self.linear[0, 0])))


def _least_squares(places: Array, targets: Array, powers: Powers) -> Polynomial | None:
    terms = _terms(places, powers)
    if np.linalg.matrix_rank(terms, tol=1e-6) < len(powers):
        return None
    solver, centre = np.linalg.pinv(terms), targets.mean(axis=0)
    coefficients = solver @ (targets - centre)
    coefficients[0] += centre
    return Polynomial(powers, coefficients, np.linalg.norm(_terms(EVERYWHERE, powers) @ solver, axis=1).max())


def _similarity(places: Array, targets: Array, half_size: Array, x_unit: float) -> Polynomial:
    """A turn and one scale, which two points fix. `x_unit` is the length of a unit of x, in units of y."""
    to_plane = half_size * (1, -1j)
    terms: Array = np.column_stack((np.ones(len(places)), places @ to_plane))
    solver = np.linalg.pinv(terms)
    origin, scale = solver @ (targets @ (x_unit, 1j))
    rows = np.array((origin, *(scale * to_plane)))
    everywhere = np.column_stack((np.ones(len(EVERYWHERE)), EVERYWHERE @ to_plane))
    magnification = np.linalg.norm(everywhere @ solver, axis=1).max()
    return Polynomial(AFFINE, np.column_stack((rows.real / x_unit, rows.imag)), magnification)


class Fit:
    """`pixels` and `targets` are (n, 2), with at least two different points in each."""

    def __init__(self, pixels: Array, targets: Array, size: tuple[int, int], in_degrees: bool) -> None:
        self._half_size, self._in_degrees = np.array(size) / 2, in_degrees
        self._places = pixels / self._half_size - 1
        self._polynomial = self._best(self._in_one_piece(targets) if in_degrees else targets)

    def to_map(self, pixels: Array) -> Array:
        return self._polynomial(pixels / self._half_size - 1)

    def to_pixels(self, points: Array) -> Array:
        polynomial, places = self._polynomial, np.zeros(points.shape)
        if self._in_degrees:
            points = points - np.outer(np.round((points[:, 0] - polynomial.coefficients[0, 0]) / 360), (360, 0))
        for _ in range(NEWTON_STEPS):
            places += (points - polynomial(places)) @ np.linalg.pinv(polynomial.linear)
        return (places + 1) * self._half_size

    def _misfit(self, polynomial: Polynomial, targets: Array) -> float:
        """The largest, in pixels."""
        errors = (polynomial(self._places) - targets) @ np.linalg.pinv(polynomial.linear) * self._half_size
        return float(np.linalg.norm(errors, axis=1).max())

    def _candidates(self, targets: Array) -> Iterator[Polynomial | None]:
        for powers in (QUADRATIC, CURVED_ACROSS, CURVED_DOWN) if len(targets) >= len(QUADRATIC) else ():
            yield _least_squares(self._places, targets, powers)
        yield _least_squares(self._places, targets, AFFINE)
        # On most sheets a degree of longitude is shorter than one of latitude; on some it is as long.
        x_units = (np.cos(np.radians(targets[:, 1].mean())), 1) if self._in_degrees else (1,)
        similarities = (_similarity(self._places, targets, self._half_size, x_unit) for x_unit in x_units)
        yield min(similarities, key=lambda fit: (round(self._misfit(fit, targets)), round(fit.turn, 6)))

    def _best(self, targets: Array) -> Polynomial:
        candidates = [fit for fit in self._candidates(targets) if fit and np.linalg.det(fit.linear)]
        as_gdal_draws = QUADRATIC if len(targets) >= len(QUADRATIC) else AFFINE
        if candidates[0].powers == as_gdal_draws and candidates[0].magnification < WELL_SPREAD:
            return candidates[0]
        return min(candidates, key=lambda fit: self._misfit(fit, targets) + CLICK_ERROR * fit.magnification)

    def _in_one_piece(self, targets: Array) -> Array:
        """179° and -179° are neighbours on a sheet of Fiji, and the two ends of a map of the world."""
        if np.ptp(targets[:, 0]) <= 180:
            return targets
        joined = np.column_stack((targets[:, 0] % 360, targets[:, 1]))

        def faults(choice: Array) -> tuple[bool, bool, float]:
            fit = self._best(choice)
            is_torn = self._misfit(fit, choice) > WRONG_BRANCH * 2 * self._half_size.max()
            return is_torn, np.linalg.det(fit.linear) > 0, round(fit.turn)  # rows run down, so a mirror is positive

        return min((targets, joined), key=faults) if np.ptp(joined[:, 0]) else targets
