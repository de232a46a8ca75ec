#include "seminum/poly/ntt.hpp"

#include "seminum/poly/evaluate.hpp"
#include "support/poly.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

template <Ring R>
void check_ntt(PolySource<R> source, std::initializer_list<std::size_t> lengths) {
  const R& ring = source.ring;
  for (const std::size_t length : lengths) {
    const poly::Poly<R> terms = source.list(length);
    const poly::Poly<R> values = ntt(ring, terms);
    const Element<R> root = ring.from_integer(ntt_root(length, ring.characteristic()));
    Element<R> point = ring.one();
    for (const Element<R>& value : values) {
      REQUIRE(value == poly::evaluate(ring, terms, point));
      point = ring.mul(point, root);
    }
    REQUIRE(point == ring.one());
    REQUIRE(intt(ring, values) == terms);
  }
}

}  // namespace

TEST_CASE("the NTT gives the values at the powers of the root, and its inverse undoes it") {
  CHECK(ntt(WordResidues(17), {1, 2, 3, 4}, 4) == poly::Poly<WordResidues>{10, 7, 15, 6});
  CHECK(ntt_root(std::size_t{1} << 23, 998244353) == 15311432);
  check_ntt<WordResidues>({WordResidues(998244353)}, {0, 1, 2, 7, 119, 256});
  check_ntt<WordResidues>({WordResidues(5 * 5 * 13)}, {1, 2, 4});
  check_ntt<WordResidues>({WordResidues(1)}, {1, 3});
  check_ntt<Residues>({mersenne_field(), 3}, {2, 3, 89});
}

TEST_CASE("a root that cannot be used is refused with the reason") {
  CHECK_FAILS(ntt_root(4, 17, 2), invalid_input, "2^4 is 16 modulo 17");
  CHECK_FAILS(ntt_root(4, 17, 16), invalid_input, "16^2 is already 1 modulo 17");
  CHECK_FAILS(ntt_root(4, 15, 2), invalid_input, "2^2 is already 1 modulo 3");
  CHECK_FAILS(ntt_root(3, 17), invalid_input, "3 does not divide 17 - 1");
  CHECK_FAILS(ntt_root(2, 16), invalid_input, "2 does not divide 2 - 1");
}
