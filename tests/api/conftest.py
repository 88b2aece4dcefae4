import pytest

import scantling
from support import OILER, SURVEY


@pytest.fixture(scope="session")
def oiler():
    return scantling.check(OILER)


@pytest.fixture(scope="session")
def survey():
    return scantling.audit(OILER, SURVEY)


@pytest.fixture
def fixed_time(monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1700000000")
