"""How many districts to draw."""

import math

from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.options import DistrictingOptions
from hta_gui.formats.districting.district_rows import uses_table
from solvers import Message, Refusal
from solvers.districting import DistrictingPlan
from solvers.internal import Floats


def is_count_implied(dataset: Dataset) -> bool:
    """Whether the other options settle the number."""
    options = dataset.options
    assert isinstance(options, DistrictingOptions)
    return uses_table(dataset) or options.target_size is not None or options.max_size is not None


def district_count(dataset: Dataset, population: Floats, start: DistrictingPlan | None) -> int:
    """Under a largest size alone the search finds it, and this is only a first guess."""
    options, total = dataset.options, math.fsum(population)
    assert isinstance(options, DistrictingOptions)
    listed = len(dataset.tables["districts"]) if uses_table(dataset) else None
    if listed == 0:
        raise Refusal(
            Message("no-district-count", "The district table is empty. Add a row for each district.")
        )
    given, drawn = options.districts or listed, len(start.names) if start else 0
    if options.target_size is not None:
        count = max(1, math.floor(total / options.target_size + 0.5))
        if given not in (None, count):
            template = (
                "A size of {size} makes {count} {count:district|districts}, but {given} {given:is|are} "
                "asked for. Give the size or the districts, not both."
            )
            raise Refusal(
                Message("size-and-count", template, size=options.target_size, count=count, given=given)
            )
        return count
    if not given and options.max_size is not None:
        return max(drawn, 1, min(len(population), math.ceil(total / options.max_size * (1 - 2e-9))))
    if not (count := given or drawn):
        raise Refusal(Message("no-district-count", "Say how many districts to draw, with --districts."))
    return count
