#pragma once

#include "poly/series/series_ring.hpp"

/// The algorithms behind exp_series and its kin. Each gives its result modulo x^terms, for at least one term
/// and arguments that SeriesCall::require_valid admits.
namespace seminum::poly {

/// From 1 / f modulo x^known to the same modulo x^next, which is at most its square. Returns the error that
/// it corrects, over x^known.
Series refine_inverse(const SeriesRing& ring, const Series& f, Series& inverse, std::size_t known,
                      std::size_t next);
Series series_inverse(const SeriesRing& ring, const Series& f, std::size_t terms);

/// The least number from 2 up that has no inverse modulo m, or `none` if that is less.
std::size_t first_non_unit(const Integer& modulus, std::size_t none);

/// Over the rationals: the bits that each factor f(0), which is not 0, adds to a product.
double constant_term_growth(const Series& f);

/// f' / f, whose integral is the logarithm. It has one term less.
Series series_log_derivative(const SeriesRing& ring, const Series& f, std::size_t terms);
Series series_log(const SeriesRing& ring, const Series& f, std::size_t terms);
Series series_exp(const SeriesRing& ring, const Series& f, std::size_t terms);
Series series_pow(const SeriesRing& ring, const Series& f, const Rational& exponent, std::size_t terms);

Series series_compose(const SeriesRing& ring, const Series& f, const Series& g, std::size_t terms);
Series series_compose_horner(const SeriesRing& ring, const Series& f, const Series& g, std::size_t terms);
Series series_revert(const SeriesRing& ring, const Series& f, std::size_t terms);

enum class SeriesFunction { exp, log, pow, compose, revert, log_derivative };

/// One call of a public function, with its checks.
struct SeriesCall {
  /// Refuses more terms than the limit.
  SeriesCall(SeriesFunction function, const Integer& modulus, bool is_whole, std::size_t terms,
             Observer<SeriesStep> observer = {});
  SeriesCall(const SeriesCall&) = delete;
  SeriesCall& operator=(const SeriesCall&) = delete;
  ~SeriesCall();

  /// Takes those terms of the arguments that matter.
  template <class Coefficients>
  void take(const Coefficients& outer, const Coefficients& inner) {
    g = ring.from(inner, terms);
    // The first two terms are checked, however few are asked for.
    f = ring.from(outer, g.order(0, 1) == 0 ? outer.size() : std::max<std::size_t>(terms, 2));
  }

  /// Refuses arguments for which the ring has no result.
  void require_valid() const;
  /// The first `count` terms of the result.
  [[nodiscard]] Series first_terms(std::size_t count) const;
  /// The checks and then all the terms.
  [[nodiscard]] Series run() const;

  SeriesFunction function;
  SeriesRing ring;
  /// Over the integers.
  bool is_whole;
  std::size_t terms;
  Series f;
  Series g;
  Rational exponent;
};

}  // namespace seminum::poly
