#include <algorithm>

#include "base/tuning.hpp"
#include "boundary/expose.hpp"
#include "matrix/cost.hpp"
#include "matrix/determinant/determinant.hpp"
#include "seminum/integer/multiply.hpp"
#include "values/integers.hpp"
#include "values/matrices.hpp"

/// The pieces of a determinant that src/worker/splits/determinant.ts hands to workers.
namespace seminum::bindings {
namespace {

/// As one buffer, which workers copy far faster than an array of bigints: the size, then for each entry
/// twice its count of limbs, plus one if it is negative, and the limbs.
void put_packed(Reply& out, const matrix::Matrix<Integer>& a) {
  std::size_t count = 1;
  for (const Integer& entry : a.entries()) count += 1 + entry.limbs().size();
  auto* words = reinterpret_cast<Limb*>(out.put(Tag::words, count, count * sizeof(Limb)));
  *words++ = a.rows();
  for (const Integer& entry : a.entries()) {
    *words++ = 2 * entry.limbs().size() + (entry.is_negative() ? 1 : 0);
    words = std::copy(entry.limbs().begin(), entry.limbs().end(), words);
  }
}

matrix::Matrix<Integer> take_packed(Arguments& in) {
  const auto* words = reinterpret_cast<const Limb*>(in.take_bytes().data());
  const std::size_t size = *words++;
  matrix::Matrix<Integer> a(size, size);
  for (Integer& entry : a.entries()) {
    entry = Integer::from_limbs({words + 1, *words / 2}, *words % 2 == 1);
    words += 1 + *words / 2;
  }
  return a;
}

/// Passes on a few dozen of the fractions done.
class SparseProgress {
 public:
  void operator()(double fraction) const {
    if (fraction < reported_ + 1.0 / 32) return;
    reported_ = fraction;
    report_progress(fraction);
  }

 private:
  mutable double reported_ = 0;
};

/// Replies with the determinant itself where sharing the work would not pay.
void plan_determinant(Arguments& in, Reply& out) {
  const CountingRing ring = take_counting_ring(in);
  const matrix::Operand a = take_operand(in, ring);
  const auto algorithm = in.take<matrix::DetAlgorithm>();
  const auto workers = in.take<std::size_t>();
  in.done();
  matrix::require_square(a.numerators);
  const matrix::DeterminantPlan plan(a.numerators, workers);
  const bool is_named = algorithm == matrix::DetAlgorithm::crt;
  const bool pays = algorithm == matrix::DetAlgorithm::automatic && plan.modular_cost < plan.bareiss_cost &&
                    plan.modular_cost > tuning::shared_determinant_cost;
  if (!is_named && !pays)
    return put_element(out, ring, matrix::determinant(CountingRing::rationals(), a, algorithm));
  if (is_named) plan.require_residues_affordable();
  matrix::require_matrix_work(plan.modular_cost);
  out.record<"packed denominator boundBits sampleBits">([&] { put_packed(out, a.numerators); },
                                                        product(a.denominators), plan.bound_bits,
                                                        is_named ? 0 : plan.sample_bits);
}

void lift_share(Arguments& in, Reply& out) {
  const matrix::Matrix<Integer> a = take_packed(in);
  const auto index = in.take<std::size_t>();
  const double bits = in.take_double();
  in.done();
  out(matrix::lift_sample(a, index, bits, SparseProgress()));
}

void choose_primes(Arguments& in, Reply& out) {
  const auto values = in.take<std::vector<Integer>>();
  const auto moduli = in.take<std::vector<Integer>>();
  const double bound_bits = in.take_double();
  in.done();
  const Integer divisor = values.empty() ? 1 : matrix::divisor_from_sample(*crt(values, moduli), bound_bits);
  const matrix::Primes primes = matrix::primes_for_quotient(bound_bits, divisor);
  out.record<"divisor primes">(divisor, WordArray{primes});
}

std::vector<std::uint32_t> take_word_list(Arguments& in) {
  const std::span<const std::uint32_t> words = in.take_words();
  return {words.begin(), words.end()};
}

void residue_share(Arguments& in, Reply& out) {
  const matrix::Matrix<Integer> a = take_packed(in);
  const matrix::Primes primes = take_word_list(in);
  in.done();
  const std::vector<std::uint32_t> residues = matrix::determinant_residues(a, primes, SparseProgress());
  out(WordArray{residues});
}

void join_shares(Arguments& in, Reply& out) {
  const CountingRing ring = take_counting_ring(in);
  const matrix::Primes primes = take_word_list(in);
  std::vector<std::uint32_t> residues = take_word_list(in);
  const Integer divisor = in.take_integer();
  const Integer denominator = in.take_integer();
  in.done();
  put_element(out, ring, Rational(matrix::join_residues(primes, std::move(residues), divisor), denominator));
}

}  // namespace

EMSCRIPTEN_BINDINGS(matrix_shares) {
  expose<plan_determinant, "ring A algorithm size">("det.plan");
  expose<lift_share, "A index bits">("det.lift");
  expose<choose_primes, "values moduli bits">("det.primes");
  expose<residue_share, "A primes">("det.residues");
  expose<join_shares, "ring primes residues divisor denominator">("det.join");
}

}  // namespace seminum::bindings
