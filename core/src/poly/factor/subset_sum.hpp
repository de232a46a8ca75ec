#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace seminum::poly {

/// Indices, ascending.
using Subset = std::vector<std::uint32_t>;

class SubsetTest {
 public:
  virtual bool accepts(const Subset& subset) = 0;

 protected:
  SubsetTest() = default;
  SubsetTest(const SubsetTest&) = default;
  SubsetTest& operator=(const SubsetTest&) = default;
  ~SubsetTest() = default;
};

/// A smallest subset of at least `least_size` and at most half of the values that passes the test, or an
/// empty one. It is the last that passed. Only subsets whose sum modulo 2^64 is near zero, within
/// one for each value and two more, are tested. A search that would take too long is refused.
Subset smallest_zero_sum_subset(std::span<const std::uint64_t> values, std::size_t least_size,
                                SubsetTest& test);

}  // namespace seminum::poly
