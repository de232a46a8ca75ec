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

/// Room for the quotients of such a matrix, which are most when its entries are Fibonacci numbers.
constexpr std::size_t most_word_steps = 52;

/// Euclid's steps that keep both words at or above the floor. Entries stay at most max(a, b) / floor. The
/// quotients are appended at `counts`, which costs nothing while each division waits for the last.
WordMatrix reduce_words(std::uint64_t a, std::uint64_t b, std::uint64_t floor, std::uint32_t*& counts) {
  WordMatrix matrix;
  if (a < floor || b < floor) return matrix;
  for (;;) {
    const std::uint64_t a_quotient = a / b;
    a -= a_quotient * b;
    matrix.m01 += a_quotient * matrix.m00;
    matrix.m11 += a_quotient * matrix.m10;
    *counts++ = static_cast<std::uint32_t>(a_quotient);
    if (a < floor) {
      // One subtraction too many is taken back.
      --counts[-1];
      return {matrix.m00, matrix.m01 - matrix.m00, matrix.m10, matrix.m11 - matrix.m10};
    }
    const std::uint64_t b_quotient = b / a;
    b -= b_quotient * a;
    matrix.m00 += b_quotient * matrix.m01;
    matrix.m10 += b_quotient * matrix.m11;
    *counts++ = static_cast<std::uint32_t>(b_quotient);
    if (b < floor) {
      --counts[-1];
      return {matrix.m00 - matrix.m01, matrix.m01, matrix.m10 - matrix.m11, matrix.m11};
    }
  }
}

/// Two numbers with their limbs interleaved, so that one pointer walks both. Limbs past `size` are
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

constexpr std::size_t limbs_mixed_together = 4;

/// (x, y) becomes (x x_to_x + y y_to_x, x x_to_y + y y_to_y). Scalar products beat vectors here: wasm widens
/// lanes by shuffles, and a carry passes more slowly through vector units.
template <class Word>
SEMINUM_INLINE void mix(Limb* limbs, std::size_t size, Word x_to_x, Word y_to_x, Word x_to_y, Word y_to_y) {
  Word x_carry = 0;
  Word y_carry = 0;
#pragma GCC unroll 1
  for (const Limb* const end = limbs + 2 * size; limbs < end; limbs += 2 * limbs_mixed_together) {
#pragma GCC unroll 4
    for (std::size_t index = 0; index < limbs_mixed_together; ++index) {
      const Word x = limbs[2 * index];
      const Word y = limbs[2 * index + 1];
      x_carry += x * x_to_x + y * y_to_x;
      y_carry += x * x_to_y + y * y_to_y;
      limbs[2 * index] = static_cast<Limb>(x_carry);
      limbs[2 * index + 1] = static_cast<Limb>(y_carry);
      x_carry >>= limb_bits;
      y_carry >>= limb_bits;
    }
  }
}

/// (a, b) becomes the inverse of the matrix times (a, b).
[[gnu::noinline]] void apply_inverse(LimbPair& pair, const WordMatrix& matrix) {
  const auto to_signed = [](std::uint64_t entry) { return static_cast<std::int64_t>(entry); };
  mix(pair.limbs, pair.size, to_signed(matrix.m11), -to_signed(matrix.m01), -to_signed(matrix.m10),
      to_signed(matrix.m00));
  while (limbs::load_pair(pair.limbs + 2 * pair.size - 2) == 0) --pair.size;
}

/// The row becomes itself times the matrix.
[[gnu::noinline]] void apply_to_row(LimbPair& row, const WordMatrix& matrix) {
  mix(row.limbs, row.size + 1, matrix.m00, matrix.m10, matrix.m01, matrix.m11);
  if (limbs::load_pair(row.limbs + 2 * row.size) != 0) ++row.size;
}

WordMatrix leading_steps(const LimbPair& pair, std::size_t floor_bits, std::uint32_t*& counts) {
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
  return reduce_words(a, b, std::max(floor, (std::max(a, b) >> 31) + 1), counts);
}

}  // namespace

void lehmer_step(Integer& a, Integer& b, std::size_t floor_bits, std::span<CofactorRow> rows,
                 SubtractionFollower* follower) {
  // Rows grow by no more than the pair shrinks. The spare limbs leave room for a carry and for whole groups.
  constexpr std::size_t spare = 1 + limbs_mixed_together;
  const std::size_t size = longer_size(a, b);
  std::size_t room = size + spare;
  for (const CofactorRow& row : rows)
    room = std::max(room, longer_size(row.of_a, row.of_b) + size - floor_bits / limb_bits + spare);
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
    std::uint32_t counts[most_word_steps];
    std::uint32_t* end = counts;
    const WordMatrix matrix = leading_steps(pairs[0], floor_bits, end);
    if ((matrix.m01 | matrix.m10) == 0) break;
    if (follower != nullptr) follower->follow_words({counts, end});
    apply_inverse(pairs[0], matrix);
    for (std::size_t index = 1; index <= rows.size(); ++index) apply_to_row(pairs[index], matrix);
  }
  for (std::size_t index = 0; index <= rows.size(); ++index) {
    unweave(first_of(index), pairs[index].limbs, pairs[index].size);
    unweave(second_of(index), pairs[index].limbs + 1, pairs[index].size);
  }
}

}  // namespace seminum
