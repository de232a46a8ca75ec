#pragma once

#include "integer/multiply/kept_factor.hpp"
#include "seminum/base/wide_modulus.hpp"
#include "seminum/integer/divide.hpp"

namespace seminum {

/// Each divides |a| by |b|, which is not zero.
Division divide_magnitudes(const Integer& a, const Integer& b);
Division divide_classical(const Integer& a, const Integer& b);
Division divide_newton(const Integer& a, const Integer& b);

/// From the division of |a| by |b| to that of a by b, with a remainder that is not negative.
Division to_euclidean(Division result, const Integer& a, const Integer& b);

/// Takes a residue from [0, m) to (-m/2, m/2].
Integer centred(const Integer& residue, const Integer& modulus);

/// As mod_word, for a modulus up to 2^64.
std::uint64_t mod_wide_word(const Integer& a, const WideModulus& modulus);

/// Refuses a modulus below 1.
void require_modulus(const Integer& modulus);

/// Barrett division: a positive divisor with its reciprocal from Newton's iteration, for dividing by it many
/// times. It keeps the transforms of both, so one object serves one thread.
class Divisor {
 public:
  /// Dividends may be of any size; they are taken `quotient_bits` at a time, by default the divisor's length.
  explicit Divisor(Integer divisor, std::size_t quotient_bits = 0);

  [[nodiscard]] const Integer& value() const { return divisor_.value(); }
  /// Divides |a|.
  [[nodiscard]] Division divide(const Integer& a) const;

 private:
  [[nodiscard]] Division divide_block(const Integer& a) const;

  KeptFactor divisor_;
  std::size_t precision_;
  KeptFactor reciprocal_;
};

}  // namespace seminum
