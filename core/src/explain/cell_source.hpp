#pragma once

#include <string>
#include <type_traits>

#include "seminum/explain/steps.hpp"

namespace seminum::explain {

/// Points at a value that becomes a cell, or part of a line, only if that is kept. Built-in numbers become
/// doubles, and a whole Rational an Integer.
class CellSource {
 public:
  CellSource(const Integer& value) : kind_(Kind::integer), value_(&value) {}
  CellSource(const Rational& value) : kind_(Kind::rational), value_(&value) {}
  CellSource(const std::string& value) : kind_(Kind::string), value_(&value) {}
  CellSource(const char* value) : kind_(Kind::literal), value_(value) {}
  template <class Number>
  CellSource(Number value) requires std::is_arithmetic_v<Number> : kind_(Kind::number),
                                                                   number_(static_cast<double>(value)) {}

  [[nodiscard]] Cell to_cell() const;
  /// In the input syntax. A double has the fewest digits that give it back.
  [[nodiscard]] std::string to_text() const;
  [[nodiscard]] std::size_t bytes() const;

 private:
  enum class Kind { integer, rational, number, string, literal };
  Kind kind_;
  const void* value_ = nullptr;
  double number_ = 0;
};

/// The fewest decimal places that give the double back, with an exponent where JavaScript prints one.
std::string shortest_text(double number);

}  // namespace seminum::explain
