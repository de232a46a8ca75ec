#include "poly/factor/logarithmic_derivative.hpp"

#include <bit>

#include "poly/content.hpp"
#include "poly/terms.hpp"

namespace seminum::poly {

// f g' / g is the sum of f / (x - a) over the roots a of g. There the coefficient of x^(k - 1) is the sum of
// f_i a^(i - k) over i >= k, and also minus that over i < k. One of the two has no term above the Newton
// polygon of f at k, whatever the size of a.
std::vector<std::size_t> logarithmic_derivative_bits(const Poly<Integers>& f) {
  const auto height = [&](std::size_t power) { return static_cast<std::int64_t>(f[power].bit_length()); };
  std::vector<std::size_t> bits(f.size());
  for (std::size_t corner = 0; corner + 1 < f.size();) {
    std::int64_t rise = height(corner + 1) - height(corner);
    std::int64_t run = 1;
    for (std::size_t power = corner + 2; power < f.size(); ++power) {
      const auto distance = static_cast<std::int64_t>(power - corner);
      if ((height(power) - height(corner)) * run < rise * distance) continue;
      rise = height(power) - height(corner);
      run = distance;
    }
    for (std::int64_t step = 0; step <= run; ++step) {
      bits[corner + step] =
          static_cast<std::size_t>(height(corner) + rise * step / run + 1) + 2 * std::bit_width(f.size());
    }
    corner += run;
  }
  return bits;
}

LogarithmicDerivatives::LogarithmicDerivatives(const Residues& ring, const Poly<Integers>& f,
                                               const std::vector<Poly<Integers>>& factors, bool reverses)
    : ring_(ring), f_(reverses ? f : reversed(f, f.size(), f.size())), series_(factors.size()) {
  for (const Poly<Integers>& g : factors)
    factors_.push_back(reverses ? scale(ring, g, *ring.try_inverse(g[0])) : reversed(g, g.size(), g.size()));
}

// The next term h of each series follows from h g = f g'.
std::vector<Integer> LogarithmicDerivatives::next() {
  std::vector<Integer> terms(factors_.size());
  for (std::size_t index = 0; index < factors_.size(); ++index) {
    const Poly<Integers>& g = factors_[index];
    Integer sum;
    for (std::size_t back = 0; back < g.size() && back <= taken_; ++back) {
      Integer weight = f_[taken_ - back] * (g.size() - 1 - back);
      if (back > 0) weight -= series_[index][taken_ - back];
      Integers::add_product(sum, weight, g[back]);
    }
    terms[index] = ring_.from_integer(sum);
    series_[index].push_back(terms[index]);
  }
  ++taken_;
  return terms;
}

}  // namespace seminum::poly
