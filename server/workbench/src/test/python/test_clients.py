"""The installed executable behind the real PuLP, Pyomo and linopy. .ci/clients runs this, with `blockplex` on PATH."""

import logging
import os
import random
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import linopy
import pandas as pd
import pulp
import pyomo.environ as pyo
from pyomo.common.errors import ApplicationError
from pyomo.common.log import LoggingIntercept

ROOT = Path(__file__).resolve().parents[5]
EXECUTABLE = shutil.which("blockplex")


def both_protocols():
    return {
        "ampl": pyo.SolverFactory("blockplex"),
        "cbc": pyo.SolverFactory("cbc", executable=EXECUTABLE),
    }.items()


def mills(count, domain=pyo.NonNegativeReals):
    """Four rows for each mill, and two that tie them."""
    numbers = random.Random(count)
    model = pyo.ConcreteModel()
    products = range(5)
    model.make = pyo.Var(range(count), products, domain=domain, bounds=(0, 40))
    model.gain = pyo.Objective(expr=7 + sum(numbers.randint(5, 30) * amount for amount in model.make.values()), sense=pyo.maximize)
    model.hours = pyo.Constraint(
        range(count),
        range(4),
        rule=lambda m, mill, _: sum(numbers.randint(1, 9) * m.make[mill, p] for p in products) <= numbers.randint(40, 90),
    )
    model.shared = pyo.Constraint(
        range(2), rule=lambda m, _: sum(numbers.randint(1, 9) * amount for amount in m.make.values()) <= 31.5 * count
    )
    return model


def by_highs(model):
    pyo.SolverFactory("appsi_highs").solve(model, options={"solver": "ipm"} if model.make[0, 0].is_continuous() else {})
    return model.gain()


def market_split():
    """No solver finishes it, and any choice is a plan."""
    numbers = random.Random(3)
    model = pyo.ConcreteModel()
    model.take = pyo.Var(range(60), domain=pyo.Binary)
    model.short = pyo.Var(range(7), domain=pyo.NonNegativeReals)
    model.cost = pyo.Objective(expr=sum(model.short.values()))
    model.half = pyo.Constraint(range(7), rule=lambda m, i: sum(numbers.randrange(100) * x for x in m.take.values()) + m.short[i] == 1500)
    return model


class PyomoTest(unittest.TestCase):
    def test_optimum_duals_and_reduced_costs_are_those_of_highs(self):
        def solved(solver):
            model = mills(6)
            model.dual, model.rc = pyo.Suffix(direction=pyo.Suffix.IMPORT), pyo.Suffix(direction=pyo.Suffix.IMPORT)
            solver.solve(model)
            return [model.gain(), *(model.dual[row] for row in model.shared.values()), *(model.rc[x] for x in model.make.values())]

        expected = solved(pyo.SolverFactory("appsi_highs"))
        for name, solver in both_protocols():
            with self.subTest(name):
                for found, wanted in zip(solved(solver), expected, strict=True):
                    self.assertAlmostEqual(found, wanted, 6)

    def test_a_hundred_thousand_rows(self):
        model = mills(25_000)
        expected = by_highs(model)
        for name, solver in both_protocols():
            with self.subTest(name):
                model.make[:, :].set_value(0)
                solver.solve(model)
                self.assertAlmostEqual(model.gain() / expected, 1, 9)

    def test_integers_are_solved_and_a_plan_is_a_start(self):
        expected = by_highs(mills(4, pyo.NonNegativeIntegers))
        for name, solver in both_protocols():
            with self.subTest(name):
                model = mills(4, pyo.NonNegativeIntegers)
                solver.solve(model, options={"ratio": 0})
                self.assertAlmostEqual(model.gain(), expected, 6)
                with tempfile.NamedTemporaryFile("r") as log:
                    solver.solve(model, logfile=log.name, **({"warmstart": True} if name == "cbc" else {}))
                    self.assertRegex(Path(log.name).read_text(), "given plan")

    def test_a_plan_that_a_limit_cuts_short_is_not_optimal(self):
        for name, solver in both_protocols():
            with self.subTest(name):
                model = market_split()
                results = solver.solve(model, options={"maxNodes": 20})
                self.assertFalse(pyo.check_optimal_termination(results))
                for row in model.half.values():
                    self.assertAlmostEqual(row.body(), 1500, 6)

    def test_a_nonlinear_model_is_refused_by_name(self):
        model = mills(1)
        model.curve = pyo.Constraint(expr=pyo.exp(model.make[0, 0]) <= 9)
        with LoggingIntercept(level=logging.ERROR) as log, self.assertRaises(ApplicationError):
            pyo.SolverFactory("blockplex").solve(model, symbolic_solver_labels=True)
        self.assertIn("exp in the constraint curve", log.getvalue())


class PulpTest(unittest.TestCase):
    def test_a_maximum_with_prices_from_both_file_formats(self):
        for use_mps in (True, False):
            model = pulp.LpProblem("bakery", pulp.LpMaximize)
            bread, cake = model.add_variable("bread", 0), model.add_variable("cake", 0, 3)
            model += 2 * bread + 5 * cake
            model += bread + 2 * cake <= 10, "oven"
            pulp.COIN_CMD(path="blockplex", msg=False, presolve=True, cuts=True).solve_CBC(model, use_mps=use_mps)
            self.assertEqual([model.objective.value(), model.constraints["oven"].pi, cake.dj], [23, 2, 1])


class LinopyTest(unittest.TestCase):
    def test_a_basis_is_written_and_spares_the_next_solve_its_pivots(self):
        model, hours = linopy.Model(), pd.RangeIndex(4, name="hour")
        wind, gas = (model.add_variables(0, limit, coords=[hours], name=name) for name, limit in [("wind", 25), ("gas", 99)])
        model.add_constraints(wind + gas >= pd.Series([10, 20, 30, 40], hours), name="demand")
        model.add_objective((1e-7 * wind + 3e-7 * gas).sum())
        with tempfile.TemporaryDirectory() as folder:
            basis, log = Path(folder, "basis.bas"), Path(folder, "log")
            self.assertEqual(model.solve("cbc", basis_fn=basis), ("ok", "optimal"))
            self.assertAlmostEqual(1e7 * model.objective.value, 140, 6)
            model.solve("cbc", warmstart_fn=basis, log_fn=log)
            self.assertRegex(log.read_text(), r"\b0 pivots")


class ManualTest(unittest.TestCase):
    def test_every_python_example_prints_what_its_last_comment_says(self):
        for page in (ROOT / "README.md", ROOT / "docs" / "python.md"):
            examples = re.findall(r"```python\n(.*?)```", page.read_text(), re.DOTALL)
            self.assertTrue(examples, page)
            for example in examples:
                with self.subTest(example):
                    run = subprocess.run([sys.executable, "-c", example], capture_output=True, text=True, check=False)
                    self.assertEqual(run.returncode, 0, run.stderr)
                    self.assertEqual(run.stdout.splitlines()[-1], example.rsplit("# ", 1)[1].strip())
                    if "BLOCKPLEX_SERVER" in os.environ and "Blockplex" in run.stdout:
                        self.assertIn(os.environ["BLOCKPLEX_SERVER"] + "/solves/", run.stdout)
