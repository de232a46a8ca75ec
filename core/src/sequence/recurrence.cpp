#include "sequence/recurrence.hpp"

#include <algorithm>

#include "base/fail.hpp"
#include "integer/divide/divide.hpp"
#include "ring/residue_count.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum {

void require_recurrence_shape(std::size_t coefficients, std::size_t initial) {
  if (coefficients == 0) fail(ErrorCode::invalid_input, "a recurrence needs at least one coefficient");
  if (coefficients == initial) return;
  fail(ErrorCode::invalid_input, "a recurrence of order {} needs as many initial terms, but has {}",
       {coefficients, initial});
}

void require_jump_affordable(std::size_t order, const Integer& n, std::size_t bits) {
  // A term costs as much as 32 more bits, and a step as much as 16 more terms.
  const double work =
      static_cast<double>(n.bit_length()) * static_cast<double>(order + 16) * static_cast<double>(bits + 32);
  if (work > limits::recurrence_work)
    fail(ErrorCode::limit_exceeded, "term {} of a recurrence this large would take too long", {n});
}

Recurrence forward_recurrence(Recurrence given, const std::optional<Integer>& modulus) {
  auto& [coefficients, initial, index] = given;
  require_recurrence_shape(coefficients.size(), initial.size());
  if (modulus) {
    require_modulus(*modulus);
    require_residue_count(initial.size(), *modulus);
  }
  if (index.is_negative()) {
    // x(n) = (x(n + k) - c[0] x(n + k - 1) - ... - c[k - 2] x(n + 1)) / c[k - 1].
    std::optional<Integer> inverse = coefficients.back();
    if (modulus) inverse = try_mod_inverse(*inverse, *modulus);
    if (!inverse || (!modulus && abs(*inverse) != 1)) {
      fail(ErrorCode::not_invertible,
           "there is no way back to term {}, because the last coefficient {} has no inverse",
           {index, coefficients.back()});
    }
    coefficients.back() = -1;
    std::reverse(coefficients.begin(), coefficients.end() - 1);
    for (Integer& coefficient : coefficients) coefficient *= -*inverse;
    std::reverse(initial.begin(), initial.end());
    index = Integer(initial.size() - 1) - index;
  }
  for (std::size_t at = 0; modulus && at < initial.size(); ++at) {
    coefficients[at] = mod(coefficients[at], *modulus);
    initial[at] = mod(initial[at], *modulus);
  }
  return given;
}

}  // namespace seminum
