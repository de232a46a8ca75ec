#include <algorithm>
#include <cmath>
#include <numbers>

#include "base/logarithm.hpp"
#include "explain/primes/number_lines.hpp"
#include "seminum/explain/growth.hpp"
#include "seminum/explain/sequence.hpp"
#include "seminum/text/growth.hpp"

namespace seminum::explain {
namespace {

bool has_exact_power(const Rational& k) {
  return k.is_integer() && k <= 64;
}

/// a / b^k, rounded only once for a small whole k. The tables of std::pow would add 4 kB to the wasm.
double work_ratio(const Rational& a, const Rational& b, const Rational& k) {
  if (has_exact_power(k)) return (a / seminum::pow(b, k.numerator())).to_double();
  return a.to_double() / std::exp2(k.to_double() * std::log2(b.to_double()));
}

void log_levels(StepLog& log, const Rational& a, const Rational& b, const Rational& k, Dominant dominant) {
  constexpr int levels = 8;
  constexpr int worked_levels = 3;
  const double ratio = dominant == Dominant::balanced ? 1 : work_ratio(a, b, k);
  log.table("levels", "The recursion tree: sizes as fractions of n, work as multiples of the root's",
            {"level", "subproblems", "size", "work"});
  Rational subproblems = 1;
  Rational size = 1;
  double work = 1;
  for (int level = 0; level < levels; ++level) {
    log.row({level, subproblems, size, work});
    if (level > 0 && level <= worked_levels && (has_exact_power(k) || work < 1e15)) {
      const std::string share = has_exact_power(k)
                                    ? (subproblems * seminum::pow(size, k.numerator())).to_string()
                                    : rounded_formula(work);
      log.line("level",
               has_exact_power(k) ? "\"level\" {}: {} * {}^{} = {?}" : "\"level\" {}: {} * {}^{} ~= {?}",
               {level, subproblems, size, k, share}, "calls times size^k, as a multiple of the root's");
    }
    subproblems *= a;
    size /= b;
    work *= ratio;
  }
  log.leave_row();
}

/// n^(log_b a), with the exponent as a fraction where it is a simple one.
std::string log_leaves(StepLog& log, const Rational& a, const Rational& b, double exponent) {
  const std::string logarithm = formula("log_{}({})", {b, a});
  constexpr int denominator = 5040;
  Growth leaves;
  Rational& nearest = leaves.exponents[Growth::n];
  nearest = Rational::from_double(std::floor(std::min(exponent, 1e9) * denominator + 0.5)) / denominator;
  const bool is_exact = seminum::master_theorem(a, b, nearest).log_factor;
  log.line("leaves", is_exact ? "{} = {?}" : "{} ~= {?}",
           {logarithm, is_exact ? nearest.to_string() : rounded_formula(exponent)},
           "the tree has n to this power of leaves");
  return is_exact ? format_growth(leaves) : formula("n^{}", {logarithm});
}

void log_master_theorem(StepLog& log, const Rational& a, const Rational& b, Growth work,
                        const ExtendedRecurrenceCost& cost) {
  const Rational k = work.exponents[Growth::n];
  Rational& p = work.exponents[Growth::log];
  log.line("recurrence", "T(n) = {} + {}",
           {formula(a == 1 ? "T(n/{})" : "{}T(n/{})", {a == 1 ? b : a, b}), format_growth(work)},
           "the recurrence");
  log.line("recurrence", p.is_zero() ? "a = {}, b = {}, k = {}" : "a = {}, b = {}, k = {}, p = {}",
           {a, b, k, p}, "a calls, b times smaller, and work of degree k");
  log_levels(log, a, b, k, cost.dominant);
  std::string power = formula("{}^{}", {b, k});
  if (has_exact_power(k)) {
    const Rational value = seminum::pow(b, k.numerator());
    log.line("compare", "b^k = {} = {?}", {power, value},
             "a call's work shrinks by this factor at each level");
    power = value.to_string();
  }
  static constexpr const char* relations[] = {"{} > {}", "{} = {}", "{} < {}"};
  static constexpr const char* kinds[] = {"leaves", "balanced", "root"};
  static constexpr const char* cases[] = {"a > b^k: the leaves do most of the work",
                                          "a = b^k: add up the log n levels",
                                          "a < b^k: the root does most of the work"};
  const auto index = static_cast<std::size_t>(cost.dominant);
  log.line("compare", relations[index], {a, power}, "compare a with b^k");
  work.coefficient = 1;
  if (cost.dominant == Dominant::balanced) p = cost.log_power > 0 ? p + 1 : 0;
  if (cost.log_log_factor) work.exponents[Growth::log_log] = 1;
  const std::string growth =
      cost.dominant == Dominant::leaves ? log_leaves(log, a, b, cost.exponent) : format_growth(work);
  log.line(kinds[index], "\"case\" {}: T(n) = Theta({})", {index + 1, growth}, cases[index]);
}

double growth_digits(const Growth& f, double u) {
  return log_of_growth(f, u) * std::numbers::log10e;
}

/// Both rates at even steps of log n, and where the crossing is far off, their ratio at even steps of log log
/// n.
void log_growth_samples(StepLog& log, const Growth& f, const Growth& g, const Growth& ratio,
                        const Tower& crossing) {
  constexpr int samples = 40;
  constexpr double log_three = 1.0986122886681098;
  double last = crossing.height == 0 && crossing.top > 0 ? 1.5 * natural_log(crossing.top) : 14;
  if (crossing.height == 1) last = 1.5 * crossing.top;
  if (f.base != 1 || g.base != 1 || f.exponents[Growth::factorial] || g.exponents[Growth::factorial])
    last = crossing.top > 0 && crossing.height == 0 ? natural_log(2 * crossing.top) : 0;
  last = std::max(last, 3.0);
  log.table("values", "Both rates, as logarithms to the base 10", {"log n", "log f", "log g"});
  for (int index = 0; index <= samples; ++index) {
    const double log_n = log_three + (last - log_three) * index / samples;
    log.row({log_n * std::numbers::log10e, growth_digits(f, natural_log(log_n)),
             growth_digits(g, natural_log(log_n))});
  }
  if (crossing.height != 2) return;
  log.table("far-ratio", "Far out: the logarithm of f / g to the base 10, against ln ln n",
            {"ln ln n", "log f/g"});
  for (int index = 1; index <= samples; ++index) {
    const double u = crossing.top * index / 32;
    log.row({u, growth_digits(ratio, u)});
  }
}

}  // namespace

Explained<RecurrenceCost> master_theorem(const Rational& a, const Rational& b, const Rational& k) {
  return {seminum::master_theorem(a, b, k), explain::extended_master_theorem(a, b, k, 0).steps};
}

Explained<ExtendedRecurrenceCost> extended_master_theorem(const Rational& a, const Rational& b,
                                                          const Rational& k, const Rational& p,
                                                          const Rational& c) {
  const ExtendedRecurrenceCost cost = seminum::extended_master_theorem(a, b, k, p);
  if (c.sign() <= 0) fail(ErrorCode::invalid_input, "the coefficient c must be positive, but is {}", {c});
  require_explainable(c.numerator() * c.denominator());
  Growth work;
  work.coefficient = c;
  work.exponents[Growth::n] = k;
  work.exponents[Growth::log] = p;
  StepLog log;
  log_master_theorem(log, a, b, std::move(work), cost);
  return log.finish(cost);
}

Explained<GrowthComparison> compare_growth(const Growth& f, const Growth& g) {
  const GrowthComparison found = seminum::compare_growth(f, g);
  const Growth ratio = f * raise_growth(g, -1);
  StepLog log;
  log_growth_samples(log, f, g, ratio, found.crossing.value_or(Tower{}));
  log.leave_row();
  log.line("first", "f(n) = {}", {format_growth(f)}, "log is natural, and lg is to the base 2");
  log.line("second", "g(n) = {}", {format_growth(g)}, "the rate to compare it with");
  log.line("ratio", "f(n) / g(n) = {}", {format_growth(ratio)}, "cancel what they share");
  if (found.crossing) {
    static constexpr const char* towers[] = {"{}", "e^{}", "e^(e^{})", "e^(e^(e^{}))"};
    const std::string top = rounded_formula(found.crossing->top);
    log.line("crossing", "f(n) = g(n) \"at\" n ~= {}", {formula(towers[found.crossing->height], {top})},
             found.order < 0 ? "from here on, f is the smaller" : "from here on, f is the larger");
  }
  static constexpr const char* orders[] = {"f(n) = o(g(n))", "f(n) = Theta(g(n))", "g(n) = o(f(n))"};
  static constexpr const char* limits[] = {"the ratio tends to 0", "the ratio is a constant",
                                           "the ratio grows without bound"};
  log.line("conclude", orders[found.order + 1], {}, limits[found.order + 1]);
  return log.finish(found);
}

}  // namespace seminum::explain
