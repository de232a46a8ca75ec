#include "seminum/poly/series.hpp"
#include "boundary/expose.hpp"
#include "poly/series/functions.hpp"
#include "values/rings.hpp"

namespace seminum::bindings {
namespace {

using poly::SeriesFunction;

template <Ring R>
poly::Poly<R> series_result(const R& ring, SeriesFunction function, const poly::Poly<R>& f,
                            const poly::Poly<R>& g, const Rational& exponent, std::size_t terms) {
  if (function == SeriesFunction::exp) return poly::exp_series(ring, f, terms);
  if (function == SeriesFunction::log) return poly::log_series(ring, f, terms);
  if (function == SeriesFunction::pow) return poly::pow_series(ring, f, exponent, terms);
  if (function == SeriesFunction::compose) return poly::compose_series(ring, f, g, terms);
  return poly::revert_series(ring, f, terms);
}

/// One function for all the operations, since each ring adds a copy of it.
[[gnu::noinline]] void apply_series_function(SeriesFunction function, Arguments& in, Reply& out) {
  with_ring(in, [&]<Ring R>(const R& ring) {
    const auto f = take_poly(in, ring);
    const auto g = function == SeriesFunction::compose ? take_poly(in, ring) : poly::Poly<R>();
    const Rational exponent = function == SeriesFunction::pow ? in.take_rational() : Rational();
    const auto terms = in.take<std::size_t>();
    in.done();
    put_elements(out, ring, series_result(ring, function, f, g, exponent, terms));
  });
}

template <SeriesFunction function>
void series_function(Arguments& in, Reply& out) {
  apply_series_function(function, in, out);
}

}  // namespace

EMSCRIPTEN_BINDINGS(poly_series) {
  expose<series_function<SeriesFunction::exp>, "ring f n">("poly.expSeries");
  expose<series_function<SeriesFunction::log>, "ring f n">("poly.logSeries");
  expose<series_function<SeriesFunction::pow>, "ring f e n">("poly.powSeries");
  expose<series_function<SeriesFunction::compose>, "ring f g n">("poly.composeSeries");
  expose<series_function<SeriesFunction::revert>, "ring f n">("poly.revertSeries");
}

}  // namespace seminum::bindings
