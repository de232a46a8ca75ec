#include <algorithm>

#include "base/buffer.hpp"
#include "base/tuning.hpp"
#include "integer/limbs.hpp"

namespace seminum::limbs {
namespace {

void karatsuba_level(Limb* product, View a, View b, Limb* scratch);

void karatsuba_or_classical(Limb* product, View a, View b, Limb* scratch) {
  if (a.size() < b.size()) std::swap(a, b);
  if (b.size() < (same(a, b) ? tuning::square_karatsuba : tuning::mul_karatsuba))
    return mul_classical(product, a, b);
  karatsuba_level(product, a, b, scratch);
}

/// Writes |low - high| in low.size() limbs and returns whether high was the larger.
bool distance(Limb* result, View low, View high) {
  const bool low_is_longer =
      std::any_of(low.data() + high.size(), low.data() + low.size(), [](Limb limb) { return limb != 0; });
  if (low_is_longer || compare(low.first(high.size()), high) >= 0) {
    subtract(result, low, high);
    return false;
  }
  subtract(result, high, low.first(high.size()));
  std::fill(result + high.size(), result + low.size(), 0);
  return true;
}

/// Cuts the long operand into pieces as long as the short one.
void multiply_by_pieces(Limb* product, View a, View b, Limb* scratch) {
  const std::size_t step = b.size();
  karatsuba_or_classical(product, a.first(step), b, scratch);
  for (std::size_t start = step; start < a.size(); start += step) {
    const View piece = a.subspan(start, std::min(step, a.size() - start));
    karatsuba_or_classical(scratch, piece, b, scratch + 2 * step);
    add(product + start, {scratch, piece.size() + step}, {product + start, step});
  }
}

/// a0 b1 + a1 b0 = a0 b0 + a1 b1 - (a0 - a1)(b0 - b1); differences, unlike sums, need no extra limb.
void karatsuba_level(Limb* product, View a, View b, Limb* scratch) {
  const std::size_t half = (a.size() + 1) / 2;
  if (b.size() <= half) return multiply_by_pieces(product, a, b, scratch);
  const std::size_t size = a.size() + b.size();
  const View a_distance(product, half);
  const View b_distance = same(a, b) ? a_distance : View(product + half, half);
  const bool a_rises = distance(product, a.first(half), a.subspan(half));
  const bool b_rises = same(a, b) ? a_rises : distance(product + half, b.first(half), b.subspan(half));

  Limb* middle = scratch;
  const View middle_view(middle, 2 * half);
  scratch += 2 * half + 1;
  karatsuba_or_classical(middle, a_distance, b_distance, scratch);
  karatsuba_or_classical(product, a.first(half), b.first(half), scratch);
  karatsuba_or_classical(product + 2 * half, a.subspan(half), b.subspan(half), scratch);

  const View low(product, 2 * half);
  Limb top = a_rises == b_rises ? 0 - subtract(middle, low, middle_view) : add(middle, low, middle_view);
  top += add(middle, middle_view, {product + 2 * half, size - 2 * half});
  middle[2 * half] = top;
  add(product + half, {product + half, size - half}, {middle, std::min(2 * half + 1, size - half)});
}

}  // namespace

void mul_karatsuba(Limb* product, View a, View b) {
  if (b.size() < 2) return mul_classical(product, a, b);
  // A level takes at most its length plus two, and lengths halve.
  const Buffer<Limb> scratch(2 * std::min(a.size(), 2 * b.size()) + 128);
  karatsuba_level(product, a, b, scratch.data());
}

}  // namespace seminum::limbs
