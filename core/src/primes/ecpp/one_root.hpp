#pragma once

#include "primes/ecpp/square_roots.hpp"

namespace seminum::ecpp {

/// One root of a monic polynomial that is a product of distinct linear factors modulo the prime of `roots`.
/// Unlike poly::roots it follows only the smaller half of each split, and works in Montgomery's form, which
/// suits low degrees and long primes.
Integer one_root(std::vector<Integer> f, SquareRoots& roots, Watch& watch);

}  // namespace seminum::ecpp
