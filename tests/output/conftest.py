import pytest

from scantling.compare import verification
from scantling.rulebook import book


@pytest.fixture(scope="module", autouse=True)
def link_each_set_of_packs_once():
    """Linking a user's pack to the built-in ones takes longer than most of these tests."""
    linked, link = {}, book.Rulebook

    def once(packs):
        key = tuple((pack.manifest.at(), *pack.texts.values()) for pack in packs)
        if key not in linked:
            linked[key] = link(packs)
        return linked[key]

    book.load_rulebook()
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(book, "Rulebook", once)
        patch.setattr(verification, "Rulebook", once)
        yield
