#include "text/expression/fraction_part.hpp"
#include "text/expression/syntax.hpp"

namespace seminum::text {

bool Syntax::at_bracketed_modulus() const {
  return token_.symbol == Symbol::open && next_token().symbol == Symbol::modulo;
}

/// A % after a number is a remainder if a modulus follows, as in `7 % 3` and `7 % -3`.
bool Syntax::at_percent_sign(const Token& number) const {
  if (token_.symbol != Symbol::remainder) return false;
  const Token next = next_token();
  const bool attached = token_.begin == number.end;
  if (next.symbol == Symbol::plus || next.symbol == Symbol::minus)
    return attached || is_space(glyph_at(text_, next.end).code);
  if (next.symbol == Symbol::variable) return attached;
  return next.symbol == Symbol::end || is_one_of(static_cast<char32_t>(next.symbol), "*/=),");
}

/// A number never multiplies from the right, since (x + 1)2 may have lost its ^, and nor does a new line.
bool Syntax::at_juxtaposed_factor() const {
  if (token_.starts_line) return false;
  if (token_.symbol == Symbol::open) return !at_bracketed_modulus();
  // 2\frac{1}{2} may be two and a half.
  if (token_.symbol == Symbol::fraction) return previous_ != Symbol::small && previous_ != Symbol::literal;
  return token_.symbol == Symbol::variable || token_.symbol == Symbol::function;
}

NodeIndex Syntax::expression() {
  const NodeIndex first = sum();
  if (token_.symbol != Symbol::modulo && !at_bracketed_modulus()) return first;
  Chain chain = start_chain(NodeKind::reduction, Symbol::times, first);
  while (skip(Symbol::modulo)) append(chain, Symbol::modulo, modulus());
  if (at_bracketed_modulus()) {
    const Token opener = token_;
    advance();
    advance();
    append(chain, Symbol::modulo, sum());
    close(opener);
  }
  return chain.node;
}

/// In `mod 10^9 + 7` the whole sum is meant, but `mod 5 + 1` is read both ways.
NodeIndex Syntax::modulus() {
  const std::size_t powers_before = powers_;
  const NodeIndex first = signed_power();
  const Token after_first = token_;
  const NodeIndex term = factors(first);
  const bool has_power = powers_ != powers_before;
  Chain chain = start_chain(NodeKind::sum, Symbol::plus, term);
  for (Symbol link = token_.symbol; skip(Symbol::plus) || skip(Symbol::minus); link = token_.symbol)
    append(chain, link, product());
  if (token_.symbol == Symbol::remainder) refuse_token("{} could be read in two ways here; add brackets");
  if (!has_power && token_.begin != after_first.begin)
    refuse_at(text_, after_first.begin, "it is not clear where the modulus ends; add brackets");
  return chain.node;
}

NodeIndex Syntax::minus_expression(NodeIndex left) {
  Chain chain = start_chain(NodeKind::sum, Symbol::plus, left);
  append(chain, Symbol::minus, expression());
  return chain.node;
}

NodeIndex Syntax::sum() {
  const NodeIndex first = product();
  if (token_.symbol != Symbol::plus && token_.symbol != Symbol::minus) return first;
  Chain chain = start_chain(NodeKind::sum, Symbol::plus, first);
  for (Token sign = token_; skip(Symbol::plus) || skip(Symbol::minus); sign = token_) {
    const Node before = nodes_[chain.last];
    const bool may_be_modulus = chain.last == percentage_ && token_.begin == sign.end;
    const NodeIndex term = product();
    // A calculator takes 200 + 10% for 220. Of 1 + 10% and of sums of fractions there is one reading.
    const bool after_amount =
        before.kind == NodeKind::small
            ? before.number > 1
            : before.kind == NodeKind::literal && is_one_of(text_[before.position], "123456789");
    if (term == percentage_ ? after_amount : may_be_modulus)
      refuse_at(text_, sign.begin, "this sum with a % could be read in two ways; write a decimal instead");
    append(chain, sign.symbol, term);
  }
  return chain.node;
}

NodeIndex Syntax::product() {
  const NodeIndex first = factors(signed_power());
  if (token_.symbol != Symbol::remainder) return first;
  Chain chain = start_chain(NodeKind::reduction, Symbol::times, first);
  while (skip(Symbol::remainder)) {
    append(chain, Symbol::remainder, signed_power());
    if (at_juxtaposed_factor()) refuse_token("it is not clear where the modulus ends; add brackets");
    if (token_.symbol == Symbol::times || token_.symbol == Symbol::divide)
      append(chain, Symbol::times, factors(add_node(NodeKind::small, token_.begin, 1)));
  }
  return chain.node;
}

NodeIndex Syntax::factors(NodeIndex first) {
  Chain chain{first};
  for (;;) {
    const Symbol link = token_.symbol == Symbol::divide ? Symbol::divide : Symbol::times;
    const bool written = skip(link);
    if (!written && !at_juxtaposed_factor()) return chain.node;
    if (chain.last == no_node) chain = start_chain(NodeKind::product, Symbol::times, first);
    const std::size_t position = token_.begin;
    const NodeIndex operand = signed_power();
    // 3/2x is a coefficient and its variable, but people disagree about 6/2(1 + 2) and x/2y.
    const bool after_coefficient = !nodes_[chain.node].has_variable && nodes_[operand].has_variable;
    if (!written && nodes_[chain.last].link == Symbol::divide && !after_coefficient)
      refuse_at(text_, position, "it is not clear whether this factor is in the divisor; add * or brackets");
    append(chain, link, operand);
  }
}

NodeIndex Syntax::signed_power() {
  const std::size_t position = token_.begin;
  bool negative = false;
  for (Symbol sign = token_.symbol; skip(Symbol::plus) || skip(Symbol::minus); sign = token_.symbol)
    negative ^= sign == Symbol::minus;
  const NodeIndex operand = power();
  if (!negative) return operand;
  Chain negation{add_node(NodeKind::sum, position)};
  append(negation, Symbol::minus, operand);
  if (operand == percentage_) percentage_ = negation.node;
  return negation.node;
}

NodeIndex Syntax::power() {
  NodeIndex base = atom();
  if (skip(Symbol::factorial)) base = start_chain(NodeKind::factorial, Symbol::factorial, base).node;
  if (token_.symbol != Symbol::power && token_.symbol != Symbol::superscript) return base;
  ++powers_;
  Chain chain = start_chain(NodeKind::power, Symbol::times, base);
  if (skip(Symbol::power)) {
    descend(power_depth_);
    append(chain, Symbol::power, signed_power());
    --power_depth_;
  } else {
    append(chain, Symbol::power, add_node(NodeKind::small, token_.begin, token_.number));
    advance();
  }
  return chain.node;
}

NodeIndex Syntax::bracketed() {
  const Token opener = token_;
  if (opener.symbol != Symbol::open) refuse_token("\\frac and \\binom need two parts in braces");
  descend(bracket_depth_);
  advance();
  const NodeIndex inner = expression();
  close(opener);
  --bracket_depth_;
  return inner;
}

NodeIndex Syntax::atom() {
  if (token_.symbol == Symbol::open) return bracketed();
  if (skip(Symbol::fraction)) {
    Chain chain = start_chain(NodeKind::product, Symbol::times, bracketed());
    append(chain, Symbol::divide, bracketed());
    return chain.node;
  }
  if (token_.symbol == Symbol::function) return call();
  if (token_.symbol == Symbol::small || token_.symbol == Symbol::literal) return number();
  if (token_.symbol != Symbol::variable)
    refuse_token(token_.symbol == Symbol::end ? "a number is missing at the end"
                                              : "a number is missing before {}");
  const NodeIndex variable = add_node(NodeKind::variable, token_.begin, key_of(token_));
  advance();
  return variable;
}

NodeIndex Syntax::number() {
  const Token number = token_;
  const bool is_divisor = previous_ == Symbol::divide && text_[number.begin - 1] == '/';
  const NodeIndex leaf =
      number.symbol == Symbol::small
          ? add_node(NodeKind::small, number.begin, number.number)
          : add_node(NodeKind::literal, number.begin, static_cast<std::int64_t>(number.end));
  if (number.letter != 0) {
    ++powers_;
    Token& first_scientific = scientific_[number.letter == 'e' ? 0 : 1];
    if (first_scientific.symbol == Symbol::end) first_scientific = number;
  }
  advance();
  const bool percent = at_percent_sign(number);
  // 1/2% may be half a percent.
  if (percent && is_divisor) refuse_token("{} could be read in two ways here; write a decimal instead");
  if (percent) advance();
  // The first node of a text has the index 1.
  if (number.alone && (leaf != 1 || !at_end()))
    refuse_in_expression(text_, number.begin, literal_of(nodes_[leaf]));
  if (!percent) return leaf;
  Chain hundredths = start_chain(NodeKind::product, Symbol::times, leaf);
  append(hundredths, Symbol::divide, add_node(NodeKind::small, number.begin, 100));
  return percentage_ = hundredths.node;
}

}  // namespace seminum::text
