#include "explain/poly/poly_log.hpp"

#include "seminum/base/limits.hpp"
#include "seminum/rational/denominators.hpp"
#include "seminum/text/polynomial.hpp"

namespace seminum::explain {

void require_explainable_terms(std::size_t terms) {
  if (terms <= limits::explained_terms) return;
  fail(ErrorCode::limit_exceeded, "steps are given for up to {} terms, but there are {}",
       {limits::explained_terms, terms});
}

void require_explainable(std::span<const Rational> terms, const Integer& modulus) {
  require_explainable_terms(terms.size());
  std::uint64_t bits = 0;
  for (const Rational& term : terms)
    bits += std::max(modulus.bit_length(), term.numerator().bit_length() + term.denominator().bit_length());
  if (bits <= limits::explained_polynomial_bits) {
    // Sums of fractions grow toward their common denominator.
    bits += terms.size() * (clear_denominators(terms).denominator.bit_length() - 1);
  }
  if (bits > limits::explained_polynomial_bits) {
    fail(ErrorCode::limit_exceeded, "steps are given for terms of up to {} bits in all, but these reach {}",
         {limits::explained_polynomial_bits, bits});
  }
}

void SwellGuard::spend(std::span<const Rational> values, std::size_t operations) {
  for (const Rational& value : values) {
    // A fraction costs a gcd with its denominator, and every operation some fixed work.
    const auto numerator = static_cast<double>(value.numerator().limbs().size() + 16);
    const auto denominator = static_cast<double>(value.denominator().limbs().size() + 8);
    work_ += numerator * denominator * static_cast<double>(operations);
  }
  if (work_ > limits::explained_polynomial_work)
    fail(ErrorCode::limit_exceeded,
         "the coefficients grow too large for the steps; try a lower degree or work modulo a prime");
}

std::string poly_text(std::span<const Rational> f) {
  return seminum::poly::format(f);
}

void log_coefficients(StepLog& log, const char* title, std::span<const Rational> f) {
  log.table("coefficients", title, {"power", "coefficient"});
  for (std::size_t power = 0; power < f.size(); ++power) log.row({power, f[power]});
  log.leave_row();
}

PowerTable::PowerTable(StepLog& log, const char* id, const char* title,
                       std::initializer_list<const char*> columns, std::size_t powers, bool descending)
    : log_(log), table_(log.table(id, title, columns)), powers_(powers), descending_(descending) {
  require_explainable_terms(powers);
  for (std::size_t index = 0; index < powers; ++index)
    log.column(message("x^{}", {descending ? powers - 1 - index : index}));
}

void PowerTable::row(std::initializer_list<CellSource> cells, std::span<const Rational> terms,
                     std::size_t lowest) const {
  if (log_.is_full()) return log_.leave_row();
  std::vector<CellSource> row(cells.size() + powers_, "");
  std::copy(cells.begin(), cells.end(), row.data());
  for (std::size_t power = lowest; power < lowest + terms.size(); ++power)
    row[descending_ ? row.size() - 1 - power : cells.size() + power] = terms[power - lowest];
  log_.row(table_, row);
}

}  // namespace seminum::explain
