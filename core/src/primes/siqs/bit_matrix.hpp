#pragma once

#include "base/buffer.hpp"
#include "primes/effort.hpp"

/// Gaussian elimination over GF(2).
namespace seminum::primes {

/// Visits the coordinates at which a vector is 1. A coordinate visited twice is 0.
using SparseVectors = Observer<std::size_t, Observer<std::uint32_t>>;

/// Up to 64 independent sets of vectors whose sum is zero: bit k of entry i says whether set k holds vector
/// i. It is quickest when the higher coordinates are the rarer.
Buffer<std::uint64_t> find_dependencies(std::size_t count, std::size_t dimension, Effort& effort,
                                        SparseVectors vectors);

/// Adds pivots to each of up to 31 rows until it is zero, or its highest 1 is in a column with no pivot
/// (null), whose pivot it becomes. Rows go together so that a pivot is fetched once. They have an even number
/// of words.
void reduce_rows(std::uint64_t* rows, std::size_t count, std::size_t words, const std::uint64_t** pivots);

/// The sum of the values at the columns where the row is 1.
std::uint64_t sum_selected(const std::uint64_t* row, std::size_t words, const std::uint64_t* values);

}  // namespace seminum::primes
