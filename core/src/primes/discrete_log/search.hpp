#pragma once

#include <initializer_list>

#include "base/watch.hpp"
#include "seminum/primes/discrete_log.hpp"

namespace seminum::logarithms {

/// base^x = target (mod modulus), with both reduced.
struct Equation {
  Integer base;
  Integer target;
  Integer modulus;
};

/// The kinds of step. explain/primes/discrete_log.cpp says which numbers each has.
enum class Topic {
  powers,
  cancelling,
  no_unit,
  order,
  baby_steps,
  giant_steps,
  walk,
  adding_walk,
  collision,
  digits,
  smooth_powers,
  smooth_products,
  prime_logs,
  descent,
  change_of_base,
  lifting,
  congruences,
  check
};

/// Points at a number of a step, so that an unobserved step copies nothing.
struct Shown {
  Shown(const Integer& number) : value(&number) {}
  const Integer* value;
};

struct Report {
  Topic topic;
  /// A heading starts a run of steps, and gives the numbers that they share.
  bool is_heading;
  std::initializer_list<Shown> numbers;
};

/// What the stages of one call share.
class Search {
 public:
  Search(DiscreteLogAlgorithm algorithm, Watch& watch, Observer<Report> observer = {})
      : algorithm_(algorithm), watch_(watch), observer_(observer) {}

  [[nodiscard]] DiscreteLogAlgorithm algorithm() const { return algorithm_; }

  /// A stage that expects little work is counted to the one before, so that small subgroups send no reports.
  void begin(std::string_view stage, double expected_work = work_between_checks);
  void advance(double fraction, double work);

  /// mod_pow, and a product, that count their work.
  Integer power(const Integer& base, const Integer& exponent, const Integer& modulus);
  Integer product(const Integer& a, const Integer& b, const Integer& modulus);
  /// target / base^x.
  Integer quotient(const Equation& equation, const Integer& x);
  bool is_solved(const Equation& equation, const Integer& x);

  [[nodiscard]] bool is_observed() const { return static_cast<bool>(observer_); }
  [[nodiscard]] Search unobserved() const { return {algorithm_, watch_}; }
  void heading(Topic topic, std::initializer_list<Shown> numbers) const;
  void step(Topic topic, std::initializer_list<Shown> numbers) const;

 private:
  DiscreteLogAlgorithm algorithm_;
  Watch& watch_;
  Observer<Report> observer_;
  bool is_stage_shown_ = true;
};

/// `discrete_log`, which also reports its steps.
std::optional<Integer> least_logarithm(const Integer& a, const Integer& base, const Integer& modulus,
                                       Search& search);

}  // namespace seminum::logarithms
