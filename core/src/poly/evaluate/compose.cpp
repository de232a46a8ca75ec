#include <bit>

#include "base/fail.hpp"
#include "integer/lists.hpp"
#include "poly/evaluate/evaluate.hpp"
#include "ring/instantiate.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/pow.hpp"

namespace seminum::poly {
namespace {

/// Terms [begin, begin + 2^level) of f, composed with g as lower(g) + g^half upper(g). squares[k] is g^(2^k).
template <Ring R>
Poly<R> compose_halves(const R& ring, const Poly<R>& f, std::size_t begin, unsigned level,
                       const Poly<R>* squares) {
  if (level == 0 || begin >= f.size()) {
    Poly<R> constant = slice(f, begin, 1);
    trim(ring, constant);
    return constant;
  }
  const std::size_t middle = begin + (std::size_t{1} << (level - 1));
  const Poly<R> upper = mul(ring, compose_halves(ring, f, middle, level - 1, squares), squares[level - 1]);
  return add(ring, compose_halves(ring, f, begin, level - 1, squares), upper);
}

template <Ring R>
Poly<R> compose_divide_and_conquer(const R& ring, const Poly<R>& f, const Poly<R>& g) {
  const auto levels = static_cast<unsigned>(std::bit_width(f.size() - 1));
  std::vector<Poly<R>> squares(levels);
  squares[0] = g;
  for (unsigned level = 1; level < levels; ++level)
    squares[level] = mul(ring, squares[level - 1], squares[level - 1]);
  return compose_halves(ring, f, 0, levels, squares.data());
}

/// No coefficient is larger than the sum of the sizes in f times a power of that sum for g.
void require_composition_fits(const Poly<Integers>& f, const Poly<Integers>& g, const Integer& denominator) {
  const auto degree = static_cast<double>(f.size() - 1);
  const double bits = log2(sum_of_magnitudes(f)) + degree * (log2(sum_of_magnitudes(g)) + log2(denominator));
  const std::size_t terms = (f.size() - 1) * (g.size() - 1) + 1;
  require_room(bits * static_cast<double>(terms * (denominator == 1 ? 1 : limits::fraction_weight)), terms,
               terms);
}

/// With g = G / d, d^degree f(g) is a polynomial in G.
Poly<Rationals> compose_fractions(const Poly<Rationals>& f, const Poly<Rationals>& g) {
  CommonDenominator outer = clear_denominators(f);
  const CommonDenominator inner = clear_denominators(g);
  require_composition_fits(outer.numerators, inner.numerators, inner.denominator);
  Integer factor = 1;
  for (std::size_t power = f.size() - 1; power-- > 0;) {
    factor *= inner.denominator;
    outer.numerators[power] *= factor;
  }
  return over_denominator(compose_divide_and_conquer(Integers{}, outer.numerators, inner.numerators),
                          outer.denominator * factor);
}

}  // namespace

template <BuiltInRing R>
Poly<R> compose(const R& ring, const Poly<R>& outer, const Poly<R>& inner) {
  Poly<R> f = trimmed(ring, outer);
  Poly<R> g = trimmed(ring, inner);
  if (f.size() <= 1) return f;
  if (g.size() <= 1) {
    g = slice(g, 0, 1);
    g[0] = evaluate(ring, f, g[0]);
    trim(ring, g);
    return g;
  }
  require_terms(std::uint64_t{f.size() - 1} * (g.size() - 1) + 1);
  if constexpr (std::is_same_v<R, Rationals>) {
    return compose_fractions(f, g);
  } else {
    if constexpr (std::is_same_v<R, Integers>) require_composition_fits(f, g, 1);
    return compose_divide_and_conquer(ring, f, g);
  }
}

#define SEMINUM_INSTANTIATE(R) template Poly<R> compose(const R&, const Poly<R>&, const Poly<R>&);
SEMINUM_FOR_EACH_PLAIN_RING(SEMINUM_INSTANTIATE)
#undef SEMINUM_INSTANTIATE

}  // namespace seminum::poly
