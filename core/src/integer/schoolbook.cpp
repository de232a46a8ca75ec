#include "integer/schoolbook.hpp"

namespace seminum {

std::vector<Integer> propagate_carries(std::span<const Integer> terms, const Integer& radix,
                                       Observer<CarryStep> observer) {
  std::vector<Integer> digits;
  const Integer zero;
  Integer carry;
  for (std::size_t place = 0; place < terms.size() || !carry.is_zero(); ++place) {
    const Integer& term = place < terms.size() ? terms[place] : zero;
    const Division split = div_mod(term + carry, radix);
    observer({place, term, carry, split.remainder, split.quotient});
    digits.push_back(split.remainder);
    carry = split.quotient;
  }
  return digits;
}

std::vector<Integer> schoolbook_columns(std::span<const Integer> a, std::span<const Integer> b,
                                        const Integer& radix, Observer<std::size_t, CarryStep> observer) {
  std::vector<Integer> columns(a.size() + b.size());
  std::vector<Integer> products(a.size());
  for (std::size_t row = 0; row < b.size(); ++row) {
    for (std::size_t place = 0; place < a.size(); ++place) products[place] = a[place] * b[row];
    propagate_carries(products, radix, [&](const CarryStep& step) {
      observer(row, step);
      columns[row + step.place] += step.digit;
    });
  }
  while (!columns.empty() && columns.back().is_zero()) columns.pop_back();
  return columns;
}

Division long_division(std::span<const Integer> digits, const Integer& divisor, const Integer& radix,
                       Observer<LongDivisionStep> observer) {
  Division result;
  for (std::size_t place = digits.size(); place-- > 0;) {
    const Integer partial = result.remainder * radix + digits[place];
    const Division division = div_mod(partial, divisor);
    observer({place, digits[place], partial, division});
    result.quotient *= radix;
    result.quotient += division.quotient;
    result.remainder = division.remainder;
  }
  return result;
}

}  // namespace seminum
