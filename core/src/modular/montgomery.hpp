#pragma once

#include <vector>

#include "seminum/integer/integer.hpp"

namespace seminum {

/// Multiplication modulo an odd m > 1 with no division and no allocation. It owns scratch space, so one
/// object serves one thread.
class Montgomery {
 public:
  /// Opaque and not unique: compare with `equal`. Copying one over another does not allocate.
  using Residue = std::vector<std::uint32_t>;

  explicit Montgomery(const Integer& modulus);

  [[nodiscard]] const Integer& modulus() const { return modulus_; }
  [[nodiscard]] Residue enter(const Integer& value) const;
  [[nodiscard]] Integer leave(const Residue& a) const;

  /// The result must already be a residue of this modulus, and may be one of the operands.
  void multiply(Residue& result, const Residue& a, const Residue& b) const;
  void square(Residue& result, const Residue& a) const;
  void add(Residue& result, const Residue& a, const Residue& b) const;
  void subtract(Residue& result, const Residue& a, const Residue& b) const;

  [[nodiscard]] bool is_zero(const Residue& a) const;
  [[nodiscard]] bool equal(const Residue& a, const Residue& b) const;
  /// base^|exponent| by sliding windows.
  [[nodiscard]] Residue pow(const Residue& base, const Integer& exponent) const;

 private:
  Integer modulus_;
  std::size_t size_;
  Residue digits_;
  std::uint32_t negated_inverse_;
  mutable Residue scratch_;
};

}  // namespace seminum
