#pragma once

#include <optional>

#include "seminum/explain/steps.hpp"
#include "seminum/transform/fft.hpp"

/// The powers of the root of unity, then the butterflies of the radix-2 transform if the length is a power of
/// two, and otherwise the sums of the definition.
namespace seminum::explain {

Explained<ComplexList> fft(std::span<const double> re, std::span<const double> im = {},
                           FftSign sign = FftSign::negative);
Explained<ComplexList> ifft(std::span<const double> re, std::span<const double> im = {},
                            FftSign sign = FftSign::negative);

Explained<std::vector<Integer>> ntt(std::span<const Rational> values, const Integer& modulus,
                                    const std::optional<Integer>& root = std::nullopt);
Explained<std::vector<Integer>> intt(std::span<const Rational> values, const Integer& modulus,
                                     const std::optional<Integer>& root = std::nullopt);

}  // namespace seminum::explain
