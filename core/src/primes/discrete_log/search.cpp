#include "primes/discrete_log/search.hpp"

#include "primes/effort.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum::logarithms {

void Search::begin(std::string_view stage, double expected_work) {
  is_stage_shown_ = expected_work >= work_between_checks;
  if (is_stage_shown_) watch_.begin(stage);
}

void Search::advance(double fraction, double work) {
  watch_.advance(is_stage_shown_ ? fraction : 0, work);
}

Integer Search::power(const Integer& base, const Integer& exponent, const Integer& modulus) {
  watch_.spend(static_cast<double>(exponent.bit_length() + 20) * primes::product_work(modulus));
  return mod_pow(base, exponent, modulus);
}

Integer Search::product(const Integer& a, const Integer& b, const Integer& modulus) {
  watch_.spend(2 * primes::product_work(modulus));
  return mod(a * b, modulus);
}

Integer Search::quotient(const Equation& equation, const Integer& x) {
  return product(equation.target, power(equation.base, -x, equation.modulus), equation.modulus);
}

bool Search::is_solved(const Equation& equation, const Integer& x) {
  return power(equation.base, x, equation.modulus) == equation.target;
}

void Search::heading(Topic topic, std::initializer_list<Shown> numbers) const {
  observer_({topic, true, numbers});
}

void Search::step(Topic topic, std::initializer_list<Shown> numbers) const {
  observer_({topic, false, numbers});
}

}  // namespace seminum::logarithms
