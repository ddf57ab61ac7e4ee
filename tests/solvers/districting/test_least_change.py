from dataclasses import replace

from hta_gui.project.model.content import Content
from hta_gui.project.system.examples import first_example
from solvers import Budget, solve
from tests.solvers.districting.maps import drawn, grid, problem_on

SHORT = Budget(iterations=1000)


def test_it_passes_people_along_a_chain():
    problem = problem_on(grid(1, 9), 3, start=drawn("aaaabbbcc"), least_change=True)
    assert solve(problem, budget=SHORT).report.moved_population == 2


def test_it_goes_on_after_its_first_valid_plan():
    # Shifting each of the three borders by a column moves 36.
    begun = drawn("aaaaabbbbccccddd" * 12)
    problem = problem_on(grid(12, 16), 4, tolerance=0, start=begun, least_change=True)
    result = solve(problem, budget=SHORT)
    assert (result.report.feasible, result.iterations) == (True, 1000)
    assert result.report.moved_population <= 36


def test_it_leaves_a_valid_plan_alone_at_once():
    begun = drawn("aaaa abbb aaab bbbb")
    result = solve(problem_on(grid(4, 4), 2, start=begun, least_change=True))
    assert result.plan.assignment.tolist() == begun.assignment.tolist()
    assert result.iterations == 0


def test_it_lets_an_enclave_out_by_the_shortest_way():
    begun = drawn("aaaaa aaaaa aabba aaaaa aaaaa")
    problem = problem_on(grid(5, 5), 2, tolerance=90, start=begun, least_change=True)
    report = solve(problem, budget=SHORT).report
    assert (report.feasible, report.moved_population) == (True, 1)


def test_a_short_run_meets_a_tighter_tolerance_without_drawing_a_new_map():
    town = Content(first_example("districting").read()).with_options({"districts": 12}).problem
    begun = solve(town, budget=Budget(iterations=500)).plan
    tighter = replace(town, start=begun, least_change=True, tolerance=0.2)
    for seed in range(1, 9):
        report = solve(tighter, budget=replace(SHORT, seed=seed)).report
        assert report.feasible, seed
        assert report.moved_population < 0.15 * town.population.sum(), seed
