#pragma once

#include "poly/terms.hpp"

namespace seminum::poly {

/// Moenck's splitting of a monic product of distinct linear factors, modulo a prime p for which a high power
/// of two divides p - 1. One power of x + a serves many levels of splits, where Cantor and Zassenhaus need
/// one for each. Returns factors whose product is f: most are linear. If p does not suit, that is f alone.
template <Ring R>
std::vector<Poly<R>> moenck_split(const R& field, const Poly<R>& f);

}  // namespace seminum::poly
