#include <algorithm>

#include "base/simd.hpp"
#include "modular/montgomery/montgomery_kernels.hpp"

namespace seminum::montgomery {
namespace {

constexpr unsigned widest = 29;

/// Fully unrolled, for the sizes at which loops would cost more than the products.
template <std::size_t size, bool squaring>
SEMINUM_INLINE void unrolled_product(std::uint32_t* result, const std::uint32_t* a, const std::uint32_t* b,
                                     const Layout& layout) {
  constexpr std::uint32_t mask = (1U << widest) - 1;
  std::uint64_t first[size];
  std::uint64_t second[size];
  std::uint64_t modulus[size];
  std::uint64_t quotient[size];
#pragma GCC unroll 9
  for (std::size_t index = 0; index < size; ++index) {
    first[index] = a[index];
    second[index] = squaring ? 2 * first[index] : b[index];
    modulus[index] = layout.modulus[index];
  }
  const std::uint32_t negated_inverse = layout.negated_inverse;
  std::uint64_t carry = 0;
#pragma GCC unroll 17
  for (std::size_t column = 0; column < 2 * size - 1; ++column) {
    std::uint64_t sum = 0;
#pragma GCC unroll 9
    for (std::size_t row = 0; row < size; ++row) {
      if (row > column || column - row >= size) continue;
      if (!squaring || 2 * row < column) sum += first[row] * second[column - row];
      if (squaring && 2 * row == column) sum += first[row] * first[row];
      if (row < column) sum += quotient[row] * modulus[column - row];
    }
    sum += carry;
    if (column < size) {
      quotient[column] = (static_cast<std::uint32_t>(sum) * negated_inverse) & mask;
      sum += quotient[column] * modulus[0];
    } else {
      result[column - size] = static_cast<std::uint32_t>(sum) & mask;
    }
    carry = sum >> widest;
  }
  result[size - 1] = static_cast<std::uint32_t>(carry);
}

template <std::size_t size>
void short_product(std::uint32_t* result, const std::uint32_t* a, const std::uint32_t* b,
                   const Layout& layout) {
  if (size > 3 && a == b) return unrolled_product<size, true>(result, a, b, layout);
  unrolled_product<size, false>(result, a, b, layout);
}

/// The sums of four neighbouring columns.
struct Columns {
  simd::U64x2 low{};
  simd::U64x2 high{};

  SEMINUM_INLINE void add_row(const std::uint32_t* digit, const std::uint32_t* window) {
    const simd::U32x4 factor = simd::splat(*digit);
    const auto digits = simd::load<simd::U32x4>(window);
    low += simd::widening_multiply_low(factor, digits);
    high += simd::widening_multiply_high(factor, digits);
  }

  /// Adds a[row] b[column - row ...] for an even number of rows from `begin`.
  SEMINUM_INLINE void add_rows(const std::uint32_t* a, const std::uint32_t* b, std::size_t column,
                               std::size_t begin, std::size_t end) {
    const std::uint32_t* digit = a + begin;
    const std::uint32_t* window = b + (column - begin) - 3;
    if ((end - begin) % 4 != 0) {
      add_row(digit, window + 3);
      add_row(digit + 1, window + 2);
      digit += 2;
      window -= 2;
    }
#pragma GCC unroll 1
    for (; digit != a + end; digit += 4, window -= 4) {
      add_row(digit, window + 3);
      add_row(digit + 1, window + 2);
      add_row(digit + 2, window + 1);
      add_row(digit + 3, window);
    }
  }
};

/// Four columns at a time. Those of a b and of q m are summed apart, which lets the digits be one bit wider.
void long_product(std::uint32_t* result, const std::uint32_t* a, const std::uint32_t* b,
                  const Layout& layout) {
  const auto [size, width, negated_inverse, modulus, twice_modulus, quotient] = layout;
  const std::uint64_t mask = (std::uint64_t{1} << width) - 1;
  std::uint64_t carry = 0;
  for (std::size_t column = 0; column < 2 * size; column += 4) {
    const std::size_t begin = column > size ? column - size : 0;
    Columns product;
    product.add_rows(a, b, column, begin, a == b ? column / 2 : std::min(size, column + 4));
    Columns multiple;
    multiple.add_rows(quotient, modulus, column, begin, std::min(size, column));
    std::uint64_t sums[4] = {product.low[0], product.low[1], product.high[0], product.high[1]};
    if (a == b) {
      const std::uint32_t* middle = a + column / 2;
      const std::uint64_t first = middle[0];
      const std::uint64_t second = middle[1];
      sums[0] = 2 * sums[0] + first * first;
      sums[1] = 2 * (sums[1] + first * second);
      sums[2] = 2 * (sums[2] + first * middle[2]) + second * second;
      sums[3] = 2 * (sums[3] + first * middle[3] + second * middle[2]);
    }
    std::uint64_t multiples[4] = {multiple.low[0], multiple.low[1], multiple.high[0], multiple.high[1]};
    if (column < size) {
#pragma GCC unroll 4
      for (std::size_t lane = 0; lane < 4; ++lane) {
        const std::uint64_t sum = multiples[lane] + (sums[lane] & mask) + carry;
        const std::uint64_t digit = (sum * negated_inverse) & mask;
        quotient[column + lane] = static_cast<std::uint32_t>(digit);
        carry = ((sum + digit * modulus[0]) >> width) + (sums[lane] >> width);
#pragma GCC unroll 3
        for (std::size_t later = lane + 1; later < 4; ++later)
          multiples[later] += digit * modulus[later - lane];
      }
    } else {
      // No later column reads these digits of the factors, so the result may overwrite them.
#pragma GCC unroll 4
      for (std::size_t lane = 0; lane < 4; ++lane) {
        const std::uint64_t sum = multiples[lane] + (sums[lane] & mask) + carry;
        result[begin + lane] = static_cast<std::uint32_t>(sum & mask);
        carry = (sum >> width) + (sums[lane] >> width);
      }
    }
  }
}

}  // namespace

Kernel choose_kernel(std::size_t bits, Layout& layout) {
  const auto digits_of = [&](unsigned width) { return (bits + 2 + width - 1) / width; };
  layout.width = widest;
  layout.size = std::max<std::size_t>(3, digits_of(widest) | 1);
  if (layout.size == 3) return short_product<3>;
  if (layout.size == 5) return short_product<5>;
  if (layout.size == 7) return short_product<7>;
  if (layout.size == 9) return short_product<9>;
  // A column of `size` products and its carry must fit a word.
  for (;; --layout.width) {
    layout.size = (digits_of(layout.width) + 3) / 4 * 4;
    if (layout.size < std::size_t{1} << (64 - 2 * layout.width)) return long_product;
  }
}

void add_or_subtract(std::uint32_t* result, const std::uint32_t* a, const std::uint32_t* b, bool subtract,
                     const Layout& layout) {
  const auto [size, width, negated_inverse, modulus, twice_modulus, scratch] = layout;
  const auto mask = static_cast<std::uint32_t>((std::uint64_t{1} << width) - 1);
  std::int64_t carry = 0;
#pragma GCC unroll 1
  for (std::size_t index = 0; index < size; ++index) {
    carry += a[index] + (subtract ? -std::int64_t{b[index]} : std::int64_t{b[index]} - twice_modulus[index]);
    result[index] = static_cast<std::uint32_t>(carry) & mask;
    carry >>= width;
  }
  const auto if_negative = static_cast<std::uint32_t>(carry);
  carry = 0;
#pragma GCC unroll 1
  for (std::size_t index = 0; index < size; ++index) {
    carry += std::int64_t{result[index]} + (twice_modulus[index] & if_negative);
    result[index] = static_cast<std::uint32_t>(carry) & mask;
    carry >>= width;
  }
}

}  // namespace seminum::montgomery
