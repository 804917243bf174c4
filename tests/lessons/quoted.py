"""Find the numbers that a piece of a lesson's text quotes."""

import re
from dataclasses import dataclass

from tests.lessons.marks import with_web_words

NUMBER = r"(?<![\w.])\d+(?:[,_]\d{3})*(?:\.\d+)?"
NAMED = r"eq\.|tables?|figure|lessons?|sections?|parts?|steps?|exercises?|lab|rules?"
NOT_QUANTITIES = [
    r"<!--.*?-->",
    r"```.*?```",
    r"`[01·]+`",  # a string of bits
    r"\[\d\d\]\(.*?\)|\]\(.*?\)",
    r"^# \d\d",
    r"^\| \d\d \|(?=.*\?)",  # a row in the map of the course
    r"^\*\*Time:\*\*.*?\*\*Builds on",
    r"\\tag\{\d+\}|\\\\\[\d+pt\]",
    r"\b(?:19|20)\d\d\b",  # a year; a quantity of that size has a comma
    rf"\b(?:{NAMED})\s+\d+(?:\.\d+)*(?:(?:, | and | to |–)\d+)*",
]


@dataclass(frozen=True)
class Quoted:
    text: str
    percent: bool

    def fits(self, value):
        """Whether `value` rounds to this number. A percentage may also be given as a fraction."""
        number, half_digit = float(self.text.replace(",", "")), 0.5000001 * 10 ** -len(self.text.partition(".")[2])
        return any(abs(abs(value) * scale - number) <= half_digit for scale in ((1, 100) if self.percent else (1,)))

    @property
    def distinctive(self):
        """Whether it has so many digits that it would hardly match another number by chance."""
        return len(re.sub(r"\D", "", self.text).strip("0")) >= 3


def numbers_in(text):
    return [float(re.sub("[,_]", "", number)) for number in re.findall(NUMBER, text)]


def quoted_in(markdown):
    """Every quantity. Whole numbers up to 10 count only with a unit: the rest are exponents, indices and the like."""
    text = with_web_words(markdown).split("## Sources")[0]
    text = text.replace("{,}", ",").replace(r"<span>\$</span>", "¤")
    for pattern in NOT_QUANTITIES:
        text = re.sub(pattern, " ", text, flags=re.S | re.M | re.I)
    found = []
    for dollars, number, unit in re.findall(rf"(¤?)({NUMBER})(\s?%|\s(?:days|times|hours|MB))?", text):
        if dollars or unit or not (number.isdigit() and int(number) <= 10):
            found.append(Quoted(number, "%" in unit))
    return found
