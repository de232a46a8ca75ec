#include "seminum/explain/roots.hpp"
#include "boundary/expose.hpp"
#include "values/polynomials.hpp"
#include "values/steps.hpp"
#include "values/work.hpp"

namespace seminum::bindings {
namespace {

void explain_poly_roots(Arguments& in, Reply& out) {
  with_polynomial(in, [&](const auto& ring, const auto& f) { out(explain::poly::roots(ring, f)); });
}

void explain_poly_factor(Arguments& in, Reply& out) {
  with_polynomial<false>(in, [&](const auto& ring, const auto& f) {
    out(explain::poly::factor(ring, f, take_work_options(in)));
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(steps_poly_roots) {
  expose<explain_poly_roots, "ring f">("explain.poly.roots");
  expose<explain_poly_factor, "ring f timeoutMs onProgress">("explain.poly.factor");
  expose<poly_hensel_lift<explain::poly::hensel_lift>, "f root p k">("explain.poly.henselLift");
  expose<poly_complex_roots<explain::poly::complex_roots>, "f">("explain.poly.complexRoots");
}

}  // namespace seminum::bindings
