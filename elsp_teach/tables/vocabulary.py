"""The words that the reader knows, and the quantities that they name."""

import functools
import re
import unicodedata
from dataclasses import dataclass

from .names import MONTH
from .numbers import CURRENCY

SPELLINGS = {  # each word, with the ways to write it
    "per year": "yearly|annual|annually|p a|pa|(last |next )?(12 months|52 weeks)",
    "per year demand": "eau",
    "piece per hour": "pph|uph",
    "per month": "monthly",
    "per week": "weekly",
    "per day": "daily",
    "per hour": "hourly",
    "per": "(a|an|each|every)(?= (working )?(second|minute|hour|day|week|month|year))",
    "second": "s|secs?|seconds",
    "minute": "mm? ss|mins?|minutes",
    "hour": "hh? mm( ss)?|h|hrs?|hours",
    "day": "d|days|workdays?",
    "week": "wks?|weeks",
    "month": "mo|mths?|months",
    "year": "yrs?|years|annum",
    "piece": "(unit|piece|pc|each|ea)s?",
    "kg": "kgs|kilos?|kilograms?",
    "tonne": "t|tonnes",
    "litre": "l|litres|liters?",
    "metre": "metres|meters?",
    "percent": "pct|percentage",
    "demand": "usage|sales?|consumption|forecasts?|requirements?|offtake",
    "production": "prod|output|speed|capacity|throughput",
    "setup": "set ?ups?|change ?overs?|c per o|(die|tool|mou?ld) changes?|make ?ready",
    "holding": "carrying|storage|interest|inventory(?= (cost|rate|charge))",
    "cost": "costs|prices?|value|charge",
    "rate": "rates|factor",
    "on_hand": "on ?hand|in stock|[qs]oh|stock count|(opening|closing|counted|physical)(?= (stock|inventory))",
    "stock": "stocks|inventory",
    "safety": "buffer(?= stock)",
    "lot": "batch|order(?= (size|qty|quantity))",
    "size": "sizes|qty|quantity|volume|level",
    "run": "processing",
    "time": "times|duration",
    "cycle": "shot|stroke",
    "cavity": "cavities|cav|impressions",
    "machine": "line",
    "item": "(item|sku|part|product|article|material)s?",
    "name": "names|codes?|id",
    "number": "no|nr|description",
    "note": "notes|comments?|remarks?|date",
    "today": "now|current|actual",
    "standard": "std",
    "usual": "average|avg|mean|planned|typical|expected|fixed|nominal",
    "": r"an?|of|the|for|one|work|working|operating|available|(19|20|fy|fy20)\d\d",
}
SPELT = re.compile("|".join(rf"\b(?P<w{place}>{ways})\b" for place, ways in enumerate(SPELLINGS.values())))
TIMES = ("second", "minute", "hour", "day", "week", "month", "year")
MEASURES = ("piece", "kg", "tonne", "ton", "lb", "litre", "gallon", "metre", "case", "box", "carton", "pallet")
TIME, PIECE = f"({'|'.join(TIMES)})", f"({'|'.join(MEASURES)}|item)"
SCALE = re.compile(  # in `plain` text
    r"\b((thousand|hundred|million|billion|dozen|doz|dz|lakh|crore|cent)s?|pence|tsd|tausend|mio|(?<!\d )000s?|10+s"
    r"|(x ?|per |in |by )(100|1 ?000)|(k|m|mm|mn) ?(money|units?|pcs|pieces)|money (k|m|mn)|in k|[kmt](eur|usd|gbp|chf)"
    r"|(bi|semi) ?(weekly|monthly|annual))\b"
)
DATE = re.compile(  # on which stock was counted
    r"\b((as )?(of|at|on) )?(\d+[./-]\d+([./-]\d+)?|(wk|week|cw) ?\d+"
    rf"|(mon|tues|wednes|thurs|fri|satur|sun)day|(\d+(st|nd|rd|th)? )?{MONTH}( \d+)?)\b",
    re.I,
)


@dataclass(frozen=True)
class Quantity:
    """`heading` is a pattern of words, and `words` are those that may stand in it. `unit` offers the choices."""

    heading: str
    words: str = ""
    unit: str = ""

    def knows(self, word: str) -> bool:
        """A measure is known to a quantity that has pieces, and any time to one that has a time."""
        kind = "piece" if word in (*MEASURES, "item") else "time" if word in TIMES else word
        return kind in f"per in today standard usual {self.words}".split()


HOLDING = "holding stock rate cost money piece time"
QUANTITIES = {  # a heading names the first one that it matches
    "days_per_year": Quantity("^(production )?day per year$|^per year day$"),
    "days_per_week": Quantity("^(production )?day per week$"),
    "hours_per_day": Quantity("^(production )?hour per day$|^per day hour$"),
    "carrying_rate": Quantity(
        "(?=.*holding).*(percent|fraction|rate(?!.*money))", f"{HOLDING} percent fraction", "% per <month or year>"
    ),
    "holding_cost": Quantity("holding", HOLDING, "per <day, week, month or year>"),
    "setup_cost": Quantity("(?=.*setup).*(cost|money)", "setup run lot cost money"),
    "safety_stock": Quantity("safety", "safety stock size piece time"),
    "on_hand": Quantity(f"on_hand|today stock|^stock( today| size| in| {PIECE})*$", "on_hand stock size piece time"),
    "setup_time": Quantity(f"^(?!.*per {TIME}).*setup", "setup run lot time", "<minutes, hours or days>"),
    "pieces_per_cycle": Quantity("^(piece|item) per cycle|cavity", "piece cycle cavity number"),
    "time_per_piece": Quantity(
        "(cycle|run|piece) time|(time|second|minute|hour).* per (piece|item)",
        "cycle run production machine piece time",
        "<seconds, minutes or hours>",
    ),
    "lot_size": Quantity("(lot|run) size|^(today )?lot", "lot run production size piece time"),
    "unit_cost": Quantity("(piece|item|standard) cost|cost.* per (piece|item)", "cost money production piece"),
    "demand": Quantity("demand", "demand rate size piece time", "per <day, week, month or year>"),
    "production": Quantity(
        "production(?! cost)|run rate|^(standard )?rate|^(piece|item) per (hour|minute)$",
        "production run rate machine size piece time",
        "per <minute, hour or day>",
    ),
    "item": Quantity("^(item|name)", "name number piece"),
}
NO_QUANTITY = r"\b(note|selling|demand cost|revenue|lead time|total cost|on machine)\b"
CALENDAR = ("days_per_year", "days_per_week", "hours_per_day")
OPTIONAL = {"lot_size": "lot size", "on_hand": "stock on hand", "safety_stock": "safety stock"}


def plain(text: str) -> str:
    """Lower-case words and numbers, in which a slash is "per" and a currency is "money"."""
    text = unicodedata.normalize("NFKC", re.sub("[¹²³⁴]", "", text[:1000]))  # the marks of footnotes
    text = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])|_|['’]s\b", " ", text).lower()
    text = re.sub(r"(time|up|over)\s*/\s*(?=(s|sec|min|h|hr|d|\w+s|hour|minute)\b)", r"\1 ", text)  # as in "time / s"
    text = re.sub(CURRENCY + r"|\b(dollars?|euros?)\b", " money ", text)
    for sign, word in ("/", "per"), ("#", "no"), ("%", "percent"), ("¢", "cent"), ("×", "x"):
        text = text.replace(sign, f" {word} ")
    return re.sub(r"^min (?!per\b)", "minimum ", " ".join(re.findall(r"\d+\.\d{1,2}\b|[^\W_]+|‰", text)))


@functools.lru_cache(maxsize=4096)
def words(text: str) -> tuple[str, ...]:
    """Each known word in its one spelling. The others stay as they are, but a measure loses its plural."""
    known = SPELT.sub(lambda found: list(SPELLINGS)[int(str(found.lastgroup)[1:])], plain(text))
    return tuple(singular(word) if singular(word) in MEASURES else word for word in known.split())


def singular(word: str) -> str:
    return re.sub(r"(?<=x)es$|s$", "", word)


def says(pattern: str, text: str) -> re.Match[str] | None:
    return re.search(rf"\b(?:{pattern})\b", " ".join(words(text)))


def role(heading: str) -> str:
    """A key of QUANTITIES, or "" for a column that is not needed."""
    if says(QUANTITIES["on_hand"].heading, undated := DATE.sub("", heading)):
        heading = undated
    found = (name for name, quantity in QUANTITIES.items() if says(quantity.heading, heading))
    return "" if says(NO_QUANTITY, heading) else next(found, "")


def is_only_a_unit(text: str) -> bool:
    """As "pcs/hr" and "%" are."""
    return bool(words(text)) and set(words(text)) <= {*TIMES, *MEASURES, "in", "per", "money", "percent"}


def name_and_unit(heading: str) -> tuple[str, str]:
    """The unit is whatever follows a bracket, a slash or "per"."""
    name = re.split(r"[(\[]|(?<!\bc)/|\bper\b", heading, maxsplit=1, flags=re.I)[0]
    return name, heading[len(name) :]
