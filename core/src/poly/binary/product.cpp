#include <algorithm>

#include "poly/binary/bits.hpp"

namespace seminum::poly::binary {
namespace {

/// Room for a product of this many words, and for what is added past it and cancels: up to two blocks from
/// halves that were rounded up, and one from the comb.
Bits product_room(std::size_t words) {
  return zero_words(64 * (words + 3 * comb_words));
}

/// Adds f g to `sum`. Splitting at whole blocks of the comb keeps its rows full.
void add_karatsuba_product(std::uint64_t* sum, const std::uint64_t* f, std::size_t f_words,
                           const std::uint64_t* g, std::size_t g_words) {
  if (f_words < g_words) return add_karatsuba_product(sum, g, g_words, f, f_words);
  if (g_words <= comb_words) return add_comb_product(sum, f, f_words, g, g_words);
  const std::size_t half = ((f_words - 1) / (2 * comb_words) + 1) * comb_words;
  if (g_words <= half) {
    add_karatsuba_product(sum, f, half, g, g_words);
    return add_karatsuba_product(sum + half, f + half, f_words - half, g, g_words);
  }
  // With y = x^(64 half), f g = (1 + y) (f0 g0 + y f1 g1) + y (f0 + f1) (g0 + g1).
  Bits room = product_room(5 * half);
  std::uint64_t* const f_sum = room.data();
  std::uint64_t* const g_sum = f_sum + half;
  std::uint64_t* const outer = g_sum + half;
  add_words(f_sum, f, half);
  add_words(f_sum, f + half, f_words - half);
  add_words(g_sum, g, half);
  add_words(g_sum, g + half, g_words - half);
  add_karatsuba_product(outer, f, half, g, half);
  add_karatsuba_product(outer + half, f + half, f_words - half, g + half, g_words - half);
  add_karatsuba_product(sum + half, f_sum, half, g_sum, half);
  const std::size_t outer_words = std::max(2 * half, f_words + g_words - half);
  add_words(sum, outer, outer_words);
  add_words(sum + half, outer, outer_words);
}

/// Whether so few words are not zero that the comb, which skips the others, beats Karatsuba's method.
bool is_sparse(const Bits& f) {
  std::size_t words = 0;
  for (const std::uint64_t word : f) {
    words += word != 0 ? 1 : 0;
    if (words * words > 4 * f.size()) return false;
  }
  return true;
}

}  // namespace

Bits multiply(const Bits& f, const Bits& g) {
  if (f.empty() || g.empty()) return {};
  Bits product = product_room(f.size() + g.size());
  if (&f == &g) {
    spread_bits(product.data(), f);
  } else if (f.size() >= g.size() / 2 && is_sparse(g)) {
    add_comb_product(product.data(), f.data(), f.size(), g.data(), g.size());
  } else if (g.size() >= f.size() / 2 && is_sparse(f)) {
    add_comb_product(product.data(), g.data(), g.size(), f.data(), f.size());
  } else {
    add_karatsuba_product(product.data(), f.data(), f.size(), g.data(), g.size());
  }
  product.resize(f.size() + g.size());
  trim_words(product);
  return product;
}

}  // namespace seminum::poly::binary
