#pragma once

#include "matrix/dixon/lifting.hpp"
#include "seminum/modular/congruence.hpp"

namespace seminum::matrix {

/// A fixed, seeded combination of the unknowns of a system with one right side, lifted digit by digit. Its
/// denominator divides theirs, and seldom lacks more than a small factor.
class Projection {
 public:
  /// The weights are below 2^weight_bits.
  static constexpr double weight_bits = 12;

  /// The right side is a seeded combination of the rows of `right`.
  Projection(Lifting& lifting, const Matrix<double>& right, std::uint64_t seed);
  ~Projection();
  Projection(const Projection&) = delete;
  Projection& operator=(const Projection&) = delete;

  /// The combination modulo a power of p that is past 2^bits, or nothing if the system has no solution.
  std::optional<Congruence> lift(double bits, Observer<double> on_progress = {});

 private:
  Lifting& lifting_;
  Matrix<double> weights_;
  std::vector<double> digits_;
};

/// Rational reconstruction: the fraction with a numerator below 2^bits in size. It is the only one if its
/// denominator is at most the modulus over 2^bits.
Rational reconstruct_fraction(const Congruence& residue, double numerator_bits);

}  // namespace seminum::matrix
