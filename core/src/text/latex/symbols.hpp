#pragma once

#include <string>
#include <string_view>

namespace seminum::text {

/// A sign or a word with its spelling in maths mode.
struct LatexSymbol {
  std::string_view text;
  const char* latex;
};

/// The operator, relation or mark that `rest` begins with, or null.
const LatexSymbol* operator_at(std::string_view rest);

/// A name that is not an operator: a letter, a Greek letter's name, a function's or a plain word.
std::string name_in_latex(std::string_view name);

/// For a function that has a notation of its own, the pattern that takes its arguments. Else null.
const char* notation_of(std::string_view function);

/// Words as `\text{...}`, escaped. What is not printable ASCII becomes a question mark.
std::string words_in_latex(std::string_view words);

}  // namespace seminum::text
