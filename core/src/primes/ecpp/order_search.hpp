#pragma once

#include "primes/ecpp/smooth_parts.hpp"
#include "primes/ecpp/square_roots.hpp"
#include "seminum/base/observer.hpp"

namespace seminum::ecpp {

/// The number of points of a curve with complex multiplication, and its factor that may be a large prime.
struct CurveOrder {
  Discriminant discriminant;
  Integer order;
  Integer factor;
};

enum class OrderVerdict { taken, composite, too_small, no_smaller };

/// Is told the prime, an order, and what became of it.
using OrderObserver = Observer<Integer, CurveOrder, OrderVerdict>;

/// What the searches of one proof share.
struct SearchTables {
  Discriminants discriminants;
  SmoothParts smooth_parts;
};

/// Looks, modulo one probable prime, for curve orders with a probable prime factor that is large enough.
class OrderSearch {
 public:
  OrderSearch(const Integer& prime, Watch& watch) : roots_(prime, watch) {}

  /// Moves to the next such order, and tells whether the first `tiers` of discriminants had one.
  bool advance(SearchTables& tables, std::size_t tiers, Watch& watch, OrderObserver observer);
  [[nodiscard]] const CurveOrder& current() const { return batch_[untried_]; }
  SquareRoots& roots() { return roots_; }

 private:
  void next_batch(SearchTables& tables, std::size_t tiers, Watch& watch);
  [[nodiscard]] OrderVerdict judge(const CurveOrder& candidate, Watch& watch) const;

  SquareRoots roots_;
  std::size_t next_discriminant_ = 0;
  /// The untried orders come first.
  std::vector<CurveOrder> batch_;
  std::size_t untried_ = 0;
};

}  // namespace seminum::ecpp
