#pragma once

#include <array>

#include "base/buffer.hpp"
#include "base/simd.hpp"
#include "transform/convolve.hpp"
#include "transform/shape.hpp"

namespace seminum::transform {

/// Four residues w with floor(w 2^32 / p), which is what Shoup's multiplication by a constant needs.
struct ShoupFactor {
  simd::U32x4 value;
  simd::U32x4 quotient;
};

/// a w modulo p, in [0, 2p), for any a.
SEMINUM_INLINE simd::U32x4 multiply(simd::U32x4 a, const ShoupFactor& factor, simd::U32x4 modulus) {
  return a * factor.value - simd::multiply_high(a, factor.quotient) * modulus;
}

/// s, i s and s^2 for the block that splits x^4m - s^4 in four, where i is a square root of -1.
struct NttTwiddles {
  ShoupFactor first;
  ShoupFactor turned;
  ShoupFactor second;
};

/// The six largest primes below 2^30 that are 1 modulo 2^23. None is twice another or more.
inline constexpr std::array<std::uint32_t, 6> ntt_primes = {998244353, 897581057, 880803841,
                                                            754974721, 645922817, 595591169};

/// Roots of unity modulo an odd p < 2^30. It need not be prime: a root whose power is -1 is all a transform
/// needs.
class NttTables {
 public:
  /// The tables for this modulus if it has the roots for this shape, or null. Each thread keeps those of
  /// `ntt_primes`, and the latest others.
  static NttTables* find(const WordModulus& modulus, Shape shape);

  [[nodiscard]] const WordModulus& modulus() const { return modulus_; }
  /// The twiddles, or their inverses, of the 2^depth blocks that lie `depth` splits below the first.
  const NttTwiddles* twiddles(unsigned depth, bool inverse);
  [[nodiscard]] ShoupFactor factor(std::uint32_t residue) const;
  /// The root of order 2^bits, or its inverse.
  [[nodiscard]] std::uint32_t root(unsigned bits, bool inverse) const {
    return roots_[inverse ? 1 : 0][bits];
  }
  /// Drops the tables that are too large to keep.
  void trim();

 private:
  static constexpr unsigned deepest_level = 26;

  void reset(const WordModulus& modulus);

  WordModulus modulus_{1};
  unsigned order_bits_ = 0;
  /// Of each order, and their inverses.
  std::uint32_t roots_[2][30] = {};
  Buffer<NttTwiddles> by_depth_[2][deepest_level];
};

/// Fills the table of one depth, given the root of order 2^(depth + 4).
void fill_ntt_twiddles(NttTwiddles* table, unsigned depth, std::uint32_t root, const NttTables& tables);

/// Terms [begin, begin + slice.size()) of the product modulo x^length - 1.
void convolve_ntt(std::span<std::uint32_t> slice, std::size_t begin, Words a, Words b, Shape shape,
                  NttTables& tables);

/// The same in two parts, for a factor b that is used again. Without its points, a is squared.
void transform_factor(simd::U32x4* points, Words b, Shape shape, NttTables& tables);
void convolve_ntt(std::span<std::uint32_t> slice, std::size_t begin, Words a, const simd::U32x4* b,
                  Shape shape, NttTables& tables);

}  // namespace seminum::transform
