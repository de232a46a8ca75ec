#include "integer/radix/radix.hpp"

#include <vector>

#include "base/tuning.hpp"
#include "integer/access.hpp"
#include "integer/divide/divide.hpp"
#include "integer/limbs.hpp"
#include "seminum/integer/multiply.hpp"

namespace seminum {
namespace {

/// radix^places, where the places of each level are half those of the one above, rounded up, so that
/// every split is even.
struct RadixPower {
  std::size_t places;
  KeptFactor power;
};

/// The levels for a number of `places` digits, smallest first. The smallest is the radix itself.
std::vector<RadixPower> radix_powers(const Integer& radix, std::size_t places) {
  const std::size_t half = (places + 1) / 2;
  std::vector<RadixPower> powers;
  Integer value = radix;
  if (half > 1) {
    powers = radix_powers(radix, half);
    value = square(powers.back().power.value());
    if (half % 2 != 0) value /= radix;
  }
  powers.push_back({half, KeptFactor(std::move(value))});
  return powers;
}

bool is_short(std::size_t places, const Integer& radix, std::size_t cut_over) {
  return places <= 2 || places * radix.limbs().size() < cut_over;
}

/// Divides n by the radix and returns the remainder. A radix of one limb needs no allocation.
Integer take_last_digit(Integer& n, const Integer& radix) {
  if (radix.limbs().size() > 1) {
    Division last = divide_magnitudes(n, radix);
    n = std::move(last.quotient);
    return std::move(last.remainder);
  }
  const limbs::View magnitude = n.limbs();
  const Limb digit = limbs::divide_by_limb(IntegerAccess::reserve(n, 0), magnitude, radix.limbs()[0]);
  IntegerAccess::finish(n, magnitude.size());
  return digit;
}

/// value = value * radix + digit, likewise.
void append_digit(Integer& value, const Integer& radix, const Integer& digit) {
  if (radix.limbs().size() > 1) {
    value *= radix;
  } else {
    const std::size_t size = value.limbs().size();
    Limb* const target = IntegerAccess::reserve(value, size + 1);
    target[size] = limbs::multiply_by_limb(target, value.limbs(), radix.limbs()[0]);
    IntegerAccess::finish(value, size + 1, value.is_negative());
  }
  value += digit;
}

struct Splitter {
  const Integer& radix;
  Observer<std::size_t, Integer> on_digit;
  std::vector<std::size_t> places;
  std::vector<Divisor> divisors;

  /// n is below the square of divisor `levels - 1`.
  void split(Integer n, std::size_t place, std::size_t levels) const {
    if (levels > 0 && !is_short(2 * places[levels - 1], radix, tuning::radix_split)) {
      Division halves = divisors[levels - 1].divide(n);
      n = 0;
      split(std::move(halves.remainder), place, levels - 1);
      return split(std::move(halves.quotient), place + places[levels - 1], levels - 1);
    }
    for (; !n.is_zero(); ++place) {
      const Integer digit = take_last_digit(n, radix);
      if (!digit.is_zero()) on_digit(place, digit);
    }
  }
};

Integer join_range(std::size_t begin, std::size_t end, std::span<const RadixPower> powers,
                   const Integer& radix, Observer<std::size_t, Integer*> digit_at) {
  if (!is_short(end - begin, radix, tuning::radix_join)) {
    const std::size_t middle = begin + powers.back().places;
    const auto lower = powers.first(powers.size() - 1);
    if (middle >= end) return join_range(begin, end, lower, radix, digit_at);
    Integer value = powers.back().power.times(join_range(middle, end, lower, radix, digit_at));
    value += join_range(begin, middle, lower, radix, digit_at);
    return value;
  }
  Integer value;
  IntegerAccess::reserve(value, end - begin);
  Integer digit;
  for (std::size_t place = end; place-- > begin;) {
    digit_at(place, &digit);
    append_digit(value, radix, digit);
  }
  return value;
}

}  // namespace

void split_into_digits(const Integer& n, const Integer& radix, Observer<std::size_t, Integer> on_digit) {
  const std::size_t length = n.bit_length();
  const std::size_t width = radix.trailing_zeros();
  if (width + 1 == radix.bit_length() && width < 64) {
    for (std::size_t place = 0; place * width < length; ++place) {
      const std::uint64_t digit = n.bits_from(place * width) & ((std::uint64_t{1} << width) - 1);
      if (digit != 0) on_digit(place, digit);
    }
    return;
  }
  Splitter splitter{radix, on_digit, {}, {}};
  const auto places = static_cast<std::size_t>(static_cast<double>(length) / log2(radix)) + 2;
  if (!is_short(places, radix, tuning::radix_split)) {
    for (const auto& [half, power] : radix_powers(radix, places)) {
      // The top level divides only once, so a reciprocal of half the length serves it better.
      const std::size_t quotient_bits = 2 * half >= places ? power.value().bit_length() / 2 + 1 : 0;
      splitter.places.push_back(half);
      splitter.divisors.emplace_back(power.value(), quotient_bits);
    }
  }
  splitter.split(abs(n), 0, splitter.divisors.size());
}

Integer join_digits(std::size_t count, const Integer& radix, Observer<std::size_t, Integer*> digit_at) {
  if (is_short(count, radix, tuning::radix_join)) return join_range(0, count, {}, radix, digit_at);
  return join_range(0, count, radix_powers(radix, count), radix, digit_at);
}

}  // namespace seminum
