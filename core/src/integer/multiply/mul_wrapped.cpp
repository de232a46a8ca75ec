#include "integer/multiply/mul_wrapped.hpp"

#include <algorithm>

#include "integer/access.hpp"
#include "integer/multiply/digit_stream.hpp"

// With B = 2^32, a product modulo B^2n - 1 follows from those modulo B^n + 1 and B^n - 1. The first is what
// an FFT of half the length gives when it wraps around, and the second is split again. The lengths add up to
// that of one FFT, but only one of them is in memory at a time.
namespace seminum::limbs {
namespace {

using transform::Shape;
using transform::Spectrum;

/// What is left after so many splits is multiplied in full, at a sixteenth of the cost of the whole.
constexpr unsigned wrapping_splits = 5;

/// A value of at most n limbs that is congruent to this one if B^n is 1, or else -1.
Integer wrapped(View magnitude, bool negative, std::size_t n, bool is_cyclic) {
  const std::size_t low = std::min(n, magnitude.size());
  Integer sum = Integer::from_limbs(magnitude.first(low), negative);
  sum += Integer::from_limbs(magnitude.subspan(low), negative == is_cyclic);
  if (sum.limbs().size() <= n) return sum;
  return wrapped(sum.limbs(), sum.is_negative(), n, is_cyclic);
}

/// Returns the norm of the digits, and flips `negative` if they are those of -a.
double load_wrapped(Spectrum& spectrum, View a, std::size_t n, unsigned width, bool& negative) {
  if (a.size() <= n) return load_digits(spectrum, a, width);
  const Integer residue = wrapped(a, false, n, false);
  negative = negative != residue.is_negative();
  return load_digits(spectrum, residue.limbs(), width);
}

/// Congruent to a b modulo B^n + 1, where n limbs are as many digits as the shape has terms.
std::optional<Integer> negacyclic_product(View a, View b, std::size_t n, Shape shape, unsigned width) {
  bool negative = false;
  Spectrum spectrum(shape);
  const double norm = load_wrapped(spectrum, a, n, width, negative);
  {
    // This one is let go before the result is made.
    Spectrum other(shape);
    if (!transform::rounds_exactly(shape, norm * load_wrapped(other, b, n, width, negative)))
      return std::nullopt;
    spectrum.set_product(spectrum, other);
  }
  // The last carry stands in the top two limbs, in two's complement, and B^n is -1.
  Integer value;
  Limb* const limbs = IntegerAccess::reserve(value, n + 2);
  carry_digits({limbs, n + 2}, spectrum, width);
  const auto carry = static_cast<std::int64_t>(load_pair(limbs + n));
  IntegerAccess::finish(value, n);
  value -= carry;
  if (negative) value.negate();
  return value;
}

/// The least residue of a b modulo B^2n - 1, where 2n limbs are as many digits as the shape has terms.
std::optional<Integer> cyclic_product(View a, View b, Shape shape, unsigned width, unsigned splits) {
  const Shape half{shape.leaf, shape.levels - 1};
  const std::size_t n = half.length() / limb_bits * width;
  std::optional<Integer> plus = negacyclic_product(a, b, n, half, width);
  if (!plus) return std::nullopt;
  const Integer first = wrapped(a, false, n, true);
  const Integer second = wrapped(b, false, n, true);
  std::optional<Integer> minus =
      splits > 1 ? cyclic_product(first.limbs(), second.limbs(), half, width, splits - 1) : first * second;
  if (!minus) return std::nullopt;

  // The result is plus + (B^n + 1) multiple, and B^n + 1 is 2 modulo B^n - 1.
  const Integer modulus = (Integer(1) << (n * limb_bits)) - 1;
  if (plus->limbs().size() > n) plus = wrapped(plus->limbs(), plus->is_negative(), n, false);
  if (plus->is_negative()) *plus += modulus + 2;
  *minus -= *plus;
  Integer multiple = wrapped(minus->limbs(), minus->is_negative(), n, true);
  if (multiple.is_negative()) multiple += modulus;
  if (multiple == modulus) multiple = 0;
  if (multiple.is_odd()) multiple += modulus;
  multiple >>= 1;
  *plus += multiple;
  multiple <<= n * limb_bits;
  multiple += *plus;
  return multiple;
}

}  // namespace

std::optional<Integer> try_wrapped_product(View a, View b, Shape shape, unsigned width) {
  return cyclic_product(a, b, shape, width, wrapping_splits);
}

}  // namespace seminum::limbs
