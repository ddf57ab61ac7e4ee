import pytest

from hta_gui.project.experiments import trial_runners
from hta_gui.project.experiments.best_known import read_best_known
from tests.hta_gui.formats.samples import written
from tests.samples import EXAMPLES, ONE_DIAGONAL, write_triangles

GRID = (
    "--method",
    "hta,insertion",
    "--set",
    "tenure=0-10,10-20",
    "--seeds",
    2,
    "--iterations",
    100,
    "--json",
)
DELIVERIES = (EXAMPLES / "deliveries.csv", "--capacity", 700)


def costs(ran):
    return [(run["method"], run["settings"], run["seed"], run["objective"]) for run in ran.json["runs"]]


def test_a_setting_varies_only_the_methods_that_have_it(hta):
    ran = hta("bench", *DELIVERIES, *GRID)
    assert [(row["variant"], row["runs"]) for row in ran.json["summary"]] == [
        ("hta tenure=0-10", 2),
        ("hta tenure=10-20", 2),
        ("insertion", 2),
    ]
    alone = hta(
        "solve",
        *DELIVERIES,
        "--method",
        "hta",
        "--set",
        "tenure=10-20",
        "--seed",
        2,
        "--iterations",
        100,
        "--json",
    )
    assert ("hta", "tenure=10-20", 2, alone.json["objective"]) in costs(ran)


def test_gaps_are_from_the_best_known_value(hta, tmp_path):
    (tmp_path / "best.csv").write_text("instance,best\ntriangles,20\n", encoding="utf-8")
    ran = hta("bench", write_triangles(tmp_path), "--method", "hta", "--best-known", tmp_path / "best.csv")
    assert "20.00%" in ran.out


def test_an_interrupted_experiment_runs_only_what_is_missing(hta, tmp_path, monkeypatch):
    results = tmp_path / "results.csv"
    whole = hta("bench", *DELIVERIES, *GRID, "--out", results)
    lines = results.read_bytes().splitlines(keepends=True)
    results.write_bytes(b"".join(lines[:5]) + lines[5][:-5])  # four runs, and one cut short
    run_again, run_trial = [], trial_runners.run_trial
    monkeypatch.setattr(
        trial_runners, "run_trial", lambda *given: run_again.append(given) or run_trial(*given)
    )
    assert costs(hta("bench", *DELIVERIES, *GRID, "--out", results)) == costs(whole)
    assert len(run_again) == 2
    hta("bench", *DELIVERIES, *GRID, "--out", results)
    assert len(run_again) == 2
    hta("bench", *DELIVERIES[:2], 500, *GRID, "--out", results)
    assert len(run_again) == 8, "other data must not reuse the results"


def test_a_file_with_other_content_is_left_alone(hta, tmp_path):
    (tmp_path / "mine.csv").write_text("precious\n", encoding="utf-8")
    assert hta("bench", *DELIVERIES, *GRID, "--out", tmp_path / "mine.csv").code == 2
    assert (tmp_path / "mine.csv").read_text(encoding="utf-8") == "precious\n"


def test_a_setting_that_no_method_has_is_refused(hta):
    ran = hta("bench", *DELIVERIES, "--method", "insertion", "--set", "tenure=1-2")
    assert (ran.code, "tenure" in ran.err) == (2, True)


def test_a_cluster_gives_the_same_results(hta):
    distributed = pytest.importorskip("distributed")
    here = hta("bench", *DELIVERIES, *GRID)
    with distributed.LocalCluster(
        n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address="127.0.0.1:0"
    ) as cluster:
        there = hta("bench", *DELIVERIES, *GRID, "--cluster", cluster.scheduler_address)
        assert cluster.scheduler.n_tasks == 6
    assert costs(there) == costs(here)


@pytest.mark.parametrize(("option", "best"), [((), 2 * 2**0.5), (("--rounding", "ceiling"), 4)])
def test_best_known_values_bring_their_rounding_unless_one_is_given(hta, tmp_path, option, best):
    known = written(tmp_path / "known.csv", "Instance;Best;Rounding\none;2,5;none\n")
    arguments = (
        "bench",
        written(tmp_path / "one.vrp", ONE_DIAGONAL),
        "--iterations",
        5,
        "--best-known",
        known,
    )
    (row,) = hta(*arguments, *option, "--json").json["summary"]
    assert (row["best"], row["best_gap"]) == pytest.approx((best, 100 * (best / 2.5 - 1)))
    assert "Gaps are from the best known values in known.csv" in hta(*arguments).err
    written(known, "instance,best,rounding\none,2.5,round\n")
    assert "The rounding of one in known.csv is “round”" in hta(*arguments).err


@pytest.mark.parametrize("rows", ["instance,best\na,524.611\nb,27591", "instance;best\na;524,611\nb;27591"])
def test_three_decimals_of_a_best_known_value_are_no_thousands(tmp_path, rows):
    assert read_best_known(written(tmp_path / "known.csv", rows)).values == {"a": 524.611, "b": 27591}
