#!/usr/bin/env python3
"""Prints the values that accuracy.rs measures against. Needs mpmath.

usage: reference.py [COUNT] > FILE

For each function and type it draws COUNT random arguments, and half as many at the hard spots. A row
is the function, the type, `random` or `hard`, the nearest float to the true result, how far the true
result is from that in its last places, and the arguments.
"""

import math
import random
import sys
from dataclasses import dataclass
from typing import Callable

import mpmath
from mpmath import mp, mpf

mp.prec = 200


@dataclass(frozen=True)
class Format:
    name: str
    digits: int
    lowest: int
    highest: int

    def last_place(self, value: mpf) -> mpf:
        return mpf(2) ** (max(mpmath.frexp(value)[1] - self.digits, self.lowest) if value else self.lowest)

    def nearest(self, value: mpf) -> mpf:
        return mpmath.nint(value / self.last_place(value)) * self.last_place(value)

    def anywhere(self, highest: int | None = None) -> float:
        """A magnitude with any exponent."""
        return math.ldexp(random.uniform(0.5, 0.999), random.randint(self.lowest + 1, highest or self.highest))

    def tiny(self) -> float:
        return math.ldexp(random.random(), -random.randint(1, self.digits + 2))

    def text(self, value: mpf) -> str:
        """The fewest digits that give this float."""
        if self.name == "f64":
            return repr(float(value))
        texts = (f"{float(value):.{count}g}" for count in range(1, 10))
        return next(text for text in texts if self.nearest(mpf(text)) == value)


FUNCTIONS: dict[str, Callable[..., mpf]] = {
    **{name: getattr(mpmath, name) for name in "sqrt hypot exp ln log10 sin cos tan asin acos atan".split()},
    **{name: getattr(mpmath, name) for name in "atan2 sinh cosh tanh asinh acosh atanh floor ceil".split()},
    "cbrt": lambda x: mpmath.sign(x) * mpmath.cbrt(abs(x)),
    "exp2": lambda x: mpf(2) ** x,
    "exp_m1": mpmath.expm1,
    "ln_1p": mpmath.log1p,
    "log2": lambda x: mpmath.log(x, 2),
    "powf": mpmath.power,
    "powi": mpmath.power,
    "round": lambda x: mpmath.sign(x) * mpmath.floor(abs(x) + 0.5),
    "trunc": lambda x: mpmath.sign(x) * mpmath.floor(abs(x)),
}


def sign() -> int:
    return random.choice([-1, 1])


def power_arguments(name: str, kind: Format, base: float, size: float) -> list[float]:
    """With an exponent that makes the result about 2^size."""
    base = float(kind.nearest(mpf(base)))
    exponent = size / math.log2(base) if base != 1 else size
    if name == "powi" or random.random() < 0.2:
        return [sign() * base, max(-(2**31), min(round(exponent), 2**31 - 1))]
    return [base, exponent]


def random_arguments(name: str, kind: Format) -> list[float]:
    """From an everyday range, or with any exponent."""
    is_everyday = random.random() < 0.5
    size = random.uniform(0, random.choice([1, 10, 100])) if is_everyday else kind.anywhere()
    match name:
        case "sqrt" | "ln" | "log2" | "log10":
            return [size]
        case "ln_1p":
            return [size if size >= 1 else sign() * size]
        case "acosh":
            return [1 + size if is_everyday or size < 1 else size]
        case "asin" | "acos" | "atanh":
            return [sign() * (random.random() if is_everyday else kind.anywhere(-1))]
        case "exp" | "exp2" | "exp_m1" | "sinh" | "cosh":
            return [sign() * (size if is_everyday else kind.anywhere(kind.highest.bit_length() - 1))]
        case "hypot" | "atan2":
            other = random.choice([min(size * 2 ** random.uniform(-30, 0), 1e300), kind.anywhere()])
            return random.sample([sign() * size, sign() * (random.uniform(0, 10) if is_everyday else other)], 2)
        case "powf" | "powi":
            limit = 20 if is_everyday else kind.highest
            return power_arguments(name, kind, size or 1, random.uniform(-limit, limit))
    return [sign() * size]


def hard_arguments(name: str, kind: Format) -> list[float]:
    """Next to zeros, poles, ties and the ends of the range."""
    near_one, tiny = 1 + sign() * kind.tiny(), sign() * kind.tiny()
    edge = random.choice([kind.highest - 2 * random.random(), kind.lowest - 1 + kind.digits * random.random()])
    short = random.getrandbits(kind.digits // 2 + 1) | 1
    subnormal = math.ldexp(random.getrandbits(kind.digits - 2) + 1, kind.lowest)
    match name:
        case "sqrt" | "cbrt":
            return [random.choice([near_one, subnormal, (short + 0.5) ** 2])]
        case "ln" | "log2" | "log10":
            return [random.choice([near_one, subnormal, near_one * 2 ** random.randint(-9, 9)])]
        case "ln_1p":
            return [random.choice([tiny, abs(tiny) - 1])]
        case "acosh":
            return [1 + abs(tiny)]
        case "asin" | "acos" | "atanh":
            return [sign() * random.choice([abs(tiny), 1 - abs(tiny)])]
        case "exp" | "exp_m1" | "sinh" | "cosh" | "tanh":
            return [random.choice([tiny, (edge + random.randint(0, 1)) * math.log(2)])]
        case "exp2":
            return [random.choice([tiny, edge])]
        case "sin" | "cos" | "tan":
            return [random.choice([tiny, random.randint(1, 10 ** random.randint(1, 12)) * math.pi / 2])]
        case "hypot" | "atan2":
            return random.choice([[near_one, tiny], [tiny, -near_one], [subnormal, random.choice([2, 3 * subnormal])]])
        case "powf" | "powi":
            tie = [short, 2]
            return random.choice([tie, power_arguments(name, kind, random.choice([near_one, 9.1]), edge)])
        case "floor" | "ceil" | "round" | "trunc":
            return [sign() * (random.getrandbits(random.randint(1, kind.digits)) + random.choice([0.5, 0.5 + tiny]))]
    return [random.choice([tiny, near_one, 1 / (tiny or 1)])]


def row(name: str, kind: Format, spot: str, drawn: list[float]) -> str | None:
    """`None` if the result is not finite."""
    arguments = [kind.nearest(mpf(value)) for value in drawn]
    texts = [kind.text(value) for value in arguments]
    if name == "powi":
        arguments[1], texts[1] = mpf(drawn[1]), str(drawn[1])
    # A tiny angle differs from its slope, which may be a tie, only that far down.
    with mp.workprec(4400 if name == "atan2" and abs(arguments[0] / (arguments[1] or 1)) < 1e-20 else 200):
        exact = FUNCTIONS[name](*arguments)
        if not isinstance(exact, mpf) or not mpmath.isfinite(exact):
            return None
        rounded = kind.nearest(exact)
        offset = float((exact - rounded) / kind.last_place(exact))
    if abs(rounded) >= mpf(2) ** kind.highest:
        return None
    return " ".join([name, kind.name, spot, kind.text(rounded), f"{offset:.4f}", *texts])


def main() -> None:
    random.seed(2026)
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 20
    for name in FUNCTIONS:
        for kind in (Format("f64", 53, -1074, 1024), Format("f32", 24, -149, 128)):
            for spot, draw, wanted in (("random", random_arguments, count), ("hard", hard_arguments, count // 2)):
                while wanted:
                    if line := row(name, kind, spot, draw(name, kind)):
                        print(line)
                        wanted -= 1


main()
