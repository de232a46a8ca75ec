#include <algorithm>
#include <bit>
#include <cmath>

#include "integer/limbs.hpp"
#include "matrix/determinant/hadamard.hpp"
#include "matrix/dixon/lifting.hpp"
#include "matrix/images.hpp"

/// The passes over every entry of an integer matrix.
namespace seminum::matrix {
namespace {

/// The limbs at `lowest` and above, which must be two at most.
SEMINUM_INLINE double top_limbs(limbs::View magnitude, std::size_t lowest) {
  const double low = lowest < magnitude.size() ? magnitude[lowest] : 0;
  return lowest + 1 < magnitude.size() ? low + 0x1p32 * magnitude[lowest + 1] : low;
}

SEMINUM_INLINE double small_value(const Integer& entry) {
  const double magnitude = top_limbs(entry.limbs(), 0);
  return entry.is_negative() ? -magnitude : magnitude;
}

}  // namespace

void write_doubles(double* target, std::span<const Integer> entries) {
#pragma GCC unroll 1
  for (const Integer& entry : entries) *target++ = small_value(entry);
}

void write_pieces(const Block& pieces, const Integer* entries) {
  constexpr std::uint32_t mask = (1 << Images::piece_bits) - 1;
  for (std::size_t column = 0; column < pieces.columns; ++column) {
    const limbs::View magnitude = entries[column].limbs();
    const double sign = entries[column].is_negative() ? -1 : 1;
    double* target = pieces.data + column;
    std::uint64_t window = 0;
    std::size_t held = 0;
    for (std::size_t next = 0; next < magnitude.size() || window != 0; target += pieces.stride) {
      if (held < Images::piece_bits && next < magnitude.size()) {
        window |= std::uint64_t{magnitude[next++]} << held;
        held += limb_bits;
      }
      *target = sign * static_cast<std::int32_t>(window & mask);
      window >>= Images::piece_bits;
      held -= Images::piece_bits;
    }
  }
}

void write_digits(double* digits, std::size_t step, const Integer& entry, std::uint32_t prime,
                  Limb* scratch) {
  limbs::View rest = entry.limbs();
  const double sign = entry.is_negative() ? -1 : 1;
  for (; rest.size() > 1; digits += step) {
    *digits = sign * limbs::divide_by_limb(scratch, rest, prime);
    rest = {scratch, rest.size() - (scratch[rest.size() - 1] == 0 ? 1 : 0)};
  }
  if (!rest.empty()) *digits = sign * rest[0];
}

double log2_length(const Integer* entries, std::size_t count, std::size_t step, double centre) {
  std::size_t lowest = 0;
#pragma GCC unroll 1
  for (std::size_t index = 0; index < count; ++index) {
    const std::size_t size = entries[index * step].limbs().size();
    if (size > lowest + 2) lowest = size - 2;
  }
  double sum = 1;
#pragma GCC unroll 1
  for (std::size_t index = 0; index < count; ++index) {
    const Integer& entry = entries[index * step];
    const double size = lowest == 0 ? small_value(entry) - centre : top_limbs(entry.limbs(), lowest) + 1;
    sum += size * size;
  }
  if (centre == 0 && sum > 1) sum -= 1;
  return std::log2(sum) / 2 + static_cast<double>(lowest * limb_bits);
}

}  // namespace seminum::matrix
