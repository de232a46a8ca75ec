#pragma once

#include "seminum/matrix/matrix.hpp"

namespace seminum::matrix {

/// Hadamard's bound: every minor of the matrix, its determinant included, is below 2 to this power in size.
double hadamard_bits(const Matrix<Integer>& a);

/// The logarithm, at least 0, of the length of a row or column. A `centre` other than 0, for entries of one
/// limb, is taken from each of them, and a further entry 1 is counted.
double log2_length(const Integer* entries, std::size_t count, std::size_t step, double centre);

}  // namespace seminum::matrix
