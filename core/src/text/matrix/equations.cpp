#include <algorithm>

#include "matrix/shape.hpp"
#include "text/matrix/forms.hpp"
#include "text/matrix/statements.hpp"
#include "text/polynomial/expansion.hpp"
#include "text/polynomial/variable.hpp"

namespace seminum::text {
namespace {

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
  // New names wait at the end until they outnumber the sorted ones, so that no order takes quadratic time.
  std::size_t sorted = 0;
  const auto sort = [&] {
    std::make_heap(unknowns.begin(), unknowns.end());
    std::sort_heap(unknowns.begin(), unknowns.end());
    unknowns.erase(std::unique(unknowns.begin(), unknowns.end()), unknowns.end());
    sorted = unknowns.size();
  };
  for (const Node& node : syntax.nodes()) {
    if (node.kind != NodeKind::variable) continue;
    if (std::binary_search(unknowns.data(), unknowns.data() + sorted, node.number)) continue;
    unknowns.push_back(node.number);
    if (unknowns.size() > 2 * sorted) sort();
    // After d, the e of 2e-3f may be the next unknown.
    const auto letter = static_cast<char32_t>(node.number >> 32);
    syntax.require_plain_exponents(is_one_of(letter, "dD") ? letter + 1 : letter);
  }
  sort();
  matrix::require_dimensions({equations, unknowns.size()});
  if (unknowns.empty()) refuse_at(syntax.text(), 0, "the equations have no unknown");
  return unknowns;
}

/// A phone capitalises the start of a line. If x and X never meet, and there are too few equations for both,
/// they were more likely meant as one.
void require_one_case(const Syntax& syntax, std::span<const Span> statements,
                      std::span<const VariableKey> unknowns) {
  constexpr VariableKey case_bit = VariableKey{'a' - 'A'} << 32;
  if (unknowns.size() <= statements.size()) return;
  const Node* suspect = nullptr;
  // The unknowns of the equation that the nodes have reached.
  std::vector<VariableKey> met;
  auto statement = statements.begin();
  for (const Node& node : syntax.nodes()) {
    const VariableKey twin = node.number ^ case_bit;
    if (node.kind != NodeKind::variable || node.number >> 32 > 'z' ||
        !std::binary_search(unknowns.begin(), unknowns.end(), twin))
      continue;
    for (; node.position >= statement->end; ++statement) met.clear();
    if (std::binary_search(met.begin(), met.end(), twin)) return;
    if (!std::binary_search(met.begin(), met.end(), node.number))
      met.insert(std::lower_bound(met.begin(), met.end(), node.number), node.number);
    if (suspect == nullptr && (node.number & case_bit) == 0) suspect = &node;
  }
  if (suspect == nullptr) return;
  refuse_at(syntax.text(), suspect->position,
            "{} and {} could be one unknown or two; use one case, or another letter",
            {name_of(suspect->number), name_of(suspect->number ^ case_bit)});
}

/// The ring is the caller's to choose, so the modulus of a congruence is at least reported.
void report_modulus(std::string_view text, Span statement, std::vector<std::string>& skipped) {
  text = up_to(text, statement);
  std::size_t at = find_word(text, find_any(text, statement, "=").end, "mod");
  if (at == text.size()) return;
  while (!is_digit(text[at - 1]) && !is_one_of(text[at - 1], " =)")) --at;
  add_skipped(skipped, text, {at, text.size()});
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

bool holds_equations(std::string_view text) {
  const Glyph equals = find_any(text, {0, text.size()}, "=");
  if (equals.code == 0) return false;
  const Glyph line_end = find_any(text, {equals.end, text.size()}, "\n");
  const Span rest{line_end.end, text.size()};
  if (trimmed(text, rest).empty() || find_any(text, rest, "=").code != 0) return true;
  // One equation followed by something else is a fault to report, unless it is `sep=;` or `A =`.
  return find_any(text, {equals.end, line_end.begin}, "0123456789").code != 0;
}

void read_equations(std::string_view text, matrix::System& system) {
  Span all = trimmed(text, {0, text.size()});
  const bool numbered = pattern_of(text, all).starts_with("[0]");
  if (!numbered && is_one_of(text[all.begin], "{[") && is_one_of(text[all.end - 1], "}]"))
    all = {all.begin + 1, all.end - 1};
  text = up_to(text, all);
  Syntax syntax(text, Dialect::equation, read_unknown);
  std::vector<NodeIndex> equations;
  std::vector<Span> statements = split_statements(text, all, system.skipped);
  remove_numbering(text, statements);
  for (const Span statement : statements) {
    equations.push_back(read_equation(syntax, statement));
    report_modulus(text, statement, system.skipped);
  }
  const std::vector<VariableKey> unknowns = unknowns_of(syntax, equations.size());
  require_one_case(syntax, statements, unknowns);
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
}

}  // namespace seminum::text
