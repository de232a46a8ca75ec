#include "primes/listable.hpp"

#include <algorithm>

#include "base/fail.hpp"
#include "seminum/base/limits.hpp"

namespace seminum::primes {

void require_listable(const char* items, const Integer& count, const Integer& largest) {
  const std::uint64_t most =
      std::min<std::uint64_t>(limits::list_items, limits::list_bits / (largest.bit_length() + 1));
  if (count > static_cast<std::int64_t>(most))
    fail(ErrorCode::limit_exceeded, "a list of {} {} is past the limit of {} at this size",
         {count, items, most});
}

}  // namespace seminum::primes
