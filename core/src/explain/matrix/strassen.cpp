#include "explain/matrix/strassen.hpp"

#include "matrix/multiply/product.hpp"
#include "seminum/base/limits.hpp"

namespace seminum::explain::matrix {
namespace {

using seminum::matrix::StrassenProduct;

/// The same seven in another order, and with the third negated.
constexpr StrassenProduct alternative_products[7] = {
    {{2, -4}, {3, 4}, {1, 0}}, {{1, 4}, {1, 4}, {1, 4}},  {{1, -3}, {1, 2}, {-4, 0}},
    {{1, 2}, {4, 0}, {-1, 2}}, {{1, 0}, {2, -4}, {2, 4}}, {{4, 0}, {3, -1}, {1, 3}},
    {{3, 4}, {1, 0}, {3, -4}},
};

/// `A21`, or `(A11 + A22)`. In a line the name ends in `_`.
std::string quadrants_text(const char* name, const int (&numbers)[2]) {
  static constexpr const char* places[] = {"", "11", "12", "21", "22"};
  return message(numbers[1] == 0 ? "{}{}" : "({}{} {} {}{})",
                 {name, places[numbers[0]], numbers[1] < 0 ? "-" : "+", name, places[std::abs(numbers[1])]});
}

Matrix quadrant_of(const Matrix& a, int number, bool is_padded) {
  const seminum::matrix::Quadrant part(number, a.rows(), a.columns());
  Matrix block(is_padded ? (a.rows() + 1) / 2 : part.rows, is_padded ? (a.columns() + 1) / 2 : part.columns);
  for (std::size_t row = 0; row < part.rows; ++row)
    std::copy_n(&a(part.row + row, part.column), part.columns, &block(row, 0));
  return block;
}

void log_product_costs(StepLog& log) {
  log.table("costs", "Operations for n x n matrices",
            {"n", "classical multiplications", "classical additions", "Strassen multiplications",
             "Strassen additions", "classical in all", "Strassen in all"});
  std::uint64_t products = 1;
  for (std::uint64_t n = 2; n * n <= limits::matrix_entries; n *= 2) {
    products *= 7;
    const std::uint64_t sums = 6 * (products - n * n);
    log.row({n, n * n * n, n * n * (n - 1), products, sums, n * n * (2 * n - 1), products + sums});
  }
}

class StrassenLog {
 public:
  StrassenLog(RingLog& log, const Matrix& a, const Matrix& b, const StrassenProduct* products)
      : log_(log),
        a_(a),
        b_(b),
        products_(products),
        has_scalars_(a.entries().size() + b.entries().size() == 8) {
    write_split("A_", a);
    write_split("B_", b);
  }

  void add_product(std::size_t index, const Matrix& left, const Matrix& right, const Matrix& product) {
    const StrassenProduct& rule = products_[index];
    log_.row({message("M{}", {index + 1}),
              message("{} {}", {quadrants_text("A", rule.left), quadrants_text("B", rule.right)}),
              block_text(left), block_text(right), block_text(product)});
    values_[index] = written(product);
    const std::string factors =
        has_scalars_ ? formula("{} * {}", {sum_of_entries(a_, rule.left), sum_of_entries(b_, rule.right)})
                     : formula("{} * {}", {written(left), written(right)});
    log_.congruence(
        "product", "M_{} = {} * {} = {} = {?}",
        {index + 1, quadrants_text("A_", rule.left), quadrants_text("B_", rule.right), factors,
         values_[index]},
        has_scalars_ ? "one multiplication" : "one product of half the size, found in the same way");
  }

  void add_quadrant(const Matrix& c, int number) {
    std::string cell;
    std::string names;
    std::string values;
    for (std::size_t index = 0; index < 7; ++index) {
      for (const int target : products_[index].into) {
        if (std::abs(target) != number) continue;
        const Rational sign = target < 0 ? -1 : 1;
        add_multiple(cell, sign, message("M{}", {index + 1}));
        add_multiple(names, sign, indexed('M', index));
        values += formula(values.empty() ? "{}" : target < 0 ? " - {}" : " + {}", {values_[index]});
      }
    }
    log_.row({quadrants_text("C", {number, 0}), cell, block_text(quadrant_of(c, number, false))});
    log_.congruence("quadrant", "{} = {} = {} = {?}",
                    {quadrants_text("C_", {number, 0}), names, values, written(quadrant_of(c, number, true))},
                    "the unwanted terms cancel");
  }

 private:
  [[nodiscard]] std::string written(const Matrix& block) const {
    return has_scalars_ ? formula("{}", {block(0, 0)}) : matrix_text(block);
  }

  static std::string sum_of_entries(const Matrix& a, const int (&numbers)[2]) {
    const Rational& first = a.entries()[numbers[0] - 1];
    if (numbers[1] == 0) return formula("{}", {first});
    return formula(numbers[1] < 0 ? "{} - {}" : "{} + {}", {first, a.entries()[std::abs(numbers[1]) - 1]});
  }

  void write_split(const char* name, const Matrix& a) {
    std::string text;
    for (int number = 1; number <= 4; ++number)
      text += formula(number == 1 ? "{} = {}" : ", {} = {}",
                      {quadrants_text(name, {number, 0}), written(quadrant_of(a, number, true))});
    const bool is_padded = a.rows() % 2 == 1 || a.columns() % 2 == 1;
    log_.line(
        "split", "{}", {text},
        message(is_padded ? "the quadrants of {}, padded with zeros" : "the quadrants of {}", {name[0]}));
  }

  RingLog& log_;
  const Matrix& a_;
  const Matrix& b_;
  const StrassenProduct* products_;
  /// Whether both are 2 x 2, so that a quadrant is written as a number.
  bool has_scalars_;
  std::string values_[7];
};

}  // namespace

Matrix log_strassen(RingLog& log, const CountingRing& ring, const Matrix& a, const Matrix& b,
                    StrassenNumbering numbering) {
  const StrassenProduct* products =
      numbering == StrassenNumbering::standard ? seminum::matrix::strassen_products : alternative_products;
  log.table("products", "The seven products", {"name", "formula", "left", "right", "value"});
  StrassenLog steps(log, a, b, products);
  const seminum::matrix::RingAlgebra algebra{ring};
  Matrix c = seminum::matrix::Strassen(algebra, 2, products)
                 .multiply(a, b,
                           [&](std::size_t index, const Matrix& left, const Matrix& right,
                               const Matrix& product) { steps.add_product(index, left, right, product); });
  log.table("quadrants", "The quadrants of the product", {"quadrant", "sum", "value"});
  for (int number = 1; number <= 4; ++number) steps.add_quadrant(c, number);
  log_product_costs(log);
  return c;
}

}  // namespace seminum::explain::matrix
