#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <vector>

/// Polynomials modulo 2, packed 64 terms to a word.
namespace seminum::poly::binary {

/// Bit i of word k is the coefficient of x^(64 k + i). The last word is not zero.
using Bits = std::vector<std::uint64_t>;
using BitSpan = std::span<const std::uint64_t>;

/// The degree plus 1, and 0 for zero.
inline std::size_t term_count(const Bits& f) {
  return f.empty() ? 0 : 64 * f.size() - static_cast<std::size_t>(std::countl_zero(f.back()));
}

inline void trim_words(Bits& f) {
  while (!f.empty() && f.back() == 0) f.pop_back();
}

/// Room for this many terms, all zero.
Bits zero_words(std::size_t terms);
Bits monomial(std::size_t power);

/// Takes the lowest bit of each term.
Bits pack_bits(std::span<const std::uint32_t> terms);
std::vector<std::uint32_t> unpack_bits(const Bits& f);

/// Adds f x^shift to another polynomial.
void add_shifted(Bits& sum, const Bits& f, std::size_t shift = 0);
/// Leaves f modulo x^count, and returns the quotient, at a cost that follows the quotient alone.
Bits split_off(Bits& f, std::size_t count);

/// One object twice is squared, in linear time.
Bits multiply(const Bits& f, const Bits& g);

// The loops on bare words. Those that are called most take pointers, since wasm passes a span through memory.

/// The comb takes its first factor in blocks of this many words, and adds zeros to as many past the product.
inline constexpr std::size_t comb_words = 13;
/// Adds f g to `sum`. Words of g that are zero cost nothing.
void add_comb_product(std::uint64_t* sum, const std::uint64_t* f, std::size_t f_words, const std::uint64_t* g,
                      std::size_t g_words);
/// Writes f + g.
void sum_words(std::uint64_t* sum, const std::uint64_t* f, const std::uint64_t* g, std::size_t words);
inline void add_words(std::uint64_t* sum, const std::uint64_t* f, std::size_t words) {
  sum_words(sum, sum, f, words);
}
/// Adds f x^shift, for a shift below 64, and returns the terms that spill past the last word.
std::uint64_t add_shifted_words(std::uint64_t* sum, const std::uint64_t* f, std::size_t words,
                                unsigned shift);
/// Terms to bits, in words that start as zero; and each word to 64 terms.
void pack_words(std::uint64_t* words, std::span<const std::uint32_t> terms);
void unpack_words(std::uint32_t* terms, BitSpan words);
/// Adds the coefficient of each x^((2k + 1) 2^j) in f to bit k of `folded`, and leaves only the constant term
/// in f. A zero must follow the words of f.
void fold_to_odd_powers(std::uint64_t* folded, std::uint64_t* f, std::size_t words);
/// Writes the 2 f.size() words of f(x^2), which is the square of f.
void spread_bits(std::uint64_t* square, BitSpan f);

}  // namespace seminum::poly::binary
