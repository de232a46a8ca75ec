#pragma once

#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "seminum/rational/rational.hpp"

namespace seminum::explain {

/// An exact value, an index or floating-point value, or plain text.
using Cell = std::variant<Integer, Rational, double, std::string>;

struct Table {
  std::string title;
  std::vector<std::string> columns;
  std::vector<std::vector<Cell>> rows;
  /// Says which table this is, and does not change with the wording.
  std::string id = {};
};

struct TextRange {
  std::size_t start = 0;
  std::size_t end = 0;
};

/// One step of the working, as a person writes it.
struct Line {
  /// In the input syntax, and in ASCII.
  std::string text;
  std::string latex;
  /// A few plain words on why.
  std::string note;
  /// Says which step of the algorithm this is, and does not change with the wording.
  std::string kind;
  /// The indices of the row that it belongs to.
  std::optional<std::size_t> table;
  std::optional<std::size_t> row;
  /// The part of the text that this step works out.
  std::optional<TextRange> blank;
};

struct Steps {
  std::vector<Table> tables;
  /// Operations counted while the algorithm ran, by name.
  std::vector<std::pair<std::string, std::uint64_t>> counts;
  /// Whether rows were left out for being too many or too large. The counts are whole even so.
  bool truncated = false;
  std::vector<Line> lines = {};
  /// Whether the lines end early, for being too many or too long.
  bool lines_truncated = false;
};

template <class Result>
struct Explained {
  Result result;
  Steps steps;
};

}  // namespace seminum::explain
