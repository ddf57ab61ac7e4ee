import numpy as np

from hta_gui.formats.data.options import ReadOptions
from hta_gui.project.files import open_content
from hta_gui.project.model import edits
from hta_gui.project.model.content import Content
from hta_gui.project.model.document import Document
from hta_gui.project.model.history import History
from hta_gui.project.system.examples import first_example
from solvers.clustering import ClusteringPlan
from solvers.routing import Route, RoutingPlan
from tests.samples import write_triangles

BEST = RoutingPlan((Route("1", ("2", "3")), Route("2", ("4", "5"))))


def planned(tmp_path):
    return open_content(write_triangles(tmp_path), ReadOptions()).with_plan(BEST)


def test_an_edit_keeps_the_plan_and_checks_it_again(tmp_path):
    edited = edits.set_cells(planned(tmp_path), "stops", [(0, "demand", "6")])
    assert edited.solution.out_of_date
    assert [fault.kind for fault in edited.summary.faults] == ["capacity"]


def test_undo_and_redo_know_whether_the_document_is_saved(tmp_path):
    document = Document(planned(tmp_path))
    document.change("remove", edits.remove_rows(document.content, "stops", {0}))
    assert (document.modified, document.undo_label, len(document.content.table)) == (True, "remove", 3)
    document.undo()
    assert (document.modified, document.redo_label, document.content.report.objective) == (
        False,
        "remove",
        24,
    )
    document.redo()
    assert document.content.ids == ("3", "4", "5")


def test_writing_what_is_there_is_no_change(tmp_path):
    content = planned(tmp_path)
    assert edits.set_cells(content, "stops", [(0, "demand", "5")]) is content


def test_an_added_row_is_valid_and_unserved(tmp_path):
    added = edits.add_row(planned(tmp_path), "stops")
    assert list(added.report.unserved) == ["6"]


def test_clusters_follow_their_points_when_a_row_goes():
    content = Content(first_example("clustering").read())
    content = content.with_plan(ClusteringPlan(np.arange(len(content.table)) % 9))
    assert edits.remove_rows(content, "points", {0, 2}).plan.assignment[:3].tolist() == [1, 3, 4]


def test_a_long_history_is_thinned_but_keeps_its_ends():
    history = History()
    for block in np.arange(1_000_000.0).reshape(100, -1):
        history.extend(np.column_stack([block] * 3), ())
    assert len(history.curve) <= 400_000
    assert history.curve[[0, -1], 0].tolist() == [0, 999_999]
    assert (np.diff(history.curve[:, 0]) > 0).all()
