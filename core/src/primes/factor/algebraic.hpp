#pragma once

#include "primes/effort.hpp"

/// The factors that b^k - 1 has because x^k - 1 has them.
namespace seminum::primes {

/// A number divides base^order - 1. An order of 0 means that no such form was found.
struct PowerForm {
  Integer base;
  std::uint32_t order = 0;
};

/// Recognises n = b^k - 1 and n = b^k + 1, for any base and k > 1, and gives the least base.
PowerForm form_of_number(const Integer& n, Effort& effort);

/// Recognises a large divisor of such a number for a small base, such as a repunit.
PowerForm form_of_multiple(const Integer& n, Effort& effort);

/// The part of n that divides the cyclotomic value of this order, where n has lost those of the order's
/// proper divisors.
Integer cyclotomic_part(const Integer& n, const Integer& base, std::uint32_t order);

/// The part of such a divisor in one of the value's two Aurifeuillean factors, or 1 where it has none.
Integer aurifeuillean_part(const Integer& n, const Integer& base, std::uint32_t order, Effort& effort);

}  // namespace seminum::primes
