#pragma once

#include "seminum/matrix/matrix.hpp"

namespace seminum::matrix {

enum class MulAlgorithm { automatic, classical, strassen };

/// The exact product, for any shapes that fit.
template <BuiltInRing R>
MatrixOver<R> mul(const R& ring, const MatrixOver<R>& a, const MatrixOver<R>& b,
                  MulAlgorithm algorithm = MulAlgorithm::automatic);

/// A power of a square matrix. A negative exponent needs an inverse in the ring.
template <BuiltInRing R>
MatrixOver<R> pow(const R& ring, const MatrixOver<R>& a, const Integer& exponent);

}  // namespace seminum::matrix
