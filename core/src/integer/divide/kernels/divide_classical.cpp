#include <bit>

#include "base/fail.hpp"
#include "base/heartbeat.hpp"
#include "integer/access.hpp"
#include "integer/divide/divide.hpp"
#include "integer/divide/quotient_limb.hpp"

namespace seminum {

void limbs::divide_normalized(Limb* quotient, std::span<Limb> dividend, View divisor) {
  const std::size_t size = divisor.size();
  const std::uint64_t leading = divisor[size - 1];
  const std::uint64_t second = divisor[size - 2];
  for (std::size_t position = dividend.size() - size; position-- > 0;) {
    heartbeat(size);
    Limb* window = dividend.data() + position;
    Limb digit = estimate_quotient(window + size - 2, leading, second);
    if (subtract_multiple(window, divisor, digit) > window[size]) {
      --digit;
      add(window, {window, size}, divisor);
    }
    quotient[position] = digit;
  }
}

Division divide_classical(const Integer& a, const Integer& b) {
  Division result;
  if (compare_magnitudes(a, b) < 0) {
    result.remainder = abs(a);
    return result;
  }
  const std::size_t size = a.limbs().size();
  const std::size_t divisor_size = b.limbs().size();
  const std::size_t quotient_size = size - divisor_size + 1;
  heartbeat(size + 16);
  Limb* quotient = IntegerAccess::reserve(result.quotient, quotient_size);
  if (divisor_size == 1) {
    result.remainder = limbs::divide_by_limb(quotient, a.limbs(), b.limbs()[0]);
  } else {
    constexpr std::size_t stack_limbs = 256;
    Limb on_stack[stack_limbs];
    Integer on_heap;
    const std::size_t needed = size + 1 + divisor_size;
    Limb* dividend = needed <= stack_limbs ? on_stack : IntegerAccess::reserve(on_heap, needed);
    Limb* divisor = dividend + size + 1;
    const auto shift = static_cast<unsigned>(std::countl_zero(b.limbs().back()));
    dividend[size] = limbs::shift_left(dividend, a.limbs(), shift);
    limbs::shift_left(divisor, b.limbs(), shift);
    limbs::divide_normalized(quotient, {dividend, size + 1}, {divisor, divisor_size});
    limbs::shift_right(IntegerAccess::reserve(result.remainder, divisor_size), {dividend, divisor_size},
                       shift);
    IntegerAccess::finish(result.remainder, divisor_size);
  }
  IntegerAccess::finish(result.quotient, quotient_size);
  return result;
}

std::uint32_t mod_word(const Integer& a, std::uint64_t modulus) {
  const limbs::View magnitude = a.limbs();
  if (modulus == 0 || modulus > (std::uint64_t{1} << limb_bits)) refuse_word_modulus(modulus);
  heartbeat(4 * magnitude.size());
  std::uint64_t remainder = 0;
  for (std::size_t index = magnitude.size(); index-- > 0;) {
    remainder = (remainder << limb_bits) | magnitude[index];
    if (remainder >= modulus) remainder %= modulus;
  }
  return static_cast<std::uint32_t>(a.is_negative() && remainder != 0 ? modulus - remainder : remainder);
}

}  // namespace seminum
