#pragma once

#include "seminum/explain/steps.hpp"

namespace seminum::explain {

enum class StepStyle { text, markdown, latex };

/// Each table under its title, then the counts. Titles and cells are escaped, so none of them becomes markup.
std::string format_steps(const Steps& steps, StepStyle style = StepStyle::text);

}  // namespace seminum::explain
