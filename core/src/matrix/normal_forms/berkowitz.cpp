#include "base/tuning.hpp"
#include "matrix/cost.hpp"
#include "matrix/images.hpp"
#include "matrix/normal_forms/char_poly.hpp"

namespace seminum::matrix {

double berkowitz_cost(const CountingRing& ring, const Operand& a) {
  const auto size = static_cast<double>(a.numerators.rows());
  double bits = static_cast<double>(most_bits(a.numerators.entries()));
  // A power of the matrix has the denominators of all its rows.
  for (const Integer& denominator : a.denominators) bits += log2(denominator);
  const double grown = ring.characteristic().is_zero() ? bits * size / 2 : bits;
  const double each = a.denominators.empty() ? 1 : tuning::fraction_cost;
  return size * size * size * size / 4 * each * (tuning::bareiss_entry_cost + product_cost(bits, grown));
}

std::vector<Rational> char_poly_berkowitz(const CountingRing& ring, const Operand& a,
                                          Observer<std::vector<Rational>> observer) {
  std::vector<Rational> polynomial(1);
  polynomial[0] = ring.one();
  for (std::size_t last = 0; last < a.numerators.rows(); ++last) {
    // A square M with polynomial p gains a row r, a column c and a corner d. The new polynomial is the whole
    // part of p (x - d - r c / x - r M c / x^2 - ...).
    std::vector<Rational> next(last + 2);
    std::copy(polynomial.begin(), polynomial.end(), next.begin() + 1);
    std::vector<Rational> column(last + 1);
    for (std::size_t row = 0; row <= last; ++row) column[row] = a.at(row, last);
    for (std::size_t power = 0;; ++power) {
      for (std::size_t degree = power; degree <= last; ++degree)
        ring.sub_product(next[degree - power], column[last], polynomial[degree]);
      if (power == last) break;
      std::vector<Rational> product(last + 1);
      for (std::size_t row = 0; row <= last; ++row)
        for (std::size_t inner = 0; inner < last; ++inner)
          ring.add_product(product[row], a.at(row, inner), column[inner]);
      column = std::move(product);
    }
    polynomial = std::move(next);
    observer(polynomial);
  }
  return polynomial;
}

}  // namespace seminum::matrix
