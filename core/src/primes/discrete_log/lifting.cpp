#include <algorithm>

#include "primes/discrete_log/methods.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum::logarithms {

// What is left is an equation between numbers that are 1 modulo p, or 4. If the base is 1 + u q, for a power
// q of p and u prime to p, then its d-th power is 1 + d u q modulo q^2. So one division gives d modulo q,
// however large p is, and each round doubles the digits that are right.
std::optional<Congruence> lift_logarithm(const Equation& equation, Congruence known, Search& search) {
  const Integer& modulus = equation.modulus;
  search.begin("lifting");
  search.heading(Topic::lifting, {modulus});
  Equation rest{search.power(equation.base, known.modulus, modulus), search.quotient(equation, known.value),
                modulus};
  for (;;) {
    search.step(Topic::lifting, {known.value, known.modulus, rest.base, rest.target});
    const Integer reached = gcd(rest.base - 1, modulus);
    if ((rest.target - 1) % reached != 0) return std::nullopt;
    if (reached == modulus) return known;
    const Integer gain = std::min(reached, modulus / reached);
    const Integer digit =
        search.product((rest.target - 1) / reached, mod_inverse((rest.base - 1) / reached, gain), gain);
    rest.target = search.quotient(rest, digit);
    rest.base = search.power(rest.base, gain, modulus);
    known.value += digit * known.modulus;
    known.modulus *= gain;
  }
}

}  // namespace seminum::logarithms
