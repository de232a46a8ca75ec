#pragma once

#include "boundary/expose.hpp"
#include "seminum/primes/factor.hpp"
#include "seminum/primes/primality.hpp"

namespace seminum::bindings {

inline void write(Reply& out, const PrimePower& power) {
  out.record<"prime exponent">(power.prime, power.exponent);
}

/// Reads `effort timeoutMs onProgress`, which are the last arguments.
FactorOptions take_effort_and_options(Arguments& in);

/// Gives an error of the binding the factors that had been found.
template <Binding binding>
void with_partial_factors(Arguments& in, Reply& out) {
  try {
    binding(in, out);
  } catch (const IncompleteFactorization& error) {
    begin_failure(error).record<"factors cofactor">(error.partial().factors, error.partial().cofactor);
  }
}

template <auto find_factors>
void factor_whole(Arguments& in, Reply& out) {
  const Integer n = in.take_integer();
  out(find_factors(n, take_effort_and_options(in)));
}

enum class PrimalityTest { automatic, trial, miller_rabin };

/// Reads `n algorithm bases rounds`.
template <class Result, Result (*automatic)(const Integer&), Result (*trial)(const Integer&),
          Result (*miller_rabin)(const Integer&, std::span<const Integer>)>
void test_primality(Arguments& in, Reply& out) {
  const Integer n = in.take_integer();
  const auto test = in.take<PrimalityTest>();
  const auto bases = in.take<std::optional<std::vector<Integer>>>();
  const auto rounds = in.take<std::size_t>();
  in.done();
  if (test == PrimalityTest::miller_rabin)
    return out(miller_rabin(n, bases ? *bases : miller_rabin_bases(n, rounds)));
  out(test == PrimalityTest::trial ? trial(n) : automatic(n));
}

}  // namespace seminum::bindings
