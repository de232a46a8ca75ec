#pragma once

#include "poly/arithmetic/multiply.hpp"

namespace seminum::poly {

/// Terms [begin, begin + slice.size()) of f g by the classical product, with one reduction a term. They
/// replace the slice, or are subtracted from it.
template <ResidueRing R>
void classical_slice(const R& ring, std::span<Element<R>> slice, std::size_t begin, Terms<R> f, Terms<R> g,
                     bool subtract);

}  // namespace seminum::poly
