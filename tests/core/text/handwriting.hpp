#pragma once

#include "cases.hpp"
#include "seminum/integer/pow.hpp"

namespace seminum::testing {

/// Writes numbers and sums as people do, choosing each habit at random. It never calls the library's printers
/// of text, so that what is read is checked against the arithmetic that made it.
class Handwriting {
 public:
  struct Number {
    std::string text;
    Rational value;
  };

  explicit Handwriting(std::uint64_t seed) : random_(seed) {}

  std::size_t below(std::size_t bound) { return static_cast<std::size_t>(random_.below(bound)); }
  std::string any(std::initializer_list<const char*> choices) {
    return choices.begin()[below(choices.size())];
  }
  std::string line_end() { return any({"\n", "\n", "\r\n", "\r", " \n", "\n\n", "\n  "}); }
  std::string minus() { return any({"-", "-", "−", "–"}); }
  std::string spaced(const std::string& sign) {
    return any({"", " ", " ", "  "}) + sign + any({"", " ", " "});
  }

  Number whole() {
    const std::uint64_t value = random_.below(below(8) == 0 ? 100'000'000'000 : below(3) == 0 ? 1000 : 10);
    return {std::to_string(value), value};
  }

  Number decimal() {
    const std::size_t units = below(30);
    const std::string places = digits(1 + below(below(4) == 0 ? 10 : 2));
    return {(units == 0 && below(3) == 0 ? "" : std::to_string(units)) + "." + places,
            units + Rational(Integer::from_string(places), pow(10, places.size()))};
  }

  Number proper_fraction() {
    const std::size_t bottom = 2 + below(30);
    const std::size_t top = 1 + below(bottom - 1);
    return {std::to_string(top) + "/" + std::to_string(bottom), Rational(top, bottom)};
  }

  /// By long division, with the block written in this way: `copies` times between the two marks.
  Number repeating(const char* opening, std::size_t copies, const char* closing) {
    const std::size_t bottom = (1 + below(4)) * (below(2) == 0 ? 3 : below(2) == 0 ? 7 : 11);
    std::size_t top = 1 + below(100);
    while (top * 100 % bottom == 0) ++top;
    std::string places;
    std::vector<std::size_t> seen_at(bottom, SIZE_MAX);
    std::size_t remainder = top % bottom;
    for (; seen_at[remainder] == SIZE_MAX; remainder = remainder * 10 % bottom) {
      seen_at[remainder] = places.size();
      places += std::to_string(remainder * 10 / bottom);
    }
    return {std::to_string(top / bottom) + "." + places.substr(0, seen_at[remainder]) + opening +
                repeated(places.substr(seen_at[remainder]), copies) + closing,
            Rational(top, bottom)};
  }

  /// Without a sign or a space, and good anywhere in an expression.
  Number magnitude() {
    const std::size_t kind = below(10);
    if (kind < 4) return whole();
    if (kind < 7) return decimal();
    if (kind == 7) return proper_fraction();
    if (kind == 8) return repeating("\\overline{", 1, "}");
    const Number units = whole();
    return {units.text + "¾", units.value + Rational(3, 4)};
  }

  /// Also in the forms that must be a whole text or cell.
  Number lone_magnitude() {
    const std::size_t kind = below(8);
    if (kind == 0) return repeating("(", 1, ")");
    if (kind == 1) return repeating("", 2 + below(2), below(2) == 0 ? "..." : "…");
    if (kind > 3) return magnitude();
    const Number units = kind == 2 ? whole() : decimal();
    if (kind == 3) return {units.text + any({"%", " %"}), units.value / 100};
    const Number part = proper_fraction();
    return {units.text + " " + part.text, units.value + part.value};
  }

  Number with_sign(const Number& number) {
    if (below(3) == 0) return {minus() + number.text, -number.value};
    return {(below(10) == 0 ? "+" : "") + number.text, number.value};
  }

  /// Appends a multiple of the name, or a constant if the name is empty, and gives its coefficient.
  Rational add_term(std::string& sum, const std::string& name) {
    const bool negative = below(3) == 0;
    if (sum.empty()) {
      sum = negative ? minus() : "";
    } else {
      sum += spaced(negative ? minus() : "+");
    }
    Number coefficient = magnitude();
    if (name.empty()) {
      sum += coefficient.text;
    } else if (below(4) == 0) {
      coefficient.value = 1;
      sum += name;
    } else {
      sum += coefficient.text + any({"", "", "", " ", "*", " * ", "·"}) + name;
    }
    return negative ? -coefficient.value : coefficient.value;
  }

 private:
  std::string digits(std::size_t count) {
    std::string text;
    while (count-- > 0) text += std::to_string(below(10));
    return text;
  }

  Random random_;
};

}  // namespace seminum::testing
