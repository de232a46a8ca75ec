#include "integer/access.hpp"
#include "integer/limbs.hpp"

namespace seminum {
namespace {

/// sum = a + b, or a - b. The sum may be either operand.
[[gnu::noinline]] void add_signed(Integer& sum, const Integer& a, const Integer& b, bool subtract) {
  const bool b_negative = b.is_negative() != subtract;
  const bool same_sign = a.is_negative() == b_negative;
  const bool a_leads = same_sign ? a.limbs().size() >= b.limbs().size() : compare_magnitudes(a, b) >= 0;
  const Integer& larger = a_leads ? a : b;
  const Integer& smaller = a_leads ? b : a;
  const bool negative = a_leads ? a.is_negative() : b_negative;
  std::size_t size = larger.limbs().size();
  Limb* target = IntegerAccess::reserve(sum, size);
  if (!same_sign) {
    limbs::subtract(target, larger.limbs(), smaller.limbs());
  } else if (limbs::add(target, larger.limbs(), smaller.limbs()) != 0) {
    IntegerAccess::set_size(sum, size);
    IntegerAccess::reserve(sum, size + 1)[size] = 1;
    ++size;
  }
  IntegerAccess::finish(sum, size, negative);
}

}  // namespace

Integer& Integer::operator+=(const Integer& other) {
  add_signed(*this, *this, other, false);
  return *this;
}

Integer& Integer::operator-=(const Integer& other) {
  add_signed(*this, *this, other, true);
  return *this;
}

Integer operator+(const Integer& a, const Integer& b) {
  Integer sum;
  add_signed(sum, a, b, false);
  return sum;
}

Integer operator-(const Integer& a, const Integer& b) {
  Integer difference;
  add_signed(difference, a, b, true);
  return difference;
}

Integer operator-(const Integer& a) {
  Integer negated = a;
  negated.negate();
  return negated;
}

Integer abs(const Integer& a) {
  return a.is_negative() ? -a : a;
}

int compare_magnitudes(const Integer& a, const Integer& b) noexcept {
  if (a.limbs().size() != b.limbs().size()) return a.limbs().size() < b.limbs().size() ? -1 : 1;
  return limbs::compare(a.limbs(), b.limbs());
}

int compare(const Integer& a, const Integer& b) noexcept {
  if (a.is_negative() != b.is_negative()) return a.is_negative() ? -1 : 1;
  const int order = compare_magnitudes(a, b);
  return a.is_negative() ? -order : order;
}

int compare_with_word(const Integer& a, std::int64_t b) noexcept {
  if (!a.fits_int64()) return a.sign();
  const std::int64_t word = a.to_int64();
  return static_cast<int>(word > b) - static_cast<int>(word < b);
}

}  // namespace seminum
