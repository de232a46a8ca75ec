#include "expose.hpp"
#include "rings.hpp"
#include "seminum/poly/divide.hpp"
#include "seminum/poly/evaluate.hpp"
#include "seminum/poly/gcd.hpp"
#include "seminum/poly/series.hpp"

namespace seminum::bindings {
namespace {

/// The first few take two polynomials.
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

/// One function for all the operations, since each ring adds a copy of it. The arguments end with a length or
/// the index of an algorithm, where the operation has one.
template <Ring R>
[[gnu::noinline]] void apply_poly_operation(const R& ring, PolyOperation operation, Arguments& in,
                                            Reply& out) {
  const auto f = operation == PolyOperation::interpolate ? take_elements(in, ring) : take_poly(in, ring);
  poly::Poly<R> g(operation == PolyOperation::evaluate ? 1 : 0);
  if (operation == PolyOperation::evaluate) g[0] = take_element(in, ring);
  if (operation < PolyOperation::evaluate)
    g = operation < PolyOperation::evaluate_many ? take_poly(in, ring) : take_elements(in, ring);
  const auto number = in.take<std::optional<std::size_t>>();
  in.done();
  if (operation == PolyOperation::div_rem) {
    const auto division = poly::div_rem(ring, f, g, static_cast<poly::DivAlgorithm>(number.value_or(0)));
    out.put_list(2);
    for (const auto* part : {&division.quotient, &division.remainder}) put_elements(out, ring, *part);
  } else if (operation == PolyOperation::xgcd) {
    const auto bezout = poly::xgcd(ring, f, g);
    out.put_list(3);
    for (const auto* part : {&bezout.g, &bezout.x, &bezout.y}) put_elements(out, ring, *part);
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
  expose<poly_operation<PolyOperation::compose>>("poly.compose");
  expose<poly_operation<PolyOperation::gcd>>("poly.gcd");
  expose<poly_operation<PolyOperation::xgcd>>("poly.xgcd");
  expose<poly_operation<PolyOperation::div_rem>>("poly.divRem");
  expose<poly_operation<PolyOperation::evaluate_many>>("poly.evaluateMany");
  expose<poly_operation<PolyOperation::interpolate>>("poly.interpolate");
  expose<poly_operation<PolyOperation::evaluate>>("poly.evaluate");
  expose<poly_operation<PolyOperation::derivative>>("poly.derivative");
  expose<poly_operation<PolyOperation::reverse>>("poly.reverse");
  expose<poly_operation<PolyOperation::inverse_series>>("poly.inverseSeries");
  expose<poly_series_root>("poly.seriesRoot");
}

}  // namespace seminum::bindings
