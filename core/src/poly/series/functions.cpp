#include "poly/series/functions.hpp"

#include "base/fail.hpp"
#include "integer/lists.hpp"
#include "poly/algebra/algebra.hpp"
#include "poly/content.hpp"
#include "poly/series/series.hpp"
#include "ring/instantiate.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/rational/denominators.hpp"

namespace seminum::poly {
namespace {

void require_constant_term(const Rational& constant, int wanted, const char* purpose) {
  if (constant == Rational(wanted)) return;
  fail(ErrorCode::invalid_input, "the constant term must be {} for {}, but is {}",
       {wanted, purpose, constant});
}

double series_width(const Series& f) {
  return static_cast<double>(std::max(most_bits(f.numerators), f.denominator.bit_length()));
}

/// Refuses a result of `terms` terms if its first `known` ones are growing toward more than the limit.
void require_series_room(const SeriesRing& ring, const Series& start, std::size_t known, std::size_t terms) {
  constexpr auto limit = static_cast<double>(limits::grown_polynomial_bits);
  const double width = series_width(start);
  // A few terms say little about the rest, and a result that has ended does not grow.
  if (width * static_cast<double>(known) < limit / 4096 || start.size() <= known / 2) return;
  // Coefficients that grow as a power of their index, and not exponentially, hardly lengthen.
  const bool doubles = width > 1.85 * series_width(ring.slice(start, 0, known / 2));
  const auto count = static_cast<double>(terms);
  const double bits = width * count * (doubles ? count / static_cast<double>(known) : 1);
  require_room(bits, terms, terms);
}

void require_whole_series(const Series& f) {
  if (f.denominator == 1) return;
  for (std::size_t power = 0;; ++power) require_whole_coefficient(f.coefficient(power), power);
}

template <Ring R>
[[gnu::noinline]] Poly<R> series_function(const R& ring, SeriesFunction function, const Poly<R>& f,
                                          std::size_t terms, const Poly<R>* g = nullptr,
                                          const Rational* exponent = nullptr) {
  SeriesCall call(function, ring.characteristic(), std::is_same_v<R, Integers>, terms);
  call.take(f, g != nullptr ? *g : Poly<R>());
  if (exponent != nullptr) call.exponent = *exponent;
  Series result = call.run();
  if constexpr (std::is_same_v<R, WordResidues>) {
    return std::move(result.words);
  } else if constexpr (std::is_same_v<R, WideResidues>) {
    return result.words.empty() ? std::move(result.wide_words) : reduce(ring, to_integers(result.words));
  } else if constexpr (std::is_same_v<R, Rationals>) {
    return over_denominator(result.numerators, result.denominator);
  } else {
    if (!result.words.empty()) return to_integers(result.words);
    if (!result.wide_words.empty()) return to_integers(result.wide_words);
    return std::move(result.numerators);
  }
}

}  // namespace

double constant_term_growth(const Series& f) {
  const Rational constant = f.coefficient(0);
  return log2(constant.numerator() * constant.denominator());
}

SeriesCall::SeriesCall(SeriesFunction function, const Integer& modulus, bool is_whole, std::size_t terms,
                       Observer<SeriesStep> observer)
    : function(function), ring(modulus, observer), is_whole(is_whole), terms(terms) {
  const bool composes = function == SeriesFunction::compose || function == SeriesFunction::revert;
  require_terms_within(terms, modulus, composes ? limits::composed_series_bits : limits::series_bits);
}

SeriesCall::~SeriesCall() = default;

void SeriesCall::require_valid() const {
  if (ring.modulus() == 1) return;
  const Rational constant = f.coefficient(0);
  switch (function) {
    case SeriesFunction::exp:
      return require_constant_term(constant, 0, "an exponential");
    case SeriesFunction::log:
    case SeriesFunction::log_derivative:
      return require_constant_term(constant, 1, "a logarithm");
    case SeriesFunction::pow:
      if (!exponent.is_integer()) {
        require_constant_term(constant, 1, "a fractional power");
        require_unit(exponent.denominator(), ring.modulus(), false, "the denominator of the exponent");
      }
      if (exponent.numerator().is_negative())
        require_unit(constant, ring.modulus(), is_whole, "the constant term");
      return;
    case SeriesFunction::compose:
      return require_terms_within(f.size(), ring.modulus(), limits::series_bits);
    case SeriesFunction::revert:
      require_constant_term(constant, 0, "a reversion");
      return require_unit(f.coefficient(1), ring.modulus(), is_whole, "the coefficient of x");
  }
}

Series SeriesCall::first_terms(std::size_t count) const {
  if (count == 0 || ring.modulus() == 1) return {};
  if (function == SeriesFunction::exp) return series_exp(ring, f, count);
  if (function == SeriesFunction::log) return series_log(ring, f, count);
  if (function == SeriesFunction::pow) return series_pow(ring, f, exponent, count);
  if (function == SeriesFunction::compose) return series_compose(ring, f, g, count);
  if (function == SeriesFunction::revert) return series_revert(ring, f, count);
  return series_log_derivative(ring, f, count);
}

Series SeriesCall::run() const {
  require_valid();
  // A whole power and a composition are polynomials, which may end sooner.
  Integer degree = terms;
  if (function == SeriesFunction::compose)
    degree = Integer(f.size()) * (std::max<std::size_t>(g.size(), 1) - 1);
  if (function == SeriesFunction::pow && exponent.is_integer() && exponent.sign() >= 0)
    degree = exponent.numerator() * (std::max<std::size_t>(f.size(), 1) - 1);
  const std::size_t reach =
      degree < Integer(terms) ? static_cast<std::size_t>(degree.to_uint64()) + 1 : terms;
  // Where coefficients can grow, shorter results show cheaply whether the whole one is within reach.
  for (std::size_t known = 4;; known *= 4) {
    if (!ring.modulus().is_zero() || 4 * known > reach) known = reach;
    Series result = first_terms(known);
    if (is_whole) require_whole_series(result);
    if (known == reach) return result;
    require_series_room(ring, result, known, reach);
  }
}

template <BuiltInRing R>
Poly<R> exp_series(const R& ring, const Poly<R>& f, std::size_t terms) {
  return series_function(ring, SeriesFunction::exp, f, terms);
}

template <BuiltInRing R>
Poly<R> log_series(const R& ring, const Poly<R>& f, std::size_t terms) {
  if constexpr (ResidueRing<R>) {
    return series_function(ring, SeriesFunction::log, f, terms);
  } else {
    // The terms of 1 + x / 2 + x^2 / 3 + ... are far shorter than their common denominator.
    return integral(ring, series_function(ring, SeriesFunction::log_derivative, f, terms));
  }
}

template <BuiltInRing R>
Poly<R> pow_series(const R& ring, const Poly<R>& f, const Rational& exponent, std::size_t terms) {
  return series_function<R>(ring, SeriesFunction::pow, f, terms, nullptr, &exponent);
}

template <BuiltInRing R>
Poly<R> compose_series(const R& ring, const Poly<R>& f, const Poly<R>& g, std::size_t terms) {
  return series_function(ring, SeriesFunction::compose, f, terms, &g);
}

template <BuiltInRing R>
Poly<R> revert_series(const R& ring, const Poly<R>& f, std::size_t terms) {
  return series_function(ring, SeriesFunction::revert, f, terms);
}

#define SEMINUM_INSTANTIATE(R)                                                            \
  template Poly<R> exp_series(const R&, const Poly<R>&, std::size_t);                     \
  template Poly<R> log_series(const R&, const Poly<R>&, std::size_t);                     \
  template Poly<R> pow_series(const R&, const Poly<R>&, const Rational&, std::size_t);    \
  template Poly<R> compose_series(const R&, const Poly<R>&, const Poly<R>&, std::size_t); \
  template Poly<R> revert_series(const R&, const Poly<R>&, std::size_t);
SEMINUM_FOR_EACH_PLAIN_RING(SEMINUM_INSTANTIATE)
#undef SEMINUM_INSTANTIATE

}  // namespace seminum::poly
