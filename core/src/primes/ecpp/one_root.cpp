#include "primes/ecpp/one_root.hpp"

#include "modular/montgomery/montgomery.hpp"
#include "primes/effort.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum::ecpp {
namespace {

using Coefficients = std::vector<Integer>;

/// (x + shift)^((prime - 1) / 2) modulo the monic f.
Coefficients half_power(const Coefficients& f, int shift, const Integer& prime, Watch& watch) {
  using Residue = Montgomery::Residue;
  const Montgomery ring(prime);
  const std::size_t degree = f.size() - 1;
  const Residue zero = ring.enter(0);
  const Residue constant = ring.enter(shift);
  Residue product = zero;
  const auto add_product = [&](Residue& target, const Residue& a, const Residue& b) {
    ring.multiply(product, a, b);
    ring.add(target, target, product);
  };
  std::vector<Residue> negated(degree, zero);
  for (std::size_t index = 0; index < degree; ++index) negated[index] = ring.enter(-f[index]);
  std::vector<Residue> power(degree, zero);
  std::vector<Residue> wide(2 * degree, zero);
  power[0] = ring.enter(1);
  for (std::size_t bit = prime.bit_length() - 1; bit > 0; --bit) {
    // The square goes one place up when it is then to be multiplied by x + shift.
    const std::size_t raised = prime.bit(bit) ? 1 : 0;
    wide[0] = zero;
    for (std::size_t column = 0; column < 2 * degree - 1; ++column) {
      Residue& sum = wide[column + raised];
      sum = zero;
      for (std::size_t row = column < degree ? 0 : column + 1 - degree; 2 * row < column; ++row)
        add_product(sum, power[row], power[column - row]);
      ring.add(sum, sum, sum);
      if (column % 2 == 0) add_product(sum, power[column / 2], power[column / 2]);
      if (raised != 0 && shift != 0) add_product(wide[column], sum, constant);
    }
    for (std::size_t top = 2 * degree - 2 + raised; top >= degree; --top) {
      for (std::size_t index = 0; index < degree; ++index)
        add_product(wide[top - degree + index], wide[top], negated[index]);
    }
    for (std::size_t index = 0; index < degree; ++index) power[index].swap(wide[index]);
    watch.spend(static_cast<double>(2 * degree * degree) * primes::product_work(prime));
  }
  Coefficients result(degree);
  for (std::size_t index = 0; index < degree; ++index) result[index] = ring.leave(power[index]);
  return result;
}

/// Euclid's algorithm, for a monic f.
Coefficients monic_gcd(Coefficients f, Coefficients g, const Integer& prime) {
  while (true) {
    while (!g.empty() && (g.back() % prime).is_zero()) g.pop_back();
    if (g.empty()) return f;
    const Integer inverse = mod_inverse(g.back(), prime);
    for (Integer& term : g) term = mod(term * inverse, prime);
    for (; f.size() >= g.size(); f.pop_back()) {
      const Integer leading = f.back() % prime;
      for (std::size_t index = 0; index < g.size(); ++index)
        f[f.size() - g.size() + index] -= leading * g[index];
    }
    f.swap(g);
  }
}

}  // namespace

Integer one_root(std::vector<Integer> f, SquareRoots& roots, Watch& watch) {
  const Integer& prime = roots.prime();
  // Cantor and Zassenhaus: the power is 1 at the roots where x + shift is a square, and -1 at the others.
  for (int shift = 0; f.size() > 3; ++shift) {
    Coefficients power = half_power(f, shift, prime, watch);
    power[0] -= 1;
    Coefficients part = monic_gcd(f, power, prime);
    if (2 * part.size() > f.size() + 1) {
      power[0] += 2;
      part = monic_gcd(f, power, prime);
    }
    if (part.size() > 1) f.swap(part);
  }
  if (f.size() == 2) return mod(-f[0], prime);
  return mod((roots.of(f[1] * f[1] - (f[0] << 2)) - f[1]) * ((prime + 1) >> 1), prime);
}

}  // namespace seminum::ecpp
