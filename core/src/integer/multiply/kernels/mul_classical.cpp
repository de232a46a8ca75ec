#include <algorithm>

#include "base/heartbeat.hpp"
#include "base/tuning.hpp"
#include "integer/limbs.hpp"

namespace seminum::limbs {
namespace {

/// Adds a * (low + high 2^32) to the a.size() limbs of the target and writes the two above them. Two rows at
/// once halve the loads and stores, and their carry chains overlap.
void add_two_rows(Limb* target, View a, std::uint64_t low, std::uint64_t high) {
  std::uint64_t low_carry = 0;
  std::uint64_t high_carry = 0;
  std::uint64_t previous = 0;
#pragma GCC unroll 2
  for (std::size_t index = 0; index < a.size(); ++index) {
    const std::uint64_t limb = a[index];
    low_carry += limb * low + target[index];
    high_carry += previous * high + static_cast<Limb>(low_carry);
    target[index] = static_cast<Limb>(high_carry);
    low_carry >>= limb_bits;
    high_carry >>= limb_bits;
    previous = limb;
  }
  high_carry += previous * high + low_carry;
  target[a.size()] = static_cast<Limb>(high_carry);
  target[a.size() + 1] = static_cast<Limb>(high_carry >> limb_bits);
}

/// Each cross product is computed once and the sum doubled.
void square_classical(Limb* square, View a) {
  const std::size_t size = a.size();
  square[0] = 0;
  square[2 * size - 1] = 0;
  square[size] = multiply_by_limb(square + 1, a.subspan(1), a[0]);
  for (std::size_t row = 1; row + 1 < size; ++row) {
    heartbeat(size);
    square[size + row] = add_multiple(square + 2 * row + 1, a.subspan(row + 1), a[row]);
  }
  std::uint64_t carry = 0;
  for (std::size_t index = 0; index < size; ++index) {
    const std::uint64_t diagonal = std::uint64_t{a[index]} * a[index];
    carry += 2 * std::uint64_t{square[2 * index]} + static_cast<Limb>(diagonal);
    square[2 * index] = static_cast<Limb>(carry);
    carry = (carry >> limb_bits) + 2 * std::uint64_t{square[2 * index + 1]} + (diagonal >> limb_bits);
    square[2 * index + 1] = static_cast<Limb>(carry);
    carry >>= limb_bits;
  }
}

}  // namespace

[[gnu::noinline]] void mul_classical(Limb* product, View a, View b) {
  if (same(a, b) && a.size() >= tuning::square_classical) return square_classical(product, a);
  product[a.size()] = multiply_by_limb(product, a, b[0]);
  std::size_t row = 1;
  for (; row + 1 < b.size(); row += 2) {
    heartbeat(2 * a.size());
    add_two_rows(product + row, a, b[row], b[row + 1]);
  }
  if (row < b.size()) product[a.size() + row] = add_multiple(product + row, a, b[row]);
}

}  // namespace seminum::limbs
