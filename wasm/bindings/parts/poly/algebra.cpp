#include "boundary/expose.hpp"
#include "seminum/poly/evaluate.hpp"
#include "seminum/poly/series.hpp"
#include "values/polynomials.hpp"

namespace seminum::bindings {
namespace {

/// The first few take two polynomials, and the last two a length.
enum class PolyOperation {
  compose,
  gcd,
  xgcd,
  div_rem,
  evaluate_many,
  interpolate,
  evaluate,
  derivative,
  reverse,
  inverse_series
};

template <Ring R>
poly::Poly<R> poly_result(const R& ring, PolyOperation operation, const poly::Poly<R>& f,
                          const poly::Poly<R>& g, std::optional<std::size_t> number) {
  switch (operation) {
    case PolyOperation::compose:
      return poly::compose(ring, f, g);
    case PolyOperation::gcd:
      return poly::gcd(ring, f, g);
    case PolyOperation::interpolate:
      return poly::interpolate(ring, f, g);
    case PolyOperation::derivative:
      return poly::derivative(ring, f);
    case PolyOperation::reverse:
      return poly::reverse(ring, f, number);
    case PolyOperation::inverse_series:
      return poly::inverse_series(ring, f, number.value_or(0));
    default:
      return poly::evaluate_many(ring, f, g);
  }
}

/// One function for all the operations, since each ring adds a copy of it.
template <Ring R>
[[gnu::noinline]] void apply_poly_operation(const R& ring, PolyOperation operation, Arguments& in,
                                            Reply& out) {
  const auto f = operation == PolyOperation::interpolate ? take_elements(in, ring) : take_poly(in, ring);
  poly::Poly<R> g(operation == PolyOperation::evaluate ? 1 : 0);
  if (operation == PolyOperation::evaluate) g[0] = take_element(in, ring);
  if (operation < PolyOperation::evaluate)
    g = operation < PolyOperation::evaluate_many ? take_poly(in, ring) : take_elements(in, ring);
  const auto number =
      operation >= PolyOperation::reverse ? in.take<std::optional<std::size_t>>() : std::nullopt;
  const auto algorithm =
      operation == PolyOperation::div_rem ? in.take<poly::DivAlgorithm>() : poly::DivAlgorithm{};
  in.done();
  if (operation == PolyOperation::div_rem) {
    put_division(out, ring, poly::div_rem(ring, f, g, algorithm));
  } else if (operation == PolyOperation::xgcd) {
    put_bezout(out, ring, poly::xgcd(ring, f, g));
  } else {
    put_elements(out, ring, poly_result(ring, operation, f, g, number));
  }
}

[[gnu::noinline]] void apply_poly_operation(PolyOperation operation, Arguments& in, Reply& out) {
  with_ring(in, [&](const auto& ring) { apply_poly_operation(ring, operation, in, out); });
}

template <PolyOperation operation>
void poly_operation(Arguments& in, Reply& out) {
  apply_poly_operation(operation, in, out);
}

void poly_series_root(Arguments& in, Reply& out) {
  with_ring(in, [&](const auto& ring) {
    const auto phi = take_polys(in, ring);
    const auto start = take_element(in, ring);
    const auto terms = in.take<std::size_t>();
    in.done();
    put_elements(out, ring, poly::series_root(ring, phi, start, terms));
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(poly_algebra) {
  expose<poly_operation<PolyOperation::compose>, "ring f g">("poly.compose");
  expose<poly_operation<PolyOperation::gcd>, "ring f g">("poly.gcd");
  expose<poly_operation<PolyOperation::xgcd>, "ring f g">("poly.xgcd");
  expose<poly_operation<PolyOperation::div_rem>, "ring f g algorithm">("poly.divRem");
  expose<poly_operation<PolyOperation::evaluate_many>, "ring f xs">("poly.evaluateMany");
  expose<poly_operation<PolyOperation::interpolate>, "ring xs ys">("poly.interpolate");
  expose<poly_operation<PolyOperation::evaluate>, "ring f x">("poly.evaluate");
  expose<poly_operation<PolyOperation::derivative>, "ring f">("poly.derivative");
  expose<poly_operation<PolyOperation::reverse>, "ring f degree">("poly.reverse");
  expose<poly_operation<PolyOperation::inverse_series>, "ring f n">("poly.inverseSeries");
  expose<poly_series_root, "ring phi y0 n">("poly.seriesRoot");
}

}  // namespace seminum::bindings
