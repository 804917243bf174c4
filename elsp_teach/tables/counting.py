"""What a sheet says of its count of the stock: the date, and the item that was on the machine."""

import contextlib
import datetime
import re
from collections.abc import Collection, Iterable

from .asides import Aside
from .names import MONTH
from .report import Report
from .vocabulary import plain

DAY, YEAR = r"\d\d?(st|nd|rd|th)?", r"([ ,-]+\d{4})?"
A_DATE = re.compile(rf"\b(\d+[./-]\d+[./-]\d+|{DAY}[ -]{MONTH}{YEAR}|{MONTH} {DAY}{YEAR})\b", re.I)
FORMS = ("%Y %m %d", "%d %m %Y", "%m %d %Y", "%d %B %Y", "%d %b %Y", "%B %d %Y", "%b %d %Y")
OF_THE_COUNT = (  # in `plain` text
    r"^(date of (the )?(stock )?count|(stock ?)?(count|take) date|stock date|counted|as (of|at)"
    r"|((stock|inventory)( on hand| count| levels?)?|on hand|count)( counted| taken)?( as)?( of| at| on|$))"
)
A_DATE_LABEL = rf"(?=.*\bdate\b){OF_THE_COUNT}"  # whatever stands beside it is meant as a date
ON_THE_MACHINE = r"^((item|part|product|now|currently) )?(on (the )?machine|set up for|running now)"
NOTHING, A_TICK = {"none", "nothing", "no", "no item", "idle", "empty", ""}, {"x", "yes", "y", "true"}


def is_about_the_count(aside: Aside) -> bool:
    """Whether it gives the count's date or item and nothing else, or is an empty column for one of them."""
    is_a_heading = aside.item == "" and is_its_label(aside.text)
    return bool(
        is_a_heading or (len(aside.pairs) == 1 and len(aside.text) < 40 and (_date_in(aside) or _item_in(aside)))
    )


def is_its_label(text: str) -> bool:
    return bool(re.search(f"{A_DATE_LABEL}|{ON_THE_MACHINE}", plain(text)))


def _date_in(aside: Aside) -> str | None:
    for text in (*(f"{label} {value}" for label, value in aside.pairs), aside.text):
        found = A_DATE.search(text)
        if found and re.search(OF_THE_COUNT, plain(text[: found.start()])):
            return found[0]
    return next((value for label, value in aside.pairs if re.search(A_DATE_LABEL, plain(label))), None)


def _item_in(aside: Aside) -> str | None:
    return next((value.strip() for label, value in aside.pairs if re.search(ON_THE_MACHINE, plain(label))), None)


def date(asides: Iterable[Aside], heading: str, report: Report) -> datetime.date | str | None:
    """`heading` is that of the stock. A date that can be read in two ways, or has no year, stays text."""
    found = {_read(text): aside for aside in asides if (text := _date_in(aside)) and not report.is_harmless(aside.text)}
    if in_heading := A_DATE.search(heading):
        found[_read(in_heading[0])] = Aside("the stock's heading", heading)
    if len(found) > 1:
        places = " and ".join(f"{day} in {aside.place}" for day, aside in list(found.items())[:3])
        report.faults.append(f"The count has several dates: {places}. Keep only that of this count.")
    return next(iter(found), None)


def _read(text: str) -> datetime.date | str:
    readings, bare = set(), " ".join(re.findall(r"\d+|[^\W\d]{3,}", text))
    for form in FORMS:
        with contextlib.suppress(ValueError):
            if not ("." in text and form.startswith("%m")):  # with full stops, the day comes first
                readings.add(datetime.datetime.strptime(bare, form).date())
    return readings.pop() if len(readings) == 1 else text


def item_on_the_machine(asides: Iterable[Aside], names: Collection[str], report: Report) -> str | None:
    """It is empty if the sheet says that there is none."""
    found, by_case = set(), {name.casefold(): name for name in names}
    for aside in asides:
        if said := _item_in(aside):
            name = said if said in names else by_case.get(said.casefold().removeprefix("'"))
            if name or plain(said) in NOTHING or (aside.item and plain(said) in A_TICK):
                found.add(name or ("" if plain(said) in NOTHING else aside.item))
            else:
                report.faults.append(f'In {aside.place}, {said[:60]!r} is not an item. Give its name, or "none".')
    if len(named := found - {""}) > 1:
        report.faults.append(f"{' and '.join(sorted(map(str, named)))} are each said to be on the machine. Keep one.")
    return next(iter(named or found), None)
