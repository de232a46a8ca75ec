#include <algorithm>
#include <utility>

#include "base/fail.hpp"
#include "base/heartbeat.hpp"
#include "rational/continued_fraction/observed.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/root.hpp"

namespace seminum {

// A period is a palindrome followed by twice the integer part. Its middle shows as an offset or a divisor
// that comes twice running.
PeriodicContinuedFraction sqrt_continued_fraction_observed(const Integer& n, const char* name,
                                                           Observer<SurdStep> observer) {
  if (n.is_negative()) fail(ErrorCode::invalid_input, "{} must not be negative, but is {}", {name, n});
  PeriodicContinuedFraction root{isqrt(n), {}};
  std::vector<Integer>& period = root.period;
  Integer offset = root.integer;
  Integer previous_divisor = 1;
  Integer divisor = n - offset * offset;
  observer({0, 1, root.integer});
  if (divisor.is_zero()) return root;
  const std::size_t words = offset.limbs().size();
  const std::size_t most = std::min(limits::surd_period, limits::surd_period_work / words);
  while (observer || divisor != previous_divisor) {
    if (period.size() >= (observer ? most : most / 2)) {
      fail(ErrorCode::limit_exceeded, "the period of sqrt({}) is past the limit of {} terms at this size",
           {n, most});
    }
    heartbeat(100 * std::min<std::size_t>(words, 1000));
    Division step = div_mod(root.integer + offset, divisor);
    observer({offset, divisor, step.quotient});
    if (divisor == 1) break;
    Integer next_offset = root.integer - step.remainder;
    // This is (n - next_offset^2) / divisor, without the long product.
    previous_divisor += step.quotient * (offset - next_offset);
    std::swap(previous_divisor, divisor);
    period.push_back(std::move(step.quotient));
    if (!observer && next_offset == offset) break;
    offset = std::move(next_offset);
  }
  if (!observer) {
    // A period of even length has a middle term, which comes once.
    std::size_t mirrored = period.size() - (divisor == previous_divisor ? 0 : 1);
    while (mirrored > 0) period.push_back(Integer(period[--mirrored]));
  }
  period.push_back(root.integer << 1);
  return root;
}

PeriodicContinuedFraction sqrt_continued_fraction(const Integer& n) {
  return sqrt_continued_fraction_observed(n, "n", {});
}

}  // namespace seminum
