import numpy as np
import pytest

from calcdoc.mechanics.plate import plate_moments

FREE, FIXED, MIXED = (False, False), (True, True), (True, False)


@pytest.mark.parametrize(
    ("ratio", "across_x", "across_y", "expected"),
    [
        (1, FREE, FREE, {"span_x": 0.0479, "span_y": 0.0479, "edge_x": 0}),
        (2, FREE, FREE, {"span_x": 0.1017}),
        (1, FIXED, FIXED, {"span_x": 0.0229, "edge_x": 0.0513}),
        (2, FIXED, FIXED, {"span_x": 0.0412, "edge_x": 0.0829, "edge_y": 0.0570}),
        (1, FREE, FIXED, {"span_x": 0.0244, "span_y": 0.0332, "edge_y": 0.0698}),
        (1, FREE, MIXED, {"edge_y": 0.0839}),
    ],
)
def test_classical_values(ratio, across_x, across_y, expected):
    """The familiar values for a Poisson's ratio of 0.3, as in Timoshenko and Woinowsky-Krieger; quoted from memory."""
    found = vars(plate_moments(ratio, across_x, across_y, 0.3))
    assert {key: found[key] for key in expected} == pytest.approx(expected, abs=1e-4)


def by_differences(ratio, across_x, across_y, cells):
    """The plate equation on a grid, with mirror points outside each edge."""

    def operators(clamped, length):
        count = round(cells * length)
        second = (np.eye(count - 1, k=1) + np.eye(count - 1, k=-1) - 2 * np.eye(count - 1)) * cells**2
        fourth = second @ second
        for end, fixed in zip((0, -1), clamped, strict=True):
            fourth[end, end] += 2 * fixed * cells**4
        return np.eye(count - 1), second, fourth

    (one_x, second_x, fourth_x), (one_y, second_y, fourth_y) = operators(across_x, 1), operators(across_y, ratio)
    plate = np.kron(fourth_x, one_y) + 2 * np.kron(second_x, second_y) + np.kron(one_x, fourth_y)
    w = np.linalg.solve(plate, np.ones(len(plate))).reshape(len(one_x), -1)
    along_x, along_y = -second_x @ w, -w @ second_y
    edges = [max(2 * cells**2 * side.max() * fixed for side, fixed in zip(sides, clamped, strict=True))
             for sides, clamped in (((w[0], w[-1]), across_x), ((w[:, 0], w[:, -1]), across_y))]  # fmt: skip
    return [(along_x + 0.2 * along_y).max(), (along_y + 0.2 * along_x).max(), *edges]


@pytest.mark.parametrize("across_x", [FREE, FIXED, MIXED])
@pytest.mark.parametrize("across_y", [FREE, FIXED, MIXED[::-1]])
def test_every_mix_of_edges_against_finite_differences(across_x, across_y):
    found = list(vars(plate_moments(1.5, across_x, across_y, 0.2)).values())
    assert found == pytest.approx(by_differences(1.5, across_x, across_y, 32), rel=0.012)
