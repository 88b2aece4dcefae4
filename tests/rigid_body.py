"""The exact motion of a point on a rigid ship, differentiated numerically. It shares nothing with the rule pack."""

from math import factorial

import numpy as np

ORDERS = ("displacement", "velocity", "acceleration", "jerk")
DIRECTIONS = ("longitudinal", "transverse", "vertical")
PHASES = 24


def derivatives(position, step):
    """The value and three derivatives at t = 0, from the polynomial through nine samples."""
    offsets = np.arange(-4, 5)
    weights = np.linalg.inv(np.vander(offsets, increasing=True))
    samples = np.array([position(offset * step) for offset in offsets])
    return [np.tensordot(weights[n], samples, 1) * factorial(n) / step**n for n in range(4)]


def turned(u, v, angle):
    return u * np.cos(angle) - v * np.sin(angle), u * np.sin(angle) + v * np.cos(angle)


def greatest(values_at, count):
    """The greatest of each named value over `count` phases: on a grid, then on finer ones about the best point."""

    def grid(steps):
        return np.array(np.meshgrid(*[steps] * count)).reshape(count, -1)

    spacing = 2 * np.pi / PHASES
    coarse, nearby = grid(np.arange(PHASES) * spacing), grid(np.linspace(-1, 1, 7))
    best = {name: coarse[:, [values.argmax()]] for name, values in values_at(coarse).items()}
    peaks = {}
    for width in (spacing, spacing / 3, spacing / 9, spacing / 27):
        phases = np.hstack([centre + width * nearby for centre in best.values()])
        for name, values in values_at(phases).items():
            best[name], peaks[name] = phases[:, [values.argmax()]], values.max()
    return peaks


def exact_peaks(point, roll, pitch, roll_period, pitch_period, heave, surge):
    """The greatest value of each component and of the magnitude, by the pack's names. Feet, seconds and radians.

    Roll, pitch, yaw, heave and surge each have a phase of their own. Heave and surge only add to one component each,
    at any value within their amplitude, so their worst phases need no search.
    """
    r, p = 2 * np.pi / roll_period, 2 * np.pi / pitch_period

    def motion_at(phases):
        roll_phase, pitch_phase, yaw_phase = phases

        def position(t):
            x, y, z = point
            y, z = turned(y, z, roll * np.cos(r * t + roll_phase))
            x, z = turned(x, z, pitch * np.cos(p * t + pitch_phase))
            x, y = turned(x, y, pitch / 2 * np.cos(p * t + yaw_phase))
            return np.array([x - point[0], y - point[1], z - point[2]])

        values = {}
        for n, (order, rotation) in enumerate(zip(ORDERS, derivatives(position, 0.07 / max(r, p)), strict=True)):
            parts = np.abs(rotation) + np.array([[surge], [0], [heave]]) * p ** (n - 2)
            values[order] = np.linalg.norm(parts, axis=0)
            values |= {f"{direction}_{order}": part for direction, part in zip(DIRECTIONS, parts, strict=True)}
        return values

    return greatest(motion_at, 3)


def exact_angular_peaks(roll, pitch, roll_period, pitch_period):
    """Of roll and pitch together, as in the study: the tilt, and the angular velocity vector and its rates."""
    r, p = 2 * np.pi / roll_period, 2 * np.pi / pitch_period

    def motion_at(phases):
        roll_phase, pitch_phase = phases

        def angular_velocity(t):
            theta = pitch * np.cos(p * t + pitch_phase)
            roll_rate, pitch_rate = -roll * r * np.sin(r * t + roll_phase), -pitch * p * np.sin(p * t + pitch_phase)
            return np.array([roll_rate * np.cos(theta), -pitch_rate, roll_rate * np.sin(theta)])

        rates = [np.linalg.norm(each, axis=0) for each in derivatives(angular_velocity, 0.07 / max(r, p))[:3]]
        tilt = np.arccos(np.cos(roll * np.cos(roll_phase)) * np.cos(pitch * np.cos(pitch_phase)))
        return {f"angular_{order}": values for order, values in zip(ORDERS, (tilt, *rates), strict=True)}

    return greatest(motion_at, 2)
