"""Solves the problems of ../optimizers/ with SciPy. Their starts and bounds come as JSON."""

import json
import sys
from math import exp, log, sin, sqrt

import numpy as np
from scipy.optimize import Bounds, minimize

from further_formulas import FURTHER

SQRT2 = sqrt(2)


def sellar(x, z1, z2):
    root = sqrt(max(0, 0.01 + z1**2 + z2 + x - 0.2 * (z1 + z2))) - 0.1
    return root**2, root + z1 + z2


FORMULAS = {
    "HS1": dict(
        cost=lambda a, b: 100*(b - a**2)**2 + (1 - a)**2,
    ),
    "HS5": dict(
        cost=lambda a, b: sin(a + b) + (a - b)**2 - 1.5*a + 2.5*b + 1,
    ),
    "HS6": dict(
        cost=lambda a, b: (1 - a)**2,
        eq=lambda a, b: [10*(b - a**2)],
    ),
    "HS7": dict(
        cost=lambda a, b: log(1 + a**2) - b,
        eq=lambda a, b: [(1 + a**2)**2 + b**2 - 4],
    ),
    "HS10": dict(
        cost=lambda a, b: a - b,
        ineq=lambda a, b: [-3*a**2 + 2*a*b - b**2 + 1],
    ),
    "HS14": dict(
        cost=lambda a, b: (a - 2)**2 + (b - 1)**2,
        eq=lambda a, b: [a - 2*b + 1],
        ineq=lambda a, b: [1 - a**2/4 - b**2],
    ),
    "HS18": dict(
        cost=lambda a, b: 0.01*a**2 + b**2,
        ineq=lambda a, b: [a*b - 25, a**2 + b**2 - 25],
    ),
    "HS21": dict(
        cost=lambda a, b: 0.01*a**2 + b**2 - 100,
        ineq=lambda a, b: [10*a - b - 10],
    ),
    "HS26": dict(
        cost=lambda a, b, c: (a - b)**2 + (b - c)**4,
        eq=lambda a, b, c: [(1 + b**2)*a + c**4 - 3],
    ),
    "HS28": dict(
        cost=lambda a, b, c: (a + b)**2 + (b + c)**2,
        eq=lambda a, b, c: [a + 2*b + 3*c - 1],
    ),
    "HS35": dict(
        cost=lambda a, b, c: 9 - 8*a - 6*b - 4*c + 2*a**2 + 2*b**2 + c**2 + 2*a*b + 2*a*c,
        ineq=lambda a, b, c: [3 - a - b - 2*c],
    ),
    "HS39": dict(
        cost=lambda a, b, c, d: -a,
        eq=lambda a, b, c, d: [b - a**3 - c**2, a**2 - b - d**2],
    ),
    "HS40": dict(
        cost=lambda a, b, c, d: -a*b*c*d,
        eq=lambda a, b, c, d: [a**3 + b**2 - 1, a**2*d - c, d**2 - b],
    ),
    "HS43": dict(
        cost=lambda a, b, c, d: a**2 + b**2 + 2*c**2 + d**2 - 5*a - 5*b - 21*c + 7*d,
        ineq=lambda a, b, c, d: [8 - a**2 - b**2 - c**2 - d**2 - a + b - c + d, 10 - a**2 - 2*b**2 - c**2 - 2*d**2 + a + d, 5 - 2*a**2 - b**2 - c**2 - 2*a + b + d],
    ),
    "HS65": dict(
        cost=lambda a, b, c: (a - b)**2 + (a + b - 10)**2/9 + (c - 5)**2,
        ineq=lambda a, b, c: [48 - a**2 - b**2 - c**2],
    ),
    "HS71": dict(
        cost=lambda a, b, c, d: a*d*(a + b + c) + c,
        eq=lambda a, b, c, d: [a**2 + b**2 + c**2 + d**2 - 40],
        ineq=lambda a, b, c, d: [a*b*c*d - 25],
    ),
    "HS76": dict(
        cost=lambda a, b, c, d: a**2 + 0.5*b**2 + c**2 + 0.5*d**2 - a*c + c*d - a - 3*b + c - d,
        ineq=lambda a, b, c, d: [5 - a - 2*b - c - d, 4 - 3*a - b - 2*c + d, b + 4*c - 1.5],
    ),
    "HS77": dict(
        cost=lambda a, b, c, d, e: (a - 1)**2 + (a - b)**2 + (c - 1)**2 + (d - 1)**4 + (e - 1)**6,
        eq=lambda a, b, c, d, e: [a**2*d + sin(d - e) - 2*SQRT2, b + c**4*d**2 - 8 - SQRT2],
    ),
    "HS100": dict(
        cost=lambda a, b, c, d, e, f, g: (a - 10)**2 + 5*(b - 12)**2 + c**4 + 3*(d - 11)**2 + 10*e**6 + 7*f**2 + g**4 - 4*f*g - 10*f - 8*g,
        ineq=lambda a, b, c, d, e, f, g: [127 - 2*a**2 - 3*b**4 - c - 4*d**2 - 5*e, 282 - 7*a - 3*b - 10*c**2 - d + e, 196 - 23*a - b**2 - 6*f**2 + 8*g, -4*a**2 - b**2 + 3*a*b - 2*c**2 - 5*f + 11*g],
    ),
    "Sellar": dict(
        cost=lambda *x: x[0] ** 2 + x[2] + sellar(*x)[0] + exp(-sellar(*x)[1]),
        ineq=lambda *x: [sellar(*x)[0] - 3.16, 24 - sellar(*x)[1]],
    ),
    **FURTHER,
}


def solve(problem, method):
    formulas = FORMULAS[problem["name"]]
    # One evaluation of a model gives the cost and every constraint, so distinct points are counted.
    points = set()

    def counted(formula):
        def call(x):
            points.add(tuple(x))
            return formula(*x)

        return call

    def side(key, none):
        given = np.array(problem.get(key), dtype=float)
        return np.broadcast_to(np.where(np.isnan(given), none, given), len(problem["start"]))

    bounds = Bounds(side("lower", -np.inf), side("upper", np.inf))
    limits = [{"type": kind, "fun": counted(formulas[kind])} for kind in ("eq", "ineq") if kind in formulas]
    start = np.clip(problem["start"], bounds.lb, bounds.ub)
    # 1e-6 is the tolerance that OpenMDAO's ScipyOptimizeDriver passes.
    found = minimize(
        counted(formulas["cost"]), start, method=method, bounds=bounds, constraints=limits, tol=1e-6
    )
    misses = [abs(value) for value in formulas.get("eq", lambda *x: [])(*found.x)]
    misses += [-value for value in formulas.get("ineq", lambda *x: [])(*found.x)]
    return {"evaluations": len(points), "cost": float(found.fun), "violation": float(max([0, *misses]))}


problems = json.loads(sys.argv[1])
print(json.dumps({method: [solve(one, method) for one in problems] for method in ("SLSQP", "COBYLA")}))
