"""First Fit, as a program for Packlab:

    packlab pack --program 'python3 docs/first_fit.py' --items '0.5, 0.7, 0.3, 1/3+e'
"""

import json
import sys
from fractions import Fraction

# A number a + bε is the pair (a, b). Python compares pairs by their first entries first, which is right here.
Number = tuple[Fraction, Fraction]
EMPTY_BIN: Number = (Fraction(1), Fraction(0))


def place(size: Number, rooms: list[Number]) -> int:
    """The index of the oldest bin with room. The index after the last opens a new bin."""
    for index, room in enumerate(rooms):
        if size <= room:
            return index
    return len(rooms)


def main() -> None:
    if json.loads(sys.stdin.readline())["problem"] != "line":
        sys.exit("This program packs only the line.")
    rooms: list[Number] = []
    for line in sys.stdin:
        item = json.loads(line)
        size = (Fraction(item["size"][0]), Fraction(item["epsilon"][0]))
        index = place(size, rooms)
        if index == len(rooms):
            rooms.append(EMPTY_BIN)
        rooms[index] = (rooms[index][0] - size[0], rooms[index][1] - size[1])
        # Without the flush, the answer would wait in a buffer while Packlab waits for it.
        print(index, flush=True)


if __name__ == "__main__":
    main()
