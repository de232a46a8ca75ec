#include <algorithm>
#include <array>
#include <cmath>

#include "base/tuning.hpp"
#include "integer/random_integer.hpp"
#include "primes/discrete_log/methods.hpp"
#include "primes/discrete_log/units.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum::logarithms {
namespace {

/// The element base^u target^v.
struct Point {
  Units::Element element;
  Integer u;
  Integer v;
};

/// A walk that depends only on where it stands, and so runs into a cycle. In a small group it is Pollard's
/// own. In a large one it is Teske's adding walk, which is closer to random, and only distinguished points
/// are remembered: a few hundred, whatever the order.
class Walk {
 public:
  Walk(const Equation& equation, const Integer& order, Search& search)
      : equation_(equation), order_(order), search_(search), units_(equation.modulus) {
    if (order.bit_length() <= tuning::log_adding_walk_bits) return;
    spacing_ = std::uint32_t{1} << (order.bit_length() / 2 - 8);
    for (Point& move : moves_) move = random_point();
  }

  Integer solve() {
    const double expected = rho_steps(order_.to_double());
    search_.begin("rho", expected * units_.work());
    const Topic topic = spacing_ == 0 ? Topic::walk : Topic::adding_walk;
    search_.heading(topic, {equation_.base, equation_.target, equation_.modulus, order_});
    // Each remembered point is its fingerprint, u and v.
    std::vector<Integer> seen;
    Point here{units_.enter(1), 0, 0};
    for (;;) {
      search_.step(topic, {Integer(steps_), units_.leave(here.element), here.u, here.v});
      const Integer fingerprint = units_.fingerprint(here.element);
      std::size_t index = 0;
      while (index < seen.size() && seen[index] != fingerprint) index += 3;
      if (index < seen.size()) {
        std::optional<Integer> x = solve_collision(here, seen[index + 1], seen[index + 2]);
        if (x) return *x;
      } else {
        for (const Shown number : {Shown(fingerprint), Shown(here.u), Shown(here.v)})
          seen.push_back(*number.value);
        if (spacing_ == 0 ? take_pollard_step(here) : reach_distinguished(here, expected)) continue;
      }
      // The points seen are kept, so that even in a group of two a fresh start soon meets one usefully.
      here = random_point();
    }
  }

 private:
  static constexpr std::size_t move_count = 32;

  Point random_point() {
    Point point{{}, random_below(random_, order_), random_below(random_, order_)};
    const auto& [base, target, modulus] = equation_;
    point.element = units_.enter(search_.product(search_.power(base, point.u, modulus),
                                                 search_.power(target, point.v, modulus), modulus));
    return point;
  }

  /// base^u target^v = base^u' target^v' gives (v - v') x = u' - u modulo the order.
  std::optional<Integer> solve_collision(const Point& here, const Integer& u, const Integer& v) {
    const Integer factor = mod(here.v - v, order_);
    if (factor.is_zero()) return std::nullopt;
    const Integer product = mod(u - here.u, order_);
    Integer x = search_.product(product, mod_inverse(factor, order_), order_);
    if (!search_.is_solved(equation_, x)) return std::nullopt;
    search_.heading(Topic::collision, {order_});
    search_.step(Topic::collision, {factor, product, x});
    return x;
  }

  bool take_pollard_step(Point& here) {
    const Integer value = units_.leave(here.element);
    const Integer kind = value % 3;
    const Integer& factor = kind == 0 ? value : kind == 1 ? equation_.target : equation_.base;
    units_.multiply(here.element, units_.enter(factor));
    if (kind != 1) here.u = (here.u + (kind == 0 ? here.u : 1)) % order_;
    if (kind != 2) here.v = (here.v + (kind == 0 ? here.v : 1)) % order_;
    ++steps_;
    search_.advance(0, 20 * units_.work());
    return true;
  }

  /// False if the walk seems caught in a cycle that has no distinguished point.
  bool reach_distinguished(Point& here, double expected_steps) {
    constexpr std::uint32_t steps_between_reports = 256;
    std::array<std::uint32_t, move_count> uses{};
    std::uint64_t fingerprint = units_.fingerprint(here.element);
    for (std::uint32_t taken = 0; taken == 0 || (fingerprint & (spacing_ - 1)) != 0; ++taken) {
      if (taken > 32 * spacing_) return false;
      const std::size_t move = (fingerprint >> 32) % move_count;
      ++uses[move];
      units_.multiply(here.element, moves_[move].element);
      fingerprint = units_.fingerprint(here.element);
      if (++steps_ % steps_between_reports != 0) continue;
      // The length of a walk is random, so the fraction only tends to 1.
      const auto steps = static_cast<double>(steps_);
      search_.advance(steps / (steps + expected_steps / 2), steps_between_reports * units_.work());
    }
    for (std::size_t move = 0; move < move_count; ++move) {
      here.u += moves_[move].u * uses[move];
      here.v += moves_[move].v * uses[move];
    }
    here.u %= order_;
    here.v %= order_;
    return true;
  }

  const Equation& equation_;
  const Integer& order_;
  Search& search_;
  Units units_;
  Random random_;
  std::array<Point, move_count> moves_;
  /// One point in this many is distinguished; zero for Pollard's walk.
  std::uint32_t spacing_ = 0;
  std::uint64_t steps_ = 0;
};

}  // namespace

double rho_steps(double order) {
  return 1.3 * std::sqrt(order);
}

Integer pollard_rho_log(const Equation& equation, const Integer& order, Search& search) {
  return Walk(equation, order, search).solve();
}

}  // namespace seminum::logarithms
