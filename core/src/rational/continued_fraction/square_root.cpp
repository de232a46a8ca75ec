#include <algorithm>
#include <utility>

#include "base/fail.hpp"
#include "base/heartbeat.hpp"
#include "rational/continued_fraction/observed.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/root.hpp"

namespace seminum {
namespace {

/// The half period as below, on words, for a root of one limb. Offsets are at most the root, and divisors at
/// most twice it. Tells whether the length of the whole period is odd.
bool find_short_half_period(std::int64_t root, std::int64_t divisor, std::vector<Integer>& half,
                            Observer<> before_each) {
  for (std::int64_t offset = root, previous_divisor = 1; divisor != previous_divisor;) {
    before_each();
    const std::int64_t quotient = (root + offset) / divisor;
    const std::int64_t next_offset = quotient * divisor - offset;
    const std::int64_t next_divisor = previous_divisor + quotient * (offset - next_offset);
    half.emplace_back(quotient);
    if (next_offset == offset) return false;
    offset = next_offset;
    previous_divisor = divisor;
    divisor = next_divisor;
  }
  return true;
}

/// Mirrors the first half. A period of even length has a middle term, which comes once.
void complete_period(PeriodicContinuedFraction& root, bool is_odd) {
  std::vector<Integer>& period = root.period;
  std::size_t mirrored = period.size() - (is_odd ? 0 : 1);
  period.reserve(period.size() + mirrored + 1);
  while (mirrored > 0) period.push_back(Integer(period[--mirrored]));
  period.push_back(root.integer << 1);
}

}  // namespace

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
  const auto before_each = [&] {
    if (period.size() >= (observer ? most : most / 2)) {
      fail(ErrorCode::limit_exceeded, "the period of sqrt({}) is past the limit of {} terms at this size",
           {n, most});
    }
    heartbeat(100 * std::min<std::size_t>(words, 1000));
  };
  if (!observer && words == 1) {
    const bool is_odd = find_short_half_period(offset.to_int64(), divisor.to_int64(), period, before_each);
    complete_period(root, is_odd);
    return root;
  }
  while (observer || divisor != previous_divisor) {
    before_each();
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
  if (observer) {
    period.push_back(root.integer << 1);
  } else {
    complete_period(root, divisor == previous_divisor);
  }
  return root;
}

PeriodicContinuedFraction sqrt_continued_fraction(const Integer& n) {
  return sqrt_continued_fraction_observed(n, "n", {});
}

}  // namespace seminum
