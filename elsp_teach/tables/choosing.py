"""Choose where each quantity is taken from: the call, else a column, else a figure beside the table."""

import re
from collections.abc import Collection, Mapping

from .._checks import InputError
from . import numbers, vocabulary
from .columns import Column, Units, scale_in
from .layout import Layout, matching
from .report import Call, Report
from .vocabulary import MEASURES, OPTIONAL, QUANTITIES, name_and_unit, says, singular, words

Options = dict[str, list[Column]]


def options(table: Layout, settings: list[Column], call: Call) -> Options:
    """All that could give each quantity. An empty column counts only if there is nothing else."""
    roles = {field: vocabulary.role(heading) for field, heading in table.headings.items()}
    roles = {field: "" if role in call.columns else role for field, role in roles.items()}
    roles |= {field: role for role, heading in call.columns.items() for field in matching(table.headings, heading)}
    first = min((field for cells in table.lines.values() for field in cells), default=0)
    if first and "item" not in (*roles.values(), *call.columns) and not roles.get(first):
        roles[first] = "item"
    columns = [
        Column(role, table.field_name(field), table.headings.get(field, ""), table.cells_of(field), number=field)
        for field, role in roles.items()
    ]
    found: Options = {}
    for column in (*columns, *settings):
        is_a_share = any(says("percent", unit) for unit in column.units_in_cells())
        if column.role == "holding_cost" and is_a_share and "unit_cost" in (*roles.values(), *call.values):
            column.role = "carrying_rate"
        if column.role == "on_hand":
            column.heading = vocabulary.DATE.sub("", column.heading)
        column.unit = call.units.get(column.role)
        found.setdefault(column.role, []).append(column)
    return {role: [each for each in own if each.all_cells] or own[:1] for role, own in found.items()}


def needed_roles(found: Options, call: Call) -> list[str]:
    """What makes up a problem in this table."""
    asked, needed = {*call.columns, *call.values}, ["demand", "production", "setup_cost", "setup_time"]
    if "time_per_piece" in asked or ("time_per_piece" in found and "production" not in {*found, *asked}):
        needed[1] = "time_per_piece"
        per_piece = any(says(f"per {vocabulary.PIECE}", each.heading) for each in found.get("time_per_piece", []))
        if "pieces_per_cycle" in asked or ("pieces_per_cycle" in found and not per_piece):
            needed.append("pieces_per_cycle")
    by_rate = ["unit_cost", "carrying_rate"]
    has_cost = "holding_cost" in asked or any(each.cells for each in found.get("holding_cost", []))
    if any(role in asked or (role in found and not has_cost) for role in by_rate):
        needed += by_rate
    else:
        needed.append("holding_cost")
    if spare := ", ".join(call.values.keys() - {*needed, *OPTIONAL}):
        raise InputError(f"values has {spare}, but this table is read by {', '.join(needed)}. Leave it out.")
    return needed


def choose(found: Options, needed: list[str], table: Layout, call: Call, report: Report) -> dict[str, Column]:
    """An optional column is chosen only if its heading says nothing else, so that it never blocks the table."""
    chosen, counts = {}, counted_in(found, needed[1])
    for role in "item", *needed, *(role for role in OPTIONAL if role not in call.skipped):
        own, name = found.get(role, []), role.replace("_", " ")
        own = [each for each in own if each.cells] or own
        if role not in (*needed, *call.columns):
            clear = [each for each in own if each.cells and _is_clear(each, counts, call)]
            own = (clear or own)[:1] if role == "item" else clear * (role != "lot_size" or len(clear) == 1)
        if role in call.values:
            value = call.values[role]
            unit = (
                "fraction per year" if role == "carrying_rate" and not isinstance(value, str) and value <= 1 else None
            )
            chosen[role] = Column(role, f"the call's values ({value})", "", for_all=value, unit=unit)
        elif len(own) == 1:
            chosen[role] = own[0]
        elif own:
            which = " and ".join(each.place for each in own)
            report.faults.append(f'The {name} could be {which}. Choose with columns={{"{role}": "its heading"}}.')
        elif role in call.columns:
            headings = list(table.headings.values())[:20]
            report.faults.append(f"columns names {call.columns[role]!r}, but the headings are {headings}.")
        elif role in needed:
            report.faults.append(_missing(role, found.get("", [])))
    return chosen


def _missing(role: str, others: list[Column]) -> str:
    value = f"<number> {QUANTITIES[role].unit}".strip()  # choices, so that no advice can be pasted in unread
    remedy = {
        "carrying_rate": "carrying_rate=0.25 for 25 % a year",
        "setup_time": 'values={"setup_time": "0 hours"} if a setup takes no time',
    }.get(role, f'values={{"{role}": "{value}"}}')
    return (
        f'There is no column for the {role.replace("_", " ")}. Add one, name it with columns={{"{role}": "its '
        f'heading"}}, or give one value for all items, as in {remedy}.'
        + (f" Not taken for it: {', '.join(each.place for each in others[:6])}." if others else "")
    )


def counted_in(found: Options, rate: str) -> set[str]:
    """The measure of the demand, such as kg, and any word that the `rate` counts in too, such as bottles."""
    demand, production = (
        " ".join(" ".join([each.unit_text, *each.units_in_cells()[:1]]) for each in found.get(role, [])[:1])
        for role in ("demand", rate)
    )
    things = {singular(word) for word in re.findall(r"(\w+) per\b", " ".join(words(demand)))}
    shared = {word for word in things & set(map(singular, words(production))) if not QUANTITIES["demand"].knows(word)}
    return shared | ({word for word in words(demand) if word in MEASURES} or {"piece"})


def _said(column: Column, call: Call) -> str:
    """With `columns=` the caller vouches for a heading's name, short of a scale. With `units=`, for its unit too."""
    name, unit = name_and_unit(column.heading)
    is_vouched_for = (column.role in call.columns or column.unit is not None) and not vocabulary.SCALE.search(
        vocabulary.plain(name)
    )
    return f"{'' if is_vouched_for else name} {unit if column.unit is None else column.unit}"


def _is_clear(column: Column, counts: Collection[str], call: Call) -> bool:
    """Whether a heading has the right kind of unit, and no word that is unknown."""
    return not column.wrong_unit(column.unit_text) and not column.not_understood(_said(column, call), counts)


def _not_understood(column: Column, counts: Collection[str], call: Call) -> str | None:
    """Unknown words may come before the first that names the quantity, unless the call has named the column."""
    said = _said(column, call)
    if column.role in call.columns:
        return column.not_understood(said, counts)
    own = QUANTITIES[column.role].words.split()
    name_ends = next((place for place, word in enumerate(words(said)) if word in own), 0)
    return column.not_understood(said, counts, name_ends=name_ends)


def _account_for_heading(column: Column, counts: Collection[str], call: Call, report: Report) -> bool:
    """Each word of a heading is understood, or is named. Returns whether the heading has a fault."""
    if wrong := column.wrong_unit(column.unit_text):
        report.faults.append(f"In {column.place}, {wrong}")
        return True
    if fault := _not_understood(column, counts, call):
        if scale_in(column.heading):  # which can never be harmless
            report.faults.append(f"In {column.place}, {fault}")
            return True
        return report.doubt(column.heading, f"In {column.place}, {fault}")
    if unknown := column.unknown(_said(column, call), counts):
        report.notices.append(
            f'In {column.place}, "{" ".join(unknown)}" is not taken into account: the numbers are read as the '
            f"{column.role.replace('_', ' ')} just as they stand. If that is wrong, restate the column."
        )
    return False


def account_for_headings(chosen: Mapping[str, Column], units: Units, call: Call, report: Report) -> set[str]:
    """Report on each heading, and on their currencies. Returns the roles whose headings have a fault."""
    faulty = set()
    for role, column in chosen.items():
        if _account_for_heading(column, units.counts, call, report):
            faulty.add(role)
    if len(signs := currencies(chosen)) > 1:
        report.faults.append(
            f"The costs, or their cells' formats, are in different currencies ({' '.join(sorted(signs))}). "
            "Restate them in one."
        )
    return faulty


def currencies(chosen: Mapping[str, Column], *more: str) -> set[str]:
    texts = {text for column in chosen.values() for text in (column.heading, *column.units_in_cells())}
    return numbers.currencies(" ".join([*texts, *more]))
