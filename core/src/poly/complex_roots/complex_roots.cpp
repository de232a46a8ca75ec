#include "poly/complex_roots/aberth.hpp"
#include "poly/content.hpp"
#include "poly/factor/squarefree.hpp"
#include "seminum/rational/denominators.hpp"

namespace seminum::poly {
namespace {

bool precedes_root(const ComplexRoot& a, const ComplexRoot& b) {
  return a.re != b.re ? a.re < b.re : a.im < b.im;
}

/// Sets a part of the centre to zero if the disc comes near that axis.
void snap_to_axis(Integer& part, const RootEstimate& disc) {
  if (disc.centre.exponent + static_cast<std::int64_t>(part.bit_length()) <= disc.radius + 1) part = 0;
}

}  // namespace

// A disc that comes near the real axis has the conjugate of its root close by, where there is no other root.
// So that root is real. The other discs miss the axis, and the upper ones stand for the lower.
std::vector<LocatedRoot> locate_roots(const Poly<Integers>& f, std::int64_t accuracy,
                                      SweepObserver observer) {
  std::vector<RootEstimate> discs = aberth(f, accuracy, observer);
  std::vector<LocatedRoot> located(discs.size());
  std::size_t count = 0;
  for (RootEstimate& disc : discs) {
    BigComplex& centre = disc.centre;
    snap_to_axis(centre.re, disc);
    snap_to_axis(centre.im, disc);
    for (int copies = centre.im.sign() + 1; copies > 0; --copies) {
      const ComplexRoot rounded{part_to_double(centre.re, centre.exponent, WideComplex::zero_exponent),
                                part_to_double(centre.im, centre.exponent, WideComplex::zero_exponent),
                                disc.multiplicity};
      std::size_t at = count++;
      for (; at > 0 && precedes_root(rounded, located[at - 1].rounded); --at)
        located[at] = std::move(located[at - 1]);
      located[at].rounded = rounded;
      located[at].disc = disc;
      centre.im.negate();
    }
  }
  return located;
}

std::vector<ComplexRoot> complex_roots_observed(const Poly<Rationals>& f, SweepObserver observer) {
  // Enough to round correctly in all but the rarest cases, so that equal real parts sort as equal.
  constexpr std::int64_t accuracy = 72;
  const Poly<Integers> whole = reduce(Integers{}, clear_denominators(f).numerators);
  if (whole.empty()) refuse_zero_polynomial();
  const std::vector<LocatedRoot> located = locate_roots(whole, accuracy, observer);
  std::vector<ComplexRoot> rounded(located.size());
  for (std::size_t index = 0; index < located.size(); ++index) rounded[index] = located[index].rounded;
  return rounded;
}

std::vector<ComplexRoot> complex_roots(const Poly<Rationals>& f) {
  return complex_roots_observed(f, {});
}

}  // namespace seminum::poly
