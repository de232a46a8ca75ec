#include <utility>

#include "base/tuning.hpp"
#include "integer/lists.hpp"
#include "poly/factor/factor.hpp"
#include "poly/factor/knapsack.hpp"
#include "poly/factor/logarithmic_derivative.hpp"
#include "seminum/integer/divide.hpp"

namespace seminum::poly {
namespace {

/// Throughout, each irreducible factor of f is a product of whole groups of modular factors. So a group that
/// gives a divisor of f gives an irreducible one, as does the last group left.
class VanHoeij {
 public:
  VanHoeij(Poly<Integers>& f, LiftedFactors& modular, const StageObserver& observer, Watch& watch)
      : f_(f),
        modular_(modular),
        groups_(modular.factors),
        observer_(observer),
        watch_(watch),
        sizes_(groups_.size(), 1) {}

  void run(std::vector<Poly<Integers>>& factors);

 private:
  void remove_true_factors(const Residues& ring, std::vector<Poly<Integers>>& factors);
  bool feed_lattice(const Residues& ring);
  bool merge_groups(const Residues& ring);
  void remove_group(std::size_t index);

  Poly<Integers>& f_;
  LiftedFactors& modular_;
  /// The product of each group.
  std::vector<Poly<Integers>>& groups_;
  const StageObserver& observer_;
  Watch& watch_;
  /// The modular factors in each group.
  std::vector<std::size_t> sizes_;
  Knapsack knapsack_;
  bool is_knapsack_stale_ = true;
  std::size_t column_bits_ = 0;
};

// The lifting starts far below Mignotte's bound, and goes on only while the factors have not been found.
void VanHoeij::run(std::vector<Poly<Integers>>& factors) {
  const std::vector<std::size_t> bounds = logarithmic_derivative_bits(f_);
  const std::size_t depth = std::min(tuning::van_hoeij_first_columns, f_.size() / 2);
  column_bits_ = tuning::van_hoeij_column_bits + tuning::van_hoeij_bits_per_factor * groups_.size();
  std::size_t bits = std::min(bounds[depth], bounds[f_.size() - 1 - depth]) + column_bits_;
  for (bool has_merged = false; groups_.size() > 1; bits *= 2) {
    modular_.lift(f_, bits, observer_, watch_);
    const Residues& ring = modular_.ring;
    remove_true_factors(ring, factors);
    // Merged groups are most likely true factors, whose coefficients are seldom longer than those of f.
    while (groups_.size() > 1 && !(has_merged && bits < most_bits(f_))) {
      if (!feed_lattice(ring)) break;
      has_merged = true;
      remove_true_factors(ring, factors);
    }
    column_bits_ *= 2;
  }
  report(observer_, StageKind::recombined, Integers{}, f_, sizes_[0]);
  factors.push_back(std::move(f_));
}

void VanHoeij::remove_true_factors(const Residues& ring, std::vector<Poly<Integers>>& factors) {
  for (std::size_t index = groups_.size(); index-- > 0 && groups_.size() > 1;) {
    watch_.spend(static_cast<double>(100 * f_.size()));
    Poly<Integers> factor = groups_[index];
    if (!divide_by_lifted(f_, ring, factor)) continue;
    report(observer_, StageKind::recombined, Integers{}, factor, sizes_[index]);
    factors.push_back(std::move(factor));
    remove_group(index);
  }
}

/// Takes coefficients from whichever end has the smaller ones, until groups merge or the precision runs out.
bool VanHoeij::feed_lattice(const Residues& ring) {
  watch_.begin("recombining by a lattice");
  if (std::exchange(is_knapsack_stale_, false)) knapsack_.reset(groups_.size());
  const std::vector<std::size_t> bounds = logarithmic_derivative_bits(f_);
  const std::size_t degree = f_.size() - 1;
  const std::size_t precision = ring.characteristic().bit_length() - 1;
  const bool can_reverse = modular_.field.from_integer(f_[0]) != 0;
  LogarithmicDerivatives high(ring, f_, groups_, false);
  LogarithmicDerivatives low(ring, f_, groups_, can_reverse);
  // The first from each end tells nothing, so all degree + 1 are needed to be sure of the ones between.
  while (high.taken() + low.taken() <= degree) {
    const bool is_low = can_reverse && bounds[low.taken()] < bounds[degree - high.taken()];
    const std::size_t bound = bounds[is_low ? low.taken() : degree - high.taken()];
    if (bound + tuning::van_hoeij_least_column_bits > precision) break;
    watch_.spend(static_cast<double>(degree * precision));
    if (!knapsack_.add_column((is_low ? low : high).next(), ring.characteristic(),
                              std::min(precision - bound, column_bits_), watch_))
      continue;
    report(observer_, StageKind::lattice, ring, f_, knapsack_.dimension());
    if (merge_groups(ring)) return true;
  }
  return false;
}

/// Merges the groups that the lattice does not tell apart, once it knows no more than that.
bool VanHoeij::merge_groups(const Residues& ring) {
  std::size_t distinct = 0;
  for (std::size_t index = 0; index < groups_.size(); ++index)
    distinct += knapsack_.first_companion(index) == index ? 1 : 0;
  if (distinct > knapsack_.dimension() || distinct == groups_.size()) return false;
  for (std::size_t index = groups_.size(); index-- > 0;) {
    const std::size_t first = knapsack_.first_companion(index);
    if (first == index) continue;
    sizes_[first] += sizes_[index];
    if (distinct > 1) {
      groups_[first] = mul(ring, groups_[first], groups_[index]);
      watch_.spend(static_cast<double>(groups_[first].size() * ring.characteristic().bit_length()));
    }
    remove_group(index);
  }
  return true;
}

/// The last group takes its place.
void VanHoeij::remove_group(std::size_t index) {
  groups_[index].swap(groups_.back());
  groups_.pop_back();
  sizes_[index] = sizes_[groups_.size()];
  is_knapsack_stale_ = true;
}

}  // namespace

void van_hoeij(Poly<Integers>& f, LiftedFactors& modular, std::vector<Poly<Integers>>& factors,
               const StageObserver& observer, Watch& watch) {
  VanHoeij(f, modular, observer, watch).run(factors);
}

}  // namespace seminum::poly
