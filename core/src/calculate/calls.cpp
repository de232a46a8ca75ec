#include "calculate/calls.hpp"

#include "calculate/call.hpp"
#include "text/expression/lexer.hpp"
#include "text/glyph.hpp"
#include "text/polynomial/variable.hpp"

namespace seminum::calculator {
namespace {

/// As the grammar does, this refuses `gcd(1,000, 25)` and `gcd(1,500, 25)` but takes `gcd(120,180)`.
void refuse_grouping_commas(const Fragment& inner) {
  const bool has_spaced_comma = inner.text().find(", ") != nowhere;
  for (std::size_t comma = inner.find(","); comma != nowhere; comma = inner.find(",", comma + 1)) {
    const std::size_t digits =
        std::min(inner.text().find_first_not_of("0123456789", comma + 1), inner.size()) - comma - 1;
    if (text::is_digit(inner[comma - 1]) && digits == 3 && (has_spaced_comma || inner[comma + 1] == '0'))
      inner.refuse(comma, "this comma could group digits, but in a function it parts arguments");
  }
}

std::vector<Fragment> arguments_of(const Function& function, const Fragment& inner, bool is_bracketed) {
  if (inner.empty()) return {};
  if (function.most_arguments == 1 && inner.text().find(", ") == nowhere) return {inner};
  refuse_grouping_commas(inner);
  const bool is_spaced = !is_bracketed && inner.text().find_first_not_of("0123456789 ") == nowhere;
  std::vector<Fragment> arguments = inner.split(is_spaced ? " " : ",");
  if (is_spaced) std::erase_if(arguments, [](const Fragment& argument) { return argument.empty(); });
  return arguments;
}

/// `typed` is the name and then the arguments.
Answer run_function(const Function& function, const Fragment& typed, bool is_bracketed, Modulus& modulus) {
  const std::size_t begin = typed.skip_spaces(typed.word_end(0));
  std::vector<Fragment> arguments = arguments_of(
      function, is_bracketed ? typed.part(begin + 1, typed.size() - 1) : typed.part(begin), is_bracketed);
  const int least = function.least_arguments;
  const int most = function.most_arguments;
  const auto count = static_cast<int>(std::min(arguments.size(), any_number));
  if (count < least || count > most) {
    const char* pattern = most == 1            ? "{} takes one argument"
                          : most == least      ? "{} takes {} arguments"
                          : most == any_number ? "{} takes one argument or more"
                                               : "{} takes {} or {} arguments";
    typed.refuse(0, pattern, {text::Excerpt{typed.text(), 0, typed.word_end(0)}, least, most});
  }
  std::vector<std::string> inputs;
  for (Fragment& argument : arguments) {
    if (argument.empty()) argument.refuse(0, "an argument is missing");
    if (argument.text().find('=') == nowhere) argument = with_values(argument);
    inputs.push_back(argument.text());
  }
  Call call(std::move(arguments), modulus);
  try {
    Answer answer = function.run(call);
    const std::string_view names = function.names;
    // `solve` and `expand` say themselves what they have done.
    if (answer.operation.empty()) {
      answer.operation = names.substr(0, names.find(' '));
      answer.inputs = inputs;
      if (call.has_used_modulus()) answer.modulus = modulus;
    }
    if (call.has_used_modulus()) modulus.reset();
    return answer;
  } catch (const Error& error) {
    typed.rethrow_work(error);
  }
}

/// The function whose name begins here, if brackets follow. `c(x + 1)` is a product, and `7 mod (5)` no call.
const Function* function_at(const Fragment& typed, std::size_t at) {
  const std::size_t end = typed.word_end(at);
  const std::size_t bracket = typed.skip_spaces(end);
  if (end == at || typed[bracket] != '(') return nullptr;
  const std::string_view name = std::string_view(typed.text()).substr(at, end - at);
  if (name.size() == 1 && typed.part(bracket + 1, typed.after(bracket) - 1).find(",") == nowhere)
    return nullptr;
  const bool is_operator = typed.follows_operand(at) || (typed[at - 1] == '(' && bracket > end);
  return text::place_among(name, "mod ") == 0 && is_operator ? nullptr : find_function(name);
}

/// Whether the grammar has a use for these letters, or they belong to a number such as 0xFF or 2e5.
bool is_grammar_word(const Fragment& typed, std::size_t begin, std::size_t end) {
  const std::string_view word = std::string_view(typed.text()).substr(begin, end - begin);
  const std::size_t literal = typed.text().find_last_not_of("0123456789abcdefABCDEF_", begin);
  const bool is_hexadecimal = literal != nowhere && (typed[literal] | 32) == 'x' &&
                              typed[literal - 1] == '0' && !text::is_digit(typed[literal - 2]);
  return word.size() == 1 || typed[begin - 1] == '\\' || is_hexadecimal || text::is_greek_name(word) ||
         text::place_among(word, text::function_names) >= 0 || text::place_among(word, "mod or and ") >= 0;
}

/// `xy` and `abc` are products. Other runs of letters are more likely names.
bool is_product_of_letters(std::string_view word) {
  return word.size() <= 3 &&
         (word.find_first_not_of("xyz") == nowhere || word.find_first_not_of("abc") == nowhere);
}

}  // namespace

Fragment with_values(const Fragment& typed) {
  Fragment out;
  for (std::size_t at = 0; at < typed.size();) {
    std::size_t end = std::max(typed.word_end(at), at + 1);
    const Function* function = typed[at - 1] == '\\' ? nullptr : function_at(typed, at);
    if (function != nullptr) {
      end = typed.after(typed.skip_spaces(end));
      Modulus none;
      const Answer answer = run_function(*function, typed.part(at, end), true, none);
      if (answer.kind == Answer::Kind::statement)
        typed.refuse(at, "this gives {}, which cannot be part of an expression",
                     {text::Excerpt{answer.text, 0, answer.text.size()}});
      const Rational* number = std::get_if<Rational>(&answer.value.item);
      out.append(message(answer.kind == Answer::Kind::term ? "({})" : "{}",
                         {number != nullptr ? number->to_string() : answer.text}),
                 typed, at);
    } else if (is_grammar_word(typed, at, end)) {
      out.append(typed, at, end);
    } else {
      const bool is_divisor = typed[typed.text().find_last_not_of("0123456789 ", at - 1)] == '/';
      if (!is_product_of_letters(std::string_view(typed.text()).substr(at, end - at)))
        refuse_name(typed, at, end);
      if (is_divisor)
        typed.refuse(at, "all of these letters could be in the divisor, or only the first; add brackets");
      for (std::size_t letter = at; letter < end; ++letter) {
        if (letter > at) out.append("*", typed, letter);
        out.append(typed, letter, letter + 1);
      }
    }
    at = end;
  }
  out.append(typed, typed.size(), typed.size());
  return out;
}

std::optional<Answer> answer_to_call(const Fragment& typed, Modulus& modulus) {
  const std::size_t end = typed.word_end(0);
  const std::size_t next = typed.skip_spaces(end);
  if (const Function* function = function_at(typed, 0)) {
    if (typed.after(next) != typed.size()) return std::nullopt;
    return run_function(*function, typed, true, modulus);
  }
  const std::string_view name = std::string_view(typed.text()).substr(0, end);
  const bool has_operand =
      (next > end && (text::is_digit(typed[next]) || text::is_ascii_letter(typed[next]))) ||
      typed[next] == '[';
  // `phi 36` is a call, and `phi x` a product.
  const bool is_variable = end == 1 || (text::is_greek_name(name) && !text::is_digit(typed[next]));
  const Function* function = has_operand && !is_variable ? find_function(name) : nullptr;
  if (function == nullptr) return std::nullopt;
  return run_function(*function, typed, false, modulus);
}

}  // namespace seminum::calculator
