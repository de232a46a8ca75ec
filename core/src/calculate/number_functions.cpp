#include <algorithm>

#include "calculate/call.hpp"
#include "seminum/integer/digits.hpp"
#include "seminum/integer/factorial.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/integer/root.hpp"
#include "seminum/integer/valuation.hpp"
#include "seminum/modular/modular.hpp"
#include "seminum/primes/binomial.hpp"
#include "seminum/primes/discrete_log.hpp"
#include "seminum/primes/factor.hpp"
#include "seminum/primes/multiplicative.hpp"
#include "seminum/primes/powers.hpp"
#include "seminum/primes/primality.hpp"
#include "seminum/primes/residues.hpp"
#include "seminum/primes/sieve.hpp"
#include "seminum/rational/continued_fraction.hpp"
#include "seminum/sequence/find_recurrence.hpp"
#include "seminum/sequence/recurrence.hpp"

namespace seminum::calculator {
namespace {

// One body serves all functions of the same type.

template <class Result>
[[gnu::noinline]] Answer call_on_integers(Result (*function)(const Integer&), Call& call) {
  return answer_of(function(call.integer(0)));
}

template <class Result>
[[gnu::noinline]] Answer call_on_integers(Result (*function)(const Integer&, const Integer&), Call& call) {
  const Integer first = call.integer(0);
  return answer_of(function(first, call.integer(1)));
}

template <auto function>
Answer on_integers(Call& call) {
  return call_on_integers(function, call);
}

/// The argument at this index, or else the `mod m` after the call.
Modulus modulus_at(Call& call, std::size_t index) {
  return call.size() > index ? call.integer(index) : call.modulus();
}

Integer needed_modulus(Call& call, std::size_t index) {
  const Modulus modulus = modulus_at(call, index);
  if (!modulus) fail(ErrorCode::invalid_input, "a modulus is needed, as the last argument or after mod");
  return *modulus;
}

template <auto function>
Answer on_residue(Call& call) {
  const Integer first = call.integer(0);
  return answer_of(function(first, needed_modulus(call, 1)));
}

Answer power_answer(const char* fields, const Integer& base, std::size_t exponent, const char* sign) {
  Answer power = record_of("{}", fields, {answer_of(base), answer_of(exponent)});
  if (exponent > 1 || *sign != '\0') power.text += message("^{}{}", {sign, exponent});
  power.kind = Answer::Kind::term;
  return power;
}

Answer binomial_answer(Call& call) {
  const Integer n = call.integer(0);
  const Integer k = call.integer(1);
  const Modulus modulus = modulus_at(call, 2);
  return answer_of(modulus ? binomial_mod(n, k, *modulus) : binomial(n, k));
}

Answer permutations_answer(Call& call) {
  const std::vector<Integer> n = call.integers();
  const Integer choices = binomial(n[0], n[1]);
  return answer_of(choices.is_zero() ? choices : choices * factorial(n[1]));
}

Answer bezout_answer(Call& call) {
  const std::vector<Integer> n = call.integers();
  const Bezout bezout = xgcd(n[0], n[1]);
  Answer answer = record_of("g = {}, x = {}, y = {}", "g x y",
                            {answer_of(bezout.g), answer_of(bezout.x), answer_of(bezout.y)});
  answer.note = "the gcd g is x times the first number plus y times the second";
  return answer;
}

Answer cube_root_answer(Call& call) {
  const Rational cube = call.rational(0);
  const Rational root(iroot(cube.numerator(), 3), iroot(cube.denominator(), 3));
  if (pow(root, 3) != cube) call[0].refuse(0, "{} is no cube; solve x^3 = {} for its roots", {cube, cube});
  return answer_of(root);
}

Answer perfect_power_answer(Call& call) {
  const PerfectPower power = perfect_power(call.integer(0));
  return power_answer("base exponent", power.base, power.exponent, "");
}

Answer two_squares_answer(Call& call) {
  std::vector<Answer> pairs;
  for (const TwoSquares& pair : sum_of_two_squares(call.integer(0)))
    pairs.push_back(answer_of(std::vector<Integer>{pair.a, pair.b}));
  return list_of(pairs);
}

Answer decimal_answer(Call& call) {
  Answer answer = answer_of(call.rational(0));
  answer.text = call.rational(0).to_repeating();
  answer.approximation.clear();
  return answer;
}

Answer pell_answer(Call& call) {
  const std::optional<PellSolution> least = solve_pell(call.integer(0));
  return least ? record_of("x = {}, y = {}", "x y", {answer_of(least->x), answer_of(least->y)})
               : no_solution();
}

Answer periodic_answer(Call& call) {
  const PeriodicContinuedFraction fraction = sqrt_continued_fraction(call.integer(0));
  return record_of("a = {}, p = {}", "integer period",
                   {answer_of(fraction.integer), answer_of(fraction.period)});
}

Answer logarithm_answer(Call& call) {
  const Integer power = call.integer(0);
  const Integer base = call.integer(1);
  return answer_of(discrete_log(power, base, needed_modulus(call, 2)));
}

template <bool is_largest>
Answer extreme_answer(Call& call) {
  const std::vector<Rational> numbers = call.rationals();
  if (numbers.empty()) call[0].refuse(0, "the list is empty");
  return answer_of(is_largest ? *std::max_element(numbers.begin(), numbers.end())
                              : *std::min_element(numbers.begin(), numbers.end()));
}

using OneInteger = bool (*)(const Integer&);

constexpr Function number_function_table[] = {
    {"lcm", 1, any_number, [](Call& call) { return answer_of(lcm(call.integers())); }},
    {"xgcd egcd bezout", 2, 2, bezout_answer},
    {"mod", 2, 2, [](Call& call) { return answer_of(mod(call.rational(0), call.rational(1))); }},
    {"round", 1, 1, [](Call& call) { return answer_of(call.rational(0).round()); }},
    {"trunc", 1, 1, [](Call& call) { return answer_of(call.rational(0).trunc()); }},
    {"sign", 1, 1, [](Call& call) { return answer_of(call.rational(0).sign()); }},
    {"min", 1, any_number, extreme_answer<false>},
    {"max", 1, any_number, extreme_answer<true>},
    {"binomial C choose nCr comb binom", 2, 3, binomial_answer},
    {"permutations P nPr perm", 2, 2, permutations_answer},
    {"fibonacci fib", 1, 2,
     [](Call& call) { return answer_of(fibonacci(call.integer(0), modulus_at(call, 1))); }},
    {"findRecurrence", 1, any_number,
     [](Call& call) { return answer_of(find_recurrence(call.rationals())); }},
    {"iroot", 2, 2, on_integers<iroot>},
    {"cbrt", 1, 1, cube_root_answer},
    {"ilog", 2, 2, on_integers<ilog>},
    {"valuation", 2, 2, on_integers<valuation>},
    {"toDigits", 2, 2, on_integers<to_digits>},
    {"isSquare", 1, 1, on_integers<is_square>},
    {"perfectPower", 1, 1, perfect_power_answer},

    {"modInverse invMod inverseMod", 1, 2, on_residue<mod_inverse>},
    {"modPow powMod powerMod", 2, 3,
     [](Call& call) {
       return answer_of(mod_pow(call.integer(0), call.integer(1), needed_modulus(call, 2)));
     }},
    {"crt chinese", 2, 2,
     [](Call& call) { return answer_of(crt(call.integer_list(0), call.integer_list(1))); }},
    {"order ord", 1, 2, on_residue<order>},
    {"sqrtMod", 1, 2, on_residue<sqrt_mod>},
    {"primitiveRoot primRoot", 1, 1, on_integers<primitive_root>},
    {"jacobi legendre", 2, 2, on_integers<jacobi>},
    {"discreteLog dlog", 2, 3, logarithm_answer},

    {"isPrime", 1, 1, on_integers<static_cast<OneInteger>(is_prime)>},
    {"nextPrime", 1, 1, on_integers<next_prime>},
    {"previousPrime prevPrime", 1, 1, on_integers<previous_prime>},
    {"nthPrime prime", 1, 1, on_integers<nth_prime>},
    {"primeCount primePi pi", 1, 1, on_integers<prime_count>},
    {"primesBetween primes", 1, 2,
     [](Call& call) {
       return answer_of(
           primes_between(call.size() == 1 ? 0 : call.integer(0), call.integer(call.size() - 1)));
     }},
    {"divisors", 1, 1, on_integers<divisors>},
    {"totient phi eulerPhi", 1, 1, on_integers<totient>},
    {"moebius mobius mu", 1, 1, on_integers<moebius>},
    {"carmichael lambda", 1, 1, on_integers<carmichael>},
    {"divisorSum sigma", 1, 2,
     [](Call& call) {
       return answer_of(divisor_sum(call.integer(0), call.size() == 1 ? 1 : call.integer(1)));
     }},
    {"divisorCount tau numDiv", 1, 1, [](Call& call) { return answer_of(divisor_sum(call.integer(0), 0)); }},
    {"sumOfTwoSquares", 1, 1, two_squares_answer},

    {"toRepeating decimal", 1, 1, decimal_answer},
    {"continuedFraction cf contFrac", 1, 1,
     [](Call& call) { return answer_of(continued_fraction(call.rational(0))); }},
    {"convergents", 1, 1, [](Call& call) { return answer_of(convergents(call.rational(0))); }},
    {"bestApproximation", 2, 2,
     [](Call& call) { return answer_of(best_approximation(call.rational(0), call.integer(1))); }},
    {"sqrtContinuedFraction", 1, 1, periodic_answer},
    {"solvePell pell", 1, 1, pell_answer},
};

}  // namespace

std::span<const Function> number_functions() {
  return number_function_table;
}

Answer factored_number(const Rational& number) {
  std::vector<Answer> powers;
  for (const PrimePower& power : factor(number.numerator()))
    powers.push_back(power_answer("prime exponent", power.prime, power.exponent, ""));
  for (const PrimePower& power : factor(number.denominator())) {
    powers.push_back(power_answer("prime exponent", power.prime, power.exponent, "-"));
    powers.back().value.items->back().item = -static_cast<double>(power.exponent);
  }
  Answer product = joined(powers, " * ");
  product.kind = Answer::Kind::term;
  if (powers.empty()) product.text = "1";
  if (number.sign() < 0) product.text.insert(0, "-");
  return product;
}

}  // namespace seminum::calculator
