"""The PDF report of a district plan."""

from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import QRectF, Qt

from hta_gui.drawing.common.map_sheet import framed
from hta_gui.drawing.common.marks import pen
from hta_gui.drawing.common.pages import Cell, Pages, Row
from hta_gui.drawing.common.theme import LIGHT
from hta_gui.drawing.districting.plan_sheet import DistrictingSheet
from hta_gui.project.districting.figures import DistrictFigures, district_figures
from hta_gui.project.districting.rule_results import rule_results
from hta_gui.project.model.content import Content
from hta_gui.project.provenance import districting_settings
from hta_gui.words import number, say, tr
from solvers.internal import Phrase

if TYPE_CHECKING:
    from hta_gui.drawing.districting.vector_map import VectorMap

_MOST_FAULTS = 12  # of each rule; a district's own page has the rest
_TALLIES_ACROSS = 3
_DISTRICT_MAP_HEIGHT = 560
_LOCATOR_SIZE = (250, 190)
_KEY = Phrase(
    "The scores run from 0 to 1, and higher is more compact. They compare a district's area with that of a "
    "circle of the same perimeter (Polsby-Popper), of the smallest circle around it (Reock), and of its "
    "convex hull."
)


class DistrictReport:
    def __init__(self, content: Content, sheet: DistrictingSheet | None, pages: Pages) -> None:
        self._content, self._sheet, self._pages = content, sheet, pages
        self._problem, self._summary = content.districting, content.plan_summary
        self._lines = district_figures(content, self._summary)
        group_of = self._summary.group_of_rows(len(content.table))
        sides = np.unique(group_of[self._problem.graph.connections], axis=0)
        self._touching = sides[(sides >= 0).all(axis=1) & (sides[:, 0] != sides[:, 1])]

    def write(self) -> None:
        self._overview()
        self._crowded_part()
        self._rules()
        if self._lines:
            self._district_table()
            self._further_quantities()
            self._tallies()
            self._split_areas()
        self._settings()
        self._pages.turn()
        for index in range(len(self._lines)):
            self._district(index)

    def _overview(self) -> None:
        pages, sheet, summary = self._pages, self._sheet, self._summary
        pages.heading(self._content.dataset.name, 24)
        text = tr(
            "Districts: {districts}  ·  Units: {units}  ·  Population: {population}  ·  {verdict}",
            districts=len(self._lines),
            units=len(self._content.table),
            population=float(self._problem.population.sum()),
            verdict=summary.verdict,
        )
        pages.paragraph(text, LIGHT.bad if summary.faults else LIGHT.faint_ink)
        if sheet is not None:
            legend = sheet.legend_height(pages.width)
            room = max(pages.room - legend - 24 * len(summary.totals) - 70, 400)
            sheet.paint_map(pages.painter, pages.take(sheet.map_height(pages.width, room), gap=8))
            sheet.paint_legend(pages.painter, pages.take(legend))
        pages.heading(tr("The plan"))
        pages.table(None, [(tr(name), value) for name, value in summary.totals], width=pages.width / 2)

    def _crowded_part(self) -> None:
        districts = self._sheet.districts if self._sheet else None
        if districts and (part := districts.crowded_part()):
            self._pages.need(_DISTRICT_MAP_HEIGHT + 60)
            self._pages.heading(tr("The smallest districts"))
            self._close_up(districts, part, _DISTRICT_MAP_HEIGHT)

    def _close_up(
        self, districts: "VectorMap", part: QRectF, height: float, only: int | None = None
    ) -> QRectF:
        painter, box = self._pages.painter, self._pages.take(height, gap=14)
        with framed(painter, box, part) as view:
            districts.paint(painter, view, only)
        painter.setPen(pen(LIGHT.line, 1))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRect(box)
        return box

    def _rules(self) -> None:
        pages, rules = self._pages, rule_results(self._problem, self._summary)
        pages.need(180)
        pages.heading(tr("The rules"))
        verdicts = {True: Cell(tr("passed"), LIGHT.good), False: Cell(tr("failed"), LIGHT.bad)}
        pages.table(None, [(rule.name, verdicts[rule.passed], rule.remark) for rule in rules], 3)
        for kind in dict.fromkeys(fault.kind for fault in self._summary.faults):
            faults = [fault for fault in self._summary.faults if fault.kind == kind]
            for fault in faults[:_MOST_FAULTS]:
                pages.paragraph(say(fault), LIGHT.bad)
            if (more := len(faults) - _MOST_FAULTS) > 0:
                pages.paragraph(tr("… and {count} more, on the districts' pages.", count=more), LIGHT.bad)

    def _district_table(self) -> None:
        figures = [self._figures(line) for line in self._lines]
        self._pages.heading(tr("Districts"))
        rows = [(self._name(index), *cells.values()) for index, cells in enumerate(figures)]
        self._pages.table((tr("District"), *figures[0]), rows)
        key = [tr("Deviation is from the ideal population.")] * any(n.rule.has_tolerance for n in self._lines)
        if key := key + [tr(_KEY)] * (self._content.dataset.shapes is not None):
            self._pages.paragraph(" ".join(key), LIGHT.faint_ink)

    def _further_quantities(self) -> None:
        columns = [quantity.name for quantity in self._problem.also_balance]
        if columns:
            self._pages.heading(tr("Also balanced"))
        for first in range(0, len(columns), _TALLIES_ACROSS):
            names = columns[first : first + _TALLIES_ACROSS]
            rows: list[Row] = [
                [self._name(n), *map(line.balance, names)] for n, line in enumerate(self._lines)
            ]
            self._pages.table([tr("District"), *names], rows)

    def _split_areas(self) -> None:
        if pieces := self._summary.districting_report.pieces:
            self._pages.heading(tr("Split areas"))
            rows = [(piece.area, piece.district, number(piece.population)) for piece in pieces]
            self._pages.table((tr("Area"), tr("District"), tr("Population")), rows, text_columns=2)

    def _tallies(self) -> None:
        tallies = self._content.display.tallies
        if tallies:
            self._pages.heading(tr("Totals and shares"))
        for first in range(0, len(tallies), _TALLIES_ACROSS):
            names = tallies[first : first + _TALLIES_ACROSS]
            has_winner = len(tallies) > 1 and first + _TALLIES_ACROSS >= len(tallies)
            rows: list[Row] = [
                [
                    self._name(index),
                    *(line.tally(name) for name in names),
                    *[line.winner or "–"] * has_winner,
                ]
                for index, line in enumerate(self._lines)
            ]
            self._pages.table([tr("District"), *names, *[tr("Largest")] * has_winner], rows)

    def _settings(self) -> None:
        pages = self._pages
        rows = districting_settings(self._content)
        pages.need(min(22 * len(rows) + 50, 500))
        pages.heading(tr("Settings"))
        pages.table(None, rows, text_columns=2)
        # Advice on options is for whoever opened the file, not for the report's readers.
        if warnings := [warning for warning in self._content.notes if " --" not in warning.template]:
            pages.heading(tr("Notes"))
            for warning in warnings:
                pages.paragraph(say(warning), LIGHT.faint_ink)

    def _district(self, index: int) -> None:
        """A page where there is a shape to show, and otherwise a section."""
        pages, line = self._pages, self._lines[index]
        districts = self._sheet.districts if self._sheet else None
        rows: list[Row] = [
            *self._figures(line).items(),
            *((name, line.balance(name)) for name in line.balanced),
            *((name, line.tally(name)) for name in line.totals),
        ]
        rows += [(tr("Largest"), line.winner)] if line.winner else []
        faults = [fault for fault in self._summary.faults if fault.values.get("district") == line.name]
        below = 22 * (len(rows) + len(faults)) + 50
        if districts:
            pages.turn()
        pages.need(below + 50)
        pages.heading(tr("District {name}", name=line.name), 20 if districts else 15)
        if districts:
            height = max(min(pages.room - max(below, 260), _DISTRICT_MAP_HEIGHT), 360)
            box = self._close_up(districts, districts.bounds_of_district(index), height, only=index)
            locator = QRectF(box.right() - _LOCATOR_SIZE[0], box.bottom() + 14, *_LOCATOR_SIZE)
            with framed(pages.painter, locator, districts.bounds, foot=0) as view:
                districts.paint_locator(pages.painter, view, index)
        room = pages.room
        pages.table(None, rows, width=pages.width - _LOCATOR_SIZE[0] - 40)
        if districts and 0 < (used := room - pages.room) < _LOCATOR_SIZE[1]:
            pages.take(_LOCATOR_SIZE[1] - used)
        pairs = self._touching[(self._touching == index).any(axis=1)]
        if names := [self._lines[other].name for other in np.unique(pairs).tolist() if other != index]:
            pages.paragraph(tr("Neighbours: {names}", names=", ".join(names)))
        for fault in faults:
            pages.paragraph(say(fault), LIGHT.bad)

    def _name(self, index: int) -> Cell:
        return Cell(self._lines[index].name, swatch=self._sheet.colours[index] if self._sheet else None)

    def _figures(self, line: DistrictFigures) -> dict[str, Cell]:
        is_off = any(
            fault.kind == "population" and fault.values.get("district") == line.name
            for fault in self._summary.faults
        )
        figures = {
            tr("Units"): Cell(number(line.units)),
            tr("Population"): Cell(number(line.population)),
            tr(self._summary.headers[2]): Cell(line.size, LIGHT.bad if is_off else LIGHT.ink),
        }
        if self._problem.district_table:
            asked = line.rule.ideal or (line.rule.max if np.isfinite(line.rule.max) else line.rule.min)
            figures[tr("Asked for")] = Cell(number(round(asked, 1)))
        scores = {
            "Polsby-Popper": line.polsby_popper,
            "Reock": line.reock,
            tr("Convex hull"): line.convex_hull,
        }
        if self._problem.graph.perimeters is None:
            return figures
        shown = scores if self._content.dataset.shapes is not None else {"Polsby-Popper": line.polsby_popper}
        return figures | {name: Cell("–" if s is None else number(s, ".3f")) for name, s in shown.items()}
