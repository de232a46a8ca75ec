#include "ring/product_sum.hpp"

#include "base/heartbeat.hpp"
#include "integer/access.hpp"
#include "integer/limbs.hpp"
#include "seminum/integer/divide.hpp"

namespace seminum {

ProductSum::ProductSum(const Integer& modulus)
    : modulus_(modulus),
      size_(modulus.limbs().size()),
      shift_(static_cast<unsigned>(std::countl_zero(modulus.limbs().back()))) {
  if (size_ < 2 || size_ > most_limbs) size_ = 0;
  if (size_ > 0) limbs::shift_left(divisor_, modulus.limbs(), shift_);
  std::memset(sum_, 0, (2 * size_ + 2) * sizeof(Limb));
}

void ProductSum::add_product(const Integer& a, const Integer& b) {
  if (size_ == 0) {
    long_sum_ += a * b;
    return;
  }
  heartbeat(size_ * size_);
  const limbs::View terms = a.limbs();
  Limb* row = sum_;
#pragma GCC unroll 1
  for (const std::uint64_t factor : b.limbs()) {
    Limb* column = row++;
    std::uint64_t carry = 0;
#pragma GCC unroll 1
    for (const Limb term : terms) {
      carry += factor * term + *column;
      *column++ = static_cast<Limb>(carry);
      carry >>= limb_bits;
    }
#pragma GCC unroll 1
    for (; carry != 0; carry >>= limb_bits) {
      carry += *column;
      *column++ = static_cast<Limb>(carry);
    }
  }
}

void ProductSum::move_to(Integer& target, bool subtract) {
  if (size_ == 0) {
    target = mod(subtract ? target - long_sum_ : long_sum_, modulus_);
    long_sum_ = 0;
    return;
  }
  std::size_t used = 2 * size_ + 1;
  while (used > size_ && sum_[used - 1] == 0) --used;
  sum_[used] = limbs::shift_left(sum_, {sum_, used}, shift_);
  Limb quotient[most_limbs + 2];
  limbs::divide_normalized(quotient, {sum_, used + 1}, {divisor_, size_});
  const std::size_t present = target.limbs().size();
  Limb* const result = IntegerAccess::reserve(target, size_);
  limbs::shift_right(subtract ? sum_ : result, {sum_, size_}, shift_);
  if (subtract) {
    for (std::size_t index = present; index < size_; ++index) result[index] = 0;
    if (limbs::subtract(result, {result, size_}, {sum_, size_}) != 0)
      limbs::add(result, {result, size_}, modulus_.limbs());
  }
  IntegerAccess::finish(target, size_);
  std::memset(sum_, 0, (used + 1) * sizeof(Limb));
}

}  // namespace seminum
