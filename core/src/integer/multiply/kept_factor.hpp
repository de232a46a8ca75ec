#pragma once

#include <memory>

#include "seminum/integer/integer.hpp"

namespace seminum {

/// An integer that keeps its FFT from one product to the next, so one object serves one thread. Where sizes
/// or digits do not suit a kept transform, its products are ordinary ones.
class KeptFactor {
 public:
  explicit KeptFactor(Integer value) noexcept;
  KeptFactor(KeptFactor&& other) noexcept;
  ~KeptFactor();

  [[nodiscard]] const Integer& value() const { return value_; }
  [[nodiscard]] Integer times(const Integer& x) const;
  /// |target| - x * value, which the caller has proven to be below 2^bits in size. The product may then wrap
  /// around, and its transform need be only that long.
  [[nodiscard]] Integer residual(const Integer& target, const Integer& x, std::size_t bits) const;

  /// row[0] * column[0] + row[1] * column[1], added before the one transform back.
  friend Integer dot_product(const KeptFactor (&row)[2], const KeptFactor (&column)[2]);

 private:
  struct Transform;
  class Sum;

  Integer value_;
  mutable std::unique_ptr<Transform> transform_;
};

}  // namespace seminum
