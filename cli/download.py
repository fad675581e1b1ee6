"""`textsep download-reader`. Running it is the user's consent."""

from __future__ import annotations

from pathlib import Path

from ..errors import DependencyError
from ..feedback import Feedback
from ..tools.extractlabels.readers.download import MEGABYTES, REPOSITORY, REVISION, download, hub

HELP = f"Download the second reader's model, {REPOSITORY} ({MEGABYTES} MB, Apache-2.0), from Hugging Face"


def _fetch(name: str, path: Path) -> None:
    try:
        from huggingface_hub import hf_hub_download
    except ImportError as error:
        raise DependencyError("download-reader needs huggingface_hub; run: pip install 'textsep[reader]'") from error
    try:
        hf_hub_download(REPOSITORY, name, revision=REVISION, local_dir=path.parent, endpoint=hub(), token=False)
    except Exception as error:  # its errors are those of whichever HTTP library it uses
        raise OSError(str(error.__cause__ or error).strip().partition("\n")[0]) from error


def run(feedback: Feedback) -> None:
    feedback.info(f"Downloading {REPOSITORY} from {hub()}.")
    print(download(_fetch))
