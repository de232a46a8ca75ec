#pragma once

#include "text/matrix/rows.hpp"

/// The call that may wrap a matrix in brackets: `np.array(...)`, `matrix(QQ, 2, 2, ...)` or `Int64[...]`.
namespace seminum::text {

struct Constructor {
  bool is_call = false;
  /// Sage's ring, where it changes what the entries mean.
  Span modular_ring{};
  /// How many of the two sizes are given.
  std::size_t sizes = 0;
  StatedSize size;
};

/// Steps over all that comes before the entries.
Constructor open_constructor(std::string_view text, Glyph& glyph);
/// Steps over all that comes after them.
void close_constructor(std::string_view text, const Constructor& constructor, Glyph& glyph);
/// Cuts a flat list into rows of the size that the call gives.
void apply_constructor(std::string_view text, const Constructor& constructor, Grid& grid);

}  // namespace seminum::text
