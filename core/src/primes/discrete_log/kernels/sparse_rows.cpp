#include "primes/discrete_log/sparse_rows.hpp"

namespace seminum::logarithms {

double approximate(const Wide& value) {
  constexpr double radix = 1 << wide_digit_bits;
  return ((value[3] * radix + value[2]) * radix + value[1]) * radix + value[0];
}

[[gnu::noinline]] void add_product(Wide& sum, const Wide& x, const Multiplier& f,
                                   const WideModulus& modulus) {
  const double estimate = approximate(sum) * modulus.reciprocal + (x[0] * f.ratios[0] + x[1] * f.ratios[1]) +
                          (x[2] * f.ratios[2] + x[3] * f.ratios[3]);
  const auto quotient = static_cast<std::int64_t>(estimate);
  const std::array<std::int64_t, 4> digits{x[0], x[1], x[2], x[3]};
  std::int64_t column = 0;
  for (std::size_t place = 0; place < 4; ++place) {
    column += sum[place] - quotient * modulus.digits[place];
    for (std::size_t digit = 0; digit < 4; ++digit) column += digits[digit] * f.shifted[digit][place];
    sum[place] = static_cast<std::int32_t>(place == 3 ? column : column & ((1 << wide_digit_bits) - 1));
    column >>= wide_digit_bits;
  }
}

Entry* add_multiple(Entry* result, std::span<const Entry> row, const Wide& x,
                    std::span<const PivotEntry> pivot, std::uint32_t skipped, std::uint32_t* weights,
                    const WideModulus& modulus) {
  auto own = row.begin();
  const auto copy_below = [&](std::uint32_t column) {
    for (; own != row.end() && own->column < column; ++own) {
      if (own->column != skipped) *result++ = *own;
    }
  };
  for (const PivotEntry& entry : pivot) {
    copy_below(entry.column);
    if (own != row.end() && own->column == entry.column) {
      *result = *own++;
    } else {
      *result = {entry.column, {}};
      ++weights[entry.column];
    }
    add_product(result->value, x, entry.value, modulus);
    ++result;
  }
  copy_below(~std::uint32_t{0});
  return result;
}

}  // namespace seminum::logarithms
