import ast
from pathlib import Path

from solvers.routing._auto import operators

TIME_AND_LOAD = {
    *("open", "close", "service", "pace", "leave", "finish", "segments"),
    *("load", "loads", "capacity", "capacities", "from_depot", "load_change", "load_weights"),
}


def test_operators_leave_the_arithmetic_of_time_and_load_to_evaluation():
    """So that a new rule on either is written once."""
    paths = list(Path(operators.__file__).parent.glob("*.py"))
    assert len(paths) > 1
    for path in paths:
        nodes = ast.walk(ast.parse(path.read_bytes()))
        assert {node.attr for node in nodes if isinstance(node, ast.Attribute)} & TIME_AND_LOAD == set(), path
