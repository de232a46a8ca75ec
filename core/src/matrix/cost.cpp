#include "matrix/cost.hpp"

#include <algorithm>
#include <limits>

#include "base/fail.hpp"
#include "base/tuning.hpp"
#include "matrix/images.hpp"
#include "seminum/base/limits.hpp"

namespace seminum::matrix {
namespace {

double area(Shape shape) {
  return static_cast<double>(shape.rows) * static_cast<double>(shape.columns);
}

}  // namespace

double product_cost(double first_bits, double second_bits) {
  const double first = first_bits / limb_bits + 1;
  const double second = second_bits / limb_bits + 1;
  return tuning::integer_call_cost +
         std::min(first * second, tuning::poly_packed_limb_cost * (first + second));
}

double bareiss_cost(Shape shape, double bits) {
  const std::size_t steps = std::min(shape.rows, shape.columns);
  double cost = 0;
  for (std::size_t step = 1; step <= steps; ++step) {
    const double minor_bits = bits * static_cast<double>(step) / static_cast<double>(steps);
    // Two products, and a division that costs about two more.
    cost += area({shape.rows - step, shape.columns - step}) *
            (tuning::bareiss_entry_cost + 4 * product_cost(minor_bits, minor_bits));
  }
  return cost;
}

double block_determinant_cost(std::size_t size) {
  const auto side = static_cast<double>(size);
  const double products = tuning::block_product_cost * side * side * side / 3;
  if (size < tuning::determinant_by_blocks) return 4 * products + side * side + tuning::block_pivot_cost;
  return products + side * (tuning::block_entry_cost * side + tuning::block_pivot_cost);
}

double image_cost(Shape shape, double bits) {
  return area(shape) * (2 + tuning::block_product_cost * bits / Images::piece_bits);
}

double digit_cost(Shape shape, double entry_bits) {
  const double planes = entry_bits / word_prime_bits + 1.5;
  if (area(shape) * planes * 64 > 2.0 * limits::matrix_bits) return std::numeric_limits<double>::infinity();
  const auto rows = static_cast<double>(shape.rows);
  return tuning::block_pivot_cost + planes * (tuning::block_vector_cost * area(shape) + 3 * rows);
}

void require_matrix_work(double cost) {
  if (cost <= limits::matrix_work) return;
  fail(ErrorCode::limit_exceeded, "a matrix this large, with entries this long, would take too long");
}

void require_matrix_bits(double bits) {
  if (bits <= static_cast<double>(limits::matrix_bits)) return;
  fail(ErrorCode::limit_exceeded, "the entries would be larger than the limit of {} bits in all",
       {limits::matrix_bits});
}

bool is_long_modulus(const Integer& modulus) {
  return modulus.bit_length() > limits::long_modulus_bits;
}

void require_long_modulus_work(double cost, const Integer& modulus) {
  if (cost <= limits::long_modulus_work) return;
  fail(ErrorCode::limit_exceeded, "this much work modulo a number of {} bits would take too long",
       {modulus.bit_length()});
}

}  // namespace seminum::matrix
