#include "matrix/determinant/determinant.hpp"
#include "matrix/elimination/linear_system.hpp"
#include "matrix/multiply/product.hpp"
#include "matrix/normal_forms/char_poly.hpp"
#include "seminum/matrix/normal_forms.hpp"

/// The public functions, which bring each ring's matrices to Operands and the results back.
namespace seminum::matrix {
namespace {

template <Ring R>
CountingRing ring_for(const R& ring) {
  if (std::is_same_v<R, Integers>) return CountingRing::integers();
  return std::is_same_v<R, Rationals> ? CountingRing::rationals()
                                      : CountingRing::residues(ring.characteristic());
}

template <Ring R>
CountingRing field_for(const R& ring) {
  return std::is_same_v<R, Integers> ? CountingRing::rationals() : ring_for(ring);
}

template <Ring R>
Operand operand_for(const R& ring, const MatrixOver<R>& a, Operand::Lines lines = Operand::Lines::rows) {
  if constexpr (std::is_same_v<R, Rationals>) {
    return Operand(a, lines);
  } else {
    Matrix<Integer> entries(a.rows(), a.columns());
    const Element<R>* source = a.entries().data();
    for (Integer& entry : entries.entries()) entry = ring.from_integer(*source++);
    return Operand(std::move(entries));
  }
}

template <Ring R>
std::vector<Rational> fractions_for(const R& ring, const std::vector<Quotient<R>>& values) {
  const CountingRing field = field_for(ring);
  std::vector<Rational> fractions;
  fractions.reserve(values.size());
  for (const Quotient<R>& value : values) fractions.push_back(field.from_rational(value));
  return fractions;
}

template <Ring R>
Matrix<Quotient<R>> quotients_for(const R& ring, Matrix<Rational> a) {
  if constexpr (std::is_same_v<Quotient<R>, Rational>) {
    return a;
  } else {
    return from_rationals(ring, a);
  }
}

template <Ring R>
std::vector<Quotient<R>> quotients_for(const R& ring, std::vector<Rational> values) {
  const std::size_t count = values.size();
  const Matrix<Quotient<R>> row = quotients_for(ring, Matrix<Rational>(1, count, std::move(values)));
  return {row.entries().begin(), row.entries().end()};
}

}  // namespace

template <BuiltInRing R>
MatrixOver<R> mul(const R& ring, const MatrixOver<R>& a, const MatrixOver<R>& b, MulAlgorithm algorithm) {
  return from_rationals(ring, product_of(ring_for(ring), operand_for(ring, a),
                                         operand_for(ring, b, Operand::Lines::columns), algorithm));
}

template <BuiltInRing R>
MatrixOver<R> pow(const R& ring, const MatrixOver<R>& a, const Integer& exponent) {
  return from_rationals(ring, power_of(ring_for(ring), operand_for(ring, a), exponent));
}

template <BuiltInRing R>
Element<R> det(const R& ring, const MatrixOver<R>& a, DetAlgorithm algorithm) {
  return ring.from_rational(determinant(field_for(ring), operand_for(ring, a), algorithm));
}

template <BuiltInRing R>
std::vector<Element<R>> char_poly(const R& ring, const MatrixOver<R>& a) {
  const std::vector<Rational> found = char_poly_of(ring_for(ring), operand_for(ring, a));
  std::vector<Element<R>> coefficients(found.size());
  for (std::size_t index = 0; index < found.size(); ++index)
    coefficients[index] = ring.from_rational(found[index]);
  return coefficients;
}

template <BuiltInRing R>
Solution<Quotient<R>> solve(const R& ring, const MatrixOver<R>& a, const std::vector<Quotient<R>>& b,
                            SolveAlgorithm algorithm) {
  Solution<Rational> found =
      solution_of(field_for(ring), operand_for(ring, a), fractions_for(ring, b), algorithm);
  return {found.kind, quotients_for(ring, std::move(found.x)),
          quotients_for(ring, std::move(found.nullspace))};
}

template <BuiltInRing R>
Matrix<Quotient<R>> inverse(const R& ring, const MatrixOver<R>& a) {
  return quotients_for(ring, inverse_of(field_for(ring), operand_for(ring, a)));
}

template <BuiltInRing R>
Matrix<Quotient<R>> rref(const R& ring, const MatrixOver<R>& a) {
  return quotients_for(ring, rref_of(field_for(ring), operand_for(ring, a)));
}

template <BuiltInRing R>
Matrix<Quotient<R>> nullspace(const R& ring, const MatrixOver<R>& a) {
  return quotients_for(ring, nullspace_of(field_for(ring), operand_for(ring, a)));
}

template <BuiltInRing R>
std::size_t rank(const R& ring, const MatrixOver<R>& a) {
  return rank_of(field_for(ring), operand_for(ring, a));
}

template <BuiltInRing R>
std::vector<Quotient<R>> residual(const R& ring, const MatrixOver<R>& a, const std::vector<Quotient<R>>& x,
                                  const std::vector<Quotient<R>>& b) {
  return quotients_for(ring, residual_of(field_for(ring), operand_for(ring, a), fractions_for(ring, x),
                                         fractions_for(ring, b)));
}

#define SEMINUM_INSTANTIATE(R)                                                                          \
  template MatrixOver<R> mul(const R&, const MatrixOver<R>&, const MatrixOver<R>&, MulAlgorithm);       \
  template MatrixOver<R> pow(const R&, const MatrixOver<R>&, const Integer&);                           \
  template Element<R> det(const R&, const MatrixOver<R>&, DetAlgorithm);                                \
  template std::vector<Element<R>> char_poly(const R&, const MatrixOver<R>&);                           \
  template Solution<Quotient<R>> solve(const R&, const MatrixOver<R>&, const std::vector<Quotient<R>>&, \
                                       SolveAlgorithm);                                                 \
  template Matrix<Quotient<R>> inverse(const R&, const MatrixOver<R>&);                                 \
  template Matrix<Quotient<R>> rref(const R&, const MatrixOver<R>&);                                    \
  template Matrix<Quotient<R>> nullspace(const R&, const MatrixOver<R>&);                               \
  template std::size_t rank(const R&, const MatrixOver<R>&);                                            \
  template std::vector<Quotient<R>> residual(                                                           \
      const R&, const MatrixOver<R>&, const std::vector<Quotient<R>>&, const std::vector<Quotient<R>>&);
SEMINUM_INSTANTIATE(Integers)
SEMINUM_INSTANTIATE(Rationals)
SEMINUM_INSTANTIATE(Residues)
SEMINUM_INSTANTIATE(WordResidues)
SEMINUM_INSTANTIATE(WideResidues)
#undef SEMINUM_INSTANTIATE

}  // namespace seminum::matrix
