"""The methods by which rules read the frame of a foil system. `foil_system` holds the mechanics."""

from typing import Any

import numpy as np

from scantling.mechanics.foil_system.hydroelastic import Flap, Strips
from scantling.mechanics.foil_system.loads import SIDE_FORCE, Condition, forces_in, greatest
from scantling.mechanics.foil_system.model import Blade, Cut, FoilFrame, FoilSystem, Span, at_cuts, frame_of
from scantling.mechanics.foil_system.vibration import blow_at_tip, frequencies_by_kind, modes_of
from scantling.mechanics.frame import Freedom, Material
from scantling.mechanics.frame.elements import Indices
from scantling.mechanics.registry import Floats, method

_BLADES = ("foil", "strut")
_CUT = dict(zip(Cut._fields, ("m", "m^2", "m^4", "m^4", "m^4", "m^2", "kg/m"), strict=True))
_BLADE = {"modulus": "Pa", "poisson_ratio": "", "density": "kg/m^3", "arm": ""}
_OUTLINE = {"span": "m", "strut_spacing": "m", "depth": "m", "sweep": "rad", "dihedral": "rad", "rake": "rad"}
_FOOT = {"foot_mass": "kg", "pod_water": "kg", "pod_length": "m"}
_ATTACHMENT = {f"{way}_stiffness": "N*m/rad" for way in ("roll", "pitch", "yaw")}
_SYSTEM = _OUTLINE | _FOOT | _ATTACHMENT | {f"{b}_{name}": unit for b in _BLADES for name, unit in _BLADE.items()}
_CUTS = {f"{blade}_{name}": unit for blade in _BLADES for name, unit in _CUT.items()}
_CONDITION_UNITS = ("Pa", "Pa", "", "", "", "m^2", "m^3", "m^3", "N", "N*m", "", "N", "N*m", "")
_CONDITION = dict(zip(Condition._fields, _CONDITION_UNITS, strict=True))
_PULSE = {"duration": "s", "damping": ""}
_FLOW = {"water_density": "kg/m^3", "foil_slope": "", "strut_slope": "", "top_speed": "m/s"}
# In the order of a member's own freedoms, and of the hull's.
_FORCES = {"axial": "N", "chord_shear": "N", "shear": "N", "torque": "N*m", "moment": "N*m", "chord_moment": "N*m"}
_MOVES = ("dx", "dy", "dz")
_SPANS = ("tip", "centre", "strut")
_REACTIONS = ("chord_shear", "shear", "axial", "moment", "chord_moment", "torque")


def _frame(given: dict[str, Any]) -> FoilFrame:
    def blade(name: str) -> Blade:
        modulus, poisson_ratio, density, arm = (given[f"{name}_{each}"] for each in _BLADE)
        cuts = np.column_stack([given[f"{name}_{each}"] for each in _CUT]).tolist()
        material = Material(modulus, modulus / (2 + 2 * poisson_ratio), density)
        return Blade(material, tuple(Cut(*each) for each in cuts), arm)

    roll, pitch, yaw = (given[name] for name in _ATTACHMENT)
    numbers = {name: given[name] for name in _OUTLINE | _FOOT}
    return frame_of(FoilSystem(**numbers, foil=blade("foil"), strut=blade("strut"), attachment=(roll, pitch, yaw)))


def _along(sizes: Floats, spans: list[Span]) -> Floats:
    """At each cut, the greater of the two sides."""
    return np.asarray(np.max([np.abs(at_cuts(sizes, span)) for span in spans], axis=0))


@method(
    numbers=_SYSTEM | _CONDITION | _PULSE | {"blow": "N"},
    lists=_CUTS,
    results={f"{at}_{name}": unit for at in (*_SPANS, "root", "hull") for name, unit in _FORCES.items()}
    | dict.fromkeys(("foot_moment", "moment_gain", "chord_moment_gain", "lift_moment", "sway_moment"), "N*m")
    | dict.fromkeys(("foot_force", "chord_shear_gain", "frame_shear"), "N"),
    along={f"{at}_{name}": "foil_chord" for at in _SPANS for name in _FORCES},
)
def foil_frame(**given: Any) -> dict[str, Any]:
    """The greatest forces in a frame of tapered beams, with each load in its worse sense and a blow at its peak.

    They go along a `tip`, the `centre` span and a `strut`, and those at the `hull` are reactions in its own axes.
    The `root` moment and shear are a tip's, and its other forces the greater of a tip's and the centre span's.
    The other results split a force into the two parts that a reviewer would estimate.
    """
    frame, condition = _frame(given), Condition(**{name: given[name] for name in _CONDITION})
    forces = forces_in(frame, condition)
    ends, reactions = map(greatest, forces)
    if given["blow"]:
        _, peaks = blow_at_tip(frame, given["duration"], given["damping"])
        ends, reactions = ends + given["blow"] * peaks.ends, reactions + given["blow"] * peaks.reactions
    tip, strut = _along(ends, frame.tips), _along(ends, frame.struts)
    centre, sway, simple_shear = np.zeros_like(tip), 0.0, 0.0
    for span in frame.between:
        centre = np.maximum(_along(ends, [span]), _along(ends, [span])[::-1])
        sway = _along(forces.ends[:, :, 0, SIDE_FORCE], [span])[:, Freedom.RY].max()
        simple_shear = 6 * condition.heavier * condition.centre_moment / span.length
    root = np.maximum(tip[0], centre.max(axis=0))
    root[[Freedom.Z, Freedom.RY]] = tip[0, [Freedom.Z, Freedom.RY]]
    places = {"tip": tip, "centre": centre, "strut": strut, "root": root}
    found = {f"{at}_{name}": each for at, sizes in places.items() for name, each in zip(_FORCES, sizes.T, strict=True)}
    found |= {f"hull_{name}": each for name, each in zip(_REACTIONS, reactions.max(axis=0), strict=True)}
    foot_force, foot_moment = strut[-1, [Freedom.Y, Freedom.RY]]
    return found | {
        "foot_moment": foot_moment,
        "foot_force": foot_force,
        "moment_gain": found["hull_moment"] - foot_moment,
        "chord_shear_gain": found["hull_chord_shear"] - foot_force,
        "chord_moment_gain": found["hull_chord_moment"] - foot_force * frame.system.depth,
        "lift_moment": found["centre_moment"].max() - sway,
        "sway_moment": sway,
        "frame_shear": found["centre_shear"].max() - simple_shear,
    }


@method(numbers=_SYSTEM | _PULSE, lists=_CUTS, results={"magnification": ""})
def foil_blow(**given: Any) -> dict[str, float]:
    """The peak fore-and-aft moment at the hull under a half-sine pulse at the tip, by modes, over its static value."""
    static, peaks = blow_at_tip(_frame(given), given["duration"], given["damping"])
    return {"magnification": peaks.reactions[:, Freedom.RY].max() / static.reactions[:, Freedom.RY].max()}


@method(numbers=_SYSTEM, lists=_CUTS, results={"load": "N"})
def foil_buckling(**given: Any) -> dict[str, float]:
    """The frame's least eigenvalue under an upward force at the foot of each strut."""
    return {"load": _frame(given).buckling_load()}


@method(
    numbers=_SYSTEM,
    lists=_CUTS,
    results=dict.fromkeys(("sway", "rocking", "flapping", "twisting", "surging", "in_air"), "Hz"),
)
def foil_frequencies(**given: Any) -> dict[str, float]:
    """The frame's first natural frequency of each kind in water, and its lowest in air."""
    frame = _frame(given)
    return frequencies_by_kind(frame) | {"in_air": modes_of(frame, False).values[0]}


def _nodes(frame: FoilFrame, member: float) -> Indices:
    spans = [*frame.tips, frame.struts[0], frame.struts[-1], (frame.between or frame.struts)[0]]
    return spans[round(member) - 1].nodes


@method(
    numbers=_SYSTEM | {"member": ""},
    lists=_CUTS,
    results=dict.fromkeys("xyz", "m"),
    along=dict.fromkeys("xyz", "foil_chord"),
)
def foil_nodes(**given: Any) -> dict[str, Floats]:
    """The places of one member's nodes: from 1 to 4 the port and starboard tips and struts, and 5 the centre span."""
    frame = _frame(given)
    return dict(zip("xyz", frame.places[_nodes(frame, given["member"])].T, strict=True))


@method(
    numbers=_SYSTEM | {"mode": "", "member": ""},
    lists=_CUTS,
    results={"frequency": "Hz"} | dict.fromkeys(_MOVES, ""),
    along=dict.fromkeys(_MOVES, "foil_chord"),
)
def foil_mode(**given: Any) -> dict[str, Any]:
    """A mode in water, numbered from 1, at the nodes of one member. Its greatest movement anywhere is 1."""
    frame, mode = _frame(given), round(given["mode"]) - 1
    frequencies, shapes = modes_of(frame, True)
    moves = shapes[mode, :, :3]
    # The sign of a mode is arbitrary, and must not change from one machine to the next.
    port = moves[frame.tips[0].nodes[-1]]
    moves = moves * np.copysign(1 / np.linalg.norm(moves, axis=1).max(), port[np.abs(port).argmax()])
    return {"frequency": frequencies[mode]} | dict(zip(_MOVES, moves[_nodes(frame, given["member"])].T, strict=True))


def _strips(given: dict[str, Any]) -> Strips:
    volume = given["pod_water"] / given["water_density"]
    return Strips(_frame(given), given["foil_slope"], given["strut_slope"], volume)


def _speed(pressure: float, given: dict[str, Any]) -> dict[str, float]:
    return {"speed": min(np.sqrt(2 * pressure / given["water_density"]), given["top_speed"])}


@method(numbers=_SYSTEM | _FLOW, lists=_CUTS, results={"speed": "m/s"})
def foil_divergence(**given: Any) -> dict[str, float]:
    """The least speed at which the frame diverges, by strip theory on the foil and struts, up to a top speed."""
    return _speed(_strips(given).divergence_pressure(), given)


@method(
    numbers=_SYSTEM | _FLOW | dict(zip(Flap._fields, ("", "", "m", "m"), strict=True)) | {"rolling": ""},
    lists=_CUTS,
    results={"speed": "m/s"},
)
def foil_reversal(**given: Any) -> dict[str, float]:
    """The least speed at which the flaps give no lift or, if they roll the craft, no roll. By strip theory."""
    strips, flap = _strips(given), Flap(*(given[name] for name in Flap._fields))
    return _speed(min(strips.reversal_pressure(flap, each) for each in {False, bool(given["rolling"])}), given)
