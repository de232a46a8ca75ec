#include <algorithm>
#include <bit>

#include "base/buffer.hpp"
#include "base/simd.hpp"
#include "integer/access.hpp"
#include "integer/gcd/half_gcd.hpp"
#include "integer/limbs.hpp"

namespace seminum {
namespace {

/// Entries are below 2^31, so that two products with limbs and a carry fit a word.
struct WordMatrix {
  std::uint64_t m00 = 1;
  std::uint64_t m01 = 0;
  std::uint64_t m10 = 0;
  std::uint64_t m11 = 1;
};

/// Euclid's steps that keep both words at or above the floor. Entries stay at most max(a, b) / floor.
WordMatrix reduce_words(std::uint64_t a, std::uint64_t b, std::uint64_t floor) {
  WordMatrix matrix;
  if (a < floor || b < floor) return matrix;
  for (;;) {
    const std::uint64_t a_quotient = a / b;
    a -= a_quotient * b;
    matrix.m01 += a_quotient * matrix.m00;
    matrix.m11 += a_quotient * matrix.m10;
    // One subtraction too many is taken back.
    if (a < floor) return {matrix.m00, matrix.m01 - matrix.m00, matrix.m10, matrix.m11 - matrix.m10};
    const std::uint64_t b_quotient = b / a;
    b -= b_quotient * a;
    matrix.m00 += b_quotient * matrix.m01;
    matrix.m10 += b_quotient * matrix.m11;
    if (b < floor) return {matrix.m00 - matrix.m01, matrix.m01, matrix.m10 - matrix.m11, matrix.m11};
  }
}

/// Two numbers with their limbs interleaved, so that each has one lane of a vector. Limbs past `size` are
/// zero.
struct LimbPair {
  Limb* limbs = nullptr;
  std::size_t size = 0;

  [[nodiscard]] std::uint64_t first(std::size_t index) const { return limbs[2 * index]; }
  [[nodiscard]] std::uint64_t second(std::size_t index) const { return limbs[2 * index + 1]; }
};

std::size_t longer_size(const Integer& first, const Integer& second) {
  return std::max(first.limbs().size(), second.limbs().size());
}

[[gnu::noinline]] void weave(Limb* target, const Integer& value) {
  const limbs::View magnitude = value.limbs();
#pragma GCC unroll 1
  for (std::size_t index = 0; index < magnitude.size(); ++index) target[2 * index] = magnitude[index];
}

[[gnu::noinline]] void unweave(Integer& value, const Limb* source, std::size_t size) {
  Limb* target = IntegerAccess::reserve(value, size);
#pragma GCC unroll 1
  for (std::size_t index = 0; index < size; ++index) target[index] = source[2 * index];
  IntegerAccess::finish(value, size);
}

/// Each number becomes itself times its `own` factor, plus or minus the other number times its `other`
/// factor, modulo 2^(32 size). Subtracting adds the complement and one.
template <bool subtract>
SEMINUM_INLINE void mix(Limb* limbs, std::size_t size, simd::U32x4 own, simd::U32x4 other) {
  using simd::U32x4;
  simd::U64x2 carry = subtract ? simd::U64x2{other[0], other[1]} : simd::U64x2{};
#pragma GCC unroll 1
  for (Limb* const end = limbs + 2 * size; limbs < end; limbs += 4) {
    const auto straight = simd::load<U32x4>(limbs);
    const U32x4 swapped = __builtin_shufflevector(straight, straight, 1, 0, 3, 2);
    const U32x4 crossed = subtract ? ~swapped : swapped;
    const simd::U64x2 low =
        simd::widening_multiply_low(straight, own) + simd::widening_multiply_low(crossed, other) + carry;
    const simd::U64x2 high = simd::widening_multiply_high(straight, own) +
                             simd::widening_multiply_high(crossed, other) + (low >> 32);
    carry = high >> 32;
    simd::store(limbs, simd::lower_halves(low, high));
  }
}

SEMINUM_INLINE simd::U32x4 factor_pair(std::uint64_t first, std::uint64_t second) {
  const std::uint64_t both = first | (second << 32);
  return simd::as<simd::U32x4>(simd::U64x2{both, both});
}

/// (a, b) becomes the inverse of the matrix times (a, b).
void apply_inverse(LimbPair& pair, const WordMatrix& matrix) {
  mix<true>(pair.limbs, pair.size, factor_pair(matrix.m11, matrix.m00), factor_pair(matrix.m01, matrix.m10));
  while (limbs::load_pair(pair.limbs + 2 * pair.size - 2) == 0) --pair.size;
}

/// The row becomes itself times the matrix.
void apply_to_row(LimbPair& row, const WordMatrix& matrix) {
  mix<false>(row.limbs, row.size + 1, factor_pair(matrix.m00, matrix.m11),
             factor_pair(matrix.m10, matrix.m01));
  if (limbs::load_pair(row.limbs + 2 * row.size) != 0) ++row.size;
}

WordMatrix leading_steps(const LimbPair& pair, std::size_t floor_bits) {
  const std::size_t size = pair.size;
  const std::size_t top = std::max<std::size_t>(size, 2) - 1;
  std::uint64_t a = (pair.first(top) << limb_bits) | pair.first(top - 1);
  std::uint64_t b = (pair.second(top) << limb_bits) | pair.second(top - 1);
  std::size_t dropped = 0;
  if (size > 2) {
    const auto shift = static_cast<unsigned>(std::countl_zero(a | b));
    a = (a << shift) | (pair.first(top - 2) >> (limb_bits - shift));
    b = (b << shift) | (pair.second(top - 2) >> (limb_bits - shift));
    dropped = (size - 2) * limb_bits - shift;
  }
  // The dropped bits move a result by less than an entry, so by less than 2^31 units of the leading words.
  const std::uint64_t margin = dropped > 0 ? std::uint64_t{1} << 31 : 0;
  const std::uint64_t floor =
      (std::uint64_t{1} << (floor_bits > dropped ? floor_bits - dropped : 0)) + margin;
  return reduce_words(a, b, std::max(floor, (std::max(a, b) >> 31) + 1));
}

}  // namespace

void lehmer_step(Integer& a, Integer& b, std::size_t floor_bits, std::span<CofactorRow> rows) {
  // Rows grow by no more than the pair shrinks. Three more limbs leave room for a carry and for whole
  // vectors.
  const std::size_t size = longer_size(a, b);
  std::size_t room = size + 3;
  for (const CofactorRow& row : rows)
    room = std::max(room, longer_size(row.of_a, row.of_b) + size - floor_bits / limb_bits + 3);
  const std::size_t needed = 2 * room * (rows.size() + 1);
  Limb on_stack[512];
  const Buffer<Limb> on_heap = needed > std::size(on_stack) ? Buffer<Limb>(needed) : Buffer<Limb>();
  Limb* const storage = needed > std::size(on_stack) ? on_heap.data() : on_stack;
  std::fill_n(storage, needed, 0);

  LimbPair pairs[3];
  const auto first_of = [&](std::size_t index) -> Integer& { return index == 0 ? a : rows[index - 1].of_a; };
  const auto second_of = [&](std::size_t index) -> Integer& { return index == 0 ? b : rows[index - 1].of_b; };
  for (std::size_t index = 0; index <= rows.size(); ++index) {
    pairs[index] = {storage + 2 * room * index, longer_size(first_of(index), second_of(index))};
    weave(pairs[index].limbs, first_of(index));
    weave(pairs[index].limbs + 1, second_of(index));
  }
  for (;;) {
    const WordMatrix matrix = leading_steps(pairs[0], floor_bits);
    if ((matrix.m01 | matrix.m10) == 0) break;
    apply_inverse(pairs[0], matrix);
    for (std::size_t index = 1; index <= rows.size(); ++index) apply_to_row(pairs[index], matrix);
  }
  for (std::size_t index = 0; index <= rows.size(); ++index) {
    unweave(first_of(index), pairs[index].limbs, pairs[index].size);
    unweave(second_of(index), pairs[index].limbs + 1, pairs[index].size);
  }
}

}  // namespace seminum
