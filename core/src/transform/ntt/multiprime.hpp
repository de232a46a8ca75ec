#pragma once

#include "transform/ntt/ntt_tables.hpp"

/// Convolution modulo any word or double word, through the exact integer product: an NTT modulo each of
/// several primes, and Garner's algorithm to join them.
namespace seminum::transform {

/// Shapes have at most this many levels, which is past limits::terms.
inline constexpr unsigned most_multiprime_levels = 21;

/// How many of `ntt_primes` a sum of so many products of residues needs.
std::size_t ntt_primes_needed(std::uint64_t largest_residue, std::size_t products);

/// Terms [begin, begin + slice.size()) of the product modulo x^length - 1.
void convolve_multiprime(std::span<std::uint32_t> slice, std::size_t begin, Words a, Words b, Shape shape,
                         const WordModulus& modulus);
void convolve_multiprime(std::span<std::uint64_t> slice, std::size_t begin, WideWords a, WideWords b,
                         Shape shape, const WideModulus& modulus);

/// The transforms of a factor modulo each prime that its products can need, one after another.
Buffer<simd::U32x4> transform_multiprime(WideWords b, Shape shape, const WideModulus& modulus);
/// The product with such a factor, which had `b_size` terms.
void convolve_multiprime(std::span<std::uint64_t> slice, std::size_t begin, WideWords a,
                         const simd::U32x4* b_points, std::size_t b_size, Shape shape,
                         const WideModulus& modulus);

// The kernels. They work on whole vectors, so their arrays have room for three terms more.

/// Words of either width.
struct NttOperand {
  const void* words;
  std::size_t size;
  bool is_wide;
};

void reduce_modulo_prime(std::uint32_t* residues, NttOperand operand, const NttTables& tables);

/// A step of Garner's algorithm: digits = (digits - lower) factor, modulo the prime.
void garner_step(std::uint32_t* digits, const std::uint32_t* lower, std::size_t size,
                 const ShoupFactor& factor, std::uint32_t prime);

/// The residues of the numbers whose digits, in the mixed radix of the primes, stand `stride` apart.
void join_mixed_radix(std::span<std::uint64_t> residues, const std::uint32_t* digits, std::size_t stride,
                      std::size_t places, const WideModulus& modulus);

}  // namespace seminum::transform
