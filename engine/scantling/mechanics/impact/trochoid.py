"""The surface of a deep-water trochoidal wave that runs toward -x. A crest has the phase zero."""

from dataclasses import dataclass

import numpy as np

from scantling.mechanics.registry import Floats


@dataclass(frozen=True)
class Surface:
    """Height above the orbit centres, its gradient, and the water's velocity and acceleration along x and upward."""

    height: Floats
    slope: Floats
    velocity: tuple[Floats, Floats]
    acceleration: tuple[Floats, Floats]


def wave_frequency(wavenumber: Floats, gravity: float) -> Floats:
    """In radians a second, in deep water."""
    return np.sqrt(gravity * wavenumber)


def length_for_slope(height: float, slope: Floats) -> Floats:
    """The length of the wave of this height whose greatest slope is this angle."""
    return np.pi * height / np.sin(slope)


def steepest_phase(amplitude: float, wavenumber: Floats) -> Floats:
    """The phase of the greatest slope on the face that meets a ship in a head sea."""
    return phase_of_orbit(-np.arccos(amplitude * wavenumber), amplitude, wavenumber)


def phase_of_orbit(angle: Floats, amplitude: float, wavenumber: Floats) -> Floats:
    """The phase, k x + omega t, at which the surface particle is at this angle from the top of its orbit."""
    return angle - amplitude * wavenumber * np.sin(angle)


def surface(phase: Floats, amplitude: float, wavenumber: Floats, gravity: float) -> Surface:
    """Inverts `phase_of_orbit` by two Newton steps: within 1e-5 of the amplitude for slopes up to 15 degrees."""
    steepness = amplitude * wavenumber
    angle = phase + steepness * np.sin(phase) / (1 - steepness * np.cos(phase))
    sine, cosine = np.sin(angle), np.cos(angle)
    correction = (phase + steepness * sine - angle) / (1 - steepness * cosine)
    kept = 1 - correction * correction / 2
    sine, cosine = kept * sine + correction * cosine, kept * cosine - correction * sine
    speed, acceleration = amplitude * wave_frequency(wavenumber, gravity), steepness * gravity
    slope = steepness * sine / (steepness * cosine - 1)
    return Surface(
        amplitude * cosine, slope, (-speed * cosine, -speed * sine), (acceleration * sine, -acceleration * cosine)
    )
