"""95% limits from SciPy, statsmodels, or the published definitions. None stands for an interval that does not exist."""

import math

import numpy as np
from numpy.polynomial import Polynomial
from scipy import optimize, special, stats
from statsmodels.stats.proportion import confint_proportions_2indep, proportion_confint

Z = stats.norm.isf(0.025)


def about(centre, variance, bound=math.inf, quantile=Z):
    if not 1e-15 < variance < math.inf:
        return None
    return np.clip(centre + quantile * math.sqrt(variance) * np.array([-1, 1]), -bound, bound)


def on_log_scale(top, bottom, variance):
    limits = about(math.log(top / bottom), variance) if top and bottom else None
    return None if limits is None else np.exp(limits)


def inverse(*counts):
    return sum(1 / float(count) if count else math.inf for count in counts)


def by_test(top, bottom, statistic):
    """Miettinen (1976)."""
    if not (top and bottom) or math.isclose(top, bottom):
        return None
    return sorted((top / bottom) ** (1 + side * Z / math.sqrt(statistic)) for side in (-1, 1))


def wilson(count, size):
    return proportion_confint(count, size, method="wilson") if size else None


def exact_odds(first, second):
    low, high = stats.binomtest(first, first + second).proportion_ci()
    return np.array([low / (1 - low), high / (1 - high) if second else math.inf])


def garwood(count):
    return np.array([stats.chi2.ppf(0.025, 2 * count) if count else 0, stats.chi2.ppf(0.975, 2 * count + 2)]) / 2


def score(a, b, c, d, slope=1.0, shift=0.0):
    """The score statistic for p₁ = slope × p₀ + shift, at the likeliest of the ends and the stationary points."""
    q0 = Polynomial([0, 1])
    q1 = slope * q0 + shift
    gradient = slope * (a - (a + b) * q1) * q0 * (1 - q0) + (c - (c + d) * q0) * q1 * (1 - q1)
    lowest = max(0, -shift / slope)
    highest = min(1, (1 - shift) / slope)
    references = np.clip([lowest, highest, *gradient.roots().real], lowest, highest)
    exposed = np.clip(q1(references), 0, 1)
    chances = np.array([exposed, 1 - exposed, references, 1 - references])
    best = np.argmax(special.xlogy(np.array([[a], [b], [c], [d]]), chances).sum(axis=0))
    variance = chances[0, best] * chances[1, best] / (a + b) + slope**2 * chances[2, best] * chances[3, best] / (c + d)
    excess = a / (a + b) - slope * c / (c + d) - shift
    return excess / math.sqrt(variance) if variance else 0.0


def not_rejected(statistic, centre, lowest, highest, critical=Z):
    """The values on each side of the estimate at which the test first rejects; or else the ends, as infinities."""
    ends = []
    for end in (lowest, highest):
        if abs(statistic(end)) < critical:
            ends.append(math.copysign(math.inf, end))
        else:
            ends.append(optimize.brentq(lambda x: abs(statistic(x)) - critical, centre, end, xtol=1e-11))
    return np.array(ends)


def koopman(a, b, c, d):
    if not a + c:
        return None
    centre = math.log((a / (a + b) + 1e-5) / (c / (c + d) + 1e-5))
    return np.exp(not_rejected(lambda x: score(a, b, c, d, slope=math.exp(x)), centre, -12, 12))


def miettinen_nurminen(a, b, c, d):
    size = a + b + c + d
    edge = 1 - 1e-7
    centre = edge * (a / (a + b) - c / (c + d))
    critical = Z * math.sqrt(size / (size - 1))
    return np.clip(not_rejected(lambda x: score(a, b, c, d, shift=x), centre, -edge, edge, critical), -1, 1)


def mid_p(a, b, c, d):
    counts = np.arange(max(0, a - d), a + min(b, c) + 1)
    central = stats.hypergeom.logpmf(counts, a + b + c + d, a + b, a + c)

    def normal_score(logarithm):
        chances = special.softmax(central + logarithm * counts)
        return stats.norm.isf(np.clip(chances @ ((counts > a) + (counts == a) / 2), 1e-9, 1 - 1e-9))

    centre = min(np.linspace(-20, 20, 41), key=lambda x: abs(normal_score(x)))
    return np.exp(not_rejected(normal_score, centre, -20, 20))


def katz(a, b, c, d):
    return on_log_scale(a * (c + d), c * (a + b), inverse(a, c) - inverse(a + b, c + d))


def difference(method, a, b, c, d):
    low, high = np.clip(confint_proportions_2indep(a, a + b, c, c + d, method=method), -1, 1)
    return (low, high) if low < high else None


def pearson(a, b, c, d):
    return stats.chi2_contingency([[a, b], [c, d]], correction=False).statistic


def as_fractions(ratio, limits):
    """Prevented fractions, of a ratio under 1; else attributable ones."""
    if limits is None:
        return None
    with np.errstate(divide="ignore"):
        return sorted(1 - limits if ratio < 1 else 1 - 1 / limits)


def delta_variance(function, counts):
    """Of a function of a multinomial sample that does not depend on its size, by complex-step derivatives."""
    counts = np.array(counts, float)
    steps = 1e-20j * np.eye(counts.size).reshape(-1, *counts.shape)
    slopes = np.array([function(counts + step).imag / 1e-20 for step in steps])
    return counts.ravel() @ slopes**2


def levin(a, b, c, d):
    def log_ratio(k):
        return np.log((k[0] + k[2]) / k.sum() * (k[2] + k[3]) / k[2])

    if not c:
        return None
    ratio = (a + c) * (c + d) / ((a + b + c + d) * c)
    return as_fractions(ratio, on_log_scale(ratio, 1, delta_variance(log_ratio, [a, b, c, d])))


def paired_newcombe(a, b, c, d):
    """Newcombe (1998), method 10."""
    size = a + b + c + d
    shares = np.array([[a + b], [a + c]]) / size
    (down1, up1), (down0, up0) = np.abs(np.array([wilson(a + b, size), wilson(a + c, size)]) - shares)
    cross = a * d - b * c
    margins = (a + b) * (c + d) * (a + c) * (b + d)
    phi = (max(cross - size / 2, 0) if cross > 0 else cross) / math.sqrt(margins) if margins else 0
    below = math.sqrt(down1**2 - 2 * phi * down1 * up0 + up0**2)
    above = math.sqrt(up1**2 - 2 * phi * up1 * down0 + down0**2)
    return (b - c) / size - below, (b - c) / size + above


def gamma(counts):
    def coefficient(k):
        places = list(np.ndindex(k.shape))
        pairs = [(k[p] * k[q], np.sign((p[0] - q[0]) * (p[1] - q[1]))) for p in places for q in places]
        return sum(n * side for n, side in pairs) / sum(n * abs(side) for n, side in pairs)

    return about(coefficient(np.array(counts, float)), delta_variance(coefficient, counts), bound=1)


def effects(scale, strata):
    """Each stratum's estimate and variance, with 0.5 added throughout one that has an empty cell."""
    a, b, c, d = np.array([np.ravel(layer) + 0.5 * (0 in np.ravel(layer)) for layer in strata]).T
    p1 = a / (a + b)
    p0 = c / (c + d)
    return {
        "odds_ratio": (np.log(a * d / (b * c)), 1 / a + 1 / b + 1 / c + 1 / d),
        "risk_ratio": (np.log(p1 / p0), (1 - p1) / a + (1 - p0) / c),
        "risk_difference": (p1 - p0, p1 * (1 - p1) / (a + b) + p0 * (1 - p0) / (c + d)),
    }[scale]


def weighted_mean(scale, y, v, is_hartung_knapp=False):
    mean = np.average(y, weights=1 / v)
    bound = 1 if scale == "risk_difference" else math.inf
    if is_hartung_knapp:
        variance = np.average((y - mean) ** 2, weights=1 / v) / (len(y) - 1)
        limits = about(mean, variance, bound, stats.t.isf(0.025, len(y) - 1))
    else:
        limits = about(mean, 1 / sum(1 / v), bound)
    return limits if limits is None or scale == "risk_difference" else np.exp(limits)


def restricted_tau2(y, v):
    def deviance(tau2):
        w = 1 / (v + tau2)
        return np.log(w.sum()) - np.log(w).sum() + w @ (y - np.average(y, weights=w)) ** 2

    return optimize.minimize_scalar(deviance, bounds=(0, 200), options={"xatol": 1e-11}).x
