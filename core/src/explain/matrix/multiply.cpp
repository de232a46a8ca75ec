#include "explain/step_log.hpp"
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

/// Entries and terms beyond this many are left out of a cell.
constexpr std::size_t most_in_cell = 16;

/// `[1 2; 3 4]`, or the entry itself if there is only one.
std::string block_text(const Matrix& a) {
  if (a.entries().size() > 4 * most_in_cell) return message("a {} block", {seminum::matrix::Shape(a)});
  std::string text;
  for (std::size_t index = 0; index < a.entries().size(); ++index)
    text += message(index == 0 ? "{}" : index % a.columns() == 0 ? "; {}" : " {}", {a.entries()[index]});
  return a.entries().size() == 1 ? text : message("[{}]", {text});
}

/// `A21`, or `A11 + A22`.
std::string quadrants_text(char name, const int (&numbers)[2]) {
  static constexpr const char* places[] = {"", "11", "12", "21", "22"};
  return message(numbers[1] == 0 ? "{}{}" : "({}{} {} {}{})",
                 {name, places[numbers[0]], numbers[1] < 0 ? "-" : "+", name, places[std::abs(numbers[1])]});
}

double height_in_bits(const Matrix& a) {
  return static_cast<double>(most_bits(Operand(a).numerators.entries()));
}

void require_few_operations(double operations, double bits) {
  // Counted operations are on fractions, and Strassen's method makes a matrix for each.
  if (operations * 16 * seminum::matrix::product_cost(bits, bits) <= limits::named_algorithm_work / 4) return;
  fail(ErrorCode::limit_exceeded, "the steps would take too long on input this large");
}

Matrix log_sums_of_products(StepLog& log, const CountingRing& ring, const Matrix& a, const Matrix& b) {
  log.table("Each entry is a row of A times a column of B", {"row", "column", "sum", "entry"});
  const auto on_entry = [&](std::size_t row, std::size_t column, const Rational& value) {
    if (log.is_full()) return;
    std::string sum;
    for (std::size_t inner = 0; inner < std::min(a.columns(), most_in_cell); ++inner) {
      const Rational& second = b(inner, column);
      sum += message(second.sign() < 0 ? "{}{} * ({})" : "{}{} * {}",
                     {inner == 0 ? "" : " + ", a(row, inner), second});
    }
    if (a.columns() > most_in_cell) sum += " + ...";
    log.row({row + 1, column + 1, sum, value});
  };
  return RingAlgebra{ring, on_entry}.multiply(a, b);
}

void log_quadrants(StepLog& log, const Matrix& c) {
  static constexpr const char* sums[] = {"M1 + M4 - M5 + M7", "M3 + M5", "M2 + M4", "M1 - M2 + M3 + M6"};
  log.table("The quadrants of the product", {"quadrant", "sum", "value"});
  for (int number = 1; number <= 4; ++number) {
    const seminum::matrix::Quadrant part(number, c.rows(), c.columns());
    Matrix block(part.rows, part.columns);
    for (std::size_t row = 0; row < part.rows; ++row)
      std::copy_n(&c(part.row + row, part.column), part.columns, &block(row, 0));
    log.row({quadrants_text('C', {number, 0}), sums[number - 1], block_text(block)});
  }
}

void log_product_costs(StepLog& log) {
  log.table("Operations for n x n matrices",
            {"n", "classical multiplications", "classical additions", "Strassen multiplications",
             "Strassen additions", "classical in all", "Strassen in all"});
  std::uint64_t products = 1;
  for (std::uint64_t n = 2; n * n <= limits::matrix_entries; n *= 2) {
    products *= 7;
    const std::uint64_t sums = 6 * (products - n * n);
    log.row({n, n * n * n, n * n * (n - 1), products, sums, n * n * (2 * n - 1), products + sums});
  }
}

Matrix log_strassen(StepLog& log, const CountingRing& ring, const Matrix& a, const Matrix& b) {
  log.table("The seven products", {"name", "formula", "left", "right", "value"});
  const RingAlgebra algebra{ring};
  Matrix c =
      seminum::matrix::Strassen(algebra, 2)
          .multiply(
              a, b, [&](std::size_t index, const Matrix& left, const Matrix& right, const Matrix& product) {
                const seminum::matrix::StrassenProduct& formula = seminum::matrix::strassen_products[index];
                log.row({message("M{}", {index + 1}),
                         message("{} {}",
                                 {quadrants_text('A', formula.left), quadrants_text('B', formula.right)}),
                         block_text(left), block_text(right), block_text(product)});
              });
  log_quadrants(log, c);
  log_product_costs(log);
  return c;
}

}  // namespace

Explained<Matrix> mul(const CountingRing& ring, const Matrix& a, const Matrix& b, MulAlgorithm algorithm) {
  seminum::matrix::require_product_shapes(a, b);
  const std::uint64_t entries = a.rows() * b.columns();
  const std::uint64_t products = entries * a.columns();
  // A side of 1 cannot be halved.
  const bool splits =
      algorithm == MulAlgorithm::strassen && std::min({a.rows(), a.columns(), b.columns()}) > 1;
  require_few_operations(static_cast<double>(products) * (splits ? 16 : 1),
                         std::max(height_in_bits(a), height_in_bits(b)));
  StepLog log;
  Matrix product = (splits ? log_strassen : log_sums_of_products)(log, ring, a, b);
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
  StepLog log;
  log.table("Square and multiply", {"exponent", "operation", "power"});
  Integer reached = exponent.sign();
  log.row({reached, "", block_text(base)});
  log.count("matrixProducts", 0);
  const auto multiply = [&](const Matrix& first, const Matrix& second) {
    Matrix product = RingAlgebra{ring}.multiply(first, second);
    reached += &first == &second ? reached : exponent.sign();
    log.count("matrixProducts");
    if (!log.is_full()) log.row({reached, &first == &second ? "square" : "multiply", block_text(product)});
    return product;
  };
  if (!exponent.is_zero()) result = binary_power(base, exponent, multiply);
  log.count(ring.counts());
  return log.finish(std::move(result));
}

}  // namespace seminum::explain::matrix
