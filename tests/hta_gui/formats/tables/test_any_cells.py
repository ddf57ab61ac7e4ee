"""Whatever stands under whatever name, a table is read or refused, and can be shown."""

import json
import random
from contextlib import suppress

import pytest

from hta_gui.formats.summary import inspected
from solvers import Refusal
from tests.hta_gui.formats.samples import on_the_ground, written

STOPS = "id GPS type Pickup demand Peso Amount service time open close window Fecha date days vehicle When"
VEHICLES = "id count capacity start end shift Lunch break_from break_to Jornada speed available shift_end"
CELLS = (
    "||0|8|17|830|0830|28800|0.5|8.30|1.200|-5|1e400|1e14|inf|²|1,2 t|3 cx|9-5|24h|12:00|12:00-13:00|"
    "9999:00|noon|2026-03-02|1900-01-01|99/99/9999|8-Dec|46083.5|1772438400|1.2.3°|POINT (a b)|"
    "depot|p|d|yes|Total|ZK-1|" + "9" * 400
).split("|")


def columns_of(chance, names):
    pools = {name: chance.sample(CELLS, 2) for name in chance.sample(names.split(), chance.randint(1, 5))}
    return {name: chance.choices(pool, k=3) for name, pool in pools.items()}


@pytest.mark.parametrize("seed", range(3))
def test_nothing_but_a_refusal_is_raised(seed, tmp_path):
    chance, read = random.Random(seed), 0
    for _ in range(150):
        fleet = columns_of(chance, VEHICLES)
        rows = [list(fleet), *zip(*fleet.values(), strict=True)]
        path = written(tmp_path / "fleet.csv", "".join("\t".join(row) + "\n" for row in rows))
        options = {
            "vehicles": chance.choice([None, path]),
            "times": chance.choice([None, None, "hours", "hhmm"]),
        }
        with suppress(Refusal):
            found = inspected(on_the_ground(columns_of(chance, STOPS), **options))
            read += bool(json.dumps(found.as_json(), allow_nan=False) and found.column_rows())
    assert read > 75
