"""The account of failure modes, on a small pack of timber posts whose numbers can be worked in the head."""

import io
from functools import cache

import openpyxl
import pytest
import yaml

import scantling
from scantling.output.failure_modes import unchecked_in_words
from scantling.output.xlsx.result import workbook_of
from scantling.rulebook.book import Rulebook, load_rulebook
from scantling.rulebook.packs import read_packs
from support import COTTAGE, OILER, SPECS, TIMBER, mapping_of, one, write_pack

RULES = """
- input: posts
  axis: post
  title: Post
  fields:
    load: {unit: kN, at_least: 0}
    side: {unit: mm, above: 0}
    height: {unit: mm, above: 0}
    outdoors: {type: boolean, default: false}
    footing:
      fields:
        area: {unit: m^2, above: 0}
- {criterion: C-1, title: Crushing, subject: post, inputs: {P: post.load, a: post.side}, unit: MPa,
   require: P / a^2 <= 10 MPa}
- {criterion: C-2, title: Stocky post, subject: post, bound: true, inputs: {h: post.height, a: post.side},
   require: h / a <= 12}
- {criterion: C-3, title: Bearing on the ground, subject: post, applies: given(footing), left_out: Footings not given,
   inputs: {P: post.load, A: post.footing.area, footing: post.footing}, require: P <= 100 kPa * A}
- member: post
  title: Post
  subject: post
  inputs: {outdoors: post.outdoors}
  modes:
    - {mode: crushing, title: Crushing, checked_by: [C-1]}
    - {mode: buckling, title: Buckling, ruled_out_by: [C-2]}
    - {mode: supports, title: Supports, checked_by: [C-3]}
    - {mode: overload, title: Overload, checked_by: [C-1, C-3]}
    - {mode: rot, title: Rot, applies: outdoors, otherwise: It stays dry, not_checked: The rules give no life}
- member: footing
  title: Footing
  subject: post
  inputs: {footing: post.footing}
  applies: given(footing)
  modes:
    - {mode: cracking, title: Cracking, not_checked: No thickness is given}
"""
STOCKY = {"name": "Stocky", "load": "50 kN", "side": "100 mm", "height": "1 m", "footing": {"area": "1 m2"}}
SLENDER = {"name": "Slender", "load": "50 kN", "side": "100 mm", "height": "3 m", "outdoors": "true"}
BUCKLING = {"member": "post", "mode": "buckling", "reference": "Calculation 12"}


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    return write_pack(tmp_path_factory.mktemp("rules"), RULES)


@pytest.fixture(autouse=True)
def without_the_standards(monkeypatch):
    """A pack of one's own is linked with all the built-in ones, which takes seconds. These tests need only the data."""

    @cache
    def load(*folders):
        built_in = load_rulebook()
        return (
            Rulebook([built_in.packs["data"], built_in.packs["mechanics"], *read_packs(folders)])
            if folders
            else built_in
        )

    monkeypatch.setattr("scantling.api.arguments.load_rulebook", lambda folders=(): load(*folders))


def spec_of(*posts, **more):
    return {"format": 1, "units": "si", **({"posts": list(posts)} if posts else {}), **more}


def statuses(result, subject):
    return {each.mode: each.status for each in result.failure_modes if each.subject == subject}


def test_each_described_member_has_each_of_its_modes(pack):
    result = scantling.check(spec_of(STOCKY, SLENDER), rules=pack)
    assert statuses(result, "Stocky") == {
        "crushing": "checked",
        "buckling": "ruled-out",
        "supports": "checked",
        "overload": "checked",
        "rot": "not-applicable",
        "cracking": "not-checked",
    }
    assert statuses(result, "Slender") == {
        "crushing": "checked",
        "buckling": "undecided",
        "supports": "not-checked",
        "overload": "partly-checked",
        "rot": "not-checked",
    }
    crushing = result.failure_modes[0]
    assert (crushing.criteria, crushing.verdict, crushing.margin) == (("mine/C-1",), "pass", pytest.approx(1))
    assert unchecked_in_words(result.failure_modes) == (
        "cracking; supports (post of Slender); overload, in part (post of Slender); rot"
    )


def test_a_bound_that_holds_passes_with_its_margin(pack):
    result = scantling.check(spec_of(STOCKY), rules=pack)
    bound = one(result.checks, "C-2")
    assert (result.verdict, bound.demand, bound.capacity, bound.margin) == ("pass", 10, 12, pytest.approx(0.2))


def test_a_bound_that_is_exceeded_withholds_the_pass_and_says_how_to_answer(pack):
    result = scantling.check(spec_of(SLENDER), rules=pack)
    assert result.verdict == "incomplete"
    assert "{member: post, mode: buckling, reference: ...}" in one(result.checks, "C-2").missing[0].title


def test_evidence_answers_a_bound_for_the_subject_that_it_names(pack):
    other = SLENDER | {"name": "Other"}
    result = scantling.check(spec_of(SLENDER, other, evidence=[BUCKLING | {"subject": "Slender"}]), rules=pack)
    assert [statuses(result, name)["buckling"] for name in ("Slender", "Other")] == ["evidence", "undecided"]
    assert result.verdict == "incomplete"
    result = scantling.check(spec_of(SLENDER, other, evidence=[BUCKLING]), rules=pack)
    assert result.verdict == "pass"
    assert [(note.kind, note.reason) for note in result.rests_on] == [("evidence", "Calculation 12")]
    assert [check.margin for check in result.checks if check.id == "C-2"] == [None, None]


def test_evidence_never_undoes_a_failure(pack):
    crushed = STOCKY | {"side": "50 mm", "height": "0.5 m"}
    result = scantling.check(spec_of(crushed, evidence=[BUCKLING | {"mode": "crushing"}]), rules=pack)
    assert (result.verdict, statuses(result, "Stocky")["crushing"]) == ("fail", "checked")


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"member": "pots"}, "no kind of member 'pots'"),
        ({"mode": "bukling"}, "'bukling' is no failure mode of the post.*buckling"),
        ({"subject": "Slendre"}, "no subject 'Slendre'"),
        ({"reference": " - "}, "must name the document"),
    ],
)
def test_evidence_that_names_nothing_is_refused(pack, change, message):
    with pytest.raises(scantling.InputError, match=message):
        scantling.check(spec_of(SLENDER, evidence=[BUCKLING | change]), rules=pack)


@pytest.mark.parametrize("scope", [{"omit": ["C-1"]}, {"rules": ["C-3"]}, {"subjects": ["Slender"]}])
def test_a_mode_that_the_scope_leaves_out_is_not_checked(pack, scope):
    result = scantling.check(spec_of(STOCKY, SLENDER, scope=scope), rules=pack)
    (crushing,) = (each for each in result.failure_modes if (each.subject, each.mode) == ("Stocky", "crushing"))
    assert (crushing.status, crushing.criteria, crushing.reason) == ("not-checked", (), "Left out by the spec's scope")
    assert "by the spec's scope, crushing" in unchecked_in_words(result.failure_modes)


def test_a_criterion_with_no_verdict_checks_nothing(pack):
    result = scantling.check(spec_of({"name": "Bare", "side": "100 mm", "height": "1 m"}), rules=pack)
    assert statuses(result, "Bare")["crushing"] == "undecided"


def test_an_audit_counts_its_rows_by_what_became_of_each_mode(pack, tmp_path):
    table = tmp_path / "posts.csv"
    rows = [f"P{n},{50 + n % 7},100,{1000 if n % 4 else 3000},{'yes' if n % 5 == 0 else 'no'}" for n in range(100)]
    table.write_text("\n".join(["Name,Load (kN),Side (mm),Height (mm),Outdoors", *rows]))
    audit = scantling.audit(spec_of(), table, rules=pack)
    assert {(each.mode, each.status): each.count for each in audit.failure_modes} == {
        ("crushing", "checked"): 100,
        ("buckling", "ruled-out"): 75,
        ("buckling", "undecided"): 25,
        ("supports", "not-checked"): 100,
        ("overload", "partly-checked"): 100,
        ("rot", "not-checked"): 20,
        ("rot", "not-applicable"): 80,
    }
    assert audit.failure_modes[0].margin == pytest.approx(100 / 56 - 1)
    assert audit.verdict == "incomplete"
    answered = scantling.audit(spec_of(evidence=[BUCKLING]), table, rules=pack)
    assert (answered.verdict, answered.worst.rests_on[0].reason) == ("pass", "Calculation 12")


def test_every_view_has_the_account(pack, tmp_path, run):
    spec = tmp_path / "spec.yaml"
    spec.write_text(yaml.safe_dump(spec_of(STOCKY)))
    assert "Not checked: cracking." in run("check", spec, "--rules", pack, "--html", tmp_path / "a.html").out
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert "Failure modes not checked:</b> cracking." in page
    assert "No thickness is given." in page
    assert run("check", spec, "--rules", pack, "--json").json["failure_modes"][-1] == {
        "subject": "Stocky",
        "member": "mine/footing",
        "member_title": "Footing",
        "mode": "cracking",
        "title": "Cracking",
        "status": "not-checked",
        "criteria": [],
        "verdict": None,
        "margin": None,
        "reason": "No thickness is given",
        "count": 1,
    }
    sheet = openpyxl.load_workbook(io.BytesIO(workbook_of(scantling.check(spec, rules=pack))))["Failure modes"]
    assert list(sheet.values)[-1][:4] == ("Stocky", "Footing", "Cracking", "not checked")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (", not_checked: No thickness is given", "", "'cracking', which nothing accounts for"),
        ("checked_by: [C-1]", "checked_by: [C-9]", "'C-9' is no criterion"),
        ("checked_by: [C-1]", "checked_by: [C-2]", "goes under ruled_out_by"),
        ("ruled_out_by: [C-2]", "ruled_out_by: [C-1]", "goes under ruled_out_by"),
        ("ruled_out_by: [C-2]", "not_checked: Why not", "a bound rules out a failure mode"),
        ("mode: supports", "mode: crushing", "already declared"),
        ("applies: outdoors, otherwise: It stays dry, ", "", "'outdoors' is never used"),
    ],
)
def test_rules_test_refuses_a_faulty_declaration(tmp_path, run, old, new, message):
    finished = run("rules", "test", "mine", "--rules", write_pack(tmp_path, RULES.replace(old, new)))
    assert finished.status == 2
    assert message in finished.err
    assert "rules.yaml:" in finished.err


def test_a_pack_with_no_modes_passes_as_before():
    result = scantling.check(COTTAGE, rules=TIMBER)
    assert (result.verdict, result.failure_modes) == ("pass", ())


def test_a_pack_keeps_its_own_input_named_evidence(tmp_path):
    rules = """
- {input: evidence, fields: {found: {type: boolean}}}
- {criterion: E, title: Found, subject: evidence, inputs: {found: evidence.found}, require: found}
"""
    spec = {"format": 1, "units": "si", "evidence": {"found": "true"}}
    assert scantling.check(spec, rules=write_pack(tmp_path, rules)).verdict == "pass"


def test_every_built_in_criterion_with_a_margin_belongs_to_a_mode():
    book = load_rulebook()
    named = {key for member in book.members for key in member.criteria}
    # These compare a ship with the published factors, and judge no member.
    stray = [each.key for each in book.criteria if each.demand and each.key not in named and "stowage" not in each.id]
    assert stray == []


def test_a_deck_names_only_the_members_that_it_describes():
    spec = mapping_of(OILER)
    assert {each.member_title for each in scantling.check(spec).failure_modes} == {"Plating", "Stiffener", "Beam"}
    del spec["decks"][0]["beam"]
    modes = {(each.member_title, each.mode): each.status for each in scantling.check(spec).failure_modes}
    assert ("Beam", "yield") not in modes
    assert modes["Stiffener", "supports"] == "not-checked"


def test_a_sound_deck_leaves_unchecked_only_what_its_spec_does_not_describe():
    unchecked = unchecked_in_words(scantling.check(OILER).failure_modes)
    assert unchecked == "fatigue; welds, brackets and cut-outs; supports (beam)"


def test_cargo_says_that_tipping_is_not_checked():
    assert "tipping" in unchecked_in_words(scantling.check(SPECS / "sealift-cargo.yaml").failure_modes)


def test_rules_list_gives_the_names_that_evidence_cites(pack, run):
    lines = run("rules", "list", "mine", "--modes", "--rules", pack).out.splitlines()
    assert ["post", "buckling", "Buckling", "Ruled", "out", "by", "C-2."] in [line.split() for line in lines]
