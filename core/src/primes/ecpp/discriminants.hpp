#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "base/watch.hpp"
#include "seminum/integer/integer.hpp"

namespace seminum::ecpp {

/// A negative fundamental discriminant.
struct Discriminant {
  std::int32_t value = 0;
  /// The classes in each genus. If every factor is a square modulo a prime, that prime is a norm about once
  /// in so many times; and a curve then needs a root of a polynomial of this degree.
  std::uint32_t degree = 0;
  std::uint32_t factor_count = 0;
  std::array<std::int32_t, 7> factor_storage{};

  /// The prime discriminants (-4, 8, -8, and p or -p, whichever is 1 modulo 4) whose product it is.
  [[nodiscard]] std::span<const std::int32_t> factors() const {
    return {factor_storage.data(), factor_count};
  }
};

/// Discriminants in the order in which they are worth trying. They are made as they are asked for, in tiers:
/// each tier allows twice the degree and four times the size of the one before.
class Discriminants {
 public:
  static constexpr std::size_t most_tiers = 6;

  /// The one at `index`, or null if the first `tiers` hold too few. The next call may move it.
  const Discriminant* at(std::size_t index, std::size_t tiers, Watch& watch);

 private:
  void add_tier(Watch& watch);

  std::vector<Discriminant> list_;
  std::array<std::size_t, most_tiers> tier_ends_{};
  std::size_t tiers_ = 0;
};

/// The Kronecker symbol (d / n) of a prime discriminant, for n > 0.
int genus_character(std::int32_t d, const Integer& n);

}  // namespace seminum::ecpp
