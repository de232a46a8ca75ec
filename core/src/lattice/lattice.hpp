#pragma once

#include <vector>

#include "base/watch.hpp"
#include "seminum/base/observer.hpp"
#include "seminum/rational/rational.hpp"

namespace seminum {

/// Rows of equal length, whose whole combinations are a lattice.
using LatticeRows = std::vector<std::vector<Integer>>;

class IntegralLll;

/// One change to the rows. Together the steps take the given rows to the reduced ones.
struct LatticeStep {
  enum class Kind {
    /// `multiple` times the row `other` is subtracted from `row`.
    size_reduce,
    /// `row` changes places with `other`, the one before it.
    swap,
    /// `row` has become zero, and is left out.
    drop,
  };
  Kind kind;
  std::size_t row;
  std::size_t other;
  const Integer& multiple;
  /// The exact Gram-Schmidt data, after a size reduction and before a swap. Null while floating point
  /// chooses.
  const IntegralLll* data = nullptr;
};

using LatticeObserver = Observer<LatticeStep>;

/// Replaces the rows, which may be dependent, by an LLL-reduced basis: Gram-Schmidt coefficients are at most
/// 1/2 in size, and Lovász's condition holds for a delta in (1/4, 1]. Floating point does the work, and
/// integers check and complete it.
void lll_reduce(LatticeRows& rows, Watch& watch, const Rational& delta = Rational(99, 100),
                const LatticeObserver& observer = {});

/// Nearly reduces the rows, and leaves out the last ones for as long as their Gram-Schmidt vectors are proven
/// longer than the bound. The rest still generate every vector of the lattice that is within it.
void lll_reduce_with_removal(LatticeRows& rows, std::uint64_t squared_bound, Watch& watch);

/// Reduces rows of few dimensions, not all zero, and finds a shortest vector of their lattice other than
/// zero.
std::vector<Integer> shortest_vector(LatticeRows& rows);

}  // namespace seminum
