#include "poly/exact_roots/surd.hpp"

#include <algorithm>

#include "base/fail.hpp"
#include "base/odd_primes.hpp"
#include "base/tuning.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/integer/root.hpp"
#include "seminum/integer/valuation.hpp"

namespace seminum::poly {
namespace {

/// Replaces n by its root of this index, if that is whole.
bool take_whole_root(Integer& n, std::size_t index) {
  Integer root = iroot(n, index);
  if (seminum::pow(root, index) != n) return false;
  n = std::move(root);
  return true;
}

/// Divides a positive n by a power with this exponent, and returns its base. Once the primes up to the next
/// higher root of n are gone, what is left has such a factor only if it is such a power.
Integer extract_power(Integer& n, std::size_t index) {
  const std::size_t limbs = n.limbs().size();
  const std::size_t most =
      limbs <= 4 ? tuning::radicand_primes : tuning::long_radicand_primes / (1 + limbs / 1024);
  const std::size_t needed = std::size_t{2} << std::min<std::size_t>(n.bit_length() / (index + 1), 30);
  Integer outside = 1;
  Integer inside = 1;
  const auto divide_out = [&](std::uint32_t prime) {
    if (mod_word(n, prime) != 0) return;
    const std::size_t exponent = remove_factor(n, prime);
    outside *= seminum::pow(prime, exponent / index);
    inside *= seminum::pow(prime, exponent % index);
  };
  divide_out(2);
  for_each_odd_prime(static_cast<std::uint32_t>(std::min(most, needed)), divide_out);
  (take_whole_root(n, index) ? outside : inside) *= n;
  n = std::move(inside);
  return outside;
}

}  // namespace

Surd::Surd(const Rational& multiple, std::string_view of) : coefficient(multiple), symbol(of) {}
Surd::Surd(const Surd& other) = default;
Surd& Surd::operator=(const Surd& other) = default;
Surd::~Surd() = default;

Surd Surd::times(const Rational& factor) const {
  return {coefficient * factor, symbol};
}

Surd Surd::times_symbol(std::string_view factor) const {
  return {coefficient, message(symbol.empty() || factor.empty() ? "{}{}" : "{}*{}", {symbol, factor})};
}

Surd simplified_root(const Rational& value, std::size_t index) {
  if (value.is_zero()) return {};
  Integer above = abs(value.numerator());
  Integer below = value.denominator();
  Surd root(extract_power(above, index));
  root.coefficient /= extract_power(below, index);
  for (std::size_t part = 2; part < index; ++part) {
    Integer product = above * below;
    if (index % part == 0 && take_whole_root(product, part))
      return simplified_root({iroot(above, part), iroot(below, part)}, index / part).times(root.coefficient);
  }
  // Clearing the denominator of a higher root would make the radicand long.
  if (index <= 3) {
    root.coefficient /= below;
    above *= seminum::pow(below, index - 1);
    below = 1;
    if (index == 3) root.coefficient *= extract_power(above, index);
  }
  if (above != below) {
    const char* pattern = index == 2   ? "sqrt({})"
                          : index == 3 ? "cbrt({})"
                          : below == 1 ? "{}^(1/{})"
                                       : "({})^(1/{})";
    root.symbol = message(pattern, {Rational::from_lowest_terms(above, below).to_string(), index});
  }
  return root.times_symbol(value.sign() < 0 ? "i" : "");
}

std::string surd_text(std::span<const Surd> terms) {
  Integer denominator = 1;
  for (const Surd& term : terms) denominator = lcm(denominator, term.coefficient.denominator());
  std::string text;
  std::size_t count = 0;
  for (const Surd& term : terms) {
    const Integer multiple = (term.coefficient * denominator).numerator();
    if (multiple.is_zero()) continue;
    const bool is_negative = multiple.is_negative();
    text += count++ == 0 ? (is_negative ? "-" : "") : (is_negative ? " - " : " + ");
    const char* pattern = term.symbol.empty() ? "{}" : "{}*{}";
    const std::string digits = abs(multiple).to_string();
    text += digits == "1" && !term.symbol.empty() ? term.symbol : message(pattern, {digits, term.symbol});
  }
  if (count == 0) return "0";
  return message(denominator == 1 ? "{}" : count == 1 ? "{}/{}" : "({})/{}", {text, denominator.to_string()});
}

std::string surd_text(const Surd& first, const Surd& second, const Surd& third) {
  const Surd terms[] = {first, second, third};
  return surd_text(terms);
}

}  // namespace seminum::poly
