#include "poly/complex_roots/aberth.hpp"
#include "poly/content.hpp"
#include "poly/factor/squarefree.hpp"
#include "seminum/rational/denominators.hpp"

namespace seminum::poly {
namespace {

/// Roots that round to the same doubles are ordered by their discs.
bool precedes_root(const ComplexRoot& a, const BigComplex& centre, const LocatedRoot& b) {
  if (a.re != b.rounded.re) return a.re < b.rounded.re;
  if (a.im != b.rounded.im) return a.im < b.rounded.im;
  const WideComplex gap = wide_difference(centre, b.disc.centre);
  return gap.re * 0x1p40 + gap.im < 0;
}

/// Sets a part of the centre to zero if the disc comes near that axis.
void snap_to_axis(Integer& part, const RootEstimate& disc) {
  if (disc.centre.exponent + static_cast<std::int64_t>(part.bit_length()) <= disc.radius + 1) part = 0;
}

}  // namespace

// A disc that comes near the real axis has the conjugate of its root close by, where there is no other root.
// So that root is real. The other discs miss the axis, and the upper ones stand for the lower.
std::vector<LocatedRoot> locate_roots(const FactorPowers<Integers>& parts, std::int64_t accuracy,
                                      SweepObserver observer) {
  std::vector<RootEstimate> discs = aberth(parts, accuracy, observer);
  std::vector<LocatedRoot> located(discs.size());
  std::size_t count = 0;
  for (RootEstimate& disc : discs) {
    BigComplex& centre = disc.centre;
    snap_to_axis(centre.re, disc);
    snap_to_axis(centre.im, disc);
    for (int copies = centre.im.sign() + 1; copies > 0; --copies) {
      const ComplexRoot rounded{nearest_double(centre.re, centre.exponent),
                                nearest_double(centre.im, centre.exponent), disc.multiplicity};
      std::size_t at = count++;
      for (; at > 0 && precedes_root(rounded, centre, located[at - 1]); --at)
        located[at] = std::move(located[at - 1]);
      located[at].rounded = rounded;
      located[at].disc = disc;
      centre.im.negate();
    }
  }
  return located;
}

std::vector<LocatedRoot> locate_roots(const Poly<Integers>& f, std::int64_t accuracy,
                                      SweepObserver observer) {
  require_locatable(f);
  std::vector<LocatedRoot> located =
      locate_roots(squarefree_factorization(Integers{}, primitive_part(f)), accuracy, observer);
  for (const LocatedRoot& root : located) {
    const BigComplex& centre = root.disc.centre;
    for (const Integer* part : {&centre.re, &centre.im})
      part_to_double(*part, centre.exponent, WideComplex::zero_exponent);
  }
  return located;
}

std::vector<ComplexRoot> complex_roots_observed(const Poly<Rationals>& f, SweepObserver observer) {
  const Poly<Integers> whole = reduce(Integers{}, clear_denominators(f).numerators);
  const std::vector<LocatedRoot> located = locate_roots(whole, double_accuracy, observer);
  std::vector<ComplexRoot> rounded(located.size());
  for (std::size_t index = 0; index < located.size(); ++index) rounded[index] = located[index].rounded;
  return rounded;
}

std::vector<ComplexRoot> complex_roots(const Poly<Rationals>& f) {
  return complex_roots_observed(f, {});
}

}  // namespace seminum::poly
