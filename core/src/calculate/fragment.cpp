#include "calculate/fragment.hpp"

#include <algorithm>

#include "seminum/base/limits.hpp"
#include "text/glyph.hpp"

namespace seminum::calculator {

Fragment::Fragment() = default;
Fragment::Fragment(const Fragment& other) = default;
Fragment& Fragment::operator=(const Fragment& other) = default;
Fragment::~Fragment() = default;

Fragment::Fragment(std::string_view typed) : end_origin_(typed.size()) {
  for (text::Glyph glyph = text::glyph_at(typed, 0); glyph.code != 0;
       glyph = text::glyph_at(typed, glyph.end)) {
    const bool is_doubled = typed.substr(glyph.begin, 2) == "**" || typed.substr(glyph.begin, 2) == "==";
    if (is_doubled) ++glyph.end;
    if (is_doubled && glyph.code == '*') glyph.code = '^';
    text::append_utf8(text_, glyph.code == U'≡' ? '=' : glyph.code);
    origins_.resize(text_.size(), static_cast<std::uint32_t>(glyph.begin));
  }
}

std::size_t Fragment::origin_of(std::size_t at) const {
  return at < origins_.size() ? origins_[at] : end_origin_;
}

Fragment Fragment::part(std::size_t begin, std::size_t end) const {
  end = std::min(end, size());
  begin = std::min(skip_spaces(begin), end);
  while (end > begin && text::is_one_of(text_[end - 1], " \t\n")) --end;
  Fragment part;
  part.append(*this, begin, end);
  return part;
}

void Fragment::append(const Fragment& other, std::size_t begin, std::size_t end) {
  for (std::size_t at = begin; at < end; ++at) append({&other.text_[at], 1}, other, at);
  end_origin_ = other.origin_of(end);
}

void Fragment::append(std::string_view text, const Fragment& source, std::size_t at) {
  if (size() + text.size() > limits::formula_length) {
    fail(ErrorCode::limit_exceeded, "with its values put in, the text is past the limit of {} characters",
         {limits::formula_length});
  }
  text_ += text;
  origins_.resize(text_.size(), static_cast<std::uint32_t>(source.origin_of(at)));
}

std::size_t Fragment::after(std::size_t at) const {
  const std::size_t opener = at;
  std::size_t depth = 0;
  do {
    if (at >= size()) refuse(opener, "this bracket is never closed");
    if (text::is_one_of(text_[at], "([{")) ++depth;
    if (text::is_one_of(text_[at], ")]}") && depth > 0) --depth;
    if (depth > limits::calculation_depth) {
      throw Error(ErrorCode::limit_exceeded,
                  message("brackets nest deeper than the limit of {}", {limits::calculation_depth}),
                  origin_of(at));
    }
    ++at;
  } while (depth > 0);
  return at;
}

std::size_t Fragment::word_end(std::size_t at) const {
  const std::size_t begin = at;
  while (text::is_ascii_letter((*this)[at]) ||
         (at > begin && (*this)[at] == '_' && text::is_ascii_letter((*this)[at + 1])))
    ++at;
  return at;
}

std::size_t Fragment::skip_spaces(std::size_t at) const {
  while (at < size() && text::is_one_of(text_[at], " \t\n")) ++at;
  return at;
}

std::size_t Fragment::find(const char* characters, std::size_t from) const {
  for (std::size_t at = from; at < size(); at = after(at)) {
    if (text::is_one_of(text_[at], characters)) return at;
  }
  return nowhere;
}

bool Fragment::follows_operand(std::size_t at) const {
  const std::size_t last = at == 0 ? nowhere : text_.find_last_not_of(" \t\n", at - 1);
  return last != nowhere && !text::is_one_of(text_[last], "+-*/^=,;([{");
}

std::size_t Fragment::next_sign(std::size_t from) const {
  std::size_t at = find("+-", from);
  while (at != nowhere && !follows_operand(at)) at = find("+-", at + 1);
  return at;
}

std::vector<Fragment> Fragment::split(const char* characters, std::string_view word) const {
  std::vector<Fragment> parts;
  std::size_t begin = 0;
  for (std::size_t at = 0; at < size();) {
    const std::size_t end = text::is_ascii_letter(text_[at]) ? word_end(at) : after(at);
    if (text::is_one_of(text_[at], characters) || std::string_view(text_).substr(at, end - at) == word) {
      parts.push_back(part(begin, at));
      begin = end;
    }
    at = end;
  }
  parts.push_back(part(begin));
  return parts;
}

void Fragment::refuse(std::size_t at, const char* pattern, std::initializer_list<MessagePart> parts) const {
  throw Error(ErrorCode::invalid_input, message(pattern, parts), origin_of(at));
}

void Fragment::rethrow_read(const Error& error) const {
  const std::string_view cause = error.what();
  throw Error(error.code(), std::string(cause.substr(0, cause.rfind(" (at character "))),
              origin_of(error.position().value_or(0)));
}

void Fragment::rethrow_work(const Error& error) const {
  throw Error(error.code(), error.what(), error.position().value_or(origin_of(0)));
}

}  // namespace seminum::calculator
