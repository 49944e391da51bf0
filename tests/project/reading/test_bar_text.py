import re

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from calcs.mechanics.bars import DIAMETERS, Bars
from calcs.project.reading.bars import read_bars

SIZES = st.sampled_from([6, 8, 10, 12, 14, 16, 20, 25, 32, 40])
SIGNS = st.sampled_from(["Ø", "ø", "φ", "Φ", "ϕ", "⌀", "∅", "fi", "FI", "d"])
GAPS = st.sampled_from(["", " "])


@seed(3)
@settings(max_examples=200, deadline=None, database=None)
@given(st.integers(1, 500), SIGNS, SIZES, GAPS)
def test_counted_bars(count, sign, size, gap):
    bars = read_bars(gap.join([str(count), sign, str(size)]))
    assert bars == Bars(size / 1000, count) == read_bars(str(bars))


@seed(4)
@settings(max_examples=200, deadline=None, database=None)
@given(
    SIGNS,
    SIZES,
    st.sampled_from(["c/", "C/", "/", "@", "a", "cada", "c."]),
    st.integers(50, 400),
    GAPS,
    st.data(),
)
def test_spaced_bars(sign, size, every, millimetres, gap, data):
    centimetres = f"{millimetres / 10:g}"
    forms = [
        centimetres,
        centimetres.replace(".", ",") + " cm",
        f"{millimetres}mm",
        f"{millimetres / 1000} m",
    ]
    bars = read_bars(gap.join([sign, str(size), every, data.draw(st.sampled_from(forms))]))
    assert bars == Bars(size / 1000, None, millimetres / 1000) == read_bars(str(bars))


@seed(5)
@settings(max_examples=500, deadline=None, database=None)
@given(
    st.lists(st.sampled_from([*"0128Øφ /c@+,.-x", "12", "16", "20", "c/", "auto"]), max_size=7).map("".join)
)
def test_any_text_gives_its_own_numbers_or_a_sentence(text):
    try:
        bars = read_bars(text)
    except ValueError as error:
        assert type(error) is ValueError and str(error).endswith(".")
    else:
        assert text == "auto" or bars.diameter in DIAMETERS
        assert not bars.count or bars.count == int(re.match("[0-9]+", text)[0])


def test_open_choices():
    assert read_bars("AUTO") == Bars()
    assert read_bars("Ø16") == Bars(0.016)
    assert read_bars("1Ø12c/20") == read_bars("eØ12 c/20") == Bars(0.012, None, 0.2)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("8Ø15", "no Ø15 bar"),
        ("0Ø16", "not plausible"),
        ("8Ø16c/20", "both a number of bars and a spacing"),
        ("Ø12c/200", "Were millimetres meant?"),
        ("Ø12c/0.2", "Were metres meant?"),
        ("4Ø16+2Ø12", "one diameter"),
        ("8016", "Write 8Ø16"),
    ],
)
def test_refusals(text, said):
    with pytest.raises(ValueError) as raised:
        read_bars(text)
    assert said in str(raised.value)
