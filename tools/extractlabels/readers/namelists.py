"""The names in a file as people hold them: a plain list, a table with or without a header, or a dump of GeoNames."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from ....algorithms.reading.folding import folded
from ....algorithms.reading.numbers import value_of
from ....algorithms.reading.scripts import ARABIC, CYRILLIC, GREEK
from ....algorithms.reading.shapes import shapes_of
from ....algorithms.reading.spelling import spelling_of
from ....errors import InputError
from ....files.limits import refuse_large_file
from ....i18n import tr
from ....raster.sidecars.files import BOMS, END_OF_DOS_FILE, decoded
from ....vector import layers

LONGEST_NAME, LONGEST_ROW, LARGEST_FILE = 1000, 20_000, 2**28  # characters, and bytes
BLANKS = " \t\u00a0\ufeff" + END_OF_DOS_FILE
QUOTED = re.compile(r'"((?:[^"]|"")*)"')
SPREADSHEETS, OLD_EXCEL = (".xlsx", ".ods"), b"\xd0\xcf\x11\xe0"
CODE_PAGES = {"cp1256": ARABIC, "cp1251": CYRILLIC, "koi8-r": CYRILLIC, "cp1253": GREEK}
SAMPLE, TITLE_ROWS = 200, 5  # rows that show a file's form, and that may stand above its header
NAME = "(?:names?|nombres?|nome?|naam|toponyme?|toponimo|название|наименование|имя|نام|اسم|الاسم|নাম|नाम|ονομα)"
HEADING = re.compile(rf"(?:place|town|street|feature|geo|ascii|alternate|alt|full|old)?{NAME}(?:[a-z]{{2}}|\d)?|label")
GEONAMES_COLUMNS, GEONAMES_NAME, GEONAMES_OTHERS = 19, 1, 3

Rows = Sequence[Sequence[str]]


def refuse_long(names: Sequence[str], source: str, limit: int = LONGEST_NAME) -> None:
    if (longest := max(map(len, names), default=0)) > limit:
        message = "{path} has a name of {count} characters, past the limit of {limit}; give one name to a line."
        raise InputError(tr(message, path=source, count=f"{longest:,}", limit=f"{LONGEST_NAME:,}"))


def _code_page(lines: list[bytes]) -> str:
    """Of lines that are not UTF-8. Latin names have few accents; in another script, the spelling tells."""
    sample = b" ".join(lines[:SAMPLE])[:LONGEST_ROW]
    if len(re.findall(rb"[\x80-\xff]{3,}", sample)) < len(re.findall(rb"[A-Za-z][\x80-\xff]|^[ -~]*$", sample)) + 1:
        return "cp1252"
    words = b" ".join(re.findall(rb"[\x80-\xff]+", sample))

    def surprise(page: str) -> float:
        return spelling_of(CODE_PAGES[page]).surprise(shapes_of(words.decode(page, "replace")))

    return min(CODE_PAGES, key=surprise)


def _lines(content: bytes) -> list[str]:
    """Lists are pasted together, so that each line may have its own encoding."""
    if b"\0" in content[:2] or content.startswith(tuple(mark for mark, encoding in BOMS if encoding == "utf-16")):
        return decoded(content).splitlines()
    lines = content.splitlines()
    stray = {line: None for line in lines if not line.isascii() and line.decode(errors="ignore").encode() != line}
    page = _code_page(list(stray)) if stray else ""
    return [line.decode(page if line in stray else "utf-8", "replace") for line in lines]


def _filled(row: Sequence[str]) -> int:
    return sum(bool(cell.strip(BLANKS)) for cell in row)


def _header(rows: Rows) -> tuple[int, list[int]] | None:
    """Its row, and the columns that it calls names."""
    for number, row in enumerate(rows[:TITLE_ROWS]):
        if columns := [column for column, cell in enumerate(row) if HEADING.fullmatch(folded(cell))]:
            return (number, columns) if number == 0 or _filled(row) > 1 else None
    return None


def _are_numbers(rows: Rows) -> list[bool]:
    """For each column that most rows fill."""
    columns = zip(*([*row, *[""] * (max(map(len, rows)) - len(row))] for row in rows))
    return [2 * sum(value_of(cell) is None and bool(cell.strip()) for cell in cells) <= len(cells) for cells in columns]


def _table(lines: list[str]) -> Rows | None:
    """None for a plain list, whose names may hold commas."""
    for delimiter in "\t;|,":
        sample = list(csv.reader(lines[:SAMPLE], delimiter=delimiter, skipinitialspace=True))
        if 2 * sum(_filled(row) > 1 for row in sample) <= len(sample) and not (_header(sample) and len(sample[0]) > 1):
            continue
        if len(sample[0]) == GEONAMES_COLUMNS:  # which quotes nothing
            return [line.split(delimiter) for line in lines]
        if delimiter != "," or _header(sample) or any(_are_numbers([row for row in sample if _filled(row) > 1])):
            ended = (f"{line} " for line in lines)  # a line may end within a cell, between two words
            return list(csv.reader(ended, delimiter=delimiter, skipinitialspace=True))
    return None


def _in_table(rows: Rows, path: str) -> Iterator[str]:
    if len(rows[0]) == GEONAMES_COLUMNS and rows[0][0].isdigit():
        for row in (row for row in rows if len(row) > GEONAMES_OTHERS):
            yield from (row[GEONAMES_NAME], *row[GEONAMES_OTHERS].split(","))
        return
    if header := _header(rows):
        start, columns = header[0] + 1, header[1]
    else:
        are_numbers = _are_numbers(rows[:SAMPLE])
        columns = [column for column, is_number in enumerate(are_numbers) if not is_number]
        start = any(is_number and cell and value_of(cell) is None for cell, is_number in zip(rows[0], are_numbers))
        if len(columns) != 1:
            message = '{path} is a table, and no column is headed "name"; head the names so, or give it as NAMES_LAYER.'
            raise InputError(tr(message, path=path))
    yield from (row[column] for row in rows[start:] for column in columns if column < len(row))


def _in_list(lines: list[str]) -> Iterator[str]:
    names = [line.strip(BLANKS + ",;") for line in lines]  # which a spreadsheet leaves around one column
    for name in names[bool(_header([names[:1]])) :]:
        quoted = name.startswith('"') and QUOTED.fullmatch(name)
        yield quoted[1].replace('""', '"') if quoted else name


def _names(path: str, content: bytes) -> Iterator[str]:
    if Path(path).suffix.lower() in SPREADSHEETS:
        rows = [row for row in layers.sheet_rows(path) if _filled(row)]
        return _in_table(rows, path) if rows else iter(())
    lines = [] if content.startswith(OLD_EXCEL) else [line for line in _lines(content) if line.strip(BLANKS + ",;")]
    refuse_long(lines, path, LONGEST_ROW)
    if content.startswith((OLD_EXCEL, b"PK\3\4", b"%PDF")) or any("\0" in line for line in lines):
        raise InputError(tr("{path} is not text; save it as a CSV or .xlsx file, or unpack it.", path=path))
    try:
        table = _table([line.lstrip("\ufeff") for line in lines]) if lines else None
    except csv.Error as error:
        raise InputError(tr("{path} has a quotation mark that is never closed; remove it.", path=path)) from error
    return _in_table(table, path) if table else _in_list(lines)


def names_in(path: str) -> list[str]:
    try:
        refuse_large_file(path, Path(path).stat().st_size, LARGEST_FILE)
        content = Path(path).read_bytes()
    except OSError as error:
        raise InputError(tr("{path} does not exist; check the path.", path=path)) from error
    names = [" ".join(name.strip(BLANKS).split()) for name in _names(path, content)]
    refuse_long(names, path)
    return names
