#include <algorithm>

#include "calculate/call.hpp"
#include "text/expression/lexer.hpp"

namespace seminum::calculator {
namespace {

std::string folded(std::string_view name) {
  std::string letters;
  for (const char letter : name) {
    if (letter != '_') letters += static_cast<char>(letter | ('a' - 'A'));
  }
  return letters;
}

/// The Damerau-Levenshtein distance, in which swapping two neighbours is one edit.
std::size_t edit_distance(const std::string& a, const std::string& b) {
  const std::size_t width = b.size() + 1;
  std::vector<std::uint32_t> table((a.size() + 1) * width);
  for (std::size_t row = 0; row <= a.size(); ++row) {
    for (std::size_t column = 0; column <= b.size(); ++column) {
      std::uint32_t* cell = &table[row * width + column];
      *cell = static_cast<std::uint32_t>(row + column);
      if (row == 0 || column == 0) continue;
      const std::uint32_t* above = cell - width;
      *cell = std::min({cell[-1] + 1, above[0] + 1, above[-1] + (a[row - 1] == b[column - 1] ? 0U : 1U)});
      if (row > 1 && column > 1 && a[row - 1] == b[column - 2] && a[row - 2] == b[column - 1])
        *cell = std::min(*cell, (above - width)[-2] + 1);
    }
  }
  return table.back();
}

struct Nearest {
  const Function* function = nullptr;
  std::string_view name;
  std::size_t distance = 0;
};

/// Among the functions, and those that the grammar of expressions reads itself.
Nearest nearest_to(std::string_view name, std::size_t most_edits) {
  const std::string wanted = folded(name);
  Nearest nearest{nullptr, {}, most_edits + 1};
  const auto consider = [&](std::string_view names, const Function* function) {
    while (!names.empty()) {
      const std::string_view own = names.substr(0, names.find(' '));
      names.remove_prefix(std::min(names.size(), own.size() + 1));
      if (own.size() + most_edits < wanted.size() || wanted.size() + most_edits < own.size()) continue;
      const std::size_t distance = edit_distance(wanted, folded(own));
      if (distance < nearest.distance) nearest = {function, own, distance};
    }
  };
  for (const std::span<const Function> functions :
       {number_functions(), polynomial_functions(), matrix_functions()}) {
    for (const Function& function : functions) consider(function.names, &function);
  }
  consider(text::function_names, nullptr);
  return nearest;
}

}  // namespace

const Function* find_function(std::string_view name) {
  return nearest_to(name, 0).function;
}

void refuse_name(const Fragment& typed, std::size_t begin, std::size_t end) {
  const std::string_view name = std::string_view(typed.text()).substr(begin, end - begin);
  const text::Excerpt shown{typed.text(), begin, end};
  if (text::place_among(name, "sin cos tan asin acos atan exp ln log lg pi ") >= 0)
    typed.refuse(begin, "{} has no exact value, and only exact answers are given", {shown});
  const Nearest nearest = nearest_to(name, std::min<std::size_t>((name.size() + 2) / 3, 4));
  if (nearest.name.empty()) typed.refuse(begin, "{} is not a known name", {shown});
  if (nearest.distance == 0) typed.refuse(begin, "{} needs its arguments in round brackets", {shown});
  typed.refuse(begin, "{} is not a known name; did you mean {}?", {shown, nearest.name});
}

}  // namespace seminum::calculator
