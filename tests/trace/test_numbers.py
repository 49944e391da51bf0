import pytest

from calcs.trace.numbers import digits_of, digits_to_tell_apart, format_number, format_quantity
from calcs.trace.text import Text
from calcs.trace.units import DEG, KN, MM, RATIO, deg


@pytest.mark.parametrize(
    ("number", "spanish"),
    [
        (298.4375, "298,4"),
        (0.00149, "0,00149"),
        (123456.7, "123457"),
        (-0.3, "−0,3"),
        (9.99996, "10"),
        (0.3 - 3 * 0.1, "0"),
        (-0.0, "0"),
    ],
)
def test_a_number_has_four_significant_digits(number, spanish):
    assert format_number(number, "es") == spanish
    assert format_number(number, "en") == spanish.replace(",", ".")


def test_a_quantity_is_shown_in_its_unit():
    assert format_quantity(0.025, MM, "es") == "25\u00a0mm"
    assert format_quantity(40, KN, "es") == "40,0\u00a0kN"
    assert format_quantity(22.5 * deg, DEG, "en") == "22.5°"


def test_different_values_get_the_digits_that_tell_them_apart():
    assert digits_of(1.00004, digits_to_tell_apart(1.00004, 1, RATIO)) == "1.00004"
    assert digits_to_tell_apart(1, 1, RATIO) == 4


def test_a_field_stays_text():
    words = Text("En {name}", "In {name}")
    assert words.fill(name="{0} {name.x}").say("en") == "In {0} {name.x}"
    assert words.fill(name=Text("arena", "sand")).say("es") == "En arena"
