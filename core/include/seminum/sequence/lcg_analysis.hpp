#pragma once

#include <optional>
#include <string>
#include <vector>

#include "seminum/sequence/lcg.hpp"

namespace seminum {

/// After `tail` steps the states repeat every `period` steps; both are the least such.
struct LcgPeriod {
  Integer tail;
  Integer period;
};

/// From the present state, by algebra. The part of the modulus that shares no prime with the multiplier a or
/// with a - 1 has to be factored.
LcgPeriod period(const Lcg& generator);

struct PeriodCondition {
  std::string statement;
  bool holds = false;
  /// The facts that decide it.
  std::string detail;
};

struct PeriodVerdict {
  bool has_full_period = false;
  std::string reason;
  /// The period is full when all of them hold.
  std::vector<PeriodCondition> conditions;
};

/// Whether the period is m from every seed (Hull and Dobell) or, for a prime m with no increment, m - 1 from
/// every seed but 0.
PeriodVerdict full_period_verdict(const Lcg& generator);
bool has_full_period(const Lcg& generator);

struct SpectralFigure {
  std::size_t dimension = 0;
  /// Tuples of consecutive outputs, scaled to the unit cube, lie on parallel hyperplanes 1 / nu apart.
  Integer nu_squared;
  /// Knuth's mu: the volume of the ball of radius nu, over the modulus. Below 0.1 is poor, and above 1 is
  /// good.
  double merit = 0;
  /// A shortest s with s[0] + s[1] a + s[2] a^2 + ... = 0 (mod m): the normal of those hyperplanes.
  std::vector<Integer> normal;
};

/// The exact figures in dimensions 2 to `max_dimension`, which is at most 8.
std::vector<SpectralFigure> spectral_test(const Integer& multiplier, const Integer& modulus,
                                          std::size_t max_dimension = 6);

/// The parameters of the one generator that has these consecutive states; nothing where none has, or several.
std::optional<LcgParameters> lcg_recover(const std::vector<Integer>& outputs,
                                         const std::optional<Integer>& modulus = std::nullopt);

/// The state that follows. It is settled as soon as the modulus is, even where several multipliers fit.
std::optional<Integer> lcg_predict(const std::vector<Integer>& outputs,
                                   const std::optional<Integer>& modulus = std::nullopt);

}  // namespace seminum
