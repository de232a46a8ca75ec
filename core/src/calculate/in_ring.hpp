#pragma once

#include "calculate/answer.hpp"
#include "seminum/ring/rings.hpp"

namespace seminum::calculator {

/// Runs the work over the rationals, or over the residues of the modulus.
template <class Work>
auto in_ring(const Modulus& modulus, Work work) {
  return modulus ? work(Residues(*modulus)) : work(Rationals{});
}

inline const std::vector<Rational>& as_rationals(const std::vector<Rational>& values) {
  return values;
}

inline std::vector<Rational> as_rationals(const std::vector<Integer>& values) {
  return {values.begin(), values.end()};
}

inline const matrix::Matrix<Rational>& as_rationals(const matrix::Matrix<Rational>& a) {
  return a;
}

inline matrix::Matrix<Rational> as_rationals(const matrix::Matrix<Integer>& a) {
  return matrix::to_rationals(a);
}

}  // namespace seminum::calculator
