#pragma once

#include "seminum/integer/integer.hpp"

namespace seminum::ecpp {

/// (re + i im) / 2^precision.
struct FixedComplex {
  Integer re;
  Integer im;
};

/// Klein's j at the roots of the reduced forms of one discriminant, in fixed point.
class JInvariant {
 public:
  /// Each value is off by less than 2^-accuracy times the larger of its modulus and 2,079.
  JInvariant(std::int32_t discriminant, std::size_t accuracy);

  [[nodiscard]] std::size_t precision() const { return precision_; }
  /// j((-b + sqrt(D)) / 2a).
  [[nodiscard]] FixedComplex at(std::int32_t a, std::int32_t b) const;

 private:
  void multiply(FixedComplex& target, const FixedComplex& factor) const;
  [[nodiscard]] FixedComplex quotient(const FixedComplex& top, const FixedComplex& bottom) const;
  [[nodiscard]] FixedComplex exponential(const FixedComplex& z) const;
  [[nodiscard]] FixedComplex euler_function(const FixedComplex& q) const;

  std::size_t halvings_;
  std::size_t precision_;
  FixedComplex one_;
  Integer pi_;
  Integer pi_root_;
};

}  // namespace seminum::ecpp
