#include "text/expression/syntax.hpp"

namespace seminum::text {

void Syntax::read_further_arguments(Chain& chain) {
  const Function function = nodes_[chain.node].function;
  // The place of a comma that looks like the one in 1,500.
  std::size_t like_grouping = 0;
  bool spaced = false;
  while (token_.symbol == Symbol::comma) {
    const Token comma = token_;
    const Node& before = nodes_[chain.last];
    const bool after_short_number = previous_ == Symbol::small && before.number < 1000;
    advance();
    spaced |= token_.begin != comma.end;
    if (after_short_number && token_.symbol == Symbol::small && token_.begin == comma.end &&
        token_.end == comma.end + 3) {
      like_grouping = comma.begin;
      spaced |= token_.number < 100;
    }
    if (like_grouping != 0 && spaced)
      refuse_at(text_, like_grouping, "this comma could group digits, but in a function it parts arguments");
    if (function == Function::pow && nodes_[chain.node].kind == NodeKind::power &&
        nodes_[chain.node].number == 2) {
      chain = start_chain(NodeKind::reduction, Symbol::times, chain.node);
      append(chain, Symbol::modulo, expression());
    } else {
      append(chain, Symbol::power, expression());
    }
  }
}

NodeIndex Syntax::call() {
  const Token name = token_;
  const auto function = static_cast<Function>(name.number);
  const Excerpt written{text_, name.begin, name.end};
  // Powers and factorials have nodes of their own, which can be sized and reduced.
  const NodeKind kind = function == Function::pow         ? NodeKind::power
                        : function == Function::factorial ? NodeKind::factorial
                                                          : NodeKind::function;
  powers_ += kind == NodeKind::power ? 1 : 0;
  Chain chain{add_node(kind, name.begin)};
  nodes_[chain.node].function = function;
  advance();
  const Token opener = token_;
  descend(bracket_depth_);
  if (name.letter == U'√') {
    append(chain, Symbol::times, atom());
  } else if (name.letter == '\\' && function == Function::binomial) {
    append(chain, Symbol::times, bracketed());
    append(chain, Symbol::power, bracketed());
  } else {
    // \sqrt[3]{8} is another root.
    if (opener.symbol != Symbol::open || (name.letter == '\\' && opener.letter == ']'))
      refuse_at(text_, name.begin, "{} needs its arguments in round brackets", {written});
    ++call_depth_;
    advance();
    append(chain, Symbol::times, expression());
    read_further_arguments(chain);
    --call_depth_;
    close(opener);
  }
  --bracket_depth_;
  const std::int64_t count = nodes_[chain.node].number;
  const bool takes_one = function < Function::gcd;
  const bool takes_many = function == Function::gcd || function == Function::lcm;
  if (takes_many ? count < 2 : count != (takes_one ? 1 : 2)) {
    refuse_at(text_, name.begin, "{} takes {}",
              {written, takes_one    ? "one argument"
                        : takes_many ? "two arguments or more"
                                     : "two arguments"});
  }
  return chain.node;
}

}  // namespace seminum::text
