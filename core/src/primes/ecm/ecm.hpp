#pragma once

#include "primes/ecm/curve_group.hpp"

/// A fixed sequence of attempts on an odd composite n, each independent of the others, and all called curves.
/// Two are Pollard's p - 1 method, a short one first and a long one later; Williams's p + 1 follows that; and
/// the rest are Lenstra's elliptic curve method (ECM) with rising bounds.
namespace seminum::primes {

inline constexpr std::size_t p_plus_1_seeds = 4;

FactorStage method_of_curve(std::size_t curve);
/// The bound B1 of its first stage.
std::uint32_t bound_of_curve(const Integer& n, std::size_t curve);

/// How many are worth trying before the quadratic sieve, or before giving up.
std::size_t curve_count(const Integer& n, FactorEffort depth = FactorEffort::normal);

/// The end of a run of curves from `first` that is of a good length to hand to one worker.
std::size_t end_of_run(const Integer& n, std::size_t first);

/// Tries the curves from `curve` up to `end`. Gives a proper divisor and leaves `curve` at the one that found
/// it, or gives zero.
Integer split_by_ecm(const Integer& n, std::size_t& curve, std::size_t end, Effort& effort);

/// The same with the curves of n, but modulo a divisor of n: whether they would find it. Gives that divisor
/// or zero.
Integer try_curves_modulo(const Integer& modulus, const Integer& n, std::size_t& curve, std::size_t end,
                          Effort& effort);

/// Each gives a divisor of the modulus, which may be 1 or the modulus.
Integer pollard_p_minus_1(const Montgomery& ring, std::uint32_t bound, Effort& effort);
Integer williams_p_plus_1(const Montgomery& ring, std::size_t seed, std::uint32_t bound, Effort& effort);
Integer ecm_curve(const Montgomery& ring, std::size_t seed, std::uint32_t bound, const StageTwo& stage_two,
                  Effort& effort);

}  // namespace seminum::primes
