#include <array>

#include "base/tuning.hpp"
#include "poly/arithmetic/classical_slice.hpp"
#include "poly/arithmetic/divide.hpp"
#include "poly/binary/binary.hpp"
#include "poly/gcd/gcd.hpp"
#include "ring/instantiate.hpp"
#include "seminum/ring/counting_ring.hpp"

namespace seminum::poly {
namespace {

/// Two consecutive remainders, then, where they are kept, their two cofactors of f and their two of g. The
/// cofactors are the columns of the matrix that takes f and g to the remainders.
template <Ring R>
class RemainderSequence {
 public:
  RemainderSequence(const R& ring, bool with_cofactors, DivisorObserver<R> on_divisor = {})
      : ring_(ring), kept_(with_cofactors ? 6 : 2), on_divisor_(on_divisor) {
    if (!with_cofactors) return;
    terms[x] = Poly<R>(1);
    terms[x][0] = ring.one();
    terms[y + 1] = terms[x];
  }

  /// One division. Returns its quotient.
  Poly<R> step() {
    on_divisor_(terms[0].size() - terms[1].size(), terms[1].back());
    Poly<R> quotient = divide_in_place(ring_, terms[0], terms[1]);
    for (std::size_t pair = 0; pair < kept_; pair += 2) {
      if (pair > 0) subtract_product(terms[pair], quotient, terms[pair + 1]);
      terms[pair].swap(terms[pair + 1]);
    }
    return quotient;
  }

  /// Takes the steps that halve the degree of the remainders without their `shift` lowest terms, which cannot
  /// change those quotients. The first remainder is the longer.
  void half_gcd_of_upper_terms(std::size_t shift) {
    RemainderSequence upper(ring_, true, on_divisor_);
    for (std::size_t index = 0; index < 2; ++index) {
      upper.terms[index] =
          slice(terms[index], shift, terms[index].size() - std::min(shift, terms[index].size()));
      terms[index] = truncated(terms[index], shift);
    }
    upper.half_gcd();
    for (std::size_t pair = 0; pair < kept_; pair += 2) upper.apply_to(&terms[pair]);
    for (std::size_t index = 0; index < 2; ++index) {
      terms[index] = slice(terms[index], 0, std::max(terms[index].size(), shift + upper.terms[index].size()));
      add_at(ring_, terms[index], shift, upper.terms[index]);
      trim(ring_, terms[index]);
    }
  }

  /// The half-gcd (Knuth-Schönhage): goes on until the second remainder has less than half the degree that
  /// the first has now.
  void half_gcd() {
    const std::size_t half = terms[0].size() / 2;
    const std::size_t cut_over =
        cut_over_for(ring_, tuning::word_poly_half_gcd, tuning::wide_poly_half_gcd, tuning::poly_half_gcd);
    if (terms[0].size() >= cut_over && terms[1].size() > half) {
      half_gcd_of_upper_terms(half);
      if (terms[1].size() > half) step();
      if (terms[1].size() > half) half_gcd_of_upper_terms(2 * half + 1 - terms[0].size());
    }
    while (terms[1].size() > half) step();
  }

  static constexpr std::size_t x = 2;
  static constexpr std::size_t y = 4;
  std::array<Poly<R>, 6> terms;

 private:
  void apply_to(Poly<R>* pair) const {
    Poly<R> images[2];
    for (std::size_t row = 0; row < 2; ++row)
      images[row] = add(ring_, mul(ring_, terms[x + row], pair[0]), mul(ring_, terms[y + row], pair[1]));
    for (std::size_t row = 0; row < 2; ++row) pair[row].swap(images[row]);
  }

  void subtract_product(Poly<R>& target, const Poly<R>& quotient, const Poly<R>& f) const {
    if constexpr (ResidueRing<R>) {
      if (quotient.size() < cut_over_for(ring_, tuning::convolve_transform, tuning::wide_convolve_transform,
                                         tuning::residue_poly_kronecker)) {
        target.resize(std::max(target.size(), quotient.size() + f.size()));
        classical_slice<R>(ring_, target, 0, quotient, f, true);
        return trim(ring_, target);
      }
    }
    target = sub(ring_, target, mul(ring_, quotient, f));
  }

  const R& ring_;
  std::size_t kept_;
  DivisorObserver<R> on_divisor_;
};

}  // namespace

template <Ring R>
Bezout<Element<R>> euclid(const R& ring, Poly<R> f, Poly<R> g, bool with_cofactors,
                          Observer<EuclidStep<Element<R>>> observer, DivisorObserver<R> on_divisor) {
  if constexpr (std::is_same_v<R, WordResidues>)
    if (!on_divisor && ring.value() == 2) return binary::euclid(f, g, with_cofactors);
  using Sequence = RemainderSequence<R>;
  Sequence sequence(ring, with_cofactors, on_divisor);
  auto& terms = sequence.terms;
  terms[0].swap(f);
  terms[1].swap(g);
  while (!terms[1].empty()) {
    const Poly<R> quotient = sequence.step();
    if constexpr (std::is_same_v<R, CountingRing>) {
      observer({quotient, terms[1], terms[Sequence::x + 1], terms[Sequence::y + 1]});
    } else {
      const std::size_t cut_over = cut_over_for(ring, tuning::word_poly_gcd_by_halves,
                                                tuning::wide_poly_gcd_by_halves, tuning::poly_gcd_by_halves);
      // A third at a time keeps the cofactors, which a gcd alone throws away, short.
      if (terms[1].size() * (with_cofactors ? 3 : 1) >= cut_over)
        sequence.half_gcd_of_upper_terms(terms[0].size() / 3);
    }
  }
  if (terms[0].empty()) return {};
  const Element<R> inverse = ring.divide(ring.one(), terms[0].back());
  for (std::size_t pair = 0; pair < terms.size(); pair += 2) terms[pair] = scale(ring, terms[pair], inverse);
  return {std::move(terms[0]), std::move(terms[Sequence::x]), std::move(terms[Sequence::y])};
}

template <Ring R>
void half_gcd_remainders(const R& ring, Poly<R>& f, Poly<R>& g) {
  RemainderSequence<R> sequence(ring, false);
  sequence.terms[0].swap(f);
  sequence.terms[1].swap(g);
  sequence.half_gcd();
  sequence.terms[0].swap(f);
  sequence.terms[1].swap(g);
}

template <Ring R>
Poly<R> half_gcd_cofactor(const R& ring, Poly<R> f, Poly<R> g) {
  if constexpr (std::is_same_v<R, WordResidues>)
    if (ring.value() == 2) return binary::half_gcd_cofactor(f, g);
  RemainderSequence<R> sequence(ring, true);
  sequence.terms[0].swap(f);
  sequence.terms[1].swap(g);
  sequence.half_gcd();
  return std::move(sequence.terms[RemainderSequence<R>::y + 1]);
}

template Poly<Residues> half_gcd_cofactor(const Residues&, Poly<Residues>, Poly<Residues>);
template Poly<WordResidues> half_gcd_cofactor(const WordResidues&, Poly<WordResidues>, Poly<WordResidues>);
template Poly<WideResidues> half_gcd_cofactor(const WideResidues&, Poly<WideResidues>, Poly<WideResidues>);
template void half_gcd_remainders(const Residues&, Poly<Residues>&, Poly<Residues>&);
template void half_gcd_remainders(const WordResidues&, Poly<WordResidues>&, Poly<WordResidues>&);
template void half_gcd_remainders(const WideResidues&, Poly<WideResidues>&, Poly<WideResidues>&);

#define SEMINUM_INSTANTIATE(R)                                                                           \
  template Bezout<Element<R>> euclid(const R&, Poly<R>, Poly<R>, bool, Observer<EuclidStep<Element<R>>>, \
                                     DivisorObserver<R>);
SEMINUM_FOR_EACH_RESIDUE_RING(SEMINUM_INSTANTIATE)
SEMINUM_INSTANTIATE(CountingRing)
#undef SEMINUM_INSTANTIATE

}  // namespace seminum::poly
