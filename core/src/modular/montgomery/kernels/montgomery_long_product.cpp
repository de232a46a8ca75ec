#include <algorithm>

#include "base/simd.hpp"
#include "modular/montgomery/montgomery_kernels.hpp"

// Winograd's inner product halves the multiplications: x0 y0 + x1 y1 = (x0 + y1)(x1 + y0) - x0 x1 - y0 y1,
// and the last two terms are shared by a whole row or known beforehand. Sums may wrap modulo 2^64 until those
// are taken away.
namespace seminum::montgomery {
namespace {

using simd::U32x4;
using simd::U64x2;

/// The sums of four neighbouring columns.
struct Columns {
  U64x2 low{};
  U64x2 high{};

  SEMINUM_INLINE static Columns load(const std::uint64_t* sums) {
    return {simd::load<U64x2>(sums), simd::load<U64x2>(sums + 2)};
  }

  SEMINUM_INLINE void store(std::uint64_t* sums) const {
    simd::store(sums, low);
    simd::store(sums + 2, high);
  }

  SEMINUM_INLINE void add_products(U32x4 x, U32x4 y) {
    low += simd::widening_multiply_low(x, y);
    high += simd::widening_multiply_high(x, y);
  }

  /// Adds `first` times the window and `second` times the window one digit down, and Winograd's excess.
  SEMINUM_INLINE void add_two_rows(U32x4 first, U32x4 second, const std::uint32_t* window) {
    add_products(first + simd::load<U32x4>(window - 1), second + simd::load<U32x4>(window));
  }
};

/// Digits x with the sums x[j] x[j - 1] + x[j - 2] x[j - 3] + ..., for each j of the digits and their
/// padding.
struct PairedDigits {
  const std::uint32_t* digits;
  const std::uint64_t* sums;
};

[[gnu::noinline]] void sum_neighbours(std::uint64_t* sums, const std::uint32_t* digits, std::size_t size) {
  Columns running;
  running.store(sums);
#pragma GCC unroll 1
  for (const std::uint32_t* const end = digits + size + padding; digits != end; digits += 4) {
    const auto upper = simd::load<U32x4>(digits);
    const auto lower = simd::load<U32x4>(digits - 1);
    running.low = running.high + simd::widening_multiply_low(upper, lower);
    running.high = running.low + simd::widening_multiply_high(upper, lower);
    running.store(sums += 4);
  }
}

/// The sums of a[row] b[column - row ...] over the rows from `begin` to `end`, which are both even.
SEMINUM_INLINE Columns sum_rows(PairedDigits a, PairedDigits b, std::size_t column, std::size_t begin,
                                std::size_t end) {
  const std::uint64_t of_rows = (a.sums - 1)[begin] - (a.sums - 1)[end];
  const Columns below = Columns::load(b.sums + column - end);
  const Columns above = Columns::load(b.sums + column - begin);
  Columns sums{below.low - above.low + of_rows, below.high - above.high + of_rows};
  const std::uint32_t* digit = a.digits + begin;
  const std::uint32_t* window = b.digits + (column - begin) - 3;
  if ((end - begin) % 4 != 0) {
    sums.add_two_rows(simd::splat(digit[0]), simd::splat(digit[1]), window + 3);
    digit += 2;
    window -= 2;
  }
#pragma GCC unroll 1
  for (; digit != a.digits + end; digit += 4, window -= 4) {
    sums.add_two_rows(simd::splat(digit[0]), simd::splat(digit[1]), window + 3);
    sums.add_two_rows(simd::splat(digit[2]), simd::splat(digit[3]), window + 1);
  }
  return sums;
}

/// Adds x0^2, 2 x0 x1, 2 x0 x2 + x1^2 and 2 x0 x3 + 2 x1 x2: what lies between the two equal halves of four
/// columns of a square.
SEMINUM_INLINE void add_diagonal(Columns& sums, const std::uint32_t* x) {
  const auto once = simd::load<U32x4>(x);
  const U32x4 twice = once + (once & U32x4{0, ~0U, ~0U, ~0U});
  sums.add_products(simd::splat(x[0]), twice);
  sums.high +=
      simd::widening_multiply_low(simd::splat(x[1]), __builtin_shufflevector(once, twice, 1, 6, 2, 3));
}

/// The columns of a b, each carried once, plus the corrections. A column is summed in two parts, of at most
/// 62 products each if the digits are of the widest.
[[gnu::noinline]] void multiply_columns(std::uint64_t* columns, PairedDigits a, PairedDigits b,
                                        const Layout& layout) {
  constexpr std::size_t most_rows = 60;
  const auto [size, width, negated_inverse, modulus, twice_modulus, corrections] = layout;
  const std::uint64_t mask = (std::uint64_t{1} << width) - 1;
  const bool squaring = a.digits == b.digits;
  U64x2 carried{};
  for (std::size_t column = 0; column < 2 * size; column += 4) {
    const std::size_t begin = column > size ? column - size : 0;
    const std::size_t end = std::min(size, column + 4);
    const std::size_t middle = squaring ? column / 2 : std::min(end, begin + most_rows);
    const Columns first = sum_rows(a, b, column, begin, middle);
    Columns second;
    if (squaring) {
      second = first;
      add_diagonal(second, a.digits + middle);
    } else if (middle != end) {
      second = sum_rows(a, b, column, middle, end);
    }
    second = {second.low + (first.low & mask), second.high + (first.high & mask)};
    const U64x2 low_carry = simd::shift_right(first.low, width) + simd::shift_right(second.low, width);
    const U64x2 high_carry = simd::shift_right(first.high, width) + simd::shift_right(second.high, width);
    Columns sums = Columns::load(corrections + column);
    sums.low += (second.low & mask) + __builtin_shufflevector(carried, low_carry, 1, 2);
    sums.high += (second.high & mask) + __builtin_shufflevector(low_carry, high_carry, 1, 2);
    sums.store(columns + column);
    carried = high_carry;
  }
}

/// Adds q m to the columns, four rows at a time, with the q that clears the lower half, and carries the
/// upper.
[[gnu::noinline]] void reduce_columns(std::uint32_t* result, std::uint64_t* columns, const Layout& layout) {
  const auto [size, width, negated_inverse, m, twice_modulus, corrections] = layout;
  const std::uint64_t mask = (std::uint64_t{1} << width) - 1;
  std::uint64_t carry = 0;
  // q0 q1 + q2 q3, over the groups of rows that reach the columns at hand.
  std::uint64_t excess = 0;
  for (std::uint64_t* group = columns; group != columns + size; group += 4) {
    std::uint64_t sums[4] = {group[0] - excess, group[1] - excess, group[2] - excess, group[3] - excess};
    std::uint64_t q[4];
    // One product finds two digits, which shortens the chain on which everything else waits.
#pragma GCC unroll 2
    for (std::size_t at = 0; at < 4; at += 2) {
      sums[at] += carry;
      const std::uint64_t both = (sums[at] + (sums[at + 1] << width)) * negated_inverse;
      q[at] = both & mask;
      q[at + 1] = (both >> width) & mask;
      carry =
          (sums[at + 1] + q[at] * m[1] + q[at + 1] * m[0] + ((sums[at] + q[at] * m[0]) >> width)) >> width;
      if (at != 0) break;
      sums[2] += q[0] * m[2] + q[1] * m[1];
      sums[3] += q[0] * m[3] + q[1] * m[2];
    }
    group[0] = q[0] * q[1] + q[2] * q[3];
    excess += group[0];
    const auto row = [&](std::size_t index) { return simd::splat(static_cast<std::uint32_t>(q[index])); };
    std::uint64_t* target = group + 4;
#pragma GCC unroll 1
    for (const std::uint32_t* window = m + 1; window != m + 1 + size; window += 4, target += 4) {
      Columns four = Columns::load(target);
      four.add_two_rows(row(0), row(1), window + 3);
      four.add_two_rows(row(2), row(3), window + 1);
      four.store(target);
    }
  }
#pragma GCC unroll 1
  for (std::size_t start = 0; start < size; start += 4) {
#pragma GCC unroll 4
    for (std::size_t lane = 0; lane < 4; ++lane) {
      carry += columns[size + start + lane] - excess;
      result[start + lane] = static_cast<std::uint32_t>(carry & mask);
      carry >>= width;
    }
    excess -= columns[start];
  }
}

}  // namespace

void long_product(std::uint32_t* result, const std::uint32_t* a, const std::uint32_t* b,
                  const Layout& layout) {
  alignas(U64x2) std::uint64_t a_sums[most_digits + 2 * padding];
  alignas(U64x2) std::uint64_t b_sums[most_digits + 2 * padding];
  alignas(U64x2) std::uint64_t columns[2 * most_digits];
  sum_neighbours(a_sums, a, layout.size);
  if (a != b) sum_neighbours(b_sums, b, layout.size);
  multiply_columns(columns, {a, a_sums + padding}, {b, (a == b ? a_sums : b_sums) + padding}, layout);
  reduce_columns(result, columns, layout);
}

}  // namespace seminum::montgomery
