#pragma once

#include "seminum/integer/integer.hpp"

namespace seminum::primes {

/// Refuses a list of about `count` `items`, each as long as `largest`, past limits::list_items or list_bits.
void require_listable(const char* items, const Integer& count, const Integer& largest);

}  // namespace seminum::primes
