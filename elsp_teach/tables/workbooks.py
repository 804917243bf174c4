"""The sheets of an xlsx workbook, as a person sees them."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Collection
from typing import IO, Any
from xml.etree import ElementTree

from .._checks import InputError
from .cells import SAVE_AS, TOO_LARGE, Cell, Covered, Formatted, Sheet, gathered

MOST_UNPACKED, WIDEST_MERGE = 50_000_000, 60
PAGE_CODE = r'&"[^"]*"|&K\w{6}|&\d+|(?:Page )?&P(?: of &N)?|&[A-Z]'  # for a font, a colour, a size or a field
LITERAL = r'"([^"]*)"|\\(.)|\[\$([^-\]]*)[^\]]*\]|\[[^\]]*\]|[_*].|([$€£¥₹])'


def sheets_and_notes(data: bytes, skipped: Collection[str] = ()) -> tuple[list[Sheet], list[tuple[str, str]]]:
    """The sheets, and the place and text of each comment and text box. A formula counts by its saved value."""
    from openpyxl.reader.excel import ExcelReader

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which do not matter here
            if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED:
                raise InputError(f"The workbook unpacks to more than 50 MB. {TOO_LARGE}")
            reader = ExcelReader(io.BytesIO(data), read_only=True, data_only=True)
            reader.read()
            book, paths = reader.wb, {sheet.name: link.target for sheet, link in reader.parser.find_sheets()}
            if not book.worksheets:
                raise InputError('The workbook is Strict Open XML. Save it as the ordinary "Excel Workbook (.xlsx)".')
            parts = (name for name in archive.namelist() if re.match(r"xl/(comments|drawings/drawing).*xml$", name))
            trees = [ElementTree.fromstring(archive.read(name)) for name in parts]
            notes = [
                (place.format(each.get("ref")), " ".join(" ".join(each.itertext()).split()))
                for tag, place in (("comment", "the comment on cell {}"), ("txBody", "a text box"))
                for tree in trees
                for each in tree.iterfind(f".//{{*}}{tag}")
            ]
            sheets = [
                _sheet(each, archive.open(paths[each.title])) for each in book.worksheets if each.title not in skipped
            ]
            return sheets, notes
    except InputError:
        raise
    except Exception as error:  # a damaged archive fails in many ways, in zipfile, the XML parser and openpyxl
        raise InputError(f"The file is damaged, or is not an .xlsx workbook. {SAVE_AS}") from error


def _sheet(source: Any, xml: IO[bytes]) -> Sheet:
    from openpyxl.worksheet.cell_range import CellRange

    source.reset_dimensions()  # some programs save a wrong size
    sheet = Sheet({}, source.title, source.sheet_state == "visible")

    def value(cell: Any) -> Cell:
        if cell.value is not None and cell.font.strike:
            sheet.crossed_out.add((cell.row, cell.column))
        return _value(cell)

    sheet.rows = gathered(source.iter_rows(), value)
    with xml:  # openpyxl's quick mode passes over what is merged or hidden
        for _, element in ElementTree.iterparse(xml):
            tag, is_hidden = element.tag.rpartition("}")[2], element.get("hidden") in ("1", "true")
            if tag == "row" and is_hidden:
                sheet.hidden_rows.add(int(element.get("r", 0)))
            elif tag == "col" and is_hidden:
                sheet.hidden_columns.update(range(int(element.attrib["min"]), int(element.attrib["max"]) + 1))
            elif tag == "mergeCell":
                _cover(sheet, *CellRange(element.attrib["ref"]).bounds)
            elif tag.endswith(("Header", "Footer")) and element.text:
                texts = filter(None, map(str.strip, re.split(PAGE_CODE, element.text)))
                sheet.notes += [("a page's header or footer", text) for text in texts]
            elif tag == "dataValidation" and element.get("prompt"):
                sheet.notes.append((f"the prompt of {element.get('sqref')}", element.attrib["prompt"]))
            element.clear()
    return sheet


def _cover(sheet: Sheet, left: int, top: int, right: int, bottom: int) -> None:
    """A merged text stands at the top of each column that it covers, and at the left of each row."""
    if isinstance(text := sheet.rows.get(top, {}).get(left), str):
        for column in range(left + 1, min(right, left + WIDEST_MERGE) + 1):
            sheet.rows[top][column] = Covered(text)
        for row in sheet.rows.keys() & range(top + 1, min(bottom, top + WIDEST_MERGE) + 1):
            sheet.rows[row][left] = Covered(text)


def _value(cell: Any) -> Cell:
    value = cell.value
    if isinstance(value, datetime.date) and re.search("[dy]", re.sub(LITERAL, "", cell.number_format), re.I):
        return str(value).removesuffix(" 00:00:00")
    if isinstance(value, datetime.date | datetime.time):  # in a format without a day, 25:00 is a length of time
        from openpyxl.utils.datetime import to_excel

        value = datetime.timedelta(days=to_excel(value, cell.parent.parent.epoch))  # type: ignore[no-untyped-call]
    if isinstance(value, datetime.timedelta):
        seconds = value.total_seconds()  # whoever types 1:30 may mean minutes, so the heading must agree with hours
        return f"{seconds:.6f} seconds" if "s" in cell.number_format else Formatted(seconds / 3600, "h:mm")
    if isinstance(value, int | float) and not isinstance(value, bool):
        return _number(value, (cell.number_format or "").split(";")[0])
    text = "" if value is None else str(value)
    return re.sub(r"_x00[01][0-9A-F]_", " ", text.replace("_x000D_\n", "\n"))  # how workbooks spell control characters


def _number(value: float, pattern: str) -> Cell:
    digits = re.sub(LITERAL, "", pattern)
    shown = " ".join("".join(map("".join, re.findall(LITERAL, pattern))).split())
    if "%" in digits:
        return f"{100 * value:.12g}% {shown}".strip()
    if isinstance(value, int) and set(pattern) == {"0"}:
        return f"{value:0{len(pattern)}d}"
    if not shown or re.search(r"[0#],+(?![0#,])", digits):  # a last comma shows thousands of a value that is whole
        return float(value)
    return Formatted(value, shown)
