"""Writes reference.tsv, the values that tests/accuracy.rs measures against. Needs mpmath.

Each row is: function, type, two arguments, the nearest float to the true result (all as the bits
of an f64), and how far the true result is from that float, in its last places.
"""

import math
import random
import struct
from pathlib import Path

import mpmath
from mpmath import mpf

mpmath.mp.prec = 1400
random.seed(2026)
ROWS = 120
FORMATS = {"f64": (53, -1074, 1024), "f32": (24, -149, 128)}
FUNCTIONS = {
    "sqrt": mpmath.sqrt, "exp": mpmath.exp, "ln": mpmath.ln, "log2": lambda x: mpmath.log(x, 2),
    "log10": mpmath.log10, "sin": mpmath.sin, "cos": mpmath.cos, "tan": mpmath.tan,
    "asin": mpmath.asin, "acos": mpmath.acos, "atan": mpmath.atan, "pow": mpmath.power,
}


def last_place(value, kind):
    digits, lowest, _ = FORMATS[kind]
    return mpf(2) ** (max(mpmath.frexp(value)[1] - digits, lowest) if value else lowest)


def nearest(value, kind):
    unit = last_place(value, kind)
    return mpmath.nint(value / unit) * unit


def arguments(name, kind):
    """Ordinary values, the whole range of exponents, and each function's hard spots."""
    digits, lowest, highest = FORMATS[kind]
    sign = random.choice([-1, 1])
    anywhere = math.ldexp(random.uniform(0.5, 0.99), random.randint(lowest + 1, highest))
    tiny = math.ldexp(random.random(), -random.randint(1, digits - 2))
    if name == "exp":
        edge = random.choice([highest - 4 * random.random(), lowest + digits * random.random()])
        return random.choice([random.uniform(-20, 20), sign * tiny, edge * math.log(2)]), 0
    if name in ("asin", "acos"):
        return sign * random.choice([random.random(), tiny, 1 - tiny, min(anywhere, 1)]), 0
    if name in ("sin", "cos", "tan", "atan"):
        quarter_turns = random.randint(1, 10 ** random.randint(1, 12)) * mpmath.pi / 2
        return sign * random.choice([random.uniform(0, 10), anywhere, tiny, quarter_turns]), 0
    base = nearest(mpf(random.choice([random.uniform(0, 10), anywhere, 1 + sign * tiny])), kind)
    if name != "pow" or base == 1:
        return base, 0
    exponent = random.uniform(lowest, highest - 2) / mpmath.log(base, 2)
    return random.choice([(base, exponent), (-base, mpmath.floor(exponent))])


def row(name, kind, x, y):
    x, y = nearest(mpf(x), kind), nearest(mpf(y), kind)
    exact = FUNCTIONS[name](*([x, y] if name == "pow" else [x]))
    rounded = nearest(exact, kind)
    if abs(rounded) >= mpf(2) ** FORMATS[kind][2]:
        return ""
    offset = float((exact - rounded) / last_place(exact, kind))
    bits = [struct.pack(">d", float(value)).hex() for value in (x, y, math.copysign(rounded, mpmath.sign(exact)))]
    return "\t".join([name, kind, *bits, f"{offset:.6f}"]) + "\n"


rows = [
    row(name, kind, *arguments(name, kind))
    for name in FUNCTIONS
    for kind, count in (("f64", ROWS * 2), ("f32", ROWS // 2))
    for _ in range(count)
]
# The f64 that is nearest to a multiple of π/2, and the largest.
for angle in (math.ldexp(6381956970095103, 797), 1.7976931348623157e308):
    rows += [row(name, "f64", angle, 0) for name in ("sin", "cos", "tan")]
Path(__file__).with_name("reference.tsv").write_text("".join(rows))
