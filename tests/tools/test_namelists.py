"""Lists of names as people hold them."""

import pytest
from osgeo import gdal

import textsep
from textsep.tools.extractlabels.readers.namelists import names_in
from textsep.vector import layers

PERSIAN, RUSSIAN, GREEK = (
    ["خيابان آزادي", "تهران", "ميدان انقلاب"],
    ["Москва", "Нижний Новгород"],
    ["Αθήνα", "Καλαμάτα"],
)
GEONAMES = "\t".join(("2649692", "Ely", "Ely", 'Elig,"Или', "52.4", "0.26", "P", "PPL", "GB", *["0"] * 10))
FORMS = {
    "a mark and quotes": (b'\xef\xbb\xbfOrl\xc3\xa9ans\n\n"Ely, East"', ["Orléans", "Ely, East"]),
    "one column of a spreadsheet": (b' Orl\xe9ans ;\r"Ely, East";\r', ["Orléans", "Ely, East"]),
    "commas in names": (b"Ely, East\nBath, Upper\n", ["Ely, East", "Bath, Upper"]),
    "a heading": (b"Name\r\nEly\r\n", ["Ely"]),
    "a header": (
        b'id,county,name,name:fr\n1,Kent,"Ely, East",\n2,Kent,Dover,Douvres\n',
        ["Ely, East", "Dover", "Douvres"],
    ),
    "a cell of two lines": (b'id,name\n1,"Upper\nBath"\n2,Ely\n', ["Upper Bath", "Ely"]),
    "a title": (b"Towns;;\n;;\nNo;Kind;Place name\n1;town;Ely\n2;town;Bath\n", ["Ely", "Bath"]),
    "no header": (b"1\tEly\t52.4\n2\tBath\t51.4\n", ["Ely", "Bath"]),
    "a strange header": (b"Ort,Hoehe\nUlm,478\nBern,540\nWien,151\n", ["Ulm", "Bern", "Wien"]),
    "GeoNames": (f"{GEONAMES}\n{GEONAMES}\n".encode(), ["Ely", "Elig", '"Или'] * 2),
    "a stray line": ("Łódź\nتهران\n".encode() + b"Orl\xe9ans\n", ["Łódź", "تهران", "Orléans"]),
    "UTF-16": ("name\tx\nŁódź\t1\n".encode("utf-16"), ["Łódź"]),
    **{
        page: ("\r\n".join(names).encode(page), names)
        for page, names in (("cp1256", PERSIAN), ("cp1251", RUSSIAN), ("koi8-r", RUSSIAN), ("cp1253", GREEK))
    },
}


@pytest.mark.parametrize("form", FORMS)
def test_text(tmp_path, form):
    (tmp_path / "n.txt").write_bytes(FORMS[form][0])
    assert list(filter(None, names_in(str(tmp_path / "n.txt")))) == FORMS[form][1]


@pytest.mark.parametrize("library", ["pyogrio", "osgeo.ogr"])
@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
@pytest.mark.parametrize("table", ["kind,name\ntown,Łódź\ntown,Ely\n", "Łódź,\nEly,\n"], ids=["header", "none"])
def test_spreadsheets(tmp_path, monkeypatch, library, suffix, table):
    monkeypatch.setattr(layers, "library", lambda _: library)
    (tmp_path / "n.csv").write_text(table, "utf-8")
    gdal.VectorTranslate(str(tmp_path / f"n.{suffix}"), str(tmp_path / "n.csv"))
    assert list(filter(None, names_in(str(tmp_path / f"n.{suffix}")))) == ["Łódź", "Ely"]


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("n.csv", b"Ely;Kent\nBath;Avon\n", 'no column is headed "name"'),
        ("n.xls", b"\xd0\xcf\x11\xe0\xa1\xb1", "save it as a CSV"),
        ("n.zip", b"PK\3\4abc", "unpack it"),
        ("n.xlsx", b"PK\3\4abc", "no spreadsheet"),
    ],
)
def test_the_cause_is_named(tmp_path, name, content, words):
    (tmp_path / name).write_bytes(content)
    with pytest.raises(textsep.TextsepError, match=words):
        names_in(str(tmp_path / name))
