#pragma once

#include "explain/matrix/notation.hpp"
#include "seminum/explain/matrix.hpp"

namespace seminum::explain::matrix {

/// Multiplies matrices whose sides are all at least 2, and logs the outermost level.
Matrix log_strassen(RingLog& log, const CountingRing& ring, const Matrix& a, const Matrix& b,
                    StrassenNumbering numbering);

}  // namespace seminum::explain::matrix
