"""The formulas of ../optimizers/further-problems.ts and held-out-problems.ts."""

from math import cos, exp, pi, sin, sqrt

# COBYLA steps outside the bounds of HS62. This log gives NaN there, where that of math would raise.
from numpy import log

FURTHER = {
    "HS2": dict(
        cost=lambda a, b: 100*(b - a**2)**2 + (1 - a)**2,
    ),
    "HS3": dict(
        cost=lambda a, b: b + 1e-5*(b - a)**2,
    ),
    "HS4": dict(
        cost=lambda a, b: (a + 1)**3/3 + b,
    ),
    "HS8": dict(
        cost=lambda a, b: -1,
        eq=lambda a, b: [a*a + b*b - 25, a*b - 9],
    ),
    "HS9": dict(
        cost=lambda a, b: sin(pi*a/12)*cos(pi*b/16),
        eq=lambda a, b: [4*a - 3*b],
    ),
    "HS11": dict(
        cost=lambda a, b: (a - 5)**2 + b*b - 25,
        ineq=lambda a, b: [b - a*a],
    ),
    "HS12": dict(
        cost=lambda a, b: .5*a*a + b*b - a*b - 7*a - 7*b,
        ineq=lambda a, b: [25 - 4*a*a - b*b],
    ),
    "HS15": dict(
        cost=lambda a, b: 100*(b - a**2)**2 + (1 - a)**2,
        ineq=lambda a, b: [a*b - 1, a + b*b],
    ),
    "HS19": dict(
        cost=lambda a, b: (a - 10)**3 + (b - 20)**3,
        ineq=lambda a, b: [(a - 5)**2 + (b - 5)**2 - 100, 82.81 - (b - 5)**2 - (a - 6)**2],
    ),
    "HS22": dict(
        cost=lambda a, b: (a - 2)**2 + (b - 1)**2,
        ineq=lambda a, b: [2 - a - b, b - a*a],
    ),
    "HS23": dict(
        cost=lambda a, b: a*a + b*b,
        ineq=lambda a, b: [a + b - 1, a*a + b*b - 1, 9*a*a + b*b - 9, a*a - b, b*b - a],
    ),
    "HS27": dict(
        cost=lambda a, b, c: .01*(a - 1)**2 + (b - a*a)**2,
        eq=lambda a, b, c: [a + c*c + 1],
    ),
    "HS29": dict(
        cost=lambda a, b, c: -a*b*c,
        ineq=lambda a, b, c: [48 - a*a - 2*b*b - 4*c*c],
    ),
    "HS32": dict(
        cost=lambda a, b, c: (a + 3*b + c)**2 + 4*(a - b)**2,
        eq=lambda a, b, c: [1 - a - b - c],
        ineq=lambda a, b, c: [6*b + 4*c - a**3 - 3],
    ),
    "HS34": dict(
        cost=lambda a, b, c: -a,
        ineq=lambda a, b, c: [b - exp(a), c - exp(b)],
    ),
    "HS36": dict(
        cost=lambda a, b, c: -a*b*c,
        ineq=lambda a, b, c: [72 - a - 2*b - 2*c],
    ),
    "HS38": dict(
        cost=lambda a, b, c, d: 100*(b - a*a)**2 + (1 - a)**2 + 90*(d - c*c)**2 + (1 - c)**2 + 10.1*((b - 1)**2 + (d - 1)**2) + 19.8*(b - 1)*(d - 1),
    ),
    "HS42": dict(
        cost=lambda a, b, c, d: (a - 1)**2 + (b - 2)**2 + (c - 3)**2 + (d - 4)**2,
        eq=lambda a, b, c, d: [a - 2, c*c + d*d - 2],
    ),
    "HS48": dict(
        cost=lambda a, b, c, d, e: (a - 1)**2 + (b - c)**2 + (d - e)**2,
        eq=lambda a, b, c, d, e: [a + b + c + d + e - 5, c - 2*(d + e) + 3],
    ),
    "HS60": dict(
        cost=lambda a, b, c: (a - 1)**2 + (a - b)**2 + (b - c)**4,
        eq=lambda a, b, c: [a*(1 + b*b) + c**4 - 4 - 3*sqrt(2)],
    ),
    "HS63": dict(
        cost=lambda a, b, c: 1000 - a*a - 2*b*b - c*c - a*b - a*c,
        eq=lambda a, b, c: [8*a + 14*b + 7*c - 56, a*a + b*b + c*c - 25],
    ),
    "HS64": dict(
        cost=lambda a, b, c: 5*a + 50000/a + 20*b + 72000/b + 10*c + 144000/c,
        ineq=lambda a, b, c: [1 - 4/a - 32/b - 120/c],
    ),
    "HS78": dict(
        cost=lambda a, b, c, d, e: a*b*c*d*e,
        eq=lambda a, b, c, d, e: [a*a + b*b + c*c + d*d + e*e - 10, b*c - 5*d*e, a**3 + b**3 + 1],
    ),
    "HS79": dict(
        cost=lambda a, b, c, d, e: (a - 1)**2 + (a - b)**2 + (b - c)**2 + (c - d)**4 + (d - e)**4,
        eq=lambda a, b, c, d, e: [a + b*b + c**3 - 2 - 3*sqrt(2), b - c*c + d + 2 - 2*sqrt(2), a*e - 2],
    ),
    "HS16": dict(
        cost=lambda a, b: 100*(b - a**2)**2 + (1 - a)**2,
        ineq=lambda a, b: [a + b*b, a*a + b],
    ),
    "HS17": dict(
        cost=lambda a, b: 100*(b - a**2)**2 + (1 - a)**2,
        ineq=lambda a, b: [b*b - a, a*a - b],
    ),
    "HS20": dict(
        cost=lambda a, b: 100*(b - a**2)**2 + (1 - a)**2,
        ineq=lambda a, b: [a + b*b, a*a + b, a*a + b*b - 1],
    ),
    "HS24": dict(
        cost=lambda a, b: ((a - 3)**2 - 9)*b**3/(27*sqrt(3)),
        ineq=lambda a, b: [a/sqrt(3) - b, a + sqrt(3)*b, 6 - a - sqrt(3)*b],
    ),
    "HS30": dict(
        cost=lambda a, b, c: a*a + b*b + c*c,
        ineq=lambda a, b, c: [a*a + b*b - 1],
    ),
    "HS31": dict(
        cost=lambda a, b, c: 9*a*a + b*b + 9*c*c,
        ineq=lambda a, b, c: [a*b - 1],
    ),
    "HS33": dict(
        cost=lambda a, b, c: (a - 1)*(a - 2)*(a - 3) + c,
        ineq=lambda a, b, c: [c*c - a*a - b*b, a*a + b*b + c*c - 4],
    ),
    "HS37": dict(
        cost=lambda a, b, c: -a*b*c,
        ineq=lambda a, b, c: [72 - a - 2*b - 2*c, a + 2*b + 2*c],
    ),
    "HS41": dict(
        cost=lambda a, b, c, d: 2 - a*b*c,
        eq=lambda a, b, c, d: [a + 2*b + 2*c - d],
    ),
    "HS44": dict(
        cost=lambda a, b, c, d: a - b - c - a*c + a*d + b*c - b*d,
        ineq=lambda a, b, c, d: [8 - a - 2*b, 12 - 4*a - b, 12 - 3*a - 4*b, 8 - 2*c - d, 8 - c - 2*d, 5 - c - d],
    ),
    "HS45": dict(
        cost=lambda a, b, c, d, e: 2 - a*b*c*d*e/120,
    ),
    "HS46": dict(
        cost=lambda a, b, c, d, e: (a - b)**2 + (c - 1)**2 + (d - 1)**4 + (e - 1)**6,
        eq=lambda a, b, c, d, e: [a*a*d + sin(d - e) - 1, b + c**4*d*d - 2],
    ),
    "HS47": dict(
        cost=lambda a, b, c, d, e: (a - b)**2 + (b - c)**3 + (c - d)**4 + (d - e)**4,
        eq=lambda a, b, c, d, e: [a + b*b + c**3 - 3, b - c*c + d - 1, a*e - 1],
    ),
    "HS49": dict(
        cost=lambda a, b, c, d, e: (a - b)**2 + (c - 1)**2 + (d - 1)**4 + (e - 1)**6,
        eq=lambda a, b, c, d, e: [a + b + c + 4*d - 7, c + 5*e - 6],
    ),
    "HS50": dict(
        cost=lambda a, b, c, d, e: (a - b)**2 + (b - c)**2 + (c - d)**4 + (d - e)**2,
        eq=lambda a, b, c, d, e: [a + 2*b + 3*c - 6, b + 2*c + 3*d - 6, c + 2*d + 3*e - 6],
    ),
    "HS51": dict(
        cost=lambda a, b, c, d, e: (a - b)**2 + (b + c - 2)**2 + (d - 1)**2 + (e - 1)**2,
        eq=lambda a, b, c, d, e: [a + 3*b - 4, c + d - 2*e, b - e],
    ),
    "HS52": dict(
        cost=lambda a, b, c, d, e: (4*a - b)**2 + (b + c - 2)**2 + (d - 1)**2 + (e - 1)**2,
        eq=lambda a, b, c, d, e: [a + 3*b, c + d - 2*e, b - e],
    ),
    "HS53": dict(
        cost=lambda a, b, c, d, e: (a - b)**2 + (b + c - 2)**2 + (d - 1)**2 + (e - 1)**2,
        eq=lambda a, b, c, d, e: [a + 3*b, c + d - 2*e, b - e],
    ),
    "HS61": dict(
        cost=lambda a, b, c: 4*a*a + 2*b*b + 2*c*c - 33*a + 16*b - 24*c,
        eq=lambda a, b, c: [3*a - 2*b*b - 7, 4*a - c*c - 11],
    ),
    "HS62": dict(
        cost=lambda a, b, c: -32.174*(255*log((a + b + c + 0.03)/(0.09*a + b + c + 0.03)) + 280*log((b + c + 0.03)/(0.07*b + c + 0.03)) + 290*log((c + 0.03)/(0.13*c + 0.03))),
        eq=lambda a, b, c: [a + b + c - 1],
    ),
    "HS66": dict(
        cost=lambda a, b, c: 0.2*c - 0.8*a,
        ineq=lambda a, b, c: [b - exp(a), c - exp(b)],
    ),
    "HS80": dict(
        cost=lambda a, b, c, d, e: exp(a*b*c*d*e),
        eq=lambda a, b, c, d, e: [a*a + b*b + c*c + d*d + e*e - 10, b*c - 5*d*e, a**3 + b**3 + 1],
    ),
    "HS113": dict(
        cost=lambda a, b, c, d, e, f, g, h, i, j: a*a + b*b + a*b - 14*a - 16*b + (c - 10)**2 + 4*(d - 5)**2 + (e - 3)**2 + 2*(f - 1)**2 + 5*g*g + 7*(h - 11)**2 + 2*(i - 10)**2 + (j - 7)**2 + 45,
        ineq=lambda a, b, c, d, e, f, g, h, i, j: [105 - 4*a - 5*b + 3*g - 9*h, -10*a + 8*b + 17*g - 2*h, 8*a - 2*b - 5*i + 2*j + 12, 120 - 3*(a - 2)**2 - 4*(b - 3)**2 - 2*c*c + 7*d, 40 - 5*a*a - 8*b - (c - 6)**2 + 2*d, 30 - 0.5*(a - 8)**2 - 2*(b - 4)**2 - 3*e*e + f, -a*a - 2*(b - 2)**2 + 2*a*b - 14*e + 6*f, 3*a - 6*b - 12*(i - 8)**2 + 7*j],
    ),
}
