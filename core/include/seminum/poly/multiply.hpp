#pragma once

#include "seminum/base/observer.hpp"
#include "seminum/poly/poly.hpp"

namespace seminum::poly {

enum class MulAlgorithm { automatic, classical, karatsuba, fft };

/// The exact product.
template <BuiltInOrCountingRing R>
Poly<R> mul(const R& ring, const Poly<R>& f, const Poly<R>& g,
            MulAlgorithm algorithm = MulAlgorithm::automatic);

template <BuiltInOrCountingRing R>
Poly<R> pow(const R& ring, const Poly<R>& f, const Integer& exponent);

}  // namespace seminum::poly
