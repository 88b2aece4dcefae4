"""Arranges a Result into the sections of a report."""

from dataclasses import dataclass, field
from typing import Any

from markupsafe import Markup

from scantling.evaluation.verdicts import Verdict
from scantling.output.report.calculation import Calculation
from scantling.output.report.summary import criteria_of, open_items
from scantling.output.report.templates import render
from scantling.result import Result


@dataclass(frozen=True)
class Section:
    template: str
    anchor: str
    title: str = ""
    number: str = ""
    level: int = 1
    context: dict[str, Any] = field(default_factory=dict)


class Report:
    title = "Structural Substantiation Report"

    def __init__(self, result: Result) -> None:
        self.result = result
        self.paper = result.document.paper or ("letter" if result.units == "us" else "a4")
        self.criteria = criteria_of(result.checks)
        self.open_items = open_items(result)
        calculation = Calculation()
        self._worked = {
            id(check): calculation.add(steps, check).number
            for check in result.checks
            if check.verdict != Verdict.NOT_APPLICABLE and (steps := result.working(check))
        }
        self.sections = [
            Section("summary", "summary"),
            Section("margins", "margins", "Margins", "1", context={"checks": result.checks}),
            Section("calculation", "calculation", "Calculation", "2"),
            *(
                Section("working", f"w{each.number}", each.check.title, f"W{each.number}", 2, {"working": each})
                for each in calculation.workings
                if each.check
            ),
        ]

    def working_of(self, check: object) -> int | None:
        return self._worked.get(id(check))

    def html(self) -> str:
        shared = {"report": self, "result": self.result}
        body = [render(f"sections/{s.template}.html", section=s, **shared, **s.context) for s in self.sections]
        return render("print.html", body=Markup().join(body), **shared)
