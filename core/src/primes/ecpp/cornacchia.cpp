#include "primes/ecpp/cornacchia.hpp"

#include <utility>

#include "integer/gcd/remainder_sequence.hpp"
#include "seminum/integer/divide.hpp"

namespace seminum::ecpp {

std::vector<Integer> traces_by_cornacchia(const Integer& prime, std::int32_t discriminant,
                                          const Integer& root) {
  const Integer norm = prime << 2;
  // With the parity of D, it is a root modulo 4 prime.
  const Integer lifted = root.is_odd() == (discriminant % 2 != 0) ? root : prime - root;
  // Euclid's algorithm, up to the first remainder below 2 sqrt(prime).
  RemainderPair pair = remainders_until(prime << 1, lifted, (norm.bit_length() + 1) / 2);
  Integer& t = pair.next_remainder;
  Integer& v = pair.next_cofactor;
  while (t * t > norm) {
    Division step = div_mod(pair.remainder, t);
    pair.remainder = std::exchange(t, std::move(step.remainder));
    pair.cofactor = std::exchange(v, pair.cofactor - step.quotient * v);
  }
  std::vector<Integer> traces;
  if (t * t - v * v * discriminant != norm) return traces;
  const auto add = [&](const Integer& trace) {
    traces.push_back(trace);
    traces.push_back(-trace);
  };
  add(t);
  if (discriminant == -4) add(v << 1);
  if (discriminant == -3) {
    add((t + v * 3) >> 1);
    add((t - v * 3) >> 1);
  }
  return traces;
}

}  // namespace seminum::ecpp
