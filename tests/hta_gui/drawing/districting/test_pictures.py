from itertools import combinations

import numpy as np
import pytest
import shapely
from PySide6.QtGui import QImage

from hta_gui.drawing.common.theme import colours_apart
from hta_gui.drawing.common.viewport import Viewport
from hta_gui.drawing.districting.unit_raster import Rings, rasterising
from hta_gui.exports.registry import export
from hta_gui.formats.data.options import ReadOptions
from hta_gui.formats.kinds import plan_from_column
from hta_gui.project.files import open_content
from tests.samples import write_grid


def test_a_unit_in_a_hole_and_an_empty_hole_are_told_apart(qapp):
    inner, lake = shapely.box(1, 1, 3, 3), shapely.box(6, 6, 8, 8)
    outer = shapely.box(0, 0, 10, 10) - inner - lake
    steps = rasterising(Rings(np.array([inner, outer])), Viewport(0, 10, 10, 100, 100), density=1)
    with pytest.raises(StopIteration) as finished:  # noqa: PT012
        while True:
            next(steps)
    raster = finished.value.value
    assert [raster.codes[y, x] for x, y in ((20, 80), (50, 50), (70, 30))] == [1, 2, 0]


def test_neighbouring_districts_never_share_a_colour():
    touching = np.array([pair for first in range(16) for pair in combinations(range(first, 64, 16), 2)])
    colours = colours_apart(64, touching)
    assert all(colours[one] != colours[other] for one, other in touching)


def test_a_picture_shows_each_district_in_its_colour(qapp, tmp_path):
    content = open_content(write_grid(tmp_path), ReadOptions())
    export(
        tmp_path / "map.png",
        content.with_plan(plan_from_column(content.dataset, "halves")).with_counts_of_plan(),
    )
    image = QImage(str(tmp_path / "map.png"))
    west, still_west, east = (image.pixelColor(x, 600).name() for x in (250, 900, 1750))
    assert west == still_west != east
