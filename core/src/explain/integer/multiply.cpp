#include <algorithm>

#include "explain/integer/integer_log.hpp"
#include "explain/transform/transform_log.hpp"
#include "integer/multiply/mul_crt.hpp"
#include "integer/multiply/peasant.hpp"
#include "integer/radix/radix.hpp"
#include "integer/schoolbook.hpp"
#include "poly/arithmetic/multiply.hpp"
#include "seminum/base/word_primality.hpp"
#include "seminum/explain/arithmetic.hpp"
#include "seminum/integer/digits.hpp"
#include "seminum/rational/denominators.hpp"

namespace seminum::explain {
namespace {

using Digits = std::vector<Integer>;

// These three take digits, and give the product's terms before carrying.

Digits log_digit_rows(StepLog& log, const Digits& a, const Digits& b, const Integer& radix) {
  log.table("Multiply a by each digit of b",
            {"row", "place", "of a", "of b", "product", "carry in", "digit", "carry out"});
  return schoolbook_columns(a, b, radix, [&](std::size_t row, const CarryStep& step) {
    const std::size_t place = row + step.place;
    if (step.place == a.size()) return log.row({row, place, "", "", "", step.carry_in, step.digit, ""});
    log.count("multiplications");
    log.row({row, place, a[step.place], b[row], step.term, step.carry_in, step.digit, step.carry_out});
  });
}

/// Most significant first. Sums of halves are not carried, so in any radix a digit may need brackets.
std::string digits_text(std::span<const Rational> digits) {
  std::string text;
  for (std::size_t place = digits.size(); place-- > 0;) {
    const Integer& digit = digits[place].numerator();
    text += message(digit < 10 ? "{}" : "({})", {digit});
  }
  return text;
}

Integer value_at_radix(std::span<const Rational> terms, const Integer& radix) {
  return join_digits(terms.size(), radix,
                     [&](std::size_t place, Integer* term) { *term = terms[place].numerator(); });
}

Digits log_digit_splits(StepLog& log, const Digits& a, const Digits& b, const Integer& radix) {
  log.table(
      message("Karatsuba: a b = low + middle R^h + high R^2h with R = {}, smallest products first", {radix}),
      {"a", "b", "product", "h", "low", "middle", "high"});
  const auto log_split = [&](const seminum::poly::KaratsubaSplit<CountingRing>& split) {
    if (log.is_full()) return;
    const std::string first = digits_text(split.f);
    const std::string second = digits_text(split.g);
    const Integer product = value_at_radix(split.product, radix);
    if (split.half == 0) return log.row({first, second, product, "", "", "", ""});
    const Integer high = value_at_radix(split.high, radix);
    log.row({first, second, product, split.half, value_at_radix(split.low, radix),
             value_at_radix(split.middle, radix), split.high.empty() ? CellSource("") : high});
  };
  const CountingRing ring = CountingRing::integers();
  const std::vector<Rational> terms = seminum::poly::mul_karatsuba<CountingRing>(
      ring, over_denominator(a, 1), over_denominator(b, 1), 2, log_split);
  log.count("multiplications", ring.counts().multiplications);
  return clear_denominators(terms).numerators;
}

Digits log_digit_transforms(StepLog& log, const Digits& a, const Digits& b, const Integer& radix) {
  log.table(message("Digits as coefficients: a = f({}) and b = g({})", {radix, radix}), {"place", "f", "g"});
  for (std::size_t place = 0; place < std::max(a.size(), b.size()); ++place)
    log.row(
        {place, place < a.size() ? a[place] : CellSource(""), place < b.size() ? b[place] : CellSource("")});
  return log_product_by_transform(log, a, b);
}

Integer log_product_of_digits(StepLog& log, const Integer& a, const Integer& b, MultiplyAlgorithm algorithm,
                              const Integer& radix) {
  const auto log_terms = algorithm == MultiplyAlgorithm::fft         ? log_digit_transforms
                         : algorithm == MultiplyAlgorithm::karatsuba ? log_digit_splits
                                                                     : log_digit_rows;
  const auto digits_of = [&](const Integer& n) {
    return n.is_zero() ? Digits(1) : explainable_digits(n, radix);
  };
  log.count("multiplications", 0);
  const Digits terms = log_terms(log, digits_of(a), digits_of(b), radix);
  log.table("Carry along the columns", {"place", "column", "carry in", "digit", "carry out"});
  const Digits digits = propagate_carries(terms, radix, [&](const CarryStep& step) {
    log.row({step.place, step.term, step.carry_in, step.digit, step.carry_out});
  });
  return from_digits(digits, radix);
}

Integer log_peasant_product(StepLog& log, const Integer& a, const Integer& b) {
  log.table("Halve a, double b, and add where the half is odd", {"halved", "doubled", "odd", "sum"});
  log.count("additions", 0);
  log.count("doublings", 0);
  return mul_peasant(a, b, [&](const PeasantStep& step) {
    log.count("additions", step.halved.is_odd() ? 1 : 0);
    log.count("doublings", step.halved == 1 ? 0 : 1);
    log.row({step.halved, step.doubled, step.halved.is_odd() ? "add" : "skip", step.sum});
  });
}

Integer log_product_of_residues(StepLog& log, const Integer& a, const Integer& b) {
  const std::size_t bits = a.bit_length() + b.bit_length();
  std::vector<std::uint32_t> primes;
  Integer range = 1;
  for (std::uint32_t candidate = 2; range.bit_length() <= bits || primes.empty(); ++candidate) {
    if (!is_prime_word(candidate)) continue;
    primes.push_back(candidate);
    range *= candidate;
  }
  log.table(message("Multiply modulo primes whose product passes 2^{}", {bits}),
            {"prime", "a", "b", "product"});
  Digits moduli;
  Digits residues;
  product_residues(WordBasis(primes), a, b, [&](const ResidueProduct& step) {
    const Integer prime = step.prime;
    const Integer product = step.product;
    log.count("multiplications");
    log.row({prime, Integer(step.a), Integer(step.b), product});
    moduli.push_back(prime);
    residues.push_back(product);
  });
  return log_crt(log, residues, moduli).value_or(Congruence()).value;
}

}  // namespace

Explained<Integer> multiply(const Integer& a, const Integer& b, MultiplyAlgorithm algorithm,
                            const Integer& radix) {
  require_explainable(a);
  require_explainable(b);
  require_radix(radix);
  const Integer first = abs(a);
  const Integer second = abs(b);
  StepLog log;
  Integer product = algorithm == MultiplyAlgorithm::peasant ? log_peasant_product(log, first, second)
                    : algorithm == MultiplyAlgorithm::crt
                        ? log_product_of_residues(log, first, second)
                        : log_product_of_digits(log, first, second, algorithm, radix);
  if (a.is_negative() != b.is_negative()) product.negate();
  return log.finish(std::move(product));
}

}  // namespace seminum::explain
