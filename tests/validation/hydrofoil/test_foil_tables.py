"""The tables of 3.2 and 10.1, cell by cell as the criteria print them."""

import pytest
from pytest import approx

from foil_support import worked

BANDS = ["undetermined", "up-to-5", "from-6-to-7", "from-8-to-9", "from-10-to-11", "from-12-to-13", "from-14-to-21"]
BANDS += ["over-21"]
NORTH_SEA = """
     0.25  6.33  4.13  0.24  0.09  0.05     0  0.01  0.07
      0.5  0.45 11.26  1.31  0.34  0.09  0.01  0.02  0.34
      1.0  0.50 16.75  6.17  1.07  0.26  0.09  0.13  0.16
      1.5  0.38  7.42  8.28  2.15  0.68  0.16  0.12  0.01
      2.0  0.29  2.04  5.18  2.46  0.64  0.11  0.05  0.04
      2.5  0.16  0.97  2.81  2.18  0.80  0.18  0.04  0.01
      3.0  0.05  0.52  1.74  1.16  0.75  0.18  0.08     0
      3.5  0.14  0.17  0.92  1.36  0.59  0.26  0.02     0
      4.0  0.05  0.17  0.47  0.59  0.39  0.14  0.05     0
      4.5  0.05  0.08  0.41  0.47  0.26  0.16  0.10     0
      5.0  0.01  0.03  0.04  0.05  0.08  0.03     0     0
      5.5  0.04  0.01  0.05  0.11  0.09     0     0     0
      6.0  0.03  0.01  0.05  0.11  0.05  0.04  0.02     0
      6.5     0     0  0.07  0.06  0.11  0.04  0.01     0
      7.0  0.01  0.01     0  0.03  0.01  0.03     0     0
      7.5     0     0     0  0.03  0.03  0.01  0.01     0
      8.0  0.01  0.01  0.03  0.04     0     0     0     0
      8.5     0     0     0     0  0.01     0  0.01     0
      9.0     0     0     0  0.01  0.01     0     0     0
      9.5     0     0     0  0.03  0.01     0     0     0
"""
AT_40_KNOTS = {"cruise_speed": "40 knots"}


@pytest.mark.parametrize("line", NORTH_SEA.strip().splitlines(), ids=lambda line: line.split()[0])
def test_table_10_1_1(line):
    height, *shares = line.split()
    found = [worked("north_sea_share", H_s=f"{height} m", band=band) for band in BANDS]
    assert found == approx([float(share) for share in shares])


def test_each_band_of_periods_is_taken_at_its_middle_or_its_only_end():
    ends = [(5, 5), (5, 5), (6, 7), (8, 9), (10, 11), (12, 13), (14, 21), (21, 21)]
    assert [worked("north_sea_period", "s", band=band) for band in BANDS] == approx([sum(each) / 2 for each in ends])


def test_the_headings_divide_half_a_circle_equally():
    headings = ["head", "bow", "beam", "quartering", "following"]
    assert [worked("heading_angle", "deg", heading=each) for each in headings] == approx(
        [180 * n / 4 for n in range(5)]
    )


@pytest.mark.parametrize(("taper", "per_cent"), [(0, 41), (0.2, 42), (0.4, 43), (0.6, 44), (0.8, 44), (1, 44)])
def test_the_centre_of_pressure_of_3_2_2_1(taper, per_cent):
    assert worked("pressure_centre", taper_ratio=taper) == approx(per_cent / 100)


@pytest.mark.parametrize(("aspect", "psf"), [(1, 680), (2, 1100), (3, 1360), (4, 1560)])
def test_the_side_loads_of_3_2_3_1(aspect, psf):
    assert worked("strut_side_loading", "psf", AR=aspect, **AT_40_KNOTS) == approx(psf)


@pytest.mark.parametrize(
    ("aspect", "vented", "wetted"), [(3, 410, 1645), (4, 470, 1880), (5, 515, 2060), (6, 550, 2190), (7, 575, 2300)]
)
def test_the_semispan_loads_of_3_2_3_3(aspect, vented, wetted):
    found = [worked(f"{each}_loading", "psf", AR=aspect, **AT_40_KNOTS) for each in ("vented", "wetted")]
    assert found == approx([vented, wetted])


def test_a_semispan_load_is_straight_between_rows():
    assert worked("wetted_loading", "psf", AR=3.5, **AT_40_KNOTS) == approx((1645 + 1880) / 2)


@pytest.mark.parametrize(
    ("name", "aspect", "psf"),
    [
        ("strut_side_loading", 0.999, 680),
        ("strut_side_loading", 4.001, 1560),
        ("vented_loading", 2.999, 410),
        ("vented_loading", 7.001, 575),
        ("wetted_loading", 2.999, 1645),
        ("wetted_loading", 7.001, 2300),
    ],
)
def test_the_curve_beyond_a_table_meets_its_end(name, aspect, psf):
    assert worked(name, "psf", AR=aspect, **AT_40_KNOTS) == approx(psf, rel=0.01)


@pytest.mark.parametrize(
    ("name", "aspect", "psf"),
    [
        ("vented_loading", 5, 515),
        ("vented_loading", 7.001, 575),
        ("wetted_loading", 5, 2060),
        ("wetted_loading", 7.001, 2300),
    ],
)
def test_at_worst_a_semispan_load_rises_with_speed_and_does_not_fall(name, aspect, psf):
    found = [worked(name, "psf", worst=True, AR=aspect, cruise_speed=f"{knots} knots") for knots in (20, 60)]
    assert found == approx([psf, 2.25 * psf], rel=0.01)
