#include "text/matrix/statements.hpp"

namespace seminum::text {
namespace {

constexpr const char* roman_numerals[] = {"i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x"};

bool is_alphanumeric(char32_t code) {
  return is_letter(code) || is_digit(code);
}

Span first_word(std::string_view text, Span statement) {
  Glyph glyph = glyph_at(up_to(text, statement), statement.begin);
  while (glyph.code != 0 && !is_space(glyph.code)) glyph = glyph_at(up_to(text, statement), glyph.end);
  return {statement.begin, glyph.begin};
}

Span last_word(std::string_view text, Span statement) {
  Span word = first_word(text, statement);
  while (word.end < statement.end) word = first_word(text, {visible_at(text, word.end).begin, statement.end});
  return word;
}

/// The end of a label that cannot be read as mathematics: `1)`, `a.`, `Eq. 2:` or a bullet. If there is none,
/// the start of the statement.
std::size_t end_of_sure_label(std::string_view text, Span statement) {
  text = up_to(text, statement);
  const Glyph first = glyph_at(text, statement.begin);
  if (first.code == U'•' || first.code - U'①' < 20) return first.end;
  Glyph glyph = first;
  while (is_alphanumeric(glyph.code)) glyph = glyph_at(text, glyph.end);
  if (glyph.begin == first.begin) return first.begin;
  if (std::size_t at = glyph.begin; skip_word(text, at, ")") || skip_word(text, at, ".)")) return at;
  const bool dotted = glyph.code == '.' && is_letter(first.code) && is_space(glyph_at(text, glyph.end).code);
  const std::size_t fallback = dotted ? glyph.end : first.begin;
  char32_t before = 0;
  for (glyph = first; is_alphanumeric(glyph.code) || is_one_of(glyph.code, ". ");
       glyph = glyph_at(text, glyph.end))
    before = glyph.code;
  // In 2x : 3 and 2x:3 the colon divides.
  const bool ends_label = glyph.code == ':' && before != ' ' && is_space(glyph_at(text, glyph.end).code) &&
                          (is_letter(first.code) || is_digit(before));
  return ends_label ? glyph.end : fallback;
}

/// A label that could also be a factor or a term: `(2)`, `[2]`, `(b)`, `(ii)` or `2.`.
struct Label {
  /// With its marks; empty if there is no label.
  Span whole{};
  Span name;
  bool is_number = false;
  /// Whether a space parts it from the equation.
  bool apart = false;
};

Label label_at(std::string_view text, Span span) {
  text = up_to(text, span);
  const Glyph first = glyph_at(text, span.begin);
  const bool bracketed = is_one_of(first.code, "([");
  Glyph glyph = bracketed ? glyph_at(text, first.end) : first;
  Label label{.name = {glyph.begin, glyph.begin}, .is_number = is_digit(glyph.code)};
  for (; label.is_number ? is_digit(glyph.code) : is_letter(glyph.code); glyph = glyph_at(text, glyph.end))
    label.name.end = glyph.end;
  const char32_t next = glyph_at(text, glyph.end).code;
  const bool closed =
      bracketed ? is_one_of(glyph.code, ")]") : glyph.code == '.' && label.is_number && !is_digit(next);
  if (!closed || label.name.empty()) return {};
  label.whole = {span.begin, glyph.end};
  label.apart = is_space(next);
  if (bracketed && next == ':') label.whole.end = glyph_at(text, glyph.end).end;
  label.apart |= label.whole.end != glyph.end;
  return label;
}

Label leading_label(std::string_view text, Span statement) {
  const Label label = label_at(text, statement);
  if (label.whole.empty()) return {};
  const char32_t after = visible_at(up_to(text, statement), label.whole.end).code;
  return is_one_of(after, "=*/^") ? Label{} : label;
}

Label trailing_label(std::string_view text, Span statement) {
  const Span word = last_word(text, statement);
  Label label = label_at(text, word);
  if (word.begin == statement.begin || label.whole.end != word.end || text[word.end - 1] == '.') return {};
  const Span before = last_word(text, trimmed(text, {statement.begin, word.begin}));
  label.apart = true;
  // A leader of dots or dashes goes with the label.
  if (trimmed(text, before, ".-").empty()
          ? before.end > before.begin + 1 && glyph_at(text, before.begin).end < before.end
          : copy_of(text, before) == "…") {
    label.whole.begin = before.begin;
    return label;
  }
  return trimmed(text, before, "=+-*/^").end == before.end && !trimmed(text, before, "=+-*/^").empty()
             ? label
             : Label{};
}

/// Whether the label is the number, the letter or the Roman numeral of the equation at this index.
bool counts(std::string_view text, const Label& label, std::size_t index) {
  const auto is_named = [&](const char* name) {
    std::size_t at = label.name.begin;
    return !label.whole.empty() && skip_word(text, at, name) && at == label.name.end;
  };
  const char letter[] = {static_cast<char>('a' + index % 26), '\0'};
  return is_named(message("{}", {index + 1}).c_str()) || is_named(letter) ||
         (index < std::size(roman_numerals) && is_named(roman_numerals[index]));
}

/// Mathematica prints coefficients as in `1. x + 2. y`.
bool has_dotted_coefficient(std::string_view text, Span rest) {
  text = up_to(text, rest);
  for (Glyph dot = find_any(text, rest, "."); dot.code != 0; dot = find_any(text, {dot.end, rest.end}, "."))
    if (is_letter(visible_at(text, dot.end).code)) return true;
  return false;
}

/// Labels that could be factors are labels if they count all the equations, and refused otherwise.
void remove_counting_labels(std::string_view text, std::vector<Span>& statements, bool leading) {
  const auto label_of = [&](Span statement) {
    return leading ? leading_label(text, statement) : trailing_label(text, statement);
  };
  bool all_count = true;
  bool all_apart = true;
  for (std::size_t index = 0; all_count && index < statements.size(); ++index) {
    const Label label = label_of(statements[index]);
    const Span rest{label.whole.end, statements[index].end};
    all_count = counts(text, label, index);
    all_apart &= all_count && label.apart && !(leading && has_dotted_coefficient(text, rest));
    // One label does not show counting, so it must make no difference as a factor.
    if (all_count && statements.size() == 1)
      all_count = label.is_number && !(leading && is_one_of(visible_at(text, rest.begin).code, "+-"));
  }
  for (Span& statement : statements) {
    const Label label = label_of(statement);
    if (all_count && all_apart) {
      statement = trimmed(
          text, leading ? Span{label.whole.end, statement.end} : Span{statement.begin, label.whole.begin});
    } else if (label.is_number && (label.apart || (all_count && statements.size() > 1))) {
      refuse_at(text, label.whole.begin,
                "{} could be a factor or the number of the equation; remove it, or multiply with *",
                {Excerpt{text, label.whole.begin, label.whole.end}});
    }
  }
}

}  // namespace

void remove_numbering(std::string_view text, std::vector<Span>& statements) {
  for (Span& statement : statements) {
    statement.begin = end_of_sure_label(text, statement);
    const std::string_view head = up_to(text, statement);
    const std::size_t tag = find_word(head, statement.begin, "\\tag{");
    if (find_any(head, {tag, statement.end}, "}").end == statement.end) statement.end = tag;
    statement = trimmed(text, statement);
  }
  remove_counting_labels(text, statements, true);
  remove_counting_labels(text, statements, false);
}

}  // namespace seminum::text
