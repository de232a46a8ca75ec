#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/fail.hpp"

namespace seminum::calculator {

inline constexpr std::size_t nowhere = std::string::npos;

/// Text that knows where each of its bytes was typed, so that it can be cut, and have values put in for
/// calls, while errors keep their places. In this module an error's message has no place until `calculate`
/// adds it.
class Fragment {
 public:
  Fragment();
  /// With look-alike characters turned into ASCII.
  explicit Fragment(std::string_view typed);
  Fragment(const Fragment& other);
  Fragment& operator=(const Fragment& other);
  ~Fragment();

  [[nodiscard]] const std::string& text() const { return text_; }
  [[nodiscard]] std::size_t size() const { return text_.size(); }
  [[nodiscard]] bool empty() const { return text_.empty(); }
  /// NUL outside the text.
  char operator[](std::size_t at) const { return at < text_.size() ? text_[at] : '\0'; }

  /// Without spaces at its ends.
  [[nodiscard]] Fragment part(std::size_t begin, std::size_t end = nowhere) const;
  void append(const Fragment& other, std::size_t begin, std::size_t end);
  /// Adds text that stands for what begins at this offset of `source`.
  void append(std::string_view text, const Fragment& source, std::size_t at);

  /// The offset after the bracket that closes the one here, or after this byte if it opens none.
  [[nodiscard]] std::size_t after(std::size_t at) const;
  /// The offset after the ASCII letters here. An underscore between two of them counts as one.
  [[nodiscard]] std::size_t word_end(std::size_t at) const;
  [[nodiscard]] std::size_t skip_spaces(std::size_t at) const;
  /// The first of these characters outside brackets, from an offset on.
  [[nodiscard]] std::size_t find(const char* characters, std::size_t from = 0) const;
  /// Whether an operand ends before this offset, so that a sign or `mod` there is a binary operator.
  [[nodiscard]] bool follows_operand(std::size_t at) const;
  /// The first binary + or - outside brackets, from an offset on.
  [[nodiscard]] std::size_t next_sign(std::size_t from) const;
  /// The parts between these characters, or this word, outside brackets.
  [[nodiscard]] std::vector<Fragment> split(const char* characters, std::string_view word = {}) const;

  [[noreturn]] void refuse(std::size_t at, const char* pattern,
                           std::initializer_list<MessagePart> parts = {}) const;
  /// Throws again what a reader of `text()` has thrown.
  [[noreturn]] void rethrow_read(const Error& error) const;
  /// Throws again what was thrown while working on this, with this as its place if it has none.
  [[noreturn]] void rethrow_work(const Error& error) const;

 private:
  [[nodiscard]] std::size_t origin_of(std::size_t at) const;

  std::string text_;
  std::vector<std::uint32_t> origins_;
  std::size_t end_origin_ = 0;
};

}  // namespace seminum::calculator
