#include "poly/binary/remainders.hpp"

#include "base/heartbeat.hpp"
#include "base/tuning.hpp"
#include "poly/binary/divisor.hpp"

namespace seminum::poly::binary {

Remainders::Remainders(Bits f, Bits g, std::size_t cofactors) : kept_(2 + 2 * cofactors) {
  terms[0].swap(f);
  terms[1].swap(g);
  if (cofactors > 0) terms[of_g + 1] = monomial(0);
  if (cofactors > 1) terms[of_f] = monomial(0);
}

/// One division. Most quotients have two or three terms, and are taken a term at a time.
void Remainders::step() {
  const std::size_t divisor_terms = term_count(terms[1]);
  heartbeat(terms[1].size());
  if (term_count(terms[0]) >= divisor_terms + tuning::binary_barrett) {
    const Bits quotient = divide(terms[0], terms[1]);
    for (std::size_t pair = 2; pair < kept_; pair += 2)
      add_shifted(terms[pair], multiply(quotient, terms[pair + 1]));
  }
  for (std::size_t count = term_count(terms[0]); count >= divisor_terms; count = term_count(terms[0])) {
    for (std::size_t pair = 0; pair < kept_; pair += 2)
      add_shifted(terms[pair], terms[pair + 1], count - divisor_terms);
  }
  for (std::size_t pair = 0; pair < kept_; pair += 2) terms[pair].swap(terms[pair + 1]);
}

/// The `shift` lowest terms cannot change the quotients that halve the degree of the others.
void Remainders::halve_upper_terms(std::size_t shift) {
  Remainders upper(split_off(terms[0], shift), split_off(terms[1], shift), 2);
  upper.halve();
  for (std::size_t pair = 0; pair < kept_; pair += 2) {
    Bits images[2];
    for (std::size_t row = 0; row < 2; ++row) {
      if (pair == 0) add_shifted(images[row], upper.terms[row], shift);
      add_shifted(images[row], multiply(upper.terms[of_f + row], terms[pair]));
      add_shifted(images[row], multiply(upper.terms[of_g + row], terms[pair + 1]));
    }
    for (std::size_t row = 0; row < 2; ++row) terms[pair + row].swap(images[row]);
  }
}

void Remainders::halve() {
  const std::size_t half = term_count(terms[0]) / 2;
  const auto goes_on = [&] { return term_count(terms[1]) > half; };
  if (2 * half >= tuning::binary_half_gcd && goes_on()) {
    halve_upper_terms(half);
    if (goes_on()) step();
    if (goes_on()) halve_upper_terms(2 * half + 1 - term_count(terms[0]));
  }
  while (goes_on()) step();
}

void Remainders::finish() {
  while (!terms[1].empty()) {
    step();
    if (term_count(terms[1]) >= tuning::binary_gcd_by_halves) halve_upper_terms(term_count(terms[0]) / 3);
  }
}

Bits common_divisor(const Bits& f, const Bits& g) {
  Remainders remainders(f, g, 0);
  remainders.finish();
  return std::move(remainders.terms[0]);
}

}  // namespace seminum::poly::binary
