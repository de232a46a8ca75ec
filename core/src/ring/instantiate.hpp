#pragma once

#include "seminum/ring/counting_ring.hpp"
#include "seminum/ring/rings.hpp"

/// Algorithms over a ring are defined in source files and instantiated there for each ring; the linker drops
/// those that nothing calls.
#define SEMINUM_FOR_EACH_RING(INSTANTIATE) \
  INSTANTIATE(Integers)                    \
  INSTANTIATE(Rationals)                   \
  INSTANTIATE(Residues)                    \
  INSTANTIATE(WordResidues)                \
  INSTANTIATE(WideResidues)                \
  INSTANTIATE(CountingRing)

/// The same without the CountingRing, for algorithms whose steps are not shown.
#define SEMINUM_FOR_EACH_PLAIN_RING(INSTANTIATE) \
  INSTANTIATE(Integers)                          \
  INSTANTIATE(Rationals)                         \
  SEMINUM_FOR_EACH_RESIDUE_RING(INSTANTIATE)

#define SEMINUM_FOR_EACH_RESIDUE_RING(INSTANTIATE) \
  INSTANTIATE(Residues)                            \
  INSTANTIATE(WordResidues)                        \
  INSTANTIATE(WideResidues)
