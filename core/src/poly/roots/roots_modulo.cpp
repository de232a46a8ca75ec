#include "integer/lists.hpp"
#include "modular/congruence/residue_classes.hpp"
#include "poly/content.hpp"
#include "poly/roots/hensel.hpp"
#include "poly/roots/roots.hpp"
#include "primes/listable.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/integer/valuation.hpp"
#include "seminum/modular/congruence.hpp"
#include "seminum/modular/modular.hpp"
#include "seminum/poly/evaluate.hpp"
#include "seminum/primes/factor.hpp"

namespace seminum::poly {
namespace {

/// The x = start + step y for which g(y) = 0 modulo `modulus`. Step and modulus are powers of one prime.
struct RootBranch {
  Integer start;
  Integer step;
  Poly<Integers> g;
  Integer modulus;
};

/// Finds the roots modulo a prime power as whole residue classes, of which there are no more than the degree
/// however many roots they hold.
class PrimePowerRoots {
 public:
  PrimePowerRoots(const Integer& prime, const StageObserver& observer) : prime_(prime), observer_(observer) {}

  std::vector<Congruence> find(const Poly<Integers>& f, const Integer& modulus) {
    branches_.push_back({0, 1, reduce(Residues(modulus), f), modulus});
    while (!branches_.empty()) {
      RootBranch branch = std::move(branches_.back());
      branches_.pop_back();
      follow(branch);
    }
    return std::move(classes_);
  }

 private:
  void follow(RootBranch& branch) {
    auto& [start, step, g, modulus] = branch;
    Integer common = modulus;
    for (const Integer& term : g) common = seminum::gcd(common, term);
    if (common == modulus) return keep(StageKind::root_class, start, step);
    modulus /= common;
    for (Integer& term : g) term /= common;

    for (const Integer& root : roots_modulo_prime(g, prime_, step == 1 ? observer_ : StageObserver())) {
      const Integer next_start = start + step * root;
      const Integer next_step = step * prime_;
      if (modulus == prime_) {
        keep(StageKind::root, next_start, next_step);
        continue;
      }
      // A digit of a branch costs about what a whole lift costs for 16 times fewer bits.
      work_ += static_cast<double>(g.size()) * (log2(modulus) / 16 + 64);
      require_liftable(work_);
      if (const std::optional<Integer> lifted =
              hensel_lift_root(g, root, prime_, valuation(modulus, prime_))) {
        keep(StageKind::root, start + step * *lifted, step * modulus);
        continue;
      }
      // Every coefficient of g(root + p y) is a multiple of p, so the next branch has a smaller modulus.
      report_root(observer_, StageKind::multiple_root, next_start, next_step);
      Poly<Integers> line(2, root);
      line[1] = prime_;
      branches_.push_back({next_start, next_step, compose(Residues(modulus), g, line), modulus});
    }
  }

  void keep(StageKind kind, const Integer& value, const Integer& period) {
    report_root(observer_, kind, value, period);
    classes_.push_back({value, period});
  }

  const Integer& prime_;
  const StageObserver& observer_;
  std::vector<RootBranch> branches_;
  std::vector<Congruence> classes_;
  double work_ = 0;
};

}  // namespace

std::vector<Integer> roots_modulo(const Poly<Integers>& f, const Integer& modulus,
                                  const StageObserver& observer) {
  const seminum::Factorization primes = seminum::factor(modulus);
  std::vector<std::vector<Congruence>> classes(primes.size());
  std::vector<Integer> powers(primes.size());
  Integer count = 1;
  for (std::size_t index = 0; index < primes.size(); ++index) {
    powers[index] = seminum::pow(primes[index].prime, primes[index].exponent);
    classes[index] = PrimePowerRoots(primes[index].prime, observer).find(f, powers[index]);
    if (classes[index].empty()) return {};
    Integer here;
    for (const Congruence& found : classes[index]) here += powers[index] / found.modulus;
    count *= here;
  }
  primes::require_listable("roots", count, modulus);

  // Each choice of one root for each prime power is a root, by the Chinese remainder theorem.
  ResidueClasses joined{std::vector<Integer>(1), 1};
  for (std::size_t index = 0; index < primes.size(); ++index) {
    ResidueClasses here{{}, powers[index]};
    for (const Congruence& found : classes[index]) {
      for (Integer root = found.value; root < here.period; root += found.modulus)
        here.residues.push_back(root);
    }
    join_classes(joined, here);
  }
  sort_ascending(joined.residues);
  return std::move(joined.residues);
}

}  // namespace seminum::poly
