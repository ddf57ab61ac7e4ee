"""A row whose id is corrected stays where it is in every plan."""

import dataclasses
import re
from collections.abc import Callable, Mapping
from functools import partial

from hta_gui.formats.data.cells import listed
from hta_gui.formats.data.table import Table
from hta_gui.project.model.content import Content
from hta_gui.project.model.parts import Solution
from solvers.internal import with_ids
from solvers.routing import RoutingPlan


def following_ids(before: Content, edited: Content, table: str) -> Content:
    """Nothing can be followed while two rows have one id."""
    is_main = table == before.kind.main_table
    old, new = (side.ids if is_main else side.dataset.tables[table].column("id") for side in (before, edited))
    if len(set(old)) < len(old) or len(set(new)) < len(new) or not all((*old, *new)):
        return edited
    # Ids that merely change places, as when a sorted column is pasted, still mean the same rows.
    staying = set(old) & set(new)
    renamed = {was: now for was, now in zip(old, new, strict=False) if staying.isdisjoint((was, now))}
    if is_main and renamed:
        return edited.with_solutions(partial(_with_rows_renamed, renamed))
    if table == "depots" and renamed:
        return _with_depots_renamed(edited, renamed)
    return _with_vehicles_renamed(edited, renamed) if table == "vehicles" and renamed else edited


def _with_rows_renamed(renamed: Mapping[str, str], solution: Solution) -> Solution:
    if not set(renamed.values()).isdisjoint(solution.ids):  # it takes the place of a row that was removed
        return solution

    def own(name: str) -> str:
        return renamed.get(name, name)

    plan = solution.plan
    if isinstance(plan, RoutingPlan):
        plan = RoutingPlan(tuple(with_ids(route, own) for route in plan.routes))
    ids, painted = tuple(map(own, solution.ids)), frozenset(map(own, solution.painted))
    return dataclasses.replace(solution, plan=plan, ids=ids, painted=painted)


def _with_vehicles_renamed(content: Content, renamed: Mapping[str, str]) -> Content:
    def own(name: str) -> str:
        if shift := re.fullmatch(r"(.+)( \(\d+\))", name) if name not in renamed else None:
            return own(shift[1]) + shift[2]
        kind, _, copy = name.rpartition("-")
        return renamed.get(name) or (
            f"{renamed[kind]}-{copy}" if kind in renamed and copy.isdecimal() else name
        )

    def in_solution(solution: Solution) -> Solution:
        assert isinstance(solution.plan, RoutingPlan)
        routes = (dataclasses.replace(route, vehicle=own(route.vehicle)) for route in solution.plan.routes)
        return dataclasses.replace(solution, plan=RoutingPlan(tuple(routes)))

    content = _with_cells_renamed(content, "stops", ["vehicle"], own)
    content = content.with_request(locked=frozenset(map(own, content.request.locked)))
    return content.with_solutions(in_solution)


def _with_depots_renamed(content: Content, renamed: Mapping[str, str]) -> Content:
    def own(name: str) -> str:
        return renamed.get(name, name)

    def in_solution(solution: Solution) -> Solution:
        assert isinstance(solution.plan, RoutingPlan)
        routes = (with_ids(route, str, own) for route in solution.plan.routes)
        return dataclasses.replace(solution, plan=RoutingPlan(tuple(routes)))

    content = _with_cells_renamed(content, "vehicles", ["start", "end", "reload_at"], own)
    return _with_cells_renamed(content, "stops", ["depot"], own).with_solutions(in_solution)


def _with_cells_renamed(
    content: Content, name: str, columns: list[str], own: Callable[[str], str]
) -> Content:
    """A cell may list several ids."""

    def renamed(cell: str) -> str:
        parts = [cell] if own(cell) != cell else listed(cell)
        return "; ".join(map(own, parts)) if any(own(part) != part for part in parts) else cell

    table = content.dataset.tables[name]
    changed = {
        column: tuple(map(renamed, table.columns[column])) for column in columns if column in table.columns
    }
    return content.with_table(name, Table({**table.columns, **changed})) if changed else content
