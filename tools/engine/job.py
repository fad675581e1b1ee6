"""What every job does around its own work: open the inputs, stage the outputs, and clean up."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from itertools import count, islice
from typing import Any, Generic, TypeVar, cast

from rasterio.windows import Window

from ...algorithms.method import Band, Method, Patch, Shape
from ...algorithms.settings import OutputFeatures
from ...algorithms.steps.blas import blas_threads
from ...feedback import Feedback, Stage, stages
from ...files.staging import Staging
from ...i18n import tr
from ...raster.formats.header import Header
from ...raster.grid import Grid, within
from ...raster.masks import MaskRaster
from ...raster.reference import RasterRef
from ...raster.source import Source
from ...raster.tiling import Budget, Demands, Readable, Result, Tile, map_tiles
from ...raster.writer import RasterWriter, provenance
from ...raster.zoomed import zoomed, zoomed_window
from ...vector.features import IN_MEMORY, Features, InputLayer, Row
from ...vector.projection import Projection
from .outputs import Outputs, way_out
from .parameters import INPUT_FILES, InputRaster
from .tool import Tool
from .values import Settings, Target
from .workers import Workers

Own = TypeVar("Own", bound=Settings)

# The least that a compressed pixel takes, for refusing a hopeless job at once.
MASK_BYTES, COLOUR_BYTES = 0.01, 0.1
SURVEYED, FINISHED = 0.05, 0.98  # of the progress bar


@dataclass
class Job(Generic[Own]):
    tool: Tool
    settings: Own
    feedback: Feedback
    source: Source
    window: Window
    outputs: Outputs
    stack: ExitStack
    masks: dict[RasterRef, MaskRaster]  # each raster input other than INPUT
    results: dict[str, Any] = field(default_factory=dict)
    _sample: list[Patch] | None = None
    _space: dict[str, float] = field(default_factory=dict)

    @property
    def staging(self) -> Staging:
        return self.outputs.staging

    @property
    def budget(self) -> Budget:
        memory = max(self.settings.memory // 2, self.settings.memory - self.source.held_megabytes)
        return Budget(memory, self.settings.threads, self.settings.tile_size)

    @cached_property
    def workers(self) -> Workers:
        """For the work that follows the tiles."""
        self.stack.enter_context(blas_threads(1))
        pool = ThreadPoolExecutor(self.budget.cores)
        self.stack.callback(pool.shutdown, cancel_futures=True)
        return Workers(pool, self.budget)

    def sample(self) -> list[Patch]:
        if self._sample is None:
            self._sample = self.source.sample(self.window, self.feedback)
        return self._sample

    def zoomed(self, zoom: Fraction) -> Job[Own]:
        """The same job on the map at another resolution. It only reads: results go through this one."""
        if zoom == 1:
            return self
        self.sample()
        return replace(self, source=zoomed(self.source, zoom), window=zoomed_window(self.window, zoom))

    def survey(self, method: Method) -> None:
        method.threads = self.budget.cores
        method.survey(self.sample() if method.needs_sample else [], self.feedback)
        method.threads = self.budget.threads_within(self.window, method)
        self.feedback.progress(SURVEYED)

    def stages(self, *durations: float) -> list[Stage]:
        """Those of the work between the survey and the closing of the files."""
        return stages(Stage(self.feedback, SURVEYED, FINISHED), *durations)

    def tiles(
        self,
        demands: Demands,
        work: Callable[[Tile], Result],
        companions: Sequence[Readable] = (),
        stage: Feedback | None = None,
    ) -> Iterator[tuple[Tile, Result]]:
        if self.source.needs_sample:
            self.sample()
        stage = stage or self.stages(1)[0]
        tiles = map_tiles(self.source, self.window, demands, work, self.budget, stage, companions)
        self.stack.callback(tiles.close)
        return tiles

    def reserve(self, target: Target, layout: Band | int) -> None:
        pixels = self.window.width * self.window.height
        self._space[target.name] = pixels * (COLOUR_BYTES if layout == 3 else MASK_BYTES)
        self.staging.require_space(self._space)

    def raster(
        self, target: Target, layout: Band | int, settings: Mapping[str, Any], header: Header | None = None
    ) -> Callable[[Tile, Any], None]:
        """Open an output raster; the function returned writes a tile's values into it."""
        self.reserve(target, layout)
        view, tags = self.source.view, provenance(self.tool.id, settings)
        area = view.stored_window(self.window)
        writer = RasterWriter(self.staging, target.name, self.source.stored.cut(area), layout, tags, header or Header())
        self.stack.enter_context(writer)
        self.results[target.name] = target.path

        def write(tile: Tile, values: Any) -> None:
            part = view.stored_window(tile.window)
            if part.width and part.height:  # a sliver of a stretched view may hold no stored pixel
                writer.write(within(part, area), view.as_stored(tile.window, values))

        return write

    def features(
        self, target: Target, fields: Mapping[str, type] | None = None, grid: Grid | None = None
    ) -> Callable[[Iterable[Shape]], None]:
        """Open a vector output; the function returned takes all its shapes, in the source's pixels.

        The fields are the declared ones, unless others are given.
        """
        output = cast(OutputFeatures, target.output)
        columns = dict(fields or output.fields)
        project = Projection(grid or self.source.grid, self.settings.output_crs)

        def rows(shapes: Iterator[Shape]) -> Iterator[Row]:
            numbers = count(1)
            while found := list(islice(shapes, 2000)):
                if target.path != IN_MEMORY:  # such rows are read when the files are in place, too late to cancel
                    self.feedback.check()
                for shape, points in zip(found, project([shape.points for shape in found])):
                    yield points.tolist(), {"id": next(numbers), **shape.attributes}

        def write(shapes: Iterable[Shape]) -> None:
            crs = project.crs.to_wkt() if project.crs else None
            features = Features(
                output.geometry, columns, crs, rows(iter(shapes)), project.is_reprojected, project.pixel
            )
            self.results[target.name] = self.outputs.put(target, features)

        return write

    def text(self, target: Target, text: str | Iterable[str]) -> None:
        self.staging.write_text(target.name, text)
        self.results[target.name] = target.path

    def warn_empty(self) -> None:
        self.feedback.warn(tr("No ink was found, so the layers are empty; check that the map is not blank."))


@contextmanager
def start(tool: Tool, settings: Own, feedback: Feedback, picture: bool = True) -> Iterator[Job[Own]]:
    """The outputs take their places only if the block ends without an error or a Cancel.

    An INPUT that is not a `picture` is not expected to look like one.
    """
    values = settings.by_name
    targets = [Target.of(output, values[output.name]) for output in tool.outputs if values[output.name] is not None]
    files = [values[p.name] for p in tool.parameters if isinstance(p, INPUT_FILES)]
    with ExitStack() as opened:
        source = opened.enter_context(Source(settings.input, feedback, picture))
        window = source.window(settings.extent)
        inputs = [*source.files, *(path for path in files if isinstance(path, str))]
        masks = {}
        for other in (p for p in tool.parameters if isinstance(p, InputRaster) and p.name != "INPUT"):
            reference = values[other.name]
            if reference and other.is_mask:
                masks[reference] = mask = opened.enter_context(MaskRaster(reference, feedback))
                mask.fit(source, source.view.stored_window(window), other.name)
                inputs += mask.files
            elif reference:
                inputs += [reference.path, *reference.originals]
        with way_out(targets, [*map(InputLayer, inputs), *settings.read_already]) as outputs:
            with ExitStack() as stack:
                yield Job(tool, settings, feedback, source, window, outputs, stack, masks)
            feedback.check()
    feedback.progress(1)
