#include "text/latex/symbols.hpp"

#include "base/fail.hpp"
#include "text/glyph.hpp"

namespace seminum::text {
namespace {

/// A longer sign stands before any that it begins with.
constexpr LatexSymbol latex_operators[] = {
    {"<->", "\\leftrightarrow "},
    {"<-", "\\leftarrow "},
    {"->", "\\to "},
    {"=>", "\\Rightarrow "},
    {"<=", "\\le "},
    {">=", "\\ge "},
    {"!=", "\\ne "},
    {"~=", "\\approx "},
    {"+-", "\\pm "},
    {"=", "="},
    {"<", "<"},
    {">", ">"},
    {"+", "+"},
    {"-", "-"},
    {"|", "\\mid "},
    {":", ":"},
    {",", ",\\allowbreak\\ "},
    {";", ";\\allowbreak\\quad "},
    {"no solution", "\\text{no solution}"},
    {"mod ", "\\bmod "},
    {"or ", "\\quad\\allowbreak\\text{or}\\quad "},
    {"and ", "\\quad\\allowbreak\\text{and}\\quad "},
};

constexpr LatexSymbol latex_notations[] = {
    {"sqrt", "\\sqrt{{}}"},
    {"cbrt", "\\sqrt[3]{{}}"},
    {"abs", "\\left|{}\\right|"},
    {"floor", "\\left\\lfloor {}\\right\\rfloor "},
    {"ceil", "\\left\\lceil {}\\right\\rceil "},
    {"binomial", "\\binom{{}}{{}}"},
    {"jacobi", "\\left(\\frac{{}}{{}}\\right)"},
};

constexpr std::string_view names_with_commands =
    " alpha beta gamma delta epsilon zeta theta kappa lambda mu nu pi rho sigma tau chi psi omega"
    " Delta Theta Phi Omega gcd det exp log ln sin cos min max deg ";

}  // namespace

const LatexSymbol* operator_at(std::string_view rest) {
  for (const LatexSymbol& symbol : latex_operators) {
    if (rest.starts_with(symbol.text)) return &symbol;
  }
  return nullptr;
}

std::string name_in_latex(std::string_view name) {
  if (name.size() == 1) return std::string(name);
  if (name == "phi") return "\\varphi ";
  const bool has_command = names_with_commands.find(message(" {} ", {name})) != std::string_view::npos;
  return message(has_command ? "\\{} " : "\\operatorname{{}}", {name});
}

const char* notation_of(std::string_view function) {
  for (const LatexSymbol& symbol : latex_notations) {
    if (function == symbol.text) return symbol.latex;
  }
  return nullptr;
}

std::string words_in_latex(std::string_view words) {
  std::string out = "\\text{";
  for (const char letter : words) {
    if (is_one_of(letter, "\\^~")) {
      out += letter == '\\'  ? "\\textbackslash{}"
             : letter == '^' ? "\\textasciicircum{}"
                             : "\\textasciitilde{}";
    } else if (is_one_of(letter, "<>|")) {
      out += message("${}$", {letter});
    } else {
      if (is_one_of(letter, "{}$&#%_")) out += '\\';
      out += letter >= ' ' && letter <= '~' ? letter : '?';
    }
  }
  return out + '}';
}

}  // namespace seminum::text
