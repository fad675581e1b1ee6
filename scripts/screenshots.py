"""Takes the tutorial's screenshots: scripts/python scripts.screenshots"""

from __future__ import annotations

import tempfile
from pathlib import Path

from .plugin_zip import ROOT
from .profile import Profile

if __name__ == "__main__":
    for language, prefix in (("en", ""), ("fa", "persian-")):
        with tempfile.TemporaryDirectory() as home:
            Profile(Path(home)).desktop("scripts.tour", home, ROOT / "docs" / "pictures", prefix, locale=language)
