#pragma once

#include <string>
#include <string_view>

namespace seminum {

/// A formula in the input syntax, such as `x_1 = (1 + sqrt(5))/2`, for LaTeX's maths mode. It is typeset as
/// written and not evaluated. Whatever is not mathematics stays text, so no input becomes a command.
std::string to_latex(std::string_view formula);

}  // namespace seminum
