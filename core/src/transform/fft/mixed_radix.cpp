#include "transform/fft/mixed_radix.hpp"

#include <algorithm>

namespace seminum::transform {
namespace {

/// An odd power of two gives its 2 first, where the twiddles are trivial. Zero if no radix divides.
std::size_t next_radix(std::size_t points) {
  if (points % 2 == 0) return std::countr_zero(points) % 2 == 0 ? 4 : 2;
  for (std::size_t radix = 3; radix <= MixedRadix::largest_radix; radix += 2) {
    if (points % radix == 0) return radix;
  }
  return 0;
}

}  // namespace

bool MixedRadix::suits(std::size_t length) {
  while (next_radix(length) != 0) length /= next_radix(length);
  return length == 1;
}

std::size_t MixedRadix::fast_length(std::size_t least) {
  std::size_t best = 2 * least;
  for (std::size_t length : {2, 6, 10, 18, 30}) {
    while (length < least) length *= 2;
    best = std::min(best, length);
  }
  return best;
}

MixedRadix::MixedRadix(std::size_t length)
    : length_(length),
      points_(length % 2 == 0 ? length / 2 : length),
      roots_(points_ + 8 * largest_radix),
      places_(points_),
      joining_(length % 2 == 0 ? length : 0) {
  const UnitRoots unit_roots(length);
  const auto root = [&](std::size_t exponent) {
    return unit_roots.power(exponent == 0 ? 0 : length - exponent);
  };
  const std::size_t lanes = length / points_;
  UnitRoots::Root* next = roots_.data();
  Stage* stage = stages_;
  // Block places_[k] holds the frequencies that are k modulo the number of blocks.
  places_[0] = 0;
  for (std::size_t blocks = 1; blocks < points_; ++stage) {
    const std::size_t radix = next_radix(points_ / blocks);
    *stage = {radix, points_ / blocks / radix, next};
    for (std::size_t power = 0; power < radix; ++power) *next++ = root(power * (length / radix));
    for (std::size_t frequency = 0; frequency < blocks; ++frequency) {
      const std::size_t block = places_[frequency];
      for (std::size_t power = 0; power < radix; ++power) {
        if (power > 0) next[block * (radix - 1) + power - 1] = root(power * frequency * stage->part * lanes);
        places_[frequency + power * blocks] = static_cast<std::uint32_t>(block * radix + power);
      }
    }
    next += blocks * (radix - 1);
    blocks *= radix;
  }
  for (std::size_t frequency = 0; frequency < joining_.size() / 2; ++frequency) {
    const UnitRoots::Root turn = root(frequency);
    joining_[frequency] = turn.re;
    joining_[points_ + frequency] = turn.im;
  }
}

}  // namespace seminum::transform
