#include <algorithm>

#include "explain/integer/integer_log.hpp"
#include "explain/transform/transform_log.hpp"
#include "integer/multiply/mul_crt.hpp"
#include "integer/multiply/peasant.hpp"
#include "integer/radix/radix.hpp"
#include "integer/schoolbook.hpp"
#include "modular/congruence/congruence.hpp"
#include "seminum/base/word_primality.hpp"
#include "seminum/explain/arithmetic.hpp"
#include "seminum/integer/digits.hpp"

namespace seminum::explain {
namespace {

using Digits = std::vector<Integer>;

/// The terms of a product before carrying, each with the sum that a line shows for it.
struct Columns {
  Digits terms;
  std::vector<std::string> sums;
};

Digits digits_of_factor(const Integer& n, const Integer& radix) {
  return n.is_zero() ? Digits(1) : explainable_digits(n, radix);
}

Columns log_digit_rows(StepLog& log, const Integer& whole, const Digits& a, const Digits& b,
                       const Integer& radix) {
  log.table("rows", "Multiply a by each digit of b",
            {"row", "place", "of a", "of b", "product", "carry in", "digit", "carry out"});
  Columns columns{{}, std::vector<std::string>(a.size() + b.size())};
  Digits written;
  columns.terms = schoolbook_columns(a, b, radix, [&](std::size_t row, const CarryStep& step) {
    const std::size_t place = row + step.place;
    if (step.place == a.size()) {
      log.row({row, place, "", "", "", step.carry_in, step.digit, ""});
    } else {
      log.count("multiplications");
      log.row({row, place, a[step.place], b[row], step.term, step.carry_in, step.digit, step.carry_out});
    }
    if (!log.takes_lines()) return;
    if (step.place < a.size())
      log_place(log, "digit", formula("{} * {}", {a[step.place], b[row]}),
                {place, step.term, step.carry_in, step.digit, step.carry_out}, radix);
    append_term(columns.sums[place], " + ", step.digit.to_string());
    written.push_back(step.digit);
    if (step.place + 1 < a.size() || !step.carry_out.is_zero()) return;
    log.line("row", "{} * {} = {?}",
             {in_radix(whole, radix), b[row], in_radix(from_digits(written, radix), radix)},
             row == 0 ? "the first row" : "the next row, one place further left");
    written.clear();
  });
  return columns;
}

void log_digit_table(StepLog& log, const Digits& a, const Digits& b, const Integer& radix) {
  log.table("coefficients", message("Digits as coefficients: a = f({}) and b = g({})", {radix, radix}),
            {"place", "f", "g"});
  for (std::size_t place = 0; place < std::max(a.size(), b.size()); ++place)
    log.row(
        {place, place < a.size() ? a[place] : CellSource(""), place < b.size() ? b[place] : CellSource("")});
}

Digits log_convolution(StepLog& log, const Digits& a, const Digits& b) {
  log.table("convolution", "Add the products of the digits whose places add up to k",
            {"k", "products", "sum"});
  Digits terms(a.size() + b.size() - 1);
  for (std::size_t place = 0; place < terms.size(); ++place) {
    const std::size_t first = place < b.size() ? 0 : place - b.size() + 1;
    const std::size_t end = std::min(place + 1, a.size());
    std::string sum;
    for (std::size_t index = first; index < end; ++index) {
      terms[place] += a[index] * b[place - index];
      if (log.takes_lines()) append_term(sum, " + ", formula("{} * {}", {a[index], b[place - index]}));
    }
    log.count("multiplications", end - first);
    log.row({place, end - first, terms[place]});
    log.line("convolve", "d_{} = {} = {?}", {place, sum, terms[place]},
             message("the digits whose places add up to {}", {place}));
  }
  return terms;
}

Integer log_product_of_digits(StepLog& log, const Integer& a, const Integer& b, ProductSteps algorithm,
                              const Integer& radix) {
  const Digits first = digits_of_factor(a, radix);
  const Digits second = digits_of_factor(b, radix);
  const bool are_coefficients = algorithm == ProductSteps::fft || algorithm == ProductSteps::convolution;
  log.count("multiplications", 0);
  if (are_coefficients) log_digit_table(log, first, second, radix);
  if (are_coefficients || radix != 10) {
    log_expansion(log, a, first, radix);
    log_expansion(log, b, second, radix);
  }
  Columns columns;
  if (algorithm == ProductSteps::fft) {
    columns.terms = log_product_by_transform(log, first, second);
  } else if (algorithm == ProductSteps::convolution) {
    columns.terms = log_convolution(log, first, second);
  } else if (algorithm == ProductSteps::karatsuba) {
    columns.terms = log_digit_splits(log, first, second, radix);
  } else {
    columns = log_digit_rows(log, a, first, second, radix);
  }
  log.table("carries", "Carry along the columns", {"place", "column", "carry in", "digit", "carry out"});
  const Digits digits = propagate_carries(columns.terms, radix, [&](const CarryStep& step) {
    log.row({step.place, step.term, step.carry_in, step.digit, step.carry_out});
    // Karatsuba's lines are on whole numbers, and have reached the product already.
    if (algorithm == ProductSteps::karatsuba || !log.takes_lines()) return;
    const bool is_past = step.place >= columns.terms.size();
    log_place(log, "carry",
              is_past                ? ""
              : columns.sums.empty() ? step.term.to_string()
                                     : columns.sums[step.place],
              step, radix);
  });
  return from_digits(digits, radix);
}

Integer log_peasant_product(StepLog& log, const Integer& a, const Integer& b) {
  log.table("peasant", "Halve a, double b, and add where the half is odd",
            {"halved", "doubled", "odd", "sum"});
  log.count("additions", 0);
  log.count("doublings", 0);
  std::string kept;
  Integer product = mul_peasant(a, b, [&](const PeasantStep& step) {
    const bool is_odd = step.halved.is_odd();
    log.count("additions", is_odd ? 1 : 0);
    log.count("doublings", step.halved == 1 ? 0 : 1);
    log.row({step.halved, step.doubled, is_odd ? "add" : "skip", step.sum});
    if (!log.takes_lines()) return;
    if (is_odd) append_term(kept, " + ", step.doubled.to_string());
    if (step.halved == 1)
      return log.line("last", "1 * {} = {}", {step.doubled, step.doubled}, "the last row is always kept");
    log.line(is_odd ? "odd" : "even", is_odd ? "{} * {} = {} * {?} + {}" : "{} * {} = {} * {?}",
             {step.halved, step.doubled, step.halved >> 1, step.doubled << 1, step.doubled},
             is_odd ? "odd: halve and double, and keep what is left over" : "even: halve and double");
  });
  log.leave_row();
  if (kept.find('+') != std::string::npos)
    log.line("add", "{} = {?}", {kept, product}, "add the rows that were kept");
  return product;
}

/// The products modulo each modulus, to be joined by the Chinese remainder theorem.
class ResidueProducts {
 public:
  ResidueProducts(StepLog& log, const Integer& a, const Integer& b) : log_(log), a_(a), b_(b) {}

  void add(const Integer& modulus, const Integer& of_a, const Integer& of_b, const Integer& product) {
    log_.count("multiplications");
    log_.row({modulus, of_a, of_b, product});
    log_.line("residues", "{} * {} = {} * {} = {?} (mod {})", {a_, b_, of_a, of_b, product, modulus},
              "reduce both factors, and multiply the remainders");
    moduli_.push_back(modulus);
    products_.push_back(product);
  }

  Integer join() { return log_crt(log_, products_, moduli_).value_or(Congruence()).value; }

 private:
  StepLog& log_;
  const Integer& a_;
  const Integer& b_;
  Digits moduli_;
  Digits products_;
};

Integer log_product_of_residues(StepLog& log, const Integer& a, const Integer& b) {
  const std::size_t bits = a.bit_length() + b.bit_length();
  std::vector<std::uint32_t> primes;
  Integer range = 1;
  std::string listed;
  for (std::uint32_t candidate = 2; range.bit_length() <= bits || primes.empty(); ++candidate) {
    if (!is_prime_word(candidate)) continue;
    primes.push_back(candidate);
    range *= candidate;
    append_term(listed, " * ", message("{}", {candidate}));
  }
  log.table("residues", message("Multiply modulo primes whose product passes 2^{}", {bits}),
            {"prime", "a", "b", "product"});
  log.line("range", "{} = {?} >= 2^{}", {listed, range, bits}, "enough primes for the bits of both factors");
  ResidueProducts products(log, a, b);
  product_residues(WordBasis(primes), a, b, [&](const ResidueProduct& step) {
    products.add(step.prime, step.a, step.b, step.product);
  });
  return products.join();
}

Explained<Integer> finish_product(StepLog& log, const Integer& a, const Integer& b, Integer product,
                                  const Integer& radix) {
  if (a.is_negative() != b.is_negative()) product.negate();
  log_outcome(log, "{} * {}", a, b, product, radix);
  return log.finish(std::move(product));
}

}  // namespace

Explained<Integer> multiply(const Integer& a, const Integer& b, ProductSteps algorithm,
                            const Integer& radix) {
  require_explainable(a);
  require_explainable(b);
  require_radix(radix);
  const Integer first = abs(a);
  const Integer second = abs(b);
  StepLog log;
  const bool has_digits = algorithm != ProductSteps::peasant && algorithm != ProductSteps::crt;
  Integer product = algorithm == ProductSteps::peasant ? log_peasant_product(log, first, second)
                    : algorithm == ProductSteps::crt   ? log_product_of_residues(log, first, second)
                    : algorithm == ProductSteps::karatsuba_carried
                        ? log_number_splits(log, first, second, radix)
                        : log_product_of_digits(log, first, second, algorithm, radix);
  return finish_product(log, a, b, std::move(product), has_digits ? radix : 10);
}

Explained<Integer> multiply(const Integer& a, const Integer& b, MultiplyAlgorithm algorithm,
                            const Integer& radix) {
  return multiply(a, b, static_cast<ProductSteps>(algorithm), radix);
}

Explained<Integer> multiply_by_moduli(const Integer& a, const Integer& b, std::span<const Integer> moduli) {
  require_explainable(a);
  require_explainable(b);
  if (moduli.empty()) fail(ErrorCode::invalid_input, "moduli must not be empty");
  require_congruences(moduli, moduli);
  require_explainable_moduli(moduli);
  const Integer first = abs(a);
  const Integer second = abs(b);
  const Integer range = seminum::lcm(moduli);
  if (range <= first * second) {
    fail(ErrorCode::invalid_input,
         "the moduli tell only {} numbers apart, which is too few for {} * {}: add a modulus",
         {range, first, second});
  }
  StepLog log;
  log.table("residues", "Multiply modulo each modulus", {"modulus", "a", "b", "product"});
  const bool are_coprime = range == product(moduli);
  std::string listed;
  for (const Integer& modulus : moduli) append_term(listed, are_coprime ? " * " : ", ", modulus.to_string());
  log.line("range", are_coprime ? "{} = {?} > {} * {}" : "lcm({}) = {?} > {} * {}",
           {listed, range, first, second}, "below this, the remainders settle a number");
  ResidueProducts products(log, first, second);
  for (const Integer& modulus : moduli) {
    const Integer of_a = first % modulus;
    const Integer of_b = second % modulus;
    products.add(modulus, of_a, of_b, of_a * of_b % modulus);
  }
  return finish_product(log, a, b, products.join(), 10);
}

}  // namespace seminum::explain
