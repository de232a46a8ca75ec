#include "seminum/value/polynomial.hpp"

#include "base/fail.hpp"
#include "seminum/base/limits.hpp"

namespace seminum {

void detail::require_degree(std::size_t degree) {
  if (degree < limits::terms) return;
  fail(ErrorCode::limit_exceeded, "degree {} is past the limit of {} terms", {degree, limits::terms});
}

}  // namespace seminum
