#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "seminum/rational/rational.hpp"

namespace seminum {

/// An answer as data: a truth value, a count, an exact number, a formula, a list, a record, or nothing.
struct CalculatedValue {
  std::variant<std::monostate, bool, double, Rational, std::string> item;
  /// For a list or a record, whose `item` is empty.
  std::optional<std::vector<CalculatedValue>> items;
  /// For a record, the names of its items with spaces between them.
  const char* fields = nullptr;
};

struct Calculation {
  /// Exact, and in the syntax that `calculate` reads.
  std::string text;
  std::string latex;
  CalculatedValue value;
  /// In decimals, where the answer has fractions or roots. Otherwise empty.
  std::string approximation;
  /// A few plain words, such as which unknowns are free. Often empty.
  std::string note;
  /// What was done last: a function's name, or one such as `product` or `system`.
  std::string operation;
  /// Its arguments, with the calls inside them worked out, and the modulus if it had one.
  std::vector<std::string> inputs;
  std::optional<Integer> modulus;
};

/// Answers what a person types: an expression with the library's functions by their usual names, an equation,
/// a system or a matrix. An error gives the place at fault.
Calculation calculate(std::string_view text);

}  // namespace seminum
