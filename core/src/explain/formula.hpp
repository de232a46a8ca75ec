#pragma once

#include <initializer_list>
#include <string>

#include "explain/cell_source.hpp"

namespace seminum::explain {

/// The pattern with each `{}` replaced by the next value, in parentheses where its neighbours call for them:
/// `{} * {}` with -2 and "x + 1" is `-2 * (x + 1)`. A string is taken as a formula.
std::string formula(const char* pattern, std::initializer_list<CellSource> values);

/// The same as a line's text, in which `{?}` marks the value that the step works out.
void fill_line(Line& line, const char* pattern, std::initializer_list<CellSource> values);

}  // namespace seminum::explain
