#pragma once

#include <optional>

#include "text/expression/syntax.hpp"

namespace seminum::text {

/// Computes the nodes that hold no variable. Call `check` on a node before asking for its value.
class Evaluator {
 public:
  explicit Evaluator(Syntax& syntax);
  Evaluator(const Evaluator&) = delete;
  Evaluator& operator=(const Evaluator&) = delete;
  ~Evaluator();

  /// Refuses what is sure to pass a limit, by estimates and before anything costly is computed. A node that
  /// is `reduced` is wanted only modulo something, so its powers may be of any size.
  void check(NodeIndex index, bool reduced) { estimate(index, reduced); }

  Rational value(NodeIndex index);
  /// The value modulo m; a fraction is its numerator times the inverse of its denominator.
  Integer value_modulo(NodeIndex index, const Integer& modulus);
  /// The value of a node whose role, such as "an exponent", needs an integer. It is computed only once.
  Integer whole_value(NodeIndex index, const char* role);

  /// Counts bits that are about to be produced against limits::expression_bits.
  void spend(double bits);
  /// Makes this node the place of errors that arithmetic raises from now on.
  void blame(NodeIndex index);
  /// Throws the error again, with a place if it has none.
  [[noreturn]] void rethrow_with_place(const Error& error) const;

 private:
  struct Size {
    /// log2 of the absolute value; NaN where that is unknown, and for zero.
    double magnitude;
    /// At least the bits of the numerator and denominator, and of those of every part; NaN where unknown.
    double bits;
  };

  Size estimate(NodeIndex index, bool reduced);
  Size estimate_chain(NodeIndex index, bool reduced);
  Size estimate_power(NodeIndex index, bool reduced);
  Size estimate_factorial(NodeIndex index, bool reduced);
  Size estimate_closely(NodeIndex index, bool reduced);

  Rational keep(NodeIndex index, Rational known);
  Rational combine(NodeIndex& operand, std::int64_t count);
  Rational function_value(NodeIndex index);
  Rational reduction_value(NodeIndex index);
  Integer reduce(const Rational& factor, NodeIndex index, const Integer& modulus, bool inverts);
  std::optional<Integer> residue(NodeIndex index, const Integer& modulus, bool& inverts);

  Syntax& syntax_;
  std::vector<Rational> kept_;
  double spent_ = 0;
  std::size_t position_ = 0;
};

/// log2 of the larger of the numerator and the denominator.
double height_of(const Rational& value);

/// Refuses a total past limits::expression_bits.
void require_expression_bits(double bits);

/// Whether there are only ASCII digits between these offsets, perhaps after a minus.
bool is_plain_integer(std::string_view text, std::size_t begin, std::size_t end_offset);

/// The value of the expression that lies between these offsets.
Rational evaluate_part(std::string_view text, std::size_t begin, std::size_t end, Dialect dialect);

}  // namespace seminum::text
