#pragma once

#include <string>
#include <string_view>

#include "seminum/base/error.hpp"

namespace seminum::text {

/// The bytes of a file as UTF-8. They must outlive this, since UTF-8 is not copied.
class DecodedText {
 public:
  explicit DecodedText(std::string_view bytes);

  [[nodiscard]] std::string_view text() const { return encoding_ == Encoding::utf8 ? bytes_ : converted_; }
  /// Throws an error about the text again, with its position counted in the bytes of the file.
  [[noreturn]] void rethrow_for_file(const Error& error) const;

 private:
  enum class Encoding { utf8, utf16_little, utf16_big, windows_1252 };

  static Encoding encoding_of(std::string_view bytes);
  char32_t take_code_point(std::size_t& at) const;

  std::string_view bytes_;
  Encoding encoding_;
  std::string converted_;
};

}  // namespace seminum::text
