#pragma once

#include "explain/step_log.hpp"
#include "seminum/matrix/matrix.hpp"

/// How vectors, matrices and row operations are written in worked lines. Indices count from 0, and are
/// written from 1.
namespace seminum::explain::matrix {

using Matrix = seminum::matrix::Matrix<Rational>;
using Vector = std::vector<Rational>;

/// `[1, 2]`. A long one ends in dots.
std::string vector_text(std::span<const Rational> entries);
/// `[[1, 2], [3, 4]]`, or the shape of a large one in words.
std::string matrix_text(const Matrix& a);
std::string matrix_text(const seminum::matrix::Matrix<Integer>& a);
/// For a cell of a table: `[1 2; 3 4]`, or the entry itself if there is only one.
std::string block_text(const Matrix& a);
Vector as_fractions(std::span<const Integer> entries);

/// `R_1`; and `c_12`, or `c_(1,12)`.
std::string indexed(char letter, std::size_t index);
std::string indexed(const char* name, std::size_t row, std::size_t column);

/// Adds to a sum, which may be empty, a multiple of a name: `- (1/2)R_1`. Without a name it adds the number.
void add_multiple(std::string& sum, const Rational& factor, const std::string& name);
/// The same with a sign of multiplication, for a value: `- 2 * (-3)`. A factor of 1 is left out.
void add_scaled(std::string& sum, const Rational& factor, const std::string& value);

/// A log whose lines may be congruences.
class RingLog : public StepLog {
 public:
  explicit RingLog(Integer modulus_or_zero = {});
  ~RingLog();

  /// A line that holds modulo the present modulus, unless that is 0.
  void congruence(const char* kind, const char* pattern, std::initializer_list<CellSource> values,
                  std::string_view note);
  /// `R_2 <- R_2 - 3R_1: [3, 4] - 3 * [1, 2] = [0, -2]`, for rows of this letter.
  void subtraction(const char* kind, char letter, std::size_t row, std::size_t other, const Rational& factor,
                   std::span<const Rational> before, std::span<const Rational> used,
                   std::span<const Rational> after, std::string_view note);

  Integer modulus;
};

}  // namespace seminum::explain::matrix
