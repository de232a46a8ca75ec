#include "text/polynomial/expansion.hpp"

#include <algorithm>

#include "poly/arithmetic/multiply.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum::text {
namespace {

/// Up to this many products of terms are formed one by one, however high their powers.
constexpr std::uint64_t few_products = 64;
/// A power at least this high dwarfs its base, which can therefore be expanded just to size the power.
constexpr double high_exponent = 256;
/// What a term counts for against limits::expression_bits, beside its coefficient.
constexpr double bits_of_a_term = 64;

double bits_of(const Terms& terms) {
  double bits = 0;
  for (const Term& term : terms) {
    bits += bits_of_a_term + static_cast<double>(term.coefficient.numerator().bit_length() +
                                                 term.coefficient.denominator().bit_length());
  }
  return bits;
}

std::vector<Rational> dense_form(const Terms& terms) {
  std::vector<Rational> coefficients(length_of(terms));
  for (const Term& term : terms) coefficients[term.power] += term.coefficient;
  return coefficients;
}

[[gnu::noinline]] void add_term(Terms& terms, std::size_t power, std::uint32_t position,
                                Rational coefficient) {
  terms.push_back({static_cast<std::uint32_t>(power), position, std::move(coefficient)});
}

}  // namespace

std::size_t length_of(const Terms& terms) {
  std::size_t length = 0;
  for (const Term& term : terms) length = std::max<std::size_t>(length, term.power + 1);
  return length;
}

Expansion::Expansion(Syntax& syntax, const Integer& modulus, std::span<const VariableKey> unknowns)
    : syntax_(syntax), evaluator_(syntax), modulus_(modulus), unknowns_(unknowns) {}

void Expansion::check(NodeIndex root) {
  try {
    checked_degree(root);
  } catch (const Error& error) {
    evaluator_.rethrow_with_place(error);
  }
}

double Expansion::checked_degree(NodeIndex index) {
  const Node& node = syntax_[index];
  if (!node.has_variable) {
    evaluator_.check(index, !modulus_.is_zero());
    return 0;
  }
  if (node.kind == NodeKind::variable) return 1;
  const auto refuse = [&](NodeIndex culprit, const char* cause) {
    refuse_at(syntax_.text(), syntax_[culprit].position, cause);
  };
  if (node.kind == NodeKind::factorial) refuse(index, "a variable cannot have a factorial");
  if (node.kind == NodeKind::function) refuse(index, "this function takes numbers, not a variable");
  if (node.kind == NodeKind::reduction)
    refuse(index, "mod applies to numbers only; for variables, give the modulus apart from the text");
  double degree = 0;
  Integer exponent;
  for (NodeIndex operand = node.first; operand != no_node; operand = syntax_[operand].next) {
    const Symbol link = syntax_[operand].link;
    if (link == Symbol::power) {
      if (syntax_[operand].has_variable) refuse(operand, "a variable cannot be in an exponent");
      evaluator_.check(operand, false);
      exponent = evaluator_.whole_value(operand, "the power of a variable");
      if (exponent.is_negative()) refuse(operand, "a variable cannot have a negative power");
      if (degree > 0) degree *= exponent.to_double();
    } else {
      if (link == Symbol::divide && syntax_[operand].has_variable)
        refuse(operand, "dividing by a variable gives it a negative power");
      const double part = checked_degree(operand);
      degree = node.kind == NodeKind::sum ? std::max(degree, part) : degree + part;
    }
    if (!unknowns_.empty() && degree > 1)
      refuse(operand, "the equation is not linear: it has a product or a power of unknowns");
    if (degree >= static_cast<double>(limits::terms)) {
      evaluator_.blame(operand);
      fail(ErrorCode::limit_exceeded, "the polynomial would have more than the limit of {} terms",
           {limits::terms});
    }
  }
  if (degree > 0 && syntax_[node.first].kind != NodeKind::variable && exponent.to_double() >= high_exponent)
    plan_power(node.first, exponent);
  return degree;
}

void Expansion::plan_power(NodeIndex base, const Integer& exponent) {
  const Terms terms = terms_of(base);
  if (terms.size() == 1) return;
  evaluator_.blame(syntax_[base].next);
  const std::vector<Rational> coefficients = dense_form(terms);
  const auto plan = [&](const auto& ring) {
    const auto f = poly::from_rationals(ring, coefficients);
    if (!f.empty()) planned_bits_ += poly::checked_power_bits(ring, f, exponent);
  };
  if (modulus_.is_zero()) {
    plan(Rationals{});
  } else {
    plan(Residues(modulus_));
  }
  require_expression_bits(planned_bits_);
}

Terms Expansion::expand(NodeIndex root) {
  try {
    Terms terms = terms_of(root);
    // For each power, one more than the place of its term among those kept.
    std::vector<std::uint32_t> places(length_of(terms));
    std::uint32_t kept = 0;
    for (Term& term : terms) {
      std::uint32_t& place = places[term.power];
      if (place != 0) {
        terms[place - 1].coefficient += term.coefficient;
        continue;
      }
      if (&term != &terms[kept]) terms[kept] = std::move(term);
      place = ++kept;
    }
    while (terms.size() > kept) terms.pop_back();
    return terms;
  } catch (const Error& error) {
    evaluator_.rethrow_with_place(error);
  }
}

void Expansion::reduce(Rational& coefficient) const {
  if (!modulus_.is_zero()) coefficient = mod_rational(coefficient, modulus_);
}

Terms Expansion::terms_of(NodeIndex index) {
  Terms terms;
  append_terms(index, false, terms);
  return terms;
}

void Expansion::append_terms(NodeIndex index, bool negated, Terms& terms) {
  const Node& node = syntax_[index];
  NodeIndex operand = node.first;
  if (node.has_variable && node.kind == NodeKind::sum) {
    for (; operand != no_node; operand = syntax_[operand].next)
      append_terms(operand, negated != (syntax_[operand].link == Symbol::minus), terms);
    return;
  }
  const std::size_t first_new = terms.size();
  if (!node.has_variable) {
    add_term(terms, 0, node.position,
             modulus_.is_zero() ? evaluator_.value(index) : evaluator_.value_modulo(index, modulus_));
  } else if (node.kind == NodeKind::variable) {
    const auto earlier =
        std::lower_bound(unknowns_.begin(), unknowns_.end(), node.number) - unknowns_.begin();
    add_term(terms, static_cast<std::size_t>(earlier) + 1, node.position, 1);
  } else {
    Terms part = node.kind == NodeKind::product ? multiply_factors(operand, node.number) : terms_of(operand);
    if (node.kind == NodeKind::power) part = raise(part, evaluator_.whole_value(syntax_[operand].next, ""));
    for (Term& term : part) add_term(terms, term.power, node.position, std::move(term.coefficient));
  }
  for (std::size_t at = first_new; negated && at < terms.size(); ++at)
    terms[at].coefficient = -terms[at].coefficient;
}

/// Takes the next `count` factors by halves, so that (x - 1)(x - 2)... is a product tree.
Terms Expansion::multiply_factors(NodeIndex& operand, std::int64_t count) {
  const NodeIndex first = operand;
  if (count > 1) {
    const Terms left = multiply_factors(operand, count / 2);
    const Terms right = multiply_factors(operand, count - count / 2);
    evaluator_.blame(first);
    return multiply(left, right);
  }
  Terms factor = terms_of(first);
  operand = syntax_[first].next;
  if (syntax_[first].link != Symbol::divide) return factor;
  evaluator_.blame(first);
  Rational& divisor = factor[0].coefficient;
  if (divisor.is_zero()) {
    // The exact value gives the better message, where the text holds it.
    if (syntax_[first].kind == NodeKind::small) divisor = syntax_[first].number;
    if (divisor.is_zero()) fail(ErrorCode::division_by_zero, "the divisor is zero");
  }
  divisor = reciprocal(divisor);
  reduce(divisor);
  return factor;
}

Terms Expansion::multiply(const Terms& f, const Terms& g) {
  const std::uint64_t products = std::uint64_t{f.size()} * g.size();
  if (products > few_products && f.size() > 1 && g.size() > 1) return multiply_densely(f, &g, 1);
  if (products > 1)
    evaluator_.spend(bits_of(f) * static_cast<double>(g.size()) + bits_of(g) * static_cast<double>(f.size()));
  Terms product;
  for (const Term& a : f) {
    for (const Term& b : g) {
      add_term(product, a.power + b.power, 0, a.coefficient * b.coefficient);
      reduce(product.back().coefficient);
    }
  }
  return product;
}

Terms Expansion::raise(const Terms& f, const Integer& exponent) {
  if (f.size() != 1) return multiply_densely(f, nullptr, exponent);
  const Rational& base = f[0].coefficient;
  Terms power;
  add_term(power, static_cast<std::size_t>(f[0].power * exponent.to_uint64()), 0, 1);
  if (base.is_integer() && base.numerator() == 1) return power;
  if (modulus_.is_zero()) evaluator_.spend(height_of(base) * exponent.to_double());
  power[0].coefficient =
      modulus_.is_zero() ? pow(base, exponent) : mod_pow(base.numerator(), exponent, modulus_);
  return power;
}

/// f times g if there is a g, and otherwise f to the exponent.
Terms Expansion::multiply_densely(const Terms& f, const Terms* g, const Integer& exponent) {
  const std::vector<Rational> first = dense_form(f);
  const std::vector<Rational> second = g == nullptr ? std::vector<Rational>() : dense_form(*g);
  Terms terms;
  const auto compute = [&](const auto& ring) {
    const auto base = poly::from_rationals(ring, first);
    auto result = g == nullptr ? poly::pow(ring, base, exponent)
                               : poly::mul(ring, base, poly::from_rationals(ring, second));
    evaluator_.spend(bits_of_a_term * static_cast<double>(result.size() + first.size()));
    for (std::size_t power = 0; power < result.size(); ++power)
      if (!result[power].is_zero()) add_term(terms, power, 0, std::move(result[power]));
  };
  if (modulus_.is_zero()) {
    compute(Rationals{});
  } else {
    compute(Residues(modulus_));
  }
  evaluator_.spend(bits_of(terms) - bits_of_a_term * static_cast<double>(terms.size()));
  return terms;
}

}  // namespace seminum::text
