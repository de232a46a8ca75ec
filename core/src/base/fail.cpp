#include "base/fail.hpp"

#include "seminum/base/limits.hpp"

namespace seminum {

Error::Error(ErrorCode code, const std::string& message, std::optional<std::size_t> position)
    : std::runtime_error(message), code_(code), position_(position) {}

std::string MessagePart::print_text(const void* text) {
  return static_cast<const char*>(text);
}

std::string MessagePart::print_word(std::uint64_t magnitude, bool negative) {
  std::string digits;
  do {
    digits.insert(0, 1, static_cast<char>('0' + magnitude % 10));
    magnitude /= 10;
  } while (magnitude != 0);
  if (negative) digits.insert(0, 1, '-');
  return digits;
}

std::string message(const char* pattern, std::initializer_list<MessagePart> parts) {
  std::string text;
  const MessagePart* next = parts.begin();
  for (const char* at = pattern; *at != '\0'; ++at) {
    if (at[0] == '{' && at[1] == '}' && next != parts.end()) {
      text += next->to_string();
      ++next;
      ++at;
    } else {
      text += *at;
    }
  }
  return text;
}

void fail(ErrorCode code, const char* pattern, std::initializer_list<MessagePart> parts) {
  throw Error(code, message(pattern, parts));
}

void require_bits(double bits) {
  if (bits <= static_cast<double>(limits::integer_bits)) return;
  fail(ErrorCode::limit_exceeded, "the result would be larger than the limit of {} bits",
       {limits::integer_bits});
}

void require_terms(std::uint64_t terms) {
  if (terms <= limits::terms) return;
  fail(ErrorCode::limit_exceeded, "{} terms are more than the limit of {}", {terms, limits::terms});
}

void refuse_word_modulus(std::uint64_t modulus) {
  fail(ErrorCode::invalid_input, "the modulus must be from 1 to 2^32, but is {}", {modulus});
}

void require_affordable(const char* algorithm, double work) {
  if (work <= limits::named_algorithm_work) return;
  fail(ErrorCode::limit_exceeded, "the '{}' algorithm would take too long on input this large; use 'auto'",
       {algorithm});
}

}  // namespace seminum
