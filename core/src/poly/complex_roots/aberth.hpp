#pragma once

#include "poly/complex_roots/big_complex.hpp"
#include "poly/factor/squarefree.hpp"
#include "seminum/base/observer.hpp"
#include "seminum/poly/roots.hpp"

namespace seminum::poly {

/// An approximation on its way to a root of one squarefree part.
struct RootEstimate {
  BigComplex centre;
  /// The centre to double precision.
  WideComplex rough;
  /// The index of the part, and its multiplicity in the whole.
  std::size_t part = 0;
  std::size_t multiplicity = 0;
  /// Bits with which the part is evaluated here.
  std::size_t precision = 0;
  /// A root lies within 2^radius of the centre; known only once `is_settled`.
  std::int64_t radius = 0;
  bool is_settled = false;
};

/// Given all the estimates at the start and after each sweep.
using SweepObserver = Observer<std::vector<RootEstimate>>;

/// Enough to round correctly in all but the rarest cases, so that equal real parts sort as equal.
inline constexpr std::int64_t double_accuracy = 72;

/// Refuses a trimmed f that is zero or surely has too many roots.
void require_locatable(const Poly<Integers>& f);

/// An inclusion disc around each root of these coprime squarefree parts, smaller by `accuracy` bits than its
/// distance to any other root and to zero. A root at zero is exact, and its part is x.
std::vector<RootEstimate> aberth(const FactorPowers<Integers>& parts, std::int64_t accuracy,
                                 SweepObserver observer);

/// Points on circles whose radii the Newton polygon of f suggests, one for each root. f(0) is not zero.
std::vector<WideComplex> newton_polygon_starts(const Poly<Integers>& f);

struct LocatedRoot {
  ComplexRoot rounded;
  RootEstimate disc;
};

/// Those discs, made symmetric about the real axis, in the order of complex_roots.
/// A part of a root that is too large for a double is rounded to an infinity.
std::vector<LocatedRoot> locate_roots(const FactorPowers<Integers>& parts, std::int64_t accuracy,
                                      SweepObserver observer = {});

/// The same for the squarefree parts of a trimmed f, where such a root is refused.
std::vector<LocatedRoot> locate_roots(const Poly<Integers>& f, std::int64_t accuracy,
                                      SweepObserver observer = {});

std::vector<ComplexRoot> complex_roots_observed(const Poly<Rationals>& f, SweepObserver observer);

}  // namespace seminum::poly
