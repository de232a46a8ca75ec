#pragma once

#include <optional>
#include <vector>

#include "seminum/ring/rings.hpp"

namespace seminum {

/// The root that a transform of this length uses: the one given, once checked, or else a default. It has
/// order `length` modulo every prime factor of the modulus. Modulo a prime p, the default is a^((p - 1) /
/// length) for the least a that gives such a root.
Integer ntt_root(std::size_t length, const Integer& modulus,
                 const std::optional<Integer>& root = std::nullopt);

/// The values at 1, root, root^2, ... of the polynomial with these coefficients.
template <ResidueRing R>
std::vector<Element<R>> ntt(const R& ring, const std::vector<Element<R>>& values,
                            const std::optional<Integer>& root = std::nullopt);

/// Undoes the ntt with the same root.
template <ResidueRing R>
std::vector<Element<R>> intt(const R& ring, const std::vector<Element<R>>& values,
                             const std::optional<Integer>& root = std::nullopt);

}  // namespace seminum
