#include "poly/series/series_ring.hpp"

#include <utility>

#include "poly/algebra/algebra.hpp"
#include "poly/content.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/modular/modular.hpp"
#include "seminum/rational/denominators.hpp"

namespace seminum::poly {
namespace {

template <class Coefficient>
void copy_blocks(std::vector<Coefficient>& target, const std::vector<Coefficient>& f, BlockLayout from,
                 BlockLayout to, std::size_t blocks, std::size_t width) {
  if (f.empty() || blocks == 0) return;
  target = std::vector<Coefficient>(to.offset + (blocks - 1) * to.stride + width);
  for (; blocks > 0; --blocks, from.offset += from.stride, to.offset += to.stride) {
    for (std::size_t index = 0; index < width; ++index) {
      if (from.offset + index < f.size()) target[to.offset + index] = f[from.offset + index];
    }
  }
}

}  // namespace

[[gnu::noinline]] Series::Series() : denominator(1) {}
[[gnu::noinline]] Series::Series(const Series& other) = default;
[[gnu::noinline]] Series::Series(Series&& other) noexcept = default;
[[gnu::noinline]] Series& Series::operator=(const Series& other) = default;
[[gnu::noinline]] Series& Series::operator=(Series&& other) noexcept = default;
[[gnu::noinline]] Series::~Series() = default;

Rational Series::coefficient(std::size_t power) const {
  if (power >= size()) return {};
  if (!wide_words.empty()) return wide_words[power];
  return {words.empty() ? numerators[power] : words[power], denominator};
}

std::size_t Series::order(std::size_t first, std::size_t none) const {
  for (std::size_t power = first; power < std::min(size(), none); ++power) {
    if (numerators.empty() ? (words.empty() ? wide_words[power] : words[power]) != 0
                           : !numerators[power].is_zero())
      return power;
  }
  return none;
}

SeriesRing::SeriesRing(const Integer& modulus, Observer<SeriesStep> observer)
    : modulus_(modulus), observer_(observer) {
  if (modulus.is_zero()) return;
  if (modulus <= std::int64_t{WordModulus::largest}) {
    words_.emplace(modulus.to_uint64());
  } else if (WideResidues::holds(modulus)) {
    wide_words_.emplace(modulus);
  }
}

void SeriesRing::normalize(Series& f) const {
  if (with_words([&](const auto& ring, auto words) { trim(ring, f.*words); })) return;
  trim(Integers{}, f.numerators);
  // The highest terms tend to need the most of the denominator, so the gcd falls soonest from there.
  Integer common = f.denominator;
  for (std::size_t power = f.size(); power-- > 0 && common != 1;)
    common = seminum::gcd(common, f.numerators[power]);
  if (common == 1) return;
  for (Integer& term : f.numerators) term /= common;
  f.denominator /= common;
}

Series SeriesRing::from(const Poly<WordResidues>& f, std::size_t terms) const {
  Series series;
  series.words = truncated(f, terms);
  normalize(series);
  return series;
}

Series SeriesRing::from(const Poly<WideResidues>& f, std::size_t terms) const {
  if (!wide_words_) return from(to_integers(f), terms);
  Series series;
  series.wide_words = truncated(f, terms);
  normalize(series);
  return series;
}

Series SeriesRing::from(const Poly<Integers>& f, std::size_t terms) const {
  Series series;
  series.numerators = truncated(f, terms);
  with_words([&](const auto& ring, auto words) {
    series.*words = reduce(ring, std::exchange(series.numerators, {}));
  });
  normalize(series);
  return series;
}

Series SeriesRing::from(const Poly<Rationals>& f, std::size_t terms) const {
  CommonDenominator cleared = clear_denominators({f.data(), std::min(terms, f.size())});
  Series series = from(cleared.numerators, terms);
  series.denominator = std::move(cleared.denominator);
  return series;
}

Series SeriesRing::monomial(const Rational& coefficient, std::size_t power) const {
  Poly<Integers> terms(power + 1);
  terms[power] = modulus_.is_zero() ? coefficient.numerator() : mod_rational(coefficient, modulus_);
  Series series = from(terms, power + 1);
  if (modulus_.is_zero()) series.denominator = coefficient.denominator();
  return series;
}

Series SeriesRing::add(const Series& f, const Series& g, bool subtract) const {
  Series sum;
  const std::size_t size = std::max(f.size(), g.size());
  const bool is_in_words = with_words([&](const auto& ring, auto words) {
    sum.*words = poly::slice(f.*words, 0, size);
    add_at(ring, sum.*words, 0, g.*words, subtract);
  });
  if (!is_in_words) {
    const Integers integers;
    sum.denominator = lcm(f.denominator, g.denominator);
    sum.numerators = poly::slice(scale(integers, f.numerators, sum.denominator / f.denominator), 0, size);
    add_at(integers, sum.numerators, 0, scale(integers, g.numerators, sum.denominator / g.denominator),
           subtract);
    if (!modulus_.is_zero()) {
      for (Integer& term : sum.numerators) term = mod(term, modulus_);
    }
  }
  normalize(sum);
  return sum;
}

Series SeriesRing::mul(const Series& f, const Series& g, std::size_t count, std::size_t begin) const {
  Series product;
  if (f.size() == 0 || g.size() == 0 || begin >= f.size() + g.size() - 1 || count == 0) return product;
  count = std::min(count, f.size() + g.size() - 1 - begin);
  const auto multiply_words = [&](const auto& ring, auto words) {
    product.*words = mul_slice(ring, f.*words, g.*words, begin, count);
  };
  if (!with_words(multiply_words)) {
    if (const std::size_t end = begin + count; std::max(f.size(), g.size()) > end)
      return mul(slice(f, 0, end), slice(g, 0, end), count, begin);
    product.numerators = modulus_.is_zero()
                             ? mul_slice(Integers{}, f.numerators, g.numerators, begin, count)
                             : mul_slice(Residues(modulus_), f.numerators, g.numerators, begin, count);
    product.denominator = f.denominator * g.denominator;
  }
  normalize(product);
  return product;
}

Series SeriesRing::derivative(const Series& f) const {
  Series slope;
  with_words([&](const auto& ring, auto words) { slope.*words = poly::derivative(ring, f.*words); });
  slope.numerators = poly::derivative(Integers{}, f.numerators);
  slope.denominator = f.denominator;
  // The sum reduces the terms.
  return add(slope, {});
}

Series SeriesRing::integral(Series f, std::size_t shift) const {
  with_words([&](const auto& ring, auto words) { divide_by_powers(ring, f.*words, shift + 1); });
  if (!modulus_.is_zero()) {
    divide_by_powers(Residues(modulus_), f.numerators, shift + 1);
  } else {
    Integer factor = 1;
    for (std::size_t index = 0; index < f.size(); ++index) {
      const Integer power = shift + 1 + index;
      factor = lcm(factor, power / seminum::gcd(power, f.numerators[index]));
    }
    for (Integer& term : f.numerators) term = term * factor / ++shift;
    f.denominator *= factor;
  }
  normalize(f);
  return f;
}

Series SeriesRing::regroup(const Series& f, BlockLayout from, BlockLayout to, std::size_t blocks,
                           std::size_t width) const {
  Series moved;
  copy_blocks(moved.words, f.words, from, to, blocks, width);
  copy_blocks(moved.wide_words, f.wide_words, from, to, blocks, width);
  copy_blocks(moved.numerators, f.numerators, from, to, blocks, width);
  moved.denominator = f.denominator;
  normalize(moved);
  return moved;
}

Series SeriesRing::slice(const Series& f, std::size_t begin, std::size_t count, std::size_t shift) const {
  return regroup(f, {begin, 0}, {shift, 0}, begin < f.size() ? 1 : 0, std::min(count, f.size() - begin));
}

void SeriesRing::report(SeriesStep::Kind kind, std::size_t terms, const Series& first, const Series& second,
                        const Series& result, const Rational* number) const {
  if (observer_) observer_({kind, terms, first, second, result, number != nullptr ? *number : Rational()});
}

}  // namespace seminum::poly
