#include "seminum/explain/roots.hpp"
#include "boundary/expose.hpp"
#include "values/exact_roots.hpp"
#include "values/polynomials.hpp"
#include "values/steps.hpp"
#include "values/work.hpp"

namespace seminum::bindings {
namespace {

void explain_poly_roots(Arguments& in, Reply& out) {
  with_polynomial<false>(in, [&](const auto& ring, const auto& f) {
    const auto algorithm = in.take<explain::poly::RootsAlgorithm>();
    in.done();
    out(explain::poly::roots(ring, f, algorithm));
  });
}

void explain_poly_factor(Arguments& in, Reply& out) {
  with_polynomial<false>(in, [&](const auto& ring, const auto& f) {
    const auto algorithm = in.take<explain::poly::RootsAlgorithm>();
    out(explain::poly::factor(ring, f, take_work_options(in), algorithm));
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(steps_poly_roots) {
  expose<explain_poly_roots, "ring f algorithm">("explain.poly.roots");
  expose<explain_poly_factor, "ring f algorithm timeoutMs onProgress">("explain.poly.factor");
  expose<poly_hensel_lift<explain::poly::hensel_lift>, "f root p k">("explain.poly.henselLift");
  expose<poly_complex_roots<explain::poly::complex_roots>, "f">("explain.poly.complexRoots");
  expose<poly_exact_roots<explain::poly::exact_roots>, "f">("explain.poly.exactRoots");
  expose<poly_real_roots<explain::poly::real_roots>, "f places">("explain.poly.realRoots");
  expose<poly_newton_iterates<explain::poly::newton_iterates>, "f start steps places">(
      "explain.poly.newtonIterates");
}

}  // namespace seminum::bindings
