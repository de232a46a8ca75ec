#pragma once

#include "seminum/matrix/matrix.hpp"

namespace seminum::matrix {

/// `gauss` eliminates with fractions, or modulo m; `bareiss` without fractions; `crt` modulo many small
/// primes; `prime` modulo one large one.
enum class DetAlgorithm { automatic, gauss, bareiss, crt, prime };

/// The determinant, proven by every algorithm and for every modulus.
template <BuiltInRing R>
Element<R> det(const R& ring, const MatrixOver<R>& a, DetAlgorithm algorithm = DetAlgorithm::automatic);

}  // namespace seminum::matrix
