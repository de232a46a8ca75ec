#pragma once

#include "primes/ecm/curve_group.hpp"
#include "primes/sieve/segmented_sieve.hpp"

/// A fixed sequence of attempts on an odd composite n, each independent of the others. Two are Pollard's
/// p - 1 method, a short one first and a long one later; the rest are Lenstra's elliptic curve method (ECM)
/// with rising bounds.
namespace seminum::primes {

bool is_p_minus_1(std::size_t curve);

/// How many are worth trying before the quadratic sieve, or before giving up.
std::size_t curve_count(const Integer& n);

/// The end of a run of curves from `first` that is of a good length to hand to one worker.
std::size_t end_of_run(const Integer& n, std::size_t first);

/// Tries the curves from `curve` up to `end`. Gives a proper divisor and leaves `curve` at the one that found
/// it, or gives zero.
Integer split_by_ecm(const Integer& n, std::size_t& curve, std::size_t end, Effort& effort);

/// The multiplier of stage one, lcm(1, ..., B1), a piece at a time.
class StageOneMultiplier {
 public:
  explicit StageOneMultiplier(std::uint32_t bound) : bound_(bound), primes_(bound) {}

  /// A piece of about this many bits, and 1 when none is left.
  Integer next(std::size_t bits);

 private:
  std::uint32_t bound_;
  PrimeStream primes_;
};

/// Each gives a divisor of the modulus, which may be 1 or the modulus.
Integer pollard_p_minus_1(const Montgomery& ring, std::uint32_t bound, Effort& effort);
Integer ecm_curve(const Montgomery& ring, std::size_t seed, std::uint32_t bound, const StageTwo& stage_two,
                  Effort& effort);

}  // namespace seminum::primes
