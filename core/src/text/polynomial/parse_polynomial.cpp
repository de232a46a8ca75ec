#include "ring/instantiate.hpp"
#include "ring/residue_count.hpp"
#include "seminum/text/polynomial.hpp"
#include "text/polynomial/expansion.hpp"
#include "text/polynomial/sympy_poly.hpp"
#include "text/polynomial/variable.hpp"

namespace seminum::text {
namespace {

/// Passes over `f(x) =`, and over `y =` where another variable follows. Any other = makes an equation.
PolynomialPart after_heading(std::string_view text) {
  const PolynomialPart whole{0, text.size()};
  Token token;
  const auto next_is = [&](Symbol symbol) {
    token = token_at(text, token.end, Dialect::polynomial, read_variable);
    return token.symbol == symbol;
  };
  if (!next_is(Symbol::variable)) return whole;
  const VariableKey name = key_of(token);
  PolynomialPart part = whole;
  if (next_is(Symbol::open)) {
    if (!next_is(Symbol::variable)) return whole;
    part.variable = key_of(token);
    if (!next_is(Symbol::close) || part.variable == name) return whole;
    next_is(Symbol::equals);
  }
  if (token.symbol != Symbol::equals) return whole;
  part.begin = token.end;
  if (part.variable != 0) return part;
  // A comma may part the arguments of a function; where it groups digits, a variable is found all the same.
  do {
    token = token_at(text, token.end, Dialect::polynomial, read_variable, true);
  } while (token.symbol != Symbol::variable && token.symbol != Symbol::end);
  return token.symbol == Symbol::variable && key_of(token) != name ? part : whole;
}

void require_one_variable(const Syntax& syntax, VariableKey variable) {
  for (const Node& node : syntax.nodes()) {
    if (node.kind != NodeKind::variable || node.number == variable) continue;
    if (variable != 0) {
      refuse_at(syntax.text(), node.position, "a polynomial has one variable, but here are two: {} and {}",
                {name_of(variable), name_of(node.number)});
    }
    variable = node.number;
  }
  syntax.require_plain_exponents(static_cast<char32_t>(variable >> 32));
}

/// An equation is its left side minus its right.
NodeIndex read_sides(Syntax& syntax) {
  NodeIndex root = syntax.expression();
  if (!syntax.at_end() && syntax.skip(Symbol::equals)) {
    const NodeIndex left = root;
    root = syntax.minus_expression(left);
    const Node& right = syntax[syntax[left].next];
    // Reducing only the right side of a congruence would make it another equation.
    if (right.kind == NodeKind::reduction && syntax[syntax[right.first].next].link == Symbol::modulo)
      refuse_at(syntax.text(), right.position, "this is a congruence; give the modulus apart from the text");
  }
  if (!syntax.at_end()) syntax.finish();
  return root;
}

Terms parse_terms(std::string_view text, const Integer& modulus, bool integers_only) {
  Syntax syntax(text, Dialect::polynomial, read_variable);
  PolynomialPart part;
  if (!read_sympy_poly(text, modulus, part)) part = after_heading(text);
  syntax.start(part.begin, part.end);
  const NodeIndex root = read_sides(syntax);
  require_one_variable(syntax, part.variable);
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
