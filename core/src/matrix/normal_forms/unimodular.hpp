#pragma once

#include "matrix/elimination/block_echelon.hpp"
#include "seminum/base/observer.hpp"
#include "seminum/matrix/normal_forms.hpp"

namespace seminum::matrix {

class UnimodularReduction;

/// An elementary operation that has just been done on a line: a row, or a column.
struct UnimodularStep {
  enum class Kind { swap, subtract, negate };
  /// What a subtraction is for: to make an entry smaller or 0 on the way to echelon form, to bring one above
  /// a pivot into range, or to make one entry of the diagonal divide another.
  enum class Aim { euclid, reduce, divisibility };

  Kind kind;
  Aim aim;
  bool is_on_columns;
  std::size_t line;
  std::size_t other;
  /// The entry of the line at which it was aimed. Past the end of the line, that is in the transform.
  std::size_t place;
  /// Of the other line, in a subtraction.
  const Integer& multiple;
  const UnimodularReduction& state;
};

/// target -= multiple source, on `count` entries that are `step` apart.
void subtract_line_multiple(Integer* target, const Integer* source, std::size_t count, std::size_t step,
                            const Integer& multiple);

/// A matrix S = U A V under unimodular operations on its rows and columns. The operations are written for
/// lines, which are the rows or the columns by turns.
class UnimodularReduction {
 public:
  /// Refuses what would take too long. With an observer every operation is an elementary one.
  UnimodularReduction(const Matrix<Integer>& a, bool has_column_operations,
                      Observer<UnimodularStep> observer = {});
  ~UnimodularReduction();
  UnimodularReduction(const UnimodularReduction&) = delete;
  UnimodularReduction& operator=(const UnimodularReduction&) = delete;

  // Call one of these, once.

  HermiteForm hermite();
  SmithForm smith();

  [[nodiscard]] const Integer& entry(std::size_t row, std::size_t column) const {
    return s_(order_[0][row], order_[1][column]);
  }
  [[nodiscard]] Matrix<Integer> current() const;

 private:
  [[nodiscard]] std::size_t length() const { return order_[1 - side_].size(); }
  /// A line of S, and then that of its transform from the last entry to the first.
  Integer& at(std::size_t line, std::size_t place);
  [[nodiscard]] std::size_t extended_length() const { return length() + order_[side_].size(); }
  Matrix<Integer> take_transform(std::size_t side);

  void report(UnimodularStep::Kind kind, std::size_t line, std::size_t other, std::size_t place,
              const Integer& multiple = {});
  void swap(std::size_t line, std::size_t other);
  void make_positive(std::size_t line, std::size_t place);
  /// The other line is zero before `from`.
  void subtract(std::size_t line, std::size_t other, const Integer& multiple, std::size_t from);
  /// Leaves at this place the gcd in the line `top`, where it is positive already, and 0 in the other.
  void gather_gcd(std::size_t top, std::size_t line, std::size_t place);

  /// Brings the first lines to Hermite form, and returns how many of them are not zero in S.
  std::size_t kannan_bachem(std::size_t lines);
  [[nodiscard]] bool is_diagonal(std::size_t rank) const;
  /// Replaces two entries of the diagonal by their gcd and their lcm.
  void order_by_divisibility(std::size_t first, std::size_t second);

  Matrix<Integer> s_;
  /// U, and the transpose of V.
  Matrix<Integer> transforms_[2];
  /// Where each row, and each column, is stored.
  Indices order_[2];
  /// 0 while the lines are rows, and 1 while they are columns.
  std::size_t side_ = 0;
  UnimodularStep::Aim aim_ = UnimodularStep::Aim::euclid;
  Observer<UnimodularStep> observer_;
};

}  // namespace seminum::matrix
