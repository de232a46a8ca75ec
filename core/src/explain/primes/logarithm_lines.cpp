#include "explain/primes/logarithm_lines.hpp"

#include "explain/primes/number_lines.hpp"
#include "seminum/integer/valuation.hpp"

namespace seminum::explain {
namespace {

using logarithms::Topic;

struct LogarithmLine {
  Topic topic;
  /// A step with fewer numbers has no such line. Zero for a line of the heading.
  std::uint8_t least_numbers;
  /// A letter for each gap: A, B, ... for the numbers of the heading, a, b, ... for those of the step, and #
  /// for the factors.
  char gaps[7];
  const char* kind;
  const char* pattern;
  const char* note;
};

constexpr const char* power_pattern = "{}^{} = {?} (mod {})";
constexpr const char* walk_pattern = "{}^{} * {}^{} = {?} (mod {})";
constexpr const char* solve_pattern = "{} * {?} = {} (mod {})";

constexpr LogarithmLine logarithm_lines[] = {
    {Topic::powers, 1, "AabB", "power", power_pattern, "the next power of the base"},
    {Topic::cancelling, 1, "bAacd", "cancel", "\"solve\" {} * {}^(x - {}) = {} (mod {})",
     "the equation as it stands"},
    {Topic::cancelling, 1, "Ade", "cancel", "gcd({}, {}) = {?}",
     "a common factor is cancelled, and must divide the target"},
    {Topic::no_unit, 1, "abc", "cancel", "gcd({}, {}) = {?}", "the target must be a unit, as the powers are"},
    {Topic::order, 1, "bda", "order", "{}^{?} = 1 (mod {})", "the order of the base"},
    {Topic::order, 1, "cdea", "order", power_pattern,
     "it takes the target to 1 only if that is a power of the base"},
    {Topic::baby_steps, 1, "AabB", "baby", power_pattern, "a baby step, kept in the list"},
    {Topic::giant_steps, 0, "DEBC", "stride", "{}^(-{}) = {?} (mod {})", "one giant step multiplies by this"},
    {Topic::giant_steps, 1, "ABabC", "giant", "{} * {}^{} = {?} (mod {})",
     "a giant step: look for it in the list"},
    {Topic::giant_steps, 4, "DcbC", "match", "{}^{?} = {} (mod {})", "it is one of the baby steps"},
    {Topic::giant_steps, 4, "Eacd", "match", "{} * {} + {} = {?}", "add the giant steps and the baby steps"},
    {Topic::walk, 1, "AcBdbC", "walk", walk_pattern, "the last value modulo 3 chooses the step"},
    {Topic::adding_walk, 1, "AcBdbC", "walk", walk_pattern, "the next distinguished value"},
    {Topic::collision, 1, "acbA", "collision", solve_pattern,
     "a value came twice, so solve (v - v') x = u' - u"},
    {Topic::digits, 1, "cedAba", "digit", "{}^{?} = {} (mod {}): \"digit\" {} \"in base\" {}",
     "base and target are raised into the subgroup of prime order"},
    {Topic::smooth_powers, 1, "Aab#B", "relation", "{}^{} = {?} = {} (mod {})",
     "a power made of small primes"},
    {Topic::smooth_products, 1, "ab#B", "relation", "{} * {} = {} (mod {})",
     "a product made of small primes"},
    {Topic::prime_logs, 1, "Aab", "logarithm", "log_{}({}) = {?}", "from the relations, as linear equations"},
    {Topic::change_of_base, 1, "acbA", "rebase", solve_pattern, "divide by the logarithm of the base"},
    {Topic::lifting, 1, "abcdA", "lift", "x = {} + {} * y: \"solve\" {}^y = {} (mod {})",
     "what is known, and what is left"},
    {Topic::congruences, 1, "ab", "residue", "x = {?} (mod {})", "from one prime power"},
    {Topic::congruences, 4, "cd", "join", "x = {?} (mod {})", "joined by the Chinese remainder theorem"},
    {Topic::check, 1, "abdc", "check", power_pattern, "check"}};

}  // namespace

std::string LogarithmLines::sum_of_logarithms(const Integer& smooth) const {
  std::string sum;
  for (std::size_t index = 0; index < prime_logarithms_.size(); index += 2) {
    const std::size_t times = seminum::valuation(smooth, prime_logarithms_[index]);
    if (times > 0)
      add_listed(sum, " + ", times == 1 ? "{}" : "{} * {}", {prime_logarithms_[index + 1], times});
  }
  return sum.empty() ? "0" : sum;
}

void LogarithmLines::take(const logarithms::Report& report, const std::string& factors) {
  if (!log_.takes_lines()) return;
  std::vector<Integer>& heading = headings_[static_cast<std::size_t>(report.topic)];
  const auto number = [&](std::size_t index) -> const Integer& {
    return *report.numbers.begin()[index].value;
  };
  const std::size_t count = report.numbers.size();
  if (report.is_heading) {
    heading.clear();
    for (const logarithms::Shown shown : report.numbers) heading.push_back(*shown.value);
    if (report.topic == Topic::prime_logs) prime_logarithms_.clear();
  } else if (report.topic == Topic::prime_logs) {
    for (const logarithms::Shown shown : report.numbers) prime_logarithms_.push_back(*shown.value);
  } else if (report.topic == Topic::descent) {
    const Integer& bottom = number(3);
    const std::string smooth = formula(bottom == 1 ? "{}" : "{} / {}", {factors, bottom});
    log_.line("descent", "{} * {}^{} = {} (mod {})", {number(0), heading[0], number(1), smooth, heading[1]},
              "multiply by powers of the generator until only small primes are left");
    const std::string sum =
        bottom == 1 ? sum_of_logarithms(number(2)) : formula("log_{}({})", {heading[0], smooth});
    log_.line("descent", "log_{}({}) = {} - {} = {?} (mod {})",
              {heading[0], number(0), sum, number(1), number(4), heading[1] - 1},
              "take logarithms of both sides");
  }
  for (const LogarithmLine& line : logarithm_lines) {
    const bool applies =
        report.is_heading ? line.least_numbers == 0 : line.least_numbers != 0 && line.least_numbers <= count;
    if (line.topic != report.topic || !applies) continue;
    // The first congruence is joined with nothing.
    if (line.topic == Topic::congruences && line.least_numbers == 4 && number(1) == number(3)) continue;
    const auto gap = [&](std::size_t index) -> CellSource {
      const char letter = line.gaps[index];
      if (letter >= 'a') return number(static_cast<std::size_t>(letter - 'a'));
      if (letter >= 'A') return heading[static_cast<std::size_t>(letter - 'A')];
      return letter == '#' ? CellSource(factors) : CellSource("");
    };
    log_.line(line.kind, line.pattern, {gap(0), gap(1), gap(2), gap(3), gap(4), gap(5)}, line.note);
  }
}

}  // namespace seminum::explain
