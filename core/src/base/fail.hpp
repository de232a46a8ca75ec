#pragma once

#include <concepts>
#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>
#include <type_traits>

#include "seminum/base/error.hpp"

namespace seminum {

/// A value that stands for one `{}` of a message. It only points at the value, so a call site needs no
/// clean-up code. A class takes part by declaring `std::string abbreviate(const T&)`.
class MessagePart {
 public:
  template <class T>
  MessagePart(const T& value) : value_(&value), print_(&print<T>) {}
  MessagePart(const char* text) : value_(text), print_(&print_text) {}

  [[nodiscard]] std::string to_string() const { return print_(value_); }

 private:
  static std::string print_text(const void* text);
  static std::string print_word(std::uint64_t magnitude, bool negative);

  template <class T>
  static std::string print(const void* pointer) {
    const T& value = *static_cast<const T*>(pointer);
    if constexpr (std::is_same_v<T, char>) {
      return {value};
    } else if constexpr (std::unsigned_integral<T>) {
      return print_word(value, false);
    } else if constexpr (std::signed_integral<T>) {
      const auto word = static_cast<std::uint64_t>(value);
      return print_word(value < 0 ? 0 - word : word, value < 0);
    } else if constexpr (std::is_convertible_v<T, std::string_view>) {
      return std::string(value);
    } else {
      return abbreviate(value);
    }
  }

  const void* value_;
  std::string (*print_)(const void*);
};

/// The pattern with each `{}` replaced by the next part.
std::string message(const char* pattern, std::initializer_list<MessagePart> parts);

[[noreturn]] void fail(ErrorCode code, const char* pattern, std::initializer_list<MessagePart> parts = {});

/// Refuses a result whose size, estimated in bits, is past limits::integer_bits.
void require_bits(double bits);

/// Refuses a polynomial or list of more than limits::terms terms.
void require_terms(std::uint64_t terms);

[[noreturn]] void refuse_word_modulus(std::uint64_t modulus);

/// Refuses to run an algorithm chosen by name when it would need about `work` word products and so seem to
/// hang.
void require_affordable(const char* algorithm, double work);

}  // namespace seminum
