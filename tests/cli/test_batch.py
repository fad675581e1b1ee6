import csv
import json
import os
import shutil
import signal
import subprocess
import sys
import time
from functools import partial
from pathlib import Path

import numpy as np
import pytest

from textsep.cli.batch.sheet import Sheet, process
from textsep.cli.main import main
from textsep.files.leftovers import StagingFolder
from textsep.tests.maps import box_file, features, read, town, write
from textsep.tests.raster.test_pages import atlas


@pytest.fixture
def sheets(tmp_path):
    (tmp_path / "in" / "north").mkdir(parents=True)
    for name in ("a.tif", "north/=b.TIF"):
        write(tmp_path / "in" / name, town()[0])
    write(tmp_path / "in" / "a.png", town()[0], "PNG")
    return tmp_path / "in"


@pytest.fixture
def many(sample, tmp_path):
    (tmp_path / "in").mkdir()
    for number in range(12):
        shutil.copy(sample, tmp_path / "in" / f"{number:02}.tif")
    return tmp_path / "in"


def report(folder):
    return {
        row["sheet"]: row["status"]
        for row in csv.DictReader((folder / "report.csv").read_text("utf-8-sig").splitlines())
    }


def start(source, output, *more):
    return subprocess.Popen(
        [sys.executable, "-m", "textsep", "batch", source, "-o", output, *more], start_new_session=True
    )


def finished(output, count):
    """The times at which sheets were written, once there are `count` of them."""
    for _ in range(12000):
        if len(records := list(output.glob(".textsep/*.json"))) >= count:
            names = [record.name.replace("layers.json", "text.tif") for record in records if record.stat().st_size]
            whole = [name for name in names if (output / name.replace("text", "graphics")).exists()]
            return {name: (output / name).stat().st_mtime_ns for name in whole}
        time.sleep(0.01)
    raise AssertionError("nothing was finished")


def assert_whole_and_written_once(output, before):
    names = {f"{number:02}.tif.{layer}.tif" for number in range(12) for layer in ("text", "graphics")}
    assert {path.name for path in output.iterdir()} == {*names, "report.csv", ".textsep"}
    assert before.items() <= finished(output, 12).items()
    assert all(np.array_equal(read(path), read(output / "00.tif.text.tif")) for path in output.glob("*.text.tif"))


def test_mirrors_survives_a_bad_sheet_and_skips_what_is_finished(sheets):
    output = sheets / "out"
    command = ["batch", str(sheets), "-o", str(output), "-a", "strokewidth"]
    (sheets / "bad.tif").write_text("no raster")
    assert main(command) == 1
    assert report(output) == {"a.png": "done", "a.tif": "done", "bad.tif": "failed", "north/=b.TIF": "done"}
    assert read(output / "north" / "=b.TIF.text.tif").any()
    write(sheets / "bad.tif", town()[0])
    (output / "a.png.graphics.tif").unlink()
    assert main([*command, "--jobs", "2"]) == 0
    assert list(report(output).values()) == ["done", "skipped", "done", "skipped"]
    assert main([*command, "--set", "LINE_WIDTH=3"]) == 0
    assert set(report(output).values()) == {"done"}


def test_globs_and_other_algorithms(sheets, tmp_path):
    assert main(["batch", f"{sheets}/north/**/*.TIF", "-o", str(tmp_path / "out"), "-a", "extractlabels"]) == 0
    assert len(features(tmp_path / "out" / "=b.TIF.labels.geojson")) == 3
    assert report(tmp_path / "out") == {"'=b.TIF": "done"}


def test_slips_are_refused_before_any_work(sheets, tmp_path):
    assert main(["batch", str(sheets), "-o", str(tmp_path / "out"), "--set", "SENSITIVITY=500"]) == 2
    assert main(["batch", f"{sheets}/*.jp2", "-o", str(tmp_path / "out")]) == 1
    assert main(["batch", str(sheets), "-o", str(sheets)]) == 1
    assert not (tmp_path / "out").exists()


def test_a_sheet_that_is_skipped_loses_what_a_kill_left_of_it(sheets):
    command = ["batch", str(sheets), "-o", str(sheets / "out"), "-a", "strokewidth"]
    assert main(command) == 0
    (left := StagingFolder(sheets / "out" / "a.png.text.tif").path).mkdir()
    assert main(command) == 0
    assert (report(sheets / "out")["a.png"], left.exists()) == ("skipped", False)


@pytest.mark.parametrize(("how", "code"), [(signal.SIGKILL, -9), (signal.SIGINT, 130)])
def test_resumes_after_a_kill(many, tmp_path, how, code):
    batch = start(many, tmp_path / "out")
    before = finished(tmp_path / "out", 2)
    os.killpg(batch.pid, how)
    assert batch.wait() == code
    assert start(many, tmp_path / "out").wait() == 0
    assert_whole_and_written_once(tmp_path / "out", before)


def test_a_crash_costs_one_sheet(many, tmp_path):
    batch = start(many, tmp_path / "out")
    finished(tmp_path / "out", 1)
    children = Path(f"/proc/{batch.pid}/task/{batch.pid}/children").read_text().split()
    os.kill(
        next(int(pid) for pid in children if b"spawn_main" in Path(f"/proc/{pid}/cmdline").read_bytes()), signal.SIGKILL
    )
    assert batch.wait() == 1
    assert sorted(report(tmp_path / "out").values()) == ["done"] * 11 + ["failed"]


def test_dask_with_a_worker_killed_midway(many, tmp_path):
    from distributed import Client, LocalCluster

    loopback = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "worker_dashboard_address": None}
    with LocalCluster(n_workers=2, threads_per_worker=1, **loopback) as cluster, Client(cluster) as client:
        workers = list(client.run(os.getpid).values())
        batch = start(many, tmp_path / "out", "--scheduler", cluster.scheduler_address)
        before = finished(tmp_path / "out", 2)
        os.kill(workers[0], signal.SIGKILL)
        assert batch.wait() == 0
    assert_whole_and_written_once(tmp_path / "out", before)


def test_every_page_is_done_and_every_other_file_is_reported(sheets, tmp_path):
    rgb = town()[0]
    atlas(sheets / "atlas.tif", (rgb, False), (rgb[:200], False))
    (sheets / "a.pgw").write_text("2\n0\n0\n-2\n1\n1\n")
    (sheets / "scan.djvu").write_text("AT&TFORM")
    assert main(["batch", str(sheets), "-o", str(tmp_path / "out"), "-a", "strokewidth"]) == 0
    done = dict.fromkeys(("a.png", "a.tif", "atlas.tif", "atlas.tif.page-2", "north/=b.TIF"), "done")
    assert report(tmp_path / "out") == {**done, "scan.djvu": "left out"}
    assert read(tmp_path / "out" / "atlas.tif.page-2.text.tif").shape == (200, 256)


def batch(sheets, *more, algorithm="strokewidth"):
    assert main(["batch", str(sheets / "a.png"), "-o", str(sheets / "out"), "-a", algorithm, *more]) == 0
    return report(sheets / "out")["a.png"]


def as_version_1(output, sheets):
    """The record that textsep 0.1 wrote."""
    source, sizes = (sheets / "a.png").stat(), [(output / "a.png.labels.geojson").stat().st_size]
    record = {"format": 1, "source": [source.st_size, source.st_mtime_ns], "algorithm": "extractlabels"}
    (output / ".textsep" / "a.png.labels.json").write_text(json.dumps({**record, "settings": {}, "outputs": sizes}))


@pytest.mark.parametrize("version", [1, 2])
def test_proofread_labels_are_replaced_only_when_asked(sheets, version):
    labels, run = sheets / "out" / "a.png.labels.geojson", partial(batch, sheets, algorithm="extractlabels")
    assert run() == "done"
    if version == 1:
        as_version_1(sheets / "out", sheets)
    assert run() == "skipped"
    proofread = labels.read_text().replace('"text": "Harbour"', '"text": "Harbury"', 1)  # of the same size
    labels.write_text(proofread)
    os.utime(labels, (time.time() + 5,) * 2)
    assert run("--set", "SENSITIVITY=60") == batch(sheets, algorithm="makeresults") == "kept"
    assert labels.read_text() == proofread
    assert "a.png.labels.geojson is not as a batch wrote it" in (sheets / "out" / "report.csv").read_text()
    assert run("--set", "SENSITIVITY=60", "--overwrite") == "done"
    assert labels.read_text() != proofread
    assert batch(sheets, algorithm="makeresults") == "done"


def test_a_copied_folder_of_results_is_still_finished(sheets):
    batch(sheets)
    os.utime(sheets / "out" / "a.png.text.tif", (1, 1))
    assert batch(sheets) == "skipped"


def test_a_sheet_is_done_again_when_any_of_its_inputs_changes(sheets):
    given = ["--set", f"FORCE_TEXT={box_file(sheets / 'force.json', (0, 0, 9, 9))}"]
    assert [batch(sheets, *given) for _ in range(2)] == ["done", "skipped"]
    (sheets / "a.PGW").write_text("2\n0\n0\n-2\n1\n1\n")
    assert batch(sheets, *given) == "done"
    box_file(sheets / "force.json", (0, 0, 19, 19))
    assert batch(sheets, *given) == "done"
    sidecar = sheets / "a.png.aux.xml"
    sidecar.write_text(sidecar.read_text().replace("</PAMDataset>", "<Metadata/></PAMDataset>"))
    assert batch(sheets, *given) == "skipped"


@pytest.mark.parametrize(("name", "statuses"), [("a.tif", ["done", "done"]), ("out/a.tif.text.tif", ["kept", "kept"])])
def test_a_file_that_changes_during_the_work(sheets, name, statuses):
    def meddle():
        if not changed and any(sheets.glob("out/.textsep-*/new/.textsep-*/new/*")):
            changed.append(write(sheets / "other.tif", town(size=20)[0]).replace(sheets / name))

    sheet, changed = Sheet(sheets / "a.tif", Path("a.tif"), sheets / "out", "strokewidth", {}), []
    assert [process(sheet, meddle).status, process(sheet).status] == statuses


def test_the_report_keeps_the_rows_of_other_algorithms(sheets):
    for algorithm in ("strokewidth", "extractlabels", "extractlabels"):
        batch(sheets, algorithm=algorithm)
    rows = csv.DictReader((sheets / "out" / "report.csv").read_text("utf-8-sig").splitlines())
    assert [(row["algorithm"], row["status"]) for row in rows] == [
        ("strokewidth", "done"),
        ("extractlabels", "skipped"),
    ]
