#pragma once

#include "text/matrix/rows.hpp"

/// Cutting the text of a system into its equations, before any is read.
namespace seminum::text {

/// The equations in a span, which ends the text. Titles and comments go to `skipped`.
std::vector<Span> split_statements(std::string_view text, Span all, std::vector<std::string>& skipped);

/// Leaves out the numbers of the equations, as in `1) x = 3` and `x = 3 (1)`.
void remove_numbering(std::string_view text, std::vector<Span>& statements);

}  // namespace seminum::text
