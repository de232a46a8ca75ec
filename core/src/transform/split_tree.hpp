#pragma once

#include "transform/shape.hpp"

namespace seminum::transform {

/// Walks the radix-4 stages of a Shape from the given depth: depth first until a block fits the first-level
/// cache, then stage by stage. `stage(offset, quarter, depth, first_block, blocks)` handles consecutive
/// blocks of 4 * quarter points from the offset. Forward transforms go from the root down and inverse ones
/// back up.
template <bool from_root, class Stage>
void walk_stages(Shape shape, unsigned depth, std::size_t block, std::size_t cached_points,
                 const Stage& stage) {
  const std::size_t points = shape.points() >> depth;
  const std::size_t offset = block * points;
  if (points <= cached_points) {
    for (unsigned step = 0; depth + step < shape.levels; step += 2) {
      const unsigned below = from_root ? step : shape.levels - depth - 2 - step;
      stage(offset, points >> (below + 2), depth + below, block << below, std::size_t{1} << below);
    }
    return;
  }
  if (from_root) stage(offset, points / 4, depth, block, 1);
  for (std::size_t child = 0; child < 4; ++child)
    walk_stages<from_root>(shape, depth + 2, 4 * block + child, cached_points, stage);
  if (!from_root) stage(offset, points / 4, depth, block, 1);
}

/// All the radix-4 stages. With an odd number of levels they start below one radix-2 stage, which is the
/// caller's.
template <bool from_root, class Stage>
void walk_stages(Shape shape, std::size_t point_bytes, const Stage& stage) {
  constexpr std::size_t cache_bytes = 32768;
  const unsigned depth = shape.levels % 2;
  for (std::size_t block = 0; block <= depth; ++block)
    walk_stages<from_root>(shape, depth, block, cache_bytes / point_bytes, stage);
}

}  // namespace seminum::transform
