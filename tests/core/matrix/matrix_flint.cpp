#include <flint/fmpz_mat.h>
#include <flint/nmod_mat.h>

#include "matrix/determinant/determinant.hpp"
#include "support/gmp.hpp"
#include "support/matrices.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

Integer from_flint(const fmpz_t value) {
  Gmp copy;
  fmpz_get_mpz(copy, value);
  return copy.integer();
}

class FlintMatrix {
 public:
  explicit FlintMatrix(const IntegerMatrix& a) : rows_(a.rows()), columns_(a.columns()) {
    fmpz_mat_init(value_, rows_, columns_);
    fmpz_init(scalar_);
    for (std::size_t index = 0; index < rows_ * columns_; ++index)
      fmpz_set_mpz(at(index), Gmp(a.entries()[index]));
  }
  FlintMatrix(const FlintMatrix&) = delete;
  FlintMatrix& operator=(const FlintMatrix&) = delete;
  ~FlintMatrix() {
    fmpz_mat_clear(value_);
    fmpz_clear(scalar_);
  }

  Integer det() {
    fmpz_mat_det(scalar_, value_);
    return from_flint(scalar_);
  }

  std::size_t rank() { return fmpz_mat_rank(value_); }

  RationalMatrix rref() {
    FlintMatrix reduced(IntegerMatrix(rows_, columns_));
    fmpz_mat_rref(reduced.value_, scalar_, value_);
    RationalMatrix result(rows_, columns_);
    for (std::size_t index = 0; index < rows_ * columns_; ++index)
      result.entries()[index] = Rational(from_flint(reduced.at(index)), from_flint(scalar_));
    return result;
  }

  IntegerMatrix rref_modulo(std::uint64_t prime) {
    nmod_mat_t reduced;
    nmod_mat_init(reduced, rows_, columns_, prime);
    fmpz_mat_get_nmod_mat(reduced, value_);
    nmod_mat_rref(reduced);
    IntegerMatrix result(rows_, columns_);
    for (std::size_t index = 0; index < rows_ * columns_; ++index)
      result.entries()[index] = nmod_mat_entry(reduced, index / columns_, index % columns_);
    nmod_mat_clear(reduced);
    return result;
  }

 private:
  fmpz* at(std::size_t index) { return fmpz_mat_entry(value_, index / columns_, index % columns_); }

  std::size_t rows_;
  std::size_t columns_;
  fmpz_mat_t value_;
  fmpz_t scalar_;
};

}  // namespace

TEST_CASE("determinants agree with FLINT by each automatic method") {
  Random random(1);
  int by_method[3] = {};
  for (const auto& [size, bits] :
       {std::pair{2, 5000}, {4, 64}, {10, 1600}, {12, 8}, {33, 200}, {70, 1}, {131, 33}}) {
    for (const std::uint64_t zero_odds : {0, 2}) {
      const IntegerMatrix a = random_matrix(random, size, size, bits, zero_odds);
      const matrix::DeterminantPlan plan(a);
      ++by_method[plan.bareiss_cost <= plan.modular_cost ? 0 : plan.sample_bits == 0 ? 1 : 2];
      const Integer expected = FlintMatrix(a).det();
      CHECK(matrix::det(Integers{}, a) == expected);
      for (const Integer& modulus : {Integer(2), Integer(26), Integer(4294967291U)}) {
        const Residues ring(modulus);
        CHECK(matrix::det(ring, a) == ring.from_integer(expected));
      }
    }
  }
  for (const int count : by_method) CHECK(count > 0);
}

TEST_CASE("reduced forms and ranks agree with FLINT, singular and rectangular too") {
  Random random(2);
  for (int round = 0; round < 24; ++round) {
    const std::size_t side = round < 3 ? 100 : 25;
    const IntegerMatrix a = matrix_of_rank(random, 1 + random.below(side), 1 + random.below(side),
                                           random.below(30), 1 + random.below(round % 4 == 3 ? 70 : 8));
    FlintMatrix oracle(a);
    CHECK((matrix::rref(Integers{}, a) == oracle.rref()));
    CHECK(matrix::rank(Integers{}, a) == oracle.rank());
    CHECK(matrix::nullspace(Integers{}, a).rows() == a.columns() - oracle.rank());
    for (const std::uint64_t prime : {2ULL, 3ULL, 16777213ULL, 4294967291ULL, (1ULL << 61) - 1})
      CHECK((matrix::rref(Residues(prime), a) == oracle.rref_modulo(prime)));
  }
}

TEST_CASE("a system longer than one run of sums agrees with FLINT") {
  Random random(3);
  const IntegerMatrix a = random_matrix(random, 133, 135, 25);
  CHECK((matrix::rref(Integers{}, a) == FlintMatrix(a).rref()));
}
