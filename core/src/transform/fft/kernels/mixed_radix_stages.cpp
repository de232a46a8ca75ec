#include "base/heartbeat.hpp"
#include "transform/fft/mixed_radix.hpp"

namespace seminum::transform {
namespace {

using Root = UnitRoots::Root;

SEMINUM_INLINE ComplexPair in_both_lanes(const Root& root) {
  return {simd::splat(root.re), simd::splat(root.im)};
}

[[gnu::noinline]] void split_in_four(ComplexPair* points, std::size_t part, const Root* twiddles,
                                     std::size_t blocks) {
  for (const Root* end = twiddles + 3 * blocks; twiddles != end; twiddles += 3, points += 3 * part) {
    const ComplexPair first = in_both_lanes(twiddles[0]);
    const ComplexPair second = in_both_lanes(twiddles[1]);
    const ComplexPair third = in_both_lanes(twiddles[2]);
    for (const ComplexPair* stop = points + part; points != stop; ++points) {
      const QuarterValues values = at_quarter_turns(points, part, first, second, third);
      points[0] = values.at_one;
      points[part] = values.at_minus_i;
      points[2 * part] = values.at_minus_one;
      points[3 * part] = values.at_i;
    }
  }
}

/// Terms j and radix - j meet conjugate roots, so their sum takes the cosines and their difference the sines.
/// A `fixed_radix` other than zero lets the compiler unroll.
template <std::size_t fixed_radix>
[[gnu::noinline]] void split_in_odd(ComplexPair* points, std::size_t part, const Root* twiddles,
                                    std::size_t blocks, const Root* roots, std::size_t any_radix) {
  const std::size_t radix = fixed_radix != 0 ? fixed_radix : any_radix;
  constexpr std::size_t room = (fixed_radix != 0 ? fixed_radix : MixedRadix::largest_radix) / 2 + 1;
  for (; blocks > 0; --blocks, twiddles += radix - 1, points += (radix - 1) * part) {
    for (const ComplexPair* stop = points + part; points != stop; ++points) {
      ComplexPair sums[room];
      ComplexPair differences[room];
      const ComplexPair first = points[0];
      ComplexPair total = first;
      for (std::size_t input = 1; input <= radix / 2; ++input) {
        const ComplexPair lower = points[input * part] * in_both_lanes(twiddles[input - 1]);
        const ComplexPair upper = points[(radix - input) * part] * in_both_lanes(twiddles[radix - input - 1]);
        sums[input] = lower + upper;
        differences[input] = lower - upper;
        total = total + sums[input];
      }
      points[0] = total;
      for (std::size_t output = 1; output <= radix / 2; ++output) {
        ComplexPair cosines = first;
        ComplexPair sines{};
        std::size_t exponent = 0;
        for (std::size_t input = 1; input <= radix / 2; ++input) {
          exponent += exponent + output < radix ? output : output - radix;
          const ComplexPair root = in_both_lanes(roots[exponent]);
          cosines = cosines + ComplexPair{sums[input].re * root.re, sums[input].im * root.re};
          sines = sines + ComplexPair{differences[input].re * root.im, differences[input].im * root.im};
        }
        points[output * part] = plus_i_times(cosines, sines);
        points[(radix - output) * part] = minus_i_times(cosines, sines);
      }
    }
  }
}

}  // namespace

// Depth first until a block fits the first-level cache, and then stage by stage.
void MixedRadix::split(ComplexPair* points, const Stage* stage, std::size_t block) const {
  constexpr std::size_t cached_points = 32768 / sizeof(ComplexPair);
  heartbeat(8 * stage->radix * stage->part);
  for (std::size_t blocks = 1; stage->radix != 0; ++stage) {
    const auto [radix, part, roots] = *stage;
    const Root* twiddles = roots + radix + block * (radix - 1);
    if (radix == 4) {
      split_in_four(points, part, twiddles, blocks);
    } else {
      const auto kernel = radix == 3 ? split_in_odd<3> : radix == 5 ? split_in_odd<5> : split_in_odd<0>;
      kernel(points, part, twiddles, blocks, roots, radix);
    }
    block *= radix;
    blocks *= radix;
    if (radix * part <= cached_points) continue;
    for (std::size_t child = 0; child < radix; ++child)
      split(points + child * part, stage + 1, block + child);
    return;
  }
}

}  // namespace seminum::transform
