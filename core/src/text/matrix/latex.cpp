#include "text/matrix/forms.hpp"

namespace seminum::text {
namespace {

std::size_t after_closing(std::string_view text, std::size_t at, const char* closer) {
  return find_any(text, {at, text.size()}, closer).end;
}

/// Around a matrix there may be a name, fences and display marks, but no factor or power that would change
/// it.
void require_only_display(std::string_view text, Span span) {
  text = up_to(text, span);
  for (Glyph glyph = visible_at(text, span.begin); glyph.code != 0;) {
    std::size_t at = glyph.begin;
    if (skip_word(text, at, "\\begin{") || skip_word(text, at, "\\end{")) at = after_closing(text, at, "}");
    for (const char* mark : {"\\left", "\\right", "\\displaystyle"}) skip_word(text, at, mark);
    if (at == glyph.begin) {
      if (!is_one_of(glyph.code, "$\\()[]{}|.,;"))
        refuse_at(text, at, "{} stands outside the matrix", {Excerpt{text, at, span.end}});
      at = glyph.end;
    }
    glyph = visible_at(text, at);
  }
}

/// Where the first environment whose name ends in `matrix` or `array` begins.
std::size_t find_environment(std::string_view text, Span& name) {
  std::size_t at = 0;
  while ((at = find_word(text, at, "\\begin{")) < text.size()) {
    name = {after_closing(text, at, "{"), after_closing(text, at, "}")};
    const std::string_view head = up_to(text, name);
    if (head.ends_with("matrix}") || head.ends_with("{array}")) break;
    at = name.end;
  }
  return at;
}

}  // namespace

bool read_latex(std::string_view text, Grid& grid) {
  Span name;
  const std::size_t begin = find_environment(text, name);
  // An array may also lay out equations.
  if (begin == text.size() || find_any(text, {begin, text.size()}, "=").code != 0) return false;
  const Glyph equals = find_any(text, {0, begin}, "=");
  require_only_display(text, {equals.code == 0 ? 0 : equals.end, begin});
  std::size_t at = name.end;
  if (up_to(text, name).ends_with("array}")) at = after_closing(text, at, "}");
  // Some packages let a matrix name its columns, as in [cc|c].
  if (skip_word(text, at, "[")) at = after_closing(text, at, "]");
  const std::size_t end = find_word(text, at, "\\end{");
  if (end == text.size()) refuse_at(text, begin, "this \\begin has no \\end");
  require_only_display(text, {end, text.size()});
  text = up_to(text, {0, end});
  while (at < end) {
    at = visible_at(text, at).begin;
    if (skip_word(text, at, "\\hline")) continue;
    const Span row{at, find_word(text, at, "\\\\")};
    if (!row.empty()) add_row(grid, text, row, '&');
    at = row.end;
    if (skip_word(text, at, "\\\\") && skip_word(text, at, "[")) at = after_closing(text, at, "]");
  }
  return true;
}

}  // namespace seminum::text
