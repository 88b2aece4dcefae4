"""A sizing as JSON."""

from collections.abc import Sequence

from scantling.output.json.result import FORMAT, Json, check_json, override_json, unread_json
from scantling.studies.sizing import Design, Sized, verdict_of


def sizing_json(found: Sequence[Sized]) -> Json:
    """The document that `size --json` prints."""
    subjects = [
        {
            "subject": sized.subject,
            "designs": sized.designs,
            "unit": sized.unit,
            "note": sized.note,
            "present": _design_json(sized, sized.present),
            "passing": [_design_json(sized, design) for design in sized.passing],
            "obstacles": list(sized.obstacles),
            "overrides": list(map(override_json, sized.overrides)),
            "unread": unread_json(sized.unread),
        }
        for sized in found
    ]
    return {"format": FORMAT, "verdict": verdict_of(found), "sized": subjects}


def _design_json(sized: Sized, design: Design) -> Json:
    return {
        "sizes": dict(design.sizes),
        "weight": design.weight,
        "weight_added": sized.added(design),
        "margin": design.margin,
        "checks": [check_json(check) for check in design.checks],
    }
