import subprocess
import sys

import textsep
from textsep.files.staging import Staging, write_whole
from textsep.tests.maps import town, write

KILLED = """
import os, sys
from textsep.files import staging
moves, replace = [], os.replace
def dying(source, destination):
    moves.append(source)
    os._exit(9) if len(moves) == int(sys.argv[2]) else replace(source, destination)
os.replace = dying
staging.write_whole(sys.argv[1], "new")
"""


def test_a_killed_runs_folder_is_cleared_and_the_result_that_it_held_is_put_back(tmp_path):
    (result := tmp_path / "a.txt").write_text("earlier")
    assert subprocess.run([sys.executable, "-c", KILLED, result, "3"]).returncode == 9
    assert not result.exists()
    with Staging({"text": result}):
        assert result.read_text() == "earlier"
    assert list(tmp_path.iterdir()) == [result]


def test_a_living_runs_folder_stays(tmp_path):
    with Staging({"text": tmp_path / "a.txt"}) as staging:
        write_whole(tmp_path / "a.txt", "first")
        staging.write_text("text", "last")
    assert (tmp_path / "a.txt").read_text() == "last"


def test_pictures_of_an_earlier_run_go_and_other_files_stay(tmp_path):
    given = {"input": write(tmp_path / "m.tif", town()[0]), "output": tmp_path / "l.csv"}
    textsep.run("extractlabels", output_pictures=tmp_path / "p", **given)
    (tmp_path / "p" / "label-notes.png").touch()
    textsep.run("extractlabels", output_pictures=tmp_path / "p", extent="500000,500512,5999700,6000000", **given)
    assert sorted(path.name for path in (tmp_path / "p").iterdir()) == [
        "index.csv",
        "label-00001.png",
        "label-notes.png",
    ]
