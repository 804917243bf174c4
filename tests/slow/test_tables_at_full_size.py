"""Every remark in every place of a sheet, and many mangled tables."""

import pytest
from hypothesis import settings

from tests.files import test_reading, test_whole_sheet

every_place = pytest.mark.parametrize("place", test_whole_sheet.PLACES)


@every_place
@pytest.mark.parametrize("remark", test_whole_sheet.CHANGING)
def test_a_remark_that_changes_the_numbers(place, remark):
    test_whole_sheet.test_a_remark_that_changes_the_numbers_stops_the_reading_until_it_is_called_harmless(place, remark)


@every_place
@pytest.mark.parametrize("remark", test_whole_sheet.HARMLESS)
def test_a_harmless_remark(place, remark):
    test_whole_sheet.test_any_other_remark_is_quoted_with_its_place(place, remark)


@settings(max_examples=300)
@test_reading.mangled_tables
def test_a_mangled_table(rows, edits, data):
    test_reading.gives_a_problem_or_an_input_error(rows, edits, data)
