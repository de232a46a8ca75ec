#pragma once

#include <algorithm>

#include "seminum/base/observer.hpp"
#include "seminum/matrix/matrix.hpp"

namespace seminum::matrix {

/// Quadrants are numbered 1 to 4 by rows. Each factor of a product is one quadrant, or the sum of two, where
/// a negative number stands for a quadrant taken away; `into` lists likewise where the product goes.
struct StrassenProduct {
  int left[2];
  int right[2];
  int into[2];
};

/// Ten additions make the factors and eight join the products, since the first to reach a quadrant is copied.
inline constexpr StrassenProduct strassen_products[7] = {
    {{1, 4}, {1, 4}, {1, 4}},  {{3, 4}, {1, 0}, {3, -4}}, {{1, 0}, {2, -4}, {2, 4}},
    {{4, 0}, {3, -1}, {1, 3}}, {{1, 2}, {4, 0}, {-1, 2}}, {{3, -1}, {1, 2}, {4, 0}},
    {{2, -4}, {3, 4}, {1, 0}},
};

/// The part of a quadrant that lies inside its matrix, when an odd side is padded with zeros.
struct Quadrant {
  Quadrant(int signed_number, std::size_t all_rows, std::size_t all_columns);

  std::size_t row;
  std::size_t column;
  std::size_t rows;
  std::size_t columns;
};

/// Strassen's method over any `Algebra` with an `Entry`, `multiply(a, b)` for the base case, and
/// `accumulate(target, source, count, subtracts)`.
template <class Algebra>
class Strassen {
 public:
  using Entry = typename Algebra::Entry;
  /// Shown the index, the two factors and the value of each of the outermost products.
  using ProductObserver = Observer<std::size_t, Matrix<Entry>, Matrix<Entry>, Matrix<Entry>>;

  /// Products with a side below `least_side`, which is at least 2, are left to the algebra.
  Strassen(const Algebra& algebra, std::size_t least_side,
           const StrassenProduct* products = strassen_products)
      : algebra_(algebra), least_side_(least_side), products_(products) {}

  [[nodiscard]] Matrix<Entry> multiply(const Matrix<Entry>& a, const Matrix<Entry>& b,
                                       ProductObserver observer = {}) const {
    if (std::min(a.rows(), std::min(a.columns(), b.columns())) < least_side_) return algebra_.multiply(a, b);
    Matrix<Entry> c(a.rows(), b.columns());
    unsigned reached = 0;
    for (std::size_t index = 0; index < 7; ++index) {
      const Matrix<Entry> left = factor(a, products_[index].left);
      const Matrix<Entry> right = factor(b, products_[index].right);
      const Matrix<Entry> product = multiply(left, right);
      observer(index, left, right, product);
      for (const int number : products_[index].into) {
        if (number == 0) continue;
        const unsigned mark = 1U << (number < 0 ? -number : number);
        const Quadrant part(number, c.rows(), c.columns());
        for (std::size_t row = 0; row < part.rows; ++row)
          join(&c(part.row + row, part.column), &product(row, 0), part.columns, (reached & mark) == 0,
               number);
        reached |= mark;
      }
    }
    return c;
  }

 private:
  [[nodiscard]] Matrix<Entry> factor(const Matrix<Entry>& a, const int (&numbers)[2]) const {
    Matrix<Entry> sum((a.rows() + 1) / 2, (a.columns() + 1) / 2);
    for (const int& number : numbers) {
      if (number == 0) continue;
      const Quadrant part(number, a.rows(), a.columns());
      for (std::size_t row = 0; row < part.rows; ++row)
        join(&sum(row, 0), &a(part.row + row, part.column), part.columns, &number == numbers, number);
    }
    return sum;
  }

  void join(Entry* target, const Entry* source, std::size_t count, bool is_first, int sign) const {
    if (!is_first) return algebra_.accumulate(target, source, count, sign < 0);
    std::copy_n(source, count, target);
  }

  const Algebra& algebra_;
  std::size_t least_side_;
  const StrassenProduct* products_;
};

}  // namespace seminum::matrix
