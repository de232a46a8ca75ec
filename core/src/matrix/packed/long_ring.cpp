#include <algorithm>

#include "base/tuning.hpp"
#include "matrix/packed/long_entries.hpp"
#include "matrix/packed/packed_ring.hpp"
#include "matrix/packed/prime_images.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum::matrix {
namespace {

/// The residues of a modulus of 65 to 1,024 bits.
class LongRing final : public LimbRing {
 public:
  explicit LongRing(const CountingRing& ring) : LimbRing(ring, ring.characteristic().limbs().size()) {}

  void subtract(const PackedBlock& c, const PackedBlock& a) const override {
    for (std::size_t row = 0; row < c.rows; ++row) {
      for (std::size_t column = 0; column < c.columns; ++column)
        subtract_long_entry(c.at(row, column), a.at(row, column), modulus().limbs());
    }
  }

  void subtract_product(const PackedBlock& c, const PackedBlock& a, const PackedBlock& b) const override {
    if (is_zero(a)) return;
    // Each entry costs the scalar kernel a division too.
    const std::uint64_t products = std::uint64_t{c.rows} * c.columns * (b.rows + 2);
    const bool is_vector = c.columns == 1 || (c.rows == 1 && b.rows > 1);
    if (is_vector || products < (images_ ? tuning::long_block_products : tuning::long_table_products))
      return subtract_long_products(c, a, b, modulus().limbs());
    if (!images_) images_.emplace(modulus());
    images_->subtract_product(c, a, b);
  }

  bool invert(Limb* inverse, const Limb* entry) const override {
    const std::optional<Integer> found = try_mod_inverse(Integer::from_limbs({entry, width}), modulus());
    if (found) PackedBlock{inverse, 1, 1, width, width}.set(0, 0, *found);
    return found.has_value();
  }

  void scale(const PackedBlock& row, const Limb* factor) const override {
    // f x is x - (1 - f) x. Both kernels read an entry of b before they write that of c.
    Limb complement[most_long_width] = {1};
    subtract_long_entry(complement, factor, modulus().limbs());
    subtract_product(row, {complement, 1, 1, width, width}, row);
  }

 private:
  /// Made for the first product that pays for its tables.
  mutable std::optional<PrimeImages> images_;
};

}  // namespace

std::unique_ptr<PackedRing> make_long_ring(const CountingRing& ring) {
  return std::make_unique<LongRing>(ring);
}

}  // namespace seminum::matrix
