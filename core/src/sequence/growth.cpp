#include "seminum/sequence/growth.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "base/fail.hpp"
#include "base/logarithm.hpp"
#include "seminum/base/limits.hpp"

namespace seminum {
namespace {

double growth_log(double x) {
  return binary_log(x) * std::numbers::ln2;
}
double growth_exp(double x) {
  return binary_power(std::clamp(x, -700.0, 700.0) * std::numbers::log2e);
}

/// Accurate near 1 too.
double log_of_fraction(const Rational& x) {
  const double above = (x - 1).to_double();
  if (std::abs(above) < 0.5) return std::log1p(above);
  return (log2(x.numerator()) - log2(x.denominator())) * std::numbers::ln2;
}

/// log f(n) as a sum of multiples of log n!, n, log n, log log n, log log log n and 1, the fastest first.
struct LogTerms {
  explicit LogTerms(const Growth& f)
      : weights{f.exponents[Growth::factorial].to_double(),
                log_of_fraction(f.base),
                f.exponents[Growth::n].to_double(),
                (f.exponents[Growth::log] + f.exponents[Growth::lg]).to_double(),
                f.exponents[Growth::log_log].to_double(),
                log_of_fraction(f.coefficient) -
                    f.exponents[Growth::lg].to_double() * growth_log(std::numbers::ln2)} {}

  /// Past the range of doubles the first term that is there outweighs the others, and is given alone.
  [[nodiscard]] double at(double u) const {
    const double log_n = growth_exp(u);
    const double n = growth_exp(log_n);
    constexpr double half_log_two_pi = 0.9189385332046727;
    const double terms[] = {(n + 0.5) * log_n - n + half_log_two_pi + (1 - 1 / (30 * n * n)) / (12 * n),
                            n,
                            log_n,
                            u,
                            u > 0 ? growth_log(u) : 0,
                            1};
    double sum = 0;
    for (std::size_t index = 0; index < weights.size(); ++index) {
      if (weights[index] == 0) continue;
      if (terms[index] > 1e250) return weights[index] < 0 ? -1e250 : 1e250;
      sum += weights[index] * terms[index];
    }
    return sum;
  }

  std::array<double, 6> weights;
};

Tower tower_of(double u) {
  if (u > 12) return {2, u};
  const double log_n = growth_exp(u);
  return log_n > 34 ? Tower{1, log_n} : Tower{0, growth_exp(log_n)};
}

/// Walks down from far away until the sign is the opposite of its last, and then halves that step.
std::optional<Tower> last_crossing(const LogTerms& ratio, int order, double least) {
  const auto is_behind = [&](double u) { return ratio.at(u) * order < -1e-13; };
  double high = 1e240;
  // Only log log log n is slow enough to be behind even there.
  if (is_behind(high)) return Tower{3, -ratio.weights[5] / ratio.weights[4]};
  while (high > least) {
    double low = std::max(least, high > 1000 ? high / 2 : high - std::max(high, 1.0) / 512);
    if (!is_behind(low)) {
      high = low;
      continue;
    }
    for (int step = 0; step < 60; ++step) {
      const double middle = (low + high) / 2;
      (ratio.at(middle) * order < 0 ? low : high) = middle;
    }
    return tower_of(high);
  }
  return std::nullopt;
}

void require_growth_number(const Rational& x, double times = 1) {
  const auto bits =
      static_cast<double>(std::max(x.numerator().bit_length(), x.denominator().bit_length()) - 1);
  if (bits * times <= limits::growth_bits) return;
  fail(ErrorCode::limit_exceeded, "a rate of growth takes numbers of up to {} bits", {limits::growth_bits});
}

}  // namespace

Growth operator*(Growth f, const Growth& g) {
  f.coefficient *= g.coefficient;
  f.base *= g.base;
  for (std::size_t index = 0; index < Growth::factor_count; ++index) f.exponents[index] += g.exponents[index];
  return f;
}

Growth raise_growth(Growth f, const Rational& exponent) {
  require_growth_number(exponent);
  for (Rational* number : {&f.coefficient, &f.base}) {
    if (*number == 1) continue;
    if (!exponent.is_integer())
      fail(ErrorCode::invalid_input, "{} to the power {} may be no fraction; write it as a decimal",
           {*number, exponent});
    require_growth_number(*number, std::abs(exponent.to_double()));
    *number = pow(*number, exponent.numerator());
  }
  for (Rational& own : f.exponents) require_growth_number(own *= exponent);
  return f;
}

double log_of_growth(const Growth& f, double u) {
  return LogTerms(f).at(u);
}

GrowthComparison compare_growth(const Growth& f, const Growth& g) {
  for (const Growth* rate : {&f, &g}) {
    if (rate->coefficient.sign() <= 0 || rate->base.sign() <= 0)
      fail(ErrorCode::invalid_input, "a rate of growth must be positive");
    raise_growth(*rate, 1);
  }
  // Each weight has the sign of an exact fraction.
  const LogTerms ratio(f * raise_growth(g, -1));
  GrowthComparison found;
  for (std::size_t index = 5; index-- > 0;) {
    if (ratio.weights[index] != 0) found.order = ratio.weights[index] < 0 ? -1 : 1;
  }
  const bool has_log_log = !f.exponents[Growth::log_log].is_zero() || !g.exponents[Growth::log_log].is_zero();
  if (found.order != 0)
    found.crossing = last_crossing(ratio, found.order, growth_log(growth_log(has_log_log ? 3 : 2)));
  return found;
}

ExtendedRecurrenceCost extended_master_theorem(const Rational& a, const Rational& b, const Rational& k,
                                               const Rational& p) {
  const RecurrenceCost plain = master_theorem(a, b, k);
  require_growth_number(p);
  ExtendedRecurrenceCost cost{plain.dominant, plain.exponent, 0, false};
  if (plain.dominant == Dominant::root) cost.log_power = p.to_double();
  if (plain.dominant != Dominant::balanced) return cost;
  // The levels add up as the sum of j^p for j up to log n.
  cost.log_power = std::max((p + 1).to_double(), 0.0);
  cost.log_log_factor = p == -1;
  return cost;
}

}  // namespace seminum
