#include <utility>

#include "rational/continued_fraction/observed.hpp"

namespace seminum {
namespace {

struct QuotientMatrix {
  Integer entries[2][2] = {{1, 0}, {0, 1}};
};

/// The product of [[q, 1], [1, 0]] over the quotients, by a balanced tree.
QuotientMatrix multiply_quotients(std::span<const Integer> quotients) {
  constexpr std::size_t leaf = 32;
  QuotientMatrix result;
  if (quotients.size() <= leaf) {
    for (const Integer& quotient : quotients) {
      for (auto& row : result.entries) {
        row[1] += quotient * row[0];
        std::swap(row[0], row[1]);
      }
    }
    return result;
  }
  const QuotientMatrix left = multiply_quotients(quotients.first(quotients.size() / 2));
  const QuotientMatrix right = multiply_quotients(quotients.subspan(quotients.size() / 2));
  for (std::size_t cell = 0; cell < 4; ++cell) {
    const auto& row = left.entries[cell / 2];
    result.entries[cell / 2][cell % 2] =
        row[0] * right.entries[0][cell % 2] + row[1] * right.entries[1][cell % 2];
  }
  return result;
}

}  // namespace

// The convergent before the end of the period has x^2 - d y^2 = (-1)^length. The matrix of the palindrome is
// H H^T, or H [[middle, 1], [1, 0]] H^T, where H is that of its first half; only its first column is needed.
PellSolution pell_from_period(const Integer& d, const PeriodicContinuedFraction& root,
                              Observer<PellSolution> negative) {
  const std::size_t half = (root.period.size() - 1) / 2;
  const bool is_odd = root.period.size() % 2 != 0;
  const QuotientMatrix matrix = multiply_quotients({root.period.data(), half});
  const auto& [top, bottom] = matrix.entries;
  const Integer first = is_odd ? top[0] : root.period[half] * top[0] + top[1];
  const Integer& second = top[is_odd ? 1 : 0];
  PellSolution unit{bottom[0] * first + bottom[1] * second, top[0] * first + top[1] * second};
  unit.x += root.integer * unit.y;
  if (!is_odd) return unit;
  negative(unit);
  return {unit.x * unit.x + d * (unit.y * unit.y), (unit.x * unit.y) << 1};
}

std::optional<PellSolution> solve_pell(const Integer& d) {
  const PeriodicContinuedFraction root = sqrt_continued_fraction_observed(d, "d", {});
  if (root.period.empty()) return std::nullopt;
  return pell_from_period(d, root);
}

}  // namespace seminum
