#include "primes/ecm/ecm.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "base/tuning.hpp"
#include "seminum/base/limits.hpp"

namespace seminum::primes {
namespace {

constexpr std::size_t long_p_minus_1 = tuning::ecm_levels[2].end;

double work_before_sieve(const Integer& n) {
  return tuning::curve_work_at_200_bits * std::exp2((static_cast<double>(n.bit_length()) - 200) / 11);
}

double curve_budget(const Integer& n) {
  if (n.bit_length() <= limits::sieve_bits) return work_before_sieve(n);
  if (n.bit_length() <= tuning::ecm_frugal_bits) return limits::short_curve_products * product_work(n);
  // Past the length for which the full search is affordable, the work falls with the square of the length.
  // One product costs that square more, so their number falls with the fourth power.
  const double share = std::min(limits::curve_search_bits / static_cast<double>(n.bit_length()), 1.0);
  return std::max(limits::curve_products * product_work(n) * (share * share) * (share * share),
                  limits::curve_work);
}

double work_of_curve(const Integer& n, std::size_t curve) {
  return (method_of_curve(curve) == FactorStage::ecm ? 25.0 : 4.0) * bound_of_curve(n, curve) *
         product_work(n);
}

std::size_t end_of_curves(const Integer& n, std::size_t first, double work) {
  while (work > 0) work -= work_of_curve(n, first++);
  return first;
}

}  // namespace

FactorStage method_of_curve(std::size_t curve) {
  if (curve == 0 || curve == long_p_minus_1) return FactorStage::p_minus_1;
  return curve - long_p_minus_1 <= p_plus_1_seeds ? FactorStage::p_plus_1 : FactorStage::ecm;
}

std::uint32_t bound_of_curve(const Integer& n, std::size_t curve) {
  const FactorStage method = method_of_curve(curve);
  if (method != FactorStage::ecm) {
    const bool is_plus = method == FactorStage::p_plus_1;
    const double affordable = curve_budget(n) / ((is_plus ? 160 : 40) * product_work(n));
    return static_cast<std::uint32_t>(
        std::clamp(affordable, 500.0, curve == 0 ? 1e4 : (is_plus ? 5e5 : 1e6)));
  }
  const tuning::EcmLevel* level = tuning::ecm_levels;
  while (curve >= level->end) ++level;
  if (level == tuning::ecm_levels + 4 && n.bit_length() > tuning::ecm_frugal_bits) --level;
  return level->bound;
}

std::size_t end_of_run(const Integer& n, std::size_t first) {
  return end_of_curves(n, first, std::min(curve_budget(n) / 4, tuning::worker_piece_work));
}

std::size_t curve_count(const Integer& n, FactorEffort depth) {
  if (n.bit_length() > limits::prime_bits) return 0;
  if (depth == FactorEffort::normal) return end_of_curves(n, 0, curve_budget(n));
  return n.bit_length() > limits::deep_sieve_bits ? limits::deep_curves
                                                  : end_of_curves(n, 0, work_before_sieve(n));
}

Integer try_curves_modulo(const Integer& modulus, const Integer& n, std::size_t& curve, std::size_t end,
                          Effort& effort) {
  if (curve >= end) return 0;
  const Montgomery ring(modulus);
  double total_work = 0;
  for (std::size_t each = curve; each < end; ++each) total_work += work_of_curve(n, each);
  double fraction = 0;
  std::optional<StageTwo> stage_two;
  for (std::uint32_t prepared = 0; curve < end; ++curve) {
    const std::uint32_t bound = bound_of_curve(n, curve);
    const FactorStage method = method_of_curve(curve);
    const bool is_prepared = method == FactorStage::ecm && bound == std::exchange(prepared, bound);
    if (!is_prepared) effort.begin(method, n, fraction);
    Integer divisor;
    if (method == FactorStage::p_minus_1) {
      divisor = pollard_p_minus_1(ring, bound, effort);
    } else if (method == FactorStage::p_plus_1) {
      divisor = williams_p_plus_1(ring, curve - long_p_minus_1 - 1, bound, effort);
    } else {
      if (!is_prepared) stage_two.emplace(bound, tuning::ecm_stage_two_ratio * bound);
      divisor =
          ecm_curve(ring, curve > long_p_minus_1 ? curve - p_plus_1_seeds : curve, bound, *stage_two, effort);
    }
    if (divisor != 1 && divisor != n) return divisor;
    fraction += work_of_curve(n, curve) / total_work;
    effort.advance(fraction, 0);
  }
  return 0;
}

Integer split_by_ecm(const Integer& n, std::size_t& curve, std::size_t end, Effort& effort) {
  return try_curves_modulo(n, n, curve, end, effort);
}

}  // namespace seminum::primes
