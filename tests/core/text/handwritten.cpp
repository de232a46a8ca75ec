#include "handwriting.hpp"
#include "seminum/text/polynomial.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

constexpr int handwritten_rounds = 1500;

struct Layout {
  const char* opening;
  const char* row_opening;
  const char* between_cells;
  const char* row_closing;
  /// Null for a line end.
  const char* between_rows;
  const char* closing;
  /// Whether a cell may hold spaces.
  bool delimited;
};

constexpr Layout layouts[] = {
    {"", "", "  ", "", nullptr, "", false},
    {"", "", "\t", "", "\r\n", "\r\n", true},
    {"", "", ", ", "", nullptr, "", true},
    {"", "\"", "\",\"", "\"", "\n", "", true},
    {"sep=;\n", "", ";", ";", nullptr, "", true},
    {"[", "", " ", "", "; ", "]", false},
    {"A = [", "", ", ", "", nullptr, "];", false},
    {"[", "[", ", ", "]", ",\n ", "]", false},
    {"", "[", " ", "]", nullptr, "", false},
    {"matrix(QQ, [", "[", ", ", "]", ", ", "])", false},
    {"\\begin{pmatrix}", "", " & ", "", " \\\\\n", "\\end{pmatrix}", true},
};

std::string written_power(Handwriting& hand, const std::string& variable, std::size_t power) {
  if (power < 2) return power == 0 ? "" : variable;
  const std::string digit = std::to_string(power);
  const std::string forms[] = {"^" + digit,        "**" + digit,  "^{" + digit + "}",
                               "^(" + digit + ")", " ^ " + digit, power == 2 ? "²" : "³"};
  return variable + forms[hand.below(std::size(forms))];
}

}  // namespace

TEST_CASE("handwritten fractions have the value that they were made from") {
  Handwriting hand(1);
  for (int round = 0; round < handwritten_rounds; ++round) {
    const Handwriting::Number number = hand.with_sign(hand.lone_magnitude());
    const std::string alone = hand.any({"", " "}) + number.text + hand.any({"", " ", "\n", " ="});
    check_readings(evaluated, {{alone, number.value.to_string()}});
    std::string sum;
    Rational total;
    for (std::size_t terms = 1 + hand.below(4); terms > 0; --terms) total += hand.add_term(sum, "");
    check_readings(evaluated, {{sum, total.to_string()}});
  }
}

TEST_CASE("handwritten polynomials have the coefficients that they were made from") {
  Handwriting hand(2);
  for (int round = 0; round < handwritten_rounds; ++round) {
    const std::string variable = hand.any({"x", "x", "t", "n", "λ", "theta", "_x", "x_1"});
    poly::Poly<Rationals> f(4);
    std::string sides[2];
    const std::size_t side_count = 1 + hand.below(2);
    for (std::size_t side = 0; side < side_count; ++side) {
      for (std::size_t terms = 1 + hand.below(4); terms > 0; --terms) {
        const std::size_t power = hand.below(4);
        const Rational coefficient = hand.add_term(sides[side], written_power(hand, variable, power));
        f[power] += side == 0 ? coefficient : -coefficient;
      }
    }
    poly::trim(Rationals{}, f);
    const std::string text = side_count == 2      ? sides[0] + hand.spaced("=") + sides[1]
                             : hand.below(3) == 0 ? "f(" + variable + ") = " + sides[0]
                                                  : sides[0];
    check_readings([](std::string_view written) { return listed(poly::parse(Rationals{}, written)); },
                   {{text, listed(f)}});
  }
}

TEST_CASE("handwritten matrices have the entries that they were made from") {
  Handwriting hand(3);
  for (int round = 0; round < handwritten_rounds; ++round) {
    const Layout& layout = layouts[hand.below(std::size(layouts))];
    const std::size_t rows = 1 + hand.below(4);
    const std::size_t columns = 2 + hand.below(3);
    std::string text = layout.opening;
    std::string expected;
    for (std::size_t row = 0; row < rows; ++row) {
      if (row > 0) text += layout.between_rows == nullptr ? hand.line_end() : layout.between_rows;
      std::vector<Rational> values;
      for (std::size_t column = 0; column < columns; ++column) {
        Handwriting::Number entry =
            hand.with_sign(layout.delimited ? hand.lone_magnitude() : hand.magnitude());
        // Between semicolons, 1.500 alone could be a thousand and a half.
        while (*layout.between_cells == ';' && entry.text.find('.') != std::string::npos)
          entry = hand.whole();
        text += (column == 0 ? layout.row_opening : layout.between_cells) + entry.text;
        values.push_back(entry.value);
      }
      text += layout.row_closing;
      expected += (row == 0 ? "" : "; ") + listed(values);
    }
    text += layout.closing;
    check_readings(rows_and_skipped, {{text, expected}});
  }
}

TEST_CASE("handwritten systems have the coefficients that they were made from") {
  Handwriting hand(4);
  const std::vector<std::string> families[] = {{"x", "y", "z"}, {"x_1", "x₂", "x_{3}"}, {"p1", "p2", "p3"}};
  constexpr const char* numberings[][2] = {{"", ") "}, {"(", ") "}, {"", ". "}, {"", ": "}};
  for (int round = 0; round < handwritten_rounds; ++round) {
    const std::vector<std::string>& names = families[hand.below(std::size(families))];
    const std::size_t unknowns = 1 + hand.below(3);
    const std::size_t equations = 2 + hand.below(3);
    const std::size_t numbering = hand.below(3 * std::size(numberings));
    const std::string separator = hand.any({"", "", "", "; ", ";", ", ", ",\n", " && "});
    // The last column is the constant, on the left side.
    matrix::Matrix<Rational> a(equations, unknowns + 1);
    std::string text;
    for (std::size_t row = 0; row < equations; ++row) {
      std::string sides[2];
      for (std::size_t column = 0; column <= unknowns; ++column) {
        const bool constant = column == unknowns;
        // Each unknown is in the first equation, and may be missing from the others.
        if (row > 0 && !constant && hand.below(4) == 0) continue;
        const bool on_right = constant == (hand.below(5) != 0);
        const Rational coefficient = hand.add_term(sides[on_right ? 1 : 0], constant ? "" : names[column]);
        a(row, column) = on_right ? -coefficient : coefficient;
      }
      for (std::string& side : sides) side = side.empty() ? "0" : side;
      if (row > 0) text += separator.empty() ? hand.line_end() : separator;
      if (numbering < std::size(numberings))
        text += numberings[numbering][0] + std::to_string(row + 1) + numberings[numbering][1];
      text += sides[0] + hand.spaced(hand.any({"=", "=", "=="})) + sides[1];
    }
    const auto read = [](std::string_view written) {
      const matrix::System system = matrix::parse_system(written);
      std::vector<Rational> entries;
      for (std::size_t row = 0; row < system.a.rows(); ++row) {
        for (const Rational& entry : system.a.row(row)) entries.push_back(entry);
        entries.push_back(-system.b[row]);
      }
      return listed(entries);
    };
    check_readings(read, {{text, listed(a.entries())}});
  }
}
