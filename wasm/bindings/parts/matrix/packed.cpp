#include "boundary/expose.hpp"
#include "matrix/packed/operations.hpp"
#include "values/packed_matrices.hpp"

/// The automatic algorithms modulo 2 to 2^64, with no Integer for an entry on the way in or out.
namespace seminum::bindings {
namespace {

using matrix::PackedMatrix;
using matrix::PackedRing;

/// The two arguments that every operation begins with.
struct PackedCall {
  explicit PackedCall(Arguments& in)
      : residues(take_counting_ring(in)), ring(PackedRing::of(residues)), a(take_packed_matrix(in, *ring)) {}

  CountingRing residues;
  std::unique_ptr<PackedRing> ring;
  PackedMatrix a;
};

template <bool subtracts>
void packed_add(Arguments& in, Reply& out) {
  PackedCall call(in);
  const PackedMatrix b = take_packed_matrix(in, *call.ring);
  in.done();
  write(out, matrix::packed_sum(*call.ring, std::move(call.a), b, subtracts));
}

void packed_turn(Arguments& in, Reply& out) {
  const PackedCall call(in);
  in.done();
  write(out, matrix::packed_transpose(call.a));
}

void packed_mul(Arguments& in, Reply& out) {
  const PackedCall call(in);
  const PackedMatrix b = take_packed_matrix(in, *call.ring);
  in.done();
  write(out, matrix::packed_product(*call.ring, call.a, b));
}

void packed_pow(Arguments& in, Reply& out) {
  const PackedCall call(in);
  const Integer exponent = in.take_integer();
  in.done();
  write(out, matrix::packed_power(*call.ring, call.a, exponent));
}

void packed_solve(Arguments& in, Reply& out) {
  const PackedCall call(in);
  const std::vector<Rational> b = take_vector(in, call.residues);
  in.done();
  const matrix::PackedSolution solution = matrix::packed_solution(*call.ring, call.a, b);
  put_solution(out, call.residues, solution.kind, solution.x, [&] { write(out, solution.nullspace); });
}

template <auto operation>
void packed_unary(Arguments& in, Reply& out) {
  PackedCall call(in);
  in.done();
  write(out, operation(*call.ring, std::move(call.a)));
}

}  // namespace

EMSCRIPTEN_BINDINGS(matrix_packed) {
  expose<packed_add<false>, "ring A B">("packed.add");
  expose<packed_add<true>, "ring A B">("packed.sub");
  expose<packed_turn, "ring A">("packed.transpose");
  expose<packed_mul, "ring A B">("packed.mul");
  expose<packed_pow, "ring A e">("packed.pow");
  expose<packed_solve, "ring A b">("packed.solve");
  expose<packed_unary<matrix::packed_determinant>, "ring A">("packed.det");
  expose<packed_unary<matrix::packed_inverse>, "ring A">("packed.inverse");
  expose<packed_unary<matrix::packed_rref>, "ring A">("packed.rref");
  expose<packed_unary<matrix::packed_nullspace>, "ring A">("packed.nullspace");
  expose<packed_unary<matrix::packed_rank>, "ring A">("packed.rank");
}

}  // namespace seminum::bindings
