#include <algorithm>
#include <array>
#include <bit>

#include "base/word.hpp"
#include "primes/discrete_log/relations.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/root.hpp"

namespace seminum::logarithms {
namespace {

/// The values of c that are sieved together, and share one inversion for each prime (Montgomery's trick).
constexpr std::uint32_t sieve_lines = 32;

/// Adds about log2(q) at each d in line i for which q divides (start + i)(H + d) - p. The three numbers are
/// given modulo q < 2^16.
void sieve_by_prime(std::uint32_t q, std::uint32_t p, std::uint32_t h, std::uint32_t start,
                    std::span<std::uint8_t> cells) {
  const std::size_t width = cells.size() / sieve_lines;
  std::array<std::uint32_t, sieve_lines> products_before{};
  std::array<std::uint32_t, sieve_lines> factors{};
  std::uint32_t product = 1;
  for (std::uint32_t line = 0, factor = start; line < sieve_lines; ++line) {
    products_before[line] = product;
    factors[line] = factor;
    if (factor != 0) product = product * factor % q;
    factor = factor + 1 == q ? 0 : factor + 1;
  }
  std::uint32_t quotient = static_cast<std::uint32_t>(inverse_word(product, q).value_or(0)) * p % q;
  const auto weight = static_cast<std::uint8_t>(std::bit_width(q * 3 / 2) - 1);
  for (std::uint32_t line = sieve_lines; line-- > 0;) {
    if (factors[line] == 0) continue;
    std::uint8_t* row = &cells[line * width];
    for (std::size_t d = (quotient * products_before[line] + q - h) % q; d < width; d += q) row[d] += weight;
    quotient = quotient * factors[line] % q;
  }
}

}  // namespace

std::uint32_t sieve_linear(const Integer& prime, const FactorBase& base, std::uint32_t first,
                           std::vector<Relation>& relations, Search& search) {
  const Integer h = isqrt(prime) + 1;
  const std::uint32_t end = first + sieve_lines;
  std::vector<std::uint8_t> cells(std::size_t{sieve_lines} * end);
  for (const SmallPrime& small : base.primes()) {
    const std::uint32_t q = small.value;
    const auto h_residue = static_cast<std::uint32_t>(h.to_uint64() % q);
    sieve_by_prime(q, mod_word(prime, q), h_residue, (h_residue + first) % q, cells);
  }

  // Powers are not sieved, so a smooth value may fall short by as much as one more prime would add.
  const int slack = static_cast<int>(std::bit_width(base.primes().back().value));
  Relation terms;
  for (std::uint32_t c = first; c < end; ++c) {
    const int threshold = static_cast<int>((h * (c + 1)).bit_length()) - slack;
    const std::uint8_t* row = &cells[std::size_t{c - first} * end];
    const Integer left = h + c;
    // Products cannot tell H + c from its negative, so without these the equations are singular modulo 2.
    if (base.factor(left, terms)) {
      search.step(Topic::smooth_products, {left, Integer(1), left});
      terms.push_back({base.size() + c, -1});
      relations.push_back(terms);
    }
    for (std::uint32_t d = 0; d <= c; ++d) {
      if (row[d] < threshold) continue;
      const Integer right = h + d;
      const Integer value = left * right - prime;
      if (!base.factor(value, terms)) continue;
      search.step(Topic::smooth_products, {left, right, value});
      if (d != c) terms.push_back({base.size() + d, -1});
      terms.push_back({base.size() + c, d == c ? -2 : -1});
      relations.push_back(terms);
    }
  }
  return end;
}

}  // namespace seminum::logarithms
