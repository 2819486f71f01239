"""The jobs of jobs.ts in NumPy, under the protocol of peer.ts. Every loop over points or chains is vectorised."""

import math
import sys
import time

import numpy as np


def read_input(name):
    values = np.fromfile(name)
    return values[1:].reshape(-1, int(values[0]))


def log_mean_exp(terms):
    largest = terms.max()
    return largest + math.log(np.exp(terms - largest).mean())


def thames():
    draws, densities = read_input("draws"), read_input("densities")[:, 0]
    half, dimension = len(draws) // 2, draws.shape[1]
    centred, whitened = np.empty((2, half, dimension))

    def run(_):
        centre = np.full(half, 1 / half) @ draws[:half]
        np.subtract(draws[:half], centre, out=centred)
        factor = np.linalg.cholesky(centred.T @ centred / (half - 1))
        np.subtract(draws[half:], centre, out=centred)
        np.matmul(centred, np.linalg.inv(factor).T, out=whitened)
        inside = np.einsum("ij,ij->i", whitened, whitened) < dimension + 1
        log_ball = dimension / 2 * math.log(math.pi * (dimension + 1)) - math.lgamma(dimension / 2 + 1)
        log_volume = log_ball + np.log(np.diag(factor)).sum()
        return log_volume - log_mean_exp(-densities[half:][inside]) - math.log(inside.mean())

    return run


def lr_pmc():
    proposals, each, iterations, scale = 100, 5, 400, 5.0
    x, y, a, b, c = read_input("components").T[:, :, None]
    determinant = a * c - b * b
    peaks = -np.log(2 * math.pi * np.sqrt(determinant) * len(x))
    xx, xy, yy = -0.5 * c / determinant, b / determinant, -0.5 * a / determinant
    log_normaliser = math.log(2 * math.pi * scale**2 * proposals)
    firsts = each * np.arange(proposals)
    # With these rows, one product gives every squared distance. A point's own term keeps its sum from underflowing.
    of_points, of_centres = np.ones((4, proposals * each)), np.ones((proposals, 4))
    terms, ones = np.empty((proposals, proposals * each)), np.ones(proposals)

    def log_target(points):
        u, v = points[0] - x, points[1] - y
        logs = peaks + u * (xx * u + xy * v) + yy * v * v
        largest = logs.max(axis=0)
        return largest + np.log(np.exp(logs - largest).sum(axis=0))

    def log_mixture(points, centres):
        of_points[:2] = points / scale**2
        of_points[2] = -0.5 * (points * of_points[:2]).sum(axis=0)
        of_centres[:, :2] = centres.T
        of_centres[:, 3] = -0.5 / scale**2 * (centres * centres).sum(axis=0)
        np.exp(np.matmul(of_centres, of_points, out=terms), out=terms)
        return np.log(ones @ terms) - log_normaliser

    def run(rng):
        centres = rng.uniform(-4, 4, (2, proposals))
        points = scale * rng.standard_normal((iterations, 2, proposals * each))
        gumbels = rng.gumbel(size=(iterations, proposals, each))
        log_weights = np.empty((iterations, proposals * each))
        for drawn, noise, logs in zip(points, gumbels, log_weights):
            drawn += np.repeat(centres, each, axis=1)
            np.subtract(log_target(drawn), log_mixture(drawn, centres), out=logs)
            centres = drawn[:, firsts + (logs.reshape(proposals, each) + noise).argmax(axis=1)]
        weights = np.exp(log_weights - log_weights.max())
        # The posterior mean is part of the job, though log Z is what is compared.
        np.einsum("tjp,tp->j", points, weights)
        return log_weights.max() + math.log(weights.mean())

    return run


def rbm_ais():
    weights, (bias, base), (hidden_bias,) = read_input("weights"), read_input("visible"), read_input("hidden")
    temperatures, chains = read_input("temperatures")[0], 100
    transposed = np.ascontiguousarray(weights.T)
    start = np.log1p(np.exp(base)).sum() + len(hidden_bias) * math.log(2)

    def draw(rng, one_plus_odds):
        return (rng.random(one_plus_odds.shape) * one_plus_odds > 1).astype(float)

    def one_plus_exp(log_odds):
        return np.add(np.exp(log_odds, out=log_odds), 1, out=log_odds)

    def run(rng):
        visible = draw(rng, one_plus_exp(np.tile(base, (chains, 1))))
        log_weights = np.full(chains, start)
        for previous, present in zip(temperatures, temperatures[1:]):
            inputs = visible @ weights
            inputs += hidden_bias
            factors = one_plus_exp(present * inputs)
            log_weights += np.log(factors / one_plus_exp(previous * inputs)).sum(axis=1)
            log_weights += (present - previous) * (visible @ (bias - base))
            inputs = (present * draw(rng, factors)) @ transposed
            inputs += present * bias + (1 - present) * base
            visible = draw(rng, one_plus_exp(inputs))
        return log_weights.mean()

    return run


job = {"thames": thames, "lr-pmc": lr_pmc, "rbm-ais": rbm_ais}[sys.argv[1]]()
print("NumPy", np.__version__, flush=True)
for seed, _ in enumerate(sys.stdin):
    began = time.process_time()
    answer = job(np.random.Generator(np.random.SFC64(seed)))
    print(time.process_time() - began, float(answer), flush=True)
