#include "explain/matrix/char_poly.hpp"

#include "matrix/normal_forms/char_poly.hpp"
#include "matrix/shape.hpp"
#include "seminum/explain/matrix.hpp"
#include "seminum/text/polynomial.hpp"

namespace seminum::explain::matrix {
namespace {

using seminum::matrix::Indices;

/// Expansion by cofactors takes n! products, but up to here it is what a person does.
constexpr std::size_t most_rows_by_cofactors = 4;

std::string written_in_x(Vector polynomial) {
  while (!polynomial.empty() && polynomial.back().is_zero()) polynomial.pop_back();
  return seminum::poly::format(polynomial);
}

/// Expands det(xI - A) along its first row. A minor has the last rows, and the columns that are given.
class CofactorExpansion {
 public:
  CofactorExpansion(RingLog& log, const CountingRing& ring, const Matrix& a)
      : log_(log), ring_(ring), a_(a) {}

  [[nodiscard]] std::string drawn(const Indices& columns) const {
    std::string text = "det([";
    for (std::size_t row = a_.rows() - columns.size(); row < a_.rows(); ++row) {
      for (const std::size_t column : columns) {
        text += column == columns[0] ? "[" : ", ";
        text += written_in_x(entry(row, column));
      }
      text += row + 1 < a_.rows() ? "], " : "]])";
    }
    return text;
  }

  Vector expand(const Indices& columns, const char* kind) {
    const std::size_t size = columns.size();
    const std::size_t row = a_.rows() - size;
    if (size == 1 && row > 0) return entry(row, columns[0]);
    Vector sum(size + 1);
    std::string terms;
    for (std::size_t index = 0; index < size; ++index) {
      const Vector factor = entry(row, columns[index]);
      if (size > 2 && factor[0].is_zero() && factor[1].is_zero()) continue;
      Indices others = columns;
      std::erase(others, columns[index]);
      const Vector minor = size == 1 ? Vector(1, ring_.one()) : expand(others, "minor");
      const bool subtracts = index % 2 == 1;
      for (std::size_t power = 0; power < 2; ++power) {
        for (std::size_t degree = 0; degree < minor.size() && !factor[power].is_zero(); ++degree) {
          const Rational product = ring_.mul(factor[power], minor[degree]);
          Rational& target = sum[power + degree];
          target = subtracts ? ring_.sub(target, product) : ring_.add(target, product);
        }
      }
      const char* added = terms.empty() ? "{} * {}" : " + {} * {}";
      const char* taken = terms.empty() ? "-{} * {}" : " - {} * {}";
      terms += formula(subtracts ? taken : added, {written_in_x(factor), written_in_x(minor)});
    }
    const std::string value = written_in_x(sum);
    log_.row({size, value});
    const std::string name = row == 0 ? "det(x*I - A)" : drawn(columns);
    const char* note = size == 2 ? "one diagonal's product less the other's"
                                 : "each entry of the first row times its minor, with alternating signs";
    if (terms.empty() || size == 1) {
      log_.congruence(kind, "{} = {?}", {name, value},
                      size == 1 ? "a single entry is its own determinant" : "the first row is zero");
    } else {
      log_.congruence(kind, "{} = {} = {?}", {name, terms, value}, note);
    }
    return sum;
  }

 private:
  [[nodiscard]] Vector entry(std::size_t row, std::size_t column) const {
    Vector polynomial(2);
    polynomial[0] = ring_.neg(a_(row, column));
    if (row == column) polynomial[1] = ring_.one();
    return polynomial;
  }

  RingLog& log_;
  const CountingRing& ring_;
  const Matrix& a_;
};

}  // namespace

Vector log_char_poly(RingLog& log, const CountingRing& ring, const Matrix& a, const char* last_kind) {
  seminum::matrix::require_square(a);
  const seminum::matrix::Operand operand(a);
  require_affordable("berkowitz", 4 * seminum::matrix::berkowitz_cost(ring, operand));
  Vector polynomial;
  if (a.rows() > 0 && a.rows() <= most_rows_by_cofactors) {
    log.table("minors", "The minors of xI - A", {"size", "determinant"});
    CofactorExpansion expansion(log, ring, a);
    const Indices all = seminum::matrix::all_indices(a.rows());
    log.congruence("subtract", "det(x*I - A) = {}", {expansion.drawn(all)},
                   "x on the diagonal, less the entries of A");
    polynomial = expansion.expand(all, last_kind);
  } else {
    log.table("leading-squares", "The polynomials of the leading squares (Berkowitz)",
              {"size", "determinant"});
    polynomial = seminum::matrix::char_poly_berkowitz(ring, operand, [&](const Vector& found) {
      if (log.is_full()) return;
      const std::size_t size = found.size() - 1;
      const std::string value = written_in_x(found);
      log.row({size, value});
      log.congruence("border", "p_{} = {?}", {size, value},
                     message(size == 1 ? "x less the first entry"
                                       : "the first {} rows and columns, from the polynomial before",
                             {size}));
    });
    log.congruence(last_kind, "det(x*I - A) = {}", {written_in_x(polynomial)},
                   "the last square is the whole matrix");
  }
  log.count(ring.counts());
  return ring.one().is_zero() ? Vector() : polynomial;
}

Explained<std::vector<Rational>> char_poly(const CountingRing& ring, const Matrix& a) {
  RingLog log(ring.characteristic());
  return log.finish(log_char_poly(log, ring, a, "conclude"));
}

}  // namespace seminum::explain::matrix
