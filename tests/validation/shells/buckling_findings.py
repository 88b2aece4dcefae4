"""A member is loaded until the shells buckle, and Scantling is asked what share of its elastic strength that uses."""

from validation.shells.buckling import MemberModel
from validation.shells.finding import Finding
from validation.shells.product import calc, inches, ksi

# The rule's factor of safety on the primary stress, which is no part of the strength that it finds.
TRIPPING_FACTOR = 1.1
# Lengths, in depths of the section. Shear along more than a panel's length cannot act without much bending.
PANEL_DEPTHS, SHORT_DEPTHS = 3, 5


def buckling_findings(deck):
    """Each load goes on one member, in turn from deck to deck. Only the stiffeners share the hull's compression."""
    members = [name for name in ("stiffener", "beam", "girder") if getattr(deck, name)]
    names = ["stiffener", *(members[(deck.seed // 5 + turn) % len(members)] for turn in range(3))]
    loads = {"even compression": compressed, "hogging": hogged, "shear": sheared, "a wheel": crippled}
    findings = []
    for (load, usages_under), name in zip(loads.items(), names, strict=True):
        usages = {mode: usage for mode, usage in usages_under(deck, name).items() if usage is not None}
        mode = max(usages, key=usages.get)
        shape = getattr(deck, name).section.shape
        findings.append(Finding(f"Buckling under {load}", usages[mode], shape, f"{name}, {mode}"))
    return findings


def compressed(deck, name):
    stress = MemberModel(deck, name).under_end_stress(lambda _: 1)
    primary = {"acting_primary_stress": ksi(stress), "sigma_P": ksi(stress), "f_F": ksi(0)}
    usages = _in_compression(deck, name, stress, 0, stress, **primary)
    usages["tripping"] /= TRIPPING_FACTOR
    return {
        "plating": stress / calc("hull_plate_elastic_stress", deck),
        "column": stress / calc("stiffener_elastic_stress", deck),
        **usages,
    }


def hogged(deck, name):
    """The plating is so wide that the neutral axis lies in it, which leaves the whole web in compression."""
    model = MemberModel(deck, name)
    return _in_hogging(model, name, model.under_end_stress(lambda z: z / model.foot))


def sheared(deck, name):
    """In turn: a panel in shear alone, a member that is pinned at one end, and one that hogs there."""
    turn = deck.seed // 3 % 3
    if turn == 0:
        model = MemberModel(deck, name, PANEL_DEPTHS)
        return _in_shear(model, name, model.in_pure_shear())
    model, hogging = MemberModel(deck, name, SHORT_DEPTHS), turn - 1
    force, stress = model.in_shear(hogging)
    usages = _in_hogging(model, name, stress, force, **_as_short(model, name)) if hogging else {}
    return usages | _in_shear(model, name, force)


def crippled(deck, name):
    model = MemberModel(deck, name, SHORT_DEPTHS)
    load = model.under_wheel(deck.main.width if name == "beam" else deck.main.length)
    return {"crippling": load / calc(f"local_{name}.crippling_elastic_load", deck), **_in_shear(model, name, load / 2)}


def _as_short(model, name):
    return {f"deck.{name}.{key}": inches(model.length) for key in ("unbraced_length", "web_stiffener_spacing")}


def _shear_stress(model, force):
    return force / (model.section.depth * model.section.web)


def _in_shear(model, name, force):
    stress = ksi(_shear_stress(model, force))
    return {"web in shear": calc(f"local_{name}.web_shear_usage", model.deck, f_V=stress, **_as_short(model, name))}


def _in_hogging(model, name, at_foot, force=0, **given):
    top, face = model.deck.plate / 2, model.deck.plate / 2 + model.section.depth
    bottom, slope = face - model.section.flange, at_foot / -model.foot
    stresses = slope * (top + bottom) / 2, slope * (bottom - top) / 2, slope * face
    return _in_compression(model.deck, name, *stresses, _shear_stress(model, force), **given)


def _in_compression(deck, name, middle, bending, face, shear=0, **given):
    flange = {"f_F": ksi(face), "sigma_P": ksi(0), **given}
    web = {"f_u": ksi(middle), "f_b": ksi(bending), "f_V": ksi(shear)}
    web |= {key: value for key, value in given.items() if key.startswith("deck.")}
    return {
        "web in compression": calc(f"local_{name}.web_bending_usage", deck, **web),
        "outstand": calc(f"local_{name}.flange_usage", deck, **flange),
        "tripping": calc(f"local_{name}.tripping_usage", deck, **flange),
    }
