#pragma once

#include <vector>

#include "text/expression/lexer.hpp"

namespace seminum::text {

using NodeIndex = std::uint32_t;
/// Ends a list of operands; no node has this index.
inline constexpr NodeIndex no_node = 0;

enum class NodeKind : std::uint8_t {
  small,     // `number` is the value
  literal,   // read again from `position` to the offset `number`
  computed,  // `number` indexes values that the evaluator has kept
  variable,  // `number` is its key
  sum,       // of `number` operands, each linked by plus or minus
  product,   // likewise by times or divide
  /// From left to right, an operand linked by times multiplies what there is so far, and one linked by modulo
  /// or remainder reduces it.
  reduction,
  power,
  factorial,
  function,
};

/// A chain such as a + b - c is one node with a list of operands, so only brackets and powers make a tree
/// deep.
struct Node {
  NodeKind kind = NodeKind::small;
  /// The operator before this node in its parent's chain.
  Symbol link = Symbol::end;
  bool has_variable = false;
  Function function{};
  std::uint32_t position = 0;
  NodeIndex first = no_node;
  NodeIndex next = no_node;
  std::int64_t number = 0;
};

/// A variable's letter above one more than its index, so that keys sort as x, x1, x2, x10, y.
using VariableKey = std::int64_t;
VariableKey key_of(const Token& variable);

/// The one grammar of numbers, polynomials, cells and equations. It reads into nodes and computes nothing.
///
///     expression = sum {mod sum | "(" mod sum ")"}
///     sum        = product {(+ | -) product}
///     product    = signed {(* | / | %) signed | power}
///     signed     = {+ | -} power
///     power      = atom [!] [superscript | ^ signed]
///     atom       = number [%] | variable | "(" expression ")" | \frac{expression}{expression} | call
///     call       = function "(" expression {"," expression} ")" | √ atom | \binom{expression}{expression}
class Syntax {
 public:
  Syntax(std::string_view text, Dialect dialect, VariableReader read_variable = nullptr);
  Syntax(const Syntax&) = delete;
  Syntax& operator=(const Syntax&) = delete;
  ~Syntax();

  /// Goes on to read the part of the text between these offsets.
  void start(std::size_t begin, std::size_t end);
  NodeIndex expression();
  /// Reads an expression and gives the left side minus it.
  NodeIndex minus_expression(NodeIndex left);
  [[nodiscard]] const Token& token() const { return token_; }
  bool skip(Symbol symbol);
  /// Whether nothing is left of the part but perhaps a last =.
  [[nodiscard]] bool at_end() const;
  /// Refuses whatever is left of the part.
  void finish() const;

  /// Refuses `2e3` if its letter may also be a variable, which is so when this one is.
  void require_plain_exponents(char32_t variable_letter) const;

  [[nodiscard]] Literal literal_of(const Node& node) const;

  /// The text up to the end of the part being read.
  [[nodiscard]] std::string_view text() const { return text_; }
  [[nodiscard]] Dialect dialect() const { return dialect_; }
  [[nodiscard]] std::span<const Node> nodes() const { return nodes_; }
  Node& operator[](NodeIndex index) { return nodes_[index]; }

 private:
  /// A node that is taking operands.
  struct Chain {
    NodeIndex node = no_node;
    NodeIndex last = no_node;
  };

  NodeIndex sum();
  NodeIndex product();
  NodeIndex factors(NodeIndex first);
  NodeIndex signed_power();
  NodeIndex power();
  NodeIndex atom();
  NodeIndex number();
  NodeIndex call();
  void read_further_arguments(Chain& chain);
  NodeIndex bracketed();
  NodeIndex modulus();

  void advance();
  [[nodiscard]] Token next_token() const;
  void close(const Token& opener);
  void descend(std::size_t& depth) const;
  [[nodiscard]] bool at_bracketed_modulus() const;
  [[nodiscard]] bool at_percent_sign(const Token& number) const;
  [[nodiscard]] bool at_juxtaposed_factor() const;
  [[noreturn]] void refuse_token(const char* pattern) const;
  NodeIndex add_node(NodeKind kind, std::size_t position, std::int64_t number = 0);
  Chain start_chain(NodeKind kind, Symbol link, NodeIndex first);
  void append(Chain& chain, Symbol link, NodeIndex operand);

  std::string_view whole_text_;
  std::string_view text_;
  Dialect dialect_;
  VariableReader read_variable_;
  Token token_;
  Symbol previous_ = Symbol::end;
  /// The first number written with e, and with E.
  Token scientific_[2];
  std::size_t bracket_depth_ = 0;
  std::size_t power_depth_ = 0;
  std::size_t call_depth_ = 0;
  /// The percentage read last, with its sign.
  NodeIndex percentage_ = no_node;
  /// Powers and numbers in scientific notation read so far.
  std::size_t powers_ = 0;
  std::vector<Node> nodes_;
};

}  // namespace seminum::text
