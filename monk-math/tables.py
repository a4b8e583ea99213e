#!/usr/bin/env python3
"""Writes the files of src/tables, and asserts what the error bounds assume of them. Needs mpmath."""

import math
from pathlib import Path

from mpmath import atan, cospi, floor, ln, mp, mpf, nint, pi, sinpi

mp.prec = 1500
Row = tuple[float, ...]


def multiple(value: mpf, power: int) -> float:
    """The nearest multiple of 2^power."""
    return float(nint(value / mpf(2) ** power) * mpf(2) ** power)


def leading(value: mpf, bits: int) -> float:
    """`value` rounded to so few bits that a product with it is exact."""
    return multiple(value, math.frexp(float(value))[1] - bits)


def with_rest(value: mpf, *parts: float) -> Row:
    return (*parts, float(value - sum(map(mpf, parts))))


def constant(doc: str, name: str, value: Row) -> str:
    return f"/// {doc}\npub const {name}: ({', '.join(['f64'] * len(value))}) = {value!r};\n"


def table(doc: str, name: str, rows: list[Row]) -> str:
    kind = f"&[({', '.join('i64' if isinstance(n, int) else 'f64' for n in rows[0])}); {len(rows)}]"
    lines = "".join(f"    {row!r},\n" for row in rows)
    return f"/// {doc}\n#[rustfmt::skip]\npub const {name}: {kind} = &[\n{lines}];\n"


def write(name: str, *items: str) -> None:
    text = "\n".join(["//! Written by tables.py.\n", *items])
    (Path(__file__).parent / "src" / "tables" / f"{name}.rs").write_text(text, encoding="utf-8")


def exponential() -> None:
    step = ln(2) / 128
    powers = [mpf(2) ** (mpf(j) / 128) for j in range(128)]
    write(
        "exponential",
        constant("ln 2 / 128: 35 bits, and the rest.", "STEP", with_rest(step, leading(step, 35))),
        table("2^(j / 128): 26 bits, and the rest.", "POWERS", [with_rest(p, leading(p, 26)) for p in powers]),
    )


def logarithm() -> None:
    """Row 75 is centred on 1. Rows are 2^-8 apart below it, and 2^-7 above."""
    rows = []
    for j in range(128):
        low, centre, high = (1 + (j - 75 + d) / mpf(128 if j - 75 + d > 0 else 256) for d in (-0.5, 0, 0.5))
        # Just below 1, any other `c` would make `r` larger than the logarithm.
        inverse = 1.0 if j == 74 else multiple(1 / centre, -7 if j < 75 else -8)
        for m in (low, high):
            r = abs(m * inverse - 1)
            assert r < 2**-7.4 and r < 1.6 * abs(ln(m))
        value = -ln(inverse)
        rows.append((int(inverse * 256), *with_rest(value, multiple(value, -42))))
    write(
        "logarithm",
        constant("ln 2: a multiple of 2^-42, and the rest.", "LN_2", with_rest(ln(2), multiple(ln(2), -42))),
        table("A `c` near 1 / m, in 256ths, and −ln c: a multiple of 2^-42, and the rest.", "INVERSES", rows),
    )


def trig() -> None:
    step = pi / 256
    first = multiple(step, -36)
    rows = []
    for k in range(256):
        sine, cosine = sinpi(mpf(k) / 256), cospi(mpf(k) / 256)
        rows.append((*with_rest(sine, float(sine)), *with_rest(cosine, leading(cosine, 26))))
    bits = int(floor(2 / pi * 2**1280))
    words = "".join(f"    0x{bits >> 64 * (20 - i) & 2**64 - 1:016x},\n" for i in range(21))
    write(
        "trig",
        constant(
            "π / 256: a multiple of 2^-36, one of 2^-66, and the rest.",
            "STEP",
            with_rest(step, first, multiple(step - first, -66)),
        ),
        f"/// 2 / π: its whole part, and the first 1,280 bits after the point.\npub const TWO_OVER_PI: &[u64; 21] = &[\n{words}];\n",
        table("sin(kπ / 256): the nearest, and the rest. Then the cosine: 26 bits, and the rest.", "SINES", rows),
    )


def inverse_trig() -> None:
    angles = [atan(mpf(j) / 64) for j in range(65)]
    write("inverse_trig", table("atan(j / 64): the nearest, and the rest.", "ANGLES", [with_rest(a, float(a)) for a in angles]))


exponential()
logarithm()
trig()
inverse_trig()
