#include "poly/real_roots/real_roots.hpp"

#include <algorithm>
#include <memory>

#include "base/fail.hpp"
#include "poly/content.hpp"
#include "poly/factor/squarefree.hpp"
#include "poly/roots/roots.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/rational/denominators.hpp"

namespace seminum::poly {
namespace {

/// A rational root has no bracket.
struct EnclosedRoot {
  RealRoot ends;
  std::unique_ptr<RootBracket> bracket;
  std::size_t extra_places = 0;
  bool is_due = true;
};

/// Gives the roots more places until no two intervals meet, when each holds just its own root.
void separate_enclosures(std::vector<EnclosedRoot>& roots, std::size_t places) {
  for (bool is_any_due = true; is_any_due;) {
    for (std::size_t index = 0; index < roots.size(); ++index) {
      EnclosedRoot& root = roots[index];
      if (root.is_due && root.bracket) {
        root.bracket->enclose(places + root.extra_places, root.ends);
        root.extra_places += 1 + root.extra_places / 4;
      }
      root.is_due = false;
      for (std::size_t at = index; at > 0 && roots[at].ends.lo < roots[at - 1].ends.lo; --at)
        std::swap(roots[at], roots[at - 1]);
    }
    is_any_due = false;
    for (std::size_t index = 1; index < roots.size(); ++index) {
      if (roots[index - 1].ends.hi >= roots[index].ends.lo)
        is_any_due = roots[index - 1].is_due = roots[index].is_due = true;
    }
  }
}

}  // namespace

void require_real_roots_work(double work) {
  if (work > limits::real_roots_work) {
    fail(ErrorCode::limit_exceeded,
         "the real roots are too many, too close together or wanted to too many places to find in good time");
  }
}

std::vector<RealRoot> real_roots_observed(const Poly<Rationals>& f, std::size_t places,
                                          const RealObserver& observer) {
  const Integers integers;
  const Poly<Integers> whole = primitive_part(reduce(integers, clear_denominators(f).numerators));
  if (whole.empty()) refuse_zero_polynomial();
  if (places > limits::real_roots_places)
    fail(ErrorCode::limit_exceeded, "{} places are more than the limit of {}",
         {places, limits::real_roots_places});
  if (whole.size() - 1 > limits::real_roots_degree) {
    fail(ErrorCode::limit_exceeded, "the degree {} is more than the limit of {}",
         {whole.size() - 1, limits::real_roots_degree});
  }

  FactorPowers<Integers> parts = squarefree_factorization(integers, whole);
  std::vector<EnclosedRoot> roots;
  double isolating = 0;
  double refining = 0;
  double foreseen = 0;
  const Rational none;
  for (auto& [part, multiplicity] : parts) {
    observer({RealStepKind::part, part, none, none, none, multiplicity});
    const std::size_t terms = part.size();
    for (const Rational& root : rational_roots(part, {})) {
      observer({RealStepKind::rational_root, part, root, root, root, multiplicity});
      roots.push_back({{root, root, multiplicity}, nullptr});
      part = cofactor(integers, part, {-root.numerator(), root.denominator()});
    }
    if (part.size() == 1) continue;
    if (part.size() < terms) observer({RealStepKind::irrational_part, part, none, none, none, multiplicity});
    for (RealRoot& isolated : isolate_real_roots(part, isolating, observer)) {
      // The last step takes four evaluations, and all the steps before it as much again.
      foreseen += 8 * RootBracket::evaluation_work(part.size(), places * 10 / 3, places * 10 / 3);
      require_real_roots_work(foreseen);
      isolated.multiplicity = multiplicity;
      roots.push_back({isolated, std::make_unique<RootBracket>(part, isolated, refining, observer)});
    }
  }
  separate_enclosures(roots, places);
  std::vector<RealRoot> found(roots.size());
  for (std::size_t index = 0; index < roots.size(); ++index) found[index] = std::move(roots[index].ends);
  return found;
}

std::vector<RealRoot> real_roots(const Poly<Rationals>& f, std::size_t places) {
  return real_roots_observed(f, places, {});
}

}  // namespace seminum::poly
