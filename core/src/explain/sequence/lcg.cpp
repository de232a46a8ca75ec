#include <algorithm>

#include "explain/primes/number_lines.hpp"
#include "seminum/explain/sequence.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/primes/residues.hpp"
#include "sequence/lcg_internals.hpp"
#include "sequence/shared_part.hpp"

namespace seminum::explain {
namespace {

/// `to` is what the map makes of `from`.
void log_lcg_step(StepLog& log, const char* kind, const CellSource& index, const LcgParameters& map,
                  const Integer& from, const Integer& to, const char* note) {
  if (!log.takes_lines()) return;
  const std::string image =
      formula(map.increment.is_zero() ? "{} * {}" : "({} * {} + {})", {map.multiplier, from, map.increment});
  log.line(kind, "x_{} = {} mod {} = {?}", {index, image, map.modulus, to}, note);
}

void log_hull_dobell(StepLog& log, const LcgParameters& map) {
  const auto& [a, c, m] = map;
  log.enter_row(0, 0);
  log.line("coprime", "gcd({}, {}) = {?}", {c, m, seminum::gcd(c, m)},
           "Hull-Dobell: the increment must be coprime to m");
  log.enter_row(0, 1);
  if ((m >> m.trailing_zeros()).fits_uint64()) {
    for (const PrimePower& power : seminum::factor(m))
      log.line("primes", "({} - 1) mod {} = {?}", {a, power.prime, mod(a - 1, power.prime)},
               "each prime of m must divide a - 1");
  } else {
    log.line("primes", "{} / gcd(({} - 1)^{}, {}) = {?}",
             {m, a, m.bit_length(), m, m / shared_part(m, a - 1)},
             "each prime of m must divide a - 1, and so cancel");
  }
  log.enter_row(0, 2);
  if (mod_word(m, 4) == 0)
    log.line("four", "({} - 1) mod 4 = {?}", {a, mod_word(a - 1, 4)}, "4 divides m, so it must divide a - 1");
}

/// A few differences, and the multiples of the modulus that they give, are enough to follow.
constexpr std::size_t most_differences = 12;

std::vector<Integer> log_differences(StepLog& log, const std::vector<Integer>& outputs, bool seeks_modulus) {
  std::vector<Integer> d;
  for (std::size_t index = 1; index < outputs.size() && index <= most_differences; ++index) {
    d.push_back(outputs[index] - outputs[index - 1]);
    log.enter_row(0, index);
    log.line("difference", "d_{} = {} - {} = {?}", {index, outputs[index], outputs[index - 1], d.back()},
             "a difference loses the increment");
  }
  log.leave_row();
  std::string multiples;
  Integer common;
  for (std::size_t index = 2; seeks_modulus && index < d.size(); ++index) {
    const Integer multiple = d[index] * d[index - 2] - d[index - 1] * d[index - 1];
    log.line("multiple", "{} * {} - {}^2 = {?}", {d[index], d[index - 2], d[index - 1], multiple},
             "from three differences in a row, a multiple of m");
    add_listed(multiples, ", ", "{}", {multiple});
    common = seminum::gcd(common, multiple);
  }
  if (seeks_modulus && d.size() > 3)
    log.line("modulus", "gcd({}) = {?}", {multiples, common}, "m divides this");
  return d;
}

}  // namespace

Explained<std::vector<Integer>> lcg_take(Lcg generator, std::size_t count) {
  require_explainable(generator.parameters().modulus);
  const Integer seed = generator.state();
  std::vector<Integer> states = generator.take(count);
  StepLog log;
  log.table("states", "x(n) = (a x(n-1) + c) mod m", {"n", "x(n-1)", "x(n)"});
  log.row({0, "", seed});
  log.line("seed", "x_0 = {}", {seed}, "the seed");
  bool has_repeated = false;
  for (std::size_t index = 0; index < count && !log.is_full(); ++index) {
    const Integer& before = index == 0 ? seed : states[index - 1];
    log.row({index + 1, before, states[index]});
    log_lcg_step(log, "step", index + 1, generator.parameters(), before, states[index],
                 "multiply, add, and keep the remainder");
    for (std::size_t earlier = 0; !has_repeated && earlier <= index; ++earlier) {
      has_repeated = states[index] == (earlier == 0 ? seed : states[earlier - 1]);
      if (has_repeated)
        log.line("repeat", "x_{} = x_{}", {index + 1, earlier},
                 "a state is back, so all that followed it repeats");
    }
  }
  return log.finish(std::move(states));
}

Explained<Integer> lcg_skip(Lcg generator, const Integer& steps) {
  const LcgParameters& map = generator.parameters();
  require_explainable(map.modulus);
  require_explainable(steps);
  const Integer seed = generator.state();
  Integer state = generator.skip(steps).state();
  const LcgParameters jump = iterate_map(map, steps);
  const Integer length = abs(steps);
  StepLog log;
  log.table("jump", "Many steps are one step, with another multiplier and increment",
            {"steps", "multiplier", "increment"});
  log.row({length, jump.multiplier, jump.increment});
  log.line("jump", "{}^{} mod {} = {?}", {map.multiplier, length, map.modulus, jump.multiplier},
           "the multiplier of the whole jump, by repeated squaring");
  if (!map.increment.is_zero() && length > 1) {
    log.line("jump", "{} * (1 + ... + {}^{}) mod {} = {?}",
             {map.increment, map.multiplier, length - 1, map.modulus, jump.increment},
             "its increment, a geometric series");
  }
  if (steps.is_negative()) {
    log.line("land", "x_({}) = ({} - {}) * {}^(-1) mod {} = {?}",
             {steps, seed, jump.increment, jump.multiplier, map.modulus, state}, "undo the jump");
  } else {
    log_lcg_step(log, "land", steps, jump, seed, state, "jump from the seed");
  }
  return log.finish(std::move(state));
}

Explained<LcgPeriod> period(const Lcg& generator) {
  const auto& [a, c, m] = generator.parameters();
  require_explainable(m);
  LcgPeriod found = seminum::period(generator);
  const Integer moving = moving_modulus(generator);
  const Integer vanishing = shared_part(moving, a);
  const Integer cycling = moving / vanishing;
  StepLog log;
  log.table("period", "x(t + n) - x(t) = a^t (1 + a + ... + a^(n - 1)) (x(1) - x(0))",
            {"modulus", "tail", "period"});
  log.row({moving, found.tail, found.period});
  log.line("moving", "{} / gcd({} - {}, {}) = {?}", {m, Lcg(generator).next(), generator.state(), m, moving},
           "m / gcd(x(1) - x(0), m): only modulo this do the states change");
  if (vanishing != 1)
    log.line("tail", "{}^{?} = 0 (mod {})", {a, found.tail, vanishing},
             "the tail: the part shared with a dies out in so many steps");
  if (seminum::gcd(a - 1, cycling) == 1) {
    log.line("period", "{}^{?} = 1 (mod {})", {a, found.period, cycling},
             "the period is the least such exponent");
  } else {
    log.line("period", "1 + ... + {}^({?} - 1) = 0 (mod {})", {a, found.period, cycling},
             "the period is the least such number of terms");
  }
  return log.finish(std::move(found));
}

Explained<PeriodVerdict> full_period_verdict(const Lcg& generator) {
  const auto& [a, c, m] = generator.parameters();
  require_explainable(m);
  PeriodVerdict verdict = seminum::full_period_verdict(generator);
  StepLog log;
  log.table("conditions", "The conditions for a full period", {"condition", "holds", "because"});
  for (const PeriodCondition& condition : verdict.conditions)
    log.row({condition.statement, condition.holds ? "yes" : "no", condition.detail});
  if (verdict.conditions.size() > 1) {
    log_hull_dobell(log, generator.parameters());
  } else if (!a.is_zero()) {
    const Integer length = seminum::order(a, m);
    log.line("order", verdict.has_full_period ? "ord({}) = {?} = {} - 1" : "ord({}) = {?} < {} - 1",
             {a, length, m}, "m is prime and c is 0, so the order of a must be m - 1");
  }
  log.leave_row();
  log.line("verdict", verdict.has_full_period ? "\"the period is full\"" : "\"the period is not full\"", {},
           verdict.reason);
  return log.finish(std::move(verdict));
}

Explained<std::optional<Integer>> lcg_predict(const std::vector<Integer>& outputs,
                                              const std::optional<Integer>& modulus) {
  for (const Integer& output : outputs) require_explainable(output);
  if (modulus) require_explainable(*modulus);
  const std::optional<FittingGenerators> fitting = fit_generators(outputs, modulus);
  StepLog log;
  log.table("states", "The states that were seen", {"n", "x(n)"});
  for (std::size_t index = 0; index < outputs.size() && !log.is_full(); ++index)
    log.row({index + 1, outputs[index]});
  const std::vector<Integer> d = log_differences(log, outputs, !modulus);
  std::optional<Integer> next;
  if (!fitting) {
    log.line("conclude", "\"not settled\"", {}, "no generator fits, or several that go on differently");
    return log.finish(std::move(next));
  }
  const auto& [a, c, m] = fitting->one;
  if (!modulus) log.line("modulus", "m = {?}", {m}, "the only modulus above the states that fits");
  log.line("multiplier", "{} * {?} = {} (mod {})", {d[0], a, d[1], m},
           fitting->is_only ? "the multiplier takes each difference to the next"
                            : "one of several multipliers, which agree on what follows");
  log.line("increment", "c = ({} - {} * {}) mod {} = {?}", {outputs[1], a, outputs[0], m, c},
           "from the first step");
  next = Lcg(fitting->one, outputs.back()).next();
  log_lcg_step(log, "conclude", outputs.size() + 1, fitting->one, outputs.back(), *next,
               "run the generator on");
  return log.finish(std::move(next));
}

}  // namespace seminum::explain
