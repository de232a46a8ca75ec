#include "boundary/expose.hpp"
#include "matrix/normal_forms/char_poly.hpp"
#include "values/exact_roots.hpp"
#include "values/matrices.hpp"

namespace seminum::bindings {
namespace {

void matrix_eigenvalues(Arguments& in, Reply& out) {
  const CountingRing ring = take_dividing_ring(in);
  const matrix::Operand a = take_operand(in, ring);
  in.done();
  out(poly::exact_roots(matrix::char_poly_of(ring, a)));
}

}  // namespace

EMSCRIPTEN_BINDINGS(matrix_eigen) {
  expose<matrix_eigenvalues, "ring A">("matrix.eigenvalues");
}

}  // namespace seminum::bindings
