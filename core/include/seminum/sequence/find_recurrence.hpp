#pragma once

#include <vector>

#include "seminum/rational/rational.hpp"

namespace seminum {

/// The shortest c with x(n + k) = c[0] x(n + k - 1) + ... + c[k - 1] x(n) throughout the terms. It may end in
/// zeros, and is empty if all the terms are zero. Fewer than 2k terms leave a choice, which is made as the
/// Berlekamp-Massey algorithm makes it.
std::vector<Rational> find_recurrence(const std::vector<Rational>& terms);

/// The same modulo a prime.
std::vector<Integer> find_recurrence(const std::vector<Integer>& terms, const Integer& prime);

}  // namespace seminum
