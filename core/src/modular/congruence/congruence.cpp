#include "modular/congruence/congruence.hpp"

#include "base/fail.hpp"
#include "integer/divide/divide.hpp"
#include "integer/gcd/remainder_sequence.hpp"

namespace seminum {

std::optional<Congruence> congruence_from_bezout(const Bezout& bezout, const Integer& b,
                                                 const Integer& modulus) {
  if (bezout.g == 1) return Congruence{mod(bezout.x * mod(b, modulus), modulus), modulus};
  const Division scale = div_mod(b, bezout.g);
  if (!scale.remainder.is_zero()) return std::nullopt;
  Congruence solutions{0, modulus / bezout.g};
  solutions.value = mod(bezout.x * mod(scale.quotient, solutions.modulus), solutions.modulus);
  return solutions;
}

std::optional<Congruence> solve_congruence(const Integer& a, const Integer& b, const Integer& modulus) {
  RemainderPair last = remainders_until(modulus, mod(a, modulus), 0);
  return congruence_from_bezout({std::move(last.remainder), std::move(last.cofactor), 0}, b, modulus);
}

std::optional<DiophantineSolutions> diophantine_from_bezout(const Bezout& bezout, const Integer& a,
                                                            const Integer& b, const Integer& c) {
  if (bezout.g.is_zero() && c.is_zero())
    fail(ErrorCode::invalid_input, "a, b and c are all 0, so every pair (x, y) is a solution");
  if (bezout.g.is_zero() || !(c % bezout.g).is_zero()) return std::nullopt;
  DiophantineSolutions solutions{0, 0, b / bezout.g, -a / bezout.g};
  if (b.is_zero()) {
    solutions.x = c / a;
  } else {
    solutions.x = div_mod(c / bezout.g * bezout.x, solutions.dx).remainder;
    solutions.y = (c - a * solutions.x) / b;
  }
  return solutions;
}

std::optional<DiophantineSolutions> solve_diophantine(const Integer& a, const Integer& b, const Integer& c) {
  return diophantine_from_bezout(xgcd(a, b), a, b, c);
}

}  // namespace seminum
