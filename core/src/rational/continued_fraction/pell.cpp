#include <bit>
#include <optional>
#include <utility>

#include "rational/continued_fraction/observed.hpp"

namespace seminum {
namespace {

struct QuotientMatrix {
  Integer entries[2][2] = {{1, 0}, {0, 1}};
};

/// The product of [[q, 1], [1, 0]] over the quotients, or nothing if an entry may not fit a word.
std::optional<QuotientMatrix> multiply_in_words(std::span<const Integer> quotients) {
  std::uint64_t entries[2][2] = {{1, 0}, {0, 1}};
  for (const Integer& quotient : quotients) {
    // The first entry is the largest, and the next is at most (q + 1) times it.
    if (quotient.bit_length() + std::bit_width(entries[0][0]) > 64) return std::nullopt;
    const std::uint64_t word = quotient.to_uint64();
    for (auto& row : entries) {
      const std::uint64_t next = word * row[0] + row[1];
      row[1] = row[0];
      row[0] = next;
    }
  }
  return QuotientMatrix{{{entries[0][0], entries[0][1]}, {entries[1][0], entries[1][1]}}};
}

/// The same product at any size, by a balanced tree.
QuotientMatrix multiply_quotients(std::span<const Integer> quotients) {
  // An entry gains 1.7 bits for each typical quotient (Lévy).
  constexpr std::size_t most_in_words = 40;
  if (quotients.size() <= most_in_words) {
    if (std::optional<QuotientMatrix> leaf = multiply_in_words(quotients)) return std::move(*leaf);
  }
  if (quotients.size() == 1) return {{{quotients[0], 1}, {1, 0}}};
  QuotientMatrix result;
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
