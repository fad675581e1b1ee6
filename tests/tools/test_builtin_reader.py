"""What a fresh install reads."""

import gzip
import itertools
import shutil
import sys
from dataclasses import replace

import numpy as np
import pytest
from PIL import Image, ImageDraw

import textsep
from textsep.algorithms.reading import builtin, confidence, conventions, planes
from textsep.algorithms.reading.scripts import CYRILLIC, KNOWN, LATIN
from textsep.algorithms.steps import perceptron
from textsep.tests.maps import Log, lettered
from textsep.tests.terrain import terrain_sheet
from textsep.tests.tools.test_extractlabels import labels
from textsep.tools.extractlabels.readers.builtin import BuiltInReader
from textsep.tools.extractlabels.readers.reading import Reading
from textsep.tools.extractlabels.readings import settled_by_sheet
from textsep.training.maps.words import english
from textsep.training.sample import face

NAMES = {
    "Latn": ("Noto Sans", "Hải Phòng", "St. Mary's", "Malmö", "NORTH HILL"),
    "Cyrl": ("Noto Serif", "Железногорск", "оз. Белое", "САРАТОВ"),
    "Grek": ("Noto Sans", "Καλαμάτα", "Ηράκλειο", "ΚΑΒΑΛΑ"),
    "Arab": ("Noto Naskh Arabic", "خیابان آزادی", "کوچه ۱۲", "۲۵۰٫۵"),
    "Beng": ("Noto Sans Bengali", "খুলনা", "মিরপুর রোড", "রাজশাহী"),
    "Deva": ("Noto Sans Devanagari", "नई दिल्ली", "जयपुर", "भोपाल"),
}


def sheet(names, family="DejaVu Sans", size=24, italic=False):
    image = Image.new("RGB", (320, 64 * len(names)), (245, 240, 225))
    font = face(family, False, italic).at(size)
    for row, name in enumerate(names):
        ImageDraw.Draw(image).text((160, 32 + 64 * row), name, (20, 20, 20), font, "mm")
    return image


def read(folder, image, *fields, **parameters):
    found = [label["properties"] for label in labels(folder, (np.array(image),), **parameters)]
    return [tuple(label[field] for field in fields) if fields else label["text"] for label in found]


@pytest.mark.parametrize("script", NAMES)
def test_each_script(tmp_path, script):
    family, *names = NAMES[script]
    texts, scripts = zip(*read(tmp_path, sheet(names, family), "text", "script"))
    assert scripts == (script,) * len(names)
    assert list(texts) == names


def test_a_cyrillic_abbreviation_keeps_a_clear_capital(tmp_path):
    names = ["оз. Белое", "Оз. Белое", "Стар. Оскол"]
    assert read(tmp_path, sheet(names, "Noto Serif")) == names


def test_roman_numerals(tmp_path):
    names = ["XXVIII", "XIV", "Plate VII", "XLIII"]
    assert read(tmp_path, sheet(names, "Noto Serif", 16, italic=True)) == names


def test_on_opencv_alone(tmp_path, monkeypatch):
    names = ["Harbour Road", "Москва", "1250"]
    usual = read(tmp_path, sheet(names), "text", "confidence")
    monkeypatch.setitem(sys.modules, "onnxruntime", None)
    assert read(tmp_path, sheet(names), "text", "confidence") == [
        (name, pytest.approx(sureness, abs=5)) for name, (_, sureness) in zip(names, usual)
    ]


@pytest.mark.parametrize(
    ("others", "word"), [(("Железногорск", "Брянск", "Жуковка"), "ТАРА"), (("Harbour", "Mill Lane", "Quarry"), "TAPA")]
)
def test_the_sheet_decides_the_script_of_look_alike_letters(tmp_path, others, word):
    assert read(tmp_path, sheet([*others, word])) == [*others, word]


@pytest.mark.parametrize(
    ("names", "look"),
    [
        (["НАБЕРЕЖНАЯ", "УЛИЦА", "ДВОРЦОВАЯ", "МОСКВА", "САРАТОВ", "НЕВСКАЯ", "ТВЕРЬ", "КАНАЛ"], LATIN),
        (["HARBOUR", "STATION", "MARKET", "CHAPEL", "NORTH", "BRIDGE", "CASTLE", "TOWER"], CYRILLIC),
    ],
)
def test_a_sheet_that_looks_like_another_script_is_in_the_one_that_it_reads_in(tmp_path, monkeypatch, names, look):
    """The network is misled as by a real sheet's wear, which fonts do not imitate."""
    see, shares = builtin.BuiltIn.__call__, {LATIN: 0.2, CYRILLIC: 0.2, look: 0.8}
    looks = np.log([shares.get(script, 1e-9) for script in KNOWN]) - conventions.OUTNUMBERED
    monkeypatch.setattr(builtin.BuiltIn, "__call__", lambda *given: replace(see(*given), scripts=looks))
    assert read(tmp_path, sheet(names)) == names


def test_a_bilingual_sheet_and_the_script_that_is_asked_for(tmp_path):
    names = ["Azadi Street", "خیابان آزادی", "Железногорск", "Harbour", "TAPA", "125"]
    assert read(tmp_path, sheet(names))[:4] == names[:4]
    assert read(tmp_path, sheet(names), script="cyrillic")[4:] == ["ТАРА", "125"]
    assert read(tmp_path, sheet(names), script="latin")[4:] == ["TAPA", "125"]


@pytest.mark.parametrize(
    ("family", "names", "script", "advice"),
    [
        ("Noto Sans Thai", ("เชียงใหม่", "ขอนแก่น", "นครราชสีมา"), "Thai", "Thai script"),
        ("Noto Sans CJK JP", ("東京都", "富士山", "多摩川"), "Hani", "downloaded reader"),
    ],
)
def test_a_script_that_it_lacks_is_named_and_not_read(tmp_path, family, names, script, advice):
    assert (
        read(tmp_path, sheet(names, family), "text", "raw", "script", feedback=(log := Log())) == [("", "", script)] * 3
    )
    assert advice in log.warnings[0]


def test_numbers(tmp_path):
    image = sheet(["−82", "▲ 230", "187,4", "14", "A12"])
    ImageDraw.Draw(image).text((177, 240), "9", (20, 20, 20), face("DejaVu Sans", False).at(16), "ls")
    assert [value for (value,) in read(tmp_path, image, "value")] == [-82, 230, 187.4, 14.9, None]


def test_a_contours_end_is_no_minus_of_its_number(tmp_path):
    heights, depths = terrain_sheet(name=None), terrain_sheet(name=None, numbers=lambda height: f"-{height}", gap=5)
    assert {value for (value,) in read(tmp_path, heights, "value")} == {300, 400}
    assert {value for (value,) in read(tmp_path, depths, "value")} == {-300, -400}


def test_a_number_that_runs_downhill_has_no_tenths(tmp_path):
    drawn = lettered(("21", 70, 70, -40), ("841", 180, 180, -20), size=24, bold=False, lines=False)
    assert read(tmp_path, drawn[0]) == ["21", "841"]


@pytest.mark.parametrize("degrees", [0, 90, 180, 270])
def test_the_sheet_decides_which_way_is_up(tmp_path, degrees):
    names = ["Millbrook", "Station", "Chapel Hill", "North Farm", "66", "89", "7"]
    found = read(tmp_path, sheet(names).rotate(degrees, expand=True), "text", "angle")
    assert sorted(text for text, _ in found) == sorted(names)
    assert [(angle - degrees + 180) % 360 for _, angle in found] == [pytest.approx(180, abs=8)] * len(names)


def test_a_short_word_whose_ink_runs_aslant_is_level(tmp_path):
    names = ["Harbour", "Station", "gal", "Ty"]
    found = read(tmp_path, sheet(names, "Noto Serif", italic=True), "text", "angle")
    assert found == [(name, pytest.approx(0, abs=3)) for name in names]


def test_a_short_word_that_is_aslant_stays_so(tmp_path):
    image = sheet(["Harbour", "Station", "", ""])
    image.paste(sheet(["", "Elm", ""]).rotate(30, Image.BICUBIC).crop((110, 46, 210, 146)), (110, 140))
    assert read(tmp_path, image, "text", "angle")[2] == ("Elm", pytest.approx(30, abs=5))


def test_lots_in_a_row_keep_their_own_numbers(tmp_path):
    image = Image.new("RGB", (400, 128), "white")
    for place, number in enumerate("23456"):
        ImageDraw.Draw(image).rectangle((50 + 60 * place, 20, 110 + 60 * place, 108), outline="black", width=2)
        ImageDraw.Draw(image).text((80 + 60 * place, 64), number, "black", face("DejaVu Sans", False).at(22), "mm")
    assert sorted(read(tmp_path, image)) == list("23456")


@pytest.mark.parametrize(("others", "is_sure"), [("aekh", False), ("2347", True)])
def test_a_lone_nine_is_not_sure_among_the_letters_of_a_key(others, is_sure):
    *rest, nine = settled_by_sheet([Reading(text, 97) for text in (*others, "9")])
    assert (nine.text, nine.confidence >= 90) == ("9", is_sure)
    assert {reading.confidence for reading in rest} == {97}


def test_each_small_room_keeps_its_own_letter(tmp_path):
    image, letters = Image.new("RGB", (192, 128), "white"), "abcdefgh"
    for (row, column), letter in zip(np.ndindex(2, 4), letters):
        x, y = 60 + 20 * column, 50 + 22 * row
        ImageDraw.Draw(image).rectangle((x - 10, y - 11, x + 11, y + 12), outline="black", width=2)
        ImageDraw.Draw(image).text((x + 1, y), letter, "black", face("Noto Serif", False, True).at(16), "mm")
    found = read(tmp_path, image)
    assert len(found) == len(letters)
    assert len(set(found) & set(letters)) > len(letters) / 2


@pytest.mark.parametrize(("degrees", "curvature"), [(30, 0), (90, 0), (-90, 0), (0, 0.007)])
def test_any_direction_across_a_line(tmp_path, degrees, curvature):
    drawn = lettered(("Harbour Road", 128 if abs(degrees) < 90 else 190, 140, degrees, curvature), bold=False)
    assert read(tmp_path, drawn[0], "text", "angle") == [("Harbour Road", pytest.approx(degrees, abs=5))]


@pytest.mark.parametrize("degrees", [0, 90])
def test_a_dashed_line_through_a_name_gives_it_no_bars_or_hyphens(tmp_path, degrees):
    names = ["DALE ROAD", "HOLD DOCK", "OLD FORD RD", "Saint-Denis"]
    image = sheet(names).crop((-100, 0, 420, 256))
    for box in ((0, 0, 100, 256), (420, 0, 520, 256)):
        image.paste((245, 240, 225), box)
    for left, row in itertools.product(range(0, 520, 20), range(len(names) - 1)):
        ImageDraw.Draw(image).line((left, 32 + 64 * row, left + 11, 32 + 64 * row), (20, 20, 20), 2)
    assert sorted(read(tmp_path, image.rotate(degrees, expand=True))) == sorted(names)


def test_a_blur_is_not_trusted(tmp_path):
    image = sheet(["Kirkcudbright"] * 2)
    image.paste(image.crop((0, 64, 320, 128)).reduce(5).resize((320, 64), Image.BICUBIC), (0, 64))
    clear, *blurred = read(tmp_path, image, "text", "confidence")
    assert clear[0] == "Kirkcudbright" and clear[1] > 80
    assert all(text == clear[0] or sureness < 50 for text, sureness in blurred)


def test_a_first_letter_that_the_mask_lacks_is_read(tmp_path):
    rgb, text, _ = lettered(("Sandford", 128, 128), size=16, bold=False, lines=False)
    start = np.flatnonzero(text.any(axis=0))[0]
    text[:, : start + 9] = False
    assert [label["properties"]["text"] for label in labels(tmp_path, (rgb, text), masked=True)] == ["Sandford"]


def test_a_second_cut_mends_readings_of_condensed_letters(tmp_path, monkeypatch):
    names = [word.title() for word in english()[100::701] if len(word) > 4 and word.isascii()][:40]
    condensed = sheet(names, "Noto Serif", 20).resize((130, 64 * len(names)))

    def trust():
        return sum(sureness * (1 if text in names else -1) for text, sureness in read(tmp_path, condensed, *fields))

    fields = "text", "confidence"
    with_both = trust()
    monkeypatch.setattr(BuiltInReader, "second_attempt", lambda *_: None)
    assert with_both > trust()


def test_names_mend_its_readings(tmp_path):
    (tmp_path / "n.csv").write_text("id,name\n1,Malmö hamn\n2,Нижний Тагил\n", "utf-8")
    found = read(tmp_path, sheet(["Malmo Hamn", "НИЖНИЙ ТАГИЛ"]), names=tmp_path / "n.csv")
    assert found == ["Malmö hamn", "Нижний Тагил"]


def test_a_model_of_ones_own(tmp_path):
    image, model = sheet(["Harbour"]), tmp_path / builtin.SHIPPED.name
    with pytest.raises(textsep.TextsepError, match="holds no model"):
        read(tmp_path, image, reader_model=tmp_path)
    for path in (builtin.SHIPPED, confidence.SHIPPED):
        shutil.copy(path, tmp_path)
    assert read(tmp_path, image, reader_model=tmp_path) == ["Harbour"]
    for content, words in ((b"junk", "damaged"), (gzip.compress(b"textsep-reader 3."), "newer textsep")):
        model.write_bytes(content)
        with pytest.raises(textsep.TextsepError, match=words):
            read(tmp_path, image, reader_model=tmp_path)


def test_a_model_of_version_1_gets_the_cut_that_it_has_learnt(tmp_path):
    content = gzip.decompress(builtin.SHIPPED.read_bytes()).replace(b"textsep-reader 2.", b"textsep-reader 1.")
    (model := tmp_path / builtin.SHIPPED.name).write_bytes(gzip.compress(content, 1))
    (alone,) = perceptron.load(confidence.SHIPPED, ("confidence",))
    perceptron.save(tmp_path / confidence.SHIPPED.name, {"confidence": [np.delete(alone[0], np.s_[9:-1], axis=0)]})
    assert builtin.BuiltIn(model).cut == planes.TIGHT != builtin.BuiltIn().cut
    assert read(tmp_path, sheet(["Harbour", "Mill Lane"], size=12), reader_model=tmp_path) == ["Harbour", "Mill Lane"]


def test_its_files_take_under_5_mb():
    assert sum(path.stat().st_size for path in builtin.SHIPPED.parent.glob("*.*") if path.suffix != ".py") < 5e6


def test_a_long_minus_stays(tmp_path):
    image = sheet(["130", "125", "109"], size=18)
    for row in range(3):
        ImageDraw.Draw(image).line((121, 32 + 64 * row, 137, 32 + 64 * row), (20, 20, 20), 2)
    assert [value for (value,) in read(tmp_path, image, "value")] == [-130, -125, -109]


@pytest.mark.parametrize("name", ["Zemaruk", "Zemeruk"])
def test_a_smudged_word_is_read_as_the_sheet_has_it_elsewhere(tmp_path, name):
    image = sheet([*[name] * 4, "Zem■ruk Road"], "DejaVu Sans Mono")
    assert read(tmp_path, image) == [*[name] * 4, f"{name} Road"]
