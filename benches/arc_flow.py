"""The optimum on the line by HiGHS, for benches/optimum.mjs to time.

Usage: arc_flow.py CAPACITY, with the sizes on standard input. It prints the milliseconds, the bins and whether they are
proved to be the fewest, as JSON. Only the solver is timed, on one thread, and not the building of the model.

The model is Valério de Carvalho's arc flow (1999). A node is a level in a bin, an arc is an item laid at that level, and
a bin is a path from 0 to the capacity. His reductions remove most paths that differ only in their order: larger items
come first, a size is repeated no more often than it occurs, and the waste comes last.
"""

import json
import sys
import time
from collections import Counter, defaultdict
from typing import NamedTuple, Optional

import highspy


class Arc(NamedTuple):
    tail: int
    head: int
    size: Optional[int]  # None for waste.


def arcs(capacity: int, counts: Counter[int]) -> list[Arc]:
    levels = {0}
    items: list[Arc] = []
    for size in sorted(counts, reverse=True):
        starts = {level + copies * size for level in levels for copies in range(counts[size])}
        tails = sorted(start for start in starts if start + size <= capacity)
        items += (Arc(tail, tail + size, size) for tail in tails)
        levels.update(tail + size for tail in tails)
    return items + [Arc(level, capacity, None) for level in sorted(levels - {0, capacity})]


def model(capacity: int, counts: Counter[int]) -> highspy.Highs:
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("threads", 1)
    into, out_of, of_size = defaultdict(list), defaultdict(list), defaultdict(list)
    for arc in arcs(capacity, counts):
        most = counts.total() if arc.size is None else counts[arc.size]
        # Each unit of flow that leaves level 0 is a bin.
        flow = highs.addIntegral(ub=most, obj=float(arc.tail == 0))
        into[arc.head].append(flow)
        out_of[arc.tail].append(flow)
        of_size[arc.size].append(flow)
    for level in sorted(into.keys() - {capacity}):
        highs.addConstr(highs.qsum(into[level]) == highs.qsum(out_of[level]))
    for size in sorted(counts, reverse=True):
        highs.addConstr(highs.qsum(of_size[size]) >= counts[size])
    return highs


def main() -> None:
    highs = model(int(sys.argv[1]), Counter(int(word) for word in sys.stdin.read().split()))
    start = time.process_time()
    highs.run()
    ms = 1000 * (time.process_time() - start)
    proved = highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
    print(json.dumps({"ms": ms, "value": round(highs.getObjectiveValue()), "proved": proved}))


if __name__ == "__main__":
    main()
