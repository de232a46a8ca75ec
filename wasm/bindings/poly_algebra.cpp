#include "expose.hpp"
#include "rings.hpp"
#include "seminum/poly/divide.hpp"
#include "seminum/poly/evaluate.hpp"
#include "seminum/poly/gcd.hpp"
#include "seminum/poly/series.hpp"

namespace seminum::bindings {
namespace {

void poly_derivative(Arguments& in, Reply& out) {
  with_ring(in, [&](const auto& ring) {
    const auto f = take_poly(in, ring);
    in.done();
    put_elements(out, ring, poly::derivative(ring, f));
  });
}

void poly_reverse(Arguments& in, Reply& out) {
  with_ring(in, [&](const auto& ring) {
    auto f = take_poly(in, ring);
    const auto degree = in.take<std::optional<std::size_t>>();
    in.done();
    put_elements(out, ring, poly::reverse(ring, std::move(f), degree));
  });
}

enum class PairOperation { compose, gcd, xgcd, div_rem, evaluate_many, interpolate };

/// One function for every operation on two lists, since each ring adds a copy of it.
template <Ring R>
[[gnu::noinline]] void apply_to_pair(const R& ring, PairOperation operation, Arguments& in, Reply& out) {
  const auto f = operation == PairOperation::interpolate ? take_elements(in, ring) : take_poly(in, ring);
  const auto g = operation >= PairOperation::evaluate_many ? take_elements(in, ring) : take_poly(in, ring);
  const auto algorithm =
      operation == PairOperation::div_rem ? in.take<poly::DivAlgorithm>() : poly::DivAlgorithm{};
  in.done();
  if (operation == PairOperation::div_rem) {
    const auto division = poly::div_rem(ring, f, g, algorithm);
    out.put_list(2);
    for (const auto* part : {&division.quotient, &division.remainder}) put_elements(out, ring, *part);
  } else if (operation == PairOperation::xgcd) {
    const auto bezout = poly::xgcd(ring, f, g);
    out.put_list(3);
    for (const auto* part : {&bezout.g, &bezout.x, &bezout.y}) put_elements(out, ring, *part);
  } else {
    put_elements(out, ring,
                 operation == PairOperation::compose       ? poly::compose(ring, f, g)
                 : operation == PairOperation::gcd         ? poly::gcd(ring, f, g)
                 : operation == PairOperation::interpolate ? poly::interpolate(ring, f, g)
                                                           : poly::evaluate_many(ring, f, g));
  }
}

[[gnu::noinline]] void apply_to_pair(PairOperation operation, Arguments& in, Reply& out) {
  with_ring(in, [&](const auto& ring) { apply_to_pair(ring, operation, in, out); });
}

template <PairOperation operation>
void poly_pair(Arguments& in, Reply& out) {
  apply_to_pair(operation, in, out);
}

void poly_evaluate(Arguments& in, Reply& out) {
  with_ring(in, [&](const auto& ring) {
    const auto f = take_poly(in, ring);
    const auto x = take_element(in, ring);
    in.done();
    put_element(out, ring, poly::evaluate(ring, f, x));
  });
}

void poly_inverse_series(Arguments& in, Reply& out) {
  with_ring(in, [&](const auto& ring) {
    const auto f = take_poly(in, ring);
    const auto terms = in.take<std::size_t>();
    in.done();
    put_elements(out, ring, poly::inverse_series(ring, f, terms));
  });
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
  expose<poly_derivative>("poly.derivative");
  expose<poly_reverse>("poly.reverse");
  expose<poly_pair<PairOperation::compose>>("poly.compose");
  expose<poly_pair<PairOperation::gcd>>("poly.gcd");
  expose<poly_pair<PairOperation::xgcd>>("poly.xgcd");
  expose<poly_pair<PairOperation::div_rem>>("poly.divRem");
  expose<poly_pair<PairOperation::evaluate_many>>("poly.evaluateMany");
  expose<poly_pair<PairOperation::interpolate>>("poly.interpolate");
  expose<poly_evaluate>("poly.evaluate");
  expose<poly_inverse_series>("poly.inverseSeries");
  expose<poly_series_root>("poly.seriesRoot");
}

}  // namespace seminum::bindings
