#pragma once

#include "seminum/poly/poly.hpp"

namespace seminum::poly {

/// True only if f has more than `count` distinct roots in the algebraic closure of its field. It costs two
/// divisions and gcds of 2 count terms, where a squarefree factorization costs gcds as long as f; so it is
/// false, without a try, for an f that is not several times as long as that.
template <Ring R>
bool surely_has_more_roots(const R& field, const Poly<R>& f, std::size_t count);

/// The same for the complex roots.
bool surely_has_more_roots(const Integers& ring, const Poly<Integers>& f, std::size_t count);

}  // namespace seminum::poly
