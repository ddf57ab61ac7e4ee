"""The settings of `auto`, and its rule table."""

from dataclasses import dataclass

from solvers._settings import IntRange, Settings, setting
from solvers.hta._tables import RuleTable

# The lower a level's first number, the worse a plan may be and still be taken. The lower its second, the more
# districts are redrawn at once. So 0/0 pushes hardest away from the present plan.
AUTO_TABLE = RuleTable.parse("""
    start 3/2, loosest 4/4, base previous
    improving: 4/3 for 1h
    stagnating 0.0002 from 4/3: 3/2 for 1h
    stagnating 0.0002 from 3/2: 2/1 for 1h
    stagnating 0.0002: 0/0 for 1h
    ascending -0.01: 4/4 for 2h
    ascending: 3/3 for 1h
    descending from 0/0: 3/2 for 1h
    descending: same for 1h
""")


@dataclass(frozen=True)
class AutoSettings(Settings):
    control: bool = setting(True, "Adaptive control", "Off holds the search at the table's start level.")
    horizon: IntRange = setting(
        IntRange(2, 4), "Horizon", "Rounds of redrawing in a stage of usual length.", low=1
    )
    rules: RuleTable = setting(AUTO_TABLE, "Rules", "Which level follows each pattern of the cost.")
