#pragma once

#include "primes/effort.hpp"
#include "primes/word_list.hpp"

/// Sparse linear algebra over GF(2). A block is a matrix of 64 columns, with one word for each row.
namespace seminum::primes {

/// Montgomery's block Lanczos. Each vector is listed as how many of its coordinates are 1, then those.
/// Gives up to 64 sets of vectors whose sum is zero: bit k of entry i says whether set k holds vector i.
/// The sets are random, so they may repeat, and once in a while all are empty.
Buffer<std::uint64_t> find_dependencies(const WordList& vectors, std::size_t count, std::size_t dimension,
                                        Effort& effort);

/// With the vectors as the columns of B: image = B block, and block = B^T image.
void multiply_sparse(std::uint64_t* image, std::size_t dimension, const WordList& vectors,
                     const std::uint64_t* block);
void multiply_sparse_transposed(std::uint64_t* block, const WordList& vectors, const std::uint64_t* image);

/// sum += block square, by the method of the Four Russians.
void add_block_product(std::uint64_t* sum, const std::uint64_t* block, const std::uint64_t* square,
                       std::size_t rows);
/// square = left^T right.
void inner_block_product(std::uint64_t* square, const std::uint64_t* left, const std::uint64_t* right,
                         std::size_t rows);

}  // namespace seminum::primes
