#include <algorithm>
#include <bit>

#include "integer/access.hpp"
#include "integer/digit_stream.hpp"
#include "integer/reduction.hpp"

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
    if (a < floor) return matrix;
    matrix.m01 += a_quotient * matrix.m00;
    matrix.m11 += a_quotient * matrix.m10;
    const std::uint64_t b_quotient = b / a;
    b -= b_quotient * a;
    if (b < floor) return matrix;
    matrix.m00 += b_quotient * matrix.m01;
    matrix.m10 += b_quotient * matrix.m11;
  }
}

/// Two numbers as limb arrays of one length, written back when the pair goes out of scope.
class LimbPair {
 public:
  LimbPair() = default;
  LimbPair(const LimbPair&) = delete;
  LimbPair& operator=(const LimbPair&) = delete;
  [[gnu::noinline]] ~LimbPair() {
    if (first_ == nullptr) return;
    IntegerAccess::finish(*first_, size);
    IntegerAccess::finish(*second_, size);
  }

  [[gnu::noinline]] void open(Integer& first, Integer& second, std::size_t growth) {
    size = std::max(first.limbs().size(), second.limbs().size());
    a = IntegerAccess::reserve(first, size + growth);
    b = IntegerAccess::reserve(second, size + growth);
    std::fill(a + first.limbs().size(), a + size, 0);
    std::fill(b + second.limbs().size(), b + size, 0);
    first_ = &first;
    second_ = &second;
  }

  Limb* a = nullptr;
  Limb* b = nullptr;
  std::size_t size = 0;

 private:
  Integer* first_ = nullptr;
  Integer* second_ = nullptr;
};

/// (a, b) becomes the inverse of the matrix times (a, b).
[[gnu::noinline]] void apply_inverse(LimbPair& pair, const WordMatrix& matrix) {
  Limb* const a = pair.a;
  Limb* const b = pair.b;
  const auto [m00, m01, m10, m11] = matrix;
  std::size_t size = pair.size;
  std::int64_t a_carry = 0;
  std::int64_t b_carry = 0;
#pragma GCC unroll 2
  for (std::size_t index = 0; index < size; ++index) {
    const std::uint64_t a_limb = a[index];
    const std::uint64_t b_limb = b[index];
    a_carry += static_cast<std::int64_t>(m11 * a_limb - m01 * b_limb);
    b_carry += static_cast<std::int64_t>(m00 * b_limb - m10 * a_limb);
    a[index] = static_cast<Limb>(a_carry);
    b[index] = static_cast<Limb>(b_carry);
    a_carry >>= limb_bits;
    b_carry >>= limb_bits;
  }
  while ((a[size - 1] | b[size - 1]) == 0) --size;
  pair.size = size;
}

/// The row becomes itself times the matrix.
[[gnu::noinline]] void apply_to_row(LimbPair& row, const WordMatrix& matrix) {
  Limb* const a = row.a;
  Limb* const b = row.b;
  const auto [m00, m01, m10, m11] = matrix;
  const std::size_t size = row.size;
  std::uint64_t a_carry = 0;
  std::uint64_t b_carry = 0;
#pragma GCC unroll 2
  for (std::size_t index = 0; index < size; ++index) {
    const std::uint64_t a_limb = a[index];
    const std::uint64_t b_limb = b[index];
    a_carry += m00 * a_limb + m10 * b_limb;
    b_carry += m01 * a_limb + m11 * b_limb;
    a[index] = static_cast<Limb>(a_carry);
    b[index] = static_cast<Limb>(b_carry);
    a_carry >>= limb_bits;
    b_carry >>= limb_bits;
  }
  a[size] = static_cast<Limb>(a_carry);
  b[size] = static_cast<Limb>(b_carry);
  if ((a_carry | b_carry) != 0) ++row.size;
}

WordMatrix leading_steps(const LimbPair& pair, std::size_t floor_bits) {
  const std::size_t size = pair.size;
  std::uint64_t a = size == 1 ? pair.a[0] : limbs::load_pair(pair.a + size - 2);
  std::uint64_t b = size == 1 ? pair.b[0] : limbs::load_pair(pair.b + size - 2);
  std::size_t dropped = 0;
  if (size > 2) {
    const auto shift = static_cast<unsigned>(std::countl_zero(a | b));
    a = (a << shift) | (std::uint64_t{pair.a[size - 3]} >> (limb_bits - shift));
    b = (b << shift) | (std::uint64_t{pair.b[size - 3]} >> (limb_bits - shift));
    dropped = (size - 2) * limb_bits - shift;
  }
  // The dropped bits move a result by less than an entry, so by less than 2^31 units of the leading words.
  const std::uint64_t margin = dropped > 0 ? std::uint64_t{1} << 31 : 0;
  const std::uint64_t floor =
      (std::uint64_t{1} << (floor_bits > dropped ? floor_bits - dropped : 0)) + margin;
  return reduce_words(a, b, std::max(floor, (std::max(a, b) >> 31) + 1));
}

}  // namespace

void reduce_by_leading_words(Integer& a, Integer& b, std::size_t floor_bits, std::span<CofactorRow> rows) {
  LimbPair pair;
  pair.open(a, b, 0);
  LimbPair row_pairs[2];
  for (std::size_t index = 0; index < rows.size(); ++index) {
    row_pairs[index].open(rows[index].of_a, rows[index].of_b, pair.size - floor_bits / limb_bits + 2);
  }
  for (;;) {
    const WordMatrix matrix = leading_steps(pair, floor_bits);
    if ((matrix.m01 | matrix.m10) == 0) return;
    apply_inverse(pair, matrix);
    for (std::size_t index = 0; index < rows.size(); ++index) apply_to_row(row_pairs[index], matrix);
  }
}

}  // namespace seminum
