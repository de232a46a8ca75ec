#pragma once

#include "text/expression/evaluator.hpp"

namespace seminum::text {

struct Term {
  /// The power of the variable. In an equation, the number of the unknown, from 1; 0 for a constant.
  std::uint32_t power = 0;
  /// Where in the text the term comes from.
  std::uint32_t position = 0;
  Rational coefficient;
};

/// In any order, and a power may come more than once, so that a sum takes linear time.
using Terms = std::vector<Term>;

/// One more than the highest power.
std::size_t length_of(const Terms& terms);

/// Multiplies out nodes that hold variables.
class Expansion {
 public:
  /// The modulus is 0 for the rationals. The unknowns are sorted; with none, the text is a polynomial.
  Expansion(Syntax& syntax, const Integer& modulus, std::span<const VariableKey> unknowns);

  /// Refuses, before anything costly is computed, what is not a polynomial, not linear or too large.
  void check(NodeIndex root);
  /// The terms of a node that was checked, one for each power.
  Terms expand(NodeIndex root);

 private:
  double checked_degree(NodeIndex index);
  /// Refuses a power that is too large, by itself or with those planned before it.
  void plan_power(NodeIndex base, const Integer& exponent);
  void append_terms(NodeIndex index, bool negated, Terms& terms);
  Terms terms_of(NodeIndex index);
  Terms multiply_factors(NodeIndex& operand, std::int64_t count);
  Terms multiply(const Terms& f, const Terms& g);
  Terms raise(const Terms& f, const Integer& exponent);
  Terms multiply_densely(const Terms& f, const Terms* g, const Integer& exponent);
  void reduce(Rational& coefficient) const;

  Syntax& syntax_;
  Evaluator evaluator_;
  const Integer& modulus_;
  std::span<const VariableKey> unknowns_;
  double planned_bits_ = 0;
};

}  // namespace seminum::text
