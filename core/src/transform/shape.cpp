#include "transform/shape.hpp"

#include <algorithm>

namespace seminum::transform {

Shape Shape::at_least(std::size_t length) {
  // Three levels make the points a multiple of eight.
  for (unsigned levels =
           std::max(7U, static_cast<unsigned>(std::bit_width(length))) - 4 - (length >= 128 ? 1 : 0);
       ; ++levels) {
    for (const Shape shape :
         {Shape{3, levels}, Shape{4, levels}, Shape{5, levels}, Shape{3, levels + 1}, Shape{7, levels}}) {
      if (shape.length() >= length) return shape;
    }
  }
}

std::uint32_t reverse_bits(std::uint32_t value, unsigned bits) {
  std::uint32_t reversed = 0;
  for (unsigned bit = 0; bit < bits; ++bit) reversed = (reversed << 1) | ((value >> bit) & 1);
  return reversed;
}

}  // namespace seminum::transform
