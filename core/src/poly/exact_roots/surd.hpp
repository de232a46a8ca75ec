#pragma once

#include <string>

#include "seminum/rational/rational.hpp"

namespace seminum::poly {

/// A fraction times a symbol, such as `sqrt(5)` or `i`. The symbol of a plain fraction is empty.
struct Surd {
  Rational coefficient;
  std::string symbol;

  // Out of line, which keeps their many call sites small.
  Surd(const Rational& multiple = {}, std::string_view of = "");
  Surd(const Surd& other);
  Surd& operator=(const Surd& other);
  ~Surd();

  [[nodiscard]] Surd times(const Rational& factor) const;
  [[nodiscard]] Surd times_symbol(std::string_view factor) const;
};

/// The principal square root, or the real root of a higher index of a positive value, with the powers that
/// trial division and a test of the cofactor find taken out of it.
Surd simplified_root(const Rational& value, std::size_t index = 2);

/// The sum over its common denominator: `(1 - sqrt(5))/2`.
std::string surd_text(std::span<const Surd> terms);
std::string surd_text(const Surd& first, const Surd& second = {}, const Surd& third = {});

}  // namespace seminum::poly
