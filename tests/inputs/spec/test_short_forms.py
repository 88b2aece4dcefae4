"""Other spellings, synonyms, groups written as one text, and advice for an unknown name."""

import json

import pytest

from scantling.errors import InputError, InvalidValue
from scantling.inputs.spec.loader import read_spec_text
from scantling.inputs.spec.name_matching import nearest
from scantling.inputs.spec.scalars import read_field
from scantling.rulebook.book import load_rulebook
from support import write_pack

pytestmark = pytest.mark.usefixtures("without_standards")

PACK = """
- record: pad
  library: pads
  written: "{length} x {width}"
  if_unknown: |
    Add these lines:
    pads:
      - name: {name}
  fields:
    length: {unit: mm, above: 0}
    width: {unit: mm, above: 0}
- library: pad
  entries: [{name: 6 x 4, length: 140 mm, width: 90 mm}, {name: Sole, length: 1 m, width: 1 m}]
- input: post
  fields:
    colour_depth: {unit: mm, spellings: [color_depth], gauged: true}
    legs: {choices: [single, dual], synonyms: {twin: dual}}
    uses: {choices: [store, office], many: true, synonyms: {shed: store}}
    pad: {record: pad}
    cap:
      written: "{length} x {width}"
      fields:
        length: {unit: mm, above: 0}
        width: {unit: mm, above: 0}
"""


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    return write_pack(tmp_path_factory.mktemp("packs"), PACK)


@pytest.fixture(scope="module")
def book(pack):
    return load_rulebook([pack])


def spec_of(book, *lines):
    return read_spec_text("format: 1\nunits: si\npost:\n" + "".join(f"  {line}\n" for line in lines), "spec.yaml", book)


def post(book, *lines):
    return spec_of(book, *lines).values["post"]


def test_another_spelling_fills_the_same_field(book):
    assert post(book, "color_depth: 3 mm")["colour_depth"].value == pytest.approx(0.003)
    assert post(book, "color_depth: 3 mm", "gauged_color_depth: 2 mm")["colour_depth"].value == pytest.approx(0.002)


def test_two_spellings_of_one_key_are_refused(book):
    with pytest.raises(InputError, match=r"spec\.yaml:5: post: 'colour_depth' and 'color_depth' are the same key"):
        post(book, "color_depth: 3 mm", "colour_depth: 3 mm")


def test_a_synonym_is_its_choice(book):
    fields = book.schema.inputs["post"].field.children
    assert read_field("Twin", fields["legs"]) == read_field("dual", fields["legs"])
    assert post(book, "uses: [shed, office]")["uses"].value == read_field("office; shed", fields["uses"]) == 3


@pytest.mark.parametrize("key", ["cap", "pad"])
@pytest.mark.parametrize(
    ("text", "metres"),
    [
        ("300 x 200 mm", (0.3, 0.2)),
        ("300mm × 200mm", (0.3, 0.2)),
        ("30X20cm", (0.3, 0.2)),
        ("0,3 m by 200 mm", (0.3, 0.2)),
        ('12" x 8"', (0.3048, 0.2032)),
        ("12 * 8½ in", (0.3048, 0.2159)),
    ],
)
def test_a_group_may_be_one_text(book, key, text, metres):
    group = post(book, f"{key}: {text}")[key]
    assert (group["length"].value, group["width"].value) == pytest.approx(metres)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("cap: 300 x 200", "post.cap.length: '300' needs a unit"),
        ("cap: 0 x 200 mm", "must be above 0"),
        ("cap: 300 mm", "must be written as 'LENGTH x WIDTH', with the unit"),
        ("cap: 300 x 200 x 5 mm", "post.cap.width"),
        ("cap: 2 x 1'-6\"", "'2' needs a unit"),
        ("pad: 300 x 200", "unknown pad '300 x 200' .it may also be written as 'LENGTH x WIDTH', with the unit"),
    ],
)
def test_a_faulty_text_is_refused(book, line, cause):
    with pytest.raises(InputError, match=cause):
        post(book, line)


def test_a_name_comes_before_a_written_form(book):
    assert post(book, 'pad: 6" x 4"')["pad"]["length"].value == pytest.approx(0.14)


def test_the_library_reads_a_written_form_for_a_table(book):
    library = spec_of(book, "legs: dual").library
    assert library.find("pad", "300 x 200 mm")["width"].value == pytest.approx(0.2)
    with pytest.raises(InvalidValue, match="must be above 0"):
        library.find("pad", "300 x 0 mm")


def test_advice_for_an_unknown_name_is_printed_line_by_line(run, pack, tmp_path):
    spec = tmp_path / "spec.yaml"
    spec.write_text("format: 1\nunits: si\npost: {pad: Plinth}\n")
    first, *advice = run("check", spec, "--rules", pack).err.splitlines()
    assert first.endswith("choose from 6 x 4, Sole")
    assert advice == ["Add these lines:", "pads:", "  - name: Plinth"]


@pytest.mark.parametrize(
    ("typed", "near"),
    [("MH-60R", ["SH-60B"]), ("UH-60", ["SH-60B"]), ("CH-53K", ["CH-53A", "CH-53E"]), ("Lynx", []), ("AW139", [])],
)
def test_the_nearest_names_are_of_the_same_family(typed, near):
    assert nearest(typed, ["H-1", "UH-2", "SH-2", "H-3", "CH-46", "CH-53A", "CH-53E", "SH-60B"]) == near


def test_the_schema_and_the_reference_know_the_other_forms(run, pack):
    keys = json.loads(run("schema", "--rules", pack).out)["properties"]["post"]["properties"]
    assert keys["color_depth"] == keys["colour_depth"]
    assert "twin" in keys["legs"]["anyOf"][0]["enum"]
    assert {"type": "string"} in keys["cap"]["anyOf"]
    assert "Also spelt color_depth." in run("schema", "reference", "--rules", pack).out


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("[color_depth]", "[legs]", "'legs' already has another meaning"),
        ("{twin: dual}", "{twin: double}", "'double', which is not one of the choices"),
        ('      written: "{length} x {width}"', '      written: "{length} x {girth}"', "must name in braces"),
    ],
)
def test_a_faulty_declaration_is_refused(tmp_path, old, new, cause):
    with pytest.raises(InputError, match=cause):
        load_rulebook([write_pack(tmp_path, PACK.replace(old, new))])
