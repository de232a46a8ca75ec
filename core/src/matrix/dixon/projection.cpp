#include <cmath>

#include "base/random.hpp"
#include "integer/gcd/remainder_sequence.hpp"
#include "matrix/dixon/projection.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/pow.hpp"

namespace seminum::matrix {
namespace {

/// One row of weights, negated because the kernel subtracts. The first is 1, so a lone term stays as it is.
Matrix<double> negated_weights(Random& random, std::size_t count) {
  Matrix<double> weights(1, count);
  for (std::size_t index = 0; index < count; ++index) {
    const std::uint64_t weight = 1 + random.below((1 << static_cast<int>(Projection::weight_bits)) - 1);
    weights(0, index) = index == 0 ? -1 : -static_cast<double>(weight);
  }
  return weights;
}

}  // namespace

Projection::Projection(Lifting& lifting, const Matrix<double>& right, std::uint64_t seed)
    : lifting_(lifting), digits_(1) {
  Random random(seed);
  weights_ = negated_weights(random, lifting.unknowns());
  Matrix<double> combination(1, right.columns());
  subtract_product(combination, negated_weights(random, right.rows()), right);
  lifting.start(std::move(combination), 1);
}

Projection::~Projection() = default;

std::optional<Congruence> Projection::lift(double bits, Observer<double> on_progress) {
  const auto prime = static_cast<std::uint32_t>(lifting_.modulus().value);
  const auto count = static_cast<std::size_t>(bits / std::log2(prime)) + 1;
  while (digits_.size() <= count) {
    if (!lifting_.advance()) return std::nullopt;
    double sum = 0;
    subtract_product({&sum, 1, 1, 1}, weights_,
                     {lifting_.digits().entries().data(), weights_.columns(), 1, 1});
    // The last place holds the carry, so that every digit stays small.
    digits_.back() += sum;
    digits_.push_back(0);
    carry({&digits_[digits_.size() - 2], 1, 1, 1}, lifting_.modulus());
    on_progress(static_cast<double>(digits_.size() - 1) / static_cast<double>(count));
  }
  Integer modulus = pow(Integer(prime), digits_.size() - 1);
  return Congruence{mod(join_signed_digits({digits_.data(), digits_.size(), 1, 1}, prime), modulus), modulus};
}

Rational reconstruct_fraction(const Congruence& residue, double numerator_bits) {
  const RemainderPair pair =
      remainders_until(residue.modulus, residue.value, static_cast<std::size_t>(std::ceil(numerator_bits)));
  return {pair.next_remainder, pair.next_cofactor};
}

}  // namespace seminum::matrix
