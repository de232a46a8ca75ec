#include "primes/factor/word_curve.hpp"

#include <utility>

#include "base/word_montgomery.hpp"

namespace seminum::primes {
namespace {

/// A point of a Montgomery curve, up to its sign, as the fraction x / z.
struct WordPoint {
  std::uint64_t x;
  std::uint64_t z;
};

/// The product for everything but the inner loops, which keeps the code short.
[[gnu::noinline]] std::uint64_t word_product(const WordMontgomery& ring, std::uint64_t a, std::uint64_t b) {
  return ring.multiply(a, b);
}

/// Montgomery's ladder: k P and (k + 1) P, on the curve with this (A + 2) / 4. The ten products of a step lie
/// only three deep, so one curve keeps the processor busy.
[[gnu::noinline]] void climb_ladder(const WordMontgomery& shared_ring, std::uint64_t constant, WordPoint base,
                                    const std::uint32_t* k, std::uint32_t top_bit, WordPoint* multiples) {
  const WordMontgomery ring = shared_ring;
  const std::uint64_t one = ring.one();
  WordPoint doubled{one, 0};
  WordPoint sum = base;
  std::uint32_t last = 0;
  for (std::uint32_t bit = top_bit + 1; bit-- > 0;) {
    const std::uint64_t plus = ring.add(doubled.x, doubled.z);
    const std::uint64_t minus = ring.subtract(doubled.x, doubled.z);
    const std::uint64_t other_plus = ring.add(sum.x, sum.z);
    const std::uint64_t other_minus = ring.subtract(sum.x, sum.z);
    const std::uint32_t digit = (k[bit / 32] >> (bit % 32)) & 1;
    const bool is_swapped = digit != std::exchange(last, digit);
    const std::uint64_t first = ring.multiply(minus, other_plus);
    const std::uint64_t second = ring.multiply(plus, other_minus);
    const std::uint64_t plus_squared = ring.square(is_swapped ? other_plus : plus);
    const std::uint64_t minus_squared = ring.square(is_swapped ? other_minus : minus);
    const std::uint64_t four_xz = ring.subtract(plus_squared, minus_squared);
    sum.z = ring.square(ring.subtract(first, second));
    doubled.z = ring.add(ring.multiply(four_xz, constant), minus_squared);
    sum.x = ring.square(ring.add(first, second));
    doubled.x = ring.multiply(plus_squared, minus_squared);
    sum.z = ring.multiply(sum.z, base.x);
    doubled.z = ring.multiply(doubled.z, four_xz);
    if (base.z != one) sum.x = word_product(shared_ring, sum.x, base.z);
  }
  multiples[last] = doubled;
  multiples[1 - last] = sum;
}

/// Sets the next term of an arithmetic progression from the two before it.
[[gnu::noinline]] void extend_progression(const WordMontgomery& shared_ring, WordPoint* next,
                                          const WordPoint& step) {
  const WordMontgomery ring = shared_ring;
  const auto [x, z] = next[-1];
  const std::uint64_t first = ring.multiply(ring.subtract(x, z), ring.add(step.x, step.z));
  const std::uint64_t second = ring.multiply(ring.add(x, z), ring.subtract(step.x, step.z));
  *next = {ring.multiply(ring.square(ring.add(first, second)), next[-2].z),
           ring.multiply(ring.square(ring.subtract(first, second)), next[-2].x)};
}

/// Multiplies each x by every z but its own, so that all have one denominator with no inversion.
[[gnu::noinline]] void share_denominator(const WordMontgomery& ring, WordPoint* points, std::uint32_t count) {
  std::uint64_t before = 1;
  std::uint64_t after = 1;
#pragma GCC unroll 1
  for (WordPoint *low = points, *high = points + count; high != points; ++low) {
    --high;
    low->x = word_product(ring, low->x, before);
    before = word_product(ring, before, low->z);
    high->x = word_product(ring, high->x, after);
    after = word_product(ring, after, high->z);
  }
}

/// The product of x(giant) - x(baby) over all pairs. Three babies are the roots of a cubic, which in the form
/// (x^2 + e2)(x - e1) + e1 e2 - e3 takes one product. Each giant's z is overwritten.
[[gnu::noinline]] std::uint64_t multiply_differences(const WordMontgomery& shared_ring, WordPoint* giants,
                                                     WordPoint* babies, const WordPoint* end) {
  const WordMontgomery ring = shared_ring;
#pragma GCC unroll 1
  for (WordPoint* giant = giants; giant != babies; ++giant)
    giant->z = word_product(shared_ring, giant->x, giant->x);
  std::uint64_t product = 1;
  std::uint64_t other_product = 1;
  for (const WordPoint* baby = babies; baby + 3 <= end; baby += 3) {
    const std::uint64_t pair_sum = ring.add(baby[0].x, baby[1].x);
    const std::uint64_t pair_product = word_product(shared_ring, baby[0].x, baby[1].x);
    const std::uint64_t e1 = ring.add(pair_sum, baby[2].x);
    const std::uint64_t e2 = ring.add(pair_product, word_product(shared_ring, pair_sum, baby[2].x));
    const std::uint64_t rest =
        ring.subtract(word_product(shared_ring, e1, e2), word_product(shared_ring, pair_product, baby[2].x));
    for (const WordPoint* giant = giants; giant != babies; ++giant) {
      const std::uint64_t value =
          ring.add(ring.multiply(ring.add(giant->z, e2), ring.subtract(giant->x, e1)), rest);
      // Two products take turns, so that neither waits for itself.
      product = std::exchange(other_product, ring.multiply(product, value));
    }
  }
  return word_product(shared_ring, product, other_product);
}

}  // namespace

std::uint64_t try_word_curve(std::uint64_t n, std::uint64_t constant, std::uint64_t x,
                             const WordCurvePlan& plan) {
  const WordMontgomery ring(n);
  WordPoint points[WordCurvePlan::most_steps];
  WordPoint* const giants = points;
  WordPoint* const babies = points + plan.giant_steps;
  climb_ladder(ring, constant, {x, ring.one()}, plan.multiplier, plan.top_bit, babies);
  if (const std::uint64_t shared = gcd_word(babies[0].z, n); shared != 1) return shared;

  // Stage two. Every prime is a multiple of the stride, plus or minus one of 1, 7, 13, ... below the stride.
  const auto climb = [&](WordPoint base, std::uint32_t k, WordPoint* multiples) {
    climb_ladder(ring, constant, base, &k, 31 - std::countl_zero(k), multiples);
  };
  const std::uint32_t baby_steps = plan.stride / 6;
  WordPoint six_and_seven[2];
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
  WordPoint* end = babies;
  for (std::uint32_t index = 0; index < baby_steps; ++index) {
    if (index % 5 != 4 && (index % 7 != 1 || plan.stride % 7 != 0)) *end++ = babies[index];
  }
  share_denominator(ring, points, end - points);
  return gcd_word(multiply_differences(ring, giants, babies, end), n);
}

}  // namespace seminum::primes
