import pytest

from hta_gui.exports.registry import format_of, formats_for
from hta_gui.project.system.examples import first_example
from tests.hta_gui.formats import samples
from tests.hta_gui.formats.samples import pasted, refused


@pytest.mark.parametrize(
    ("kind", "endings"),
    [
        ("routing", "pdf xlsx json csv sol vrp vroom.json gpx kml geojson png svg htaplan"),
        ("clustering", "json csv xlsx geojson png svg htaplan"),
        (
            "districting",
            "pdf png svg xlsx gpkg gpkg geojson geojson zip zip shp shp graph.json json csv htaplan",
        ),
    ],
)
def test_each_kind_lists_its_formats_in_order(kind, endings):
    assert [offered.ending[1:] for offered in formats_for(first_example(kind).read())] == endings.split()


def test_a_format_that_the_data_cannot_fill_is_not_offered_and_says_why(tmp_path):
    on_a_plane = pasted(samples.VRP)
    assert ".gpx" not in [offered.ending for offered in formats_for(on_a_plane)]
    assert str(refused(format_of, tmp_path / "a.gpx", on_a_plane)).startswith("a.gpx needs a latitude")


def test_the_longest_known_ending_counts(tmp_path):
    path = tmp_path / "a.GRAPH.json"
    endings = [format_of(path, first_example(kind).read()).ending for kind in ("districting", "routing")]
    assert endings == [".graph.json", ".json"]
