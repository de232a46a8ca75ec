#include "boundary/expose.hpp"
#include "primes/sieve/prime_table.hpp"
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

void reply_prime_table(Arguments& in, Reply& out) {
  const Integer high = in.take_integer();
  in.done();
  const std::size_t size = primes::prime_table_size(high);
  std::uint8_t* const room = out.put(Tag::words, size, size * sizeof(std::uint32_t));
  if (size > 0)
    primes::fill_prime_table(static_cast<std::uint32_t>(high.to_uint64()),
                             reinterpret_cast<std::uint32_t*>(room));
}

}  // namespace

EMSCRIPTEN_BINDINGS(sieves) {
  expose<primes_between, "lo hi">("primesBetween");
  expose<prime_count, "n">("primeCount");
  expose<nth_prime, "n">("nthPrime");
  expose<reply_prime_table, "hi">("primeTable");
  expose<strong_liars, "n">("strongLiars");
  expose<reply_factor_statistics, "n">("factorStatistics");
}

}  // namespace seminum::bindings
