"""Maps at a web address. GDAL reads them in parts where it can; otherwise they are downloaded."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from http import HTTPStatus
from http.client import HTTPException
from pathlib import Path, PurePosixPath
from typing import Any
from urllib.error import HTTPError
from urllib.parse import quote, urlsplit
from urllib.request import Request, urlopen

import rasterio.shutil
from rasterio.io import MemoryFile

from ...about import VERSION
from ...errors import InputError
from ...feedback import Feedback
from ...files.failures import writing
from ...files.scratch import Scratch
from ...i18n import tr
from ..environment import GDAL_ERRORS
from ..grid import Grid
from ..sidecars.files import LARGEST, world_suffixes

STREAMED = "/vsicurl/"
NEEDED_WHOLE = (".pdf", ".kmz", ".jpg", ".jpeg", ".png")  # their readers cannot skip ahead
TIMEOUT, CHUNK = 60, 2**20  # seconds and bytes
FAILURES = (OSError, HTTPException, ValueError)
PASSING = (HTTPStatus.REQUEST_TIMEOUT, HTTPStatus.TOO_MANY_REQUESTS)


def address(path: str) -> str | None:
    url = path.removeprefix(STREAMED)
    return url if url.lower().startswith(("http://", "https://")) else None


def _get(url: str, **headers: str) -> Any:
    request = Request(quote(url, safe="%/:=&?~#+!$,;'@()*[]"), headers={"User-Agent": f"textsep/{VERSION}", **headers})
    return urlopen(request, timeout=TIMEOUT)  # `address` admits only HTTP.  # nosec B310


def _refusal(url: str, error: Exception) -> InputError:
    if isinstance(error, HTTPError):
        answer = f"{error.code} {error.reason}"
        return InputError(tr("The server answers {answer} for {url}; check the address.", answer=answer, url=url))
    reason = getattr(error, "reason", error)
    return InputError(tr("{url} cannot be fetched ({reason}); check the connection.", url=url, reason=reason))


def explain(url: str) -> None:
    """Raises the server's reason, if it has one, why GDAL could not open the address."""
    try:
        _get(url, Range="bytes=0-0").close()
    except FAILURES as error:
        raise _refusal(url, error) from error


def readable(path: str, url: str, scratch: Scratch, feedback: Feedback) -> str:
    """`path` itself, or a downloaded copy."""
    try:
        with _get(url, Range="bytes=0-0") as answer:
            has_ranges = answer.status == HTTPStatus.PARTIAL_CONTENT
    except FAILURES:
        _warm_up(path)
        return path  # GDAL may have a password or a proxy for it
    suffix = PurePosixPath(urlsplit(url).path).suffix.lower()
    if has_ranges and suffix not in NEEDED_WHOLE:
        _warm_up(path)
        return path
    try:
        with scratch.filling() as folder:
            copy = folder / f"map{suffix if suffix[1:].isalnum() else ''}"
            _download(url, copy, feedback)
    except FAILURES as error:
        raise _refusal(url, error) from error
    _download_first(url, [f"{suffix}.aux.xml"], copy, feedback)  # GDAL reads this one as it opens the picture
    return str(copy)


def _warm_up(path: str) -> None:
    """Has GDAL fetch, and keep, all that it asks of the server on opening. rasterio would hold Python up meanwhile."""
    with suppress(UnicodeError, *GDAL_ERRORS), MemoryFile(ext="vrt") as summary:
        rasterio.shutil.copy(STREAMED + path.removeprefix(STREAMED), summary.name, driver="VRT")


def _download(url: str, copy: Path, feedback: Feedback) -> None:
    with _get(url) as answer, copy.open("wb") as file:
        while chunk := answer.read(CHUNK):
            feedback.check()
            file.write(chunk)
        if answer.length:  # what was promised and did not come
            raise OSError(tr("the download was cut off"))


def _is_absent(error: Exception) -> bool:
    """Some stores answer 403 for what they lack."""
    return isinstance(error, HTTPError) and error.code // 100 == 4 and error.code not in PASSING


def _sidecar(url: str) -> bytes | None:
    """None if there is none."""
    try:
        with _get(url) as answer:
            if answer.headers.get_content_type() == "text/html":  # some servers answer any address with a page
                return None
            content = answer.read(LARGEST)
            if answer.length:
                raise OSError(tr("the download was cut off"))
            return bytes(content)
    except FAILURES as error:
        if _is_absent(error):
            return None
        raise


def _download_first(url: str, endings: Sequence[str], copy: Path, feedback: Feedback) -> bool:
    """Puts the first of these sidecars that the server has beside `copy`. False if it would not say which it has."""
    suffix = PurePosixPath(urlsplit(url).path).suffix
    if not suffix or urlsplit(url).query:
        return True
    for ending in endings:
        as_picture = ending.replace(suffix.lower(), suffix)  # U.JPG.points
        for spelling in dict.fromkeys((as_picture, ending, ending.upper())):
            feedback.check()
            try:
                content = _sidecar(url.removesuffix(suffix) + spelling)
            except FAILURES as error:
                message = "The map may lack its georeferencing: {reason}"
                feedback.warn(tr(message, reason=_refusal(url.removesuffix(suffix) + spelling, error)))
                return False
            if content is not None:
                with writing(copy):
                    copy.with_name(copy.stem + ending).write_bytes(content)
                return True
    return True


def download_sidecars(url: str, copy: Path, grid: Grid, needs_crs: bool, feedback: Feedback) -> None:
    """Those that say what `grid` lacks. A map whose place could not be fetched gets no CRS: it would lie wrongly."""
    suffix = PurePosixPath(urlsplit(url).path).suffix.lower()
    placing = (*world_suffixes(suffix), ".tab", f"{suffix}.points", ".map")
    if (grid.is_placed or _download_first(url, placing, copy, feedback)) and needs_crs and not grid.crs:
        _download_first(url, (".prj", f"{suffix}.prj"), copy, feedback)
