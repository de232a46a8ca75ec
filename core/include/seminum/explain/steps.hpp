#pragma once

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
};

struct Steps {
  std::vector<Table> tables;
  /// Operations counted while the algorithm ran, by name.
  std::vector<std::pair<std::string, std::uint64_t>> counts;
  /// Whether rows were left out for being too many or too large. The counts are whole even so.
  bool truncated = false;
};

template <class Result>
struct Explained {
  Result result;
  Steps steps;
};

}  // namespace seminum::explain
