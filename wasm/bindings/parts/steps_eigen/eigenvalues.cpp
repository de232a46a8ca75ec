#include "boundary/expose.hpp"
#include "seminum/explain/matrix.hpp"
#include "values/exact_roots.hpp"
#include "values/matrices.hpp"
#include "values/steps.hpp"

namespace seminum::bindings {
namespace {

void explain_matrix_eigenvalues(Arguments& in, Reply& out) {
  const CountingRing ring = take_dividing_ring(in);
  const explain::matrix::Matrix a = take_matrix(in, ring);
  in.done();
  out(explain::matrix::eigenvalues(a));
}

}  // namespace

EMSCRIPTEN_BINDINGS(steps_eigen) {
  expose<explain_matrix_eigenvalues, "ring A">("explain.matrix.eigenvalues");
}

}  // namespace seminum::bindings
