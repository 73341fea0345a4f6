"""Properties of a section made of rectangles, each given as (bottom, top, width). Fillets are left out."""

from collections.abc import Sequence

Strip = tuple[float, float, float]


def centroid_height(strips: Sequence[Strip]) -> float:
    area = sum([(top - bottom) * width for bottom, top, width in strips])
    return sum([(top * top - bottom * bottom) / 2 * width for bottom, top, width in strips]) / area


def elastic_modulus(strips: Sequence[Strip]) -> float:
    """To the farther fibre. The strips run from the bottom up."""
    axis = centroid_height(strips)
    inertia = sum([((top - axis) ** 3 - (bottom - axis) ** 3) / 3 * width for bottom, top, width in strips])
    return inertia / max(strips[-1][1] - axis, axis - strips[0][0])


def plastic_modulus(strips: Sequence[Strip]) -> float:
    """About the axis that halves the area. The strips run from the bottom up."""
    below = sum([(top - bottom) * width for bottom, top, width in strips]) / 2
    axis = 0.0
    for bottom, top, width in strips:
        axis = bottom + below / width
        below -= (top - bottom) * width
        if below <= 0:
            break
    return sum(
        [((top - axis) * abs(top - axis) - (bottom - axis) * abs(bottom - axis)) / 2 * w for bottom, top, w in strips]
    )


def between_holes(depth: float, thickness: float, centres: Sequence[float], hole: float) -> list[Strip]:
    """What is left of a plate's section, with holes centred at these heights above its bottom."""
    tops = [centre - hole / 2 for centre in sorted(centres)] + [depth]
    bottoms = [0.0] + [centre + hole / 2 for centre in sorted(centres)]
    return [(bottom, top, thickness) for bottom, top in zip(bottoms, tops, strict=True) if top > bottom]
