#include "boundary/expose.hpp"
#include "values/exact_roots.hpp"

namespace seminum::bindings {

EMSCRIPTEN_BINDINGS(poly_exact_and_real_roots) {
  expose<poly_exact_roots<poly::exact_roots>, "f">("poly.exactRoots");
  expose<poly_real_roots<poly::real_roots>, "f places">("poly.realRoots");
  expose<poly_newton_iterates<poly::newton_iterates>, "f start steps places">("poly.newtonIterates");
}

}  // namespace seminum::bindings
