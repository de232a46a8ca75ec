#pragma once

#include "matrix/packed/packed_ring.hpp"
#include "values/matrices.hpp"

/// Modulo 2 to 2^64 a matrix of some size crosses in one piece: its rows and its columns as two 32-bit words,
/// then the limbs of a PackedMatrix. src/matrix/packed.ts is the other side.
namespace seminum::bindings {

/// In one piece, or as `take_operand` reads it.
matrix::PackedMatrix take_packed_matrix(Arguments& in, const matrix::PackedRing& ring);

/// In one piece, or as a list of rows if it is small.
void write(Reply& out, const matrix::PackedMatrix& a);

}  // namespace seminum::bindings
