#pragma once

#include "seminum/poly/poly.hpp"
#include "seminum/rational/denominators.hpp"

namespace seminum::poly {

/// A list of fractions that is known through its images modulo primes.
class ModularProblem {
 public:
  /// The image, or nothing at all for a prime that cannot be used. An image that misleads must be longer than
  /// the true ones, and all but finitely many must be true.
  [[nodiscard]] virtual Poly<WordResidues> image(const WordResidues& field) = 0;
  /// Checks a candidate exactly, and keeps it if it is the answer.
  virtual bool accept(const CommonDenominator& candidate) = 0;

 protected:
  ModularProblem() = default;
  ModularProblem(const ModularProblem&) = default;
  ModularProblem& operator=(const ModularProblem&) = default;
  ~ModularProblem() = default;
};

/// Chinese remaindering and rational reconstruction with early termination: it adds half as many primes again
/// until the fractions are accepted, so that the work follows the size of the answer and not that of a bound.
/// Each image costs about `image_work` word products.
void solve_multimodular(ModularProblem& problem, double image_work);

/// Chinese remaindering up to a proven bound, for a problem whose images are all true and of one term: the
/// integer of fewer than `bits` bits that has them.
Integer solve_within_bound(ModularProblem& problem, double bits);

/// What one image of a quasi-linear algorithm on these terms costs.
double image_work(std::span<const Integer> terms);

}  // namespace seminum::poly
