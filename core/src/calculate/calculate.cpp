#include "seminum/calculate/calculate.hpp"

#include "calculate/call.hpp"
#include "calculate/calls.hpp"
#include "calculate/equations.hpp"
#include "calculate/matrix_expression.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/text/latex.hpp"
#include "text/expression/lexer.hpp"
#include "text/glyph.hpp"

namespace seminum::calculator {
namespace {

/// Names what is done last, where that is one operator between two operands.
void describe_operator(Answer& answer, const Fragment& typed) {
  answer.operation = "expression";
  answer.inputs = {typed.text()};
  std::size_t at = typed.next_sign(0);
  std::size_t another = at == nowhere ? nowhere : typed.next_sign(at + 1);
  for (const char* operators : {"*/", "^"}) {
    if (at != nowhere) break;
    at = typed.find(operators);
    another = at == nowhere ? nowhere : typed.find(operators, at + 1);
  }
  // (x + 1)(x - 1) is a product too.
  const bool is_juxtaposed =
      typed[0] == '(' && typed[typed.after(0)] == '(' && typed.after(typed.after(0)) == typed.size();
  if (is_juxtaposed) {
    answer.operation = "product";
    answer.inputs = {typed.part(1, typed.after(0) - 1).text(),
                     typed.part(typed.after(0) + 1, typed.size() - 1).text()};
  }
  // -2^2 and 2x^2 are no powers of what stands before the ^.
  if (at == nowhere || another != nowhere ||
      (typed[at] == '^' && typed.after(0) != at && typed.text().find_first_not_of("0123456789 ") != at))
    return;
  const char* const names[] = {"sum", "difference", "product", "quotient", "power"};
  answer.operation = names[std::string_view("+-*/^").find(typed[at])];
  answer.inputs = {typed.part(0, at).text(), typed.part(at + 1).text()};
}

Answer expression_answer(const Fragment& typed, const Modulus& modulus) {
  Answer answer;
  if (has_matrix(typed)) {
    answer = matrix_answer(typed, modulus);
  } else if (modulus && variables_in(typed).empty()) {
    // The grammar knows which remainders are ambiguous, such as that of 7.5.
    Fragment whole = typed;
    whole.append(" mod " + modulus->to_string(), typed, typed.size());
    answer = answer_of(read_number(whole));
  } else {
    answer = answer_of(read_expression(typed, modulus));
  }
  describe_operator(answer, typed);
  answer.modulus = modulus;
  return answer;
}

/// Passes over `A =` before a matrix and `f(x) =` before a formula.
Fragment without_heading(const Fragment& typed) {
  const std::size_t sign = typed.find("=");
  if (sign == nowhere || typed.find("=", sign + 1) != nowhere) return typed;
  const Fragment name = typed.part(0, sign);
  const Fragment rest = typed.part(sign + 1);
  const bool names_function = name.size() == 4 && name[1] == '(' && text::is_ascii_letter(name[0]) &&
                              text::is_ascii_letter(name[2]) && name[0] != name[2];
  const bool names_matrix = !name.empty() && name.word_end(0) == name.size() && has_matrix(rest);
  if (rest.empty() || rest.text() == "?") return name;
  return names_function || names_matrix ? rest : typed;
}

Answer pasted_answer(std::string_view typed) {
  if (typed.find('=') != nowhere && typed.find('=') != typed.rfind('=')) {
    Answer answer = solutions_of(matrix::parse_system(typed), std::nullopt);
    answer.operation = "system";
    answer.inputs = {std::string(typed)};
    return answer;
  }
  const matrix::Table table = matrix::parse_table(typed);
  Answer answer = answer_of(table.rows);
  answer.operation = "expression";
  answer.inputs = {answer.text};
  for (const std::string& skipped : table.skipped)
    answer.note += message(answer.note.empty() ? "left out: {}" : "; {}", {skipped});
  return answer;
}

/// A matrix or a system may be pasted in any form that their own readers take.
bool could_be_pasted(const Fragment& typed) {
  const std::size_t end = typed.word_end(0);
  return typed.text().find_first_of(";\n&") != nowhere || typed.text().starts_with("{{") ||
         typed.text().starts_with("((") ||
         text::place_among(std::string_view(typed.text()).substr(0, end), "matrix array np ") >= 0;
}

Answer answer_to_typed(std::string_view typed) {
  const Fragment whole = Fragment(typed).part(0);
  try {
    if (whole.empty()) whole.refuse(0, "there is nothing to calculate");
    return answer_to(whole);
  } catch (const Error& error) {
    if (error.code() == ErrorCode::invalid_input && could_be_pasted(whole)) {
      try {
        return pasted_answer(typed);
      } catch (const Error&) {
        // Rows of bare numbers can only be a matrix, so its reader's complaint is the one to give.
        if (whole.text().find_first_of("=([") == nowhere) throw;
      }
    }
    text::fail_at(error.code(), typed, error.position().value_or(0), "{}", {error.what()});
  }
}

}  // namespace

Modulus take_modulus(Fragment& typed) {
  std::size_t found = nowhere;
  for (std::size_t at = 0; at < typed.size(); at = std::max(typed.after(at), typed.word_end(at))) {
    const bool is_last_bracket = typed[at] == '(' && typed.after(at) == typed.size();
    const std::size_t word = is_last_bracket ? typed.skip_spaces(at + 1) : at;
    const std::string_view name = std::string_view(typed.text()).substr(word, typed.word_end(word) - word);
    const bool is_call = is_last_bracket && typed[typed.word_end(word)] == '(';
    if (text::place_among(name, "mod ") == 0 && typed.follows_operand(at) && typed[at - 1] != '\\' &&
        !is_call)
      found = at;
  }
  if (found == nowhere) return std::nullopt;
  // -1 mod m is m - 1, and the grammar refuses a modulus whose end is in doubt.
  Fragment probe;
  probe.append("-1 ", typed, found);
  probe.append(typed, found, typed.size());
  const Integer modulus = read_whole_number(with_values(probe)) + 1;
  typed = typed.part(0, found);
  return modulus;
}

Answer answer_to(const Fragment& whole) {
  Fragment typed = without_heading(whole);
  if (typed.text() == "true" || typed.text() == "false") return answer_of(typed.text() == "true");
  if (typed.text() == no_solution().text) return no_solution();
  const std::size_t first_word = typed.word_end(0);
  const bool is_command =
      text::place_among(std::string_view(typed.text()).substr(0, first_word), "solve ") == 0;
  const bool names_unknown = typed.size() > 6 && typed.text().rfind(" for ") == typed.size() - 6;
  if (typed.find("=") != nowhere)
    return answer_to_equations(
        typed.part(is_command ? first_word : 0, names_unknown ? typed.size() - 5 : nowhere), std::nullopt);
  Modulus modulus = take_modulus(typed);
  const std::optional<Answer> called = answer_to_call(typed, modulus);
  if (!called) return expression_answer(with_values(typed), modulus);
  if (!modulus) return *called;
  if (called->kind == Answer::Kind::statement) whole.refuse(0, "this gives no number that could be reduced");
  Fragment value;
  const Rational* number = std::get_if<Rational>(&called->value.item);
  value.append(number != nullptr ? number->to_string() : called->text, typed, 0);
  Answer reduced = expression_answer(value, modulus);
  reduced.operation = called->operation;
  reduced.inputs = called->inputs;
  return reduced;
}

}  // namespace seminum::calculator

namespace seminum {

Calculation calculate(std::string_view text) {
  if (text.size() > limits::formula_length)
    fail(ErrorCode::limit_exceeded, "the text is longer than the limit of {} bytes",
         {limits::formula_length});
  Calculation calculation = calculator::answer_to_typed(text);
  calculation.latex = to_latex(calculation.text);
  return calculation;
}

}  // namespace seminum
