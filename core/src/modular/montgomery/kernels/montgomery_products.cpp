#include <utility>

#include "base/simd.hpp"
#include "modular/montgomery/montgomery_kernels.hpp"

namespace seminum::montgomery {
namespace {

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
  const std::uint64_t negated_inverse = layout.negated_inverse;
  std::uint64_t carry = 0;
#pragma GCC unroll 17
  for (std::size_t column = 0; column < 2 * size - 1; ++column) {
    // One product finds the quotient's digits for two columns, which shortens the chain from each to the
    // next.
    const bool opens_pair = column % 2 == 0 && column + 1 < size;
    const bool closes_pair = column % 2 != 0 && column < size;
    std::uint64_t sum = 0;
#pragma GCC unroll 9
    for (std::size_t row = 0; row < size; ++row) {
      if (row > column || column - row >= size) continue;
      if (!squaring || 2 * row < column) sum += first[row] * second[column - row];
      if (squaring && 2 * row == column) sum += first[row] * first[row];
      if (row + (closes_pair ? 1 : 0) < column) sum += quotient[row] * modulus[column - row];
    }
    if (opens_pair) {
      carry += sum;
      continue;
    }
    if (closes_pair) {
      const std::uint64_t both = (carry + (sum << widest)) * negated_inverse;
      const std::uint64_t lower = quotient[column - 1] = both & mask;
      quotient[column] = (both >> widest) & mask;
      sum += lower * modulus[1] + quotient[column] * modulus[0] + ((carry + lower * modulus[0]) >> widest);
    } else if (column < size) {
      quotient[column] = ((sum + carry) * negated_inverse) & mask;
      sum += carry + quotient[column] * modulus[0];
    } else {
      sum += carry;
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

/// a + b or a - b, four digits at a time, with each carry passed one place only. False, with nothing written,
/// in the rare case that one must go further. The size is a multiple of four, and digits have spare bits.
[[gnu::noinline]] bool try_vector_sum(std::uint32_t* result, const std::uint32_t* a, const std::uint32_t* b,
                                      bool subtract, const Layout& layout) {
  using simd::I32x4;
  const auto [size, width, negated_inverse, modulus, twice_modulus, corrections] = layout;
  // The top two digits tell whether a - b or a + b - 2m is negative, or else leave a borrow out of the top:
  // what is cut off adds less than 2.
  std::size_t top = size - 1;
  while (twice_modulus[top] == 0) --top;
  const auto leading = [top, shift = width](const std::uint32_t* digits) {
    return (std::int64_t{digits[top]} << shift) + digits[top - 1];
  };
  const bool is_negative = leading(a) + (subtract ? -leading(b) : leading(b) - leading(twice_modulus)) < -1;
  const std::int32_t if_reduced = is_negative == subtract ? -1 : 0;
  const std::int32_t if_subtracted = subtract ? -1 : 0;
  const std::int32_t mask = (1 << width) - 1;
  I32x4 digits[most_digits / 4];
  I32x4 carries{};
  I32x4 seen{};
#pragma GCC unroll 1
  for (std::size_t index = 0; index < size; index += 4) {
    const I32x4 term = simd::load<I32x4>(b + index) - (simd::load<I32x4>(twice_modulus + index) & if_reduced);
    const I32x4 sum = simd::load<I32x4>(a + index) + ((term ^ if_subtracted) - if_subtracted);
    const I32x4 below = std::exchange(carries, simd::shift_right(sum, width));
    seen |= digits[index / 4] = (sum & mask) + __builtin_shufflevector(below, carries, 3, 4, 5, 6);
  }
  if (carries[3] != 0 || ((seen[0] | seen[1] | seen[2] | seen[3]) & ~mask) != 0) return false;
#pragma GCC unroll 1
  for (std::size_t index = 0; index < size; index += 4) simd::store(result + index, digits[index / 4]);
  return true;
}

}  // namespace

Kernel short_kernel(std::size_t size) {
  return size == 3   ? short_product<3>
         : size == 5 ? short_product<5>
         : size == 7 ? short_product<7>
                     : short_product<9>;
}

void add_or_subtract(std::uint32_t* result, const std::uint32_t* a, const std::uint32_t* b, bool subtract,
                     const Layout& layout) {
  if (layout.corrections != nullptr && try_vector_sum(result, a, b, subtract, layout)) return;
  const auto [size, width, negated_inverse, modulus, twice_modulus, corrections] = layout;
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
