#pragma once

#include "primes/ecpp/square_roots.hpp"

namespace seminum::ecpp {

/// The factor of Hilbert's class polynomial that belongs to one genus, modulo the prime of `roots`, for which
/// the discriminant has roots. It is monic, with the constant term first.
std::vector<Integer> genus_class_polynomial(const Discriminant& discriminant, SquareRoots& roots,
                                            Watch& watch);

}  // namespace seminum::ecpp
