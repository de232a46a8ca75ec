#include <algorithm>
#include <bit>

#include "primes/discrete_log/relations.hpp"
#include "primes/discrete_log/sparse_rows.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum::logarithms {
namespace {

using Row = std::vector<Entry>;

Wide to_wide(const Integer& value) {
  Wide digits;
  for (std::size_t place = 0; place < digits.size(); ++place)
    digits[place] =
        static_cast<std::int32_t>(value.bits_from(place * wide_digit_bits) % (1 << wide_digit_bits));
  return digits;
}

Integer from_wide(const Wide& digits) {
  const auto pair = [&](std::size_t low) {
    return Integer(digits[low + 1] * (std::int64_t{1} << wide_digit_bits) + digits[low]);
  };
  return (pair(2) << std::size_t{2} * wide_digit_bits) + pair(0);
}

/// The row holds the column.
const Wide& value_at(const Row& row, std::uint32_t column) {
  return std::partition_point(row.begin(), row.end(),
                              [&](const Entry& entry) { return entry.column < column; })
      ->value;
}

/// Structured Gaussian elimination: always the lightest column, by the shortest row (Markowitz), so that the
/// rows stay sparse until few are left. It asks only that a pivot be a unit, and so works modulo p - 1
/// itself, whatever its factors and their powers.
class Elimination {
 public:
  Elimination(const std::vector<Relation>& relations, std::uint32_t unknowns, const Integer& modulus)
      : modulus_(modulus),
        wide_modulus_{to_wide(modulus), 1 / modulus.to_double()},
        rows_(relations.size()),
        live_rows_(relations.size()),
        weights_(unknowns),
        words_(relations.size() / 32 + 1),
        incidence_(words_ * unknowns),
        pivot_(unknowns),
        scratch_(unknowns),
        solved_(unknowns) {
    for (std::size_t digit = 0; digit < 4; ++digit)
      set_digit(radix_, digit, to_wide((Integer(1) << (digit + 1) * wide_digit_bits) % modulus));
    for (std::size_t index = 0; index < relations.size(); ++index) {
      Entry* end = scratch_.data();
      for (const auto& [unknown, coefficient] : relations[index]) {
        *end++ = {unknown, to_wide(mod(coefficient, modulus))};
        ++weights_[unknown];
        mark(index, unknown);
      }
      rows_[index] = Row(scratch_.data(), end);
    }
  }

  std::vector<Integer> solve(std::uint32_t generator, Search& search) {
    const auto unknowns = static_cast<std::uint32_t>(weights_.size());
    std::vector<std::uint32_t> eliminated;
    for (;;) {
      std::uint32_t least_weight = ~std::uint32_t{0};
      std::size_t columns = 0;
      for (std::uint32_t column = 0; column < unknowns; ++column) {
        if (weights_[column] == 0 || column == generator) continue;
        ++columns;
        least_weight = std::min(least_weight, weights_[column]);
      }
      if (columns == 0) break;
      // One sweep takes every column that is about as light as the lightest.
      for (std::uint32_t column = unknowns; column-- > 0;) {
        if (weights_[column] == 0 || weights_[column] > least_weight + least_weight / 8 ||
            column == generator)
          continue;
        const double work = eliminate(column);
        eliminated.push_back(column);
        --columns;
        drop_longest_rows(columns + columns / 8 + spare_rows);
        // The last columns are the dense ones, and take most of the time.
        double fraction = 1 - static_cast<double>(columns) / unknowns;
        for (int squaring = 0; squaring < 3; ++squaring) fraction *= fraction;
        search.advance(fraction, work);
      }
    }

    std::vector<Integer> logs(unknowns);
    for (Integer& log : logs) log = -1;
    logs[generator] = 1;
    for (std::size_t index = eliminated.size(); index-- > 0;) {
      const Row& row = solved_[eliminated[index]];
      Integer sum = 0;
      bool is_known = !row.empty();
      for (const auto& [column, value] : row) {
        is_known = is_known && !logs[column].is_negative();
        sum += from_wide(value) * logs[column];
      }
      if (is_known) logs[eliminated[index]] = mod(sum, modulus_);
      search.advance(1, 100 * static_cast<double>(row.size()));
    }
    return logs;
  }

 private:
  /// Enough that even the last column is all but sure to hold a unit.
  static constexpr std::size_t spare_rows = 40;

  void set_digit(Multiplier& multiplier, std::size_t digit, const Wide& value) const {
    multiplier.shifted[digit] = value;
    multiplier.ratios[digit] = approximate(value) * wide_modulus_.reciprocal;
  }

  [[nodiscard]] Wide times(const Wide& x, const Multiplier& multiplier) const {
    Wide product{};
    add_product(product, x, multiplier, wide_modulus_);
    return product;
  }

  [[nodiscard]] Multiplier to_multiplier(const Wide& value) const {
    Multiplier multiplier{};
    for (std::size_t digit = 0; digit < 4; ++digit)
      set_digit(multiplier, digit, digit == 0 ? value : times(multiplier.shifted[digit - 1], radix_));
    return multiplier;
  }

  void mark(std::size_t row, std::uint32_t column) {
    incidence_[column * words_ + row / 32] |= std::uint32_t{1} << row % 32;
  }

  void retire(std::size_t index) {
    for (const Entry& entry : rows_[index]) --weights_[entry.column];
    Row().swap(rows_[index]);
    --live_rows_;
  }

  void drop_longest_rows(std::size_t kept) {
    while (live_rows_ > kept) {
      std::size_t longest = 0;
      std::size_t length = 0;
      for (std::size_t index = 0; index < rows_.size(); ++index) {
        if (rows_[index].size() < length) continue;
        longest = index;
        length = rows_[index].size();
      }
      retire(longest);
    }
  }

  void find_holders(std::uint32_t column) {
    holders_.clear();
    for (std::uint32_t word = 0; word < words_; ++word) {
      for (std::uint32_t bits = incidence_[column * words_ + word]; bits != 0; bits &= bits - 1) {
        const std::uint32_t index = 32 * word + std::countr_zero(bits);
        if (!rows_[index].empty()) holders_.push_back(index);
      }
    }
  }

  /// Records the column as a sum of others and takes it out of every row. Gives the work done.
  double eliminate(std::uint32_t column) {
    find_holders(column);
    const std::size_t none = rows_.size();
    std::size_t chosen = none;
    Integer inverse;
    for (const std::uint32_t index : holders_) {
      if (chosen != none && rows_[index].size() >= rows_[chosen].size()) continue;
      const std::optional<Integer> candidate =
          try_mod_inverse(-from_wide(value_at(rows_[index], column)), modulus_);
      if (!candidate) continue;
      chosen = index;
      inverse = *candidate;
    }
    if (chosen == none) {
      for (const std::uint32_t index : holders_) retire(index);
      return 0;
    }

    const Multiplier scale = to_multiplier(to_wide(inverse));
    std::size_t length = 0;
    for (const Entry& entry : rows_[chosen]) {
      if (entry.column == column) continue;
      scratch_[length] = {entry.column, times(entry.value, scale)};
      pivot_[length] = {entry.column, to_multiplier(scratch_[length].value)};
      ++length;
    }
    solved_[column] = Row(scratch_.data(), scratch_.data() + length);
    for (const std::uint32_t index : holders_) {
      if (index == chosen) continue;
      Row& row = rows_[index];
      Entry* end = add_multiple(scratch_.data(), row, value_at(row, column), {pivot_.data(), length}, column,
                                weights_.data(), wide_modulus_);
      row.assign(scratch_.data(), end);
      if (row.empty()) --live_rows_;
      for (std::size_t place = 0; place < length; ++place) mark(index, pivot_[place].column);
    }
    retire(chosen);
    weights_[column] = 0;
    return 20 * static_cast<double>(200 + holders_.size() * length);
  }

  const Integer& modulus_;
  WideModulus wide_modulus_;
  Multiplier radix_{};
  /// A retired row is empty.
  std::vector<Row> rows_;
  std::size_t live_rows_;
  /// How many live rows hold each column.
  std::vector<std::uint32_t> weights_;
  /// For each column, so many words with a bit for each row that holds it, or did until it was retired.
  std::size_t words_;
  std::vector<std::uint32_t> incidence_;
  std::vector<std::uint32_t> holders_;
  std::vector<PivotEntry> pivot_;
  Row scratch_;
  /// What each column equals, or nothing if no row gave it a pivot.
  std::vector<Row> solved_;
};

}  // namespace

std::vector<Integer> solve_relations(const std::vector<Relation>& relations, std::uint32_t unknowns,
                                     std::uint32_t generator, const Integer& modulus, Search& search) {
  search.begin("linear algebra");
  return Elimination(relations, unknowns, modulus).solve(generator, search);
}

}  // namespace seminum::logarithms
