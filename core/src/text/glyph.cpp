#include "text/glyph.hpp"

#include "base/heartbeat.hpp"
#include "seminum/base/limits.hpp"

namespace seminum::text {
namespace {

/// A run of code points that all mean one character; zero for marks that cannot be seen.
struct LookAlike {
  char16_t first;
  char16_t last;
  char16_t meaning;
};

constexpr LookAlike look_alikes[] = {
    {0x85, 0x85, '\n'},    {0xad, 0xad, 0},
    {0xb7, 0xb7, '*'},     {0xd7, 0xd7, '*'},
    {0xf7, 0xf7, '/'},     {0x2000, 0x2005, ' '},
    {0x200b, 0x200f, 0},   {0x2006, 0x200a, no_break_space},
    {0x2010, 0x2014, '-'}, {0x2018, 0x2019, '\''},
    {0x201c, 0x201d, '"'}, {0x2028, 0x2029, '\n'},
    {0x202a, 0x202e, 0},   {0x202f, 0x202f, no_break_space},
    {0x2044, 0x2044, '/'}, {0x2060, 0x2060, 0},
    {0x2062, 0x2062, '*'}, {0x2066, 0x2069, 0},
    {0x2212, 0x2212, '-'}, {0x2215, 0x2215, '/'},
    {0x2217, 0x2217, '*'}, {0x2219, 0x2219, '*'},
    {0x22c5, 0x22c5, '*'}, {0x2502, 0x2502, '|'},
    {0x3000, 0x3000, ' '}, {0xfeff, 0xfeff, 0},
};

char32_t meaning_of(char32_t code) {
  constexpr char32_t full_width_exclamation = 0xff01;
  constexpr char32_t italic_capital_a = 0x1d434;
  if (code - full_width_exclamation <= '~' - '!') return code - full_width_exclamation + '!';
  if (const char32_t italic = code - italic_capital_a; italic < 52)
    return italic < 26 ? 'A' + italic : 'a' + (italic - 26);
  for (const LookAlike& run : look_alikes) {
    if (code >= run.first && code <= run.last) return run.meaning;
  }
  return code;
}

}  // namespace

Glyph code_point_at(std::string_view text, std::size_t at) {
  heartbeat(8);
  if (at >= text.size()) return {0, text.size(), text.size()};
  const auto lead = static_cast<unsigned char>(text[at]);
  const Glyph bad{bad_character, at, at + 1};
  if (lead < 0x80) return lead == 0 ? bad : Glyph{lead, at, at + 1};
  const std::size_t length =
      2 + static_cast<std::size_t>(lead >= 0xe0) + static_cast<std::size_t>(lead >= 0xf0);
  if (lead < 0xc2 || lead > 0xf4 || length > text.size() - at) return bad;
  char32_t code = lead & (0x7fU >> length);
  for (std::size_t index = 1; index < length; ++index) {
    const auto next = static_cast<unsigned char>(text[at + index]);
    if (next >> 6 != 2) return bad;
    code = code << 6 | (next & 0x3fU);
  }
  const bool overlong = length > 2 && code >> (5 * length - 4) == 0;
  const bool surrogate = code - 0xd800 < 0x800;
  return overlong || surrogate || code > 0x10ffff ? bad : Glyph{code, at, at + length};
}

Glyph glyph_at(std::string_view text, std::size_t at) {
  // Nearly every character is plain ASCII.
  if (at < text.size() && static_cast<signed char>(text[at]) > '\r')
    return {static_cast<char32_t>(text[at]), at, at + 1};
  for (;;) {
    Glyph glyph = code_point_at(text, at);
    if (glyph.code == '\r') return {'\n', at, code_point_at(text, at + 1).code == '\n' ? at + 2 : at + 1};
    if (glyph.code < 0x80) return glyph;
    glyph.code = meaning_of(glyph.code);
    if (glyph.code != 0) return glyph;
    at = glyph.end;
  }
}

Glyph visible_at(std::string_view text, std::size_t at) {
  Glyph glyph = glyph_at(text, at);
  while (is_space(glyph.code)) glyph = glyph_at(text, glyph.end);
  return glyph;
}

bool is_space(char32_t code) {
  return code == ' ' || code - '\t' <= '\r' - '\t' || code == no_break_space;
}

bool is_digit(char32_t code) {
  return code - '0' < 10;
}

bool is_ascii_letter(char32_t code) {
  return (code | 0x20) - 'a' < 26;
}

bool is_letter(char32_t code) {
  return is_ascii_letter(code) || (code >= 0xc0 && code <= 0x24f) || (code >= 0x391 && code <= 0x45f);
}

bool is_one_of(char32_t code, const char* characters) {
  for (; *characters != '\0'; ++characters) {
    if (code == static_cast<char32_t>(*characters)) return true;
  }
  return false;
}

bool skip_word(std::string_view text, std::size_t& at, const char* word) {
  std::size_t end = at;
  for (; *word != '\0'; ++word) {
    const Glyph glyph = glyph_at(text, end);
    const char32_t lower_case = glyph.code - 'A' < 26 ? glyph.code | 0x20 : glyph.code;
    if (lower_case != static_cast<char32_t>(*word)) return false;
    end = glyph.end;
  }
  at = end;
  return true;
}

void append_utf8(std::string& text, char32_t code) {
  int more =
      static_cast<int>(code >= 0x80) + static_cast<int>(code >= 0x800) + static_cast<int>(code >= 0x10000);
  text += static_cast<char>(more == 0 ? code : (0xff80U >> more) | code >> 6 * more);
  while (more-- > 0) text += static_cast<char>(0x80 | (code >> 6 * more & 0x3f));
}

std::string abbreviate(const Excerpt& excerpt) {
  constexpr std::size_t longest = 32;
  std::string quoted = "\"";
  std::size_t at = excerpt.begin;
  while (at < excerpt.end && quoted.size() < longest) {
    const Glyph glyph = code_point_at(excerpt.text, at);
    append_utf8(quoted, glyph.code < ' ' ? ' ' : glyph.code);
    at = glyph.end;
  }
  quoted += at < excerpt.end ? "...\"" : "\"";
  return quoted;
}

void fail_at(ErrorCode code, std::string_view text, std::size_t at, const char* pattern,
             std::initializer_list<MessagePart> parts) {
  std::size_t line = 1;
  std::size_t character = 1;
  for (Glyph glyph = glyph_at(text, 0); glyph.begin < at && glyph.code != 0;
       glyph = glyph_at(text, glyph.end)) {
    line += glyph.code == '\n' ? 1 : 0;
    character = glyph.code == '\n' ? 1 : character + 1;
  }
  const char* place = line == 1 ? "{} (at character {})" : "{} (at character {} of line {})";
  throw Error(code, message(place, {message(pattern, parts), character, line}), at);
}

void refuse_at(std::string_view text, std::size_t at, const char* pattern,
               std::initializer_list<MessagePart> parts) {
  fail_at(ErrorCode::invalid_input, text, at, pattern, parts);
}

void require_readable(std::string_view text) {
  if (text.size() <= limits::text_bytes) return;
  fail(ErrorCode::limit_exceeded, "the text is longer than the limit of {} bytes", {limits::text_bytes});
}

}  // namespace seminum::text
