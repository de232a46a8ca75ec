#include "text/expression/evaluator.hpp"
#include "text/matrix/forms.hpp"

namespace seminum::text {
namespace {

/// Python, MATLAB, Julia, Sage and R.
constexpr const char* prompts[] = {">>>", ">>", "julia>", "sage:", ">"};
/// What follows the size in the titles of Julia, MATLAB and R.
constexpr const char* class_words[] = {"matrix", "array", "vector", "{"};

bool holds(std::string_view text, Span line, const char* word) {
  return find_word(up_to(text, line), line.begin, word) < line.end;
}

/// Steps over spaces and the word, or stays.
bool skip_spaced(std::string_view line, std::size_t& at, const char* word) {
  std::size_t after = visible_at(line, at).begin;
  if (!skip_word(line, after, word)) return false;
  at = after;
  return true;
}

/// `2×3`, `2x3` or `2 x 3`.
bool take_size(std::string_view line, std::size_t& at, StatedSize& size) {
  size.position = at;
  return take_count(line, at, size.rows) && (skip_spaced(line, at, "*") || skip_spaced(line, at, "x")) &&
         take_count(line, at, size.columns);
}

/// Reads the lines that a program prints around a matrix, and blanks them so that positions stay true.
class Console {
 public:
  Console(std::string_view text, Grid& grid) : text_(text), grid_(grid) {}

  std::string read() {
    std::size_t at = 0;
    for (;;) {
      // `A =` is left to the reader of the form, unless one of these lines follows it.
      const Span assignment = take_assignment_line(text_, at);
      Span line = take_filled_line(text_, at);
      if (line.empty()) break;
      line = trimmed(text_, {after_output_mark(line), line.end});
      if (line.empty()) continue;
      if (!is_command(line) && !read_size_title(line) && !read_scale(line)) break;
      drop(assignment);
      drop(line);
    }
    for (std::size_t end = text_.size();;) {
      const Span line = last_line_before(end);
      if (line.begin < at || !read_footer(line)) break;
      drop(line);
      end = line.begin;
    }
    return std::move(blanked_);
  }

 private:
  void blank(Span span) {
    if (blanked_.empty()) blanked_ = text_;
    for (std::size_t at = span.begin; at < span.end; ++at) blanked_[at] = ' ';
  }

  void drop(Span line) {
    if (line.empty()) return;
    add_skipped(grid_.skipped, text_, line);
    blank(line);
    grid_.has_title = true;
  }

  [[nodiscard]] Span last_line_before(std::size_t end) const {
    while (end > 0 && is_one_of(text_[end - 1], " \t\r\n")) --end;
    std::size_t begin = end;
    while (begin > 0 && !is_one_of(text_[begin - 1], "\r\n")) --begin;
    return trimmed(text_, {begin, end});
  }

  /// IPython's `Out[3]:`, which the output may follow on the same line.
  std::size_t after_output_mark(Span line) {
    const std::string_view text = up_to(text_, line);
    std::size_t at = line.begin;
    std::size_t count = 0;
    if (!skip_spaced(text, at, "out[") || !take_count(text, at, count) || !skip_word(text, at, "]:"))
      return line.begin;
    blank({line.begin, at});
    return at;
  }

  /// A prompt and a name. Markdown quotes with > too, so there an equation is no command.
  [[nodiscard]] bool is_command(Span line) const {
    const std::string_view text = up_to(text_, line);
    if (pattern_of(text, line).starts_with("In [0]:")) return true;
    for (const char* prompt : prompts) {
      std::size_t at = line.begin;
      if (!skip_word(text, at, prompt)) continue;
      const bool may_be_quoted = prompt[1] == '\0' && holds(text, line, "=") && !holds(text, line, "(");
      return is_letter(visible_at(text, at).code) && !may_be_quoted;
    }
    return false;
  }

  /// `2×2 Matrix{Int64}:`, `3-element Vector{Int64}:`, `2×2 int32 matrix`, `A = 2×2` or `# A tibble: 2 × 2`.
  bool read_size_title(Span line) {
    const std::string_view text = up_to(text_, line);
    const Glyph equals = find_any(text, line, "=");
    const bool named = equals.code != 0 && is_letter(glyph_at(text, line.begin).code) &&
                       text.find("×", line.begin) != std::string_view::npos;
    std::size_t at = named ? equals.end : line.begin;
    const bool tibble = skip_word(text, at, "# a tibble:");
    StatedSize size;
    if (std::size_t after = at; take_count(text, after, size.rows) && skip_word(text, after, "-element ")) {
      size = {size.rows, 1, at};
      at = after;
    } else if (!take_size(text, at, size)) {
      return false;
    }
    if (at == line.end) {
      // `x = 2×3` alone is an equation.
      const std::size_t next = visible_at(text_, at).begin;
      if (!tibble && (!named || next == text_.size() || holds(text_, {next, text_.size()}, "=")))
        return false;
    } else {
      std::string rest = copy_of(text, {at, line.end});
      for (char& letter : rest)
        letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter | 0x20) : letter;
      bool has_class = rest.find(" with eltype ") != std::string::npos;
      for (const char* word : class_words) has_class |= rest.find(word) != std::string::npos;
      if (!has_class) return false;
      if (glyph_at(text, at).code == '*') refuse_at(text, at, "this array has more than two dimensions");
      if (!is_letter(visible_at(text, at).code)) return false;
      grid_.dots_are_zeros = true;
      // A person's title, such as "2×2 matrix and right side", need not count every column.
      if (rest.find('{') == std::string::npos && !rest.ends_with("bitmatrix:")) return true;
    }
    grid_.stated_size = size;
    return true;
  }

  /// MATLAB's common factor, `1.0e+03 *`.
  bool read_scale(Span line) {
    const Span factor = trimmed(text_, line, "*");
    const std::string pattern = pattern_of(text_, factor);
    if (factor.end == line.end || (pattern != "0.0e+0" && pattern != "0.0e-0") || grid_.scale) return false;
    grid_.scale = evaluate_part(text_, factor.begin, factor.end, Dialect::number);
    return true;
  }

  /// A waiting prompt, or what pandas prints last: `[2 rows x 3 columns]`, and `dtype: int64` under a Series.
  bool read_footer(Span line) {
    const std::string_view text = up_to(text_, line);
    for (const char* prompt : prompts)
      if (std::size_t at = line.begin; skip_word(text, at, prompt) && at == line.end) return true;
    std::size_t at = line.begin;
    if (skip_word(text, at, "dtype: ") || (skip_word(text, at, "name: ") && holds(text, line, ", dtype: "))) {
      grid_.has_index = true;
      return true;
    }
    if (skip_word(text, at, "[ reached "))
      refuse_at(text, line.begin, "{} says that entries were left out in printing",
                {Excerpt{text, line.begin, line.end}});
    StatedSize size{.position = at};
    if (!skip_word(text, at, "[") || !take_count(text, at, size.rows) || !skip_word(text, at, " rows x") ||
        !take_count(text, at, size.columns) || !skip_word(text, at, " columns]") || at != line.end)
      return false;
    grid_.stated_size = size;
    return true;
  }

  std::string_view text_;
  Grid& grid_;
  std::string blanked_;
};

}  // namespace

std::string without_console_lines(std::string_view text, Grid& grid) {
  return Console(text, grid).read();
}

}  // namespace seminum::text
