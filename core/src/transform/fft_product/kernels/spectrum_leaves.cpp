#include "transform/fft_product/spectrum.hpp"

namespace seminum::transform {
namespace {

/// Multiplies leaf by leaf modulo x^size - r, where r is s, -s, i s and -i s in turn.
template <std::size_t size>
[[gnu::noinline]] void multiply_fft_leaves(ComplexPair* product, const ComplexPair* a, const ComplexPair* b,
                                           const FftTwiddles* twiddles, std::size_t count, bool accumulate) {
  ComplexPair root{};
  for (std::size_t leaf = 0; leaf < count; ++leaf, product += size, a += size, b += size) {
    if (leaf % 4 == 0) {
      root = twiddles[leaf / 4].powers[0];
    } else if (leaf % 4 == 2) {
      root = {root.im, -root.re};
    } else {
      root = {-root.re, -root.im};
    }
    // The terms of b from x^(1 - size) up, so that every term of the product is one plain sum.
    ComplexPair extended[2 * size - 1];
    ComplexPair factor[size];
#pragma GCC unroll 7
    for (std::size_t index = 0; index < size; ++index) {
      factor[index] = a[index];
      extended[size - 1 + index] = b[index];
      if (index > 0) extended[index - 1] = b[index] * root;
    }
#pragma GCC unroll 5
    for (std::size_t term = 0; term < size; ++term) {
      ComplexPair sum = factor[0] * extended[size - 1 + term];
#pragma GCC unroll 7
      for (std::size_t index = 1; index < size; ++index)
        sum = sum + factor[index] * extended[size - 1 + term - index];
      product[term] = accumulate ? product[term] + sum : sum;
    }
  }
}

}  // namespace

void Spectrum::multiply_leaves(std::span<const Factors> products, Blocks leaves) {
  const auto kernel = shape_.leaf == 3   ? multiply_fft_leaves<3>
                      : shape_.leaf == 4 ? multiply_fft_leaves<4>
                      : shape_.leaf == 5 ? multiply_fft_leaves<5>
                                         : multiply_fft_leaves<7>;
  const FftTwiddles* twiddles = fft_twiddles(shape_.levels - 2) + leaves.first / 4;
  const std::size_t offset = leaves.offset(shape_);
  bool accumulate = false;
  for (const auto& [a, b] : products) {
    kernel(&points_[offset], &a->points_[offset], &b->points_[offset], twiddles, leaves.count, accumulate);
    accumulate = true;
  }
}

}  // namespace seminum::transform
