import os
import sys
import tempfile
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

# A checkout may have any name, so it is linked as `textsep`, for these tests and the programs that they start.
_links = tempfile.TemporaryDirectory()
Path(_links.name, "textsep").symlink_to(ROOT)
sys.path.insert(0, _links.name)
os.environ["PYTHONPATH"] = _links.name


@pytest.fixture(scope="session")
def sample(tmp_path_factory):
    """The demo's georeferenced sheet."""
    from textsep.training.sample import write_sample

    return write_sample(tmp_path_factory.mktemp("sample") / "sheet.tif")


@pytest.fixture(scope="session")
def reader(tmp_path_factory):
    """The parameters that choose the neural reader."""
    from textsep.benchmarks.reader import write_model

    return {"reader": 1, "reader_model": write_model(tmp_path_factory.mktemp("reader"))}


@pytest.fixture(scope="session")
def profile(tmp_path_factory):
    from textsep.scripts.profile import Profile

    return Profile(tmp_path_factory.mktemp("profile"))


@pytest.fixture(scope="session")
def qgis(tmp_path_factory):
    """QGIS in this process, with the plugin loaded as qgis_process loads it."""
    from qgis.analysis import QgsNativeAlgorithms
    from qgis.core import QgsApplication

    import textsep

    application = QgsApplication([], False, str(tmp_path_factory.mktemp("qgis")))
    application.initQgis()
    native = QgsNativeAlgorithms()
    application.processingRegistry().addProvider(native)
    plugin = textsep.classFactory(None)
    plugin.initProcessing()
    yield application
    plugin.unload()


@pytest.fixture
def process(qgis):
    """Runs an algorithm through Processing; returns its results, or None, and its log."""
    from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsProject

    def run(name, feedback=None, **parameters):
        algorithm, feedback = (
            qgis.processingRegistry().createAlgorithmById(f"textsep:{name}"),
            feedback or QgsProcessingFeedback(),
        )
        given = {key: str(value) if isinstance(value, Path) else value for key, value in parameters.items()}
        results, ok = algorithm.run(given, run.context, feedback)
        return results if ok else None, feedback.textLog()

    run.context = QgsProcessingContext()
    run.context.setProject(QgsProject.instance())
    yield run
    QgsProject.instance().clear()
