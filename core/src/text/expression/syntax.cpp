#include "text/expression/syntax.hpp"

#include "seminum/base/limits.hpp"

namespace seminum::text {

VariableKey key_of(const Token& variable) {
  return std::int64_t{variable.letter} << 32 | variable.number;
}

Syntax::Syntax(std::string_view text, Dialect dialect, VariableReader read_variable)
    : whole_text_(text), text_(text), dialect_(dialect), read_variable_(read_variable) {
  require_readable(text);
  add_node(NodeKind::small, 0);
}

Syntax::~Syntax() = default;

void Syntax::start(std::size_t begin, std::size_t end) {
  text_ = {whole_text_.data(), end};
  token_ = {.end = begin};
  advance();
  if (token_.symbol == Symbol::end) refuse_at(text_, begin, "the text is empty");
}

void Syntax::advance() {
  previous_ = token_.symbol;
  token_ = next_token();
}

Token Syntax::next_token() const {
  return token_at(text_, token_.end, dialect_, read_variable_, call_depth_ > 0);
}

bool Syntax::at_end() const {
  return (token_.symbol == Symbol::equals ? next_token() : token_).symbol == Symbol::end;
}

/// The text is cut where the token ended, or the digits of the next equation or argument would join it.
Literal Syntax::literal_of(const Node& node) const {
  return read_literal({whole_text_.data(), static_cast<std::size_t>(node.number)}, node.position, dialect_);
}

bool Syntax::skip(Symbol symbol) {
  if (token_.symbol != symbol) return false;
  advance();
  return true;
}

void Syntax::refuse_token(const char* pattern) const {
  refuse_at(text_, token_.begin, pattern, {Excerpt{text_, token_.begin, token_.end}});
}

void Syntax::finish() const {
  switch (token_.symbol) {
    case Symbol::end:
      return;
    case Symbol::close:
      refuse_token("{} closes no bracket");
    case Symbol::equals:
    case Symbol::comma:
      refuse_token("{} has no meaning here");
    case Symbol::factorial:
    case Symbol::power:
    case Symbol::superscript:
      refuse_token("{} could be read in two ways here; add brackets");
    default:
      refuse_token("an operator is missing before {}");
  }
}

void Syntax::close(const Token& opener) {
  if (token_.symbol == Symbol::end || token_.symbol == Symbol::equals)
    refuse_at(text_, opener.begin, "this bracket is never closed");
  if (token_.symbol != Symbol::close) finish();
  if (token_.letter != opener.letter) refuse_token("{} closes a bracket of another kind");
  advance();
}

void Syntax::descend(std::size_t& depth) const {
  if (++depth <= limits::nesting_depth) return;
  fail_at(ErrorCode::limit_exceeded, text_, token_.begin, "the nesting is deeper than the limit of {}",
          {limits::nesting_depth});
}

void Syntax::require_plain_exponents(char32_t variable_letter) const {
  if (!is_one_of(variable_letter, "eE")) return;
  const Token& number = scientific_[variable_letter == 'e' ? 0 : 1];
  if (number.symbol == Symbol::end) return;
  refuse_at(whole_text_, number.begin,
            "{} could be one number or hold the variable {}; write it with spaces, * or 10^",
            {Excerpt{whole_text_, number.begin, number.end}, static_cast<char>(variable_letter)});
}

NodeIndex Syntax::add_node(NodeKind kind, std::size_t position, std::int64_t number) {
  nodes_.push_back({.kind = kind,
                    .has_variable = kind == NodeKind::variable,
                    .position = static_cast<std::uint32_t>(position),
                    .number = number});
  return static_cast<NodeIndex>(nodes_.size() - 1);
}

Syntax::Chain Syntax::start_chain(NodeKind kind, Symbol link, NodeIndex first) {
  Chain chain{add_node(kind, nodes_[first].position)};
  append(chain, link, first);
  return chain;
}

void Syntax::append(Chain& chain, Symbol link, NodeIndex operand) {
  Node& parent = nodes_[chain.node];
  (chain.last == no_node ? parent.first : nodes_[chain.last].next) = operand;
  nodes_[operand].link = link;
  parent.has_variable |= nodes_[operand].has_variable;
  ++parent.number;
  chain.last = operand;
}

}  // namespace seminum::text
