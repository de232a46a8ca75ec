#include "explain/formula.hpp"

#include <algorithm>

#include "text/glyph.hpp"

namespace seminum::explain {
namespace {

/// The loosest operation that a formula has outside its brackets.
enum class Binding { sum, fraction, product, power, atom };

Binding binding_of(std::string_view value) {
  Binding loosest = Binding::atom;
  int depth = 0;
  char previous = '\0';
  for (const char letter : value) {
    Binding found = Binding::atom;
    if (text::is_one_of(previous, "0123456789)") && (text::is_ascii_letter(letter) || letter == '('))
      found = Binding::product;
    if (letter == '^') found = Binding::power;
    if (letter == '*') found = Binding::product;
    if (letter == '/') found = Binding::fraction;
    if (previous == ' ' && text::is_one_of(letter, "+-m")) found = Binding::sum;
    if (depth == 0) loosest = std::min(loosest, found);
    depth +=
        static_cast<int>(text::is_one_of(letter, "([")) - static_cast<int>(text::is_one_of(letter, ")]"));
    previous = letter;
  }
  return loosest;
}

bool needs_parentheses(std::string_view before, std::string_view value, std::string_view after) {
  const bool follows_factor = !before.empty() && text::is_one_of(before.back(), "0123456789)");
  const bool leads_factor =
      !after.empty() && (text::is_ascii_letter(after[0]) || text::is_one_of(after[0], "({"));
  const std::size_t last = before.find_last_not_of(' ');
  const std::size_t first = after.find_first_not_of(' ');
  const char left = last == std::string_view::npos ? '=' : before[last];
  const char right = first == std::string_view::npos || after.starts_with(" !=") ? '=' : after[first];
  const bool is_base = text::is_one_of(right, "^!");
  const bool is_arrow = before.ends_with("<- ");
  if (value.starts_with('-') && (is_base || follows_factor || (text::is_one_of(left, "+-*/^") && !is_arrow)))
    return true;
  const Binding binding = binding_of(value);
  if (is_base || left == '^' || left == '_') return binding != Binding::atom;
  if (left == '/') return binding < Binding::power;
  const bool is_factor = follows_factor || leads_factor || left == '*' || right == '/';
  if (binding == Binding::fraction) return is_factor;
  return binding == Binding::sum && (is_factor || right == '*' || (left == '-' && !is_arrow));
}

}  // namespace

void fill_line(Line& line, const char* pattern, std::initializer_list<CellSource> values) {
  std::string& text = line.text;
  const CellSource* next = values.begin();
  for (std::string_view rest = pattern; !rest.empty();) {
    const bool is_blank = rest.starts_with("{?}");
    if (next == values.end() || !(is_blank || rest.starts_with("{}"))) {
      text += rest[0];
      rest.remove_prefix(1);
      continue;
    }
    rest.remove_prefix(is_blank ? 3 : 2);
    const std::string value = (next++)->to_text();
    const bool is_wrapped = needs_parentheses(text, value, rest);
    if (is_wrapped) text += '(';
    if (is_blank) line.blank = TextRange{text.size(), text.size() + value.size()};
    text += value;
    if (is_wrapped) text += ')';
  }
}

std::string formula(const char* pattern, std::initializer_list<CellSource> values) {
  Line line;
  fill_line(line, pattern, values);
  return std::move(line.text);
}

}  // namespace seminum::explain
