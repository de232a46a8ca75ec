#include "primes/ecpp/order_search.hpp"

#include <algorithm>
#include <bit>

#include "base/tuning.hpp"
#include "primes/ecpp/cornacchia.hpp"
#include "primes/ecpp/goldwasser_kilian.hpp"
#include "primes/primality/probable_prime.hpp"

namespace seminum::ecpp {

void OrderSearch::next_batch(SearchTables& tables, std::size_t tiers, Watch& watch) {
  const Integer& prime = roots_.prime();
  const std::size_t bits = prime.bit_length();
  const std::size_t depth = std::min<std::size_t>(std::bit_width(bits * bits / tuning::order_trial_ratio),
                                                  tuning::deepest_order_trial);
  // What trial division leaves is prime about 1.78 depth / bits of the time.
  const std::size_t wanted = prime.fits_uint64() ? 4 : bits * tuning::order_batch_percent / (178 * depth);
  batch_.clear();
  std::vector<Integer> orders;
  while (orders.size() < wanted) {
    const Discriminant* discriminant = tables.discriminants.at(next_discriminant_, tiers, watch);
    if (discriminant == nullptr) break;
    ++next_discriminant_;
    if (!roots_.has_roots(*discriminant)) continue;
    for (const Integer& trace :
         traces_by_cornacchia(prime, discriminant->value, roots_.of_factors(*discriminant))) {
      orders.push_back(prime + 1 - trace);
      batch_.push_back({*discriminant, orders.back(), 1});
    }
    watch.spend(50 * primes::product_work(prime));
  }
  untried_ = batch_.size();
  if (prime.fits_uint64()) {
    // Trial division would often leave nothing of so short an order.
    for (CurveOrder& each : batch_)
      if (each.order > 1) each.factor = factor(each.order).back().prime;
  } else if (!orders.empty()) {
    orders = tables.smooth_parts.remove(orders, depth, watch);
    for (std::size_t index = 0; index < orders.size(); ++index) batch_[index].factor = orders[index];
  }
}

OrderVerdict OrderSearch::judge(const CurveOrder& candidate, Watch& watch) const {
  const Integer& prime = roots_.prime();
  if (!is_large_factor(candidate.factor, prime)) return OrderVerdict::too_small;
  // A factor below 2^64 ends the chain, and the least primes have none that is less than themselves.
  if (candidate.factor == candidate.order && !prime.fits_uint64()) return OrderVerdict::no_smaller;
  watch.spend(primes::power_work(prime));
  primes::Effort effort;
  return primes::passes_baillie_psw(candidate.factor, effort) ? OrderVerdict::taken : OrderVerdict::composite;
}

bool OrderSearch::advance(SearchTables& tables, std::size_t tiers, Watch& watch, OrderObserver observer) {
  while (true) {
    if (untried_ == 0) next_batch(tables, tiers, watch);
    if (untried_ == 0) return false;
    // The least factor goes first, since it shortens the chain most.
    CurveOrder* least = batch_.data();
    for (std::size_t index = 1; index < untried_; ++index)
      if (batch_[index].factor < least->factor) least = &batch_[index];
    std::swap(*least, batch_[--untried_]);
    const OrderVerdict verdict = judge(current(), watch);
    observer(roots_.prime(), current(), verdict);
    if (verdict == OrderVerdict::taken) return true;
  }
}

}  // namespace seminum::ecpp
