#include "values/normal_forms.hpp"
#include "boundary/expose.hpp"
#include "matrix/normal_forms/char_poly.hpp"

namespace seminum::bindings {
namespace {

void matrix_char_poly(Arguments& in, Reply& out) {
  const CountingRing ring = take_counting_ring(in);
  const matrix::Operand a = take_operand(in, ring);
  in.done();
  put_elements(out, ring, matrix::char_poly_of(ring, a));
}

template <auto reduce>
void matrix_normal_form(Arguments& in, Reply& out) {
  put_normal_form(out, reduce(take_integer_matrix(in)));
}

}  // namespace

EMSCRIPTEN_BINDINGS(matrix_forms) {
  expose<matrix_char_poly, "ring A">("matrix.charPoly");
  expose<matrix_normal_form<matrix::hermite>, "A">("matrix.hermite");
  expose<matrix_normal_form<matrix::smith>, "A">("matrix.smith");
}

}  // namespace seminum::bindings
