#include "primes/primality/probable_prime.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/integer/multiply.hpp"
#include "seminum/integer/root.hpp"
#include "seminum/primes/residues.hpp"

namespace seminum::primes {

LucasPair lucas_pair(const Montgomery& ring, const Montgomery::Residue& p, const Integer& k, Effort& effort) {
  const double work = 2 * product_work(ring.modulus());
  const Montgomery::Residue two = ring.enter(2);
  LucasPair pair{two, p};
  for (std::size_t bit = k.bit_length(); bit-- > 0;) {
    // V(2j + 1) = V(j) V(j + 1) - p and V(2j) = V(j)^2 - 2.
    const bool is_set = k.bit(bit);
    Montgomery::Residue& odd = is_set ? pair.value : pair.next;
    Montgomery::Residue& even = is_set ? pair.next : pair.value;
    ring.multiply(odd, odd, even);
    ring.subtract(odd, odd, p);
    ring.square(even, even);
    ring.subtract(even, even, two);
    effort.spend(work);
  }
  return pair;
}

bool passes_lucas_test(const Montgomery& ring, Effort& effort, Observer<Integer> observer) {
  const Integer& n = ring.modulus();
  std::int64_t parameter = 3;
  for (;; ++parameter) {
    const Integer discriminant = parameter * parameter - 4;
    const int symbol = jacobi(discriminant, n);
    if (symbol < 0) break;
    if (symbol == 0 && gcd(discriminant, n) != n) return false;
    // For a square the search would never end.
    if (parameter == 20 && square(isqrt(n)) == n) return false;
  }
  observer(parameter);

  const Integer even = n + 1;
  const std::size_t twos = even.trailing_zeros();
  const Montgomery::Residue p = ring.enter(parameter);
  const Montgomery::Residue two = ring.enter(2);
  LucasPair pair = lucas_pair(ring, p, even >> twos, effort);
  // Where V(d) = 2 or -2, U(d) = 0 means that V(d + 1) = p or -p.
  if (ring.equal(pair.value, two)) return ring.equal(pair.next, p);
  if (ring.equal(pair.value, ring.enter(-2))) return ring.equal(pair.next, ring.enter(-parameter));
  for (std::size_t doublings = 1; doublings < twos; ++doublings) {
    if (ring.is_zero(pair.value)) return true;
    ring.square(pair.value, pair.value);
    ring.subtract(pair.value, pair.value, two);
    effort.spend(product_work(n));
  }
  return false;
}

}  // namespace seminum::primes
