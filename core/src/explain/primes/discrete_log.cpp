#include "seminum/explain/discrete_log.hpp"

#include <algorithm>
#include <array>

#include "explain/step_log.hpp"
#include "primes/discrete_log/search.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/primes/factor.hpp"

namespace seminum::explain {
namespace {

using logarithms::Topic;

/// A heading fills the gaps of the title, and a step the columns, which are split by commas. A step may stop
/// short. The column `factors` is that of the number before it, and is not reported.
struct LogarithmTable {
  const char* title;
  const char* columns;
  const char* counted = nullptr;
};

/// In the order of Topic.
constexpr LogarithmTable logarithm_tables[] = {
    {"The powers of {} modulo {}, until one is {} or repeats", "x,power", "powers"},
    {"factor * {}^(x - k) = target: unless x = k, cancel the gcd of base and modulus, which must divide the "
     "target",
     "k,factor,target,modulus,gcd"},
    {"The powers of a unit are units, and the target is none", "target,modulus,gcd"},
    {"The target is a power of the base only if the order of the base takes it to 1",
     "modulus,base,target,order,target^order"},
    {"Baby steps: {}^j modulo {}, for j below {}", "j,power", "babySteps"},
    {"Giant steps: {} * {}^i modulo {}, by the inverse of {}^{}. A baby step j among them gives x = {} i + j",
     "i,value,j,x", "giantSteps"},
    {"Rho: value = {}^u * {}^v modulo {}, with u and v modulo {}. As the value is 0, 1 or 2 modulo 3, square "
     "it, or multiply by the target or the base",
     "step,value,u,v", "points"},
    {"Rho: the distinguished values {}^u * {}^v modulo {} of a random walk, with u and v modulo {}",
     "step,value,u,v", "points"},
    {"A value came twice, so (v - v') x = u' - u modulo {}", "v - v',u' - u,x"},
    {"Pohlig-Hellman modulo {}: for each prime q of the order {}, a digit of x in base q solves base^digit = "
     "target in the subgroup of order q",
     "q,place,base,target,digit", "digits"},
    {"Relations: powers {}^k modulo {} with no prime above {}", "k,power,factors", "relations"},
    {"Relations for the generator {}: products modulo {} with no prime above {}",
     "left,right,product,factors", "relations"},
    {"Logarithms to the base {}, from the relations as linear equations modulo {}", "prime,logarithm"},
    {"Descent: value * {}^k = top / bottom modulo {}, whose primes have known logarithms",
     "value,k,top,factors,bottom,logarithm"},
    {"Change of base: x log(base) = log(target) modulo {}", "log(base),log(target),x"},
    {"Lifting to modulo {}: x = known + period * y, where base^y = target. It ends when the base is 1, or "
     "agrees with 1 further than the target does",
     "known,period,base,target"},
    {"Chinese remainders: x = residue modulo the modulus, and so far x = joined modulo the lcm",
     "residue,modulus,joined,lcm"},
    {"Check", "base,x,modulus,base^x"}};

constexpr std::size_t topic_count = std::size(logarithm_tables);
static_assert(topic_count == static_cast<std::size_t>(Topic::check) + 1);

std::string product_of_primes(const Integer& n) {
  std::string text;
  for (const auto& [prime, exponent] : seminum::factor(n)) {
    if (!text.empty()) text += " * ";
    text += message(exponent == 1 ? "{}" : "{}^{}", {prime, exponent});
  }
  return text.empty() ? "1" : text;
}

class LogarithmLog {
 public:
  explicit LogarithmLog(StepLog& log) : log_(log) {}

  void take(const logarithms::Report& report) {
    const auto topic = static_cast<std::size_t>(report.topic);
    const LogarithmTable& layout = logarithm_tables[topic];
    if (report.is_heading) {
      open(report, layout, open_[topic]);
      return;
    }
    if (layout.counted != nullptr) log_.count(layout.counted);
    add_row(report, open_[topic]);
  }

 private:
  /// The searches in subgroups are shown until there are this many tables.
  static constexpr std::size_t most_tables = 24;

  struct OpenTable {
    std::size_t index;
    std::size_t columns;
    /// Zero if there is none.
    std::size_t factors_column;
    std::size_t room;
  };

  void open(const logarithms::Report& report, const LogarithmTable& layout, OpenTable& table) {
    table = {};
    if (report.topic >= Topic::baby_steps && report.topic <= Topic::collision && tables_ >= most_tables)
      return;
    const Integer none;
    const auto number = [&](std::size_t index) -> const Integer& {
      return index < report.numbers.size() ? *report.numbers.begin()[index].value : none;
    };
    table.index = log_.table(
        message(layout.title, {number(0), number(1), number(2), number(3), number(4), number(5)}), {});
    table.room = limits::step_rows;
    ++tables_;
    for (std::string_view rest = layout.columns; !rest.empty(); ++table.columns) {
      const std::string_view name(rest.data(), std::min(rest.find(','), rest.size()));
      if (name == "factors") table.factors_column = table.columns;
      log_.column(name);
      rest.remove_prefix(std::min(name.size() + 1, rest.size()));
    }
  }

  void add_row(const logarithms::Report& report, OpenTable& table) {
    if (table.room == 0) return log_.truncate();
    --table.room;
    std::array<CellSource, 6> cells{"", "", "", "", "", ""};
    std::string factors;
    std::size_t column = 0;
    for (const logarithms::Shown number : report.numbers) {
      cells[column++] = *number.value;
      if (column != table.factors_column) continue;
      factors = product_of_primes(*number.value);
      cells[column++] = factors;
    }
    log_.row(table.index, {cells.data(), table.columns});
  }

  StepLog& log_;
  std::array<OpenTable, topic_count> open_{};
  std::size_t tables_ = 0;
};

}  // namespace

Explained<std::optional<Integer>> discrete_log(const Integer& a, const Integer& base, const Integer& modulus,
                                               DiscreteLogAlgorithm algorithm, const WorkOptions& options) {
  StepLog log;
  LogarithmLog tables(log);
  const auto observer = [&](const logarithms::Report& report) { tables.take(report); };
  Watch watch(options);
  logarithms::Search search(algorithm, watch, observer);
  return log.finish(logarithms::least_logarithm(a, base, modulus, search));
}

}  // namespace seminum::explain
