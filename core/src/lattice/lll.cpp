#include "base/tuning.hpp"
#include "integer/lists.hpp"
#include "lattice/float_lll.hpp"
#include "lattice/integral_lll.hpp"

namespace seminum {

void lll_reduce(LatticeRows& rows, Watch& watch, const Rational& delta, const LatticeObserver& observer) {
  lll_reduce_with_data(rows, watch, delta, observer);
}

IntegralLll lll_reduce_with_data(LatticeRows& rows, Watch& watch, const Rational& delta,
                                 const LatticeObserver& observer) {
  std::size_t bits = 0;
  for (const std::vector<Integer>& row : rows) bits = std::max(bits, most_bits(row));
  if (rows.size() >= tuning::float_lll_rows || bits >= tuning::float_lll_bits) {
    // A little more than is asked leaves the exact pass no swaps to make, despite rounding.
    FloatLll quick(rows);
    quick.reduce(std::min(delta.to_double() + 0.003, 0.9999), watch, observer);
    quick.copy_to(rows);
  }
  return {rows, watch, delta, observer};
}

}  // namespace seminum
