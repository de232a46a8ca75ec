#pragma once

#include <bit>
#include <concepts>
#include <span>

#include "seminum/base/observer.hpp"

namespace seminum::poly {

/// Values known to some number of digits: power series modulo x^digits, or integers modulo p^digits.
/// `at(digits)` gives the arithmetic at one precision. Its `reduce` takes any value, and the rest take values
/// of at most that precision. A default-constructed value is zero.
template <class P>
concept Precision = requires(const P precision, const typename P::Value a, std::size_t digits) {
  { precision.at(digits).reduce(a) } -> std::same_as<typename P::Value>;
  { precision.at(digits).add(a, a) } -> std::same_as<typename P::Value>;
  { precision.at(digits).sub(a, a) } -> std::same_as<typename P::Value>;
  { precision.at(digits).mul(a, a) } -> std::same_as<typename P::Value>;
};

/// The precisions of Newton's iteration: calls `refine(known, next)` to go from one correct digit to
/// `digits`, which is not 0. They are the halves of `digits`, rounded up, so no step finds more than is
/// needed.
template <class Refine>
void newton_iteration(std::size_t digits, const Refine& refine) {
  std::size_t known = 1;
  for (auto halvings = static_cast<unsigned>(std::bit_width(digits - 1)); halvings-- > 0;) {
    const std::size_t next = ((digits - 1) >> halvings) + 1;
    refine(known, next);
    known = next;
  }
}

/// target = term + a b, or term - a b, at one precision. Only the term may be of a higher one.
template <class Level, class Value>
[[gnu::noinline]] void multiply_add(const Level& level, Value& target, const Value& term, const Value& a,
                                    const Value& b, bool subtract = false) {
  const Value product = level.mul(a, b);
  const Value reduced = level.reduce(term);
  target = subtract ? level.sub(reduced, product) : level.add(reduced, product);
}

/// Newton's iteration y - phi(y) / phi'(y), which doubles the correct digits of a simple root of
/// phi[0] + phi[1] y + ... at each step. `root` and `inverse_slope`, 1 / phi'(root), are given to one digit.
/// The inverse is refined alongside, so nothing is divided. The observer is given each precision and its
/// root, and `before_step` the next precision with phi(root) to that and phi'(root) to the present one.
template <Precision P>
typename P::Value newton_root(const P& precision, std::span<const typename P::Value> phi,
                              typename P::Value root, typename P::Value inverse_slope, std::size_t digits,
                              Observer<std::size_t, typename P::Value> observer = {},
                              Observer<std::size_t, typename P::Value, typename P::Value> before_step = {}) {
  using Value = typename P::Value;
  const Value zero{};
  observer(1, root);
  newton_iteration(digits, [&](std::size_t known, std::size_t next) {
    const auto coarse = precision.at(known);
    const auto fine = precision.at(next);
    Value value;
    Value slope;
    for (std::size_t power = phi.size(); power-- > 0;) {
      multiply_add(coarse, slope, value, slope, root);
      multiply_add(fine, value, phi[power], value, root);
    }
    before_step(next, value, slope);
    // With s near 1 / slope, s - (slope s - 1) s is twice as near. It is taken as s + (s - slope s s).
    multiply_add(coarse, slope, zero, slope, inverse_slope);
    multiply_add(coarse, slope, inverse_slope, slope, inverse_slope, true);
    inverse_slope = coarse.add(inverse_slope, slope);
    multiply_add(fine, root, root, value, inverse_slope, true);
    observer(next, root);
  });
  return root;
}

}  // namespace seminum::poly
