#pragma once

#include <cstddef>

/// Loops over rows of doubles. Each takes its entries two at a time, and so rounds an odd count up.
namespace seminum::row_operations {

double dot(const double* a, const double* b, std::size_t count);
double largest_magnitude(const double* row, std::size_t count);
void subtract_multiple(double* target, const double* source, double multiple, std::size_t count);
/// A Givens rotation: (a, b) becomes (cosine a + sine b, cosine b - sine a).
void rotate(double* a, double* b, double cosine, double sine, std::size_t count);
/// Moves the nearest multiple of the radix, a power of two, from each low digit to its high one.
void carry(double* low, double* high, double radix, std::size_t count);

}  // namespace seminum::row_operations
