import pytest

from scantling.rulebook import book


@pytest.fixture(scope="module", autouse=True)
def link_each_set_of_packs_once():
    """Linking a pack that adds to a built-in input takes longer than most of these tests."""
    linked, link = {}, book.Rulebook

    def once(packs, base=None):
        key = tuple((pack.manifest.at(), *pack.texts.values()) for pack in packs)
        if key not in linked:
            linked[key] = link(packs, base)
        return linked[key]

    book.load_rulebook()
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(book, "Rulebook", once)
        yield
