#include "base/fail.hpp"
#include "expose.hpp"
#include "matrices.hpp"

namespace seminum::bindings {

namespace {

template <bool subtract>
void matrix_add(Arguments& in, Reply& out) {
  with_matrix_ring(in, [&](const auto& ring) {
    const auto a = take_matrix(in, ring);
    const auto b = take_matrix(in, ring);
    in.done();
    put_matrix(out, subtract ? matrix::sub(ring, a, b) : matrix::add(ring, a, b));
  });
}

void matrix_transpose(Arguments& in, Reply& out) {
  with_matrix_ring(in, [&](const auto& ring) {
    const auto a = take_matrix(in, ring);
    in.done();
    put_matrix(out, matrix::transpose(a));
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(matrix) {
  expose<matrix_add<false>>("matrix.add");
  expose<matrix_add<true>>("matrix.sub");
  expose<matrix_transpose>("matrix.transpose");
}

}  // namespace seminum::bindings
