#pragma once

#include <string>

namespace seminum {

/// Adds a term, which is no sum itself, to the text of a sum: `3 - 2x`, never `3 + -2x`. A 0 is left out.
/// A sum without terms is empty or `0`.
void extend_sum(std::string& sum, const std::string& term);

}  // namespace seminum
