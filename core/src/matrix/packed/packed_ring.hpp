#pragma once

#include "matrix/elimination/echelon.hpp"
#include "matrix/packed/packed_matrix.hpp"

namespace seminum::matrix {

/// What row operations that can be undone have made of a matrix. It has a row for each pivot, in their order,
/// and each pivot is a 1 alone in its column.
struct Reduction {
  /// Ascending.
  Indices pivots;
  /// Whether that is the reduced row echelon form, as it always is modulo a prime. If not, entries that are
  /// no units are left before a pivot, or below the last.
  bool is_echelon = true;
  /// For a square, its determinant over that of the rows and columns that have no pivot.
  Integer factor = 1;
};

/// The kernels on packed matrices for one modulus.
class PackedRing {
 public:
  /// For residues of a modulus from 2 up to limits::long_modulus_bits, and otherwise null. The ring must
  /// outlive the result.
  static std::unique_ptr<PackedRing> of(const CountingRing& ring);
  virtual ~PackedRing() = default;

  [[nodiscard]] const Integer& modulus() const { return residues.characteristic(); }

  /// c -= a, and c -= a b. c overlaps neither.
  virtual void subtract(const PackedBlock& c, const PackedBlock& a) const = 0;
  virtual void subtract_product(const PackedBlock& c, const PackedBlock& a, const PackedBlock& b) const = 0;
  /// For a positive exponent.
  [[nodiscard]] virtual PackedMatrix power(const PackedMatrix& a, const Integer& exponent) const;
  /// In place. Where only the rank is wanted, a matrix that `is_echelon` may be left in any state.
  virtual Reduction reduce(PackedMatrix& a, Wanted wanted) const = 0;

  [[nodiscard]] PackedMatrix negated(const PackedBlock& a) const;
  [[nodiscard]] PackedMatrix negated_product(const PackedBlock& a, const PackedBlock& b) const;

  const CountingRing& residues;
  /// That of its matrices.
  const std::size_t width;

 protected:
  PackedRing(const CountingRing& ring, std::size_t entry_width) : residues(ring), width(entry_width) {}
};

/// The rings whose entries are whole limbs. They share block-recursive elimination.
class LimbRing : public PackedRing {
 public:
  Reduction reduce(PackedMatrix& a, Wanted wanted) const final;

  /// False if the entry is no unit.
  virtual bool invert(Limb* inverse, const Limb* entry) const = 0;
  /// Multiplies one row by an entry outside it.
  virtual void scale(const PackedBlock& row, const Limb* factor) const = 0;

 protected:
  using PackedRing::PackedRing;
};

std::unique_ptr<PackedRing> make_bit_ring(const CountingRing& ring);
std::unique_ptr<PackedRing> make_wide_ring(const CountingRing& ring);
std::unique_ptr<PackedRing> make_long_ring(const CountingRing& ring);

}  // namespace seminum::matrix
