#pragma once

#include <optional>
#include <string_view>

#include "seminum/explain/steps.hpp"
#include "seminum/transform/fft.hpp"

/// The powers of the root of unity, then the butterflies of the radix-2 transform if the length is a power of
/// two, and otherwise the sums of the definition.
namespace seminum::explain {

/// The result is that of these steps, so its last bits may differ from those of seminum::fft.
Explained<ComplexList> fft(std::span<const double> re, std::span<const double> im = {},
                           FftSign sign = FftSign::negative);
Explained<ComplexList> ifft(std::span<const double> re, std::span<const double> im = {},
                            FftSign sign = FftSign::negative);

/// `automatic` is `butterflies` for a power of two, and otherwise `matrix`.
enum class DftAlgorithm { automatic, butterflies, recursive, matrix };

struct DftOptions {
  FftSign sign = FftSign::negative;
  bool inverse = false;
  DftAlgorithm algorithm = DftAlgorithm::automatic;
};

struct WrittenTransform {
  ComplexList input;
  ComplexList output;
  /// The output as `dft` reads it.
  std::string text;
  /// Whether nothing in the text is rounded.
  bool exact = true;
};

/// The transform of a list such as `1, -2 + 2i, (1 + i)/sqrt(2)`, with its values written as a person writes
/// them.
Explained<WrittenTransform> dft(std::string_view text, const DftOptions& options = {});

/// The exact product of two polynomials, from their values at the powers of a complex root of unity.
Explained<std::vector<Rational>> dft_product(std::span<const Rational> f, std::span<const Rational> g,
                                             FftSign sign = FftSign::negative);

Explained<std::vector<Integer>> ntt(std::span<const Rational> values, const Integer& modulus,
                                    const std::optional<Integer>& root = std::nullopt);
Explained<std::vector<Integer>> intt(std::span<const Rational> values, const Integer& modulus,
                                     const std::optional<Integer>& root = std::nullopt);

}  // namespace seminum::explain
