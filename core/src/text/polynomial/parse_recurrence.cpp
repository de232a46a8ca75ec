#include <algorithm>

#include "seminum/text/recurrence.hpp"
#include "sequence/recurrence.hpp"
#include "text/polynomial/expansion.hpp"
#include "text/polynomial/variable.hpp"

namespace seminum::text {
namespace {

/// The index in the key of the term n. That of the term n + k is k more, and a bare letter has 0.
constexpr std::int64_t present_term = 100000;

/// Steps over the next character if it is one of these, or its subscript form.
char32_t skip_index_character(std::string_view text, std::size_t& at, const char* characters) {
  const Glyph glyph = visible_at(text, at);
  const char32_t place = glyph.code - U'₀';
  const char32_t code = glyph.code == U'ₙ' ? U'n' : place < 12 ? U"0123456789+-"[place] : glyph.code;
  if (!is_one_of(code, characters)) return 0;
  at = glyph.end;
  return code;
}

/// The VariableReader for `a(n-1)`, `a[n-1]`, `a_n`, `a_(n-1)`, `a_{n-1}` and `aₙ₋₁`.
bool read_sequence_term(std::string_view text, std::string_view word, Token& token) {
  token.symbol = Symbol::variable;
  token.letter = glyph_at(word, 0).code;
  if (glyph_at(word, 0).end != word.size()) return false;
  std::size_t at = token.end;
  const bool is_subscript = glyph_at(text, at).code == U'ₙ';
  const bool is_marked = skip_word(text, at, "_");
  const char32_t opener = skip_index_character(text, at, "([{");
  if (token.letter == 'n' && !is_marked) return true;
  const auto require_index = [&](bool is_read) {
    if (!is_read)
      refuse_at(text, token.begin, "write a term with its index in n, as in a(n), a(n-1) or a_(n+2)");
  };
  require_index((is_subscript || is_marked || opener != 0) && skip_index_character(text, at, "n") != 0);
  const bool has_offset = opener != 0 || glyph_at(text, at).code - U'₊' < 2;
  const char32_t sign = has_offset ? skip_index_character(text, at, "+-") : 0;
  std::int64_t offset = 0;
  if (sign != 0) {
    while (const char32_t digit = skip_index_character(text, at, "0123456789")) {
      offset = 10 * offset + (digit - '0');
      if (offset >= present_term)
        refuse_at(text, token.begin, "an index is less than {} from n", {present_term});
    }
    require_index(offset > 0);
  }
  require_index(opener == 0 || skip_index_character(text, at,
                                                    opener == '('   ? ")"
                                                    : opener == '[' ? "]"
                                                                    : "}") != 0);
  token.number = present_term + (sign == '-' ? -offset : offset);
  token.end = at;
  return true;
}

std::int64_t index_of_key(VariableKey key) {
  return static_cast<std::uint32_t>(key);
}

/// The keys of n and of the terms, which must be of one sequence, in order.
std::vector<VariableKey> terms_named_in(const Syntax& syntax) {
  std::vector<VariableKey> keys;
  VariableKey name = 0;
  for (const Node& node : syntax.nodes()) {
    if (node.kind != NodeKind::variable) continue;
    const VariableKey letter = node.number - index_of_key(node.number);
    if (letter != node.number && name == 0) name = letter;
    if (letter != node.number && letter != name) {
      refuse_at(syntax.text(), node.position, "a rule is about one sequence, but here are two: {} and {}",
                {name_of(name), name_of(letter)});
    }
    const auto place = std::lower_bound(keys.begin(), keys.end(), node.number);
    if (place == keys.end() || *place != node.number) keys.insert(place, node.number);
  }
  return keys;
}

}  // namespace
}  // namespace seminum::text

namespace seminum {

ParsedRecurrence parse_recurrence(std::string_view rule, const std::vector<Rational>& initial) {
  text::Syntax syntax(rule, text::Dialect::equation, text::read_sequence_term);
  syntax.start(0, rule.size());
  const text::NodeIndex left = syntax.expression();
  if (!syntax.skip(text::Symbol::equals))
    text::refuse_at(rule, syntax.token().begin, "a rule is an equation, such as a(n) = a(n-1) + a(n-2)");
  const text::NodeIndex difference = syntax.minus_expression(left);
  syntax.finish();
  const std::vector<text::VariableKey> keys = text::terms_named_in(syntax);
  const Integer no_modulus;
  text::Expansion expansion(syntax, no_modulus, keys);
  expansion.check(difference);

  const text::Terms terms = expansion.expand(difference);
  const auto index_of = [&](const text::Term& term) {
    return term.power == 0 || term.coefficient.is_zero() ? 0 : text::index_of_key(keys[term.power - 1]);
  };
  std::int64_t latest = 0;
  std::int64_t earliest = 2 * text::present_term;
  for (const text::Term& term : terms) {
    latest = std::max(latest, index_of(term));
    if (index_of(term) != 0) earliest = std::min(earliest, index_of(term));
  }
  if (earliest >= latest) text::refuse_at(rule, 0, "the rule must relate a term to an earlier one");
  const auto order = static_cast<std::size_t>(latest - earliest);
  require_recurrence_shape(order, initial.size());

  // The sum of weights[j] x(m - j) and constant + slope n is 0, where m is the latest index.
  std::vector<Rational> weights(order + 3);
  Rational constant;
  Rational slope;
  for (const text::Term& term : terms) {
    const std::int64_t index = index_of(term);
    (index != 0        ? weights[static_cast<std::size_t>(latest - index)]
     : term.power == 0 ? constant
                       : slope) += term.coefficient;
  }
  const std::size_t raised = order + (slope ? 2 : constant ? 1 : 0);
  ParsedRecurrence parsed{std::vector<Rational>(raised), initial};
  for (std::size_t m = order; m < raised; ++m) {
    Rational sum = constant + slope * (static_cast<std::int64_t>(m) + text::present_term - latest);
    for (std::size_t back = 1; back <= order; ++back) sum += weights[back] * parsed.initial[m - back];
    parsed.initial.push_back(-sum / weights[0]);
  }
  // Subtracting the rule one place earlier removes the highest power of n.
  for (std::size_t m = order; m < raised; ++m)
    for (std::size_t back = m + 1; back > 0; --back) weights[back] -= weights[back - 1];
  for (std::size_t back = 1; back <= raised; ++back)
    parsed.coefficients[back - 1] = -weights[back] / weights[0];
  return parsed;
}

}  // namespace seminum
