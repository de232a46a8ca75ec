#include "base/heartbeat.hpp"
#include "matrix/normal_forms/unimodular.hpp"
#include "seminum/integer/divide.hpp"

namespace seminum::matrix {

// Kannan and Bachem's order of work: the lines join one at a time, and those that have joined are kept in
// Hermite form. It is the form of S and its transform side by side, which is unique, so the entries of both
// stay about as long as minors of A whatever the rank. The transform is read backwards, so that a line which
// vanishes in S has its pivot at once, in the column that it alone has brought.
std::size_t UnimodularReduction::kannan_bachem(std::size_t lines) {
  Indices pivots(lines);
  std::size_t rank = 0;
  for (std::size_t line = 0; line < lines; ++line) {
    aim_ = UnimodularStep::Aim::euclid;
    std::size_t lead = 0;
    std::size_t top = 0;
    for (;; ++top) {
      while (at(line, lead).is_zero()) ++lead;
      if (top == line || lead < pivots[top]) break;
      if (lead == pivots[top]) gather_gcd(top, line, lead);
    }
    make_positive(line, lead);
    if (lead < length()) ++rank;
    for (std::size_t place = line; place > top; --place) {
      swap(place, place - 1);
      pivots[place] = pivots[place - 1];
    }
    pivots[top] = lead;

    // The lines after `top` have not changed.
    aim_ = UnimodularStep::Aim::reduce;
    for (std::size_t upper = top + 1; upper-- > 0;) {
      heartbeat(line);
      for (std::size_t lower = upper + 1; lower <= line; ++lower) {
        const Integer& above = at(upper, pivots[lower]);
        if (!above.is_zero())
          subtract(upper, lower, div_mod(above, at(lower, pivots[lower])).quotient, pivots[lower]);
      }
    }
  }
  return rank;
}

HermiteForm UnimodularReduction::hermite() {
  kannan_bachem(s_.rows());
  return {current(), take_transform(0)};
}

HermiteForm hermite(const Matrix<Integer>& a) {
  return UnimodularReduction(a, false).hermite();
}

}  // namespace seminum::matrix
