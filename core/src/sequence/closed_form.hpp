#pragma once

#include "poly/exact_roots/radicals.hpp"
#include "poly/terms.hpp"
#include "seminum/sequence/closed_form.hpp"

namespace seminum {

/// The sum of x(n) / z^(n + 1) is numerator / characteristic, so x(n) is the sum of the residues of z^n times
/// that.
struct GeneratingFunction {
  std::vector<Integer> numerator;
  std::vector<Integer> characteristic;
};

/// The Taylor shift: the first coefficients of f(point + t). A Field has `of(integer)`, `inverse(a)`,
/// `is_zero(a)` and `fused(a, b, c)`, which is a b + c.
template <class Field, class Number>
std::vector<Number> taylor_coefficients(const Field& field, const std::vector<Integer>& f,
                                        const Number& point, std::size_t count) {
  std::vector<Number> terms(count);
  for (std::size_t power = f.size(); power-- > 0;) {
    for (std::size_t at = std::min(count, f.size() - power); at-- > 0;)
      terms[at] = field.fused(terms[at], point, at > 0 ? terms[at - 1] : field.of(f[power]));
  }
  return terms;
}

/// The polynomial in n that multiplies root^n, from the partial fractions at a root of this multiplicity.
template <class Field, class Number>
std::vector<Number> polynomial_of_root(const Field& field, const GeneratingFunction& fraction,
                                       const Number& root, std::size_t multiplicity) {
  // Dividing the series gives the coefficient A(j) of 1 / (z - root)^(j + 1), from the highest j down.
  std::vector<Number> partial = taylor_coefficients(field, fraction.numerator, root, multiplicity);
  const std::vector<Number> divisor =
      taylor_coefficients(field, fraction.characteristic, root, 2 * multiplicity);
  const Number inverse = field.inverse(divisor[multiplicity]);
  const Number zero;
  for (std::size_t at = 0; at < multiplicity; ++at) {
    partial[at] = field.fused(partial[at], inverse, zero);
    const Number negated = field.fused(partial[at], field.of(-1), zero);
    for (std::size_t later = at + 1; later < multiplicity; ++later)
      partial[later] = field.fused(negated, divisor[multiplicity + later - at], partial[later]);
  }

  // The residue is the sum of A(j) binomial(n, j) root^(n - j), which Horner's rule turns into powers of n.
  std::vector<Number> polynomial(multiplicity);
  for (std::size_t j = multiplicity; j-- > 0;) {
    const Number& term = partial[multiplicity - 1 - j];
    if (field.is_zero(root)) {
      polynomial[j] = term;
      continue;
    }
    const Number scale = field.inverse(field.fused(root, field.of(j + 1), zero));
    for (std::size_t power = multiplicity - j; power-- > 0;) {
      const Number shifted =
          field.fused(polynomial[power], field.of(-Integer(j)), power > 0 ? polynomial[power - 1] : zero);
      polynomial[power] = field.fused(shifted, scale, power > 0 ? zero : term);
    }
  }
  return polynomial;
}

/// The exact form of the term of one of these roots, if it has one.
std::optional<ExactTerm> exact_closed_form_term(const GeneratingFunction& fraction,
                                                const poly::DescribedRoots& described, std::size_t index);

/// `(c_0 + c_1 * n) * root^n` from the texts of its parts, simplified where one is 0 or 1.
std::string closed_form_text(const std::string& root, const std::vector<std::string>& coefficients);

/// The observer is given the exact roots in the order of the terms, unless the recurrence is too large for
/// them.
std::vector<ExactClosedFormTerm> closed_form_observed(const std::vector<Rational>& coefficients,
                                                      const std::vector<Rational>& initial,
                                                      Observer<poly::ExactRoot> observer);

}  // namespace seminum
