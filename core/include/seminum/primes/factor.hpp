#pragma once

#include <limits>
#include <memory>
#include <vector>

#include "seminum/base/error.hpp"
#include "seminum/base/work_options.hpp"
#include "seminum/integer/integer.hpp"

namespace seminum {

struct PrimePower {
  Integer prime;
  std::size_t exponent = 0;

  friend bool operator==(const PrimePower&, const PrimePower&) = default;
};

/// Ascending by prime.
using Factorization = std::vector<PrimePower>;

enum class FactorStage {
  trial_division,
  perfect_power,
  primality,
  fermat,
  rho,
  p_minus_1,
  ecm,
  quadratic_sieve,
  p_plus_1,
  algebraic
};

struct FactorProgress {
  FactorStage stage;
  /// How much of this stage is done, from 0 to 1. A stage ends early when it finds a factor.
  double fraction;
  /// The size of the number that the stage works on.
  std::size_t bits;
};

enum class FactorEffort {
  /// Curves for factors of about 20 digits, and the quadratic sieve to 81 digits.
  normal,
  /// Curves for factors of 35 digits, and the sieve to 100 digits, however long that takes.
  deep
};

struct FactorOptions {
  double timeout_ms = no_timeout;
  /// Called as each stage begins and some twenty times a second. It may throw, to stop the work.
  Callback<FactorProgress> on_progress;
  FactorEffort effort = FactorEffort::normal;
};

/// The factors times the cofactor are the absolute value of the number.
struct PartialFactorization {
  Factorization factors;
  Integer cofactor;
};

/// ErrorCode::timeout or ErrorCode::limit_exceeded, with what had been found by then.
class IncompleteFactorization : public Error {
 public:
  IncompleteFactorization(const Error& cause, PartialFactorization partial);

  [[nodiscard]] const PartialFactorization& partial() const noexcept { return *partial_; }

 private:
  std::shared_ptr<const PartialFactorization> partial_;
};

/// The prime factors of |n|, which is not zero. Ends by itself when they are out of reach.
Factorization factor(const Integer& n, const FactorOptions& options = {});

/// The positive divisors of n, which is not zero, ascending.
std::vector<Integer> divisors(const Integer& n);

/// How many of 1, ..., n are coprime to n, for n of at least 1.
Integer totient(const Integer& n);

}  // namespace seminum
