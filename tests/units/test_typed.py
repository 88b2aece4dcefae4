"""Numbers and units as engineers type them. Expected values follow from the definitions of the inch and the pound."""

import math
import random
from fractions import Fraction

import pytest

from scantling.errors import InvalidValue
from scantling.units import NumberStyle, format_number, parse_quantity, parse_unit

INCH, FOOT, G = 0.0254, 0.3048, 9.80665
LBF = 0.45359237 * G
KSI = 1000 * LBF / INCH**2


def read(text, like, known=None):
    return parse_quantity(text, parse_unit(like), NumberStyle(known))


READINGS = [
    (
        ["3/4 in", '3/4"', "¾ in", ".75in", "19.05 mm", "3⁄4 in", "0,75 in", "750 mils", "0.75\u200b in"],
        "in",
        0.75 * INCH,
    ),
    (["1 1/2 in", '1-1/2"', "1½ in", "1 ½ inches", "1–1/2 in", "1.5 IN."], "in", 1.5 * INCH),
    (["6½ in"], "in", 6.5 * INCH),
    (["10'-0\"", "10'", "10 ft", "10′ 0″"], "in", 10 * FOOT),
    (["12' 6\"", "12 ft 6 in", "12ft-6in", "12’ 6”", "12'6''", "12 feet 6 inches"], "in", 12.5 * FOOT),
    (["12'-6 1/2\"", "12' 6½\""], "in", 150.5 * INCH),
    (["-1' 6\""], "in", -18 * INCH),
    (["−20 MPa", "–20 MPa", "—20 MPa", "-20 N/mm2", "-20 N/mm²"], "ksi", -20e6),
    (["1,5 mm"], "in", 0.0015),
    (["1 500 mm", "1\u00a0500 mm", "1\u202f500 mm", "1,500.0 mm", "1.500,0 mm"], "in", 1.5),
    (["2.06e5 MPa", "2.06E+5 mpa", "2.06 x 10^5 MPa", "2.06×10⁵ MPa", "206 GPa"], "ksi", 2.06e11),
    (["1e3", "1000", "1 000"], "", 1000),
    (["5 K", "5 k", "5 kips", "5000 lb", "5000 lbs", "5000 lbf", "5000#"], "kip", 5000 * LBF),
    (["1 LT", "1 long ton", "1 L.T."], "kip", 2240 * LBF),
    (["1 short ton"], "kip", 2000 * LBF),
    (["1 tonne", "1000 kg", "1 metric ton"], "kip", 1000 * G),
    (["1 tsi"], "ksi", 2.24 * KSI),
    (["144 psf", "1 psi", "0.001 KSI", "1 lbs/sq in"], "ksi", KSI / 1000),
    (["1 in4", "1 in⁴", "1 in^4"], "in^4", INCH**4),
    (["1 ft2", "1 sq ft", "144 in2"], "ft^2", FOOT**2),
    (["1 kN-m", "1 kNm", "1 kN·m"], "in*kip", 1000),
    (["1 in-kips", "1 kip-in"], "kN*m", 1000 * LBF * INCH),
    (["1 ksi√in", "1 ksi sqrt(in)", "1 ksi-in^1/2"], "MPa*m^0.5", KSI * math.sqrt(INCH)),
    (["0.5 g", "0.5G"], "ft/s^2", 0.5 * G),
    (["3.6 kt", "3.6 knots", "3.6 kn"], "knots", 1.852),
    (["10 mpy", "0.254 mm/yr", "0.254 mm/a"], "in/year", 0.254e-3 / (365.25 * 86400)),
]


@pytest.mark.parametrize(("text", "like", "value"), [(t, like, v) for texts, like, v in READINGS for t in texts])
def test_reads(text, like, value):
    assert read(text, like) == pytest.approx(value, rel=1e-12, abs=0)


@pytest.mark.parametrize(
    ("text", "like", "cause"),
    [
        ("5 ton", "kip", "long ton, short ton or tonne"),
        ("5 tons", "kip", "long ton, short ton or tonne"),
        ("5 tons/in2", "ksi", "long ton, short ton or tonne"),
        ("5", "in", "needs a unit, as in '5 in'"),
        ("5", "deg", "needs a unit"),
        ("mm", "in", "not a number; write it as in '2.5 in'"),
        ("<5 mm", "in", "not a number"),
        ("nan", "", "not a number"),
        ("inf mm", "in", "not a number"),
        ("true", "", "not a number"),
        ("5 ksi", "in", "wrong kind of unit"),
        ("5 mm %", "in", "not a unit"),
        ("12'6", "in", "feet and inches"),
        ("12' 14\"", "in", "12 inches or more"),
        ("5-6 mm", "in", "not a number"),
        ("11/2 in", "in", "run into a fraction"),
        ("1/0 in", "in", "not a proper fraction"),
        ("1,50,000 mm", "in", "not a number"),
        ("1e400 mm", "in", "too large"),
        ("5 mN", "kip", "for mega"),
        ("9" * 500, "", "too long"),
        ("1,500 mm", "in", "may mean 1.5 or 1500"),
    ],
)
def test_refuses(text, like, cause):
    with pytest.raises(InvalidValue) as refused:
        read(text, like)
    assert cause in str(refused.value)


def test_the_files_decimal_sign_settles_three_digits_after_a_comma():
    assert read("1,500 m", "m", ".") == 1500
    assert read("1,500 m", "m", ",") == 1.5
    with pytest.raises(InvalidValue):
        read("1,500 m", "m", ",.")


LENGTHS = {"mm": 1e-3, "cm": 1e-2, "m": 1, "metres": 1, "in": INCH, '"': INCH, "inches": INCH, "ft": FOOT, "'": FOOT}


@pytest.mark.parametrize("seed", range(5))
def test_any_decimal_in_any_notation_reads_as_its_value(seed):
    chance = random.Random(seed)
    for _ in range(300):
        number = round(chance.uniform(-1, 1) * 10 ** chance.randint(0, 7), places := chance.randint(1, 5))
        decimal, grouping = chance.choice([(".", ""), (".", ","), (".", " "), (",", ""), (",", "."), (",", "\u202f")])
        digits = f"{number:,.{places}f}".translate({44: grouping, 46: decimal, 45: chance.choice("-−–")})
        unit, size = chance.choice(list(LENGTHS.items()))
        text = digits + chance.choice(["", " ", "  ", "\u00a0"]) + chance.choice([unit, unit.upper()])
        assert read(text, "in", decimal) == pytest.approx(number * size, rel=1e-12), text


@pytest.mark.parametrize("seed", range(5))
def test_any_feet_inches_and_fraction_read_as_their_sum(seed):
    chance = random.Random(seed)
    for _ in range(300):
        feet, inches, part = chance.randint(0, 900), chance.randint(0, 11), Fraction(chance.randint(1, 31), 32)
        form = chance.choice(["{}'-{} {}\"", "{} ft {}-{} in", "{}’ {} {}”", "{}ft-{} {}in"])
        expected = float(12 * feet + inches + part) * INCH
        assert read(form.format(feet, inches, part), "in") == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize("seed", range(5))
def test_any_text_is_a_finite_number_or_a_refusal(seed):
    chance = random.Random(seed)
    pieces = [*"0123456789" * 3, *" .,/-+'\"^*e½²√%#(){}\x00", "in", "ft", "mm", "MHz", "^99", "^-99", "x10^", "nan"]
    read_some = 0
    for _ in range(3000):
        text = "".join(chance.choices(pieces, k=chance.randint(0, 8)))
        try:
            assert math.isfinite(read(text, chance.choice(["in", ""]))), text
            read_some += 1
        except InvalidValue:
            pass
    assert read_some > 100


def test_a_unit_too_large_for_a_float_is_refused():
    with pytest.raises(InvalidValue):
        read("1 GHz^99", "in")


def test_a_printed_number_reads_back_within_its_digits():
    chance = random.Random(1)
    for _ in range(1000):
        number = chance.uniform(-1, 1) * 10 ** chance.randint(-9, 12)
        assert read(format_number(number), "") == pytest.approx(number, rel=5e-4)
