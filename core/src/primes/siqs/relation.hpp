#pragma once

#include <cstdint>
#include <span>

#include "seminum/integer/integer.hpp"

namespace seminum::primes {

/// A view of one congruence y^2 = two large primes times primes of the base, modulo n. It is stored as plain
/// words, so that lists of them can be joined and sent between workers. The first holds three lengths, a byte
/// each: of the record, of y, and of the list of factors. Then come the large primes, either of which may be
/// 1; the limbs of y; and the index of each factor, at seven bits a byte. The size of the base is the index
/// of -1.
class Relation {
 public:
  static constexpr std::size_t most_factors = 255;
  static constexpr std::size_t most_words = 255;

  explicit Relation(const std::uint32_t* words) : words_(words) {}
  /// Writes a record into zeroed words.
  Relation(std::uint32_t* words, std::span<const Limb> y, std::uint32_t first_large,
           std::uint32_t second_large, std::span<const std::uint32_t> indices);

  [[nodiscard]] std::size_t length() const { return words_[0] & 255; }
  [[nodiscard]] std::uint32_t large_prime(std::size_t which) const { return words_[1 + which]; }
  [[nodiscard]] std::span<const Limb> y() const { return {words_ + header_words, (words_[0] >> 8) & 255}; }
  /// Unpacks them into room for `most_factors`.
  std::span<const std::uint32_t> indices(std::uint32_t* room) const;

 private:
  static constexpr std::size_t header_words = 3;

  const std::uint32_t* words_;
};

}  // namespace seminum::primes
