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

/// Looks for a subset of the lifted factors that gives a true one, and divides f by it.
struct SubsetSearch {
  Poly<Integers>& f;
  const Residues& ring;
  std::vector<Poly<Integers>>& lifted;
  const std::vector<std::uint64_t>& traces;
  Watch& watch;
  /// Indices, ascending.
  std::vector<std::size_t> subset;
  Poly<Integers> factor;

  /// Chooses the first `left` indices, all below `end`. A true factor's traces add up to within one for each
  /// of zero, and two more; the sum starts from that slack.
  bool complete(std::size_t left, std::size_t end, std::uint64_t sum) {
    if (left == 0) return sum <= 2 * (lifted.size() + 2) && try_subset();
    for (std::size_t index = left - 1; index < end; ++index) {
      subset[left - 1] = index;
      if (complete(left - 1, index, sum + traces[index])) return true;
    }
    return false;
  }

  bool try_subset() {
    watch.spend(static_cast<double>(f.size() * ring.characteristic().bit_length()));
    factor = lifted[subset[0]];
    for (std::size_t at = 1; at < subset.size(); ++at) factor = mul(ring, factor, lifted[subset[at]]);
    return divide_by_lifted(f, ring, factor);
  }
};

std::size_t recombination_bits(const Poly<Integers>& f, std::size_t factors) {
  const Integer norm = sum_of_magnitudes(f);
  // Mignotte's bound on a factor scaled to lead as f does, with its sign; and room for a trace.
  const std::size_t for_traces = 64 + trace_weight_bits + 2 * std::bit_width(f.size());
  return norm.bit_length() + std::max(f.size() + 1, factors < tuning::trace_test_factors ? 0 : for_traces);
}

}  // namespace

bool divide_by_lifted(Poly<Integers>& f, const Residues& ring, Poly<Integers>& factor) {
  for (Integer& term : factor) {
    term = centred(ring.from_integer(term * f.back()), ring.characteristic());
    // The constant term alone gives most false factors away.
    if (&term == factor.data() && (term.is_zero() || f[0] * f.back() % term)) return false;
  }
  factor = primitive_part(factor);
  std::optional<Poly<Integers>> quotient = divide_exactly(f, factor);
  if (quotient) f.swap(*quotient);
  return quotient.has_value();
}

void recombine_subsets(Poly<Integers>& f, LiftedFactors& modular, std::vector<Poly<Integers>>& factors,
                       const StageObserver& observer, Watch& watch) {
  const Integers integers;
  std::vector<Poly<Integers>>& lifted = modular.factors;
  modular.lift(f, recombination_bits(f, lifted.size()), observer, watch);
  const Residues& ring = modular.ring;
  const Poly<Residues> image = reduce(ring, f);
  // Traces left at zero rule nothing out.
  std::vector<std::uint64_t> traces(lifted.size());
  for (std::size_t index = 0; index < lifted.size() && lifted.size() >= tuning::trace_test_factors; ++index)
    traces[index] = trace(ring, image, lifted[index]);

  SubsetSearch search{f, ring, lifted, traces, watch, {}, {}};
  for (std::size_t size = 1; 2 * size <= lifted.size();) {
    search.subset = std::vector<std::size_t>(size);
    if (!search.complete(size, lifted.size(), lifted.size() + 2)) {
      ++size;
      continue;
    }
    report(observer, StageKind::recombined, integers, search.factor, size);
    factors.push_back(search.factor);
    for (std::size_t at = size; at-- > 0;) {
      lifted[search.subset[at]].swap(lifted.back());
      lifted.pop_back();
      traces[search.subset[at]] = traces[lifted.size()];
    }
  }
  report(observer, StageKind::recombined, integers, f, lifted.size());
  factors.push_back(std::move(f));
}

}  // namespace seminum::poly
