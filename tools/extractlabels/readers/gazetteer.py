"""The expected names, from a text file or from a field of a layer."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from ....algorithms.reading.names import Names
from ....errors import InputError, ParameterError
from ....files.limits import refuse_large_file
from ....i18n import tr
from ....raster.sidecars.files import END_OF_DOS_FILE, decoded
from ....vector import layers

QUOTED = re.compile(r'"((?:[^"]|"")*)"')
EMPTY_CELLS = " \t\u00a0\ufeff,;" + END_OF_DOS_FILE  # what a spreadsheet leaves around one column
LONGEST_NAME, LARGEST_FILE = 1000, 2**28  # characters and bytes


def _refuse_long(names: Sequence[str], source: str) -> None:
    if (longest := max(map(len, names), default=0)) > LONGEST_NAME:
        message = "{path} has a name of {count} characters, past the limit of {limit}; give one name to a line."
        raise InputError(tr(message, path=source, count=f"{longest:,}", limit=f"{LONGEST_NAME:,}"))


def _in_file(path: str) -> Iterator[str]:
    try:
        refuse_large_file(path, Path(path).stat().st_size, LARGEST_FILE)
        text = decoded(Path(path).read_bytes())
    except OSError as error:
        raise InputError(tr("{path} does not exist; check the path.", path=path)) from error
    lines = [line.strip(EMPTY_CELLS) for line in text.splitlines()]
    _refuse_long(lines, path)
    if "\0" in text or 2 * sum("\t" in line or ";" in line for line in lines) > len(lines):
        message = "{path} is not a plain list; give a text file with one name to a line, or a table as NAMES_LAYER."
        raise InputError(tr(message, path=path))
    for line in lines:
        quoted = line.startswith('"') and QUOTED.fullmatch(line)
        yield quoted[1].replace('""', '"').strip() if quoted else line


def load_names(file: str | None, layer: str | Sequence[str] | None, field: str | None) -> Names | None:
    """QGIS gives a `layer` as the field's values."""
    if (layer is None) != (field is None):
        raise ParameterError(tr("NAMES_LAYER and NAMES_FIELD go together; give both or neither."))
    if file is None and layer is None:
        return None
    in_layer = layers.column(layer, field or "") if isinstance(layer, str) else layer or ()
    _refuse_long(in_layer, "NAMES_LAYER")
    names = Names((*(_in_file(file) if file else ()), *(" ".join(name.split()) for name in in_layer)))
    if not len(names):
        raise InputError(tr("The list of names is empty; check NAMES or NAMES_FIELD."))
    return names
