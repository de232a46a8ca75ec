#include "matrix/elimination/gauss.hpp"

#include <algorithm>

#include "base/fail.hpp"
#include "base/tuning.hpp"
#include "matrix/cost.hpp"
#include "matrix/determinant/hadamard.hpp"
#include "seminum/integer/gcd.hpp"

namespace seminum::matrix {

double elimination_cost(const CountingRing& ring, const Matrix<Integer>& a, bool is_counted) {
  const auto bits = static_cast<double>(ring.characteristic().bit_length());
  // Every operation on fractions brings gcds with it.
  if (bits == 0) return tuning::fraction_cost * bareiss_cost(a, hadamard_bits(a));
  const double operations = bareiss_cost(a, 0) / (4 * product_cost(0, 0));
  if (is_counted) return 8 * operations * product_cost(bits, bits);
  return operations * (has_word_modulus(ring) ? 4 : product_cost(bits, bits));
}

Elimination::Elimination(const CountingRing& ring, const Operand& a, bool is_named, StepObserver observer)
    : ring_(ring),
      observer_(observer),
      columns_(a.numerators.columns()),
      order_(all_indices(a.numerators.rows())) {
  const double cost = elimination_cost(ring, a.numerators, static_cast<bool>(observer));
  if (is_named) require_affordable("gauss", cost);
  require_matrix_work(cost);
  rows_ = Rows::of(ring, a, static_cast<bool>(observer));
}

Elimination::~Elimination() = default;

Rational Elimination::at(std::size_t row, std::size_t column) const {
  return rows_->at(order_[row], column);
}

void Elimination::report(Step::Kind kind, std::size_t row, std::size_t other, const Rational& factor) const {
  if (!observer_) return;
  std::vector<Rational> entries(columns_);
  for (std::size_t column = 0; column < columns_; ++column) entries[column] = at(row, column);
  observer_({kind, row, other, {factor}, entries});
}

void Elimination::report_form(Step::Kind kind) const {
  for (std::size_t row = 0; observer_ && row < order_.size(); ++row) report(kind, row, 0);
}

void Elimination::swap(std::size_t first, std::size_t second) {
  if (first == second) return;
  std::swap(order_[first], order_[second]);
  is_negated_ = !is_negated_;
  report(Step::Kind::swap, first, second);
  report(Step::Kind::swap, second, first);
}

bool Elimination::raise_pivot(std::size_t top, std::size_t column) {
  const Integer& modulus = ring_.characteristic();
  const auto is_unit = [&](std::size_t row) {
    const Rational entry = at(row, column);
    return !entry.is_zero() && (modulus.is_zero() || gcd(entry.numerator(), modulus) == 1);
  };
  for (std::size_t row = top; row < order_.size(); ++row) {
    if (!is_unit(row)) continue;
    swap(top, row);
    return true;
  }
  for (std::size_t row = top + 1; row < order_.size(); ++row) {
    while (!at(row, column).is_zero()) {
      if (at(top, column).is_zero() || at(row, column) < at(top, column)) swap(top, row);
      const Rational quotient = at(row, column).numerator() / at(top, column).numerator();
      if (quotient.is_zero()) continue;
      rows_->subtract(order_[row], order_[top], quotient, column);
      report(Step::Kind::subtract, row, top, quotient);
    }
    if (is_unit(top)) return true;
  }
  return false;
}

void Elimination::clear_with(std::size_t source, std::size_t column, std::size_t first, std::size_t end) {
  const Rational pivot = at(source, column);
  // Modulo m, one inverse serves every row.
  const bool divides = ring_.characteristic().is_zero();
  const Rational inverse = divides || pivot == 1 || first == end ? 1 : ring_.divide(1, pivot);
  for (std::size_t row = first; row < end; ++row) {
    Rational factor = at(row, column);
    if (factor.is_zero()) continue;
    if (pivot != 1) factor = divides ? ring_.divide(factor, pivot) : ring_.mul(factor, inverse);
    rows_->set(order_[row], column, {});
    rows_->subtract(order_[row], order_[source], factor, column + 1);
    report(Step::Kind::subtract, row, source, factor);
  }
}

void Elimination::eliminate(bool is_saturated) {
  report_form(Step::Kind::first_form);
  for (std::size_t column = 0; column < columns_ && pivots_.size() < order_.size(); ++column) {
    const std::size_t top = pivots_.size();
    const bool is_unit = raise_pivot(top, column);
    if (at(top, column).is_zero()) continue;
    pivots_.push_back(column);
    if (is_unit) clear_with(top, column, top + 1, order_.size());
    has_unit_pivots_ = has_unit_pivots_ && is_unit;
    if (is_unit || !is_saturated) continue;
    // The least multiple of this row in which the pivot vanishes.
    const Rational factor = ring_.characteristic() / gcd(at(top, column).numerator(), ring_.characteristic());
    rows_->append();
    order_.push_back(order_.size());
    rows_->subtract(order_.back(), order_[top], ring_.neg(factor), column + 1);
    report(Step::Kind::append, order_.size() - 1, top, factor);
  }
}

Rational Elimination::determinant() {
  eliminate(false);
  report_form(Step::Kind::last_form);
  if (columns_ == 0) return ring_.one();
  Rational product = at(0, 0);
  for (std::size_t index = 1; index < columns_; ++index) product = ring_.mul(product, at(index, index));
  return is_negated_ ? ring_.neg(product) : product;
}

std::optional<Echelon> Elimination::reduced_form(Wanted wanted) {
  eliminate(false);
  if (!has_unit_pivots_) return std::nullopt;
  Echelon form(pivots_, columns_);
  for (std::size_t row = pivots_.size(); wanted == Wanted::everything && row-- > 0;) {
    const Rational pivot = at(row, pivots_[row]);
    const Rational factor = pivot == 1 ? 1 : ring_.divide(1, pivot);
    for (std::size_t index = 0; index < form.free.size(); ++index) {
      Rational& entry = form.rest(row, index) = at(row, form.free[index]);
      if (pivot != 1 && !entry.is_zero())
        rows_->set(order_[row], form.free[index], entry = ring_.mul(entry, factor));
    }
    rows_->set(order_[row], pivots_[row], 1);
    if (pivot != 1) report(Step::Kind::scale, row, row, factor);
    clear_with(row, pivots_[row], 0, row);
  }
  report_form(Step::Kind::last_form);
  return form;
}

}  // namespace seminum::matrix
