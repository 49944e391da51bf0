from decimal import Decimal
from math import isfinite, radians

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from calcs.project.model.fields import (
    DEGREES,
    KILONEWTON_METRES,
    KILONEWTONS,
    KILOPASCALS,
    METRES,
    MILLIMETRES,
    NUMBERS,
    UNIT_WEIGHTS,
)

G = 9.80665
SIDES = METRES.within(0.3, 25)
MODULI = KILOPASCALS.within(300, 1e8)


@pytest.mark.parametrize(
    ("measure", "spellings", "value"),
    [
        (METRES, "0,50 m|50cm|0.5|500 MM|,5|.5 m.|+0.5|5e-1|0.500|5 dm|0,5 metros", 0.5),
        (SIDES, "1.600 m|1.600|1,600 m|1.600 mm|1 600 mm", 1.6),
        (MILLIMETRES, "50|5 cm|0.05 m", 0.05),
        (KILONEWTONS, "1.250,5 kN|1,250.5|1 250,5 KN|1250.5kn|1.250.500 N|1,2505 MN", 1250.5),
        (KILONEWTONS, "−12,5|–12.5 kN|- 12.5", -12.5),
        (KILONEWTONS, "10 t|10 Tn|10 Tm|10 tonf|10000 kp|10000 kg", 10 * G),
        (KILONEWTONS, "210.432|210,432", 210.432),
        (KILONEWTON_METRES, "20 kNm|20 mkN|20 m·kN|20 kN-m|20 kN.m|20 KN m|20 kN*m|2000 kNcm|0.02 MNm", 20),
        (KILONEWTON_METRES, "2 t·m|2 mt|2 Tm|2 Tn·m|2 Tonf-m|2000 mkg|2 t x m", 2 * G),
        (KILOPASCALS, "0.2 Mpa|0,2 N/mm²|0.2 N/mm^2|200 kN/m2|2 bar|2 daN/cm2|200 kN·m⁻²", 200),
        (KILOPASCALS, "2 kp/cm2|2 kg/cm2|2 Kg/cm²|20 t/m2", 20 * G),
        (MODULI, "18.000 kPa|18.000|18 MPa", 18000),
        (UNIT_WEIGHTS, "18|18 kN/m3|18 KN/m³|18 kN/m**3", 18),
        (UNIT_WEIGHTS, "1,8 t/m3|1800 kg/m3|1.800 kg/m3", 1.8 * G),
        (DEGREES, "30|30º|30°|30 deg|30 grados", radians(30)),
    ],
)
def test_spellings(measure, spellings, value):
    assert [measure.read(text) for text in spellings.split("|")] == pytest.approx(
        [value] * (spellings.count("|") + 1)
    )


@pytest.mark.parametrize(
    ("measure", "text", "said"),
    [
        (KILONEWTONS, "1.400 kN", "1400 kN for thousands, or 1.4000 kN"),
        (KILONEWTONS, "1.235", "1235 for thousands, or 1.2350"),
        (KILONEWTONS, "-12.500", "-12500 for thousands"),
        (KILONEWTONS, "20 kNm", "measures a moment, and this is a force"),
        (KILONEWTONS, "2 mN", "measures a moment"),
        (KILONEWTON_METRES, "2 MN", "measures a force"),
        (KILONEWTON_METRES, "20 kN/m", "measures a line load"),
        (NUMBERS, "2 m", "measures a length"),
        (METRES.within(0.1, 5), "50", "Were centimetres meant? Write 50 cm."),
        (MILLIMETRES, "0.05", "Were metres meant?"),
        (KILOPASCALS.within(20, 15000), "0.2", "Were MPa meant?"),
        (KILOPASCALS.within(20, 15000), "2.500", "2500 kPa for thousands"),
        (UNIT_WEIGHTS, "1.8", "t/m3"),
        (DEGREES, "0.52", "radians"),
        (KILONEWTONS, "1e400", "too large"),
        (KILONEWTONS, "", "no value"),
        (KILONEWTONS, "12 furlongs_", "not a known unit"),
        (METRES, "10²", "not a known unit"),
        *(
            (KILONEWTONS, text, "not a number")
            for text in ("nan", ".NaN", "inf", "=A1", "(12)", "--1", "9" * 99)
        ),
        *(
            (KILONEWTONS, text, "arithmetic")
            for text in ("2*50", "100+40 kN", "100 kN + 40 kN", "1/2", "9**9**9")
        ),
        *((KILONEWTONS, text, "no single number") for text in ("1.2.3", "1,25.5", "1.250.5", "12,,5")),
        *((KILONEWTONS, text, "") for text in ("12 5", "12.5-", "0x10", "1_000", "2'5", "1:30", "١٢")),
    ],
)
def test_refusals(measure, text, said):
    with pytest.raises(ValueError, match=r"\.$") as raised:
        measure.read(text)
    assert said in str(raised.value)


def test_in_english_the_comma_is_the_doubtful_mark():
    assert KILONEWTONS.read("1.400", ",") == 1.4
    with pytest.raises(ValueError, match="two ways"):
        KILONEWTONS.read("1,400", ",")


@pytest.mark.parametrize(
    "text", ["2,60 × 1,50 m", "2.6x1.5", "260 X 150 cm", "2.6 m x 1500 mm", "2.600 x 1.500"]
)
def test_pairs(text):
    assert SIDES.read_pair(text) == (2.6, 1.5)


@seed(1)
@settings(max_examples=600, deadline=None, database=None)
@given(
    st.decimals(-90_000, 90_000, places=4),
    st.integers(0, 4),
    st.sampled_from([(".", ""), (",", ""), (",", "."), (".", ","), (",", " ")]),
    st.sampled_from([("", "1"), (" kN", "1"), ("KN", "1"), (" t", "9.80665"), (" N", "0.001")]),
)
def test_a_number_is_read_exactly_or_refused(number, places, marks, unit):
    number, (decimal, thousands) = round(number, places), marks
    text = f"{number:,f}".translate({ord(","): thousands, ord("."): decimal}) + unit[0]
    meant = number * Decimal(unit[1])
    try:
        value = KILONEWTONS.read(text, "," if thousands == "," else ".")
    except ValueError as error:
        assert "two ways" in str(error) or abs(meant) > 100_000
    else:
        # Thousands past the plausible leave the decimal reading as the only one.
        assert value == float(meant) or (abs(meant) > 100_000 and places == 0)


@seed(2)
@settings(max_examples=1000, deadline=None, database=None)
@given(st.text("0123456789.,-−+eE kNmtPac/²^*·x%º", max_size=14) | st.text(max_size=8))
def test_any_text_gives_a_plausible_value_or_a_sentence(text):
    for measure in (KILONEWTONS, KILONEWTON_METRES, KILOPASCALS, METRES):
        try:
            value = measure.read(text)
        except ValueError as error:
            assert type(error) is ValueError and str(error).endswith(".")
        else:
            assert isfinite(value) and measure.least <= value <= measure.most
