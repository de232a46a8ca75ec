#include "seminum/text/evaluate.hpp"

#include "integer/radix/radix.hpp"
#include "text/expression/evaluator.hpp"

namespace seminum {

bool text::is_plain_integer(std::string_view text, std::size_t begin, std::size_t end_offset) {
  const char* at = text.data() + begin;
  const char* const end = text.data() + end_offset;
  if (at != end && *at == '-') ++at;
  if (at == end) return false;
  while (at != end && *at >= '0' && *at <= '9') ++at;
  return at == end;
}

Rational text::evaluate_part(std::string_view text, std::size_t begin, std::size_t end, Dialect dialect) {
  if (is_plain_integer(text, begin, end)) return Integer::from_string({text.data() + begin, end - begin});
  Syntax syntax(text, dialect);
  syntax.start(begin, end);
  const NodeIndex root = syntax.expression();
  // A whole text may end with =, as a sum in a textbook does; a cell may not.
  if (end - begin < text.size() || !syntax.at_end()) syntax.finish();
  Evaluator evaluator(syntax);
  try {
    evaluator.check(root, false);
    return evaluator.value(root);
  } catch (const Error& error) {
    evaluator.rethrow_with_place(error);
  }
}

Rational evaluate(std::string_view text) {
  return text::evaluate_part(text, 0, text.size(), text::Dialect::number);
}

Integer parse_integer(std::string_view text) {
  const Rational value = evaluate(text);
  if (value.is_integer()) return value.numerator();
  const std::size_t begin = text::visible_at(text, 0).begin;
  throw Error(
      ErrorCode::invalid_input,
      message("{} is not an integer: its value is {}", {text::Excerpt{text, begin, text.size()}, value}),
      begin);
}

std::string evaluate_digits(std::string_view text, unsigned radix) {
  require_text_radix(radix);
  return parse_integer(text).to_string(radix);
}

}  // namespace seminum
