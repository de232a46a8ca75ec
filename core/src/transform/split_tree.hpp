#pragma once

#include "base/heartbeat.hpp"
#include "transform/shape.hpp"

namespace seminum::transform {

/// Consecutive blocks among the 2^depth that lie `depth` splits below the first.
struct Blocks {
  unsigned depth;
  std::size_t first;
  std::size_t count;

  /// The same points, so many splits further down.
  [[nodiscard]] Blocks below(unsigned splits) const {
    return {depth + splits, first << splits, count << splits};
  }
  /// The points in one block, and the place of the first.
  [[nodiscard]] std::size_t size(Shape shape) const { return shape.points() >> depth; }
  [[nodiscard]] std::size_t offset(Shape shape) const { return first * size(shape); }
};

/// Walks the radix-4 stages below these blocks: `split` on the way down, `at_leaves` at the bottom and `join`
/// on the way back up. It goes depth first until the blocks fit the first-level cache, and then stage by
/// stage.
template <class Split, class AtLeaves, class Join>
void walk_stages(Shape shape, Blocks blocks, std::size_t point_bytes, const Split& split,
                 const AtLeaves& at_leaves, const Join& join) {
  constexpr std::size_t cache_bytes = 32768;
  if (blocks.depth == shape.levels) return at_leaves(blocks);
  const std::size_t together =
      blocks.count * blocks.size(shape) <= cache_bytes / point_bytes ? blocks.count : 1;
  for (std::size_t done = 0; done < blocks.count; done += together) {
    const Blocks part{blocks.depth, blocks.first + done, together};
    heartbeat(blocks.size(shape));
    split(part);
    walk_stages(shape, part.below(2), point_bytes, split, at_leaves, join);
    join(part);
  }
}

}  // namespace seminum::transform
