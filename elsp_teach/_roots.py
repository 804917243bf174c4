"""Find where a rising function passes zero. SciPy can do that too, but it does not run in a browser.

The method is Chandrupatla's, which we know through SciPy's `find_root`. It keeps two points on opposite sides of the
root. Each step lays a curve through the last three points if they are smooth enough, and otherwise halves the gap.
"""

from collections.abc import Callable
from typing import NamedTuple

PRECISION = 1e-13  # as a share of the root
TINY = 1e-300  # so that a root at 0 is found too


class Point(NamedTuple):
    x: float
    y: float


def first_root(rising: Callable[[float], float], low: float, high: float) -> float:
    """Where a rising function passes 0 between `low` and `high`, or the nearer end if it does not."""
    newest = Point(float(low), float(rising(low)))
    if newest.y >= 0:
        return low
    opposite = Point(float(high), float(rising(high)))
    if opposite.y <= 0:
        return high

    x = (low + high) / 2
    while True:
        point = Point(x, float(rising(x)))
        if (point.y < 0) == (newest.y < 0):
            dropped = newest
        else:
            dropped = opposite
            opposite = newest
        newest = point

        nearest = newest if abs(newest.y) < abs(opposite.y) else opposite
        left, right = sorted([newest.x, opposite.x])
        least_step = PRECISION * abs(nearest.x) / 2 + TINY
        if nearest.y == 0 or not right - left > 2 * least_step:
            return nearest.x
        x = _guess(newest, opposite, dropped)
        x = min(max(x, left + least_step), right - least_step)


def _guess(a: Point, b: Point, c: Point) -> float:
    """Where the parabola x(y) through three points has y = 0. If it turns between them, the middle of a and b."""
    across = (a.x - b.x) / (c.x - b.x)
    up = (a.y - b.y) / (c.y - b.y)
    is_smooth = up * up < across and (1 - up) * (1 - up) < 1 - across
    if not is_smooth:
        return (a.x + b.x) / 2
    weight_a = b.y / (a.y - b.y) * c.y / (a.y - c.y)
    weight_b = a.y / (b.y - a.y) * c.y / (b.y - c.y)
    weight_c = a.y / (c.y - a.y) * b.y / (c.y - b.y)
    return weight_a * a.x + weight_b * b.x + weight_c * c.x
