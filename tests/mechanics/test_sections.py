"""The section solvers against concreteproperties, against fibres, and against what must hold of any section."""

from dataclasses import replace

import numpy as np
import pytest

from calcdoc.errors import CalculationError
from calcdoc.mechanics.cracked import stress_planes
from calcdoc.mechanics.roots import find_root
from calcdoc.mechanics.shapes import Disc, Shape
from calcdoc.mechanics.ultimate import Laws, Surface


def random_surface(seed):
    """Every third is round, every second has a hole, and the bars lie anywhere."""
    chance = np.random.default_rng(seed)
    b, h = chance.uniform(300, 900, 2)
    is_round = seed % 3 == 0
    shape = Shape(b, b if is_round else h, is_round, ())
    discs = []
    for diameter in [0.25 * min(b, h)] * (seed % 2) + list(chance.choice([16, 22, 29], chance.integers(4, 9))):
        while True:
            disc = Disc(*chance.uniform(-0.5, 0.5, 2) * (shape.b, shape.h), float(diameter))
            if shape.cover_of(disc) > 25 and all(disc.gap_to(other) > 15 for other in discs):
                break
        discs.append(disc)
    laws = Laws(0.85 * chance.uniform(20, 60), chance.uniform(0.65, 0.85), 0.003, chance.choice([280, 420, 550]), 2e5)
    return Surface(replace(shape, holes=tuple(discs[: seed % 2]), bars=tuple(discs[seed % 2 :])), laws)


def random_loads(seed, count=60):
    loads = np.random.default_rng(seed).normal(size=(3, count)) * [[1e6], [1.5e8], [1.5e8]]
    loads[0, :10], loads[1, 5:20], loads[2, 15:25] = 0, 0, 0
    return loads


@pytest.mark.parametrize("seed", range(8))
def test_a_strength_of_concreteproperties_lies_on_our_surface(seed):
    pytest.importorskip("concreteproperties")
    from tests.support.peer import peer_section

    surface, chance = random_surface(seed), np.random.default_rng(seed)
    peer = peer_section(surface.shape, surface.laws, bar_sides=8)
    tension, compression = surface.poles[0]
    for P in 0.4 * tension, chance.uniform(0, 0.3) * compression, chance.uniform(0.3, 0.7) * compression:
        found = peer.ultimate_bending_capacity(chance.uniform(-np.pi, np.pi), P)
        hit = surface.along(np.array([[found.n], [found.m_x], [found.m_y]]))
        assert hit.usage[0] == pytest.approx(1, abs=0.005)


@pytest.mark.parametrize("seed", range(12))
def test_the_strength_points_along_the_load_whatever_its_size_side_or_order(seed):
    surface, loads = random_surface(seed), random_loads(seed)
    hit = surface.along(loads)
    below_cap = hit.forces[0] < 0.85 * surface.poles[0, 1]
    assert (hit.forces * hit.usage)[:, below_cap] == pytest.approx(loads[:, below_cap], rel=1e-6, abs=10)
    assert surface.along(3.7 * loads).usage == pytest.approx(3.7 * hit.usage, rel=1e-7)
    assert surface.along(loads[:, ::-1]).usage[::-1] == pytest.approx(hit.usage, rel=1e-8)
    assert surface.along(loads[:, 30:31]).usage[0] == pytest.approx(hit.usage[30], rel=1e-8)

    bars, holes = (tuple(replace(d, x=-d.x) for d in discs) for discs in (surface.shape.bars, surface.shape.holes))
    mirrored = Surface(replace(surface.shape, bars=bars, holes=holes), surface.laws)
    assert mirrored.along(loads * [[1], [1], [-1]]).usage[below_cap] == pytest.approx(hit.usage[below_cap], rel=1e-6)


@pytest.mark.parametrize("seed", range(1, 12, 2))
def test_a_hole_never_adds_axial_strength(seed):
    hollow = random_surface(seed)
    solid = Surface(hollow.shape.solid, hollow.laws)
    angles, stages = np.random.default_rng(seed).uniform([0, 0], [2 * np.pi, 1], (200, 2)).T
    assert np.all(hollow.at(angles, stages).forces[0] <= solid.at(angles, stages).forces[0])
    assert solid.poles[0, 1] - hollow.poles[0, 1] == pytest.approx(
        hollow.laws.block_stress * hollow.shape.holes[0].area
    )


@pytest.mark.parametrize("seed", range(6))
def test_cracked_stresses_balance_the_load_on_fibres(seed):
    shape, loads, cells = random_surface(seed).shape, random_loads(seed)[:, ::5], 500
    x, y = np.meshgrid(*(((np.arange(cells) + 0.5) / cells - 0.5) * side for side in (shape.b, shape.h)))
    inside = np.hypot(x, y) <= shape.b / 2 if shape.round else np.ones_like(x, bool)
    for hole in shape.holes:
        inside &= np.hypot(x - hole.x, y - hole.y) > hole.diameter / 2
    x, y = x[inside], y[inside]
    for load, (s0, sx, sy) in zip(loads.T, stress_planes(shape, 8, loads).T, strict=True):
        force = np.maximum(s0 + sx * x + sy * y, 0) * shape.b * shape.h / cells**2
        sums = np.array([force.sum(), force @ y, force @ x])
        for bar in shape.bars:
            stress = s0 + sx * bar.x + sy * bar.y
            sums += (8 * stress - max(stress, 0)) * bar.area * np.array([1, bar.y, bar.x])
        assert (sums - load) / [1, shape.h, shape.b] == pytest.approx(0, abs=0.002 * force.sum() + 10)


def test_a_solver_without_a_root_raises():
    assert find_root(lambda x: x**3 - 2, 0, 2) == pytest.approx(2 ** (1 / 3))
    with pytest.raises(CalculationError):
        find_root(lambda x: x**2 + 1, -1, 2)
