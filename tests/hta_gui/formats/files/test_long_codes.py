import numpy as np
import pytest
import shapely
from pyogrio import raw

from hta_gui.formats.reading import read
from tests.hta_gui.formats.samples import UTM, squares


@pytest.mark.parametrize("name", ["map.gpkg", "map.shp"])
@pytest.mark.parametrize("first", [900719925474099312, 9007199254740993121])
def test_long_codes_beside_a_blank_keep_every_digit(tmp_path, name, first):
    fields = [np.array([first, 0, first + 1, 7]), np.array([1e17, 0.5, 2, 3]), np.ones(4)]
    blanks = [np.array([False, True, False, False]), None, None]
    how = {"geometry_type": "Polygon", "crs": UTM, "field_mask": blanks}
    raw.write(tmp_path / name, shapely.to_wkb(squares(4)), fields, ["cell", "share", "pop"], **how)
    units = read(tmp_path / name).tables["units"]
    assert units.column("cell") == (str(first), "", str(first + 1), "7")
    assert units.column("share")[1] == "0.5"
