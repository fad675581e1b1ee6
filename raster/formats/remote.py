"""Maps at a web address. GDAL reads them in parts where it can; otherwise they are downloaded."""

from __future__ import annotations

import shutil
from contextlib import suppress
from http import HTTPStatus
from http.client import HTTPException
from pathlib import Path, PurePosixPath
from typing import Any
from urllib.error import HTTPError
from urllib.parse import quote, urlsplit
from urllib.request import Request, urlopen

from ...about import VERSION
from ...errors import InputError
from ...feedback import Feedback
from ...files.scratch import Scratch
from ...i18n import tr
from ..sidecars.files import world_suffixes

STREAMED = "/vsicurl/"
NEEDED_WHOLE = (".pdf", ".kmz", ".jpg", ".jpeg", ".png")  # their readers cannot skip ahead
TIMEOUT, CHUNK = 60, 2**20  # seconds and bytes
FAILURES = (OSError, HTTPException, ValueError)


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
        return path  # GDAL may have a password or a proxy for it
    suffix = PurePosixPath(urlsplit(url).path).suffix.lower()
    if has_ranges and suffix not in NEEDED_WHOLE:
        return path
    copy = scratch.folder() / f"map{suffix if suffix[1:].isalnum() else ''}"
    try:
        _download(url, copy, feedback)
    except FAILURES as error:
        raise _refusal(url, error) from error
    if suffix and not urlsplit(url).query:
        _download_sidecars(url[: -len(suffix)], url[-len(suffix) :], copy)
    return str(copy)


def _download(url: str, copy: Path, feedback: Feedback) -> None:
    with _get(url) as answer, copy.open("wb") as file:
        while chunk := answer.read(CHUNK):
            feedback.check()
            file.write(chunk)
        if answer.length:  # what was promised and did not come
            raise OSError(tr("the download was cut off"))


def _download_sidecars(stem: str, suffix: str, copy: Path) -> None:
    for ending in (*world_suffixes(suffix), ".prj", ".tab", f"{suffix}.aux.xml"):
        with suppress(*FAILURES), _get(stem + ending) as answer:
            if answer.headers.get_content_type() != "text/html":  # some servers answer any address with a page
                with copy.with_name(copy.stem + ending.lower()).open("wb") as file:
                    shutil.copyfileobj(answer, file)
