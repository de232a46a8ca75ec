#include <algorithm>

#include "base/heartbeat.hpp"
#include "integer/access.hpp"
#include "integer/limbs.hpp"
#include "matrix/normal_forms/unimodular.hpp"

namespace seminum::matrix {
namespace {

/// Up to here a pass for each limb of the shorter factor costs less than making the product.
constexpr std::size_t most_limbs_in_place = 16;

SEMINUM_INLINE void subtract_in_place(Integer& target, limbs::View longer, limbs::View shorter,
                                      bool is_product_negative) {
  const std::size_t held = target.limbs().size();
  const bool is_negative = held == 0 ? !is_product_negative : target.is_negative();
  const bool grows = is_negative != is_product_negative;
  // The top limb takes the carry, or the sign of a difference in two's complement.
  const std::size_t size = std::max(held, longer.size() + shorter.size()) + 1;
  Limb* sum = IntegerAccess::reserve(target, size);
  sum[size - 1] = 0;
  if (held + 1 < size) sum[size - 2] = 0;
  if (held + 2 < size) std::fill(sum + held, sum + size - 2, 0);
  for (std::size_t row = 0; row < shorter.size(); ++row) {
    std::int64_t carried = grows ? std::int64_t{limbs::add_multiple(sum + row, longer, shorter[row])}
                                 : -std::int64_t{limbs::subtract_multiple(sum + row, longer, shorter[row])};
    for (std::size_t place = row + longer.size(); carried != 0 && place < size; ++place) {
      carried += sum[place];
      sum[place] = static_cast<Limb>(carried);
      carried >>= limb_bits;
    }
  }
  const bool changes_sign = !grows && sum[size - 1] != 0;
  if (changes_sign) {
    std::int64_t borrowed = 0;
#pragma GCC unroll 1
    for (std::size_t place = 0; place < size; ++place) {
      borrowed -= sum[place];
      sum[place] = static_cast<Limb>(borrowed);
      borrowed >>= limb_bits;
    }
  }
  IntegerAccess::finish(target, size, is_negative != changes_sign);
}

}  // namespace

[[gnu::noinline]] void subtract_line_multiple(Integer* target, const Integer* source, std::size_t count,
                                              std::size_t step, const Integer& multiple) {
  heartbeat(count);
  for (std::size_t place = 0; place < count * step; place += step) {
    const Integer& term = source[place];
    if (term.is_zero()) continue;
    limbs::View longer = term.limbs();
    limbs::View shorter = multiple.limbs();
    if (longer.size() < shorter.size()) std::swap(longer, shorter);
    heartbeat(longer.size());
    if (shorter.size() > most_limbs_in_place) {
      Integers::sub_product(target[place], multiple, term);
    } else {
      subtract_in_place(target[place], longer, shorter, term.is_negative() != multiple.is_negative());
    }
  }
}

}  // namespace seminum::matrix
