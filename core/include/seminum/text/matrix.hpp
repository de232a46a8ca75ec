#pragma once

#include <string>
#include <string_view>

#include "seminum/matrix/matrix.hpp"

/// Matrices and systems in the forms of docs/input.md. The text may be the bytes of a file in UTF-8, UTF-16
/// or Windows-1252.
namespace seminum::matrix {

struct Table {
  Matrix<Rational> rows;
  /// Each title, header and comment line that was left out, then each column of labels. Show them to the
  /// person.
  std::vector<std::string> skipped;
};

struct System {
  Matrix<Rational> a;
  std::vector<Rational> b;
  /// The unknown of each column.
  std::vector<std::string> variables;
  std::vector<std::string> skipped;
};

Table parse_table(std::string_view text);

/// The rows of `parse_table`.
Matrix<Rational> parse(std::string_view text);

/// From equations, or from an augmented matrix, whose unknowns are called x1, x2 and so on.
System parse_system(std::string_view text);

enum class Style { text, csv, latex };

/// `parse` reads every style back.
std::string format(const Matrix<Rational>& a, Style style = Style::text);
std::string format(const Matrix<Integer>& a, Style style = Style::text);

}  // namespace seminum::matrix
