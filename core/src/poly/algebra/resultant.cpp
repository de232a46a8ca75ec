#include "poly/algebra/resultant.hpp"

#include <bit>

#include "base/fail.hpp"
#include "base/tuning.hpp"
#include "poly/algebra/algebra.hpp"
#include "poly/binary/binary.hpp"
#include "poly/content.hpp"
#include "poly/multimodular.hpp"
#include "ring/instantiate.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/modular/modular.hpp"
#include "seminum/poly/divide.hpp"

namespace seminum::poly {

// With a = q b + r, res(a, b) = (-1)^(deg a deg b) lc(b)^(deg a - deg r) res(b, r). The degree of r is known
// only at the next division, so the part deg b - deg r of that power is taken there.
template <Ring R>
Element<R> resultant_by_euclid(const R& ring, Poly<R> f, Poly<R> g,
                               Observer<EuclidStep<Element<R>>> observer) {
  if constexpr (std::is_same_v<R, WordResidues>)
    if (ring.value() == 2) return binary::euclid(f, g, false).g.size() == 1 ? 1 : 0;
  bool negative = false;
  if (f.size() < g.size()) {
    f.swap(g);
    negative = f.size() % 2 == 0 && g.size() % 2 == 0;
  }
  std::size_t degree = f.size() - 1;
  Element<R> product = ring.one();
  Element<R> previous = product;
  euclid(ring, std::move(f), std::move(g), false, observer, [&](std::size_t drop, const Element<R>& leading) {
    if (!ring.try_inverse(leading)) throw ZeroDivisor{ring.to_rational(leading).numerator()};
    previous = ring.mul(previous, leading);
    for (std::size_t count = 0; count < drop; ++count) product = ring.mul(product, previous);
    previous = leading;
    negative ^= degree % 2 == 1 && drop % 2 == 0;
    degree -= drop;
  });
  if (degree > 0) return {};
  return negative ? ring.neg(product) : product;
}

template Rational resultant_by_euclid(const CountingRing&, Poly<CountingRing>, Poly<CountingRing>,
                                      Observer<EuclidStep<Rational>>);

namespace {

/// A prime that divides neither leading coefficient keeps the shape of Sylvester's matrix, so its image is
/// true.
class ResultantProblem final : public ModularProblem {
 public:
  ResultantProblem(const Poly<Integers>& f, const Poly<Integers>& g) : f_(f), g_(g) {}

  Poly<WordResidues> image(const WordResidues& field) override {
    if (field.from_integer(f_.back()) == 0 || field.from_integer(g_.back()) == 0) return {};
    return Poly<WordResidues>(1, resultant_by_euclid(field, reduce(field, f_), reduce(field, g_)));
  }

  bool accept(const CommonDenominator& /*candidate*/) override { return false; }

 private:
  const Poly<Integers>& f_;
  const Poly<Integers>& g_;
};

/// The bits that `rows` rows of f add to Hadamard's bound, and the limbs of f to `limbs`.
double sylvester_row_bits(const Poly<Integers>& f, std::size_t rows, std::uint64_t& limbs) {
  Integer squares;
  for (const Integer& term : f) {
    squares += term * term;
    limbs += term.limbs().size();
  }
  return log2(squares) / 2 * static_cast<double>(rows);
}

/// The subresultant sequence (Collins, Brown): Euclid's algorithm on multiples that keep every division
/// whole, with the factors that are known in advance taken out again.
Integer resultant_by_subresultants(Poly<Integers> a, Poly<Integers> b) {
  const Integers ring;
  bool negative = false;
  Integer leading = 1;
  Integer minor = 1;
  while (b.size() > 1 || a.size() < b.size()) {
    negative ^= a.size() % 2 == 0 && b.size() % 2 == 0;
    if (a.size() >= b.size()) {
      const std::size_t drop = a.size() - b.size();
      a = div_rem(ring, scale(ring, a, seminum::pow(b.back(), drop + 1)), b).remainder;
      const Integer power = seminum::pow(minor, drop);
      const Integer divisor = leading * power;
      for (Integer& term : a) term /= divisor;
      leading = b.back();
      minor = minor * seminum::pow(leading, drop) / power;
    }
    a.swap(b);
  }
  if (b.empty()) return 0;
  const Integer value = minor * seminum::pow(b[0], a.size() - 1) / seminum::pow(minor, a.size() - 1);
  return negative ? -value : value;
}

Integer resultant_over_integers(const Poly<Integers>& f, const Poly<Integers>& g) {
  const auto levels = static_cast<std::uint64_t>(std::bit_width(std::min(f.size(), g.size())));
  std::uint64_t work = 2000 + (f.size() + g.size()) * (8 + 4 * levels * levels);
  // The bit more covers the rounding of the logarithms.
  double bits = 1 + sylvester_row_bits(f, g.size() - 1, work);
  bits += sylvester_row_bits(g, f.size() - 1, work);
  // Reducing a long coefficient modulo each prime would take quadratic time.
  const std::size_t terms = f.size() + g.size();
  if (terms <= tuning::resultant_by_subresultants &&
      bits * static_cast<double>(terms * terms) <= limits::subresultant_work)
    return resultant_by_subresultants(f, g);
  if (bits / 30 * static_cast<double>(work) > limits::resultant_work) {
    fail(ErrorCode::limit_exceeded,
         "the resultant over the integers may have {} bits, too many to find; work modulo a prime",
         {static_cast<std::uint64_t>(bits)});
  }
  ResultantProblem problem(f, g);
  return solve_within_bound(problem, bits);
}

/// For trimmed polynomials, over the integers if the modulus is 0.
Integer resultant_modulo(const Integer& modulus, const Poly<Integers>& f, const Poly<Integers>& g) {
  if (f.empty() || g.empty()) return 0;
  if (modulus.is_zero()) return resultant_over_integers(f, g);
  try {
    return with_narrowest_ring(modulus, [&](const auto& ring) -> Integer {
      return resultant_by_euclid(ring, reduce(ring, f), reduce(ring, g));
    });
  } catch (const ZeroDivisor&) {
    // A determinant commutes with reduction.
    return mod(resultant_over_integers(f, g), modulus);
  }
}

/// (-1)^(n (n - 1) / 2) res(f, f') / lc(f), where f' counts as of degree n - 1 even if it is less.
Integer discriminant_modulo(const Integer& modulus, const Poly<Integers>& f) {
  if (f.size() < 2) return 0;
  if (!modulus.is_zero() && !try_mod_inverse(f.back(), modulus))
    return mod(discriminant_modulo(0, f), modulus);
  Poly<Integers> slope = derivative(Integers{}, f);
  if (!modulus.is_zero()) slope = reduce(Residues(modulus), slope);
  Integer value = resultant_modulo(modulus, f, slope);
  if ((f.size() - 1) % 4 >= 2) value.negate();
  if (modulus.is_zero()) return value / f.back();
  return mod(value * mod_pow(f.back(), Integer(f.size() - slope.size()) - 2, modulus), modulus);
}

}  // namespace

template <BuiltInRing R>
Element<R> resultant(const R& ring, const Poly<R>& f, const Poly<R>& g) {
  if constexpr (std::is_same_v<R, Rationals>) {
    const CommonDenominator first = clear_denominators(trimmed(ring, f));
    const CommonDenominator second = clear_denominators(trimmed(ring, g));
    const Integer value = resultant_modulo(0, first.numerators, second.numerators);
    if (value.is_zero()) return {};
    return {value, seminum::pow(first.denominator, second.numerators.size() - 1) *
                       seminum::pow(second.denominator, first.numerators.size() - 1)};
  } else {
    return ring.from_integer(resultant_modulo(ring.characteristic(), to_integers(trimmed(ring, f)),
                                              to_integers(trimmed(ring, g))));
  }
}

template <BuiltInRing R>
Element<R> discriminant(const R& ring, const Poly<R>& f) {
  if constexpr (std::is_same_v<R, Rationals>) {
    const CommonDenominator cleared = clear_denominators(trimmed(ring, f));
    const Integer value = discriminant_modulo(0, cleared.numerators);
    if (value.is_zero()) return {};
    return {value, seminum::pow(cleared.denominator, 2 * cleared.numerators.size() - 4)};
  } else {
    return ring.from_integer(discriminant_modulo(ring.characteristic(), to_integers(trimmed(ring, f))));
  }
}

#define SEMINUM_INSTANTIATE(R)                                             \
  template Element<R> resultant(const R&, const Poly<R>&, const Poly<R>&); \
  template Element<R> discriminant(const R&, const Poly<R>&);
SEMINUM_FOR_EACH_PLAIN_RING(SEMINUM_INSTANTIATE)
#undef SEMINUM_INSTANTIATE

}  // namespace seminum::poly
