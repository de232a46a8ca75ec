#pragma once

#include "seminum/base/observer.hpp"
#include "seminum/primes/residues.hpp"

namespace seminum::primes {

/// base^exponent is `value` modulo `modulus`.
struct PowerTried {
  const Integer& base;
  const Integer& exponent;
  const Integer& modulus;
  const Integer& value;
};

/// `order` and `primitive_root`, which also report the powers that decide them.
Integer order_observed(const Integer& a, const Integer& modulus, Observer<PowerTried> observer);
std::optional<Integer> primitive_root_observed(const Integer& modulus, Observer<PowerTried> observer);

}  // namespace seminum::primes
