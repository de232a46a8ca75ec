#include "calculate/answer.hpp"

#include "seminum/base/limits.hpp"

namespace seminum::calculator {

Answer::Answer() = default;
Answer::Answer(const Answer& other) = default;
Answer& Answer::operator=(const Answer& other) = default;
Answer::~Answer() = default;

Answer answer_of(bool truth) {
  Answer answer;
  answer.kind = Answer::Kind::statement;
  answer.text = truth ? "true" : "false";
  answer.value.item = truth;
  return answer;
}

Answer answer_of(const Rational& number) {
  return answer_of(constant_of(number));
}

Answer answer_of(const Integer& number) {
  return answer_of(Rational(number));
}

Answer count_of(double count) {
  Answer answer = answer_of(Rational::from_double(count));
  answer.value.item = count;
  return answer;
}

Answer no_solution() {
  Answer answer;
  answer.kind = Answer::Kind::statement;
  answer.text = "no solution";
  return answer;
}

Answer answer_of(const Algebraic& value) {
  Answer answer;
  answer.text = text_of(value);
  const std::optional<Rational> number = as_rational(value);
  if (number) {
    answer.value.item = *number;
  } else if (const auto coefficients = as_polynomial(value)) {
    answer.value.items.emplace();
    for (const Rational& coefficient : *coefficients) answer.value.items->emplace_back().item = coefficient;
  } else {
    answer.value.item = answer.text;
  }
  bool is_whole = true;
  for (const Monomial& term : value) is_whole &= term.coefficient.is_integer() && abs(term.radicand) == 1;
  if (variables_of(value).empty() && !is_whole) answer.approximation = approximation_of(value);
  return answer;
}

Answer answer_of(const Expression& value) {
  Answer answer = answer_of(value.numerator);
  if (!as_rational(value.divisors)) answer.note = message("where {} is not 0", {text_of(value.divisors)});
  if (as_rational(value.denominator)) return answer;
  const bool is_one_power = value.denominator.size() == 1 && value.denominator[0].coefficient == 1;
  answer.text = message(value.numerator.size() > 1 ? "({})/" : "{}/", {answer.text}) +
                message(is_one_power ? "{}" : "({})", {text_of(value.denominator)});
  answer.value = {};
  answer.value.item = answer.text;
  answer.approximation.clear();
  return answer;
}

Answer joined(const std::vector<Answer>& answers, const char* separator) {
  Answer all;
  all.kind = Answer::Kind::statement;
  all.value.items.emplace();
  bool is_exact = true;
  for (const Answer& answer : answers) {
    const char* before = all.text.empty() ? "" : separator;
    all.text += before + answer.text;
    all.approximation += before + (answer.approximation.empty() ? answer.text : answer.approximation);
    all.value.items->push_back(answer.value);
    is_exact &= answer.approximation.empty();
  }
  if (is_exact) all.approximation.clear();
  return all;
}

Answer list_of(const std::vector<Answer>& answers) {
  Answer list = joined(answers, ", ");
  list.kind = Answer::Kind::list;
  list.text = '[' + list.text + ']';
  if (!list.approximation.empty()) list.approximation = '[' + list.approximation + ']';
  return list;
}

Answer answer_of(const std::vector<Rational>& list) {
  if (3 * list.size() > limits::formula_length)
    fail(ErrorCode::limit_exceeded, "the answer has {} items, which are too many to print", {list.size()});
  std::vector<Answer> items;
  items.reserve(list.size());
  for (const Rational& item : list) items.push_back(answer_of(item));
  return list_of(items);
}

Answer answer_of(const std::vector<Integer>& list) {
  return answer_of(std::vector<Rational>(list.begin(), list.end()));
}

Answer answer_of(const matrix::Matrix<Rational>& a) {
  std::vector<Answer> rows;
  for (std::size_t row = 0; row < a.rows(); ++row)
    rows.push_back(answer_of(std::vector<Rational>(a.row(row).begin(), a.row(row).end())));
  return list_of(rows);
}

Answer answer_of(const matrix::Matrix<Integer>& a) {
  return answer_of(matrix::to_rationals(a));
}

Answer answer_of(const Congruence& solutions) {
  return record_of("x = {} (mod {})", "value modulus",
                   {answer_of(solutions.value), answer_of(solutions.modulus)});
}

Answer record_of(const char* pattern, const char* fields, std::initializer_list<Answer> answers) {
  Answer record;
  record.kind = Answer::Kind::statement;
  record.text = pattern;
  record.value.fields = fields;
  record.value.items.emplace();
  for (const Answer& answer : answers) {
    const std::size_t place = record.text.find("{}");
    if (place != nowhere) record.text.replace(place, 2, answer.text);
    record.value.items->push_back(answer.value);
  }
  return record;
}

Answer equation_of(const std::string& name, Answer value) {
  value.kind = Answer::Kind::statement;
  value.text = name + " = " + value.text;
  if (!value.approximation.empty()) value.approximation = name + " ~= " + value.approximation;
  return value;
}

Answer with_modulus(Answer answer, const Modulus& modulus) {
  if (!modulus) return answer;
  answer.kind = Answer::Kind::statement;
  answer.text += " (mod " + modulus->to_string() + ')';
  return answer;
}

}  // namespace seminum::calculator
