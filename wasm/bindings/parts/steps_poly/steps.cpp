#include "values/steps.hpp"
#include "boundary/expose.hpp"
#include "seminum/explain/poly.hpp"
#include "values/polynomials.hpp"

namespace seminum::bindings {
namespace {

using ExplainedPoly = explain::Explained<explain::poly::Poly>;

/// The ring and the first argument, with which every one of these calls begins.
struct ExplainedPolyCall {
  [[gnu::noinline]] explicit ExplainedPolyCall(Arguments& in, bool is_list = false)
      : ring(take_counting_ring(in)), f(is_list ? take_elements(in, ring) : take_poly(in, ring)) {}
  ExplainedPolyCall(const ExplainedPolyCall&) = delete;
  ExplainedPolyCall& operator=(const ExplainedPolyCall&) = delete;
  [[gnu::noinline]] ~ExplainedPolyCall() = default;

  CountingRing ring;
  explain::poly::Poly f;
  explain::poly::Poly g;
};

[[gnu::noinline]] void put_explained_poly(Reply& out, const CountingRing& ring,
                                          const ExplainedPoly& explained) {
  put_explained(out, elements_of(ring, explained.result), explained.steps);
}

using ExplainPair = ExplainedPoly (*)(const CountingRing&, const explain::poly::Poly&,
                                      const explain::poly::Poly&);

[[gnu::noinline]] void explain_any_pair(ExplainPair function, int lists, Arguments& in, Reply& out) {
  ExplainedPolyCall call(in, lists == 2);
  call.g = lists > 0 ? take_elements(in, call.ring) : take_poly(in, call.ring);
  in.done();
  put_explained_poly(out, call.ring, function(call.ring, call.f, call.g));
}

/// For a function of two polynomials, of which the last `lists` are plain lists.
template <ExplainPair function, int lists>
void explain_poly_pair(Arguments& in, Reply& out) {
  explain_any_pair(function, lists, in, out);
}

void explain_poly_mul(Arguments& in, Reply& out) {
  ExplainedPolyCall call(in);
  call.g = take_poly(in, call.ring);
  const auto algorithm = in.take<poly::MulAlgorithm>();
  in.done();
  put_explained_poly(out, call.ring, explain::poly::mul(call.ring, call.f, call.g, algorithm));
}

void explain_poly_mul_at_points(Arguments& in, Reply& out) {
  ExplainedPolyCall call(in);
  call.g = take_poly(in, call.ring);
  const std::vector<Rational> xs = take_elements(in, call.ring);
  in.done();
  put_explained_poly(out, call.ring, explain::poly::mul_at_points(call.ring, call.f, call.g, xs));
}

void explain_poly_div_rem(Arguments& in, Reply& out) {
  ExplainedPolyCall call(in);
  call.g = take_poly(in, call.ring);
  const auto algorithm = in.take<poly::DivAlgorithm>();
  in.done();
  const auto explained = explain::poly::div_rem(call.ring, call.f, call.g, algorithm);
  put_explained(
      out, [&] { put_division(out, call.ring, explained.result); }, explained.steps);
}

void explain_poly_xgcd(Arguments& in, Reply& out) {
  ExplainedPolyCall call(in);
  call.g = take_poly(in, call.ring);
  in.done();
  const auto explained = explain::poly::xgcd(call.ring, call.f, call.g);
  put_explained(
      out, [&] { put_bezout(out, call.ring, explained.result); }, explained.steps);
}

void explain_poly_evaluate(Arguments& in, Reply& out) {
  const ExplainedPolyCall call(in);
  const Rational x = take_element(in, call.ring);
  in.done();
  const auto explained = explain::poly::evaluate(call.ring, call.f, x);
  put_explained(
      out, [&] { put_element(out, call.ring, explained.result); }, explained.steps);
}

void explain_poly_inverse_series(Arguments& in, Reply& out) {
  const ExplainedPolyCall call(in);
  const auto terms = in.take<std::size_t>();
  in.done();
  put_explained_poly(out, call.ring, explain::poly::inverse_series(call.ring, call.f, terms));
}

void explain_poly_pow(Arguments& in, Reply& out) {
  const ExplainedPolyCall call(in);
  const Integer exponent = in.take_integer();
  in.done();
  put_explained_poly(out, call.ring, explain::poly::pow(call.ring, call.f, exponent));
}

template <bool is_reversal>
void explain_poly_terms(Arguments& in, Reply& out) {
  const ExplainedPolyCall call(in);
  const auto degree = is_reversal ? in.take<std::optional<std::size_t>>() : std::nullopt;
  in.done();
  put_explained_poly(out, call.ring,
                     is_reversal ? explain::poly::reverse(call.ring, call.f, degree)
                                 : explain::poly::derivative(call.ring, call.f));
}

void explain_poly_series_root(Arguments& in, Reply& out) {
  const CountingRing ring = take_counting_ring(in);
  const auto phi = take_polys(in, ring);
  const Rational start = take_element(in, ring);
  const auto terms = in.take<std::size_t>();
  in.done();
  put_explained_poly(out, ring, explain::poly::series_root(ring, phi, start, terms));
}

}  // namespace

EMSCRIPTEN_BINDINGS(steps_poly) {
  expose<explain_poly_mul, "ring f g algorithm">("explain.poly.mul");
  expose<explain_poly_mul_at_points, "ring f g xs">("explain.poly.mulAtPoints");
  expose<explain_poly_pow, "ring f e">("explain.poly.pow");
  expose<explain_poly_terms<false>, "ring f">("explain.poly.derivative");
  expose<explain_poly_terms<true>, "ring f degree">("explain.poly.reverse");
  expose<explain_poly_div_rem, "ring f g algorithm">("explain.poly.divRem");
  expose<explain_poly_inverse_series, "ring f n">("explain.poly.inverseSeries");
  expose<explain_poly_series_root, "ring phi y0 n">("explain.poly.seriesRoot");
  expose<explain_poly_pair<explain::poly::gcd, 0>, "ring f g">("explain.poly.gcd");
  expose<explain_poly_xgcd, "ring f g">("explain.poly.xgcd");
  expose<explain_poly_evaluate, "ring f x">("explain.poly.evaluate");
  expose<explain_poly_pair<explain::poly::evaluate_many, 1>, "ring f xs">("explain.poly.evaluateMany");
  expose<explain_poly_pair<explain::poly::interpolate, 2>, "ring xs ys">("explain.poly.interpolate");
  expose<explain_poly_pair<explain::poly::compose, 0>, "ring f g">("explain.poly.compose");
}

}  // namespace seminum::bindings
