#pragma once

#include "seminum/explain/steps.hpp"

namespace seminum::explain {

enum class StepStyle { text, markdown, latex };

/// Each table under its title, then the counts. Titles and cells are escaped, so none of them becomes markup.
std::string format_steps(const Steps& steps, StepStyle style = StepStyle::text);

/// Each worked line with its note: as text, as a Markdown list with formulas, or as LaTeX paragraphs.
std::string format_lines(const Steps& steps, StepStyle style = StepStyle::text);

}  // namespace seminum::explain
