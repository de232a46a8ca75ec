#include "values/steps.hpp"
#include "boundary/expose.hpp"
#include "seminum/explain/series.hpp"
#include "values/rings.hpp"

namespace seminum::bindings {
namespace {

/// The first five take a number of terms.
enum class SeriesMethod { exp, log, revert, pow, compose, pow_mod, inverse_mod, resultant };

explain::Explained<explain::poly::Poly> explained_series(SeriesMethod method, const CountingRing& ring,
                                                         const explain::poly::Poly& f,
                                                         const Rational& exponent,
                                                         const explain::poly::Poly& g, std::size_t terms) {
  if (method == SeriesMethod::exp) return explain::poly::exp_series(ring, f, terms);
  if (method == SeriesMethod::log) return explain::poly::log_series(ring, f, terms);
  if (method == SeriesMethod::revert) return explain::poly::revert_series(ring, f, terms);
  if (method == SeriesMethod::pow) return explain::poly::pow_series(ring, f, exponent, terms);
  if (method == SeriesMethod::compose) return explain::poly::compose_series(ring, f, g, terms);
  if (method == SeriesMethod::pow_mod) return explain::poly::pow_mod(ring, f, exponent.numerator(), g);
  return explain::poly::inverse_mod(ring, f, g);
}

[[gnu::noinline]] void explain_series_method(SeriesMethod method, Arguments& in, Reply& out) {
  const CountingRing ring = take_counting_ring(in);
  const auto f = take_poly(in, ring);
  Rational exponent;
  if (method == SeriesMethod::pow) exponent = in.take_rational();
  if (method == SeriesMethod::pow_mod) exponent = in.take_integer();
  const auto g = method >= SeriesMethod::compose ? take_poly(in, ring) : explain::poly::Poly();
  const std::size_t terms = method <= SeriesMethod::compose ? in.take<std::size_t>() : 0;
  in.done();
  if (method == SeriesMethod::resultant) {
    const auto explained = explain::poly::resultant(ring, f, g);
    return put_explained(
        out, [&] { put_element(out, ring, explained.result); }, explained.steps);
  }
  const auto explained = explained_series(method, ring, f, exponent, g, terms);
  put_explained(out, elements_of(ring, explained.result), explained.steps);
}

template <SeriesMethod method>
void explain_series(Arguments& in, Reply& out) {
  explain_series_method(method, in, out);
}

void explain_find_recurrence(Arguments& in, Reply& out) {
  const auto modulus = in.take<std::optional<Integer>>();
  const CountingRing field = modulus ? CountingRing::residues(*modulus) : CountingRing::rationals();
  const auto terms = take_elements(in, field);
  in.done();
  const auto explained = explain::find_recurrence(field, terms);
  put_explained(out, elements_of(field, explained.result), explained.steps);
}

}  // namespace

EMSCRIPTEN_BINDINGS(steps_series) {
  expose<explain_series<SeriesMethod::exp>, "ring f n">("explain.poly.expSeries");
  expose<explain_series<SeriesMethod::log>, "ring f n">("explain.poly.logSeries");
  expose<explain_series<SeriesMethod::revert>, "ring f n">("explain.poly.revertSeries");
  expose<explain_series<SeriesMethod::pow>, "ring f e n">("explain.poly.powSeries");
  expose<explain_series<SeriesMethod::compose>, "ring f g n">("explain.poly.composeSeries");
  expose<explain_series<SeriesMethod::pow_mod>, "ring f e g">("explain.poly.powMod");
  expose<explain_series<SeriesMethod::inverse_mod>, "ring f g">("explain.poly.inverseMod");
  expose<explain_series<SeriesMethod::resultant>, "ring f g">("explain.poly.resultant");
  expose<explain_find_recurrence, "modulus terms">("explain.findRecurrence");
}

}  // namespace seminum::bindings
