"""FunSearch's two rules in plain NumPy, for benches/packers.mjs to time.

Usage: funsearch.py RULE CAPACITY, with the sizes on standard input. It prints the milliseconds and the bins as JSON.
As in the published code, there is one slot for each item, and every slot with room is scored for every item.
"""

import json
import sys
import time
from typing import Callable

import numpy as np
from numpy.typing import NDArray

BAND_ENDS = np.array([2, 3, 5, 7, 9, 12, 15, 21])
BAND_SCORES = np.array([4, 3, 2, 1, 0.9, 0.95, 0.97, 0.98, 0.99])


def or_scores(size: int, rooms: NDArray[np.float64], _capacity: int) -> NDArray[np.float64]:
    scores: NDArray[np.float64] = BAND_SCORES[np.searchsorted(BAND_ENDS, rooms - size)]
    return scores


def weibull_scores(size: int, rooms: NDArray[np.float64], capacity: int) -> NDArray[np.float64]:
    q = (capacity - rooms) ** 2 / size + rooms**2 / size**2 + rooms**2 / size**3
    q[rooms > size] *= -1
    scores: NDArray[np.float64] = np.diff(q, prepend=0)
    return scores


def pack(score: Callable[[int, NDArray[np.float64], int], NDArray[np.float64]], capacity: int, sizes: list[int]) -> int:
    rooms = np.full(len(sizes), float(capacity))
    for size in sizes:
        with_room = np.nonzero(rooms >= size)[0]
        rooms[with_room[np.argmax(score(size, rooms[with_room], capacity))]] -= size
    return int(np.count_nonzero(rooms < capacity))


def main() -> None:
    score = {"funsearch-or": or_scores, "funsearch-weibull": weibull_scores}[sys.argv[1]]
    sizes = [int(word) for word in sys.stdin.read().split()]
    start = time.process_time()
    bins = pack(score, int(sys.argv[2]), sizes)
    print(json.dumps({"ms": 1000 * (time.process_time() - start), "value": bins}))


if __name__ == "__main__":
    main()
