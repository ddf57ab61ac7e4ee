"""Small inputs whose right answers can be worked out by hand."""

import json

from hta_gui.project.system.folders import resources

EXAMPLES = resources() / "examples"

# Two pairs of customers on opposite sides of the depot. The best plan is two trips of 3 + 4 + 5.
TRIANGLES = """NAME : triangles
TYPE : CVRP
DIMENSION : 5
EDGE_WEIGHT_TYPE : EUC_2D
CAPACITY : 10
NODE_COORD_SECTION
1 0 0
2 3 0
3 3 4
4 -3 0
5 -3 -4
DEMAND_SECTION
1 0
2 5
3 5
4 5
5 5
DEPOT_SECTION
1
-1
EOF
"""
# There and back is 2.83, or 2 once each way is rounded.
ONE_DIAGONAL = "DIMENSION : 2\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 1 1\nEOF\n"


def write_triangles(folder):
    path = folder / "triangles.vrp"
    path.write_text(TRIANGLES, encoding="utf-8")
    return path


def write_grid(folder, width=4, height=2):
    """Square units of 10 people. `halves` is the best plan of two districts, and `stripes` a worse one."""
    features = [
        {
            "type": "Feature",
            "properties": {
                "id": f"0{x}{y}",
                "population": 10,
                "halves": "West" if x < width / 2 else "East",
                "stripes": "South" if y < height / 2 else "North",
            },
            "geometry": {
                "type": "Polygon",
                "coordinates": [
                    [[(x + dx) / 100, (y + dy) / 100] for dx, dy in ((0, 0), (1, 0), (1, 1), (0, 1), (0, 0))]
                ],
            },
        }
        for x in range(width)
        for y in range(height)
    ]
    path = folder / "grid.geojson"
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}), encoding="utf-8")
    return path


def write_town(path, across, up, west=0.0, code="", **columns):
    """One square of land, a tenth of a degree wide, in any number of sectors.

    Each column is a function of a sector's middle, which runs from 0 to 1 eastwards and northwards.
    """
    columns = {"population": lambda x, y: 14_400 // (across * up)} | columns
    features = [
        {
            "type": "Feature",
            "properties": {"id": f"{code or across}-{x}-{y}"}
            | {name: value((x + 0.5) / across, (y + 0.5) / up) for name, value in columns.items() if value},
            "geometry": {
                "type": "Polygon",
                "coordinates": [
                    [
                        [west + (x + dx) / across / 10, (y + dy) / up / 10]
                        for dx, dy in ((0, 0), (1, 0), (1, 1), (0, 1), (0, 0))
                    ]
                ],
            },
        }
        for x in range(across)
        for y in range(up)
    ]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}), encoding="utf-8")
    return path


def write_blocks(path, across, up, river_after=None):
    """Blocks of 80 m with 10 people each, and streets of 12 m. A river of 24 m may run northwards."""
    import shapely

    from tests.hta_gui.formats.samples import layer_file

    def west(x):
        return 500_000 + 92 * x + 12 * (river_after is not None and x > river_after)

    corners = [(west(x), 7_400_000 + 92 * y) for x in range(across) for y in range(up)]
    blocks = [shapely.box(x, y, x + 80, y + 80) for x, y in corners]
    ids = [f"b{x}-{y}" for x in range(across) for y in range(up)]
    layer_file(path, blocks, id=ids, population=[10] * len(blocks))
    return path
