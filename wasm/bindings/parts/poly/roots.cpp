#include "boundary/expose.hpp"
#include "values/polynomials.hpp"
#include "values/work.hpp"

namespace seminum::bindings {
namespace {

void poly_roots(Arguments& in, Reply& out) {
  with_polynomial(in, [&](const auto& ring, const auto& f) { out(poly::roots(ring, f)); });
}

void poly_factor(Arguments& in, Reply& out) {
  with_polynomial<false>(
      in, [&](const auto& ring, const auto& f) { out(poly::factor(ring, f, take_work_options(in))); });
}

}  // namespace

EMSCRIPTEN_BINDINGS(poly_roots) {
  expose<poly_roots, "ring f">("poly.roots");
  expose<poly_factor, "ring f timeoutMs onProgress">("poly.factor");
  expose<poly_hensel_lift<poly::hensel_lift>, "f root p k">("poly.henselLift");
  expose<poly_complex_roots<poly::complex_roots>, "f">("poly.complexRoots");
}

}  // namespace seminum::bindings
