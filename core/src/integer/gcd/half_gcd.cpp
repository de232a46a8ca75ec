#include <algorithm>

#include "base/tuning.hpp"
#include "integer/divide/divide.hpp"
#include "integer/gcd/half_gcd.hpp"
#include "integer/gcd/remainder_sequence.hpp"

namespace seminum {
namespace {

/// One division, with the quotient lowered if the remainder would fall below the floor. False if none is
/// left.
bool reduce_by_division(Integer& a, Integer& b, const Integer& floor, std::span<CofactorRow> rows) {
  if (a == b) return false;
  const bool a_larger = a > b;
  Integer& larger = a_larger ? a : b;
  const Division step = divide_magnitudes(larger - floor, a_larger ? b : a);
  if (step.quotient.is_zero()) return false;
  larger = step.remainder + floor;
  for (CofactorRow& row : rows)
    (a_larger ? row.of_b : row.of_a) += step.quotient * (a_larger ? row.of_a : row.of_b);
  return true;
}

/// Removes about `bits` bits by reducing the top 2 * bits. Those stay above 2^(bits + 1) and the entries
/// below 2^(bits - 1), so the whole numbers stay above 2^(length - bits) whatever the lower bits are.
void reduce_by_top_bits(Integer& a, Integer& b, std::size_t length, std::size_t bits,
                        std::span<CofactorRow> rows) {
  const std::size_t dropped = length - 2 * bits;
  Integer a_top = a >> dropped;
  Integer b_top = b >> dropped;
  if (std::min(a_top.bit_length(), b_top.bit_length()) <= bits + 1) return;
  CofactorRow matrix[2] = {{1, 0}, {0, 1}};
  half_gcd(a_top, b_top, bits + 1, matrix);
  const Integer a_low = low_bits(a, dropped);
  const Integer b_low = low_bits(b, dropped);
  a = (a_top << dropped) + (matrix[1].of_b * a_low - matrix[0].of_b * b_low);
  b = (b_top << dropped) + (matrix[0].of_a * b_low - matrix[1].of_a * a_low);
  for (CofactorRow& row : rows) {
    Integer of_a = row.of_a * matrix[0].of_a + row.of_b * matrix[1].of_a;
    row.of_b = row.of_a * matrix[0].of_b + row.of_b * matrix[1].of_b;
    row.of_a = std::move(of_a);
  }
}

}  // namespace

void half_gcd(Integer& a, Integer& b, std::size_t floor_bits, std::span<CofactorRow> rows) {
  const Integer floor = Integer(1) << floor_bits;
  do {
    const std::size_t length = std::max(a.bit_length(), b.bit_length());
    const std::size_t excess = length - floor_bits;
    const bool in_one_go = 5 * excess <= 2 * length;
    const std::size_t cut_over = rows.empty() ? tuning::gcd_by_halves : tuning::half_gcd;
    if (excess * (in_one_go ? 2 : 1) < cut_over * limb_bits) {
      lehmer_step(a, b, floor_bits, rows);
    } else {
      reduce_by_top_bits(a, b, length, in_one_go ? excess : length / 4, rows);
    }
  } while (reduce_by_division(a, b, floor, rows));
}

RemainderPair remainders_until(const Integer& m, const Integer& a, std::size_t bits) {
  if (a.bit_length() <= bits) return {m, a, 0, 1};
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
