"""Sort a table's lines into items and the rest."""

import math
from collections.abc import Mapping

import numpy as np

from .._checks import InputError
from . import cells, names, numbers, vocabulary
from .cells import MOST_ITEMS
from .columns import Column
from .layout import Layout
from .report import Report

NO_COINCIDENCE = 5  # from so many summed lines and summed columns together, a line looks like a total


def item_lines(
    table: Layout, chosen: Mapping[str, Column], name_column: Column | None, mark: str | None, report: Report
) -> dict[int, str]:
    """The lines that are items, with their names. Each other line that has figures gets a notice."""
    needed = [each for role, each in chosen.items() if each.number and role not in vocabulary.OPTIONAL]
    figures = {line: [numbers.value(each.cells.get(line), mark) or 0 for each in needed] for line in table.lines}
    items: dict[int, str] = {}
    last_total, has_demand = 0, bool(needed) and needed[0].role == "demand"
    for place, (line, own) in enumerate(table.lines.items(), 1):
        cell = name_column.cells.get(line, "") if name_column else str(place)
        name, filled = names.name_in(cell), [each for each in needed if line in each.cells]
        is_called_total = any(names.TOTAL.fullmatch(str(text).strip()) for text in (cell, *list(own.values())[:1]))
        groups = items, [each for each in items if each > last_total], figures.keys() - {line}
        summed, adding_up = max(_sum_of(figures[line], [figures[each] for each in group]) for group in groups)
        if not has_demand or report.is_harmless(name) or (table.is_ours and not is_called_total):
            summed = adding_up = 0
        is_plainly_a_sum = summed and (
            not name or names.TOTAL.search(name) or (summed > 1 and adding_up >= len(filled))
        )
        is_apart = bool(items) and any(each not in table.lines for each in range(max(items) + 1, line))
        if not filled or (is_apart and np.count_nonzero(figures[line]) <= 1 and len(own) < len(table.headings) - 1):
            report.notices += [f"{where(table, line, name)} is left out: it has too few figures."] * bool(
                any(figures[line][:1])
            )
            continue  # a note, which is quoted
        if table.is_crossed_out(line, (name_column or filled[0]).number):
            reason = "it is crossed out"
        elif is_plainly_a_sum or (is_called_total and len(filled) < len(needed)):
            reason, last_total = "it is a total", line
        elif all(str(each.cells[line]).strip() == each.heading for each in filled):
            reason = "it repeats the headings"
        elif has_demand and numbers.value(needed[0].cells.get(line), mark) == 0:
            reason = "it has no demand"
            if "on_hand" in chosen and (numbers.value(chosen["on_hand"].cells.get(line), mark) or 0) < 0:
                report.faults.append(
                    f"{where(table, line, name)} has orders waiting, but no demand, so no list would make them. Give "
                    "it the demand that you expect. Or plan that one lot by hand, and set its stock to 0."
                )
        else:
            items[line], reason = name, ""
        if reason:
            report.notices.append(f"{where(table, line, name)} is left out: {reason}.")
        elif summed > 1 and summed + adding_up >= NO_COINCIDENCE:
            fault = f'{where(table, line, name)} has the summed demand of others. If it is a total, call it "Total".'
            report.doubt(name, fault, "If it is an item")
        elif is_called_total:
            report.doubt(
                name, f"{where(table, line, name)} is not the sum of other rows. Delete it.", "If it is an item"
            )
        elif cell == "":
            report.faults.append(f"The item in {table.line_name(line)} has no name. Give it one.")
    _check_names(table, items, report)
    return items


def _sum_of(line: list[float], others: list[list[float]]) -> tuple[int, int]:
    """If the line has the summed demand of the others: how many they are, and how many of its figures are sums."""
    if not any(line[:1]) or not math.isclose(line[0], sum(each[0] for each in others), rel_tol=1e-3):
        return 0, 0
    sums = map(sum, zip(*others, strict=True))
    same = [math.isclose(figure, total, rel_tol=1e-3) for figure, total in zip(line, sums, strict=True)]
    return sum(each[0] != 0 for each in others), sum(same)


def where(table: Layout, line: int, name: str) -> str:
    place = table.line_name(line)
    return place[0].upper() + place[1:] + (f" ({name[:60]})" if name else "")


def _check_names(table: Layout, items: Mapping[int, str], report: Report) -> None:
    if len(items) > MOST_ITEMS:
        raise InputError(f"The table has {len(items):,} items. {cells.TOO_LARGE}")
    if not items:
        report.faults.append(
            "There is no item with a demand. Fill in a row for each; formulas count only once they are saved "
            "with their values."
        )
    lines: dict[str, list[str]] = {}
    for line, name in items.items():
        lines.setdefault(name, []).append(table.line_name(line))
    for name, places in lines.items():
        if name and len(places) > 1:
            times = "twice" if len(places) == 2 else f"{len(places)} times"
            report.faults.append(f"{name[:60]} is there {times}, in {' and '.join(places)}. Merge them, or rename one.")
