import numpy as np

from textsep.algorithms.method import Layers
from textsep.algorithms.signs.picking import pick


def test_a_letter_is_picked_whole_across_a_break_in_its_mask_and_without_its_neighbour():
    letter, neighbour = np.zeros((2, 60, 60), bool)
    letter[20:40, 10:13] = letter[20:40, 22:25] = letter[29:31, 10:25] = True  # an H
    neighbour[20:40, 27:30] = True
    rgb = np.full((60, 60, 3), 255, np.uint8)
    rgb[letter | neighbour] = 0
    text = letter | neighbour
    text[:, 17] = False
    picked = pick(rgb, Layers(text, np.zeros_like(text)), 22, 11, slack=2, whole_word=False)
    assert picked.area[letter].all()
    assert not picked.area[neighbour].any()
