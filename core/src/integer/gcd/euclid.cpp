#include <utility>

#include "integer/divide/divide.hpp"
#include "integer/gcd/euclid.hpp"

namespace seminum {

Bezout xgcd_euclid(const Integer& a, const Integer& b, Observer<EuclidStep> observer) {
  Bezout current{abs(a), 1, 0};
  Bezout next{abs(b), 0, 1};
  while (!next.g.is_zero()) {
    Division division = divide_magnitudes(current.g, next.g);
    Bezout after{std::move(division.remainder), current.x - division.quotient * next.x,
                 current.y - division.quotient * next.y};
    observer({current.g, next.g, division.quotient, after.g, after.x, after.y});
    current = std::exchange(next, std::move(after));
  }
  if (a.is_negative()) current.x.negate();
  if (b.is_negative()) current.y.negate();
  return current;
}

std::size_t worst_case_divisions(const Integer& smaller) {
  std::size_t divisions = 0;
  Integer previous = 1;
  Integer fibonacci = 1;
  for (; compare_magnitudes(fibonacci, smaller) <= 0; ++divisions) {
    previous += fibonacci;
    std::swap(previous, fibonacci);
  }
  return divisions;
}

}  // namespace seminum
