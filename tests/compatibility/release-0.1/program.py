"""A user's program, written for release 0.1 from its manual. It runs in this folder. Never edit it."""

import json
import subprocess
import sys
from pathlib import Path

import yaml

import scantling
import scantling.api
import scantling.cli
import scantling.errors
import scantling.result

result = scantling.check("specs/fleet-oiler.yaml")
assert isinstance(result, scantling.Result) and isinstance(result, scantling.result.Result)
assert result.verdict == scantling.Verdict.PASS == "pass"
assert [each.name for each in scantling.Verdict if each == "out-of-range"] == ["OUT_OF_RANGE"]
assert "Oiler" in result.title and result.units == "us" and len(result.rules_digest) == 64 and result.version
assert not result.doubts and len(list(result.all_checks())) > len(result.checks)
for note in (*result.rests_on, *result.left_out):
    assert note.kind and note.title and isinstance(note.reason, str)
(plating,) = (check for check in result.checks if check.rule == "dds-130-2/T-4")
assert isinstance(plating, scantling.Check) and plating.title and plating.clause
assert (plating.id, plating.subject, plating.unit, plating.verdict) == ("T-4", "Main deck", "ksi", "pass")
assert abs(plating.capacity / plating.demand - 1 - plating.margin) < 1e-9
assert not (plating.sensitive or plating.missing or plating.limits or plating.warnings)
assert plating.rests_on and plating.worst_margin <= plating.margin
print(plating.id, plating.case["condition"], f"{plating.margin:.2f}", result.least.rule)

spec = yaml.load(Path("specs/fleet-oiler.yaml").read_text(), Loader=yaml.BaseLoader)
spec["decks"][0]["plate"]["thickness"] = "1/4 in"
print("thin", scantling.api.check(spec=spec).verdict)
print("cottage", scantling.check(Path("specs/cottage.yaml"), rules=["packs/timber", "packs/tanks"]).verdict)

told = []
audit = scantling.audit(
    spec="specs/fleet-oiler.yaml", table="specs/oiler-survey.csv", rules=(), progress=lambda *each: told.append(each)
)
assert isinstance(audit, scantling.Audit) and isinstance(audit.worst, scantling.Result)
assert told and all(isinstance(word, str) and done <= total for word, done, total in told if total)
assert not audit.doubts and len(list(audit.all_checks())) >= len(list(audit.checks)) > 0
print("audit", audit.verdict, len(audit))
row = next(audit.rows())
assert row.governing in row.checks and row.margin == row.governing.margin and not row.sensitive
(part,) = row.wastage
assert part.part and part.renewal > 0 and part.rate is None and part.years_left is None and isinstance(part.remark, str)
print(row.name, row.line, row.verdict, f"{part.as_built:g} {part.gauged:g} {part.loss:g} {part.unit}")
print(f"{part.loss_percent:.0f} per cent lost")

try:
    scantling.check({"format": 1, "units": "us", "dekcs": []})
except scantling.errors.InputError as error:
    assert isinstance(error, scantling.InputError)
    assert all(each.place.file and each.place.cell is None and not each.place.line for each in error.problems)
    print("refused", any("dekcs" in each.message for each in error.problems))

try:
    scantling.cli.main(["check", "specs/absent.yaml"])
except SystemExit as stopped:
    print("status", stopped.code)

command = [sys.executable, "-m", "scantling", "check", "specs/cutter.yaml", "--json"]
done = subprocess.run(command, capture_output=True, check=False)
print("status", done.returncode, json.loads(done.stdout)["verdict"])
