#include "poly/binary/divisor.hpp"

#include <algorithm>

#include "base/tuning.hpp"

namespace seminum::poly::binary {
namespace {

/// f times the power of x that gives it `count` terms, without a fractional part.
Bits leading_terms(const Bits& f, std::size_t count) {
  const std::size_t terms = term_count(f);
  Bits shifted;
  add_shifted(shifted, f, count - std::min(count, terms));
  return split_off(shifted, terms - std::min(count, terms));
}

/// The leading `count` terms of 1 / g. Newton's step r (2 - g r) is g r^2 here.
Bits leading_reciprocal(const Bits& g, std::size_t count) {
  if (count == 1) return monomial(0);
  const Bits leading = leading_terms(g, count);
  const Bits rough = leading_reciprocal(leading, (count + 1) / 2);
  return leading_terms(multiply(multiply(rough, rough), leading), count);
}

}  // namespace

Divisor::Divisor(const Bits& g, std::size_t block) : divisor_(&g), block_(block) {
  if (block >= tuning::binary_barrett) reciprocal_ = leading_reciprocal(g, block);
}

void Divisor::reduce(Bits& f, Bits* quotient) const {
  const std::size_t degree = term_count(*divisor_) - 1;
  for (std::size_t terms = term_count(f); terms > degree; terms = term_count(f)) {
    const std::size_t count = terms - degree;
    if (reciprocal_.empty() || count < tuning::binary_prepared_barrett) {
      add_shifted(f, *divisor_, count - 1);
      if (quotient == nullptr) continue;
      if (quotient->empty()) *quotient = zero_words(count);
      (*quotient)[(count - 1) / 64] |= std::uint64_t{1} << (count - 1) % 64;
      continue;
    }
    const std::size_t shift = count - std::min(count, block_);
    const Bits upper = split_off(f, degree + shift);
    Bits product = multiply(upper, reciprocal_);
    const Bits part = split_off(product, block_ - 1);
    product = multiply(part, *divisor_);
    // What lies above cancels `upper`.
    split_off(product, degree);
    add_shifted(f, product, shift);
    if (quotient != nullptr) add_shifted(*quotient, part, shift);
  }
}

void Divisor::multiply_by(Bits& f, const Bits& g) const {
  f = multiply(f, g);
  reduce(f);
}

Bits divide(Bits& f, const Bits& g) {
  Bits quotient;
  if (term_count(f) < term_count(g)) return quotient;
  // Two blocks need half of the reciprocal.
  const std::size_t terms = term_count(f) - term_count(g) + 1;
  const std::size_t longest = std::max(term_count(g) / 2 + 1, tuning::binary_divide_block);
  Divisor(g, std::min(terms, longest)).reduce(f, &quotient);
  return quotient;
}

}  // namespace seminum::poly::binary
