#include "matrix/elimination/echelon.hpp"

#include "base/fail.hpp"
#include "matrix/cost.hpp"
#include "matrix/determinant/hadamard.hpp"
#include "matrix/elimination/gauss.hpp"
#include "seminum/integer/gcd.hpp"

namespace seminum::matrix {

Echelon::Echelon() = default;
Echelon::Echelon(Echelon&& other) noexcept = default;
Echelon& Echelon::operator=(Echelon&& other) noexcept = default;
Echelon::~Echelon() = default;

Echelon::Echelon(Indices pivot_columns, std::size_t columns)
    : pivots(std::move(pivot_columns)),
      free(other_indices(pivots, columns)),
      rest(pivots.size(), free.size()) {}

void write_fractions(std::span<const Integer> numerators, const Integer& denominator, Rational* target,
                     std::size_t step) {
  // Whatever a numerator shares with the denominator, their product does too, and that is usually little.
  // So one long gcd and a product for each entry replace a long gcd for each.
  Integer product = 1;
  for (const Integer& numerator : numerators)
    if (!numerator.is_zero() && !product.is_zero()) product = product * numerator % denominator;
  const Integer shared = gcd(product, denominator);
  for (const Integer& numerator : numerators) {
    if (!numerator.is_zero()) {
      const Integer common = gcd(numerator, shared);
      *target = Rational::from_lowest_terms(numerator / common, denominator / common);
    }
    target += step;
  }
}

std::optional<Echelon> echelon_by_blocks(const Matrix<Integer>& a, const BlockModulus& modulus,
                                         Wanted wanted) {
  const Matrix<double> residues = to_balanced(a, modulus);
  const BlockEchelon reduced(residues, modulus);
  if (!reduced.is_complete) return std::nullopt;
  Echelon form(reduced.pivot_columns(), a.columns());
  if (wanted == Wanted::rank) return form;
  Indices places(a.columns());
  for (std::size_t place = 0; place < places.size(); ++place) places[reduced.columns[place]] = place;
  Rational* target = form.rest.entries().data();
  for (const std::size_t pivot : form.pivots) {
    const double* row = residues.row(places[pivot]).data();
    for (const std::size_t column : form.free) *target++ = modulus.canonical(row[places[column]]);
  }
  return form;
}

std::optional<Echelon> echelon(const CountingRing& ring, const Operand& a, SolveAlgorithm algorithm,
                               Wanted wanted, StepObserver observer) {
  const Integer& modulus = ring.characteristic();
  const bool is_automatic = algorithm == SolveAlgorithm::automatic;
  if (algorithm == SolveAlgorithm::cramer) return echelon_by_cramer(ring, a, observer);
  if (algorithm == SolveAlgorithm::gauss || (is_automatic && !modulus.is_zero())) {
    if (is_automatic && has_word_modulus(ring)) {
      std::optional<Echelon> form =
          echelon_by_blocks(a.numerators, BlockModulus(modulus.to_uint64()), wanted);
      if (form) return form;
    }
    rehearse_elimination(a.numerators, modulus, wanted == Wanted::everything);
    return Elimination(ring, a, !is_automatic, observer).reduced_form(wanted);
  }
  const bool is_bareiss = algorithm == SolveAlgorithm::bareiss;
  if (!modulus.is_zero()) {
    fail(ErrorCode::invalid_input, "the '{}' algorithm solves over the rationals, not modulo {}; use 'auto'",
         {is_bareiss ? "bareiss" : "dixon", modulus});
  }
  if (!is_bareiss) return echelon_by_dixon(a.numerators, wanted, is_automatic, observer);
  require_affordable("bareiss", bareiss_cost(a.numerators, hadamard_bits(a.numerators)));
  return echelon_by_bareiss(a.numerators, observer);
}

}  // namespace seminum::matrix
