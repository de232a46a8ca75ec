#pragma once

#include "lattice/lattice.hpp"

namespace seminum::poly {

/// Van Hoeij's lattice. A true factor is a vector of zeros and ones that picks its modular factors, followed
/// by the small sums that it makes of each column of data. Every such vector stays in the lattice.
class Knapsack {
 public:
  /// Begins again, with nothing known about this many modular factors.
  void reset(std::size_t factors);

  /// Takes one residue for each factor, of which those of a true factor add up to less than 2^-known_bits of
  /// the modulus, either way. Reduces the lattice, or returns false if the residues tell nothing new.
  bool add_column(const std::vector<Integer>& residues, const Integer& modulus, std::size_t known_bits,
                  Watch& watch);

  [[nodiscard]] std::size_t dimension() const { return rows_.size(); }

  /// The first factor that no vector of the lattice tells from this one. The two are in the same true factor.
  [[nodiscard]] std::size_t first_companion(std::size_t factor) const;

 private:
  LatticeRows rows_;
  std::size_t factors_ = 0;
  /// A one is written as 2^unit_bits_, which is over half of factors_, to outweigh the rounding of the data.
  std::size_t unit_bits_ = 0;
};

}  // namespace seminum::poly
