import pytest

import scantling
from scantling.api import arguments
from scantling.rulebook.book import Rulebook, load_rulebook
from scantling.rulebook.packs import built_in_packs, read_packs
from support import OILER, ROOT

TANKS = ROOT / "tests" / "packs" / "tanks"


@pytest.fixture
def audit_of(tmp_path):
    def audit_of(text, spec=OILER, **options):
        (tmp_path / "table.csv").write_text(text, encoding="utf-8")
        return scantling.audit(spec, tmp_path / "table.csv", **options)

    return audit_of


@pytest.fixture(scope="session")
def small_packs():
    return [*(pack for pack in built_in_packs() if pack.id in ("data", "mechanics")), *read_packs([TANKS])]


@pytest.fixture
def tanks(small_packs, monkeypatch):
    """The invented pack, with only those that it needs, since all of them take a while to link."""
    monkeypatch.setattr(
        arguments, "load_rulebook", lambda folders: Rulebook(small_packs) if list(folders) else load_rulebook()
    )
    return TANKS


@pytest.fixture
def farm():
    """In its test the tank's hoop stress is 1250 MPa mm over the wall, against 125 MPa."""
    tank = {"name": "A", "radius": "500 mm", "wall": "20 mm", "strength": "125 MPa", "liquids": ["Water", "Brine"]}
    return {"format": "1", "units": "si", "tanks": [tank]}
