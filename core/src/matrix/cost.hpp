#pragma once

#include "matrix/shape.hpp"

/// Estimates of time, in products of two limbs, by which `automatic` chooses and hopeless work is refused.
namespace seminum::matrix {

/// One product of Integers of these many bits, with the sum it goes into.
double product_cost(double first_bits, double second_bits);

/// Bareiss's elimination, where the largest minors have `bits` bits.
double bareiss_cost(Shape shape, double bits);

/// A determinant modulo one word prime.
double block_determinant_cost(std::size_t size);

/// One image of a matrix with entries of `bits` bits.
double image_cost(Shape shape, double bits);

/// One digit of Dixon's lifting, for one right side. Infinite if the planes would take too much memory.
double digit_cost(Shape shape, double entry_bits);

/// Refuses work past limits::matrix_work, and a result past limits::matrix_bits.
void require_matrix_work(double cost);
void require_matrix_bits(double bits);

/// Whether limits::long_modulus_work applies, and the refusal of work past it.
bool is_long_modulus(const Integer& modulus);
void require_long_modulus_work(double cost, const Integer& modulus);

}  // namespace seminum::matrix
