"""Generate the bundled examples: an imaginary town, and deliveries, visits and pupils in it."""

import csv
import json
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

Points = NDArray[np.float64]  # kilometres from the town's centre

FOLDER = Path(__file__).parents[1] / "resources" / "examples"
CENTRE = np.array([-47.35, -13.62])  # open country in central Brazil
KM_PER_DEGREE = np.array([108.2, 110.6])
# Where people live: x, y, radius and share of each quarter.
QUARTERS = {
    "Centro": (0.0, 0.0, 1.0, 0.27),
    "Vila Norte": (-0.8, 2.3, 0.8, 0.16),
    "Jardim das Águas": (2.9, 0.9, 0.85, 0.19),
    "São Roque": (-3.1, -0.5, 0.75, 0.15),
    "Estação": (1.1, -2.2, 0.7, 0.13),
    "Chácaras": (0.0, 0.0, 3.4, 0.10),
}
# x, y and places of each school.
SCHOOLS = (
    (-0.5, 0.3, 2400),
    (0.7, -0.4, 1800),
    (-0.7, 2.2, 2400),
    (2.8, 1.0, 3000),
    (-3.0, -0.6, 2800),
    (1.2, -2.3, 2400),
)
SECTORS = 360
SHOPS = ("Bakery", "Grocer", "Pharmacy", "Café", "School", "Clinic", "Market", "Hotel", "Kiosk", "Butcher")
DEPOT = np.array([[0.6, -0.9]])

random = np.random.default_rng(7)


def boundary() -> Any:
    angles = np.linspace(0, 2 * np.pi, 150, endpoint=False)
    reach = 1 + sum(0.2 / wave**1.1 * np.sin(wave * angles + 2.4 * wave**2) for wave in range(2, 18))
    return shapely.Polygon(np.column_stack([5.4 * reach * np.cos(angles), 4.0 * reach * np.sin(angles)]))


def homes(count: int) -> Points:
    quarters = np.array(list(QUARTERS.values()))
    chosen = quarters[random.choice(len(quarters), 3 * count, p=quarters[:, 3])]
    points = chosen[:, :2] + random.normal(size=(3 * count, 2)) * chosen[:, 2:3]
    return np.asarray(points[shapely.contains_xy(boundary().buffer(-0.1), *points.T)][:count])


def nearest(points: Points, sites: Points) -> NDArray[np.intp]:
    return np.asarray(np.linalg.norm(points[:, None] - sites, axis=2).argmin(axis=1))


def degrees(points: Points) -> Points:
    return np.asarray(np.round(CENTRE + points / KM_PER_DEGREE, 6))


def bent(points: Points) -> Points:
    """A smooth distortion, so that borders wind like streets and neighbours still fit."""
    x, y = points.T
    shift = np.column_stack(
        [np.sin(5.1 * y + 1.3 * x) + 0.4 * np.sin(13 * y), np.sin(4.3 * x - 1.7 * y) + 0.4 * np.sin(12 * x)]
    )
    return np.asarray(points + 0.045 * shift)


def write_town() -> None:
    people, sites = homes(30_000), homes(SECTORS)
    for _ in range(2):
        owner = nearest(people, sites)
        sites = np.array([people[owner == site].mean(axis=0) for site in range(SECTORS)])
    residents = np.bincount(nearest(people, sites)) * random.uniform(5, 11, SECTORS)
    cells = shapely.get_parts(
        shapely.voronoi_polygons(shapely.MultiPoint(sites), extend_to=boundary(), ordered=True)
    )
    shapes = shapely.segmentize(shapely.intersection(cells, boundary()), 0.13)
    centres = np.array(list(QUARTERS.values()))[:-1, :2]
    quarter = np.where(shapely.area(shapes) > 0.55, len(centres), nearest(sites, centres))
    features = [
        {
            "type": "Feature",
            "properties": {
                "id": f"{number:04}",
                "neighbourhood": list(QUARTERS)[quarter[site]],
                "population": round(residents[site]),
                "voters": round(residents[site] * random.uniform(0.62, 0.8)),
                "pupils": round(residents[site] * (0.05 + 0.004 * quarter[site])),
            },
            "geometry": shapely.transform(
                shapes[site], lambda points: degrees(bent(points))
            ).__geo_interface__,
        }
        for number, site in enumerate(np.lexsort((sites[:, 0], quarter)), 1)
    ]
    lines = ",\n".join(json.dumps(feature, ensure_ascii=False, separators=(",", ":")) for feature in features)
    head = '{"type":"FeatureCollection","name":"A synthetic town","features":['
    (FOLDER / "town.geojson").write_text(f"{head}\n{lines}\n]}}\n", encoding="utf-8", newline="\n")


def write_table(name: str, header: str, rows: Iterable[Sequence[object]]) -> None:
    with (FOLDER / name).open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([header.split(), *rows])


def shops(count: int) -> list[list[object]]:
    """The depot, then the stops: id, name, lat, lon and type."""
    places = degrees(np.vstack([DEPOT, homes(count)])).tolist()
    names = ["Warehouse", *(f"{random.choice(SHOPS)} {number}" for number in range(1, count + 1))]
    return [
        [row or "depot", names[row], lat, lon, "" if row else "depot"]
        for row, (lon, lat) in enumerate(places)
    ]


def write_deliveries() -> None:
    depot, *stops = shops(110)
    rows = [[*stop, round(random.lognormal(3.5, 0.6)), random.choice([5, 8, 10])] for stop in stops]
    write_table("deliveries.csv", "id name lat lon type demand_kg service", [[*depot, "", ""], *rows])
    write_table("vans.csv", "id count capacity_kg speed", [["van", 10, 700, 25]])


def write_timed_deliveries() -> None:
    depot, *stops = shops(70)
    windows = [("08:00", "10:00"), ("09:00", "12:00"), ("13:00", "16:00"), ("08:00", "17:00")]
    rows = [
        [
            *stop,
            round(random.lognormal(3.7, 0.6)),
            12,
            *random.choice(windows),
            "chilled" * ("Butcher" in str(stop[1])),
        ]
        for stop in stops
    ]
    header = "id name lat lon type demand_kg service open close skills"
    write_table("timed-deliveries.csv", header, [[*depot, *[""] * 5], *rows])
    header = "id count capacity_kg speed shift_start shift_end fixed_cost cost_per_km cost_per_hour skills"
    day, lunch = ["07:30", "17:30"], [45, "11:30", "13:30"]
    fleet = [
        ["van", 5, 650, 28, *day, 40, 0.9, 14, "", *lunch],
        ["fridge", 2, 1100, 22, *day, 90, 1.6, 16, "chilled", *lunch],
    ]
    write_table("mixed-fleet.csv", f"{header} break_minutes break_from break_to", fleet)


def write_visits() -> None:
    depot, *stops = shops(60)
    patterns = [(1, "1;2;3;4;5"), (1, "1;2;3;4;5"), (2, "1+3;2+4;3+5"), (2, "2+4"), (3, "1+3+5")]
    rows = [[*stop, *patterns[random.integers(len(patterns))]] for stop in stops]
    write_table("visits.csv", "id name lat lon type visits days", [[*depot, "", ""], *rows])
    write_table("one-car.csv", "id count speed", [["car", 1, 25]])


def write_schools() -> None:
    places = degrees(np.array([site for *site, _ in SCHOOLS])).tolist()
    rows = [
        [f"School {letter}", room, lat, lon]
        for letter, (*_, room), (lon, lat) in zip("ABCDEF", SCHOOLS, places, strict=True)
    ]
    write_table("schools.csv", "name max lat lon", rows)


def write_pupils() -> None:
    blocks = enumerate(degrees(homes(220)).tolist(), 1)
    rows = [[number, f"Block {number}", lat, lon, random.integers(4, 27)] for number, (lon, lat) in blocks]
    write_table("pupils.csv", "id name lat lon weight", rows)


if __name__ == "__main__":
    write_town()
    write_deliveries()
    write_timed_deliveries()
    write_visits()
    write_pupils()
    write_schools()
