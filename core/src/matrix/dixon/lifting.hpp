#pragma once

#include <optional>

#include "matrix/elimination/block_echelon.hpp"
#include "matrix/step.hpp"

namespace seminum::matrix {

/// Writes digits in the radix `prime`, `step` apart, whose value is the entry. The last may be up to 2^32 in
/// size. `scratch` has room for the entry's limbs.
void write_digits(double* digits, std::size_t step, const Integer& entry, std::uint32_t prime, Limb* scratch);

/// Dixon's p-adic lifting: the digits of the X with A X = B in a prime radix p, one after another. A has at
/// least as many rows as columns; its top square gives the digits, and the other rows check them.
///
/// A and the residual are kept as planes of balanced digits in the radix p, so that each step is two products
/// of blocks and dividing by p is a shift. Everything is transposed: a column of B is a row here.
class Lifting {
 public:
  /// How digits are found modulo p. The inverse is the quicker for each digit, and takes four times as long
  /// to prepare.
  enum class Solver { inverse, product_form };

  /// A is these columns of `whole`, with its rows in this order. All three must outlive this.
  Lifting(const Matrix<Integer>& whole, const Indices& rows, const Indices& columns, std::uint32_t prime,
          StepObserver observer = {}, Solver solver = Solver::inverse);
  ~Lifting();
  Lifting(const Lifting&) = delete;
  Lifting& operator=(const Lifting&) = delete;

  /// Whether the top square is invertible modulo p. Nothing else may be called if not.
  [[nodiscard]] bool is_regular() const { return is_regular_; }
  [[nodiscard]] std::size_t unknowns() const { return columns_.size(); }
  [[nodiscard]] const BlockModulus& modulus() const { return modulus_; }

  /// Other columns of `whole` in the form that `start` takes: for each, its planes side by side.
  [[nodiscard]] Matrix<double> planes_of(std::span<const std::size_t> columns) const;

  /// Begins on B = multiplier times `right`, for a positive multiplier.
  void start(Matrix<double> right, const Integer& multiplier);
  /// Finds the next digits. False if the lower rows show that there is no solution.
  bool advance();
  /// The latest, a row for each column of B.
  [[nodiscard]] const Matrix<double>& digits() const { return digits_; }
  /// Whether the digits so far are all of an integer solution, exactly and in every row.
  [[nodiscard]] bool is_finished() const;

 private:
  void normalize(const Block& planes) const;
  void report() const;

  const Matrix<Integer>& whole_;
  const Indices& rows_;
  const Indices& columns_;
  BlockModulus modulus_;
  StepObserver observer_;
  Matrix<double> planes_;
  /// Negated, because the kernel subtracts; or else the block of `product_form_`.
  Matrix<double> inverse_;
  std::optional<BlockEchelon> product_form_;
  bool is_regular_ = true;

  Matrix<double> right_;
  Integer multiplier_;
  /// The digits of the multiplier that are yet to enter the residual.
  Integer pending_;
  Matrix<double> residual_;
  Matrix<double> digits_;
  std::size_t place_ = 0;
};

/// The integer with the digits of this one column, lowest first, which are below 2^32 in size.
Integer join_signed_digits(const Block& digits, std::uint32_t radix);

}  // namespace seminum::matrix
