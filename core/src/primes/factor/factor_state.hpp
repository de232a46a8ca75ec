#pragma once

#include "primes/effort.hpp"
#include "primes/factor/algebraic.hpp"

namespace seminum::primes {

/// A divisor of the cofactor that is still to be looked at.
struct Part {
  Integer value;
  /// The curves before this one have failed on it.
  std::size_t first_curve = 0;
};

/// `stage` found `divisor` in `number`. For a prime, the two are the same.
struct Finding {
  FactorStage stage;
  const Integer& number;
  const Integer& divisor;
};

/// A factorization under way. It is plain data, so that it can travel between workers. The last part is the
/// one in hand; a part that is out of reach is dropped, and so stays in the cofactor.
struct FactorState {
  PartialFactorization found;
  std::vector<Part> parts;
  /// Allows quicker methods that find the primes in another order, on which steps and certificates depend.
  bool takes_any_order = false;

  /// Out of line, which keeps its users small.
  FactorState();
  FactorState(const FactorState&) = delete;
  FactorState& operator=(const FactorState&) = delete;
  ~FactorState();

  /// Begins on |n| with its algebraic factors and trial division. Refuses zero.
  void start(const Integer& n, Effort& effort, Observer<Finding> observer = {});
  /// Makes progress on the last part by the quick methods. False if it is a composite that they cannot split.
  bool try_quick_methods(Effort& effort, Observer<Finding> observer = {});
  /// Splits or drops such a composite, by curves and then by the quadratic sieve.
  void use_slow_methods(Effort& effort) { try_slow_methods(effort); }
  /// The same. False if it was dropped.
  bool try_slow_methods(Effort& effort, Observer<Finding> observer = {});
  /// Replaces the last part by a proper divisor and its complement, or drops it for a divisor of zero.
  void split(const Integer& divisor, std::size_t first_curve);
  /// Once a part is out of reach the whole is too, so this gives the others only the cheapest curves.
  void wind_up(Effort& effort, Observer<Finding> observer = {});

 private:
  /// Replaces the last part by its cyclotomic and Aurifeuillean factors. False if that leaves it whole.
  bool split_algebraically(const PowerForm& form, Effort& effort, Observer<Finding> observer);
  /// The value is the cofactor itself or a part.
  void divide_by_small_primes(Integer& value, Effort& effort, Observer<Finding> observer);
  /// With at most so many curves.
  bool split_slowly(std::size_t curves, bool may_sieve, Effort& effort, Observer<Finding> observer);
  void take_prime(const Integer& prime);
};

/// Throws IncompleteFactorization.
[[noreturn]] void fail_incomplete(ErrorCode code, PartialFactorization&& found);

/// `factor`, which also reports what each method found.
Factorization factor_observed(const Integer& n, const FactorOptions& options, Observer<Finding> observer);

/// `totient`, which also reports the share of each prime power.
Integer totient_observed(const Integer& n, Observer<PrimePower, Integer> observer);

}  // namespace seminum::primes
