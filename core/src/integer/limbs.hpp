#pragma once

#include <bit>
#include <cstring>

#include "seminum/integer/integer.hpp"

/// Arithmetic on magnitudes as bare arrays, least significant limb first.
namespace seminum::limbs {

using View = std::span<const Limb>;

/// Two limbs as one word.
[[gnu::always_inline]] inline std::uint64_t load_pair(const Limb* pair) {
  static_assert(std::endian::native == std::endian::little);
  std::uint64_t word = 0;
  std::memcpy(&word, pair, sizeof word);
  return word;
}

// Linear operations write a.size() limbs, may work in place, and return the carry or borrow.

/// a is at least as long as b.
Limb add(Limb* sum, View a, View b);
Limb subtract(Limb* difference, View a, View b);
/// product = a * factor + carry.
Limb multiply_by_limb(Limb* product, View a, Limb factor, Limb carry = 0);
/// target += a * factor.
Limb add_multiple(Limb* target, View a, Limb factor);
/// target -= a * factor.
Limb subtract_multiple(Limb* target, View a, Limb factor);
/// By fewer than 32 bits.
Limb shift_left(Limb* shifted, View a, unsigned bits);
void shift_right(Limb* shifted, View a, unsigned bits);
/// Returns the remainder.
Limb divide_by_limb(Limb* quotient, View a, Limb divisor);
/// a and b are equally long.
int compare(View a, View b);

// Products write a.size() + b.size() limbs, apart from both. a is at least as long as b, which is not empty.
// The same view given twice is squared.

void mul_classical(Limb* product, View a, View b);
void mul_karatsuba(Limb* product, View a, View b);
/// This one allocates the product itself, as late as it can.
Integer mul_fft(View a, View b);

inline bool same(View a, View b) {
  return a.data() == b.data() && a.size() == b.size();
}

/// Knuth's algorithm D. The divisor has two limbs or more and its top bit set, and exceeds the top limbs of
/// the dividend. Writes dividend.size() - divisor.size() quotient limbs and leaves the remainder in the
/// dividend.
void divide_normalized(Limb* quotient, std::span<Limb> dividend, View divisor);

/// Eight lower-case digits a limb, most significant first.
void write_hex(char* digits, View a);
/// Writes ceil(digits.size() / 8) limbs. The digits must be hexadecimal.
void read_hex(Limb* a, std::string_view digits);

}  // namespace seminum::limbs
