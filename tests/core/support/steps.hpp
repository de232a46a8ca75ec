#pragma once

#include "seminum/explain/steps.hpp"
#include "support/support.hpp"

namespace seminum::testing {

inline std::uint64_t count_of(const explain::Steps& steps, std::string_view name) {
  const auto found = std::find_if(steps.counts.begin(), steps.counts.end(),
                                  [&](const auto& count) { return count.first == name; });
  REQUIRE(found != steps.counts.end());
  return found->second;
}

/// The cells of a column that hold an Integer.
inline std::vector<Integer> integer_column(const explain::Table& table, std::string_view name) {
  const auto column = std::find(table.columns.begin(), table.columns.end(), name) - table.columns.begin();
  std::vector<Integer> values;
  for (const auto& row : table.rows) {
    if (const auto* value = std::get_if<Integer>(&row.at(column))) values.push_back(*value);
  }
  return values;
}

}  // namespace seminum::testing
