#include <algorithm>
#include <bit>
#include <cmath>

#include "base/tuning.hpp"
#include "primes/discrete_log/methods.hpp"
#include "primes/discrete_log/units.hpp"

namespace seminum::logarithms {
namespace {

constexpr std::uint32_t steps_between_reports = 64;

double baby_step_count(double bound) {
  return std::min(std::ceil(std::sqrt(bound)), tuning::log_baby_steps);
}

/// A hash table with linear probing. A slot holds the top half of a fingerprint above j + 1, or zero.
class BabySteps {
 public:
  explicit BabySteps(std::uint32_t count) : slots_(std::bit_ceil(2 * count)) {}

  void insert(std::uint64_t fingerprint, std::uint32_t j) {
    std::size_t slot = fingerprint & (slots_.size() - 1);
    while (slots_[slot] != 0) slot = (slot + 1) & (slots_.size() - 1);
    slots_[slot] = (fingerprint >> 32 << 32) + j + 1;
  }

  /// The first j with this fingerprint that is accepted, or -1.
  template <class Accept>
  [[nodiscard]] std::int32_t find(std::uint64_t fingerprint, const Accept& accept) const {
    for (std::size_t slot = fingerprint;; ++slot) {
      const std::uint64_t entry = slots_[slot & (slots_.size() - 1)];
      const std::int32_t j = static_cast<std::int32_t>(entry) - 1;
      if (entry == 0 || ((entry ^ fingerprint) >> 32 == 0 && accept(j))) return j;
    }
  }

 private:
  std::vector<std::uint64_t> slots_;
};

}  // namespace

double baby_giant_steps(double bound) {
  return baby_step_count(bound) + std::ceil(bound / baby_step_count(bound));
}

std::optional<Integer> baby_giant(const Equation& equation, const Integer& bound, Search& search) {
  const auto& [base, target, modulus] = equation;
  const Units units(modulus);
  const auto stride = static_cast<std::uint32_t>(baby_step_count(bound.to_double()));
  const double work_between_reports = steps_between_reports * units.work();
  std::uint64_t giants = ((bound + (stride - 1)) / stride).to_uint64();

  search.begin("baby steps", stride * units.work());
  search.heading(Topic::baby_steps, {base, modulus, Integer(stride)});
  BabySteps babies(stride);
  const Units::Element one = units.enter(1);
  Units::Element factor = units.enter(base);
  Units::Element power = one;
  const std::uint64_t start = units.fingerprint(one);
  for (std::uint32_t j = 0; j < stride; ++j) {
    const std::uint64_t fingerprint = units.fingerprint(power);
    if (j > 0 && fingerprint == start && units.leave(power) == 1) {
      // Every power of the base is in the table.
      giants = 1;
      break;
    }
    babies.insert(fingerprint, j);
    if (search.is_observed()) search.step(Topic::baby_steps, {Integer(j), units.leave(power)});
    if (j % steps_between_reports == 0) search.advance(static_cast<double>(j) / stride, work_between_reports);
    units.multiply(power, factor);
  }

  search.begin("giant steps", stride * units.work());
  const Integer leap = search.power(base, -Integer(stride), modulus);
  search.heading(Topic::giant_steps, {target, leap, modulus, base, Integer(stride), Integer(stride)});
  factor = units.enter(leap);
  power = units.enter(target);
  for (std::uint64_t i = 0; i < giants; ++i) {
    const std::int32_t j = babies.find(units.fingerprint(power), [&](std::int32_t candidate) {
      return search.is_solved(equation, i * stride + candidate);
    });
    if (j >= 0) {
      Integer x = i * stride + j;
      search.step(Topic::giant_steps, {Integer(i), units.leave(power), Integer(j), x});
      return x;
    }
    if (search.is_observed()) search.step(Topic::giant_steps, {Integer(i), units.leave(power)});
    if (i % steps_between_reports == 0)
      search.advance(static_cast<double>(i) / static_cast<double>(giants), work_between_reports);
    units.multiply(power, factor);
  }
  return std::nullopt;
}

}  // namespace seminum::logarithms
