#pragma once

#include "text/expression/syntax.hpp"

namespace seminum::text {

/// The VariableReaders of the two dialects that have variables. `x2` is a name only in an equation.
bool read_variable(std::string_view text, std::string_view word, Token& token);
bool read_unknown(std::string_view text, std::string_view word, Token& token);

std::string name_of(VariableKey key);
/// In ASCII where it has such a form, and with `_` before an index, as every dialect reads it.
std::string spelling_of(VariableKey key);
bool is_greek_name(std::string_view word);

}  // namespace seminum::text
