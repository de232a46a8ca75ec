#include "text/matrix/encoding.hpp"

#include "text/glyph.hpp"

namespace seminum::text {
namespace {

/// Where Windows-1252 differs from Latin-1: the bytes from 0x80 to 0x9f.
constexpr char16_t windows_extras[] = u"€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ";

}  // namespace

DecodedText::DecodedText(std::string_view bytes) : bytes_(bytes), encoding_(encoding_of(bytes)) {
  if (encoding_ == Encoding::utf8) return;
  for (std::size_t at = 0; at < bytes.size();) append_utf8(converted_, take_code_point(at));
  require_readable(converted_);
}

DecodedText::Encoding DecodedText::encoding_of(std::string_view bytes) {
  require_readable(bytes);
  if (bytes.starts_with("PK\3\4") || bytes.starts_with("\xd0\xcf\x11\xe0"))
    fail(ErrorCode::invalid_input, "this is a workbook or an archive, not text; save the sheet as CSV");
  if (bytes.starts_with("\xff\xfe")) return Encoding::utf16_little;
  if (bytes.starts_with("\xfe\xff")) return Encoding::utf16_big;
  if (bytes.starts_with("\xef\xbb\xbf")) return Encoding::utf8;
  // Without a byte-order mark, UTF-16 shows in the zero half of each ASCII character.
  std::size_t zeros[2] = {};
  bool valid = true;
  for (std::size_t at = 0; at < bytes.size(); ++at) zeros[at % 2] += bytes[at] == 0 ? 1 : 0;
  if (bytes.size() % 2 == 0 && zeros[0] + zeros[1] > bytes.size() / 4)
    return zeros[0] > zeros[1] ? Encoding::utf16_big : Encoding::utf16_little;
  for (std::size_t at = 0; valid && at < bytes.size();) {
    const std::size_t end = code_point_at(bytes, at).end;
    valid = end > at + 1 || (bytes[at] & 0x80) == 0;
    at = end;
  }
  return valid ? Encoding::utf8 : Encoding::windows_1252;
}

char32_t DecodedText::take_code_point(std::size_t& at) const {
  const auto take_byte = [&]() -> char32_t { return static_cast<unsigned char>(bytes_[at++]); };
  if (encoding_ == Encoding::windows_1252) {
    const char32_t byte = take_byte();
    return byte - 0x80 < 0x20 ? windows_extras[byte - 0x80] : byte;
  }
  const auto take_unit = [&]() -> char32_t {
    const char32_t first = take_byte();
    if (at == bytes_.size()) return bad_character;
    return encoding_ == Encoding::utf16_big ? first << 8 | take_byte() : first | take_byte() << 8;
  };
  const char32_t unit = take_unit();
  if (unit - 0xd800 >= 0x800) return unit;
  if (unit >= 0xdc00 || at == bytes_.size()) return bad_character;
  const char32_t low = take_unit() - 0xdc00;
  return low < 0x400 ? 0x10000 + ((unit - 0xd800) << 10 | low) : bad_character;
}

void DecodedText::rethrow_for_file(const Error& error) const {
  const std::optional<std::size_t> position = error.position();
  if (encoding_ == Encoding::utf8 || !position) throw error;
  std::size_t in_file = 0;
  for (std::size_t at = 0; at < *position && in_file < bytes_.size(); at = code_point_at(converted_, at).end)
    take_code_point(in_file);
  throw Error(error.code(), error.what(), in_file);
}

}  // namespace seminum::text
