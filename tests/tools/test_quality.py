"""Labels and lines on generated maps, against their truth. Each floor lies just under what the shipped models reach."""

import numpy as np
import pytest
from PIL import Image

import textsep
from textsep.algorithms.lines.joining.judge import Judge
from textsep.algorithms.steps.perceptron import forward
from textsep.benchmarks.accuracy import shapes
from textsep.benchmarks.accuracy.figures import mean
from textsep.benchmarks.accuracy.lines import of_lines
from textsep.feedback import Silence
from textsep.training.lines.exercises import exercise
from textsep.training.lines.joins import lessons_of
from textsep.training.lines.sheets import draw_sheet
from textsep.training.maps import draw_map
from textsep.training.scans.labels import Strip, Window

UNSEEN, SIDE = 10**9, 384


def made(tool, rgb, folder):
    Image.fromarray(rgb).save(folder / "m.png")
    textsep.run(tool, input=folder / "m.png", output=folder / "made.geojson", feedback=Silence())
    return shapes.read_shapes(folder / "made.geojson")


def true_lines(sheet):
    """The parts of the courses that lie on the sheet."""
    for course in sheet.courses:
        points = np.column_stack((course.points.real, course.points.imag)) + 0.5
        inside = np.flatnonzero(((points > 0) & (points < SIDE)).all(axis=1))
        for part in np.split(inside, np.flatnonzero(np.diff(inside) > 1) + 1):
            if len(part) > 1:
                yield {"points": points[part], **({"elevation": course.level * sheet.interval} if course.level else {})}


def line_figures(folder):
    sheets = [draw_sheet(UNSEEN + seed, SIDE) for seed in range(8)]
    return mean(of_lines(made("tracelines", sheet.rgb, folder), list(true_lines(sheet))) for sheet in sheets)


def label_figures(folder, kinds):
    def figures(drawing):
        strips = [Strip(*spine) for spine in drawing.spines]
        window = Window("", drawing.rgb, strips, np.zeros((SIDE, SIDE), bool))
        return shapes.of_labels(made("extractlabels", drawing.rgb, folder), window)

    return mean(figures(draw_map(UNSEEN + seed, SIDE, kind, zoom=1, largest=60)) for kind in kinds for seed in range(3))


def test_lines(tmp_path):
    figures = line_figures(tmp_path)
    floors = {"P": 95.5, "R": 81, "whole": 64, "levelled": 19}
    assert {name: figures[name] for name, floor in floors.items() if figures[name] < floor} == {}


@pytest.mark.parametrize(
    ("kinds", "grouped", "junk"),
    [(("web", "transit", "plan"), 75, 7), (("engraved", "field", "woodcut", "country"), 60, 10)],
)
def test_labels(tmp_path, kinds, grouped, junk):
    figures = label_figures(tmp_path, kinds)
    assert figures["grouped"] > grouped
    assert figures["junk"] < junk


def test_the_judge_errs_less_for_knowing_each_pairs_rivals():
    judge, errors = Judge.load(), np.zeros(2)
    for lesson in (lesson for seed in range(3) for lesson in lessons_of(exercise(None, UNSEEN + seed), judge)):
        evidence = lesson.evidence.astype(np.float32)
        answers = judge.weigh(evidence, lesson.pairs), forward(judge.first, evidence)
        errors += [np.logaddexp(0, np.where(lesson.is_true, -odds, odds)).sum() for odds in answers]
    assert errors[0] < 0.95 * errors[1]
