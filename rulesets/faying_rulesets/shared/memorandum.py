"""The CISC Technical Memorandum of May 1978, whose two checks neither CSA S16.1-1974 nor RCRBSJ 1976 had."""

from faying.api import Answer, Area, BlockAreas, Blocks, Book, Force, Number, Stress, formula, not_required, strength
from faying_rulesets.aisc_360.elements import NO_BLOCK, UBS

MEMORANDUM = Book("cisc", "CISC Technical Memorandum, Bolted Connections: Modes of Failure, May 1978", "advisory")
BLOCK_SHEAR = MEMORANDUM.confirmed(
    "cisc_block_shear",
    "Eqs. 2 and 3",
    "Block shear: Fu on 0.53 of the net shear area and the net tension area",
    source="the memorandum",
)
BEAM_END = MEMORANDUM.confirmed(
    "cisc_beam_end", "unnumbered", "Bearing, with e the distance to the beam's end", source="the memorandum"
)


@formula("Rn", Force, BLOCK_SHEAR)
def _block(k: Number, Fu: Stress, Anv: Area, Ubs: Number, Ant: Area) -> float:
    return k * Fu * (0.53 * Anv + Ubs * Ant)


def block_answer(blocks: Blocks, of_ultimate: float, factor: float) -> Answer:
    def resistance(a: BlockAreas) -> float:
        # The memorandum's tests had one line of bolts. With more, the block turns, as AISC 360 allows for.
        return _block(of_ultimate, blocks.ply.steel.Fu, a.Anv, 1.0 if a.uniform else UBS["non_uniform"], a.Ant)

    weakest = blocks.weakest(0.0, resistance)
    return strength(blocks.demand, weakest[0], factor, sketch=weakest[1]) if weakest else not_required(NO_BLOCK)
