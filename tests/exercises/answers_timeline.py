"""Right and wrong timelines. Each wrong one stands under a phrase that its diagnosis must contain."""

from elsp_teach import Lot
from elsp_teach.model.examples import LID_AND_TRAY


def lots(*rows):
    return [Lot.of(LID_AND_TRAY, *row) for row in rows]


ANSWERS = {
    "own-timeline": (
        [tuple(lots((1, 0, 3200), (0, 10, 2000), (0, 70, 2000)))],
        {
            "list of lots": [(0, 0, 2000)],
            'Day 20.00: item "lid" is due': lots((0, 0, 2000), (1, 15, 3200), (0, 20, 2000)),
            "it will run out": lots((0, 0, 2000), (1, 6, 2400), (0, 20, 2000)),
            "costs too much": lots((0, 0, 4000), (1, 11, 3200)),
            "unevenly spaced": lots((0, 0, 2000), (1, 5.5, 3200), (0, 15, 2000)),
        },
    ),
}
