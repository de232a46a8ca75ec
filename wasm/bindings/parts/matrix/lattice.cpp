#include "boundary/expose.hpp"
#include "seminum/matrix/lll.hpp"
#include "values/lattices.hpp"

namespace seminum::bindings {
namespace {

void matrix_lll(Arguments& in, Reply& out) {
  put_integer_matrix(out, take_reduced_lattice<matrix::lll>(in));
}

}  // namespace

EMSCRIPTEN_BINDINGS(matrix_lattice) {
  expose<matrix_lll, "A delta timeoutMs onProgress">("matrix.lll");
}

}  // namespace seminum::bindings
