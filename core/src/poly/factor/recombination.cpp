#include <algorithm>
#include <bit>

#include "base/random.hpp"
#include "base/tuning.hpp"
#include "integer/divide/divide.hpp"
#include "integer/lists.hpp"
#include "poly/arithmetic/divide.hpp"
#include "poly/content.hpp"
#include "poly/factor/factor.hpp"
#include "poly/factor/squarefree.hpp"
#include "poly/factor/subset_sum.hpp"

namespace seminum::poly {
namespace {

constexpr std::size_t trace_weight_bits = 16;

/// The trace test: a weighted sum of the coefficients of f times the logarithmic derivative g' / g, as a
/// fraction of the modulus in 64 bits. It adds up over the factors of g. For a true factor it is next to
/// zero, since each coefficient is then at most the degree times the sum of the sizes of those of f.
std::uint64_t trace(const Residues& ring, const Poly<Residues>& f, const Poly<Residues>& g) {
  Random weights;
  Integer sum;
  for (const Integer& term : mul(ring, cofactor(ring, f, g), derivative(ring, g)))
    sum += term * (weights.next() >> (64 - trace_weight_bits));
  return ((sum << 64) / ring.characteristic()).to_uint64();
}

/// Tries products of lifted factors by exact division, and keeps the last that divides.
class TrialDivision final : public SubsetTest {
 public:
  TrialDivision(const Residues& ring, const Poly<Integers>& f, const std::vector<Poly<Integers>>& lifted)
      : ring_(ring), f_(f), lifted_(lifted) {}

  bool accepts(const Subset& subset) override {
    Poly<Integers> product(1, ring_.from_integer(f_.back()));
    for (const std::uint32_t index : subset) product = mul(ring_, product, lifted_[index]);
    for (Integer& term : product) term = centred(term, ring_.characteristic());
    product = primitive_part(product);
    if (!divide_exactly(f_, product)) return false;
    factor_.swap(product);
    return true;
  }

  [[nodiscard]] const Poly<Integers>& factor() const { return factor_; }

 private:
  const Residues& ring_;
  const Poly<Integers>& f_;
  const std::vector<Poly<Integers>>& lifted_;
  Poly<Integers> factor_;
};

}  // namespace

std::size_t recombination_bits(const Poly<Integers>& f, std::size_t factors) {
  const Integer norm = sum_of_magnitudes(f);
  // Mignotte's bound on a factor scaled to lead as f does, with its sign; and room for a trace.
  const std::size_t for_traces = 64 + trace_weight_bits + 2 * std::bit_width(f.size());
  return norm.bit_length() + std::max(f.size() + 1, factors < tuning::trace_test_factors ? 0 : for_traces);
}

std::vector<Poly<Integers>> recombine(Poly<Integers> f, const Residues& ring,
                                      std::vector<Poly<Integers>> lifted, const StageObserver& observer) {
  const Integers integers;
  const Poly<Residues> image = reduce(ring, f);
  // Traces left at zero rule nothing out.
  std::vector<std::uint64_t> traces(lifted.size());
  for (std::size_t index = 0; index < lifted.size() && lifted.size() >= tuning::trace_test_factors; ++index)
    traces[index] = trace(ring, image, lifted[index]);

  std::vector<Poly<Integers>> factors;
  TrialDivision trial(ring, f, lifted);
  std::size_t left = lifted.size();
  for (std::size_t least_size = 1;;) {
    const Subset subset = smallest_zero_sum_subset({traces.data(), left}, least_size, trial);
    if (subset.empty()) break;
    least_size = subset.size();
    report(observer, StageKind::recombined, integers, trial.factor(), subset.size());
    factors.push_back(trial.factor());
    f = cofactor(integers, f, trial.factor());
    for (std::size_t at = subset.size(); at-- > 0;) {
      lifted[subset[at]].swap(lifted[--left]);
      traces[subset[at]] = traces[left];
    }
  }
  report(observer, StageKind::recombined, integers, f, left);
  factors.push_back(std::move(f));
  return factors;
}

}  // namespace seminum::poly
