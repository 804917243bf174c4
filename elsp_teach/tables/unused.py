"""Notices of what a table holds that was not used, or that its sheet hides."""

import itertools
import re
from collections.abc import Collection, Iterator, Mapping

from .._checks import Floats
from .._display import first_few
from . import numbers, vocabulary
from .choosing import Options
from .columns import Column
from .counting import A_DATE, ON_THE_MACHINE
from .items import where
from .layout import Layout
from .names import name_in
from .vocabulary import OPTIONAL, says

MACHINE = "(machine|press|cell|resource|cent(er|re)|plant|site)( (number|name))?$"
LIMIT = "minimum|minute|max|maximum|limit|moq"


def overruled(options: Options, chosen: Mapping[str, Column]) -> Iterator[str]:
    for role, column in chosen.items():
        for other in options.get(role, []):
            if other is not column and other.all_cells and not (other.number and column.number):
                yield f"The {role.replace('_', ' ')} is taken from {column.place}, so {other.place} is not used."


def columns(table: Layout, lines: Collection[int], used: Collection[int], shares: Floats) -> Iterator[str]:
    """Columns that hold numbers, or that sort the items into groups. `shares` are the items' loads on the machine."""
    filled = sorted({field for line in lines for field in table.lines[line]})
    for field in (field for field in filled if field not in used):
        heading, place = table.headings.get(field, ""), table.field_name(field)
        cells = [table.lines[line].get(field, "") for line in lines]
        labels = [name_in(cell) for cell in cells]
        loads: dict[str, float] = {}
        for label, share in zip(labels, shares, strict=True):
            loads[label] = loads.get(label, 0) + share
        distinct, written = len(loads) == len(labels), [label for label in labels if label]
        is_row_number = field == filled[0] and labels == [str(number + 1) for number in range(len(labels))]
        is_numbers = 2 * sum(numbers.typed(cell) is not None for cell in cells) >= len(written)
        is_labels = 2 * len(written) > len(labels) and all(len(label.split()) <= 3 for label in written)
        # Among two or three items, a label need not come twice to make a group.
        is_groups = is_labels and not (is_numbers or A_DATE.search(written[0])) and (not distinct or len(labels) <= 3)
        if (
            says("note|uom|^piece$", heading)
            or re.search(ON_THE_MACHINE, vocabulary.plain(heading))
            or (distinct and says("^(item ?|name ?|number ?)+$", heading))
        ):
            continue
        if says(MACHINE, heading) or is_groups:
            groups = first_few([f"{label[:30] or 'blank'} {100 * load:.0f} %" for label, load in loads.items()], 6)
            if len(groups) > 1:
                yield (
                    f"All items are planned on one machine, but {place} sorts them into groups. If these are "
                    f"{len(loads)} machines, give each its own table. Their loads: {', '.join(groups).rstrip('.')}."
                )
        elif is_numbers and not is_row_number:
            yield f"The numbers in {place} are not used. {_advice(heading)}"


def _advice(heading: str) -> str:
    role = vocabulary.role(heading)
    if says(LIMIT, vocabulary.name_and_unit(heading)[0]):
        return "If they are a limit, the methods do not keep to this limit."
    if role in OPTIONAL:
        return f'If they are the {OPTIONAL[role]}, in the demand\'s units, give columns={{"{role}": "its heading"}}.'
    return (
        "If they change a rate, a time or a cost, work them into that column. If they are the stock, give "
        'columns={"on_hand": "its heading"}.'
    )


def hidden(table: Layout, items: Mapping[int, str], used: Collection[int]) -> Iterator[str]:
    lines, fields = table.sheet.hidden_rows, table.sheet.hidden_columns
    if table.across:
        lines, fields = fields, lines
    for line in sorted(lines.intersection(items)):
        yield f"{where(table, line, items[line])} is hidden, and is read as an item. If it is none, delete it."
    for line, field in itertools.product(items, sorted(used) if table.sheet.crossed_out else ()):
        if table.is_crossed_out(line, field):
            yield f"{where(table, line, items[line])}, {table.field_name(field)} is crossed out, but is used."
    for field in sorted(fields.intersection(used)):
        yield f"The numbers in {table.field_name(field)} are used, though they are hidden."
