#include "seminum/text/latex.hpp"

#include <algorithm>
#include <vector>

#include "base/fail.hpp"
#include "seminum/base/limits.hpp"
#include "text/latex/symbols.hpp"

namespace seminum {
namespace {

/// Typeset mathematics.
struct Box {
  std::string latex;
  /// The same without the parentheses around it, for above a bar or in an exponent.
  std::string bare;
  /// Whether it is one fraction without a sign, which needs no parentheses between operators.
  bool is_fraction = false;
};

Box plain_box(const std::string& latex) {
  return {latex, latex};
}

/// Recursive descent. A product is collected from the left, so that `/` can take it as a numerator.
class Typesetter {
 public:
  explicit Typesetter(std::string_view formula) : rest_(formula) {}

  std::string whole() {
    std::string out = sequence(false).latex;
    // Only a closing bracket without a partner stops a sequence early.
    while (!rest_.empty()) {
      out += take(1);
      out += sequence(false).latex;
    }
    return out;
  }

 private:
  static constexpr std::string_view digits = "0123456789";
  static constexpr std::string_view letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

  std::string_view take(std::size_t length) {
    const std::string_view taken = rest_.substr(0, length);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  std::string_view take_run(std::string_view of) { return take(rest_.find_first_not_of(of)); }

  bool skip(std::string_view expected) {
    return rest_.starts_with(expected) && !take(expected.size()).empty();
  }

  [[nodiscard]] bool is_at(std::string_view any, std::size_t offset = 0) const {
    return offset < rest_.size() && any.find(rest_[offset]) != std::string_view::npos;
  }

  [[nodiscard]] bool is_at_operand() const {
    return !rest_.empty() && !is_at(")]") && !rest_.starts_with("(mod ") &&
           text::operator_at(rest_) == nullptr;
  }

  /// Products and the operators between them, up to a closing bracket.
  Box sequence(bool stops_at_comma) {
    Box out;
    std::size_t last_clause = 0;
    for (take_run(" "); !rest_.empty() && !is_at(stops_at_comma ? ")]," : ")]"); take_run(" ")) {
      const bool is_first = out.latex.empty();
      out.is_fraction = false;
      if (skip("(mod ")) {
        std::size_t at = last_clause;
        while ((at = out.latex.find('=', at)) != std::string::npos) out.latex.replace(at, 1, "\\equiv ");
        at = last_clause;
        while ((at = out.latex.find("\\ne ", at)) != std::string::npos)
          out.latex.replace(at, 4, "\\not\\equiv ");
        out.latex += message("\\allowbreak\\ (\\mathrm{mod}\\ {})", {nested(false).latex});
        skip(")");
        last_clause = out.latex.size();
      } else if (const text::LatexSymbol* symbol = text::operator_at(rest_)) {
        take(symbol->text.size());
        out.latex += symbol->latex;
        if (symbol->text == ";") last_clause = out.latex.size();
      } else {
        const Box term = product();
        out.latex += term.latex;
        out.is_fraction = is_first && term.is_fraction;
      }
    }
    return out;
  }

  Box nested(bool stops_at_comma) {
    descend();
    Box inner = sequence(stops_at_comma);
    --depth_;
    return inner;
  }

  void descend() {
    if (++depth_ <= limits::formula_depth) return;
    fail(ErrorCode::limit_exceeded, "the formula nests deeper than {}", {limits::formula_depth});
  }

  /// A tight `/` takes what stands tight before it, as in `2 * 3/4`. A spaced one takes the whole product.
  Box product() {
    std::string before;
    Box run = power();
    for (;;) {
      const bool is_spaced = !take_run(" ").empty();
      if (skip("/")) {
        const std::string numerator = is_spaced && !before.empty() ? before + run.latex : run.bare;
        if (is_spaced) before.clear();
        run = plain_box(message("\\frac{{}}{{}}", {numerator, signed_power().bare}));
        run.is_fraction = true;
        continue;
      }
      const bool has_star = skip("*");
      if (!has_star && !is_at_operand()) break;
      take_run(" ");
      const bool would_run_together = is_at(digits) || is_at("-(");
      Box factor = signed_power();
      // Without a dot, 2(1/2) would look like a mixed number.
      const bool needs_dot = factor.is_fraction || (has_star && (is_spaced || would_run_together));
      if (is_spaced) {
        before += run.latex;
        before += needs_dot ? "\\cdot " : "\\;";
        run = std::move(factor);
      } else {
        run.latex += needs_dot ? "\\cdot " : "";
        run.latex += factor.latex;
        run.bare = run.latex;
        run.is_fraction = false;
      }
    }
    return {before + run.latex, "", before.empty() && run.is_fraction};
  }

  Box signed_power() {
    take_run(" ");
    return skip("-") ? plain_box('-' + power().latex) : power();
  }

  Box power() {
    descend();
    Box base = operand();
    if (base.is_fraction && !is_at("^!")) base.latex = base.bare;
    while (is_at("!'") && !rest_.starts_with("!=")) base = plain_box(base.latex + std::string(take(1)));
    if (skip("^")) base = plain_box(message("{{}}^{{}}", {base.latex, signed_power().bare}));
    --depth_;
    return base;
  }

  Box operand() {
    if (!is_at_operand()) return {};
    if (is_at(digits)) return plain_box(number());
    if (is_at(letters)) return plain_box(named());
    if (rest_.starts_with("[[")) return plain_box(matrix("bmatrix"));
    if (is_at("([")) return bracketed();
    if (skip("...")) return plain_box("\\dots ");
    if (skip("?")) return plain_box("\\boxed{?}");
    if (!skip("\"")) return plain_box(text::words_in_latex(take(1)));
    const std::string_view words = take(rest_.find('"'));
    skip("\"");
    return plain_box(text::words_in_latex(words));
  }

  Box bracketed() {
    const bool is_round = take(1) == "(";
    const std::size_t start = rest_.size();
    const Box inner = nested(false);
    // Braces keep a short vector on one line.
    constexpr std::size_t longest_unbroken = 28;
    const char* list = start - rest_.size() <= longest_unbroken && inner.latex.find(',') != std::string::npos
                           ? "{[{}]}"
                           : "[{}]";
    take(1);
    // Only plain brackets let a line break inside them.
    const bool is_tall = inner.latex.size() < 80 && inner.latex.find("\\frac") != std::string::npos;
    const char* pattern = is_round ? (is_tall ? "\\left({}\\right)" : "({})") : list;
    const std::string latex = message(pattern, {inner.latex});
    return {latex, is_round ? inner.latex : latex, is_round && inner.is_fraction};
  }

  /// A long number may break between groups of its digits.
  static std::string breakable(std::string_view run) {
    constexpr std::size_t group = 10;
    if (run.size() <= 2 * group) return std::string(run);
    std::string out;
    for (std::size_t at = 0; at < run.size(); at += group)
      out += message(at == 0 ? "{}" : "\\allowbreak {}", {run.substr(at, group)});
    return out;
  }

  std::string number() {
    std::string out = breakable(take_run(digits));
    if (is_at(".") && !rest_.starts_with("...")) {
      out += take(1);
      out += breakable(take_run(digits));
      if (is_at("(") && is_at(digits, 1) && is_at(")", rest_.find_first_not_of(digits, 1))) {
        take(1);
        out += message("\\overline{{}}", {take_run(digits)});
        take(1);
      }
    }
    const std::size_t sign = is_at("+-", 1) ? 1 : 0;
    if (is_at("e") && is_at(digits, 1 + sign)) {
      const char* pattern = take(1 + sign) == "e-" ? "\\times 10^{-{}}" : "\\times 10^{{}}";
      out += message(pattern, {take_run(digits)});
    }
    return out + subscript();
  }

  std::string subscript() {
    if (!skip("_")) return "";
    if (is_at("(")) return message("_{{}}", {bracketed().bare});
    return message("_{{}}", {is_at(digits) ? take_run(digits) : take_run(letters)});
  }

  std::string named() {
    const std::string_view name = take_run(letters);
    if (name == "det" && rest_.starts_with("([[")) {
      take(1);
      std::string determinant = matrix("vmatrix");
      skip(")");
      return determinant;
    }
    const char* notation = text::notation_of(name);
    if (notation != nullptr && skip("(")) {
      const std::string first = nested(true).latex;
      const std::string second = skip(",") ? nested(false).latex : "";
      skip(")");
      return message(notation, {first, second});
    }
    std::string out = text::name_in_latex(name);
    out += subscript();
    // These are functions, whose argument is no factor: f(1/2) and f'(2) stay whole.
    if (name != "f" && name != "g" && name != "h" && name != "T" && name != "exp" && name != "log")
      return out;
    out += take_run("'");
    return is_at("(") ? out + bracketed().latex : out;
  }

  std::string matrix(const char* environment) {
    std::string cells;
    std::size_t columns = 0;
    for (take(1); skip("["); take_run(" ,")) {
      if (columns > 0) cells += "\\\\[2pt] ";
      std::size_t count = 0;
      do {
        cells += message(count++ == 0 ? "{}" : " & {}", {nested(true).latex});
      } while (skip(","));
      columns = std::max(columns, count);
      skip("]");
    }
    skip("]");
    // The matrix environments of amsmath take ten columns.
    if (columns <= 10) return message("\\begin{{}}{}\\end{{}}", {environment, cells, environment});
    return message(environment[0] == 'v' ? "\\left|\\begin{array}{{}}{}\\end{array}\\right|"
                                         : "\\left[\\begin{array}{{}}{}\\end{array}\\right]",
                   {std::string(columns, 'c'), cells});
  }

  std::string_view rest_;
  std::size_t depth_ = 0;
};

}  // namespace

std::string to_latex(std::string_view formula) {
  if (formula.size() > limits::formula_length) {
    fail(ErrorCode::limit_exceeded, "the formula has {} characters, more than the limit of {}",
         {formula.size(), limits::formula_length});
  }
  return Typesetter(formula).whole();
}

}  // namespace seminum
