#include "poly/binary/binary.hpp"

#include "base/fail.hpp"
#include "poly/algebra/algebra.hpp"
#include "poly/binary/divisor.hpp"
#include "poly/binary/remainders.hpp"

namespace seminum::poly::binary {
namespace {

/// Newton's step g (2 - f g) is f g^2 here.
Bits series_inverse_bits(std::span<const std::uint32_t> f, std::size_t terms) {
  if (terms <= 1) return monomial(0);
  const Bits rough = series_inverse_bits(f, (terms + 1) / 2);
  Bits inverse = multiply(multiply(rough, rough), pack_bits(f.first(std::min(f.size(), terms))));
  split_off(inverse, terms);
  return inverse;
}

}  // namespace

Unpacked mul(std::span<const std::uint32_t> f, std::span<const std::uint32_t> g) {
  const Bits first = pack_bits(f);
  const Bits second = pack_bits(g);
  return unpack_bits(multiply(first, first == second ? first : second));
}

Unpacked convolve(std::span<const std::uint32_t> f, std::span<const std::uint32_t> g) {
  require_terms(std::uint64_t{f.size()} + g.size() - 1);
  Unpacked product = mul(f, g);
  product.resize(f.size() + g.size() - 1);
  return product;
}

Unpacked divide_in_place(Unpacked& f, const Unpacked& g) {
  Bits remainder = pack_bits(f);
  const Bits quotient = divide(remainder, pack_bits(g));
  f = unpack_bits(remainder);
  return unpack_bits(quotient);
}

Unpacked inverse_series(const Unpacked& f, std::size_t terms) {
  return unpack_bits(series_inverse_bits(f, terms));
}

Bezout<std::uint32_t> euclid(const Unpacked& f, const Unpacked& g, bool with_cofactors) {
  Remainders remainders(pack_bits(f), pack_bits(g), with_cofactors ? 2 : 0);
  remainders.finish();
  const auto& terms = remainders.terms;
  if (terms[0].empty()) return {};
  return {unpack_bits(terms[0]), unpack_bits(terms[Remainders::of_f]), unpack_bits(terms[Remainders::of_g])};
}

Unpacked half_gcd_cofactor(const Unpacked& f, const Unpacked& g) {
  Remainders remainders(pack_bits(f), pack_bits(g), 1);
  remainders.halve();
  return unpack_bits(remainders.terms[Remainders::of_g + 1]);
}

Unpacked inverse_mod(const Unpacked& f, const Unpacked& g) {
  Remainders remainders(pack_bits(g), pack_bits(f), 1);
  remainders.finish();
  const std::size_t degree = term_count(remainders.terms[0]) - 1;
  if (degree > 0) refuse_common_factor(degree, 2);
  return unpack_bits(remainders.terms[Remainders::of_g]);
}

Unpacked pow_mod(const Unpacked& f, const Integer& exponent, const Unpacked& g) {
  const Bits modulus = pack_bits(g);
  Bits base = pack_bits(f);
  divide(base, modulus);
  const Divisor divisor(modulus);
  Bits power = monomial(0);
  for (std::size_t bit = exponent.bit_length(); bit-- > 0;) {
    divisor.multiply_by(power, power);
    if (exponent.bit(bit)) divisor.multiply_by(power, base);
  }
  return unpack_bits(power);
}

}  // namespace seminum::poly::binary
