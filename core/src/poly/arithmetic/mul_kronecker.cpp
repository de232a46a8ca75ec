#include <algorithm>
#include <bit>
#include <utility>

#include "base/fail.hpp"
#include "integer/lists.hpp"
#include "poly/arithmetic/multiply.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/multiply.hpp"

namespace seminum::poly {

std::size_t kronecker_width(Terms<Integers> f, Terms<Integers> g) {
  return most_bits(f) + most_bits(g) + std::bit_width(std::min(f.size(), g.size()) - 1) + 1;
}

Poly<Integers> mul_kronecker(Terms<Integers> f, Terms<Integers> g, bool fastest) {
  if (f.size() < g.size()) std::swap(f, g);
  const std::size_t width = kronecker_width(f, g);
  const std::size_t count = f.size() + g.size() - 1;
  const std::uint64_t bits = std::uint64_t{width} * count;
  if (bits > limits::polynomial_bits) {
    fail(ErrorCode::limit_exceeded, "{} coefficients of {} bits are more than the limit of {} bits in all",
         {count, width, limits::polynomial_bits});
  }
  if (bits > limits::integer_bits && f.size() > 1) {
    // One transform of this size would not fit in wasm's memory.
    const std::size_t half = f.size() / 2;
    Poly<Integers> product = mul_kronecker(f.first(half), g, fastest);
    product.resize(count);
    std::size_t power = half;
    for (const Integer& term : mul_kronecker(f.subspan(half), g, fastest)) product[power++] += term;
    return product;
  }
  const bool squaring = f.data() == g.data() && f.size() == g.size();
  Integer first = pack(f, width);
  const Integer other = squaring ? Integer() : pack(g, width);
  const Integer& second = squaring ? first : other;
  first = fastest ? first * second : mul_fft(first, second);
  return unpack(std::move(first), width, count);
}

}  // namespace seminum::poly
