#include "poly/factor/subset_sum.hpp"

#include <bit>

#include "base/buffer.hpp"
#include "base/fail.hpp"
#include "base/tuning.hpp"
#include "seminum/base/limits.hpp"

namespace seminum::poly {
namespace {

using Summands = std::span<const std::uint64_t>;

/// Chooses the first `left` indices of the subset, all below `end`. The sum so far includes the slack.
bool complete_subset(Summands values, Subset& subset, std::size_t left, std::size_t end, std::uint64_t sum,
                     SubsetTest& test) {
  const std::uint64_t window = 2 * (values.size() + 2);
  for (std::size_t index = left - 1; index < end; ++index) {
    if (left == 1 && sum + values[index] > window) continue;
    subset[left - 1] = static_cast<std::uint32_t>(index);
    if (left == 1 ? test.accepts(subset)
                  : complete_subset(values, subset, left - 1, index, sum + values[index], test))
      return true;
  }
  return false;
}

/// Indexed by the bits of the subset.
Buffer<std::uint64_t> all_subset_sums(Summands values) {
  Buffer<std::uint64_t> sums(std::size_t{1} << values.size());
  sums[0] = 0;
  for (std::size_t mask = 1; mask < sums.size(); ++mask)
    sums[mask] = sums[mask & (mask - 1)] + values[std::countr_zero(mask)];
  return sums;
}

/// Horowitz and Sahni: the sums of one half are filed by their leading bits, and looked up from the other.
Subset meet_in_the_middle(Summands values, SubsetTest& test) {
  const std::size_t half = values.size() / 2;
  const std::uint64_t slack = values.size() + 2;
  const Buffer<std::uint64_t> lower = all_subset_sums(values.first(half));
  const Buffer<std::uint64_t> upper = all_subset_sums(values.subspan(half));
  // Chains of masks plus one, ended by zero.
  std::vector<std::uint32_t> heads(lower.size());
  std::vector<std::uint32_t> links(lower.size());
  const auto bucket_of = [&](std::uint64_t sum) { return static_cast<std::size_t>(sum >> (64 - half)); };
  for (std::uint32_t mask = 0; mask < lower.size(); ++mask) {
    links[mask] = heads[bucket_of(lower[mask])];
    heads[bucket_of(lower[mask])] = mask + 1;
  }

  Subset best;
  const auto look_up = [&](std::size_t upper_mask, std::size_t bucket) {
    for (std::uint32_t link = heads[bucket]; link != 0; link = links[link - 1]) {
      if (lower[link - 1] + upper[upper_mask] + slack > 2 * slack) continue;
      Subset subset;
      for (std::uint64_t mask = std::uint64_t{upper_mask} << half | (link - 1); mask != 0; mask &= mask - 1)
        subset.push_back(std::countr_zero(mask));
      const std::size_t most = best.empty() ? half : best.size() - 1;
      if (!subset.empty() && subset.size() <= most && test.accepts(subset)) best.swap(subset);
    }
  };
  for (std::size_t mask = 0; mask < upper.size(); ++mask) {
    const std::size_t first = bucket_of(0 - upper[mask] - slack);
    const std::size_t last = bucket_of(slack - upper[mask]);
    look_up(mask, first);
    if (last != first) look_up(mask, last);
  }
  return best;
}

}  // namespace

Subset smallest_zero_sum_subset(Summands values, std::size_t least_size, SubsetTest& test) {
  const std::size_t count = values.size();
  const bool can_meet = count <= limits::recombined_factors;
  const double affordable = can_meet ? static_cast<double>(tuning::meet_in_the_middle_cost << count / 2)
                                     : limits::recombination_subsets;
  double subsets = 1;
  for (std::size_t size = 1; 2 * size <= count; ++size) {
    subsets *= static_cast<double>(count - size + 1) / static_cast<double>(size);
    if (size < least_size) continue;
    if (subsets > affordable && can_meet) return meet_in_the_middle(values, test);
    if (subsets > affordable) {
      fail(ErrorCode::limit_exceeded,
           "{} factors modulo a prime are left to recombine, with no true factor made of fewer than {}; "
           "trying more would take exponential time",
           {count, size});
    }
    Subset subset(size);
    if (complete_subset(values, subset, size, count, count + 2, test)) return subset;
  }
  return {};
}

}  // namespace seminum::poly
