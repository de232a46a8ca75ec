#pragma once

#include "calculate/answer.hpp"

namespace seminum::calculator {

/// Whether there is a list or a matrix in square brackets, which otherwise only group.
bool has_matrix(const Fragment& fragment);

/// The value of sums, products, powers and transposes of matrices. A list is a column.
matrix::Matrix<Rational> read_matrix(const Fragment& fragment, const Modulus& modulus = std::nullopt);

/// The same as an answer, in which a column that came from a list is a list again.
Answer matrix_answer(const Fragment& fragment, const Modulus& modulus);

}  // namespace seminum::calculator
