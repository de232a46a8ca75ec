#pragma once

#include <memory>

#include "matrix/operand.hpp"

namespace seminum::matrix {

/// Rows of entries in one ring. Only these loops are compiled once for each kind of entry.
class Rows {
 public:
  /// With `is_counted`, every operation goes through the ring's counts.
  static std::unique_ptr<Rows> of(const CountingRing& ring, const Operand& a, bool is_counted);
  virtual ~Rows() = default;

  [[nodiscard]] virtual Rational at(std::size_t row, std::size_t column) const = 0;
  virtual void set(std::size_t row, std::size_t column, const Rational& value) = 0;
  /// target -= factor source, from this column on.
  virtual void subtract(std::size_t target, std::size_t source, const Rational& factor, std::size_t from) = 0;
  /// Adds a row of zeros at the end.
  virtual void append() = 0;
};

}  // namespace seminum::matrix
