#include "primes/ecm/ecm.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "base/tuning.hpp"
#include "seminum/base/limits.hpp"

namespace seminum::primes {
namespace {

double curve_budget(const Integer& n) {
  const std::size_t bits = n.bit_length();
  if (bits > limits::sieve_bits) return limits::curve_work;
  return tuning::curve_work_at_200_bits * std::exp2((static_cast<double>(bits) - 200) / 11);
}

std::uint32_t bound_of_curve(const Integer& n, std::size_t curve) {
  if (is_p_minus_1(curve)) {
    const double affordable = curve_budget(n) / (40 * product_work(n));
    return static_cast<std::uint32_t>(std::clamp(affordable, 500.0, curve == 0 ? 1e4 : 1e6));
  }
  const tuning::EcmLevel* level = tuning::ecm_levels;
  while (curve >= level->end) ++level;
  return level->bound;
}

double work_of_curve(const Integer& n, std::size_t curve) {
  return (is_p_minus_1(curve) ? 4.0 : 25.0) * bound_of_curve(n, curve) * product_work(n);
}

std::size_t end_of_curves(const Integer& n, std::size_t first, double work) {
  while (work > 0) work -= work_of_curve(n, first++);
  return first;
}

}  // namespace

bool is_p_minus_1(std::size_t curve) {
  return curve == 0 || curve == tuning::ecm_levels[2].end;
}

std::size_t end_of_run(const Integer& n, std::size_t first) {
  return std::min(end_of_curves(n, first, std::min(curve_budget(n) / 4, tuning::worker_piece_work)),
                  curve_count(n));
}

std::size_t curve_count(const Integer& n) {
  if (n.bit_length() > limits::prime_bits) return 0;
  return end_of_curves(n, 0, curve_budget(n));
}

Integer StageOneMultiplier::next(std::size_t bits) {
  Integer piece = 1;
  while (piece.bit_length() <= bits) {
    const std::uint32_t prime = primes_.next();
    if (prime == 0) break;
    std::uint32_t power = prime;
    while (power <= bound_ / prime) power *= prime;
    piece *= power;
  }
  return piece;
}

Integer split_by_ecm(const Integer& n, std::size_t& curve, std::size_t end, Effort& effort) {
  if (curve >= end) return 0;
  const Montgomery ring(n);
  double total_work = 0;
  for (std::size_t each = curve; each < end; ++each) total_work += work_of_curve(n, each);
  double fraction = 0;
  std::optional<StageTwo> stage_two;
  for (std::uint32_t prepared = 0; curve < end; ++curve) {
    const std::uint32_t bound = bound_of_curve(n, curve);
    Integer divisor;
    if (is_p_minus_1(curve)) {
      effort.begin(FactorStage::p_minus_1, n, fraction);
      divisor = pollard_p_minus_1(ring, bound, effort);
    } else {
      if (bound != std::exchange(prepared, bound)) {
        effort.begin(FactorStage::ecm, n, fraction);
        stage_two.emplace(bound, tuning::ecm_stage_two_ratio * bound);
      }
      divisor = ecm_curve(ring, curve, bound, *stage_two, effort);
    }
    if (divisor != 1 && divisor != n) return divisor;
    fraction += work_of_curve(n, curve) / total_work;
    effort.advance(fraction, 0);
  }
  return 0;
}

}  // namespace seminum::primes
