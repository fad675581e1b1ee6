"""What each output of the separator is asked for, and how much each pixel counts."""

from __future__ import annotations

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from ...algorithms.learned.model import USUAL_HEIGHT
from ...algorithms.method import Array
from ...algorithms.steps.components import Components
from ...algorithms.steps.morphology import grow, square
from .. import truth
from .mining import STEP
from .teacher import Outputs, knows_lines, setback

TEXT_WEIGHT, LINES_WEIGHT, LARGE_WEIGHT, DICE_WEIGHT, BAND_WEIGHT, HEIGHT_WEIGHT = 3, 3, 0.6, 0.6, 0.5, 0.4
HIDDEN_LINE_WEIGHT = 7
SETBACK_WEIGHT, BAND_SETBACK_WEIGHT, TAUGHT_HEIGHT_WEIGHT = 0.6, 0.5, 0.3
TRUTH_SHARE = 0.1  # of what is asked of the lines, where both the truth and the teacher know them
LETTER_WEIGHT, BESIDE_WEIGHT, GROUND_WEIGHT = 1.7, 0.8, 1.0
# Each pair is for a scan, where the lines are a guess, and for a generated map, where they are known.
BOLDNESS = (1.6, 1.0)  # multiplies the weight at letters: a scan's are the harder to find
CROSSING_WEIGHTS = (0.2, 2.4)  # added for a line within a word
# Pixels to the em. The output for large text is free to choose between these.
NOT_LARGE, LARGE = 15, 21
# A small letter has few pixels, and is as much a letter as a large one.
USUAL_SIZE, SIZE_WEIGHT_LIMITS = 16, (0.8, 2)
# A lone letter has few pixels too, and is a whole label.
LONE_WEIGHT, LONE_AREA, LONE_REACH = 2.5, 1.8, 3  # the area of its strip in square heights, and pixels around that
DICE_SLACK = 200  # pixels
TRUSTED = 0.45  # of full trust
TOUCHED = 20  # coverage, of 255


def image_of(examples: Array) -> Tensor:
    """The input as inference makes it."""
    return torch.from_numpy(np.ascontiguousarray(examples[..., :3])).permute(0, 3, 1, 2) * (2 / 255) - 1


def _sharpened(coverage: Tensor) -> Tensor:
    """A pixel that is more than half covered is meant to be taken."""
    return ((coverage - 127.5) / 110 + 0.5).clamp(0, 1)


def _entropy(logits: Tensor, target: Tensor, weight: Tensor) -> Tensor:
    """One mean for each example."""
    return functional.binary_cross_entropy_with_logits(logits, target, weight, reduction="none").mean((1, 2))


def _dice(logits: Tensor, text: Tensor, trust: Tensor) -> Tensor:
    found = logits.sigmoid() * trust
    shared, total = (found * text).sum((1, 2)), (found + text * trust).sum((1, 2))
    return (1 - (2 * shared + DICE_SLACK) / (total + DICE_SLACK)).mean()


def _at_lone_letters(heights: Array) -> Array:
    """A weight for each pixel. A strip that the crop's edge cuts may be a long one."""
    strips = Components.of(heights > 0)
    mean_heights = np.bincount(strips.labels.ravel(), heights.ravel()) / strips.areas.clip(1)
    is_lone = strips.areas < LONE_AREA * mean_heights**2
    is_lone[np.r_[strips.labels[[0, -1]].ravel(), strips.labels[:, [0, -1]].ravel()]] = False
    return np.where(grow(strips.mask(is_lone), square(LONE_REACH)), np.float32(LONE_WEIGHT), np.float32(1))


def _words(words: Tensor, taught: Tensor, planes: Tensor, weight: Tensor) -> Tensor:
    band, trust = functional.avg_pool2d(planes[:, [truth.BAND, truth.BAND_TRUST]] / 255, 2).unbind(1)
    words, taught = (functional.pixel_shuffle(output.contiguous(), 2) for output in (words, taught))
    logits, taught_logits = (functional.pixel_shuffle(output[:, :4], 2)[:, 0] for output in (words, taught))
    band_loss = BAND_WEIGHT * _entropy(logits, band, trust * (1 + band) * weight[:, ::2, ::2]).mean()
    band_loss = band_loss + BAND_SETBACK_WEIGHT * setback(logits, taught_logits, band, trust)
    height = planes[:, truth.HEIGHT, 2::4, 2::4]
    error = HEIGHT_WEIGHT * (words[:, 4] - (height.clamp(min=1) / USUAL_HEIGHT).log()).abs()
    error = error + TAUGHT_HEIGHT_WEIGHT * (words[:, 4] - taught[:, 4]).abs()
    return band_loss + (error * (height > 0)).mean()


def _between(pair: tuple[float, float], share: Tensor) -> Tensor:
    return pair[0] + (pair[1] - pair[0]) * share


def _text_weight(planes: Tensor, bare_lines: Tensor, lines_trust: Tensor) -> Tensor:
    """A letter counts for more than the ground far from any, or the model would be shy of faint ones."""
    size = planes[:, truth.SIZE]
    # Both sides of an edge count alike, or letters would come out fat.
    is_touched = planes[:, truth.TEXT] > TOUCHED
    at_letters = torch.where(is_touched, LETTER_WEIGHT, BESIDE_WEIGHT)
    at_letters *= (USUAL_SIZE / size.clamp(min=1)).clamp(*SIZE_WEIGHT_LIMITS)
    at_letters *= _between(BOLDNESS, lines_trust)
    is_in_word = (size > 0) | (planes[:, truth.HEIGHT] > 0)
    crossing = is_in_word * bare_lines * _between(CROSSING_WEIGHTS, lines_trust)
    return torch.where(size > 0, at_letters, GROUND_WEIGHT) + crossing


@torch.no_grad()
def _errors(logits: Tensor, text: Tensor, trust: Tensor) -> Array:
    """(examples, 2, rows, columns): how far each square of STEP is false, and missed. A shifted edge is neither."""
    found, wanted = functional.max_pool2d(torch.stack((logits.sigmoid(), text), 1), STEP).unbind(1)
    is_doubtful = -functional.max_pool2d(-trust, STEP) < TRUSTED
    near_found, near_wanted = (functional.max_pool2d(plane, 3, 1, 1) for plane in (found, wanted))
    errors = torch.stack((found * (1 - near_wanted), wanted * (1 - near_found)), 1)
    return (errors.square() * ~is_doubtful[:, None]).numpy()


def losses(cells: Tensor, words: Tensor, taught: Outputs, examples: Array) -> tuple[Tensor, Array]:
    """The batch's loss, and where each example's text is wrong. `taught` is what the teacher says."""
    planes = torch.from_numpy(np.ascontiguousarray(examples.transpose(0, 3, 1, 2))).float()
    text_logits, line_logits, large_logits = functional.pixel_shuffle(cells.contiguous(), 2).unbind(1)
    taught_text, taught_lines, _ = functional.pixel_shuffle(taught[0].contiguous(), 2).unbind(1)
    text, lines, size = _sharpened(planes[:, truth.TEXT]), _sharpened(planes[:, truth.LINES]), planes[:, truth.SIZE]
    text_trust, lines_trust = planes[:, truth.TEXT_TRUST] / 255, planes[:, truth.LINES_TRUST] / 255

    lone_weight = torch.from_numpy(np.stack(list(map(_at_lone_letters, examples[..., truth.HEIGHT]))))
    text_weight = _text_weight(planes, lines * (1 - text), lines_trust) * text_trust * lone_weight
    teacher_trust = knows_lines(taught_text, text) * (1 - TRUTH_SHARE * lines_trust)
    true_weight = (1 + text * (0.5 + (HIDDEN_LINE_WEIGHT - 1) * lines)) * lines_trust * (1 - teacher_trust)
    taught_weight = (1 + text * (HIDDEN_LINE_WEIGHT - 1) / 2) * teacher_trust
    large_weight = text_weight * ((size < NOT_LARGE) | (size >= LARGE))

    total = TEXT_WEIGHT * _entropy(text_logits, text, text_weight).mean()
    total = total + DICE_WEIGHT * _dice(text_logits, text, text_trust)
    total = total + SETBACK_WEIGHT * setback(text_logits, taught_text, text, text_trust)
    total = total + LINES_WEIGHT * _entropy(line_logits, lines, true_weight).mean()
    total = total + LINES_WEIGHT * _entropy(line_logits, taught_lines.sigmoid(), taught_weight).mean()
    total = total + LARGE_WEIGHT * _entropy(large_logits, text * (size >= LARGE), large_weight).mean()
    total = total + _words(words, taught[1], planes, lone_weight)
    return total, _errors(text_logits, text, text_trust)
