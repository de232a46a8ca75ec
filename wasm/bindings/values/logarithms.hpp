#pragma once

#include "seminum/primes/discrete_log.hpp"
#include "values/work.hpp"

namespace seminum::bindings {

/// Reads `a base m algorithm timeoutMs onProgress`.
template <auto solve>
void find_logarithm(Arguments& in, Reply& out) {
  const Integer a = in.take_integer();
  const Integer base = in.take_integer();
  const Integer modulus = in.take_integer();
  const auto algorithm = in.take<DiscreteLogAlgorithm>();
  out(solve(a, base, modulus, algorithm, take_work_options(in)));
}

}  // namespace seminum::bindings
