#pragma once

#include "explain/matrix/notation.hpp"

namespace seminum::explain::matrix {

/// Finds det(xI - A), and logs the working. Its last line has this kind.
Vector log_char_poly(RingLog& log, const CountingRing& ring, const Matrix& a, const char* last_kind);

}  // namespace seminum::explain::matrix
