#include "poly/evaluate/evaluate.hpp"

#include "base/fail.hpp"
#include "base/tuning.hpp"
#include "poly/evaluate/subproduct_tree.hpp"
#include "ring/instantiate.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/pow.hpp"

namespace seminum::poly {

template <Ring R>
Element<R> horner(const R& ring, Terms<R> f, const Element<R>& x,
                  Observer<std::size_t, Element<R>, Element<R>> observer) {
  if constexpr (std::is_same_v<R, CountingRing>) {
    return horner_rule(ring, f, x, observer);
  } else {
    return horner_rule(ring, f, x, [](const auto&...) {});
  }
}

Integer evaluate_scaled(Terms<Integers> f, const Rational& x) {
  if (f.size() <= 1 ||
      (x.is_integer() && f.size() * x.numerator().limbs().size() < tuning::poly_evaluate_by_halves))
    return horner(Integers{}, f, x.numerator());
  const std::size_t half = f.size() / 2;
  Integer value = evaluate_scaled(f.first(half), x);
  if (!x.is_integer()) value *= seminum::pow(x.denominator(), f.size() - half);
  Integer upper = evaluate_scaled(f.subspan(half), x);
  if (!upper.is_zero()) upper *= seminum::pow(x.numerator(), half);
  value += upper;
  return value;
}

std::vector<Rational> evaluate_fractions(const CommonDenominator& f, std::span<const Rational> xs) {
  const std::size_t degree = std::max<std::size_t>(f.numerators.size(), 1) - 1;
  const std::uint64_t coefficient_bits =
      kronecker_width(f.numerators, Poly<Integers>(1)) + f.denominator.bit_length();
  std::uint64_t bits = 0;
  for (const Rational& x : xs) {
    const std::uint64_t size =
        coefficient_bits +
        std::uint64_t{degree} * std::max(x.numerator().bit_length(), x.denominator().bit_length());
    bits += x.is_integer() && f.denominator == 1 ? size : size * limits::fraction_weight;
    if (bits > limits::grown_polynomial_bits) {
      fail(ErrorCode::limit_exceeded, "at degree {}, the values would pass the limit of {} bits in all",
           {degree, limits::grown_polynomial_bits});
    }
  }
  std::vector<Rational> values(xs.size());
  for (std::size_t index = 0; index < xs.size(); ++index) {
    values[index] = Rational(evaluate_scaled(f.numerators, xs[index]),
                             f.denominator * seminum::pow(xs[index].denominator(), degree));
  }
  return values;
}

template <BuiltInOrCountingRing R>
Element<R> evaluate(const R& ring, const Poly<R>& f, const Element<R>& x) {
  if constexpr (std::is_same_v<R, Integers> || std::is_same_v<R, Rationals>) {
    std::vector<Element<R>> xs(1);
    xs[0] = x;
    return std::move(evaluate_many(ring, f, xs)[0]);
  } else {
    return horner(ring, f, x);
  }
}

template <BuiltInRing R>
std::vector<Element<R>> evaluate_many(const R& ring, const Poly<R>& f, const std::vector<Element<R>>& xs) {
  if constexpr (std::is_same_v<R, Integers>) {
    return slice(from_rationals(ring, evaluate_fractions({f, 1}, to_rationals(xs))), 0, xs.size());
  } else if constexpr (std::is_same_v<R, Rationals>) {
    return evaluate_fractions(clear_denominators(f), xs);
  } else {
    std::vector<Element<R>> values(xs.size());
    // A tree over more points than f has terms would gain nothing.
    for (std::size_t begin = 0; begin < xs.size() && !f.empty(); begin += f.size()) {
      const Terms<R> points(xs.data() + begin, std::min(f.size(), xs.size() - begin));
      if (points.size() >= tuning::poly_evaluate_by_tree) {
        SubproductTree<R>(ring, points).evaluate(f, values.data() + begin);
        continue;
      }
      for (std::size_t index = 0; index < points.size(); ++index)
        values[begin + index] = horner(ring, f, points[index]);
    }
    return values;
  }
}

#define SEMINUM_INSTANTIATE(R)                                               \
  template Element<R> horner(const R&, Terms<R>, const Element<R>&,          \
                             Observer<std::size_t, Element<R>, Element<R>>); \
  template Element<R> evaluate(const R&, const Poly<R>&, const Element<R>&);
SEMINUM_FOR_EACH_RING(SEMINUM_INSTANTIATE)
#undef SEMINUM_INSTANTIATE

#define SEMINUM_INSTANTIATE(R) \
  template std::vector<Element<R>> evaluate_many(const R&, const Poly<R>&, const std::vector<Element<R>>&);
SEMINUM_FOR_EACH_PLAIN_RING(SEMINUM_INSTANTIATE)
#undef SEMINUM_INSTANTIATE

}  // namespace seminum::poly
