#include <algorithm>

#include "matrix/shape.hpp"
#include "text/matrix/forms.hpp"
#include "text/polynomial/expansion.hpp"

namespace seminum::text {
namespace {

/// What may wrap an equation: LaTeX's displays, and the quotes of a CSV cell.
constexpr const char* wrappers[] = {"\\[", "\\]", "\\left\\{", "\\right.", "$", "\""};

std::size_t skip_wrappers(std::string_view text, std::size_t at) {
  for (;;) {
    const std::size_t begin = visible_at(text, at).begin;
    at = begin;
    for (const char* wrapper : wrappers) skip_word(text, at, wrapper);
    if (skip_word(text, at, "\\begin{array}{") || skip_word(text, at, "\\begin{") ||
        skip_word(text, at, "\\end{"))
      at = find_any(text, {at, text.size()}, "}").end;
    if (at == begin) return at;
  }
}

/// Takes the text up to a line end, a semicolon, LaTeX's \\, or a comma that no digit follows.
Span take_statement(std::string_view text, std::size_t& at) {
  const std::size_t begin = skip_wrappers(text, at);
  for (at = begin;;) {
    const Glyph stop = find_any(text, {at, text.size()}, "\n;,\\\"");
    const Glyph next = glyph_at(text, stop.end);
    at = stop.end;
    if (stop.code == ',' && is_digit(next.code)) continue;
    if (stop.code == '\\') {
      std::size_t after = stop.begin;
      if (next.code == '\\') {
        at = next.end;
      } else if (skip_word(text, after, "\\end{") || skip_word(text, after, "\\]")) {
        at = stop.begin;
      } else {
        at = next.end;
        continue;
      }
    }
    return trimmed(text, {begin, stop.begin});
  }
}

/// A comment starts with #. A title starts with a word, as no equation does, and its line has no relation or
/// sum.
bool starts_remark(std::string_view text, Span statement, bool may_be_title) {
  Glyph glyph = glyph_at(up_to(text, statement), statement.begin);
  if (glyph.code == '#') return true;
  std::size_t letters = 0;
  for (; is_letter(glyph.code); glyph = glyph_at(text, glyph.end)) ++letters;
  return may_be_title && letters >= 3 &&
         find_any(text, {statement.begin, text.size()}, "=+<>\n").code == '\n';
}

/// Whether the text is equations, and not a table with an = in its title.
bool holds_equations(std::string_view text) {
  const Glyph equals = find_any(text, {0, text.size()}, "=");
  if (equals.code == 0) return false;
  const Glyph line_end = find_any(text, {equals.end, text.size()}, "\n");
  const Span rest{line_end.end, text.size()};
  if (trimmed(text, rest).empty() || find_any(text, rest, "=").code != 0) return true;
  // One equation followed by something else is a fault to report, unless it is `sep=;` or `A =`.
  return find_any(text, {equals.end, line_end.begin}, "0123456789").code != 0;
}

/// Alphabetical, except that w follows x, y and z.
std::size_t column_of(std::size_t rank, std::span<const VariableKey> unknowns) {
  const auto before = [&](char letter) {
    return static_cast<std::size_t>(
        std::lower_bound(unknowns.begin(), unknowns.end(), VariableKey{letter} << 32) - unknowns.begin());
  };
  const std::size_t first_w = before('w');
  const std::size_t first_x = before('x');
  const std::size_t after_z = before('z' + 1);
  if (first_w != 0 || rank >= after_z) return rank;
  return rank < first_x ? rank + (after_z - first_x) : rank - first_x;
}

std::vector<VariableKey> unknowns_of(const Syntax& syntax, std::size_t equations) {
  std::vector<VariableKey> unknowns;
  for (const Node& node : syntax.nodes()) {
    if (node.kind != NodeKind::variable) continue;
    const auto place = std::lower_bound(unknowns.begin(), unknowns.end(), node.number);
    if (place != unknowns.end() && *place == node.number) continue;
    unknowns.insert(place, node.number);
    matrix::require_dimensions({equations, unknowns.size()});
    // After d, the e of 2e-3f may be the next unknown.
    const auto letter = static_cast<char32_t>(node.number >> 32);
    syntax.require_plain_exponents(is_one_of(letter, "dD") ? letter + 1 : letter);
  }
  if (unknowns.empty()) refuse_at(syntax.text(), 0, "the equations have no unknown");
  return unknowns;
}

/// The numbers of a list, as in `(2) x = 1`, `2. x = 1` and `x = 1 (2)`, would be read as factors.
void require_unnumbered(std::string_view text, Span statement) {
  text = up_to(text, statement);
  char32_t before = 0;
  for (Span rest = statement; !rest.empty();) {
    const Span word{rest.begin, std::max(end_of_value(text, rest, false), glyph_at(text, rest.begin).end)};
    const std::string pattern = pattern_of(text, word);
    rest.begin = visible_at(text, word.end).begin;
    const char32_t after = glyph_at(text, rest.begin).code;
    const bool bracketed = pattern == "(0)" || pattern == "[0]";
    const bool leads = before == 0 && (bracketed || pattern == "0.") && !is_one_of(after, "=*/^");
    if (leads || (bracketed && after == 0 && !is_one_of(before, "=+-*/^"))) {
      refuse_at(text, word.begin, "{} looks like the number of the equation; remove it, or multiply with *",
                {Excerpt{text, word.begin, word.end}});
    }
    before = static_cast<unsigned char>(text[word.end - 1]);
  }
}

NodeIndex read_equation(Syntax& syntax, Span statement) {
  syntax.start(statement.begin, statement.end);
  const NodeIndex left = syntax.expression();
  if (!syntax.skip(Symbol::equals)) {
    syntax.finish();
    refuse_at(syntax.text(), statement.end, "an equation needs an =");
  }
  const NodeIndex difference = syntax.minus_expression(left);
  syntax.finish();
  return difference;
}

}  // namespace

bool read_equations(std::string_view text, matrix::System& system) {
  if (!holds_equations(text)) return false;
  Span all = trimmed(text, {0, text.size()});
  if (is_one_of(text[all.begin], "{[") && is_one_of(text[all.end - 1], "}]"))
    all = {all.begin + 1, all.end - 1};
  text = up_to(text, all);
  Syntax syntax(text, Dialect::equation);
  std::vector<NodeIndex> equations;
  for (std::size_t at = all.begin; at < text.size();) {
    const Span statement = take_statement(text, at);
    if (starts_remark(text, statement, equations.empty())) {
      const Glyph line_end = find_any(text, {statement.begin, text.size()}, "\n");
      add_skipped(system.skipped, text, {statement.begin, line_end.begin});
      at = line_end.end;
    } else if (!statement.empty()) {
      require_unnumbered(text, statement);
      equations.push_back(read_equation(syntax, statement));
      matrix::require_dimensions({equations.size(), 1});
    }
  }
  const std::vector<VariableKey> unknowns = unknowns_of(syntax, equations.size());
  const Integer no_modulus;
  Expansion expansion(syntax, no_modulus, unknowns);
  for (const NodeIndex equation : equations) expansion.check(equation);
  system.a = matrix::Matrix<Rational>(equations.size(), unknowns.size());
  system.b = std::vector<Rational>(equations.size());
  system.variables = std::vector<std::string>(unknowns.size());
  for (std::size_t rank = 0; rank < unknowns.size(); ++rank)
    system.variables[column_of(rank, unknowns)] = name_of(unknowns[rank]);
  for (std::size_t row = 0; row < equations.size(); ++row) {
    for (Term& term : expansion.expand(equations[row])) {
      if (term.power == 0) {
        system.b[row] = -term.coefficient;
      } else {
        system.a(row, column_of(term.power - 1, unknowns)) = std::move(term.coefficient);
      }
    }
  }
  return true;
}

}  // namespace seminum::text
