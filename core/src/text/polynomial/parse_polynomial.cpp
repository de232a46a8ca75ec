#include "ring/instantiate.hpp"
#include "ring/residue_count.hpp"
#include "seminum/text/polynomial.hpp"
#include "text/polynomial/expansion.hpp"

namespace seminum::text {
namespace {

/// What stands before the polynomial: `f(x) =`, `y =` or nothing.
struct Heading {
  std::size_t end = 0;
  VariableKey name = 0;
  VariableKey variable = 0;
};

bool is_zero_token(const Token& token) {
  return token.symbol == Symbol::small && token.number == 0;
}

Heading read_heading(std::string_view text) {
  Token token;
  const auto next_is = [&](Symbol symbol) {
    token = token_at(text, token.end, Dialect::polynomial);
    return token.symbol == symbol;
  };
  if (!next_is(Symbol::variable)) return {};
  Heading heading{.name = key_of(token)};
  if (next_is(Symbol::open)) {
    if (!next_is(Symbol::variable)) return {};
    heading.variable = key_of(token);
    if (!next_is(Symbol::close) || heading.variable == heading.name) return {};
    next_is(Symbol::equals);
  }
  if (token.symbol != Symbol::equals) return {};
  heading.end = token.end;
  // x = 0 is the polynomial x.
  if (heading.variable == 0 && next_is(Symbol::small) && is_zero_token(token) && next_is(Symbol::end))
    return {};
  return heading;
}

[[noreturn]] void refuse_equation(std::string_view text, std::size_t at) {
  refuse_at(text, at, "only 0 may follow = in a polynomial; move every term to the left");
}

void require_one_variable(const Syntax& syntax, const Heading& heading) {
  VariableKey variable = heading.variable;
  for (const Node& node : syntax.nodes()) {
    if (node.kind != NodeKind::variable || node.number == variable) continue;
    if (variable != 0) {
      refuse_at(syntax.text(), node.position, "a polynomial has one variable, but here are two: {} and {}",
                {name_of(variable), name_of(node.number)});
    }
    variable = node.number;
  }
  // Neither x = 5 nor x = x^2 gives a polynomial a name.
  if (heading.end != 0 && (variable == 0 || variable == heading.name))
    refuse_equation(syntax.text(), heading.end);
  syntax.require_plain_exponents(static_cast<char32_t>(variable >> 32));
}

Terms parse_terms(std::string_view text, const Integer& modulus, bool integers_only) {
  Syntax syntax(text, Dialect::polynomial);
  const Heading heading = read_heading(text);
  syntax.start(heading.end, text.size());
  const NodeIndex root = syntax.expression();
  if (syntax.skip(Symbol::equals)) {
    const Token right_side = syntax.token();
    if (!is_zero_token(right_side) || !syntax.skip(Symbol::small) || syntax.token().symbol != Symbol::end)
      refuse_equation(text, right_side.begin);
  }
  syntax.finish();
  require_one_variable(syntax, heading);
  Expansion expansion(syntax, modulus, {});
  expansion.check(root);
  Terms terms = expansion.expand(root);
  for (const Term& term : terms) {
    if (integers_only && !term.coefficient.is_integer())
      refuse_at(text, term.position, "{} is not an integer; work over the rationals", {term.coefficient});
  }
  return terms;
}

}  // namespace
}  // namespace seminum::text

namespace seminum::poly {

template <BuiltInOrCountingRing R>
Poly<R> parse(const R& ring, std::string_view text) {
  const text::Terms terms = text::parse_terms(text, ring.characteristic(), std::is_same_v<R, Integers>);
  Poly<R> f(text::length_of(terms));
  if constexpr (std::is_same_v<R, Residues>) require_residue_count(f.size(), ring.characteristic());
  for (const text::Term& term : terms) f[term.power] = ring.from_rational(term.coefficient);
  trim(ring, f);
  return f;
}

#define SEMINUM_INSTANTIATE(R) template Poly<R> parse(const R&, std::string_view);
SEMINUM_FOR_EACH_RING(SEMINUM_INSTANTIATE)
#undef SEMINUM_INSTANTIATE

}  // namespace seminum::poly
