#include "boundary/expose.hpp"
#include "seminum/primes/sieve.hpp"
#include "seminum/primes/statistics.hpp"

namespace seminum::bindings {
namespace {

void reply_factor_statistics(Arguments& in, Reply& out) {
  const Integer n = in.take_integer();
  in.done();
  const FactorStatistics statistics = factor_statistics(n);
  out.record<"counts averages">(statistics.counts, [&] {
    out.put_list(statistics.averages.size());
    for (const FactorAverage& point : statistics.averages)
      out.record<"upTo average logLog">(point.up_to, point.average, point.log_log);
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(sieves) {
  expose<primes_between, "lo hi">("primesBetween");
  expose<prime_count, "n">("primeCount");
  expose<strong_liars, "n">("strongLiars");
  expose<reply_factor_statistics, "n">("factorStatistics");
}

}  // namespace seminum::bindings
