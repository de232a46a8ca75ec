#pragma once

#include <string>
#include <string_view>

#include "base/fail.hpp"

/// Characters as people mean them. Offsets are bytes from the start of the whole text, so a reader is
/// confined to a part of it by a first offset and a view that is cut short.
namespace seminum::text {

/// Stands for every space that does not break a line: the kind that groups digits.
inline constexpr char32_t no_break_space = 0xa0;
/// Stands for NUL and for bytes that are not UTF-8.
inline constexpr char32_t bad_character = 0xfffd;

struct Glyph {
  /// Zero at the end of the text.
  char32_t code;
  std::size_t begin;
  std::size_t end;
};

/// The code point at an offset, as it is written.
Glyph code_point_at(std::string_view text, std::size_t at);
/// The next character that can be seen or is a space, with look-alikes turned into ASCII and every line end
/// into '\n'.
Glyph glyph_at(std::string_view text, std::size_t at);
/// The next character that is not a space or a line end.
Glyph visible_at(std::string_view text, std::size_t at);

bool is_space(char32_t code);
bool is_digit(char32_t code);
bool is_ascii_letter(char32_t code);
/// Latin, Greek or Cyrillic.
bool is_letter(char32_t code);
/// Whether the code is one of these ASCII characters.
bool is_one_of(char32_t code, const char* characters);

/// Steps over the word, given in lower case, if it comes next in either case.
bool skip_word(std::string_view text, std::size_t& at, const char* word);

void append_utf8(std::string& text, char32_t code);

/// A part of the text that prints in quotes, shortened, in a message.
struct Excerpt {
  std::string_view text;
  std::size_t begin;
  std::size_t end;
};
std::string abbreviate(const Excerpt& excerpt);

/// Throws with the place added to the message.
[[noreturn]] void fail_at(ErrorCode code, std::string_view text, std::size_t at, const char* pattern,
                          std::initializer_list<MessagePart> parts = {});
/// The same for ErrorCode::invalid_input.
[[noreturn]] void refuse_at(std::string_view text, std::size_t at, const char* pattern,
                            std::initializer_list<MessagePart> parts = {});

/// Refuses a text past limits::text_bytes, so that offsets fit 32 bits.
void require_readable(std::string_view text);

}  // namespace seminum::text
