#pragma once

#include "base/random.hpp"
#include "modular/montgomery/montgomery.hpp"
#include "seminum/base/word_modulus.hpp"

namespace seminum::logarithms {

/// Products without allocation, for long walks, modulo a number above 1 that is odd or below 2^32.
class Units {
 public:
  using Element = Montgomery::Residue;

  explicit Units(const Integer& modulus);

  [[nodiscard]] Element enter(const Integer& value) const;
  [[nodiscard]] Integer leave(const Element& a) const;

  void multiply(Element& a, const Element& factor) const {
    if (wide_) {
      wide_->multiply(a, a, factor);
    } else {
      a[0] = word_.mul(a[0], factor[0]);
    }
  }

  /// Equal elements agree on it, and modulo a word no others do. All its bits are well mixed.
  [[nodiscard]] std::uint64_t fingerprint(const Element& a) const {
    return Random(wide_ ? wide_->fingerprint(a) : a[0]).next();
  }

  /// The work of one product.
  [[nodiscard]] double work() const { return work_; }

 private:
  WordModulus word_;
  std::optional<Montgomery> wide_;
  double work_;
};

}  // namespace seminum::logarithms
