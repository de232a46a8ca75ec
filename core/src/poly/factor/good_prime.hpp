#pragma once

#include <cstdint>

#include "seminum/poly/poly.hpp"
#include "seminum/ring/rings.hpp"

namespace seminum::poly {

/// A prime above `after` modulo which f keeps its degree and stays squarefree.
std::uint32_t next_good_prime(const Poly<Integers>& f, std::uint32_t after);

}  // namespace seminum::poly
