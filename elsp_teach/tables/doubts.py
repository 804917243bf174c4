"""The few kinds of aside that stop the reading. Every other one is only quoted."""

import math
import re
from collections.abc import Mapping

from . import numbers, vocabulary
from .asides import Aside
from .choosing import currencies
from .columns import Column, Units
from .counting import A_DATE
from .report import Report
from .vocabulary import MEASURES, PIECE, SCALE, TIME, TIMES, plain, says, singular, words

LOSS = (
    "oee|efficiency|scrap|yield|uptime|downtime|availability|utili[sz]ation|rejects?|waste|wastage|loss(es)?|defects?"
)
CALENDAR = (  # in `plain` text. "Week" alone is only a week's number
    r"\b((work(ing)?|operating|available|open(ing)?|production|machine|plant|business) ?(days|hours|hrs|weeks|time)"
    r"|(days?|hours?|hrs?|h|weeks?|minutes) (\w+ )?(per|a|each|in the|in a) (day|week|wk|month|year|yr|shift)"
    r"|shifts|shift (length|hours|duration|time)|holidays|(day|week) length)\b|^(days|hours|weeks)$"
)
SHIFTS = {"one": 1, "single": 1, "two": 2, "double": 2, "three": 3, "triple": 3, "four": 4}
A_NUMBER = rf"^\W*(\w+\W+)?(\d|({'|'.join(SHIFTS)}|five|six|seven|half|(seven|eigh|nine)ty|sat\w*|sun\w*)\b)"
QUANTITY = {"demand", "production", "setup", "holding", "cost", "stock", "on_hand", "safety", "lot", "cycle", "rate"}
SUBJECT = "|".join(
    [*QUANTITY, "all|figures|values|numbers|amounts|quantities|volumes|size|time|piece|currency|scale|basis|period"]
)
LINK = rf"(?: (?:{SUBJECT}|is|are|as|data|below|above|here|given|shown|stated|counted|measured|quoted|expressed))*"
UNIT = rf"(?:{TIME}(?! \d)|{PIECE}|calendar|shift|quarter|cavity|(?:pack|bag|roll|drum|pair|set|sheet|reel|crate)s?)"


def check(aside: Aside, chosen: Mapping[str, Column], units: Units, report: Report) -> None:
    text = aside.text
    own = re.fullmatch(
        r"(\D*?)[\s:=|]*(\d(?:[\d.,:/–-]| to \d)*\s*%?)(\D*)", text
    )  # a label and its number may share a cell
    pairs = [
        *aside.pairs,
        *([(" ".join(f"{own[1]} {own[3]}".split()), own[2])] if own and len(text.split()) <= 5 else []),
    ]
    for label, value in pairs:
        if why := _labelled(label, value, units) or _column_of_units(label, value, chosen, units):
            report.doubt(label if aside.item else text, f"In {aside.place}, {why}")
            return
    heading = aside.pairs[0][0] if aside.item else ""
    if heading and (vocabulary.role(heading) == "item" or says("number", heading)):  # a name, such as "Box of 100s"
        return
    is_a_band = aside.may_be_a_band and not re.search(f"{CALENDAR}|^(day|week|month|year)$", plain(text))
    subject = "all" if _is_bare(text, units_too=is_a_band) else heading * _is_bare(text, units_too=True)
    if why := _working_time(text, units) or _prose(f"{subject}: {text}", chosen, units):
        report.doubt(text, f"In {aside.place}, {text[:100]!r} {why}")


def _labelled(label: str, value: str, units: Units) -> str | None:
    if A_DATE.search(value) or not re.search(A_NUMBER, value, re.I) or says("note", label):
        return None
    number = numbers.value(value, units.mark or ".") or SHIFTS.get(value.lower(), 0)
    if len(clock := re.findall(r"\b\d\d?:\d\d\b", value)) == 2:  # from 06:00 to 22:00
        number = ((numbers.value(clock[1], ".") or 0) - (numbers.value(clock[0], ".") or 0)) % 24
    if says(LOSS, label) and numbers.value(value, ".") != 0:
        return (
            f"{label.strip()[:60]!r} is {value.strip()}. Is the production rate before or after this loss? The reader "
            "does not apply it. If the rate is before it, work it into the rate and take it out."
        )
    if not re.search(CALENDAR, plain(label)) or says("setup|demand|cost|stock", label):
        return None
    times = [units.days[word] for word in words(label) if word in TIMES]
    if says("shifts", label) and not times[1:] and not says("hour", label):
        days = units.days["week"] if says("week", label) else 1
        fits = 6 * number <= days / units.days["hour"] <= 12 * number
    elif says("shifts?", label):  # the length of one
        fits = number > 0 and (1 / units.days["hour"] / number).is_integer()
    else:
        periods = [max(times)] if len(set(times)) > 1 else units.days.values()
        fits = any(times and math.isclose(period / min(times), number, rel_tol=0.01) for period in periods)
    return None if fits else f"{label.strip()[:60]!r} is {value.strip()[:40]}. {_calendar_in_use(units)}"


def _calendar_in_use(units: Units) -> str:
    hours, week, year = 1 / units.days["hour"], units.days["week"], units.days["year"]
    return (
        f"That does not fit a calendar of {hours:g} hours a day, {week:g} days a week and {year:g} days a year. Give "
        'the right hours_per_day=, days_per_week= or days_per_year=, or write "working hours per day", "working days '
        'per week" or "working days per year" beside its number.'
    )


def _working_time(text: str, units: Units) -> str | None:
    """Shifts last from 6 to 12 hours. A few "hours a week" are about something else than the calendar."""
    said, hours = " ".join(words(re.sub(r"\b24 ?[/x] ?[567]\b", "24 hours per day", text))), 1 / units.days["hour"]
    counts = (SHIFTS.get(each) or int(each) for each in re.findall(rf"\b({'|'.join(SHIFTS)}|[1-4]) shifts?\b", said))
    fits = [6 <= hours / min(count, 3) <= 12 for count in counts]
    for number, time, period in re.findall(r"(?<![\d.])(\d+(?:\.\d+)?) (hour|day) (?:per )?(day|week|year)\b", said):
        ours = units.days[period] / units.days[time]
        fits.append(float(number) <= ours / 2 or math.isclose(float(number), ours, rel_tol=0.01))
    return None if all(fits) else f"gives a working time. {_calendar_in_use(units)}"


def _column_of_units(label: str, value: str, chosen: Mapping[str, Column], units: Units) -> str | None:
    if not re.fullmatch(r"(base |stock |demand )?(uom|u per m|um|piece|(piece )?measure)", " ".join(words(label))):
        return None
    agreed = {"piece", "item", "number", "st", "stk", *units.counts}
    if not any(says(PIECE, each.unit_text) for each in chosen.values()):
        agreed.update(MEASURES)  # if no heading names a unit, the sums come out the same in any
    if {singular(word) for word in words(value)} <= agreed | {singular(each) for each in agreed}:
        return None
    return f"the unit {value[:40]!r} is not that of the headings. Restate the numbers in that one, and take it out."


def _prose(text: str, chosen: Mapping[str, Column], units: Units) -> str | None:
    """It must speak of a quantity or of all figures, and give them a scale, a unit or a period that is not ours."""
    said = " ".join(words(re.sub(r"[(\[:=|]", " in ", re.sub(r"\bas per\b|per ?cent\b", " ", text, flags=re.I))))
    if not re.search(rf"\b({SUBJECT})\b", said):
        return None
    if _has_a_scale(said):
        what = "a scale"
    elif other := _other_units(said, chosen, units):
        what = f'another unit or period, "{other[0]}"'
    elif "in money" in said and len(currencies(chosen, text)) > max(len(currencies(chosen)), 1):
        what = "another currency"
    else:
        return None
    return f"gives {what}, which the reader does not apply. Work it into the numbers, and take it out."


def _has_a_scale(said: str) -> bool:
    """As "in thousands" and "per 100" have, and "in Thousand Oaks" has not."""
    said = re.sub(rf"\b(thousand|hundred|million) (?!{UNIT}|money|per)", "", said)
    return bool(re.search(rf"\b(in|per|x|is|are) {SCALE.pattern}|\b(x ?|per )1 ?000?\b", said))


def _other_units(said: str, chosen: Mapping[str, Column], units: Units) -> list[str]:
    """Only words that are known may stand between the quantity and its unit, so "is kept in boxes" gives none."""
    said = re.sub(rf"\b(?!(?:{SUBJECT}|in|run) )[a-z]+ (time|size|period|basis)\b", "", said)  # such as a lead time
    named = QUANTITY.intersection(said.split())
    meant = [each for each in chosen.values() if not named or named & {*words(each.heading), *each.role.split("_")}]
    times = {time for each in meant for time in each.times} or TIMES  # stock that is counted weekly is no other stock
    given = [each[0] for each in re.findall(rf"\b(?:{SUBJECT}){LINK}(?: in| per)+ ({UNIT}(?: per {UNIT})*)\b", said)]
    given += re.findall(rf"^(?:note )?(?:in )+per {TIME} (?:{SUBJECT}){LINK}$", said)
    given += re.findall(rf"\b(?:{SUBJECT}){LINK} (?:per |in )?(fortnight|quarterly)", said)
    agreed = {"per", "piece", "item", *units.counts, *times}
    return [word for word in " ".join(given).split() if not {word, singular(word)} & agreed]


def _is_bare(text: str, *, units_too: bool) -> bool:
    """Whether it is nothing but a scale, as "'000 units" is, or with `units_too` nothing but a unit."""
    said = " ".join(words(text))
    is_only_a_unit = set(SCALE.sub("", said).split()) <= {*TIMES, *MEASURES, "in", "per", "money", "x"}
    return bool(said) and is_only_a_unit and (units_too or bool(SCALE.search(said)))
