#pragma once

#include <optional>
#include <vector>

#include "base/buffer.hpp"
#include "integer/divide/divide.hpp"
#include "modular/montgomery/montgomery_kernels.hpp"

namespace seminum {

/// Montgomery multiplication modulo an odd m > 1. From tuning::mod_pow_barrett on, where fast products
/// win, it uses Barrett reduction instead. It owns scratch space, so one object serves one thread.
class Montgomery {
 public:
  /// Opaque and not unique: compare with `equal`. Copying one over another does not allocate.
  using Residue = std::vector<std::uint32_t>;

  explicit Montgomery(const Integer& modulus);
  Montgomery(const Montgomery&) = delete;
  Montgomery& operator=(const Montgomery&) = delete;
  ~Montgomery();

  [[nodiscard]] const Integer& modulus() const { return modulus_; }
  [[nodiscard]] Residue enter(const Integer& value) const;
  [[nodiscard]] Integer leave(const Residue& a) const;

  /// The result must already be a residue of this modulus, and may be one of the operands.
  void multiply(Residue& result, const Residue& a, const Residue& b) const;
  void square(Residue& result, const Residue& a) const { multiply(result, a, a); }
  void add(Residue& result, const Residue& a, const Residue& b) const;
  void subtract(Residue& result, const Residue& a, const Residue& b) const;

  [[nodiscard]] bool is_zero(const Residue& a) const;
  [[nodiscard]] bool equal(const Residue& a, const Residue& b) const;
  /// A hash on which equal residues agree.
  [[nodiscard]] std::uint64_t fingerprint(const Residue& a) const;
  /// base^|exponent| by sliding windows.
  [[nodiscard]] Residue pow(const Residue& base, const Integer& exponent) const;

 private:
  [[nodiscard]] Residue to_digits(const Integer& value) const;
  [[nodiscard]] Integer from_digits(const Residue& digits) const;
  void multiply_barrett(Residue& result, const Residue& a, const Residue& b) const;

  Integer modulus_;
  montgomery::Layout layout_{};
  montgomery::Kernel kernel_ = nullptr;
  std::optional<Divisor> divisor_;
  Residue digits_;
  Residue twice_digits_;
  mutable Residue scratch_;
  Buffer<std::uint64_t> corrections_;
};

}  // namespace seminum
