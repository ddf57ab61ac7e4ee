import numpy as np
import pytest

from hta_gui.exports.registry import result_json
from hta_gui.formats.kinds import read_plan
from hta_gui.project.model.content import Content
from solvers.clustering import ClusteringPlan
from tests.hta_gui.formats import samples
from tests.hta_gui.formats.samples import pasted, saved


@pytest.mark.parametrize("ending", [".json", ".csv"])
def test_clusters_read_back_as_written(ending, tmp_path):
    dataset, plan = pasted(samples.SJC), ClusteringPlan(np.array([1, 1, 0]))
    assert read_plan(saved(tmp_path / f"a{ending}", dataset, plan), dataset).assignment.tolist() == [1, 1, 0]
    assert result_json(Content(dataset).with_plan(plan).with_counts_of_plan())["medians"] == ["3", "1"]
