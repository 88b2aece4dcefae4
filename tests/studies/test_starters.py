"""init, schema, and the faults of a pack's study entries."""

import json

import jsonschema
import pytest
import yaml

import scantling
from scantling.rulebook.book import Rulebook, load_rulebook
from scantling.rulebook.packs import read_packs
from scantling.rulebook.study_entries import StarterEntry
from scantling.studies.lint import check_studies
from support import OILER, ROOT, SPECS, write_pack

KINDS = [entry.starter for pack in load_rulebook().packs.values() for entry in pack.all(StarterEntry)]


@pytest.mark.parametrize("kind", KINDS)
def test_a_starter_and_its_table_run_and_pass_with_no_warning(run, tmp_path, kind):
    spec = tmp_path / "spec.yaml"
    assert run("init", kind, "-o", spec).status == 0
    assert spec.read_text(encoding="utf-8") == run("init", kind).out
    assert "#" in run("init", kind).out
    assert (run("check", spec).status, run("check", spec).err) == (0, "")
    for table in (tmp_path / "table.csv", tmp_path / "table.xlsx"):
        assert run("init", kind, "-o", table).status == 0
        finished = run("audit", spec, table)
        assert (finished.status, finished.err) == (0, "")


def test_init_lists_the_kinds_and_replaces_no_file(run, tmp_path):
    assert [line.split()[0] for line in run("init").out.splitlines()] == KINDS
    assert "did you mean 'deck'" in run("init", "dekc").err
    (mine := tmp_path / "mine.yaml").write_text("my work")
    assert (run("init", "deck", "-o", mine).status, mine.read_text()) == (2, "my work")


def faults(schema, path):
    jsonschema.Draft7Validator.check_schema(schema)
    data = yaml.load(path.read_text(encoding="utf-8"), Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    errors = jsonschema.Draft7Validator(schema).iter_errors(json.loads(json.dumps(data, default=str)))
    return [f"{path.name}: {jsonschema.exceptions.best_match([error]).message[:200]}" for error in errors]


@pytest.mark.sweep
def test_the_spec_schema_takes_every_example_and_refuses_slips(run, tmp_path):
    schema = run("schema").json
    assert [fault for path in SPECS.glob("*.yaml") for fault in faults(schema, path)] == []
    assert "CH-46" in schema["definitions"]["aircraft_name"]["examples"]
    for old, new in [("framing:", "framming:"), ("low-speed", "slow"), ("0.75 in", "0.75"), ("units: us", "")]:
        (tmp_path / "slip.yaml").write_text(OILER.read_text(encoding="utf-8").replace(old, new))
        assert faults(schema, tmp_path / "slip.yaml")


def test_the_rules_schema_takes_rule_files_and_refuses_slips(run, tmp_path):
    schema = run("schema", "rules").json
    files = [*(ROOT / "tests" / "packs").glob("*/*.yaml"), *(ROOT / "rules" / "dds-130-2").glob("[dpst]*.yaml")]
    assert [fault for path in files for fault in faults(schema, path)] == []
    (tmp_path / "slip.yaml").write_text("- {quantity: q, title: Q, formual: 1}")
    assert faults(schema, tmp_path / "slip.yaml")


def test_a_users_pack_is_in_the_schema(run, tanks):
    assert "tanks" in run("schema", "--rules", tanks).json["properties"]


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("{headings: tank, means: {Shell: wal}}", "has no input 'wal'"),
        ("{headings: nozzle}", "not a top-level list"),
        (
            "{sizing: tank, least: tanks/test_factor, vary: [{name: w, title: W, input: wall}]}",
            "one number for each tank",
        ),
        ("{sizing: tank, least: bulk, vary: [{name: w, title: W, input: wall}]}", "a number with sizes listed"),
        ("{sizing: tank, least: bulk, vary: [{name: w, title: W, input: wall, us: [1], si: [1]}]}", "needs a unit"),
        ("{capability: nozzle, title: T, by: state}", "a list of a library's entries"),
        ("{capability: liquid, title: T, by: state, greatest: [{title: P, input: presure}]}", "did you mean"),
        ("{starter: s, title: S, spec: 'format: 1'}", "units"),
    ],
)
def test_a_faulty_study_entry_gets_its_line(tmp_path, small_packs, entry, cause):
    pack = write_pack(tmp_path, f"\n- {entry}\n", requires=["tanks"])
    with pytest.raises(scantling.InputError, match=rf"rules\.yaml:2.*{cause}"):
        check_studies(Rulebook([*small_packs, *read_packs([pack])]))
