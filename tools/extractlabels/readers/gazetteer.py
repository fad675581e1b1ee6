"""The expected names, from a text file or from a field of a layer."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from ....algorithms.reading.names import Names
from ....errors import InputError, ParameterError
from ....i18n import tr
from ....raster.sidecars.files import END_OF_DOS_FILE, decoded
from ....vector import layers

QUOTED = re.compile(r'"((?:[^"]|"")*)"')
EMPTY_CELLS = " \t\u00a0\ufeff,;" + END_OF_DOS_FILE  # what a spreadsheet leaves around one column


def _in_file(path: str) -> Iterator[str]:
    try:
        text = decoded(Path(path).read_bytes())
    except OSError as error:
        raise InputError(tr("{path} does not exist; check the path.", path=path)) from error
    lines = [line.strip(EMPTY_CELLS) for line in text.splitlines()]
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
    names = Names((*(_in_file(file) if file else ()), *(" ".join(name.split()) for name in in_layer)))
    if not len(names):
        raise InputError(tr("The list of names is empty; check NAMES or NAMES_FIELD."))
    return names
