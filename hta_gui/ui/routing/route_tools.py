"""The tools for points, with stops that can be dragged onto a route."""

import numpy as np
from PySide6.QtCore import QPointF

from hta_gui.drawing.routing.route_picture import RoutePicture
from hta_gui.project.routing.rerouting import Place
from hta_gui.ui.map.map_view import MapView
from hta_gui.ui.routing.dragging import StopDrag
from hta_gui.ui.routing.point_tools import PointTools
from hta_gui.ui.state.workspace import Workspace

_SNAP_PIXELS = 22


class RouteTools(PointTools):
    def __init__(self, workspace: Workspace, view: MapView, drag: StopDrag) -> None:
        super().__init__(workspace, view)
        self._drag = drag

    @property
    def _picture(self) -> RoutePicture:
        assert isinstance(self.view.picture, RoutePicture)
        return self.view.picture

    def _take(self, row: int) -> bool:
        days = [group.day for group in self._picture.shown_groups() if row in group.members]
        self._drag.take(row, next(iter(days), None))
        return True

    def _drag_to(self, position: QPointF) -> None:
        if self._drag.row is None:
            return
        if place := self._nearest_leg(self._picture, position):
            self._drag.hold_over(place)
        else:
            self._drag.hold_nowhere()

    def _drop(self) -> None:
        self._drag.drop()

    def _nearest_leg(self, picture: RoutePicture, position: QPointF) -> Place | None:
        """Among the routes as they would be without the stop, which keep still while it is dragged."""
        assert self._drag.base is not None
        view, cursor = self.view.visible_part(), np.array([position.x(), position.y()])
        best, nearest = None, float(_SNAP_PIXELS)
        for group in self._drag.base.groups:
            if picture.day not in (None, group.day):
                continue
            others = [e for e in group.events if e.kind != "visit" or e.index != self._drag.row]
            path = view.pixels(picture.path_of(others))
            visits = np.cumsum([event.kind == "visit" for event in others if event.kind != "break"])
            along, offsets = np.diff(path, axis=0), cursor - path[:-1]
            shares = np.clip((along * offsets).sum(axis=1) / ((along * along).sum(axis=1) + 1e-9), 0, 1)
            distances = np.nan_to_num(np.hypot(*(offsets - shares[:, None] * along).T), nan=np.inf)
            if distances.min(initial=np.inf) < nearest:
                best, nearest = (
                    Place(group.name, group.day, int(visits[distances.argmin()])),
                    float(distances.min()),
                )
        return best
