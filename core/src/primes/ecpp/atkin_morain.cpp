#include "primes/ecpp/atkin_morain.hpp"

#include <memory>

#include "base/fail.hpp"
#include "base/tuning.hpp"

namespace seminum::ecpp {
namespace {

[[noreturn]] void refuse_chain(const Integer& prime) {
  fail(ErrorCode::limit_exceeded, "no chain of elliptic curves was found for {}", {prime});
}

/// The share of a stage that is done when the chain has come down to `reached`.
double share_done(const Integer& reached, const Integer& prime) {
  const double ratio = static_cast<double>(reached.bit_length()) / static_cast<double>(prime.bit_length());
  return 1 - ratio * ratio * ratio;
}

/// Past so many tiers of discriminants, it is cheaper to go back a step and take another order.
std::size_t tiers_worth_trying(const Integer& prime) {
  std::size_t tiers = 2;
  for (std::size_t bits = tuning::two_discriminant_tiers; bits < prime.bit_length(); bits *= 3) ++tiers;
  return tiers;
}

}  // namespace

std::vector<CertificateCurve> atkin_morain(const Integer& prime, Watch& watch,
                                           const ChainObservers& observers) {
  watch.begin("finding curve orders");
  SearchTables tables;
  std::vector<std::unique_ptr<OrderSearch>> chain;
  for (const Integer* next = &prime; chain.empty() || !next->fits_uint64();
       next = &chain.back()->current().factor) {
    watch.advance(share_done(*next, prime), 0);
    chain.push_back(std::make_unique<OrderSearch>(*next, watch));
    while (true) {
      OrderSearch& search = *chain.back();
      const std::size_t tiers =
          chain.size() == 1 ? Discriminants::most_tiers : tiers_worth_trying(search.roots().prime());
      if (search.advance(tables, tiers, watch, observers.order)) break;
      chain.pop_back();
      if (chain.empty()) refuse_chain(prime);
    }
  }

  watch.begin("building curves");
  std::vector<CertificateCurve> curves(chain.size());
  for (std::size_t index = 0; index < chain.size(); ++index) {
    OrderSearch& search = *chain[index];
    watch.advance(share_done(search.roots().prime(), prime), 0);
    std::optional<CertificateCurve> curve =
        curve_of_order(search.current(), search.roots(), watch, observers.curve);
    if (!curve) refuse_chain(prime);
    curves[index] = std::move(*curve);
  }
  return curves;
}

}  // namespace seminum::ecpp
