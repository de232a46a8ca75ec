#include "primes/ecpp/smooth_parts.hpp"

#include <utility>

#include "integer/crt/product_tree.hpp"
#include "primes/sieve/segmented_sieve.hpp"
#include "seminum/integer/gcd.hpp"

namespace seminum::ecpp {
namespace {

/// The product of the next 2^levels primes of the stream, or of as many as are left up to `bound`. `prime` is
/// the first that has not been taken.
Integer product_of_primes(primes::PrimeStream& stream, std::uint32_t& prime, std::uint32_t bound,
                          std::size_t levels) {
  if (prime == 0 || prime > bound) return 1;
  if (levels == 0) return std::exchange(prime, stream.next());
  const Integer first = product_of_primes(stream, prime, bound, levels - 1);
  return first * product_of_primes(stream, prime, bound, levels - 1);
}

}  // namespace

std::vector<Integer> SmoothParts::remove(std::span<const Integer> numbers, std::size_t depth, Watch& watch) {
  if (primorials_.size() <= depth) {
    primorials_.clear();
    primes::PrimeStream stream(1U << depth);
    std::uint32_t prime = stream.next();
    Integer product = 1;
    for (std::size_t index = 0; index <= depth; ++index) {
      product *= product_of_primes(stream, prime, 1U << index, index);
      primorials_.push_back(product);
      watch.spend(50 << index);
    }
  }
  std::vector<Integer> rests(numbers.size());
  ProductTree(numbers).remainders(primorials_[depth], 0, [&](std::size_t index, const Integer& remainder) {
    Integer& rest = rests[index];
    rest = numbers[index];
    for (Integer shared = gcd(rest, remainder); shared != 1; shared = gcd(rest, shared)) rest /= shared;
  });
  watch.spend(20 << depth);
  return rests;
}

}  // namespace seminum::ecpp
