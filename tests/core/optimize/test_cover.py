import tracemalloc
from itertools import combinations

import numpy as np
import pytest
from scipy.optimize import linprog
from scipy.sparse import csr_matrix, diags
from support.known_answers import needs_data, read_set_cover, set_cover_optima
from support.plans import said

from indoor_planner.core.notes import Notes
from indoor_planner.core.optimize.bounds import cover_bound, quick_bound
from indoor_planner.core.optimize.cover import solve
from indoor_planner.core.optimize.problem import CoverProblem
from indoor_planner.core.optimize.program import Outcome, Program
from indoor_planner.core.optimize.solver import Solver, SolverChoice, choose_backend
from indoor_planner.core.optimize.stop import Stop
from indoor_planner.core.optimize.weighted_search import WeightedSearch


@pytest.fixture(params=[SolverChoice.HIGHS, SolverChoice.PULP], ids=["highs", "pulp"])
def solver(request):
    solver = Solver(choose_backend(request.param))
    yield solver
    assert not solver.notes.take()


def small(seed):
    rng = np.random.default_rng(seed)
    table = rng.random((18, 11)) < 0.3
    return table, rng.integers(1, 3, 18), rng.integers(0, 9, 18), rng.integers(1, 5, 11), [0] if seed % 2 else []


def hard():
    return csr_matrix(np.random.default_rng(0).random((300, 600)) < 0.03)


def every_choice(table, demands, fixed):
    """(columns, which rows they cover) for every set of free columns."""
    free = [column for column in range(table.shape[1]) if column not in fixed]
    for size in range(len(free) + 1):
        for columns in combinations(free, size):
            yield list(columns), table[:, [*columns, *fixed]].sum(axis=1) >= demands


@pytest.mark.parametrize("seed", range(12))
def test_minimum_cover_equals_brute_force(seed, solver):
    table, demands, _, costs, fixed = small(seed)
    coverable = table.sum(axis=1) >= demands
    best = min(costs[own].sum() for own, rows in every_choice(table, demands, fixed) if rows[coverable].all())
    result = solve(CoverProblem(table, demands, costs=costs, fixed=fixed), solver=solver)
    assert (costs[result.chosen].sum(), result.lower_bound) == (best, best)
    assert ((table[:, [*result.chosen, *fixed]].sum(axis=1) >= demands) == coverable).all()
    assert (result.coverable == coverable).all()


@pytest.mark.parametrize("seed", range(12))
def test_maximum_coverage_equals_brute_force(seed, solver):
    table, demands, weights, _, fixed = small(seed)
    budget = 1 + seed % 4
    best = max(weights[rows].sum() for own, rows in every_choice(table, demands, fixed) if len(own) <= budget)
    result = solve(CoverProblem(table, demands, weights, fixed=fixed, budget=budget), solver=solver)
    assert len(result.chosen) <= budget
    assert weights[table[:, [*result.chosen, *fixed]].sum(axis=1) >= demands].sum() == best
    assert result.share_bound == pytest.approx(best / weights.sum())


@pytest.mark.parametrize("seed", range(12))
def test_target_equals_brute_force(seed, solver):
    table, demands, weights, _, fixed = small(seed)
    needed = min(0.6 * weights.sum(), weights[table.sum(axis=1) >= demands].sum())
    best = min(len(own) for own, rows in every_choice(table, demands, fixed) if weights[rows].sum() >= needed)
    result = solve(CoverProblem(table, demands, weights, fixed=fixed, target=0.6), solver=solver)
    assert (len(result.chosen), result.lower_bound) == (best, best)
    assert weights[table[:, [*result.chosen, *fixed]].sum(axis=1) >= demands].sum() >= needed


def test_a_generous_budget_is_not_spent():
    assert solve(CoverProblem(np.array([[1, 0, 1], [0, 1, 1]]), budget=3)).chosen.tolist() == [2]


@pytest.mark.parametrize("goal", [{}, {"budget": 10}, {"target": 0.9}])
def test_a_stop_returns_the_answer_in_hand(goal):
    calls = []
    result = solve(CoverProblem(hard(), **goal), Stop(0), Solver(lambda *call: calls.append(call)))
    assert not calls
    share = (hard()[:, result.chosen].getnnz(axis=1) > 0).mean()
    assert share >= goal.get("target", 0.4 if goal else 1)
    assert result.lower_bound < result.cost


def test_iterations_repeat_exactly():
    first, second = (solve(CoverProblem(hard()[:50, :150]), Stop(iterations=3)).chosen.tolist() for _ in range(2))
    assert first == second


def test_a_solver_that_dies_costs_no_answer():
    def dies(*_):
        raise RuntimeError("out of licences")

    notes = Notes()
    assert solve(CoverProblem(hard()), Stop(iterations=20), Solver(dies, notes=notes)).covered.all()
    assert "out of licences" in said(notes)


def test_a_solver_that_lies_is_not_believed():
    def lies(program, *_):
        return Outcome(np.zeros(len(program.costs)), 1000)

    result = solve(CoverProblem(hard()), Stop(iterations=20), Solver(lies))
    assert result.covered.all()
    assert result.lower_bound < result.cost


def test_a_call_that_is_cut_short_claims_no_proof(solver):
    matrix = hard()
    outcome = solver.backend(
        Program(np.ones(600), matrix, np.ones(300), np.full(300, np.inf), np.ones(600, bool)), 1, 1
    )
    assert outcome.values is None or outcome.bound < outcome.values.sum() - 1


@pytest.mark.parametrize("bad", [{"costs": 0}, {"weights": -1}, {"target": 0}, {"budget": -1}])
def test_bad_problems_are_refused(bad):
    with pytest.raises(ValueError):
        CoverProblem(np.eye(2), **bad)


@needs_data
@pytest.mark.parametrize("name", set_cover_optima())
def test_or_library_optima(name, solver):
    problem, optimum = read_set_cover(name), set_cover_optima()[name]
    # The long limit lets a back end finish its proof on a slow machine too.
    result = solve(problem, Stop(600), solver)
    assert problem.matrix[:, result.chosen].getnnz(axis=1).min() >= 1
    assert problem.costs[result.chosen].sum() == optimum == result.lower_bound


@pytest.mark.parametrize("goal", [{}, {"budget": 3}, {"target": 0.5}], ids=["full", "budget", "target"])
@pytest.mark.parametrize("seed", range(12))
def test_conflicts_equal_brute_force(seed, goal):
    table, demands, weights, _, _ = small(seed)
    pairs = np.array(list(combinations(range(11), 2)))[np.random.default_rng(seed).choice(55, 2 + seed, replace=False)]

    def is_allowed(columns):
        return not np.isin(pairs, columns).all(axis=1).any()

    result = solve(CoverProblem(table, demands, weights + 1, conflicts=pairs, **goal))
    choices = [(len(own), rows) for own, rows in every_choice(table, demands, []) if is_allowed(own)]
    most = max((weights + 1)[rows].sum() for size, rows in choices if size <= goal.get("budget", 11))
    needed = min(most, goal.get("target", 1) * (weights + 1).sum())
    covered = table[:, result.chosen].sum(axis=1) >= demands
    assert is_allowed(result.chosen)
    assert (weights + 1)[covered].sum() >= needed
    if "budget" not in goal:
        rivals = [
            size for size, rows in choices if ((weights + 1)[rows].sum() >= needed if goal else rows[covered].all())
        ]
        assert len(result.chosen) == min(rivals) == result.lower_bound


def test_the_bound_of_a_large_problem_stays_below_its_relaxation():
    rng = np.random.default_rng(0)
    places, devices = rng.random((6000, 2)), rng.random((500, 2))
    matrix = csr_matrix(np.linalg.norm(places[:, None] - devices, axis=2) < 0.2)
    relaxation = linprog(np.ones(500), -matrix.astype(float), np.full(6000, -3), bounds=(0, 1)).fun
    bound, _ = cover_bound(CoverProblem(matrix, 3).as_part(), 100, 100, Stop())
    assert 0.97 * relaxation <= bound <= relaxation + 1e-6
    assert 0.4 * relaxation <= quick_bound(CoverProblem(matrix, 3).as_part()) <= relaxation + 1e-6


@pytest.mark.parametrize("seed", range(20))
def test_the_quick_bound_stays_below_the_relaxation_under_costs(seed):
    table, demands, _, costs, _ = small(seed)
    table, demands = (own[table.sum(axis=1) >= demands] for own in (table, demands))
    relaxation = linprog(costs, -1.0 * table, -demands, bounds=(0, 1)).fun
    assert 0 < quick_bound(CoverProblem(table, demands, costs=costs).as_part()) <= relaxation + 1e-9


def test_local_search_needs_no_table_of_all_rows_by_all_chosen_columns():
    corridor = csr_matrix(diags([1.0] * 9, range(-4, 5), (20_000, 20_000)))
    part, covers = CoverProblem(corridor).as_part(), []
    tracemalloc.start()
    search = WeightedSearch(part, np.arange(0, 20_000, 4), np.random.default_rng(0))
    search.cheapen(5_000, 0, 100, Stop(iterations=500), covers.append)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak < 20_000 * 5_000 / 4
    assert len(covers[-1]) < 4_600 and corridor[:, covers[-1]].getnnz(axis=1).all()


@pytest.mark.parametrize("goal", [{"target": 0.6}, {"budget": 7.5}, {"budget": 7.5, "target": 0.4}])
@pytest.mark.parametrize("seed", range(6))
def test_costs_under_a_target_or_budget_equal_brute_force(seed, goal):
    rng = np.random.default_rng(seed)
    table, weights, costs, demand = (
        rng.random((25, 9)) < 0.3,
        rng.random(25),
        rng.choice([0.5, 2.2, 2.4, 5.2], 9),
        1 + seed % 2,
    )
    choices = [np.flatnonzero(bits >> np.arange(9) & 1) for bits in range(2**9)]
    options = [
        (weights[table[:, own].sum(axis=1) >= demand].sum() / weights.sum(), costs[own].sum()) for own in choices
    ]
    target = goal.get("target", 1)
    share, cost = max((min(share, target), -cost) for share, cost in options if cost <= goal.get("budget", np.inf))
    result = solve(CoverProblem(table, demand, weights, costs, **goal))
    assert min(result.share, target) == pytest.approx(share) and result.share_bound >= share - 1e-9
    assert result.cost <= goal.get("budget", np.inf) + 1e-9 and result.lower_bound <= -cost + 1e-9
    if share == target:
        assert result.cost == pytest.approx(-cost) == result.lower_bound
