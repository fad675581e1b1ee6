"""Links between neighbouring letters, from any tiles, as whole lines."""

from __future__ import annotations

import cmath
from collections import defaultdict

import numpy as np

from ..method import Shape
from .lines import MIN_LETTERS


def joined(links: list[Shape]) -> list[Shape]:
    """Shorter links come first; a letter keeps one on each side."""
    pairs = {tuple(np.sort(link.points @ np.array((1, 1j)))) for link in links}
    ends = sorted(pairs, key=lambda pair: (abs(pair[0] - pair[1]), pair))
    beside: dict[complex, list[complex]] = defaultdict(list)

    def has_room(letter: complex, other: complex) -> bool:
        taken = beside[letter]
        return len(taken) < 2 and all(abs(cmath.phase((t - letter) / (other - letter))) > 2 for t in taken)

    for first, second in ends:
        if has_room(first, second) and has_room(second, first):
            beside[first].append(second)
            beside[second].append(first)
    lines = []
    for start in sorted(beside, key=lambda letter: (len(beside[letter]), letter.real, letter.imag)):
        path = [start]
        while beside[path[-1]]:
            path.append(beside[path[-1]].pop())
            beside[path[-1]].remove(path[-2])
        if len(path) >= MIN_LETTERS:
            lines.append(Shape(np.column_stack((np.real(path), np.imag(path))), {"letters": len(set(path))}))
    return lines
