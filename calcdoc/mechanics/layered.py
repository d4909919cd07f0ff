"""The bending strength of a rectangle or a tee with layers of steel. Depths are from the compressed face."""

from dataclasses import dataclass

import numpy as np

from calcdoc.mechanics.roots import Array, find_root
from calcdoc.mechanics.shapes import segment_area
from calcdoc.mechanics.ultimate import Laws


@dataclass(frozen=True)
class Layers:
    """Tension is positive here."""

    laws: Laws
    depths: Array
    areas: Array
    radii: Array

    def strains(self, c: float) -> Array:
        return self.laws.eps_cu * (self.depths - c) / c

    def stresses(self, c: float) -> Array:
        return np.clip(self.laws.Es * self.strains(c), -self.laws.fy, self.laws.fy)

    def displaced(self, c: float) -> Array:
        inside = segment_area(self.radii, self.depths - self.laws.beta1 * c)
        return self.areas * inside / (np.pi * self.radii**2)

    def forces(self, c: float) -> Array:
        return self.areas * self.stresses(c) + self.laws.block_stress * self.displaced(c)

    def neutral_axis(self, bw: float, bf: float, hf: float) -> float:
        def excess(c: float) -> float:
            a = self.laws.beta1 * c
            concrete = self.laws.block_stress * (bw * a + (bf - bw) * min(a, hf))
            return float((concrete - self.forces(c).sum()) / (self.laws.fy * self.areas.sum()))

        return find_root(excess, 1e-9, 2 * float(self.depths.max()))
