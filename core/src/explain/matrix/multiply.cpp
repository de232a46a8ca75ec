#include "explain/matrix/strassen.hpp"
#include "integer/lists.hpp"
#include "integer/power/binary_power.hpp"
#include "matrix/cost.hpp"
#include "matrix/images.hpp"
#include "matrix/multiply/product.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/explain/matrix.hpp"

namespace seminum::explain::matrix {
namespace {

using seminum::matrix::MulAlgorithm;
using seminum::matrix::Operand;
using seminum::matrix::RingAlgebra;

/// Terms beyond this many are left out of a cell.
constexpr std::size_t most_in_cell = 16;

double height_in_bits(const Matrix& a) {
  return static_cast<double>(most_bits(Operand(a).numerators.entries()));
}

void require_few_operations(double operations, double bits) {
  // Counted operations are on fractions, and Strassen's method makes a matrix for each.
  if (operations * 16 * seminum::matrix::product_cost(bits, bits) <= limits::named_algorithm_work / 4) return;
  fail(ErrorCode::limit_exceeded, "the steps would take too long on input this large");
}

Matrix log_sums_of_products(RingLog& log, const CountingRing& ring, const Matrix& a, const Matrix& b) {
  log.table("entries", "Each entry is a row of A times a column of B", {"row", "column", "sum", "entry"});
  const auto on_entry = [&](std::size_t row, std::size_t column, const Rational& value) {
    if (log.is_full() && !log.takes_lines()) return;
    std::string terms;
    std::string sum;
    for (std::size_t inner = 0; inner < std::min(a.columns(), most_in_cell); ++inner) {
      const Rational& second = b(inner, column);
      sum += message(second.sign() < 0 ? "{}{} * ({})" : "{}{} * {}",
                     {inner == 0 ? "" : " + ", a(row, inner), second});
      if (log.takes_lines()) terms += formula(inner == 0 ? "{} * {}" : " + {} * {}", {a(row, inner), second});
    }
    const char* rest = a.columns() > most_in_cell ? " + ..." : "";
    log.row({row + 1, column + 1, sum + rest, value});
    log.congruence("entry", "{} = {} = {?}", {indexed("c", row, column), terms + rest, value},
                   message("row {} of A times column {} of B", {row + 1, column + 1}));
  };
  return RingAlgebra{ring, on_entry}.multiply(a, b);
}

}  // namespace

Explained<Matrix> mul(const CountingRing& ring, const Matrix& a, const Matrix& b, MulAlgorithm algorithm,
                      StrassenNumbering numbering) {
  seminum::matrix::require_product_shapes(a, b);
  const std::uint64_t entries = a.rows() * b.columns();
  const std::uint64_t products = entries * a.columns();
  // A side of 1 cannot be halved.
  const bool splits =
      algorithm == MulAlgorithm::strassen && std::min({a.rows(), a.columns(), b.columns()}) > 1;
  require_few_operations(static_cast<double>(products) * (splits ? 16 : 1),
                         std::max(height_in_bits(a), height_in_bits(b)));
  RingLog log(ring.characteristic());
  Matrix product = splits ? log_strassen(log, ring, a, b, numbering) : log_sums_of_products(log, ring, a, b);
  log.leave_row();
  log.congruence("conclude", "A * B = {}", {matrix_text(product)},
                 splits ? "the quadrants put together" : "the entries put together");
  log.count(ring.counts());
  log.count("classicalMultiplications", products);
  log.count("classicalAdditions", products == 0 ? 0 : products - entries);
  return log.finish(std::move(product));
}

Explained<Matrix> pow(const CountingRing& ring, const Matrix& a, const Integer& exponent) {
  require_explainable(exponent);
  seminum::matrix::require_square(a);
  const double operations = 2.0 * static_cast<double>(exponent.bit_length()) *
                            static_cast<double>(a.entries().size()) * static_cast<double>(a.rows());
  require_few_operations(operations, 0);
  // power_of refuses what is too large, and takes the inverse for a negative exponent.
  const Operand operand(a);
  Matrix result = seminum::matrix::power_of(ring, operand, exponent);
  const Matrix base = seminum::matrix::power_of(ring, operand, exponent.sign());
  require_few_operations(operations, std::min(height_in_bits(result), 1024.0));
  RingLog log(ring.characteristic());
  log.table("powers", "Square and multiply", {"exponent", "operation", "power"});
  Integer reached = exponent.sign();
  log.row({reached, "", block_text(base)});
  const char* const starts[] = {"a negative power is a power of the inverse",
                                "an empty product is the identity", "the first power is the matrix itself"};
  log.congruence("start", "A^{} = {}", {reached, matrix_text(base)}, starts[exponent.sign() + 1]);
  log.count("matrixProducts", 0);
  const auto multiply = [&](const Matrix& first, const Matrix& second) {
    Matrix product = RingAlgebra{ring}.multiply(first, second);
    reached += &first == &second ? reached : exponent.sign();
    log.count("matrixProducts");
    const bool squares = &first == &second;
    log.leave_row();
    if (!log.is_full()) log.row({reached, squares ? "square" : "multiply", block_text(product)});
    if (log.takes_lines()) {
      const std::string factors =
          formula(squares ? "{}^2" : "{} * {}", {matrix_text(first), matrix_text(second)});
      log.congruence(squares ? "square" : "multiply", "A^{} = {} = {?}",
                     {reached, factors, matrix_text(product)},
                     squares ? "squaring doubles the exponent" : "this bit of the exponent is 1");
    }
    return product;
  };
  if (!exponent.is_zero()) result = binary_power(base, exponent, multiply);
  log.count(ring.counts());
  return log.finish(std::move(result));
}

}  // namespace seminum::explain::matrix
