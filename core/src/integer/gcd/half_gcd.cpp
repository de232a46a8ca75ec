#include <algorithm>
#include <utility>

#include "base/tuning.hpp"
#include "integer/divide/divide.hpp"
#include "integer/gcd/half_gcd.hpp"
#include "integer/gcd/remainder_sequence.hpp"
#include "integer/multiply/kept_factor.hpp"

namespace seminum {
namespace {

/// One division, with the quotient lowered if the remainder would fall below the floor. False if none is
/// left.
bool reduce_by_division(Integer& a, Integer& b, const Integer& floor, std::span<CofactorRow> rows,
                        SubtractionFollower* follower) {
  if (a == b) return false;
  const bool a_larger = a > b;
  Integer& larger = a_larger ? a : b;
  const Division step = divide_magnitudes(larger - floor, a_larger ? b : a);
  if (step.quotient.is_zero()) return false;
  larger = step.remainder + floor;
  if (follower != nullptr) follower->follow(a_larger, step.quotient);
  for (CofactorRow& row : rows)
    (a_larger ? row.of_b : row.of_a) += step.quotient * (a_larger ? row.of_a : row.of_b);
  return true;
}

/// A matrix by which several rows are multiplied. Each entry is transformed once for all of them.
class CofactorMatrix {
 public:
  explicit CofactorMatrix(CofactorRow (&rows)[2])
      : of_a_{KeptFactor(std::move(rows[0].of_a)), KeptFactor(std::move(rows[1].of_a))},
        of_b_{KeptFactor(std::move(rows[0].of_b)), KeptFactor(std::move(rows[1].of_b))} {}

  void apply_to(std::span<CofactorRow> rows) const {
    for (CofactorRow& row : rows) {
      const KeptFactor entries[2] = {KeptFactor(std::move(row.of_a)), KeptFactor(std::move(row.of_b))};
      row.of_a = dot_product(entries, of_a_);
      row.of_b = dot_product(entries, of_b_);
    }
  }

 private:
  KeptFactor of_a_[2];
  KeptFactor of_b_[2];
};

/// Reduces a and b without their lowest `dropped` bits down to the floor, and then applies the steps to those
/// bits and to the rows.
void reduce_by_top_bits(Integer& a, Integer& b, std::size_t dropped, std::size_t floor_bits,
                        std::span<CofactorRow> rows, SubtractionFollower* follower) {
  if (std::min(a.bit_length(), b.bit_length()) <= dropped + floor_bits) return;
  // The inverse of M takes (a, b) to (a', b') just when (-b, a) M = (-b', a').
  CofactorRow low{low_bits(b, dropped), low_bits(a, dropped)};
  low.of_a.negate();
  a >>= dropped;
  b >>= dropped;
  CofactorRow steps[2] = {{1, 0}, {0, 1}};
  half_gcd(a, b, floor_bits, steps, follower);
  const CofactorMatrix matrix(steps);
  matrix.apply_to({&low, 1});
  a <<= dropped;
  a += low.of_b;
  b <<= dropped;
  b -= low.of_a;
  matrix.apply_to(rows);
}

/// Euclid's algorithm on words. The cofactors alternate in sign, and their magnitudes are at most m.
RemainderPair word_remainders_until(std::uint64_t m, std::uint64_t a, std::size_t bits) {
  std::uint64_t cofactor = 0;
  std::uint64_t next_cofactor = 1;
  bool is_next_negative = false;
  for (; a >> bits != 0; is_next_negative = !is_next_negative) {
    const std::uint64_t quotient = m / a;
    const std::uint64_t remainder = m - quotient * a;
    const std::uint64_t sum = cofactor + quotient * next_cofactor;
    m = a;
    a = remainder;
    cofactor = next_cofactor;
    next_cofactor = sum;
  }
  RemainderPair pair{m, a, cofactor, next_cofactor};
  (is_next_negative ? pair.next_cofactor : pair.cofactor).negate();
  return pair;
}

}  // namespace

void half_gcd(Integer& a, Integer& b, std::size_t floor_bits, std::span<CofactorRow> rows,
              SubtractionFollower* follower) {
  const Integer floor = Integer(1) << floor_bits;
  do {
    const std::size_t length = std::max(a.bit_length(), b.bit_length());
    const std::size_t excess = length - floor_bits;
    const bool in_one_go = 5 * excess <= 2 * length;
    const std::size_t cut_over = rows.empty() ? tuning::gcd_by_halves : tuning::half_gcd;
    if (!in_one_go && !rows.empty() && excess >= tuning::gathered_cofactors * limb_bits &&
        rows[0].of_a.bit_length() > 2 * excess) {
      // Long cofactors are multiplied once by all the steps that are left.
      reduce_by_top_bits(a, b, 0, floor_bits, rows, follower);
    } else if (excess * (in_one_go ? 2 : 1) < cut_over * limb_bits) {
      lehmer_step(a, b, floor_bits, rows, follower);
    } else {
      // The top 2 * bits stay above 2^(bits + 1) and the entries below 2^(bits - 1), so the whole numbers
      // stay above 2^(length - bits) whatever the lower bits are.
      const std::size_t bits = in_one_go ? excess : length / 4;
      reduce_by_top_bits(a, b, length - 2 * bits, bits + 1, rows, follower);
    }
  } while (reduce_by_division(a, b, floor, rows, follower));
}

RemainderPair remainders_until(const Integer& m, const Integer& a, std::size_t bits) {
  if (a.bit_length() <= bits) return {m, a, 0, 1};
  if (m.fits_uint64()) return word_remainders_until(m.to_uint64(), a.to_uint64(), bits);
  Integer first = m;
  Integer second = a;
  CofactorRow row{1, 0};
  half_gcd(first, second, bits, {&row, 1});
  // Now first = -of_b a and second = of_a a (mod m). The smaller is a true remainder and the other is one
  // subtraction short of the next. Between equals, the true one has the smaller cofactor.
  const int order = compare(first, second);
  if (order > 0 || (order == 0 && row.of_a <= row.of_b)) {
    first -= second;
    row.of_b += row.of_a;
    row.of_b.negate();
    return {std::move(second), std::move(first), std::move(row.of_a), std::move(row.of_b)};
  }
  second -= first;
  row.of_a += row.of_b;
  row.of_b.negate();
  return {std::move(first), std::move(second), std::move(row.of_b), std::move(row.of_a)};
}

}  // namespace seminum
