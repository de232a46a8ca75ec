#include <cmath>

#include "seminum/explain/format.hpp"
#include "support/support.hpp"

using namespace seminum;

namespace {

std::string formatted_cell(const explain::Cell& cell, explain::StepStyle style) {
  return format_steps({{{"T", {"c"}, {{cell}}}}, {}}, style);
}

bool cell_prints_as(const explain::Cell& cell, explain::StepStyle style, std::string_view expected) {
  const std::string text = formatted_cell(cell, style);
  return text.find(expected) != std::string::npos;
}

}  // namespace

TEST_CASE("steps print as text, Markdown and LaTeX") {
  const explain::Steps steps{
      {{"Halve",
        {"what", "value"},
        {{std::string("start"), Integer(-100)}, {std::string("end"), Rational(1, 2)}}}},
      {{"divisions", 2}, {"additions", 0}},
      true};
  const std::string ending =
      "\n\nSome rows are left out; the counts are whole.\n\nCounts: divisions 2, additions 0";
  CHECK(format_steps(steps) == "Halve\nwhat   value\n----   -----\nstart   -100\nend      1/2" + ending);
  CHECK(format_steps(steps, explain::StepStyle::markdown) ==
        "### Halve\n\n| what  | value |\n| ----  | ----: |\n| start |  -100 |\n| end   |   1/2 |" + ending);
  CHECK(format_steps(steps, explain::StepStyle::latex) ==
        "\\noindent\\textbf{Halve}\n\n\\begin{tabular}{lr}\nwhat & value \\\\\n\\hline\nstart & $-100$ \\\\\n"
        "end & $\\frac{1}{2}$ \\\\\n\\end{tabular}" +
            ending);
  CHECK(explain::format_steps({}).empty());
}

TEST_CASE("the names of counts print as words") {
  CHECK(explain::format_steps({{}, {{"worstCaseDivisions", 8}, {"FFTs", 3}, {"calls of F", 1}}}) ==
        "Counts: worst case divisions 8, FFTs 3, calls of F 1");
}

TEST_CASE("text in steps stays text") {
  CHECK(cell_prints_as(std::string("<b>|[a](http://b)*_`\n#"), explain::StepStyle::markdown,
                       R"(\<b\>\|\[a\](http\://b)\*\_\` \#)"));
  CHECK(cell_prints_as(std::string("[\\input{a}$&%^"), explain::StepStyle::latex,
                       R"({[}\textbackslash{}input\{a\}\$\&\%\textasciicircum{})"));
  CHECK(cell_prints_as(std::string("a\x1b[2J\nb"), explain::StepStyle::text, "a [2J b"));
}

TEST_CASE("doubles in steps print with their fewest digits") {
  const std::pair<double, const char*> cases[] = {{0, "0"},
                                                  {3, "3"},
                                                  {-0.1, "-0.1"},
                                                  {0.1 + 0.2, "0.30000000000000004"},
                                                  {1e-6, "0.000001"},
                                                  {1e-20, "1e-20"},
                                                  {-2.5e300, "-2.5e+300"},
                                                  {5e-324, "5e-324"},
                                                  {HUGE_VAL, "Infinity"}};
  for (const auto& [number, expected] : cases) {
    const std::string text = formatted_cell(number, explain::StepStyle::text);
    CHECK(text.substr(text.rfind('\n') + 1) == expected);
  }
}
