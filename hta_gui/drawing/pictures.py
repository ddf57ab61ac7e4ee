"""The picture that suits a dataset."""

import numpy as np

from hta_gui.drawing.common.flattening import Flattening
from hta_gui.drawing.common.picture import Picture
from hta_gui.drawing.common.point_picture import PointPicture
from hta_gui.formats.data.table import Table
from hta_gui.formats.tables.positions import points_of
from hta_gui.project.model.content import Content
from hta_gui.project.model.edits import position_columns
from solvers.routing import RoutingProblem


def picture_of(content: Content) -> Picture | None:
    """None where the data have no positions."""
    if picture := _blank_picture(content):
        picture.follow(content)
    return picture


def _blank_picture(content: Content) -> Picture | None:
    dataset = content.dataset
    if dataset.graph is None:
        return _picture_of_tables(content)
    if dataset.shapes is not None:
        from hta_gui.drawing.districting.district_picture import DistrictPicture  # shapely is slow to import

        return DistrictPicture(content)
    if (centres := dataset.graph.centres) is None:
        return None
    flattening = Flattening.suiting(centres) if dataset.graph.centres_in_degrees else None
    return PointPicture(centres, np.zeros((0, 2)), flattening)


def _picture_of_tables(content: Content) -> Picture | None:
    metric = content.dataset.metric
    columns = position_columns(content.dataset)
    depots = content.dataset.tables.get("depots", Table())
    points = np.vstack([points_of(table, columns) for table in (content.table, depots)])
    if not np.isfinite(points).all(axis=1).any():
        return None
    flattening = Flattening.suiting(points) if metric == "globe" else None
    picture = PointPicture(points[: len(content.table)], points[len(content.table) :], flattening)
    if not content.fault and isinstance(problem := content.problem, RoutingProblem):
        places = [stop.place for stop in problem.stops] + [depot.place for depot in problem.depots]
        picture.places = np.full((len(problem.travel), 2), np.nan)
        picture.places[places] = np.vstack([picture.points, picture.depots])
    return picture
