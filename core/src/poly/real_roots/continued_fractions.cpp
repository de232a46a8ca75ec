#include <algorithm>
#include <cmath>

#include "base/heartbeat.hpp"
#include "integer/lists.hpp"
#include "poly/real_roots/real_roots.hpp"

namespace seminum::poly {
namespace {

/// The positive roots t of g stand for the roots (a t + b) / (c t + d) of f.
struct MoebiusImage {
  Poly<Integers> g;
  Integer a;
  Integer b;
  Integer c;
  Integer d;

  /// 1 / t in place of t.
  void invert() {
    std::reverse(g.begin(), g.end());
    std::swap(a, b);
    std::swap(c, d);
  }

  /// 2^bits t in place of t.
  void stretch(std::size_t bits) {
    for (std::size_t power = 1; power < g.size(); ++power) g[power] <<= bits * power;
    a <<= bits;
    c <<= bits;
  }

  /// t + 1 in place of t: the Taylor shift.
  void shift(double& work) {
    const auto terms = static_cast<double>(g.size());
    const double cost =
        terms * terms * (24 + (static_cast<double>(most_bits(g)) + terms / 2) / limb_bits) / 2;
    // One shift seldom settles anything, so there must be room for many.
    require_real_roots_work(work + 32 * cost);
    work += cost;
    for (std::size_t done = 0; done + 1 < g.size(); ++done) {
      heartbeat(g.size() * g.back().limbs().size());
      for (std::size_t power = g.size() - 1; power-- > done;) g[power] += g[power + 1];
    }
    b += a;
    d += c;
  }

  /// By Descartes' rule the positive roots are as many, or fewer by an even number.
  [[nodiscard]] std::size_t sign_changes() const {
    std::size_t changes = 0;
    int sign = g[0].sign();
    for (const Integer& term : g) {
      if (term.sign() != -sign) continue;
      sign = -sign;
      ++changes;
    }
    return changes;
  }

  /// No positive root is at or below 2^this: up to there, each term of the other sign than the constant is
  /// outweighed by its own share of a lower term (the local-max quadratic bound). g has a change of sign.
  [[nodiscard]] std::int64_t lower_bound() const {
    std::vector<double> shares(g.size());
    double bound = 0x1p40;
    for (std::size_t power = 0; power < g.size(); ++power) {
      const double size = log2(g[power]);
      shares[power] = g[power].sign() == g[0].sign() ? size - 1 : -0x1p60;
      if (g[power].sign() != -g[0].sign()) continue;
      const auto reach = [&](std::size_t lower) {
        return (shares[lower] - size) / static_cast<double>(power - lower);
      };
      std::size_t best = 0;
      for (std::size_t lower = 1; lower < power; ++lower) best = reach(lower) > reach(best) ? lower : best;
      bound = std::min(bound, reach(best));
      --shares[best];
    }
    // The margin covers the rounding of the logarithms.
    return static_cast<std::int64_t>(std::floor(bound - 1e-5));
  }

  /// The x of that bound.
  [[nodiscard]] Rational bound_of_roots() const {
    const std::int64_t bound = lower_bound();
    const auto up = static_cast<std::size_t>(std::max<std::int64_t>(bound, 0));
    const auto down = static_cast<std::size_t>(std::max<std::int64_t>(-bound, 0));
    return {(a << up) + (b << down), (c << up) + (d << down)};
  }

  /// An interval that holds all the roots. Bounds, and not the images of 0 and infinity, keep it clear of a
  /// close root on the other side of an end, which would slow Newton's iteration.
  RealRoot interval() {
    RealRoot ends;
    ends.lo = bound_of_roots();
    invert();
    ends.hi = bound_of_roots();
    invert();
    if (ends.hi < ends.lo) std::swap(ends.lo, ends.hi);
    return ends;
  }
};

}  // namespace

// The continued-fraction method of Vincent, Akritas and Strzebonski. f has no rational root, so no end of an
// interval is one.
std::vector<RealRoot> isolate_real_roots(const Poly<Integers>& f, double& work,
                                         const RealObserver& observer) {
  std::vector<RealRoot> isolated;
  std::vector<MoebiusImage> pending(2, {f, 1, 0, 0, 1});
  pending[1].a = -1;
  for (std::size_t power = 1; power < f.size(); power += 2) pending[1].g[power].negate();
  while (!pending.empty()) {
    MoebiusImage image = std::move(pending.back());
    pending.pop_back();
    const std::size_t changes = image.sign_changes();
    if (changes == 0) continue;
    if (changes == 1 || observer) {
      const RealRoot ends = image.interval();
      if (ends.lo < ends.hi) observer({RealStepKind::sign_changes, f, ends.lo, ends.hi, ends.lo, changes});
      if (changes == 1) isolated.push_back(ends);
    }
    if (changes == 1) continue;
    if (const std::int64_t bound = image.lower_bound(); bound > 0)
      image.stretch(static_cast<std::size_t>(bound));
    MoebiusImage above = image;
    above.shift(work);
    // Budan's theorem: there are no more roots below 1 than changes of sign were lost.
    const bool may_have_lower_roots = above.sign_changes() < changes;
    pending.push_back(std::move(above));
    if (!may_have_lower_roots) continue;
    image.invert();
    image.shift(work);
    pending.push_back(std::move(image));
  }
  return isolated;
}

}  // namespace seminum::poly
