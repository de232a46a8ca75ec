#include "seminum/integer/pow.hpp"

#include "explain/integer/integer_log.hpp"
#include "integer/power/binary_power.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/explain/arithmetic.hpp"
#include "seminum/modular/modular.hpp"
#include "seminum/sequence/addition_chain.hpp"

namespace seminum::explain {
namespace {

struct PowerOfBase {
  Integer exponent;
  Integer value;
};

/// What is raised: a number, reduced unless the modulus is zero, or a letter.
struct PowerProblem {
  const Integer& base;
  const Integer& modulus;
  std::string letter;

  [[nodiscard]] Integer reduce(const Integer& value) const {
    return modulus.is_zero() ? value : mod(value, modulus);
  }
  [[nodiscard]] std::string power(const Integer& exponent) const {
    const CellSource raised = letter.empty() ? CellSource(base) : letter;
    return formula(exponent == 1 ? "{}" : "{}^{}", {raised, exponent});
  }
  /// `left = value`, as a congruence if there is a modulus.
  void conclude(StepLog& log, const char* kind, const std::string& left, const PowerOfBase& found,
                std::string_view note) const {
    if (!letter.empty()) return log.line(kind, "{} = {}^{?}", {left, letter, found.exponent}, note);
    log.line(kind, modulus.is_zero() ? "{} = {?}" : "{} = {?} (mod {})", {left, found.value, modulus}, note);
  }
};

void log_product_of_powers(StepLog& log, const PowerProblem& problem, const PowerOfBase& a,
                           const PowerOfBase& b, const PowerOfBase& product, std::string_view note) {
  const bool squares = &a == &b;
  const char* pattern = squares && product.exponent != 2 ? "{}^2" : "{} * {}";
  std::string left = formula(pattern, {problem.power(a.exponent), problem.power(b.exponent)});
  if (problem.letter.empty()) {
    left = formula(product.exponent == 2 ? "{} = {}" : "{} = {} = {}",
                   {problem.power(product.exponent), left, formula(pattern, {a.value, b.value})});
  }
  problem.conclude(log, squares ? "square" : "multiply", left, product, note);
}

/// One entry of the peasant's column of halves. The square beside an odd one joins those that are kept.
void log_halving(StepLog& log, const PowerProblem& problem, const Integer& half, const PowerOfBase& square,
                 std::string& kept) {
  if (half.is_odd())
    append_term(kept, " * ",
                problem.letter.empty() ? square.value.to_string() : problem.power(square.exponent));
  log.line("halve", "{} = 2 * {?} + {}", {half, half >> 1, half.is_odd() ? 1 : 0},
           half.is_odd() ? "odd, so this power is kept" : "even, so this power is passed over");
}

/// base^|exponent|.
PowerOfBase log_power(StepLog& log, const PowerProblem& problem, const Integer& exponent,
                      PowAlgorithm algorithm) {
  const std::uint64_t bits = exponent.bit_length();
  if (bits * (bits + problem.modulus.bit_length()) > limits::explained_power_work) {
    fail(ErrorCode::limit_exceeded, "the steps for an exponent of {} bits would take too long", {bits});
  }
  const bool is_chain = algorithm == PowAlgorithm::chain;
  const bool is_peasant = algorithm == PowAlgorithm::peasant;
  log.count("multiplications", 0);
  log.count("squarings", 0);
  log.table("powers",
            is_chain     ? "Follow an addition chain"
            : is_peasant ? "Square the base, and collect the squares, from the lowest bit"
                         : "Square, and multiply at each 1, from the highest bit",
            {"operation", "i", "j", "i + j", "power"});
  const auto log_row = [&](const char* operation, const CellSource& i, const CellSource& j,
                           const PowerOfBase& found) {
    const std::string power = problem.letter.empty() ? "" : problem.power(found.exponent);
    log.row({operation, i, j, found.exponent, power.empty() ? CellSource(found.value) : power});
  };
  PowerOfBase first{exponent.is_zero() ? 0 : 1, exponent.is_zero() ? problem.reduce(1) : problem.base};
  log_row("start", "", "", first);
  if (exponent.is_zero()) return first;

  const Integer size = abs(exponent);
  std::size_t squarings = 0;
  std::string kept;
  const auto multiply = [&](const PowerOfBase& a, const PowerOfBase& b) {
    const bool squares = &a == &b;
    PowerOfBase product{a.exponent + b.exponent, problem.reduce(a.value * b.value)};
    squarings += squares ? 1 : 0;
    log.count("multiplications");
    log.count("squarings", squares ? 1 : 0);
    log_row(squares ? "square" : "multiply", a.exponent, b.exponent, product);
    if (!log.takes_lines()) return product;
    const char* note = is_chain ? "the exponents add"
                       : is_peasant
                           ? (squares ? "square for the next row" : "multiply it into those kept so far")
                       : !squares ? "that bit is 1, so multiply by the base"
                       : size.bit(size.bit_length() - 1 - squarings) ? "the next bit is 1: square first"
                                                                     : "the next bit is 0: only square";
    log_product_of_powers(log, problem, a, b, product, note);
    if (is_peasant && squares) log_halving(log, problem, size >> squarings, product, kept);
    return product;
  };
  if (is_peasant) {
    log_halving(log, problem, size, first, kept);
    PowerOfBase power = peasant_power(first, size, multiply);
    log.leave_row();
    if (kept.find('*') != std::string::npos)
      problem.conclude(log, "collect", kept, power, "the powers that were kept, all together");
    return power;
  }
  if (!is_chain) {
    log.line("bits", "{} = {}", {size, in_radix(size, 2)},
             "the exponent's bits; the first stands for the base itself");
    return binary_power(first, size, multiply);
  }
  const std::vector<Integer> chain = addition_chain(size).chain;
  std::string listed;
  for (const Integer& link : chain) append_term(listed, " -> ", link.to_string());
  log.line("chain", "{}", {listed}, "each exponent is the sum of two before it");
  return chain_power(first, chain, multiply);
}

/// `base` and `exponent` are as they were given.
Explained<Integer> finish_power(StepLog& log, const PowerProblem& problem, const Integer& base,
                                const Integer& exponent, PowAlgorithm algorithm) {
  PowerOfBase power = log_power(log, problem, exponent, algorithm);
  log.leave_row();
  problem.conclude(log, "result", formula("{}^{}", {base, exponent}), power, "the result");
  return log.finish(std::move(power.value));
}

}  // namespace

Explained<Integer> pow(const Integer& base, const Integer& exponent, PowAlgorithm algorithm) {
  // seminum::pow throws for a negative exponent, unless the base is its own inverse.
  if (exponent.is_negative()) seminum::pow(base, exponent);
  if (base.bit_length() > 1 &&
      log2(base) * exponent.to_double() > static_cast<double>(limits::explained_bits)) {
    fail(ErrorCode::limit_exceeded, "steps are given for powers of up to {} bits, but {}^{} is larger",
         {limits::explained_bits, base, exponent});
  }
  StepLog log;
  return finish_power(log, {base, 0, ""}, base, exponent, algorithm);
}

Explained<Integer> mod_pow(const Integer& base, const Integer& exponent, const Integer& modulus,
                           PowAlgorithm algorithm) {
  require_explainable(modulus);
  StepLog log;
  // A base too long to print is known by its residue.
  const Integer shown = base.bit_length() > limits::explained_bits ? mod(base, modulus) : base;
  Integer residue = log_residue(log, shown, modulus);
  if (exponent.is_negative()) {
    const Integer inverse = seminum::mod_inverse(base, modulus);
    log.table("inverse", "The exponent is negative, so invert the base", {"base", "inverse"});
    log.row({residue, inverse});
    log.line("invert", "{}^-1 = {?} (mod {})", {residue, inverse, modulus},
             "the exponent is negative, so raise the inverse");
    residue = inverse;
  }
  return finish_power(log, {residue, modulus, ""}, shown, exponent, algorithm);
}

Explained<std::string> pow_of_letter(const std::string& letter, const Integer& exponent,
                                     PowAlgorithm algorithm) {
  const bool is_letter = letter.size() == 1 && (letter[0] | ' ') >= 'a' && (letter[0] | ' ') <= 'z';
  if (!is_letter) fail(ErrorCode::invalid_input, "letter must be one letter from a to z, such as x");
  if (exponent.is_negative()) fail(ErrorCode::invalid_input, "e must not be negative, but is {}", {exponent});
  const Integer zero;
  const PowerProblem problem{zero, zero, letter};
  StepLog log;
  log_power(log, problem, exponent, algorithm);
  if (exponent.is_zero()) log.line("result", "{}^0 = {?}", {problem.letter, 1}, "the empty product");
  return log.finish(exponent.is_zero() ? "1" : problem.power(exponent));
}

}  // namespace seminum::explain
