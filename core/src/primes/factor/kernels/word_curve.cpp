#include "primes/factor/word_curve.hpp"

#include <array>
#include <utility>

#include "base/simd.hpp"
#include "base/word_montgomery.hpp"

namespace seminum::primes {
namespace {

/// A point of a Montgomery curve, up to its sign, as the fraction x / z.
template <class Residue>
struct ShortPoint {
  Residue x;
  Residue z;
};

/// The product for everything but the inner loops, which keeps the code short.
template <class Ring, class Residue>
[[gnu::noinline]] Residue product_out_of_line(const Ring& ring, Residue a, Residue b) {
  return ring.multiply(a, b);
}

/// Montgomery's ladder: k P and (k + 1) P, on the curve with this (A + 2) / 4. The ten products of a step lie
/// only three deep, so one curve keeps the processor busy.
template <class Ring, class Residue>
[[gnu::noinline]] void climb_ladder(const Ring& shared_ring, Residue constant, ShortPoint<Residue> base,
                                    const std::uint32_t* k, std::uint32_t top_bit,
                                    ShortPoint<Residue>* multiples) {
  const Ring ring = shared_ring;
  const Residue one = ring.one();
  ShortPoint<Residue> doubled{one, {}};
  ShortPoint<Residue> sum = base;
  using Words = std::array<std::uint32_t, sizeof one / 4>;
  const bool has_denominator = simd::as<Words>(base.z) != simd::as<Words>(one);
  std::uint32_t last = 0;
  for (std::uint32_t bit = top_bit + 1; bit-- > 0;) {
    const Residue plus = ring.add(doubled.x, doubled.z);
    const Residue minus = ring.subtract(doubled.x, doubled.z);
    const Residue other_plus = ring.add(sum.x, sum.z);
    const Residue other_minus = ring.subtract(sum.x, sum.z);
    const std::uint32_t digit = (k[bit / 32] >> (bit % 32)) & 1;
    const bool is_swapped = digit != std::exchange(last, digit);
    const Residue first = ring.multiply(minus, other_plus);
    const Residue second = ring.multiply(plus, other_minus);
    const Residue plus_squared = ring.square(is_swapped ? other_plus : plus);
    const Residue minus_squared = ring.square(is_swapped ? other_minus : minus);
    const Residue four_xz = ring.subtract(plus_squared, minus_squared);
    sum.z = ring.square(ring.subtract(first, second));
    doubled.z = ring.add(ring.multiply(four_xz, constant), minus_squared);
    sum.x = ring.square(ring.add(first, second));
    doubled.x = ring.multiply(plus_squared, minus_squared);
    sum.z = ring.multiply(sum.z, base.x);
    doubled.z = ring.multiply(doubled.z, four_xz);
    if (has_denominator) sum.x = product_out_of_line(shared_ring, sum.x, base.z);
  }
  multiples[last] = doubled;
  multiples[1 - last] = sum;
}

/// Sets the next term of an arithmetic progression from the two before it.
template <class Ring, class Residue>
[[gnu::noinline]] void extend_progression(const Ring& shared_ring, ShortPoint<Residue>* next,
                                          const ShortPoint<Residue>& step) {
  const Ring ring = shared_ring;
  const auto [x, z] = next[-1];
  const Residue first = ring.multiply(ring.subtract(x, z), ring.add(step.x, step.z));
  const Residue second = ring.multiply(ring.add(x, z), ring.subtract(step.x, step.z));
  *next = {ring.multiply(ring.square(ring.add(first, second)), next[-2].z),
           ring.multiply(ring.square(ring.subtract(first, second)), next[-2].x)};
}

/// Multiplies each x by every z but its own, so that all have one denominator with no inversion.
template <class Ring, class Residue>
[[gnu::noinline]] void share_denominator(const Ring& ring, ShortPoint<Residue>* points, std::uint32_t count) {
  Residue before{1};
  Residue after{1};
#pragma GCC unroll 1
  for (ShortPoint<Residue>*low = points, *high = points + count; high != points; ++low) {
    --high;
    low->x = product_out_of_line(ring, low->x, before);
    before = product_out_of_line(ring, before, low->z);
    high->x = product_out_of_line(ring, high->x, after);
    after = product_out_of_line(ring, after, high->z);
  }
}

/// The product of x(giant) - x(baby) over all pairs. Three babies are the roots of a cubic, which in the form
/// (x^2 + e2)(x - e1) + e1 e2 - e3 takes one product. Each giant's z is overwritten.
template <class Ring, class Residue>
[[gnu::noinline]] Residue multiply_differences(const Ring& shared_ring, ShortPoint<Residue>* giants,
                                               ShortPoint<Residue>* babies, const ShortPoint<Residue>* end) {
  const Ring ring = shared_ring;
#pragma GCC unroll 1
  for (ShortPoint<Residue>* giant = giants; giant != babies; ++giant)
    giant->z = product_out_of_line(shared_ring, giant->x, giant->x);
  Residue product{1};
  Residue other_product{1};
  for (const ShortPoint<Residue>* baby = babies; baby + 3 <= end; baby += 3) {
    const Residue pair_sum = ring.add(baby[0].x, baby[1].x);
    const Residue pair_product = product_out_of_line(shared_ring, baby[0].x, baby[1].x);
    const Residue e1 = ring.add(pair_sum, baby[2].x);
    const Residue e2 = ring.add(pair_product, product_out_of_line(shared_ring, pair_sum, baby[2].x));
    const Residue rest = ring.subtract(product_out_of_line(shared_ring, e1, e2),
                                       product_out_of_line(shared_ring, pair_product, baby[2].x));
    for (const ShortPoint<Residue>* giant = giants; giant != babies; ++giant) {
      const Residue value =
          ring.add(ring.multiply(ring.add(giant->z, e2), ring.subtract(giant->x, e1)), rest);
      // Two products take turns, so that neither waits for itself.
      product = std::exchange(other_product, ring.multiply(product, value));
    }
  }
  return product_out_of_line(shared_ring, product, other_product);
}

/// `with_modulus` gives the gcd of a residue and n.
template <class Ring, class Residue, class Gcd>
auto try_short_curve(const Ring& ring, Residue constant, Residue x, const WordCurvePlan& plan,
                     Gcd with_modulus) {
  ShortPoint<Residue> points[WordCurvePlan::most_steps];
  ShortPoint<Residue>* const giants = points;
  ShortPoint<Residue>* const babies = points + plan.giant_steps;
  climb_ladder(ring, constant, {x, ring.one()}, plan.multiplier, plan.top_bit, babies);
  if (auto shared = with_modulus(babies[0].z); shared != 1) return shared;

  // Stage two. Every prime is a multiple of the stride, plus or minus one of 1, 7, 13, ... below the stride.
  const auto climb = [&](ShortPoint<Residue> base, std::uint32_t k, ShortPoint<Residue>* multiples) {
    climb_ladder(ring, constant, base, &k, 31 - std::countl_zero(k), multiples);
  };
  const std::uint32_t baby_steps = plan.stride / 6;
  ShortPoint<Residue> six_and_seven[2];
  climb(babies[0], 6, six_and_seven);
  babies[1] = six_and_seven[1];
  climb(six_and_seven[0], baby_steps, giants);
  climb(giants[0], 1, giants);
  // The two progressions take turns, since each term waits for the last.
  for (std::uint32_t index = 2; index < baby_steps || index < plan.giant_steps; ++index) {
    if (index < baby_steps) extend_progression(ring, babies + index, six_and_seven[0]);
    if (index < plan.giant_steps) extend_progression(ring, giants + index, giants[0]);
  }
  // The multiples of a prime of the stride are of no use.
  ShortPoint<Residue>* end = babies;
  for (std::uint32_t index = 0; index < baby_steps; ++index) {
    if (index % 5 != 4 && (index % 7 != 1 || plan.stride % 7 != 0)) *end++ = babies[index];
  }
  share_denominator(ring, points, end - points);
  return with_modulus(multiply_differences(ring, giants, babies, end));
}

}  // namespace

std::uint64_t try_word_curve(std::uint64_t n, std::uint64_t constant, std::uint64_t x,
                             const WordCurvePlan& plan) {
  return try_short_curve(WordMontgomery(n), constant, x, plan,
                         [n](std::uint64_t residue) { return gcd_word(residue, n); });
}

Integer try_two_word_curve(const Integer& n, const LazyMontgomery& ring, LazyMontgomery::Residue constant,
                           LazyMontgomery::Residue x, const WordCurvePlan& plan) {
  return try_short_curve(ring, constant, x, plan,
                         [&](LazyMontgomery::Residue residue) { return shared_factor(residue, n); });
}

}  // namespace seminum::primes
