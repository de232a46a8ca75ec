#include "matrix/packed/long_entries.hpp"

#include "base/heartbeat.hpp"
#include "integer/limbs.hpp"

namespace seminum::matrix {
namespace {

/// The nearest integer to a value below 2^47 in size, from the low bits of a sum that rounds it.
SEMINUM_INLINE std::int64_t rounded_to_word(double value) {
  return simd::as<std::int64_t>(value + 0x1.8p52) - simd::as<std::int64_t>(0x1.8p52);
}

}  // namespace

[[gnu::noinline]] void subtract_long_entry(Limb* entry, const Limb* term, std::span<const Limb> modulus) {
  const std::size_t width = modulus.size();
  if (limbs::subtract(entry, {entry, width}, {term, width}) != 0) limbs::add(entry, {entry, width}, modulus);
}

[[gnu::noinline]] void subtract_long_products(const PackedBlock& c, const PackedBlock& a,
                                              const PackedBlock& b, std::span<const Limb> modulus) {
  const std::size_t width = modulus.size();
  const int shift = std::countl_zero(modulus.back());
  Limb divisor[most_long_width];
  limbs::shift_left(divisor, modulus, shift);
  for (std::size_t row = 0; row < c.rows; ++row) {
    for (std::size_t column = 0; column < c.columns; ++column) {
      heartbeat(b.rows * width);
      // Below 2^24 m^2, so that even shifted it has a top limb of less than half the range.
      Limb sum[2 * most_long_width + 1];
      Limb product[2 * most_long_width + 1];
      const limbs::View total(sum, 2 * width + 1);
      std::memset(sum, 0, total.size_bytes());
#pragma GCC unroll 1
      for (std::size_t inner = 0; inner < b.rows; ++inner) {
        if (are_zeros(a.at(row, inner), width)) continue;
        limbs::mul_classical(product, {a.at(row, inner), width}, {b.at(inner, column), width});
        limbs::add(sum, total, {product, 2 * width});
      }
      limbs::shift_left(sum, total, shift);
      limbs::divide_normalized(product, {sum, total.size()}, {divisor, width});
      limbs::shift_right(sum, {sum, width}, shift);
      subtract_long_entry(c.at(row, column), sum, modulus);
    }
  }
}

[[gnu::noinline]] void write_half_limbs(const Block& halves, const Limb* entries) {
  for (std::size_t column = 0; column < halves.columns; ++column) {
#pragma GCC unroll 1
    for (std::size_t row = 0; row < halves.rows; row += 2, ++entries) {
      halves.row(row)[column] = static_cast<std::int32_t>(*entries & 0xffff);
      halves.row(row + 1)[column] = static_cast<std::int32_t>(*entries >> 16);
    }
  }
}

[[gnu::noinline]] void subtract_joined(Limb* entries, const Block& sums, const Limb* whole,
                                       double whole_share, std::span<const Limb> modulus) {
  const std::size_t width = modulus.size();
  for (std::size_t column = 0; column < sums.columns; ++column, entries += width) {
    const auto sum = [&](std::size_t row) { return sums.row(row)[column]; };
    const std::int64_t wraps = rounded_to_word(sum(2 * width + join_wraps));
    // What is left of S - t M is below m in size. With at most 87 primes a digit of S is below 2^45.5 and
    // the quotient below 2^29.5, so `carried` stays below 2^63.
    const std::int64_t quotient =
        rounded_to_word(sum(2 * width + join_quotient) - static_cast<double>(wraps) * whole_share);
    std::int64_t carried = 0;
#pragma GCC unroll 1
    for (std::size_t place = 0; place < width; ++place) {
      carried += entries[place] + wraps * whole[place] + quotient * modulus[place] -
                 rounded_to_word(sum(2 * place)) - rounded_to_word(sum(2 * place + 1)) * 0x10000;
      entries[place] = static_cast<Limb>(carried);
      carried >>= limb_bits;
    }
    if (carried < 0) {
      limbs::add(entries, {entries, width}, modulus);
    } else if (carried > 0 || limbs::compare({entries, width}, modulus) >= 0) {
      limbs::subtract(entries, {entries, width}, modulus);
    }
  }
}

}  // namespace seminum::matrix
