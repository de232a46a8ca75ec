#pragma once

#include <compare>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>

namespace seminum {
namespace detail {
/// Constructors from text are templates over this, because a literal 0 would convert to a string_view.
template <class T>
concept Text = std::is_convertible_v<const T&, std::string_view> && !std::is_null_pointer_v<T>;
}  // namespace detail

/// 32 bits on every target, because wasm cannot multiply two 64-bit words in full.
using Limb = std::uint32_t;
inline constexpr unsigned limb_bits = 32;

/// A signed integer of any size, with value semantics. Values below 2^128 need no allocation.
/// `/` and `%` round toward zero, and so does `>>`, unlike the built-in one; see div_mod for Euclidean
/// division. `~`, `&`, `|` and `^` act on two's complement with a sign that extends for ever.
class Integer {
 public:
  Integer() noexcept = default;

  template <std::integral Word>
  Integer(Word value) noexcept {
    if constexpr (std::signed_integral<Word>) {
      assign(static_cast<std::int64_t>(value));
    } else {
      assign(static_cast<std::uint64_t>(value));
    }
  }

  /// From an optional sign and digits: decimal, or after 0x, 0o or 0b. parse_integer reads expressions.
  template <detail::Text Text>
  explicit Integer(const Text& text) : Integer(from_numeral(text)) {}
  template <detail::Text Text>
  explicit Integer(const Text& digits, unsigned radix) : Integer(from_string(digits, radix)) {}

  Integer(const Integer& other);
  Integer(Integer&& other) noexcept;
  Integer& operator=(const Integer& other);
  Integer& operator=(Integer&& other) noexcept;
  ~Integer();

  /// From a magnitude given least significant limb first.
  static Integer from_limbs(std::span<const Limb> magnitude, bool negative = false);
  /// From an optional sign and bare digits in a radix from 2 to 36. parse_integer reads everything else.
  static Integer from_string(std::string_view text, unsigned radix = 10);
  [[nodiscard]] std::string to_string(unsigned radix = 10) const;

  /// The magnitude, least significant limb first, with no leading zero.
  [[nodiscard]] std::span<const Limb> limbs() const noexcept { return {data(), size_}; }
  [[nodiscard]] int sign() const noexcept { return negative_ ? -1 : static_cast<int>(size_ != 0); }
  [[nodiscard]] bool is_zero() const noexcept { return size_ == 0; }
  explicit operator bool() const noexcept { return !is_zero(); }
  [[nodiscard]] bool is_negative() const noexcept { return negative_; }
  [[nodiscard]] bool is_odd() const noexcept { return bit(0); }

  /// These four look at the magnitude. Zero has no bits and no trailing zeros.
  [[nodiscard]] std::size_t bit_length() const noexcept;
  [[nodiscard]] std::size_t trailing_zeros() const noexcept;
  [[nodiscard]] bool bit(std::size_t index) const noexcept;
  /// The 64 bits from `lowest` upward.
  [[nodiscard]] std::uint64_t bits_from(std::size_t lowest) const noexcept;

  [[nodiscard]] bool fits_uint64() const noexcept { return !negative_ && size_ <= 2; }
  [[nodiscard]] bool fits_int64() const noexcept;
  /// The value modulo 2^64.
  [[nodiscard]] std::uint64_t to_uint64() const noexcept;
  [[nodiscard]] std::int64_t to_int64() const noexcept { return static_cast<std::int64_t>(to_uint64()); }
  /// The nearest double, or an infinity.
  [[nodiscard]] double to_double() const noexcept;

  void negate() noexcept { negative_ = !negative_ && size_ != 0; }
  Integer& operator+=(const Integer& other);
  Integer& operator-=(const Integer& other);
  Integer& operator*=(const Integer& other);
  Integer& operator/=(const Integer& other);
  Integer& operator%=(const Integer& other);
  Integer& operator<<=(std::size_t bits);
  Integer& operator>>=(std::size_t bits);
  Integer& operator&=(const Integer& other);
  Integer& operator|=(const Integer& other);
  Integer& operator^=(const Integer& other);
  Integer operator+() const { return *this; }
  Integer& operator++() { return *this += 1; }
  Integer& operator--() { return *this -= 1; }
  Integer operator++(int) {
    Integer before = *this;
    ++*this;
    return before;
  }
  Integer operator--(int) {
    Integer before = *this;
    --*this;
    return before;
  }

 private:
  friend struct IntegerAccess;
  static constexpr std::uint32_t inline_limbs = 4;

  static Integer from_numeral(std::string_view text);
  void assign(std::int64_t value) noexcept;
  void assign(std::uint64_t value) noexcept;
  [[nodiscard]] const Limb* data() const noexcept {
    return capacity_ > inline_limbs ? storage_.heap : storage_.local;
  }

  union Storage {
    Limb local[inline_limbs];
    Limb* heap;
  } storage_{};
  std::uint32_t size_ = 0;
  std::uint32_t capacity_ : 31 = inline_limbs;
  bool negative_ : 1 = false;
};

Integer operator-(const Integer& a);
Integer operator+(const Integer& a, const Integer& b);
Integer operator-(const Integer& a, const Integer& b);
Integer operator*(const Integer& a, const Integer& b);
Integer operator/(const Integer& a, const Integer& b);
Integer operator%(const Integer& a, const Integer& b);
Integer operator<<(const Integer& a, std::size_t bits);
Integer operator>>(const Integer& a, std::size_t bits);
Integer operator~(const Integer& a);
Integer operator&(const Integer& a, const Integer& b);
Integer operator|(const Integer& a, const Integer& b);
/// Exclusive or, not a power.
Integer operator^(const Integer& a, const Integer& b);

/// Negative, zero or positive as a is less than, equal to or greater than b.
int compare(const Integer& a, const Integer& b) noexcept;
int compare_magnitudes(const Integer& a, const Integer& b) noexcept;
int compare_with_word(const Integer& a, std::int64_t b) noexcept;

inline bool operator==(const Integer& a, const Integer& b) noexcept {
  return compare(a, b) == 0;
}
inline std::strong_ordering operator<=>(const Integer& a, const Integer& b) noexcept {
  return compare(a, b) <=> 0;
}
template <std::signed_integral Word>
bool operator==(const Integer& a, Word b) noexcept {
  return compare_with_word(a, b) == 0;
}
template <std::signed_integral Word>
std::strong_ordering operator<=>(const Integer& a, Word b) noexcept {
  return compare_with_word(a, b) <=> 0;
}

Integer abs(const Integer& a);
/// |a| modulo 2^bits.
Integer low_bits(const Integer& a, std::size_t bits);
/// The base-2 logarithm of |a|, to about double precision; minus infinity for zero.
double log2(const Integer& a);
/// Decimal text fit for a message: a huge value is shortened to its last digits and its size.
std::string abbreviate(const Integer& a);

/// Prints in decimal. A template, so that only those who print need <ostream>.
template <class Traits>
std::basic_ostream<char, Traits>& operator<<(std::basic_ostream<char, Traits>& stream, const Integer& a) {
  return stream << a.to_string();
}

}  // namespace seminum

/// A partial specialization, so that a program's own full one still compiles.
template <std::same_as<seminum::Integer> Key>
struct std::hash<Key> {
  std::size_t operator()(const Key& a) const noexcept {
    const std::string_view bytes(reinterpret_cast<const char*>(a.limbs().data()), a.limbs().size_bytes());
    const std::size_t magnitude = std::hash<std::string_view>()(bytes);
    return a.is_negative() ? ~magnitude : magnitude;
  }
};
