#pragma once

#include "integer/lists.hpp"
#include "matrix/block.hpp"

namespace seminum::matrix {

using Primes = std::vector<std::uint32_t>;

/// The primes below 2^24, counted down from the largest. 127 products of their residues fit a double.
std::uint32_t word_prime(std::size_t index);
/// A little under the bits of each of the first thousands, for estimates.
inline constexpr double word_prime_bits = 23.9;

/// The first word primes that do not divide `avoided`, until their product exceeds 2^bits.
Primes primes_beyond(double bits, const Integer& avoided = 1);

using seminum::most_bits;
/// The bits of the largest entry in these columns.
std::size_t most_bits(const Matrix<Integer>& a, std::span<const std::size_t> columns);

/// Entries below 2^53 in size, as they are.
Matrix<double> to_doubles(const Matrix<Integer>& a);
void write_doubles(double* target, std::span<const Integer> entries);

/// Writes the entries in radix 2^24, with their signs, one to a column. The block starts as zeros.
void write_pieces(const Block& pieces, const Integer* entries);

/// A matrix modulo each of a list of word primes. A batch of images is one product of blocks: the powers of
/// 2^24 modulo each prime, times the entries' digits in that radix.
class Images {
 public:
  static constexpr std::size_t piece_bits = 24;

  /// Both arguments must outlive this.
  Images(const Matrix<Integer>& a, std::span<const std::uint32_t> primes);
  ~Images();
  Images(const Images&) = delete;
  Images& operator=(const Images&) = delete;

  /// The balanced residues for the next prime. They may be overwritten, and last until the next call.
  Block next();
  Matrix<double> next_as_matrix();

 private:
  void fill_batch();

  const Matrix<Integer>& a_;
  /// Those that no batch has held yet.
  std::span<const std::uint32_t> primes_;
  std::size_t pieces_;
  /// One image a row.
  Matrix<double> batch_;
  std::size_t taken_ = 0;
};

}  // namespace seminum::matrix
