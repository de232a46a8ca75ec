#include "poly/complex_roots/aberth.hpp"

#include <algorithm>
#include <bit>

#include "base/fail.hpp"
#include "poly/factor/root_count.hpp"
#include "poly/factor/squarefree.hpp"
#include "seminum/base/limits.hpp"

namespace seminum::poly {
namespace {

constexpr std::size_t double_precision = 53;

/// A real part this many bits below the modulus is not told from zero.
constexpr std::int64_t negligible_bits = 120;

/// f(z) and f'(z). The first is off by less than 2^value_noise, and the second by less than 2^slope_noise.
struct Evaluation {
  WideComplex value;
  WideComplex slope;
  std::int64_t value_noise = 0;
  std::int64_t slope_noise = 0;
};

/// How the other estimates act on one.
struct Surroundings {
  /// The sum of 1 / (z - w) over the estimates w of the same part.
  WideComplex repulsion;
  /// No estimate, nor zero, is nearer than 2^nearest.
  std::int64_t nearest;
};

/// The Aberth-Ehrlich iteration: a Newton step for each estimate, corrected by its distances to the others.
/// It starts in doubles, and raises an estimate's precision whenever rounding hides the value there.
class Aberth {
 public:
  Aberth(const FactorPowers<Integers>& parts, std::int64_t accuracy)
      : parts_(parts), rough_parts_(parts_.size()), accuracy_(accuracy) {
    std::size_t count = 0;
    for (const auto& part : parts_) count += part.factor.size() - 1;
    if (count > limits::complex_roots)
      fail(ErrorCode::limit_exceeded, "{} distinct roots are more than the limit of {}",
           {count, limits::complex_roots});
    estimates_ = std::vector<RootEstimate>(count);
    RootEstimate* next = estimates_.data();
    for (std::size_t part = 0; part < parts_.size(); ++part) next = start(part, next);
  }

  std::vector<RootEstimate> run(SweepObserver observer) {
    // The last sweep moves nothing, and so has checked every disc against where the others finally are.
    for (bool has_moved = true; has_moved;) {
      observer(estimates_);
      has_moved = false;
      for (RootEstimate& estimate : estimates_) {
        while (!estimate.is_settled && !try_step(estimate)) estimate.precision = 2 * estimate.precision + 54;
        has_moved = has_moved || !estimate.is_settled;
      }
      if (has_moved) continue;
      for (RootEstimate& estimate : estimates_) {
        estimate.is_settled = estimate.rough.is_zero() || is_small_enough(estimate, survey(estimate));
        has_moved = has_moved || !estimate.is_settled;
      }
    }
    return std::move(estimates_);
  }

 private:
  RootEstimate* start(std::size_t part, RootEstimate* estimate) {
    const Poly<Integers>& f = parts_[part].factor;
    rough_parts_[part] = std::vector<WideComplex>(f.size());
    for (std::size_t power = 0; power < f.size(); ++power)
      rough_parts_[part][power] = BigComplex(f[power]).to_wide();
    // The only part with a root at zero is x itself.
    for (const WideComplex& point : f[0].is_zero() ? std::vector<WideComplex>(1) : newton_polygon_starts(f)) {
      estimate->centre = BigComplex(point);
      estimate->rough = point;
      estimate->part = part;
      estimate->multiplicity = parts_[part].exponent;
      estimate->precision = double_precision;
      estimate->is_settled = point.is_zero();
      ++estimate;
    }
    return estimate;
  }

  Evaluation evaluate_at(const RootEstimate& estimate) {
    const std::vector<WideComplex>& rough = rough_parts_[estimate.part];
    const std::size_t precision = estimate.precision;
    const double limbs = static_cast<double>(precision) / limb_bits;
    work_ += static_cast<double>(rough.size()) *
             (precision == double_precision ? 10 : 100 + limbs * std::min(limbs, 200.0));
    if (work_ > limits::complex_roots_work)
      fail(ErrorCode::limit_exceeded,
           "the roots are too many or too close together to tell apart in good time");

    Evaluation at;
    WideComplex magnitude;
    const WideComplex distance = modulus_of(estimate.rough);
    for (std::size_t power = rough.size(); power-- > 0;) {
      magnitude = magnitude * distance + modulus_of(rough[power]);
      at.slope = at.slope * estimate.rough + at.value;
      at.value = at.value * estimate.rough + rough[power];
    }
    // Each of the n + 1 steps adds an error below 2^(3 - precision) times the sum of |f[i] z^i|. The slope
    // gathers those errors, its own and that of rounding z, each at most n / |z| times as large.
    const std::int64_t length_bits = std::bit_width(rough.size());
    at.value_noise = magnitude.exponent + 5 + length_bits - static_cast<std::int64_t>(double_precision);
    at.slope_noise = at.value_noise + 2 + length_bits - estimate.rough.exponent;
    if (precision > double_precision) refine(at, estimate);
    return at;
  }

  /// Evaluates again with the estimate's own precision. A slope that doubles give well enough is kept.
  void refine(Evaluation& at, const RootEstimate& estimate) const {
    const Poly<Integers>& f = parts_[estimate.part].factor;
    const bool needs_slope = at.slope.exponent < at.slope_noise + 8;
    BigComplex value;
    BigComplex slope;
    for (std::size_t power = f.size(); power-- > 0;) {
      if (needs_slope) slope = multiply_add(slope, estimate.centre, value, estimate.precision);
      value = multiply_add(value, estimate.centre, f[power], estimate.precision);
    }
    const auto gained = static_cast<std::int64_t>(estimate.precision - double_precision);
    at.value = value.to_wide();
    at.value_noise -= gained;
    if (!needs_slope) return;
    at.slope = slope.to_wide();
    at.slope_noise -= gained;
  }

  Surroundings survey(const RootEstimate& estimate) {
    work_ += 5 * static_cast<double>(estimates_.size());
    Surroundings around{{}, estimate.rough.exponent};
    for (const RootEstimate& other : estimates_) {
      if (&other == &estimate) continue;
      WideComplex gap = estimate.rough - other.rough;
      if (gap.exponent < estimate.rough.exponent - 20) gap = wide_difference(estimate.centre, other.centre);
      if (other.part == estimate.part) around.repulsion = around.repulsion + inverse_of(gap);
      around.nearest = std::min(around.nearest, gap.exponent);
    }
    return around;
  }

  [[nodiscard]] bool is_small_enough(const RootEstimate& estimate, const Surroundings& around) const {
    const BigComplex& centre = estimate.centre;
    const std::int64_t real_part = centre.exponent + static_cast<std::int64_t>(centre.re.bit_length()) - 1;
    const std::int64_t resolved = std::max(centre.re.is_zero() ? WideComplex::zero_exponent : real_part,
                                           estimate.rough.exponent - negligible_bits);
    return estimate.radius + accuracy_ < std::min(around.nearest, resolved);
  }

  /// Settles the estimate or moves it. False if it needs more bits to do either.
  bool try_step(RootEstimate& estimate) {
    const Evaluation at = evaluate_at(estimate);
    const Surroundings around = survey(estimate);
    if (at.slope.exponent > at.slope_noise + 1) {
      // Some root is within n |f / f'| of any point.
      estimate.radius = std::max(at.value.exponent + 2, at.value_noise) + 2 - at.slope.exponent +
                        std::bit_width(rough_parts_[estimate.part].size());
      estimate.is_settled = is_small_enough(estimate, around);
      if (estimate.is_settled) return true;
    }
    if (at.value.exponent < at.value_noise) return false;

    // The slight turn keeps estimates from being trapped on a line of symmetry.
    WideComplex step =
        at.value * inverse_of(at.value * around.repulsion - at.slope) * make_wide(1, 0x1p-48, 0);
    if (step.is_zero() || (step + estimate.rough).is_zero()) step = estimate.rough * make_wide(1, 1, -8);
    estimate.centre = rounded_sum(estimate.centre, BigComplex(step), estimate.precision);
    estimate.rough = estimate.centre.to_wide();
    return true;
  }

  const FactorPowers<Integers>& parts_;
  std::vector<std::vector<WideComplex>> rough_parts_;
  std::int64_t accuracy_;
  std::vector<RootEstimate> estimates_;
  double work_ = 0;
};

}  // namespace

void require_locatable(const Poly<Integers>& f) {
  if (f.empty()) refuse_zero_polynomial();
  if (surely_has_more_roots(Integers{}, f, limits::complex_roots))
    fail(ErrorCode::limit_exceeded, "there are more distinct roots than the limit of {}",
         {limits::complex_roots});
}

std::vector<RootEstimate> aberth(const FactorPowers<Integers>& parts, std::int64_t accuracy,
                                 SweepObserver observer) {
  return Aberth(parts, accuracy).run(observer);
}

}  // namespace seminum::poly
