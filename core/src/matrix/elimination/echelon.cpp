#include "matrix/elimination/echelon.hpp"

#include "base/fail.hpp"
#include "matrix/cost.hpp"
#include "matrix/determinant/hadamard.hpp"
#include "matrix/elimination/gauss.hpp"
#include "matrix/packed/operations.hpp"
#include "seminum/integer/gcd.hpp"

namespace seminum::matrix {
namespace {

std::optional<Echelon> echelon_by_blocks(const PackedRing& ring, const Matrix<Integer>& a, Wanted wanted) {
  PackedMatrix reduced(a, ring.width);
  std::optional<Indices> pivots = try_packed_echelon(ring, reduced, wanted);
  if (!pivots) return std::nullopt;
  Echelon form(std::move(*pivots), a.columns());
  Rational* target = form.rest.entries().data();
  for (std::size_t row = 0; row < form.pivots.size() && wanted == Wanted::everything; ++row)
    for (const std::size_t column : form.free) *target++ = reduced.get(row, column);
  return form;
}

}  // namespace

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

Matrix<Rational> matrix_of_form(Echelon form, std::size_t rows) {
  Matrix<Rational> reduced(rows, form.pivots.size() + form.free.size());
  for (std::size_t row = 0; row < form.pivots.size(); ++row) {
    reduced(row, form.pivots[row]) = 1;
    for (std::size_t index = 0; index < form.free.size(); ++index)
      reduced(row, form.free[index]) = std::move(form.rest(row, index));
  }
  return reduced;
}

std::optional<Echelon> echelon(const CountingRing& ring, const Operand& a, SolveAlgorithm algorithm,
                               Wanted wanted, StepObserver observer) {
  const Integer& modulus = ring.characteristic();
  const bool is_automatic = algorithm == SolveAlgorithm::automatic;
  if (algorithm == SolveAlgorithm::cramer) return echelon_by_cramer(ring, a, observer);
  if (algorithm == SolveAlgorithm::gauss || (is_automatic && !modulus.is_zero())) {
    const auto packed = is_automatic ? PackedRing::of(ring) : nullptr;
    if (packed) return echelon_by_blocks(*packed, a.numerators, wanted);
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
