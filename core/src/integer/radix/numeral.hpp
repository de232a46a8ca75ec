#pragma once

#include "seminum/integer/integer.hpp"

namespace seminum {

/// Reads one plain number from left to right. An error gives the place at fault.
class NumeralReader {
 public:
  explicit NumeralReader(std::string_view text) : text_(text) {}

  /// Passes the next character if it is one of these.
  bool take(std::string_view characters);
  /// Passes a sign, if there is one, and tells whether it was a minus.
  bool take_sign();
  /// Passes 0x, 0o or 0b, if there is one, and gives the radix.
  unsigned take_prefix();
  /// Perhaps none.
  std::string_view take_digits(unsigned radix);
  Integer take_natural(unsigned radix);
  void require_end() const;
  [[noreturn]] void refuse() const;

 private:
  std::string_view text_;
  std::size_t position_ = 0;
};

}  // namespace seminum
